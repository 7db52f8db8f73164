package dev.listwright.ui.problems;

import dev.listwright.formatter.Formatter;
import dev.listwright.formatter.Slot;
import dev.listwright.lint.Finding;
import dev.listwright.text.LineIndex;
import dev.listwright.text.Problem;
import dev.listwright.text.Wording;
import dev.listwright.ui.kit.AppIcon;
import dev.listwright.ui.kit.Controls;
import dev.listwright.ui.kit.NodeVisibility;
import dev.listwright.ui.kit.UserAction;
import dev.listwright.ui.model.Analysis;
import dev.listwright.ui.model.Workspace;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyIntegerWrapper;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;

/** The problems of all formatters, the active one's first. Picking one shows it in the editor. */
public final class ProblemsPane extends StackPane {
    private final Workspace workspace;
    private final ReadOnlyIntegerWrapper count = new ReadOnlyIntegerWrapper();
    private @Nullable ListView<Entry> list;

    private record Entry(Source source, Finding finding) {}

    /** A formatter with problems. Its lines are counted only once one of those is on show. */
    private static final class Source {
        private final Formatter formatter;
        private @Nullable LineIndex lines;

        Source(Formatter formatter) {
            this.formatter = formatter;
        }

        int lineOf(Problem problem) {
            if (lines == null) {
                lines = new LineIndex(formatter.text());
            }
            return lines.positionOf(problem.range().start()).line();
        }
    }

    public ProblemsPane(Workspace workspace) {
        this.workspace = workspace;
        count.bind(workspace
                .analysisProperty()
                .map(analysis -> analysis.reports().values().stream()
                        .mapToInt(report -> report.findings().size())
                        .sum())
                .orElse(0));
        ObservableValue<Boolean> inSight = NodeVisibility.of(this);
        Runnable refresh = () -> {
            if (inSight.getValue()) {
                refresh();
            }
        };
        inSight.subscribe(shown -> refresh.run());
        workspace.analysisProperty().subscribe(analysis -> refresh.run());
    }

    public ReadOnlyIntegerProperty count() {
        return count.getReadOnlyProperty();
    }

    private ListView<Entry> newList() {
        ListView<Entry> made = Controls.styled(new ListView<>(), "problems");
        made.setAccessibleText("Problems");
        made.setPlaceholder(Controls.emptyState(AppIcon.FINE, "No problems found."));
        made.setCellFactory(EntryCell::new);
        made.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ENTER && made.getSelectionModel().getSelectedItem() != null) {
                reveal(made.getSelectionModel().getSelectedItem());
            }
        });
        return made;
    }

    private void refresh() {
        if (list == null) {
            list = newList();
            getChildren().add(list);
        }
        Slot active = workspace.activeSlot().orElse(null);
        List<Entry> entries = workspace.analysis().stream()
                .flatMap(analysis -> analysis.reports().values().stream())
                .sorted(Comparator.comparing(
                        report -> !report.formatter().slot().equals(active)))
                .flatMap(ProblemsPane::entries)
                .toList();
        List<Entry> shown = list.getItems();
        if (entries.size() != shown.size()
                || !IntStream.range(0, shown.size()).allMatch(index -> isSame(entries.get(index), shown.get(index)))) {
            list.getItems().setAll(entries);
        }
    }

    private static boolean isSame(Entry one, Entry other) {
        return one.source.formatter.equals(other.source.formatter)
                && one.finding.problem().equals(other.finding.problem());
    }

    private static Stream<Entry> entries(Analysis.Report report) {
        Source source = new Source(report.formatter());
        return report.findings().stream()
                .sorted(Comparator.comparing(finding -> finding.problem().severity()))
                .map(finding -> new Entry(source, finding));
    }

    private void reveal(Entry entry) {
        workspace.reveal(entry.source.formatter.slot(), entry.finding.problem().range());
    }

    private void fix(Entry entry, Finding.Fix fix) {
        // A fix is worked out for one exact text.
        workspace
                .formatter(entry.source.formatter.slot())
                .filter(entry.source.formatter::equals)
                .ifPresent(formatter -> workspace.editText(
                        fix.label(), formatter.slot(), fix.edit().applyTo(formatter.text())));
    }

    private final class EntryCell extends ListCell<Entry> {
        private final Label message = Controls.paragraph("");
        private final Label place = Controls.label("", "muted");
        private final Button fix = Controls.styled(
                UserAction.of("", () -> fix(getItem(), getItem().finding.fixes().get(0)))
                        .with(AppIcon.FIX)
                        .button(),
                "notice-action");
        private final HBox line = Controls.row(new Region(), message, Controls.spacer(), fix, place);

        EntryCell(ListView<Entry> owner) {
            // With no width of its own, the cell takes the list's, and the message wraps.
            setPrefWidth(0);
            line.prefWidthProperty().bind(owner.widthProperty().subtract(40));
            place.setMinWidth(USE_PREF_SIZE);
            fix.managedProperty().bind(fix.visibleProperty());
            setOnMouseClicked(event -> Optional.ofNullable(getItem()).ifPresent(ProblemsPane.this::reveal));
        }

        @Override
        protected void updateItem(@Nullable Entry entry, boolean empty) {
            super.updateItem(entry, empty);
            setGraphic(empty || entry == null ? null : line);
            if (!empty && entry != null) {
                show(entry);
            }
        }

        private void show(Entry entry) {
            Problem problem = entry.finding.problem();
            List<Finding.Fix> fixes = entry.finding.fixes();
            line.getChildren().set(0, AppIcon.of(problem.severity()).node());
            message.setText(problem.message());
            place.setText(workspace.design().titleOf(entry.source.formatter.slot()) + ", line "
                    + entry.source.lineOf(problem) + "  ·  " + problem.rule());
            fix.setVisible(!fixes.isEmpty());
            fix.setText(fixes.isEmpty() ? "" : Wording.shorten(fixes.get(0).label(), 36));
            setAccessibleText(problem.severity().label() + ": " + problem.message());
        }
    }
}
