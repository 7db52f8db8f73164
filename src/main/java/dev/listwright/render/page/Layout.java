package dev.listwright.render.page;

import dev.listwright.formatter.FormatterKind;

/** The ways in which a list is shown. */
public enum Layout {
    LIST("List"),
    GALLERY("Gallery"),
    BOARD("Board"),
    CALENDAR("Calendar"),
    DISPLAY_FORM("Form"),
    EDIT_FORM("Edit form"),
    NEW_FORM("New item form");

    private final String label;

    Layout(String label) {
        this.label = label;
    }

    /** The layout in which a kind of formatter can be seen. */
    public static Layout showing(FormatterKind kind) {
        return switch (kind) {
            case COLUMN, LIST -> LIST;
            case GALLERY -> GALLERY;
            case BOARD -> BOARD;
            case CALENDAR -> CALENDAR;
            case FORM_HEADER, FORM_BODY, FORM_FOOTER, CONDITION -> DISPLAY_FORM;
        };
    }

    public String label() {
        return label;
    }

    public boolean isForm() {
        return this == DISPLAY_FORM || this == EDIT_FORM || this == NEW_FORM;
    }
}
