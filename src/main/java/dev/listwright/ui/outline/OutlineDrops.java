package dev.listwright.ui.outline;

import dev.listwright.assist.visual.Placement;
import dev.listwright.ui.model.DragAndDrop;
import dev.listwright.ui.model.DragPayload;
import dev.listwright.ui.model.DropTarget;
import dev.listwright.ui.model.Workspace;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.control.TreeView;
import org.jspecify.annotations.Nullable;

/** Finds the place in the outline that is being dragged over, and marks it: a line between two entries, or a frame around one. */
final class OutlineDrops implements DragAndDrop.Zone {
    private static final double EDGE = 0.27;

    private final Workspace workspace;
    private final TreeView<Integer> tree;

    OutlineDrops(Workspace workspace, TreeView<Integer> tree) {
        this.workspace = workspace;
        this.tree = tree;
    }

    @Override
    public Optional<DropTarget> aimAt(Point2D screen, DragPayload payload) {
        List<OutlineCell> cells = tree.lookupAll(".tree-cell").stream()
                .map(OutlineCell.class::cast)
                .toList();
        cells.forEach(cell -> mark(cell, null));
        Bounds bounds = tree.localToScreen(tree.getLayoutBounds());
        if (bounds == null || !bounds.contains(screen)) {
            return Optional.empty();
        }
        OutlineCell cell = cells.stream()
                .filter(own -> own.isVisible()
                        && !own.isEmpty()
                        && own.getLayoutBounds().contains(own.screenToLocal(screen)))
                .findFirst()
                .orElse(null);
        if (cell == null) {
            // The empty space below the tree stands for the end of the first root.
            return workspace.activeSlot().map(slot -> new DropTarget(slot, 0, Placement.Side.INSIDE));
        }
        if (screen.getY() > bounds.getMaxY() - 12 || screen.getY() < bounds.getMinY() + 8) {
            scroll(screen.getY() > bounds.getCenterY() ? 8 : -8);
        }
        double height = cell.screenToLocal(screen).getY() / cell.getHeight();
        boolean opensBelow =
                cell.getTreeItem().isExpanded() && !cell.getTreeItem().isLeaf();
        Placement.Side side = height < EDGE
                ? Placement.Side.BEFORE
                : height > 1 - EDGE && !opensBelow ? Placement.Side.AFTER : Placement.Side.INSIDE;
        mark(cell, side);
        return workspace.activeSlot().map(slot -> new DropTarget(slot, cell.getItem(), side));
    }

    private void scroll(double pixels) {
        if (tree.lookup(".virtual-flow") instanceof javafx.scene.control.skin.VirtualFlow<?> flow) {
            flow.scrollPixels(pixels);
        }
    }

    private static void mark(OutlineCell cell, Placement.@Nullable Side side) {
        Stream.of(Placement.Side.values())
                .forEach(own -> cell.pseudoClassStateChanged(
                        PseudoClass.getPseudoClass("drop-" + own.name().toLowerCase(Locale.ROOT)), own == side));
    }
}
