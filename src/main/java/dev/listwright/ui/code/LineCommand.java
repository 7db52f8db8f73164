package dev.listwright.ui.code;

import org.fxmisc.richtext.CodeArea;

/** The commands that act on the lines at the caret. */
public enum LineCommand {
    MOVE_UP("Move lines up", "Alt+Up"),
    MOVE_DOWN("Move lines down", "Alt+Down"),
    DUPLICATE("Duplicate lines", "Shortcut+D"),
    DELETE("Delete lines", "Shortcut+Shift+K"),
    FOLD("Fold", "Shortcut+Shift+Open Bracket"),
    UNFOLD("Unfold", "Shortcut+Shift+Close Bracket"),
    UNFOLD_ALL("Unfold all", "Shortcut+Shift+J");

    private final String label;
    private final String keys;

    LineCommand(String label, String keys) {
        this.label = label;
        this.keys = keys;
    }

    public String label() {
        return label;
    }

    public String keys() {
        return keys;
    }

    public void runIn(CodeArea area) {
        LineEdits lines = new LineEdits(area);
        CodeFolding folds = new CodeFolding(area);
        Runnable work = switch (this) {
            case MOVE_UP -> lines::moveUp;
            case MOVE_DOWN -> lines::moveDown;
            case DUPLICATE -> lines::duplicate;
            case DELETE -> lines::delete;
            case FOLD -> folds::foldAtCaret;
            case UNFOLD -> folds::unfoldAtCaret;
            case UNFOLD_ALL -> folds::unfoldAll;
        };
        work.run();
    }
}
