package dev.listwright.ui.explain;

import dev.listwright.assist.explain.EvaluationStep;
import dev.listwright.assist.explain.ScopeFinder;
import dev.listwright.formatter.Element;
import dev.listwright.formatter.Formatter;
import dev.listwright.formatter.Slot;
import dev.listwright.list.Row;
import dev.listwright.ui.kit.AppIcon;
import dev.listwright.ui.kit.Controls;
import dev.listwright.ui.kit.LatestOnlyWorker;
import dev.listwright.ui.kit.UserAction;
import dev.listwright.ui.model.Selection;
import dev.listwright.ui.model.Workspace;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TreeItem;
import javafx.scene.control.TreeView;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.BorderPane;
import org.jspecify.annotations.Nullable;

/** Each property of the selected element with its result for one row, and each expression as a tree of its parts. */
public final class WhyPane extends BorderPane implements AutoCloseable {
    private static final int OPEN_LEVELS = 3;

    private final Workspace workspace;
    private final ObservableValue<Boolean> inView;
    private final LatestOnlyWorker worker = new LatestOnlyWorker("explanation", Duration.ofMillis(40));
    private final TreeView<EvaluationStep> tree = Controls.styled(new TreeView<>(), "why-tree");
    private final Label heading = Controls.label("", "pane-title");
    private final Node bar;
    private @Nullable Explanation shown;

    private record Explanation(Slot slot, String heading, int rowIndex, List<EvaluationStep> steps) {}

    /** An explanation with its tree, which for a long formula is too large to build on the UI thread. */
    private record Drawn(Explanation explanation, TreeItem<EvaluationStep> root) {
        static Drawn of(Explanation explanation) {
            TreeItem<EvaluationStep> root = new TreeItem<>();
            explanation.steps().forEach(step -> root.getChildren().add(item(step, 1)));
            return new Drawn(explanation, root);
        }
    }

    /** @param inView nothing is worked out while this is false */
    public WhyPane(Workspace workspace, ObservableValue<Boolean> inView) {
        this.workspace = workspace;
        this.inView = inView;
        tree.setShowRoot(false);
        tree.setAccessibleText("Why this value?");
        tree.setCellFactory(view -> new StepCell());
        tree.setOnMouseClicked(event -> reveal());
        tree.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ENTER) {
                reveal();
            }
        });
        bar = Controls.styled(
                Controls.row(
                        heading,
                        Controls.spacer(),
                        UserAction.of("Previous row", () -> step(-1))
                                .with(AppIcon.UP)
                                .button(),
                        UserAction.of("Next row", () -> step(1))
                                .with(AppIcon.DOWN)
                                .button()),
                "why-bar");
        Stream.of(
                        inView,
                        workspace.snapshotProperty(),
                        workspace.selectionProperty(),
                        workspace.activeSlotProperty(),
                        workspace.inspectedProperty())
                .forEach(source -> source.addListener((value, was, is) -> refresh()));
        show(null);
    }

    private void refresh() {
        Formatter formatter =
                workspace.activeSlot().flatMap(workspace::formatter).orElse(null);
        if (workspace.activeSlot().isEmpty()) {
            show(null);
        }
        if (formatter != null && inView.getValue()) {
            ScopeFinder standpoint = new ScopeFinder(
                    workspace.snapshot().orElseThrow().sheet(),
                    formatter,
                    workspace.inspectedProperty().get());
            Optional<Element> element = workspace
                    .selection()
                    .map(Selection::elementId)
                    .filter(id -> id < formatter.elements().size())
                    .map(formatter.elements()::get);
            String title = workspace.design().titleOf(formatter.slot());
            worker.request(() -> explain(standpoint, element, title).map(Drawn::of), drawn -> show(drawn.orElse(null)));
        }
    }

    private static Optional<Explanation> explain(ScopeFinder standpoint, Optional<Element> element, String title) {
        Formatter formatter = standpoint.formatter();
        if (element.isEmpty() && formatter.ownProperties().isEmpty()) {
            return Optional.empty();
        }
        return standpoint
                .at(element.map(own -> own.range().start() + 1).orElse(0))
                .map(scope -> new Explanation(
                        formatter.slot(),
                        title + element.map(own -> "  ›  " + own.type().key()).orElse("") + "  ·  "
                                + ScopeFinder.describe(scope),
                        scope.item().index(),
                        element.map(Element::properties).orElseGet(formatter::ownProperties).stream()
                                .map(property -> EvaluationStep.of(property, scope))
                                .sorted(Comparator.comparing(
                                        step -> step.parts().isEmpty()))
                                .toList()));
    }

    private void show(@Nullable Drawn drawn) {
        if (drawn == null) {
            setTop(null);
            setCenter(
                    Controls.emptyState(
                            AppIcon.CONDITION,
                            workspace
                                            .activeSlot()
                                            .flatMap(workspace::formatter)
                                            .filter(Formatter::isBroken)
                                            .isPresent()
                                    ? "Values can be explained once the text is valid JSON again."
                                    : "Switch the preview to Inspect and click anything in it, to see how each of its values came about."));
        } else if (!drawn.explanation().equals(shown)) {
            Explanation explanation = drawn.explanation();
            heading.setText(explanation.heading());
            tree.setRoot(drawn.root());
            setTop(bar);
            setCenter(
                    explanation.steps().isEmpty()
                            ? Controls.emptyState(
                                    AppIcon.BOX, "This element has no text, style or attribute of its own.")
                            : tree);
        }
        shown = drawn == null ? null : drawn.explanation();
    }

    /** The way to the result is open, and conditions that did not hold are closed. */
    private static TreeItem<EvaluationStep> item(EvaluationStep step, int level) {
        TreeItem<EvaluationStep> item = new TreeItem<>(step);
        step.parts().forEach(part -> item.getChildren().add(item(part, step.taken() ? level : level + 1)));
        item.setExpanded(
                level < OPEN_LEVELS && (level == 1 || !step.result().text().equals("false")));
        return item;
    }

    private void reveal() {
        TreeItem<EvaluationStep> selected = tree.getSelectionModel().getSelectedItem();
        if (shown != null && selected != null) {
            workspace.reveal(shown.slot(), selected.getValue().range());
            tree.requestFocus();
        }
    }

    private void step(int distance) {
        List<Row> rows =
                workspace.snapshot().map(snapshot -> snapshot.sheet().rows()).orElse(List.of());
        if (shown != null && !rows.isEmpty()) {
            Row row = rows.get(Math.floorMod(shown.rowIndex() + distance, rows.size()));
            workspace.view(now -> now.withSelectedRows(Set.of(row.id())));
        }
    }

    @Override
    public void close() {
        worker.close();
    }
}
