package dev.listwright.ui.problems;

import dev.listwright.formatter.Formatter;
import dev.listwright.formatter.Slot;
import dev.listwright.lint.Finding;
import dev.listwright.text.LineIndex;
import dev.listwright.text.Problem;
import dev.listwright.text.Wording;
import dev.listwright.ui.kit.Controls;
import dev.listwright.ui.kit.Symbol;
import dev.listwright.ui.kit.UserAction;
import dev.listwright.ui.model.Analysis;
import dev.listwright.ui.model.Workspace;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.IntegerBinding;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;

/** The problems of all formatters, the active one's first. Picking one shows it in the editor. */
public final class ProblemsPane extends StackPane {
    private final Workspace workspace;
    private final ListView<Entry> list = Controls.styled(new ListView<>(), "problems");

    private record Entry(Formatter formatter, Finding finding, String place) {}

    public ProblemsPane(Workspace workspace) {
        this.workspace = workspace;
        list.setAccessibleText("Problems");
        list.setPlaceholder(Controls.emptyState(Symbol.FINE, "No problems found."));
        list.setCellFactory(view -> new EntryCell());
        list.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ENTER && list.getSelectionModel().getSelectedItem() != null) {
                reveal(list.getSelectionModel().getSelectedItem());
            }
        });
        getChildren().add(list);
        workspace.analysisProperty().subscribe(analysis -> refresh());
    }

    public IntegerBinding count() {
        return Bindings.size(list.getItems());
    }

    private void refresh() {
        Slot active = workspace.activeSlot().orElse(null);
        List<Entry> entries = workspace.analysis().stream()
                .flatMap(analysis -> analysis.reports().values().stream())
                .sorted(Comparator.comparing(
                        report -> !report.formatter().slot().equals(active)))
                .flatMap(this::entries)
                .toList();
        if (!entries.equals(list.getItems())) {
            list.getItems().setAll(entries);
        }
    }

    private Stream<Entry> entries(Analysis.Report report) {
        LineIndex lines = new LineIndex(
                report.findings().isEmpty() ? "" : report.formatter().text());
        return report.findings().stream()
                .sorted(Comparator.comparing(finding -> finding.problem().severity()))
                .map(finding -> new Entry(
                        report.formatter(),
                        finding,
                        workspace.design().titleOf(report.formatter().slot()) + ", line "
                                + lines.positionOf(finding.problem().range().start())
                                        .line()));
    }

    private void reveal(Entry entry) {
        workspace.reveal(entry.formatter().slot(), entry.finding().problem().range());
    }

    private void fix(Entry entry, Finding.Fix fix) {
        // A fix is worked out for one exact text.
        workspace
                .formatter(entry.formatter().slot())
                .filter(entry.formatter()::equals)
                .ifPresent(formatter -> workspace.editText(
                        fix.label(), formatter.slot(), fix.edit().applyTo(formatter.text())));
    }

    private final class EntryCell extends ListCell<Entry> {
        EntryCell() {
            // With no width of its own, the cell takes the list's, and the message wraps.
            setPrefWidth(0);
            setOnMouseClicked(event -> Optional.ofNullable(getItem()).ifPresent(ProblemsPane.this::reveal));
        }

        @Override
        protected void updateItem(@Nullable Entry entry, boolean empty) {
            super.updateItem(entry, empty);
            setGraphic(empty || entry == null ? null : line(entry));
        }

        private Node line(Entry entry) {
            Problem problem = entry.finding().problem();
            Label message = Controls.paragraph(problem.message());
            Label place = Controls.label(entry.place() + "  ·  " + problem.rule(), "muted");
            place.setMinWidth(USE_PREF_SIZE);
            HBox line = Controls.row(Symbol.of(problem.severity()).node(), message, Controls.spacer());
            entry.finding().fixes().stream()
                    .limit(1)
                    .forEach(fix -> line.getChildren()
                            .add(Controls.styled(
                                    UserAction.of(Wording.shorten(fix.label(), 36), () -> fix(entry, fix))
                                            .with(Symbol.FIX)
                                            .button(),
                                    "notice-action")));
            line.getChildren().add(place);
            line.prefWidthProperty().bind(list.widthProperty().subtract(40));
            setAccessibleText(problem.severity().label() + ": " + problem.message());
            return line;
        }
    }
}
