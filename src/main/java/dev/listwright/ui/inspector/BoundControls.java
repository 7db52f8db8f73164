package dev.listwright.ui.inspector;

import dev.listwright.assist.visual.ValueEdits;
import dev.listwright.list.Column;
import dev.listwright.ui.kit.Controls;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;

/** Lists and switches that show something of the inspected element, and write it back. */
final class BoundControls {
    /** The option that removes a value. */
    static final String NONE = "";

    private BoundControls() {}

    static ComboBox<String> choice(
            InspectorModel inspected,
            String label,
            List<String> options,
            Function<ValueEdits, String> read,
            BoundField.Writer writer) {
        ComboBox<String> box = Controls.choice(label, options, option -> option.equals(NONE) ? "None" : option);
        box.setPrefWidth(80);
        box.setId(label.toLowerCase(Locale.ROOT).replace(' ', '-'));
        // The box shows what the text says, so after a refusal it goes back.
        Consumer<ValueEdits> show = values -> box.setValue(read.apply(values));
        inspected.onShow(show);
        box.valueProperty()
                .subscribe((was, picked) -> Optional.ofNullable(
                                inspected.shown().getValue())
                        .filter(values -> picked != null && !picked.equals(read.apply(values)))
                        .ifPresent(values -> {
                            if (!inspected.change(
                                    values,
                                    "Change " + label.toLowerCase(Locale.ROOT),
                                    now -> writer.write(now, picked))) {
                                Platform.runLater(() -> show.accept(values));
                            }
                        }));
        return box;
    }

    /** Picks the column that a key names. */
    static ComboBox<String> columnChoice(
            InspectorModel inspected, String key, Predicate<Column> fits, boolean optional) {
        return withColumns(
                inspected,
                choice(
                        inspected,
                        key,
                        List.of(),
                        values -> values.typed(List.of(key)),
                        (values, picked) -> values.type(List.of(key), picked)),
                fits,
                optional);
    }

    static ComboBox<String> withColumns(
            InspectorModel inspected, ComboBox<String> box, Predicate<Column> fits, boolean optional) {
        box.setOnShowing(event -> {
            String present = box.getValue();
            box.getItems()
                    .setAll(Stream.of(
                                    optional ? Stream.of(NONE) : Stream.<String>empty(),
                                    inspected.workspace().design().list().columns().stream()
                                            .filter(fits)
                                            .map(column -> "[$" + column.name() + "]"),
                                    Stream.ofNullable(present))
                            .flatMap(Function.identity())
                            .distinct()
                            .toList());
            box.setValue(present);
        });
        return box;
    }

    /** A switch, whose key is removed when it is set to what SharePoint assumes. */
    static CheckBox flag(InspectorModel inspected, String label, List<String> path, boolean assumed) {
        CheckBox box = new CheckBox(label);
        box.setMnemonicParsing(false);
        inspected.onShow(values -> box.setSelected(
                values.get(path).isEmpty() ? assumed : values.typed(path).equalsIgnoreCase("true")));
        box.setOnAction(event -> inspected.change(
                label, values -> values.set(path, box.isSelected() == assumed ? null : box.isSelected())));
        return box;
    }
}
