package dev.listwright.ui.model;

import dev.listwright.design.SampleMapping;
import dev.listwright.list.Column;
import dev.listwright.text.Wording;
import dev.listwright.ui.kit.Controls;
import dev.listwright.ui.kit.FormGrid;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ScrollPane;

/** Asks which of the list's columns, and which of their choices, stand for those of a sample or a saved piece. */
public final class MappingForm extends ScrollPane {
    private static final int WIDTH = 460;
    private static final int MAX_HEIGHT = 440;

    private final SampleMapping mapping;
    private final Map<String, Column> matches;
    private final Map<String, Map<String, String>> choices = new HashMap<>();
    private final Runnable changed;

    /** @param changed is run when another column has been picked */
    public MappingForm(SampleMapping mapping, Map<String, Column> proposed, Runnable changed) {
        this.mapping = mapping;
        this.changed = changed;
        matches = new HashMap<>(proposed);
        FormGrid form = new FormGrid();
        mapping.needed().forEach(wanted -> ask(wanted, form));
        setContent(form);
        setFitToWidth(true);
        setPrefWidth(WIDTH);
        setMaxHeight(MAX_HEIGHT);
    }

    public Map<String, Column> matches() {
        return matches;
    }

    public Map<String, Map<String, String>> choices() {
        return choices;
    }

    private void ask(Column wanted, FormGrid form) {
        ComboBox<Optional<Column>> box = Controls.choice(
                "Your column for " + wanted.displayName(),
                Stream.concat(
                                mapping.candidates(wanted).stream().map(Optional::of),
                                Stream.of(Optional.<Column>empty()))
                        .toList(),
                option -> option.map(Column::displayName)
                        .orElse("Add a column: " + wanted.type().label()));
        box.setId("column-for-" + wanted.name());
        box.setValue(Optional.ofNullable(matches.get(wanted.name())));
        box.valueProperty().subscribe((was, is) -> {
            matches.compute(wanted.name(), (name, old) -> is.orElse(null));
            changed.run();
        });
        form.with(Wording.shorten(wanted.displayName(), 24), box);
        Map<String, ComboBox<String>> values = new LinkedHashMap<>();
        for (String choice : mapping.choicesUsed(wanted)) {
            ComboBox<String> value = Controls.choice(
                    "Your choice for " + choice, List.of(), own -> own.isEmpty() ? "None of mine" : own);
            value.setId("choice-for-" + choice.replace(' ', '-'));
            values.put(choice, value);
            form.with("    " + Wording.quote(Wording.shorten(choice, 20)), value);
        }
        box.valueProperty().subscribe(own -> offer(wanted, own, values));
    }

    /** A column that is added has the very choices that are wanted, so there is nothing to pick. */
    private void offer(Column wanted, Optional<Column> own, Map<String, ComboBox<String>> boxes) {
        Map<String, String> picked = new HashMap<>(
                own.map(column -> mapping.guessChoices(wanted, column)).orElse(Map.of()));
        List<String> options = Stream.concat(
                        own.map(mapping::choicesOf).orElse(wanted.choices()).stream(), Stream.of(""))
                .toList();
        choices.put(wanted.name(), picked);
        boxes.forEach((choice, box) -> {
            box.setOnAction(null);
            box.getItems().setAll(options);
            box.setValue(own.isPresent() ? picked.getOrDefault(choice, "") : choice);
            box.setDisable(own.isEmpty());
            box.setOnAction(
                    event -> picked.compute(choice, (key, old) -> box.getValue().isEmpty() ? null : box.getValue()));
        });
    }
}
