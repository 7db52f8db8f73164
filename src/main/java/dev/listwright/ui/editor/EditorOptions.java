package dev.listwright.ui.editor;

import dev.listwright.ui.model.UserSettings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;

/** The size of the editor's font, and whether it wraps lines. Both are remembered. */
record EditorOptions(ObjectProperty<Integer> fontSize, BooleanProperty wrap) {
    static final int USUAL_SIZE = 13;
    private static final int MIN_SIZE = 9;
    private static final int MAX_SIZE = 32;

    static EditorOptions of(UserSettings settings) {
        return new EditorOptions(
                settings.stored(
                        "editor.fontSize",
                        stored -> stored.matches("\\d\\d?") ? limited(Integer.parseInt(stored)) : USUAL_SIZE,
                        String::valueOf),
                settings.flag("editor.wrap"));
    }

    void growBy(int steps) {
        fontSize.set(limited(fontSize.get() + steps));
    }

    private static int limited(int size) {
        return Math.max(MIN_SIZE, Math.min(MAX_SIZE, size));
    }
}
