package dev.listwright.ui.kit;

import dev.listwright.text.Severity;
import java.util.Locale;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.fluentui.FluentUiRegularAL;
import org.kordamp.ikonli.fluentui.FluentUiRegularMZ;
import org.kordamp.ikonli.javafx.FontIcon;

/** The application's icons, by what they stand for. */
public enum AppIcon {
    ADD(FluentUiRegularAL.ADD_20),
    NEW(FluentUiRegularAL.DOCUMENT_20),
    OPEN(FluentUiRegularAL.FOLDER_OPEN_20),
    SAVE(FluentUiRegularMZ.SAVE_20),
    UNDO(FluentUiRegularAL.ARROW_UNDO_20),
    REDO(FluentUiRegularAL.ARROW_REDO_20),
    COPY(FluentUiRegularAL.COPY_20),
    DELETE(FluentUiRegularAL.DELETE_20),
    CLOSE(FluentUiRegularAL.DISMISS_20),
    UP(FluentUiRegularAL.ARROW_UP_20),
    DOWN(FluentUiRegularAL.ARROW_DOWN_20),
    EXPAND(FluentUiRegularAL.CHEVRON_DOWN_20),
    RAISE(FluentUiRegularAL.CHEVRON_UP_20),
    SEARCH(FluentUiRegularMZ.SEARCH_20),
    PANES(FluentUiRegularAL.DOCK_LEFT_20),
    ERROR(FluentUiRegularAL.ERROR_CIRCLE_20),
    WARNING(FluentUiRegularMZ.WARNING_20),
    HINT(FluentUiRegularAL.INFO_20),
    FIX(FluentUiRegularAL.LIGHTBULB_20),
    FINE(FluentUiRegularAL.CHECKMARK_CIRCLE_20),
    BOX(FluentUiRegularAL.CHECKBOX_UNCHECKED_20),
    TEXT(FluentUiRegularMZ.TEXT_DESCRIPTION_20),
    LINK(FluentUiRegularAL.LINK_20),
    IMAGE(FluentUiRegularAL.IMAGE_20),
    DRAWING(FluentUiRegularMZ.SHAPES_20),
    ICON(FluentUiRegularMZ.STAR_20),
    ACTION(FluentUiRegularAL.FLASH_ON_20),
    LOOP(FluentUiRegularAL.ARROW_REPEAT_ALL_20),
    CARD(FluentUiRegularAL.CHAT_20),
    CONDITION(FluentUiRegularAL.BRANCH_24),
    COLUMN(FluentUiRegularMZ.TABLE_20),
    LIST(FluentUiRegularMZ.TEXT_BULLET_LIST_20),
    BOARD(FluentUiRegularMZ.TEXT_COLUMN_THREE_20),
    CALENDAR(FluentUiRegularAL.CALENDAR_20),
    FORM(FluentUiRegularAL.DOCUMENT_20),
    VIEW(FluentUiRegularAL.GRID_20),

    HIDDEN(FluentUiRegularAL.EYE_HIDE_20),
    EDIT(FluentUiRegularAL.EDIT_20),
    CODE(FluentUiRegularAL.CODE_20),
    PRESENT(FluentUiRegularMZ.SLIDE_TEXT_20),
    SETTINGS(FluentUiRegularMZ.SETTINGS_20),
    COLOUR(FluentUiRegularAL.COLOR_20),
    WIZARD(FluentUiRegularAL.DESIGN_IDEAS_20),
    BOLD(FluentUiRegularMZ.TEXT_BOLD_20),
    ITALIC(FluentUiRegularMZ.TEXT_ITALIC_20),
    UNDERLINE(FluentUiRegularMZ.TEXT_UNDERLINE_20),
    STRIKE(FluentUiRegularMZ.TEXT_STRIKETHROUGH_20),
    ALIGN_LEFT(FluentUiRegularMZ.TEXT_ALIGN_LEFT_20),
    ALIGN_CENTRE(FluentUiRegularMZ.TEXT_ALIGN_CENTER_20),
    ALIGN_RIGHT(FluentUiRegularMZ.TEXT_ALIGN_RIGHT_20),
    TEXT_SIZE(FluentUiRegularMZ.TEXT_FONT_SIZE_20),
    TEXT_COLOUR(FluentUiRegularMZ.TEXT_COLOR_20),
    FILL(FluentUiRegularAL.COLOR_FILL_20),
    DEVICE(FluentUiRegularMZ.PHONE_LAPTOP_20),
    MORE(FluentUiRegularMZ.MORE_20),
    IMPORT(FluentUiRegularAL.ARROW_IMPORT_20),
    EXPORT(FluentUiRegularAL.ARROW_EXPORT_20);

    private final Ikon ikon;

    AppIcon(Ikon ikon) {
        this.ikon = ikon;
    }

    public static AppIcon of(Severity severity) {
        return switch (severity) {
            case ERROR -> ERROR;
            case WARNING -> WARNING;
            case HINT -> HINT;
        };
    }

    /** A new node, with a style class such as {@code symbol-error}. */
    public FontIcon node() {
        FontIcon icon = new FontIcon(ikon);
        icon.getStyleClass().add("symbol-" + name().toLowerCase(Locale.ROOT));
        return icon;
    }
}
