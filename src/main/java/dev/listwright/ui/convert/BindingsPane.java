package dev.listwright.ui.convert;

import dev.listwright.convert.bind.BindChoices;
import dev.listwright.convert.bind.Binding;
import dev.listwright.list.MockList;
import dev.listwright.ui.kit.Controls;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;

/** The columns proposed for the mockup's texts, pictures and bars. Each can be changed, or left out. */
final class BindingsPane extends BorderPane {
    private final CheckBox accept = new CheckBox("Bind to columns");
    private final javafx.scene.control.ListView<Binding> proposals = new javafx.scene.control.ListView<>();
    private final Map<String, String> chosen = new LinkedHashMap<>();
    private final MockList list;
    private final Runnable changed;

    /** An entry of a proposal's menu. An empty column keeps the text. */
    private record Choice(String column, String label) {}

    BindingsPane(MockList list, Runnable changed) {
        this.list = list;
        this.changed = changed;
        accept.setSelected(true);
        accept.setTooltip(
                new Tooltip("Each row shows its own values. Without this, every row shows the mockup's texts."));
        accept.selectedProperty().subscribe(() -> {
            chosen.clear();
            changed.run();
        });
        proposals.setId("bindings");
        proposals.setAccessibleText("Columns for the mockup's texts");
        proposals.setCellFactory(view -> new ProposalCell());
        proposals.setPlaceholder(Controls.paragraph("Texts that a column could supply are listed here.", "muted"));
        setTop(Controls.bar(Controls.label("Columns", "pane-title"), Controls.spacer(), accept));
        setCenter(proposals);
        setMinWidth(0);
    }

    void show(List<Binding> bindings) {
        if (!proposals.getItems().equals(bindings)) {
            proposals.getItems().setAll(bindings);
        }
    }

    /** @param field the column that a column formatter is for */
    BindChoices choices(String field) {
        return new BindChoices(accept.isSelected(), chosen, field);
    }

    private final class ProposalCell extends ListCell<Binding> {
        private final Label text = new Label();
        private final ComboBox<Choice> column = Controls.choice("Column", List.of(), Choice::label);
        private final HBox line = Controls.row(text, Controls.spacer(), column);
        private boolean showing;

        ProposalCell() {
            // With no width of its own, the cell takes the list's, and a long text is cut.
            setPrefWidth(0);
            column.getStyleClass().add("small");
            column.setMinWidth(USE_PREF_SIZE);
            column.setPrefWidth(250);
            column.valueProperty().subscribe(() -> {
                if (!showing && column.getValue() != null && getItem() != null) {
                    chosen.put(getItem().key(), column.getValue().column());
                    changed.run();
                }
            });
        }

        @Override
        protected void updateItem(@Nullable Binding binding, boolean empty) {
            super.updateItem(binding, empty);
            setGraphic(empty || binding == null ? null : line);
            if (binding != null && !empty) {
                showing = true;
                text.setText(binding.key());
                column.setAccessibleText("Column for " + binding.key());
                column.getItems().setAll(choicesFor(binding));
                String current =
                        binding.column() == null ? "" : binding.column().name();
                column.getItems().stream()
                        .filter(choice -> choice.column().equals(current))
                        .findFirst()
                        .ifPresent(column::setValue);
                showing = false;
            }
        }

        private List<Choice> choicesFor(Binding binding) {
            Stream<Choice> added = Stream.concat(Stream.of(binding.proposed()), Stream.ofNullable(binding.column()))
                    .distinct()
                    .filter(own -> list.column(own.name()).isEmpty())
                    .map(own -> new Choice(own.name(), "New: " + Binding.describe(own)));
            Stream<Choice> existing = list.columns().stream().map(own -> new Choice(own.name(), Binding.describe(own)));
            return Stream.of(Stream.of(new Choice("", "Keep as it is")), added, existing)
                    .flatMap(Function.identity())
                    .toList();
        }
    }
}
