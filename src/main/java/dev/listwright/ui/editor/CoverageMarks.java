package dev.listwright.ui.editor;

import dev.listwright.assist.BranchCoverage;
import dev.listwright.assist.inference.ListInference;
import dev.listwright.design.Design;
import dev.listwright.formatter.Formatter;
import dev.listwright.list.ListView;
import dev.listwright.render.Sheet;
import dev.listwright.text.Wording;
import dev.listwright.ui.kit.BackgroundTasks;
import dev.listwright.ui.kit.Controls;
import dev.listwright.ui.kit.Dialogs;
import dev.listwright.ui.kit.LatestOnlyWorker;
import dev.listwright.ui.kit.UserAction;
import dev.listwright.ui.model.Workspace;
import java.time.Duration;
import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.Region;

/** Dims the branches of the active formatter that no row takes, counts them, and adds rows that take them. */
public final class CoverageMarks implements AutoCloseable {
    private final Workspace workspace;
    private final Dialogs dialogs;
    private final EditorPane pane;
    private final LatestOnlyWorker worker = new LatestOnlyWorker("coverage", Duration.ofMillis(100));
    private final ObjectProperty<BranchCoverage> measured =
            new SimpleObjectProperty<>(new BranchCoverage(0, List.of()));

    CoverageMarks(Workspace workspace, Dialogs dialogs, EditorPane pane) {
        this.workspace = workspace;
        this.dialogs = dialogs;
        this.pane = pane;
        workspace.designProperty().subscribe(design -> worker.abandon());
        workspace.analysisProperty().subscribe(analysis -> measure());
        workspace.activeSlotProperty().subscribe(slot -> measure());
    }

    /** For the status bar: "5 of 6 branches shown", and a button while there are more to show. */
    public Node indicator() {
        Label count = new Label();
        count.setMinWidth(Region.USE_PREF_SIZE);
        count.setTooltip(
                new Tooltip("The branches of this formatter's ifs that some row takes. The others are dimmed."));
        measured.subscribe(coverage -> count.setText(coverage.taken() + " of " + coverage.total() + " branches shown"));
        Button add = Controls.styled(
                UserAction.of("Add rows for the rest", this::addRows).button(), "coverage-action");
        return Controls.shownWhile(
                measured.map(coverage -> coverage.total() > 0),
                Controls.styled(
                        Controls.row(count, Controls.shownWhile(isComplete().map(complete -> !complete), add)),
                        "coverage"));
    }

    ObservableValue<Boolean> isComplete() {
        return measured.map(coverage -> coverage.untaken().isEmpty());
    }

    private void measure() {
        Formatter formatter =
                workspace.activeSlot().flatMap(workspace::formatter).orElse(null);
        if (workspace.activeSlot().isEmpty()) {
            measured.set(new BranchCoverage(0, List.of()));
        }
        if (formatter != null) {
            Sheet sheet = workspace.snapshot().orElseThrow().sheet();
            worker.request(() -> BranchCoverage.of(formatter, sheet), coverage -> {
                if (workspace
                        .activeSlot()
                        .flatMap(workspace::formatter)
                        .filter(formatter::equals)
                        .isPresent()) {
                    measured.set(coverage);
                    pane.activeEditor().ifPresent(editor -> editor.setUntaken(coverage.untaken()));
                }
            });
        }
    }

    void addRows() {
        Design before = workspace.design();
        ListView view = workspace.listView();
        workspace
                .activeSlot()
                .ifPresent(slot -> new BackgroundTasks(dialogs)
                        .run(
                                "Looking for rows",
                                () -> ListInference.rowsForUntakenBranches(
                                        Formatter.read(slot, before.textOf(slot)), view),
                                rows -> {
                                    if (!rows.isEmpty()
                                            && before.list()
                                                    .equals(workspace.design().list())) {
                                        workspace.edit(
                                                "Add rows for branches",
                                                design -> design.withList(design.list()
                                                        .insertRows(
                                                                design.list()
                                                                        .rows()
                                                                        .size(),
                                                                rows)));
                                        workspace
                                                .message()
                                                .set("Added " + Wording.count(rows.size(), "row")
                                                        + " at the end of the list.");
                                    } else {
                                        workspace.message().set("No row was found that takes the dimmed branches.");
                                    }
                                },
                                refusal -> workspace.message().set(refusal.getMessage())));
    }

    @Override
    public void close() {
        worker.close();
    }
}
