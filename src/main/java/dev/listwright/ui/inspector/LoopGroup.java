package dev.listwright.ui.inspector;

import dev.listwright.assist.visual.ValueEdits;
import dev.listwright.text.InputException;
import dev.listwright.ui.kit.Controls;
import dev.listwright.ui.kit.FormGrid;
import java.util.List;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;

/** The inspector's group for an element's {@code forEach}. */
record LoopGroup(InspectorModel inspected) {
    private static final List<String> LOOP = List.of("forEach");

    Node build() {
        Function<ValueEdits, String> name =
                values -> values.typed(LOOP).replaceFirst("(?s) +in .*", "").strip();
        Function<ValueEdits, String> source = values -> values.typed(LOOP).replaceFirst("^.*? in +", "");
        ComboBox<String> over = BoundControls.withColumns(
                inspected,
                BoundControls.choice(
                        inspected,
                        "Loop",
                        List.of(),
                        source,
                        (values, picked) -> values.set(
                                LOOP,
                                picked.equals(BoundControls.NONE)
                                        ? null
                                        : (name.apply(values).isEmpty() ? "item" : name.apply(values)) + " in "
                                                + picked)),
                column -> column.type().isMultiple(),
                true);
        BoundField variable = new BoundField(inspected, "Loop name", name, (values, typed) -> {
            if (!typed.matches("[A-Za-z_]\\w*")) {
                throw new InputException("A loop's name has only letters, digits and _.");
            }
            return values.set(LOOP, typed + " in " + source.apply(values));
        });
        return new FormGrid()
                .with("For each of", over)
                .with(
                        "Called",
                        Controls.shownWhile(
                                inspected.when(values -> values.get(LOOP).isPresent()), variable));
    }
}
