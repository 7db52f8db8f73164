package dev.listwright.ui.shell;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import javafx.scene.input.KeyCombination;

/** The three ways to lay the window out. */
enum WindowLayout {
    DESIGN("Design", "Build on the preview, with the JSON hidden"),
    SPLIT("Split", "The JSON beside the preview"),
    CODE("Code", "Most of the room for the JSON");

    private final String label;
    private final String help;

    WindowLayout(String label, String help) {
        this.label = label;
        this.help = help;
    }

    String label() {
        return label;
    }

    String help() {
        return help;
    }

    /** Its name in the settings. */
    String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    KeyCombination keys() {
        return KeyCombination.valueOf("Shortcut+" + (List.of(values()).indexOf(this) + 1));
    }

    Set<WindowPane> usuallyHidden() {
        return switch (this) {
            case DESIGN -> Set.of(WindowPane.EDITOR, WindowPane.DRAWER);
            case SPLIT -> Set.of();
            case CODE -> Set.of(WindowPane.OUTLINE, WindowPane.PIECES, WindowPane.PROPERTIES, WindowPane.DRAWER);
        };
    }
}
