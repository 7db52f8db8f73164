package dev.listwright.ui.outline;

import dev.listwright.formatter.Formatter;
import dev.listwright.text.Problem;
import dev.listwright.ui.kit.AppIcon;
import dev.listwright.ui.kit.Controls;
import dev.listwright.ui.kit.LatestOnlyWorker;
import dev.listwright.ui.kit.UserAction;
import dev.listwright.ui.model.Analysis;
import dev.listwright.ui.model.DragAndDrop;
import dev.listwright.ui.model.DragPayload;
import dev.listwright.ui.model.ElementActions;
import dev.listwright.ui.model.Selection;
import dev.listwright.ui.model.VisualEdits;
import dev.listwright.ui.model.Workspace;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.Tooltip;
import javafx.scene.control.TreeCell;
import javafx.scene.control.TreeItem;
import javafx.scene.control.TreeView;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;

/** The active formatter's elements as a tree. While its text is broken, the last good tree stays. */
public final class OutlinePane extends BorderPane implements AutoCloseable {
    /** A larger tree is made afresh on a worker, since the view counts its rows again after each change of an item. */
    private static final int LARGE_TREE = 1_000;

    private final Workspace workspace;
    private final TreeView<Integer> tree = Controls.styled(new TreeView<>(new TreeItem<>()), "outline");
    private final LatestOnlyWorker worker = new LatestOnlyWorker("outline", Duration.ZERO);
    private Map<Integer, TreeItem<Integer>> byElement = Map.of();
    private Map<Integer, Problem> worstProblems = Map.of();
    private final ElementActions actions;
    private @Nullable Formatter shown;
    private boolean mirroring;

    public OutlinePane(VisualEdits gestures, DragAndDrop dragging) {
        workspace = gestures.workspace();
        actions = new ElementActions(gestures);
        tree.addEventFilter(KeyEvent.KEY_PRESSED, actions::runPressed);
        ContextMenu menu = actions.menu();
        tree.setOnContextMenuRequested(
                event -> menu.show(getScene().getWindow(), event.getScreenX(), event.getScreenY()));
        dragging.addZone(new OutlineDrops(workspace, tree));
        dragging.allowFrom(tree, this::dragged);
        tree.setShowRoot(false);
        tree.setFixedCellSize(26);
        tree.setAccessibleText("Outline");
        tree.setCellFactory(view -> new OutlineCell());
        Node empty = Controls.emptyState(AppIcon.BOX, "The formatter's elements will be listed here.");
        MenuButton insert = Controls.styled(Controls.menuButton("", AppIcon.ADD, actions::pieces), "no-arrow");
        insert.setTooltip(new Tooltip("Insert at the selection"));
        insert.setAccessibleText("Insert");
        HBox bar = Controls.styled(
                Controls.bar(Controls.label("Outline", "pane-title"), Controls.spacer(), insert), "tight");
        actions.buttons().forEach(bar.getChildren()::add);
        Button settings = UserAction.of("The formatter's own settings", () -> workspace.select(null))
                .with(AppIcon.SETTINGS)
                .iconButton();
        settings.setId("formatter-settings");
        bar.getChildren().add(settings);
        setTop(bar);
        setCenter(new StackPane(
                tree, Controls.shownWhile(tree.expandedItemCountProperty().isEqualTo(0), empty)));
        tree.getSelectionModel().selectedItemProperty().subscribe(this::picked);
        workspace.snapshotProperty().subscribe(snapshot -> refresh(false));
        workspace.activeSlotProperty().subscribe(slot -> refresh(true));
        workspace.analysisProperty().subscribe(analysis -> refresh(true));
        workspace.selectionProperty().subscribe(selection -> showSelection());
    }

    /** Pressing on an entry has selected it by the time that a drag starts. A drag of the scroll bar is not one of an entry. */
    private Optional<DragPayload> dragged() {
        boolean onEntry = tree.lookupAll(".tree-cell").stream()
                .anyMatch(cell -> cell.isPressed() && ((OutlineCell) cell).isSelected());
        return workspace
                .selection()
                .filter(any -> onEntry)
                .map(selection -> new DragPayload.Existing(
                        ((OutlineItem) tree.getSelectionModel().getSelectedItem())
                                .entry()
                                .getValue()
                                .name(),
                        selection.slot(),
                        selection.elementId()));
    }

    private void picked(@Nullable TreeItem<Integer> item) {
        if (!mirroring && item != null && shown != null) {
            workspace.select(new Selection(shown.slot(), item.getValue(), Selection.Origin.OUTLINE));
        }
    }

    private void refresh(boolean always) {
        Formatter formatter = workspace
                .snapshot()
                .flatMap(snapshot -> workspace.activeSlot().flatMap(snapshot.drawn()::in))
                .orElse(null);
        if (!always && Objects.equals(formatter, shown)) {
            return;
        }
        boolean isSameSlot =
                formatter != null && shown != null && formatter.slot().equals(shown.slot());
        boolean wasLarge = byElement.size() > LARGE_TREE;
        shown = formatter;
        // Until lint has caught up with an edit, the badges stay where they were.
        worstProblems = workspace
                .analysis()
                .flatMap(analysis -> analysis.of(formatter == null ? null : formatter.slot()))
                .filter(report -> report.formatter().equals(formatter))
                .map(Analysis.Report::worstByElement)
                .orElse(isSameSlot ? worstProblems : Map.of());
        Map<Integer, Problem> problems = worstProblems;
        worker.abandon();
        if (formatter != null && formatter.elements().size() > LARGE_TREE) {
            if (!isSameSlot) {
                show(new OutlineTree(new TreeItem<>(), null, problems));
            }
            worker.request(() -> new OutlineTree(new TreeItem<>(), formatter, problems), this::show);
        } else {
            mirroring = true;
            show(new OutlineTree(isSameSlot && !wasLarge ? tree.getRoot() : new TreeItem<>(), formatter, problems));
        }
    }

    private void show(OutlineTree made) {
        mirroring = true;
        tree.setRoot(made.root());
        byElement = made.byElement();
        mirroring = false;
        showSelection();
    }

    @Override
    public void close() {
        worker.close();
    }

    private void showSelection() {
        TreeItem<Integer> item = workspace
                .selection()
                .map(selection -> byElement.get(selection.elementId()))
                .orElse(null);
        if (Objects.equals(item, tree.getSelectionModel().getSelectedItem())) {
            return;
        }
        mirroring = true;
        tree.getSelectionModel().clearSelection();
        if (item != null) {
            tree.getSelectionModel().select(item);
            int row = tree.getRow(item);
            boolean visible = tree.lookupAll(".tree-cell").stream()
                    .anyMatch(cell -> cell instanceof TreeCell<?> own
                            && own.getIndex() == row
                            && own.isVisible()
                            && tree.localToScene(tree.getLayoutBounds())
                                    .contains(own.localToScene(1, own.getHeight() / 2)));
            if (!visible) {
                tree.scrollTo(Math.max(0, row - 3));
            }
        }
        mirroring = false;
    }
}
