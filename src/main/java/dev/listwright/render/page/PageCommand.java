package dev.listwright.render.page;

/** What a live page can ask for. A command travels as its name, a colon and its argument. */
public enum PageCommand {
    /** Adds the row with this ID to the selection, or takes it out. */
    TOGGLE_ROW,
    /** Closes what is open, and selects just the row with this ID, if one is given. */
    SHOW_ROW,
    /** Folds or unfolds the group with this key. */
    TOGGLE_GROUP,
    /** Shows the month that is this many from the present one. */
    SHOW_MONTH,
    /** Follows a link to this address. */
    FOLLOW_LINK,
    /** Runs the command with this text, from the command bar. */
    RUN_COMMAND,
    /** Opens the menu of these commands. */
    OPEN_MENU,
    /** Runs the flow with this ID. */
    RUN_FLOW,
    /** Shows a place in a formatter's text: its position among all, a start and an end, joined by dots. */
    REVEAL_TEXT,
    /** Closes cards, panels and reports. */
    CLOSE,
    /** Opens the menu of the column with this name. */
    OPEN_COLUMN_MENU,
    /** Sets a column's width: pixels, a colon and its name. */
    RESIZE_COLUMN,
    /** Sets a field of the form: the column's position in the list, a colon and the text. */
    SET_FIELD,
    /** Opens the picker for the form's field of the column with this name. */
    PICK_FIELD,
    /** Stores the form in the row with this ID, or with 0, in a new row. */
    SAVE_FORM,
    /** Forgets what was typed into the form. */
    CANCEL_FORM
}
