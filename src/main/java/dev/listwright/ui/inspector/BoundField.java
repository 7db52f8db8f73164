package dev.listwright.ui.inspector;

import static java.util.Objects.requireNonNull;

import dev.listwright.assist.visual.ValueEdits;
import dev.listwright.text.InputException;
import dev.listwright.text.Wording;
import dev.listwright.ui.kit.Controls;
import java.util.Locale;
import java.util.function.Function;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.jspecify.annotations.Nullable;

/** A text field that shows something of the inspected element, and writes it back on Enter or on losing the focus. */
final class BoundField extends TextField {
    /** A text field lays out all of its text at every change, which for a long formula takes longer than the preview. */
    private static final int LONGEST_EDITED = 2_000;

    private static final int EXCERPT = 80;

    private final InspectorModel inspected;
    private final String label;
    private final Function<ValueEdits, String> read;
    private final Writer writer;
    private @Nullable ValueEdits place;
    private String loaded = "";

    interface Writer {
        ValueEdits write(ValueEdits values, String typed) throws InputException;
    }

    BoundField(InspectorModel inspected, String label, Function<ValueEdits, String> read, Writer writer) {
        this.inspected = inspected;
        this.label = label;
        this.read = read;
        this.writer = writer;
        setAccessibleText(label);
        setPrefColumnCount(3);
        HBox.setHgrow(this, Priority.ALWAYS);
        Controls.onCommit(this, this::commit);
        setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                setText(loaded);
            }
        });
        inspected.onShow(this::load);
    }

    /** Sets the value, as if it had been typed. */
    void enter(String typed) {
        setText(typed);
        commit();
    }

    private void load(ValueEdits values) {
        boolean beingEdited = !getText().equals(loaded) && place != null;
        if (beingEdited && InspectorModel.isSamePlace(requireNonNull(place), values) && isFocused()) {
            return;
        }
        if (beingEdited && isFocused()) {
            commit();
        }
        place = values;
        String whole = read.apply(values);
        if (isEditable() == (whole.length() > LONGEST_EDITED)) {
            setEditable(!isEditable());
            setTooltip(isEditable() ? null : new Tooltip("This is too long to edit here. Use fx, or the text."));
        }
        String value = isEditable() ? whole : Wording.shorten(whole, EXCERPT);
        if (!value.equals(getText())) {
            setText(value);
        }
        // A text field drops line breaks. Comparing with what it holds leaves such a value alone until it is edited.
        loaded = getText();
    }

    private void commit() {
        String typed = getText();
        String before = loaded;
        if (place != null && !typed.equals(before)) {
            loaded = typed;
            if (!inspected.change(
                    place, "Change " + label.toLowerCase(Locale.ROOT), values -> writer.write(values, typed))) {
                loaded = before;
            }
        }
    }
}
