package dev.listwright.ui.inspector;

import static java.util.stream.Collectors.toCollection;

import dev.listwright.assist.visual.ValueEdits;
import dev.listwright.json.Json;
import dev.listwright.text.Wording;
import dev.listwright.ui.kit.FormGrid;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.layout.VBox;
import org.controlsfx.control.SearchableComboBox;
import org.jspecify.annotations.Nullable;

/** A field for each of some keys that an object has, and a list to add another from. Any other key is left alone. */
final class ExtraKeyFields extends VBox {
    private final InspectorModel inspected;
    private final List<String> path;
    private final FormGrid form = new FormGrid();
    /** Fields are made when first needed and then kept, since each stays bound to the inspector. */
    private final Map<String, ValueField> fields = new HashMap<>();

    private final Set<String> added = new HashSet<>();
    private @Nullable ValueEdits place;

    ExtraKeyFields(InspectorModel inspected, List<String> path, String noun, Supplier<List<String>> keys) {
        this.inspected = inspected;
        this.path = path;
        SearchableComboBox<String> add = new SearchableComboBox<>();
        add.setId("add-" + noun.toLowerCase(Locale.ROOT));
        add.setPromptText("Add a" + (noun.startsWith("A") ? "n " : " ") + noun.toLowerCase(Locale.ROOT) + "…");
        add.setAccessibleText(add.getPromptText());
        add.setMaxWidth(Double.MAX_VALUE);
        add.setOnHidden(event -> Optional.ofNullable(add.getValue())
                .ifPresent(key -> Platform.runLater(() -> {
                    add.setValue(null);
                    added.add(key);
                    show(key, true).getChildren().get(0).requestFocus();
                })));
        inspected.onShow(values -> {
            if (place != null && !InspectorModel.isSamePlace(place, values)) {
                added.clear();
            }
            place = values;
            List<String> known = keys.get();
            if (!known.equals(add.getItems())) {
                add.getItems().setAll(known);
            }
            Set<String> present = values.get(path).stream()
                    .flatMap(object -> object.members().stream())
                    .map(Json.Member::name)
                    .filter(known::contains)
                    .collect(toCollection(LinkedHashSet::new));
            Stream.concat(present.stream(), List.copyOf(fields.keySet()).stream())
                    .forEach(key -> show(key, present.contains(key) || added.contains(key)));
        });
        setSpacing(4);
        getChildren().addAll(form, add);
    }

    private ValueField show(String key, boolean shown) {
        ValueField field = fields.computeIfAbsent(key, unseen -> {
            ValueField made = new ValueField(
                    inspected, key, Stream.concat(path.stream(), Stream.of(key)).toList());
            made.managedProperty().bind(made.visibleProperty());
            form.with(Wording.shorten(key, 16), made);
            return made;
        });
        field.setVisible(shown);
        return field;
    }
}
