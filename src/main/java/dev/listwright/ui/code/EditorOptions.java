package dev.listwright.ui.code;

import dev.listwright.ui.model.UserSettings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;

/** The size of the editor's font, and whether it wraps lines. Both are remembered, except as set for a projector. */
public final class EditorOptions {
    public static final int USUAL_SIZE = 13;
    private static final int PROJECTED_SIZE = 19;
    private static final int MIN_SIZE = 9;
    private static final int MAX_SIZE = 32;

    private final ObjectProperty<Integer> storedSize;
    private final BooleanProperty storedWrap;
    private final ObjectProperty<Integer> fontSize = new SimpleObjectProperty<>(USUAL_SIZE);
    private final BooleanProperty wrap = new SimpleBooleanProperty();

    public EditorOptions(UserSettings settings) {
        storedSize = settings.stored(
                "editor.fontSize",
                stored -> stored.matches("\\d\\d?") ? limited(Integer.parseInt(stored)) : USUAL_SIZE,
                String::valueOf);
        storedWrap = settings.flag("editor.wrap", true);
        setProjected(false);
    }

    public ObjectProperty<Integer> fontSize() {
        return fontSize;
    }

    public BooleanProperty wrap() {
        return wrap;
    }

    /** Large, wrapped type; or else the user's own settings again. */
    public void setProjected(boolean projected) {
        if (projected) {
            fontSize.unbindBidirectional(storedSize);
            wrap.unbindBidirectional(storedWrap);
            fontSize.set(Math.max(fontSize.get(), PROJECTED_SIZE));
            wrap.set(true);
        } else {
            fontSize.bindBidirectional(storedSize);
            wrap.bindBidirectional(storedWrap);
        }
    }

    public void growBy(int steps) {
        fontSize.set(limited(fontSize.get() + steps));
    }

    private static int limited(int size) {
        return Math.max(MIN_SIZE, Math.min(MAX_SIZE, size));
    }
}
