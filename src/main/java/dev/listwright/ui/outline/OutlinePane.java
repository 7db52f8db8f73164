package dev.listwright.ui.outline;

import dev.listwright.formatter.Element;
import dev.listwright.formatter.Formatter;
import dev.listwright.text.Problem;
import dev.listwright.text.Severity;
import dev.listwright.ui.kit.AppIcon;
import dev.listwright.ui.kit.Controls;
import dev.listwright.ui.kit.UserAction;
import dev.listwright.ui.model.Selection;
import dev.listwright.ui.model.Workspace;
import dev.listwright.ui.visual.DragAndDrop;
import dev.listwright.ui.visual.DragPayload;
import dev.listwright.ui.visual.VisualEdits;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Tooltip;
import javafx.scene.control.TreeCell;
import javafx.scene.control.TreeItem;
import javafx.scene.control.TreeView;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;

/** The active formatter's elements as a tree. While its text is broken, the last good tree stays. */
public final class OutlinePane extends BorderPane {
    private final Workspace workspace;
    private final TreeView<Integer> tree = Controls.styled(new TreeView<>(new TreeItem<>()), "outline");
    private final Map<Integer, TreeItem<Integer>> byElement = new HashMap<>();
    private final Map<Integer, Problem> worstProblems = new HashMap<>();
    private final OutlineActions actions;
    private @Nullable Formatter shown;
    private boolean mirroring;

    public OutlinePane(VisualEdits gestures, DragAndDrop dragging) {
        workspace = gestures.workspace();
        actions = new OutlineActions(gestures);
        actions.install(tree);
        dragging.addZone(new OutlineDrops(workspace, tree));
        dragging.allowFrom(tree, this::dragged);
        tree.setShowRoot(false);
        tree.setFixedCellSize(26);
        tree.setAccessibleText("Outline");
        tree.setCellFactory(view -> new OutlineCell());
        Node empty = Controls.emptyState(AppIcon.BOX, "The formatter's elements will be listed here.");
        MenuButton insert = Controls.styled(Controls.menuButton("", AppIcon.ADD, this::pieceItems), "no-arrow");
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
                tree, Controls.shownWhile(Bindings.isEmpty(tree.getRoot().getChildren()), empty)));
        tree.getSelectionModel().selectedItemProperty().subscribe(this::picked);
        workspace.snapshotProperty().subscribe(snapshot -> refresh(false));
        workspace.activeSlotProperty().subscribe(slot -> refresh(true));
        workspace.analysisProperty().subscribe(analysis -> refresh(true));
        workspace.selectionProperty().subscribe(selection -> showSelection());
    }

    /** A menu item for each piece and column, which inserts it at the selection. */
    public List<MenuItem> pieceItems() {
        return actions.pieces();
    }

    public void cut() {
        actions.cut();
    }

    public void copy() {
        actions.copy();
    }

    public void paste() {
        actions.paste();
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
                .flatMap(snapshot ->
                        workspace.activeSlot().flatMap(snapshot.sheet().formatters()::in))
                .orElse(null);
        if (!always && Objects.equals(formatter, shown)) {
            return;
        }
        mirroring = true;
        if (formatter == null || shown == null || !formatter.slot().equals(shown.slot())) {
            tree.getRoot().getChildren().clear();
        }
        shown = formatter;
        byElement.clear();
        if (formatter != null) {
            findProblems(formatter);
            update(
                    tree.getRoot(),
                    List.copyOf(formatter.roots().values()),
                    root -> formatter.kind().isElement()
                            ? ""
                            : formatter.partOf(root).label());
        }
        mirroring = false;
        showSelection();
    }

    /** Until lint has caught up with an edit, the badges stay where they were. */
    private void findProblems(Formatter formatter) {
        workspace
                .analysis()
                .flatMap(analysis -> analysis.of(formatter.slot()))
                .filter(report -> report.formatter().equals(formatter))
                .ifPresent(report -> {
                    worstProblems.clear();
                    report.problems().stream()
                            .filter(problem -> problem.severity() != Severity.HINT)
                            .sorted(Comparator.comparing(Problem::severity))
                            .forEach(problem -> formatter
                                    .elementAt(problem.range().start())
                                    .ifPresent(element -> worstProblems.putIfAbsent(element.id(), problem)));
                });
    }

    /** Items are reused, so that what has been folded stays folded and the tree does not jump. */
    private void update(TreeItem<Integer> parent, List<Element> elements, Function<Element, String> role) {
        List<TreeItem<Integer>> items = parent.getChildren();
        if (items.size() > elements.size()) {
            items.subList(elements.size(), items.size()).clear();
        }
        List<OutlineItem> added = new ArrayList<>();
        for (int index = 0; index < elements.size(); index++) {
            Element element = elements.get(index);
            Problem problem = worstProblems.get(element.id());
            Supplier<OutlineEntry> entry = () -> OutlineEntry.of(element, role.apply(element), problem);
            OutlineItem item =
                    index < items.size() ? (OutlineItem) items.get(index) : new OutlineItem(element.id(), entry);
            item.update(element.id(), entry);
            byElement.put(element.id(), item);
            Element.Card card = element.behaviour().card();
            update(
                    item,
                    element.inner(),
                    inner -> card != null && card.content().id() == inner.id() ? "Card" : "");
            if (index >= items.size()) {
                added.add(item);
            }
        }
        if (!added.isEmpty()) {
            items.addAll(added);
        }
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
