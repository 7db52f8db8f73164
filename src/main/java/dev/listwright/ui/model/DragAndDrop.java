package dev.listwright.ui.model;

import dev.listwright.text.InputException;
import dev.listwright.ui.kit.AppIcon;
import dev.listwright.ui.kit.FrameTiming;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Tooltip;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;

/**
 * Dragging within the window. It follows the mouse itself, since the system's drag and drop cannot say, while the button
 * is still down, why a drop would be refused.
 */
public final class DragAndDrop {
    private static final Point2D NOWHERE = new Point2D(-Double.MAX_VALUE, 0);
    private static final Point2D BESIDE_POINTER = new Point2D(12, 16);

    private final VisualEdits gestures;
    private final List<Zone> zones = new ArrayList<>();
    private final Tooltip ghost = new Tooltip();
    private @Nullable DragPayload load;
    private Optional<DropTarget> aim = Optional.empty();

    /** A pane that takes drops. */
    public interface Zone {
        /** What is at this point of the screen, which the pane also marks; if the point is elsewhere, it clears its mark. */
        Optional<DropTarget> aimAt(Point2D screen, DragPayload payload);

        /** The button has been let go over the place that it last marked. */
        default void dropping() {}
    }

    public DragAndDrop(VisualEdits gestures) {
        this.gestures = gestures;
        ghost.setWrapText(true);
        ghost.setMaxWidth(320);
        ghost.getStyleClass().add("drag-label");
        // Escape hides the ghost, and so cancels the drag.
        ghost.setOnHidden(event -> end());
        // After an undo during a drag, the number of the dragged element may be another's.
        gestures.workspace().designProperty().subscribe((was, is) -> ghost.hide());
    }

    public void addZone(Zone zone) {
        zones.add(zone);
    }

    /** @param picked what a drag that starts on the node carries, if anything */
    public void allowFrom(Node node, Supplier<Optional<DragPayload>> picked) {
        node.addEventHandler(
                MouseEvent.DRAG_DETECTED,
                event -> picked.get()
                        .filter(any -> event.isPrimaryButtonDown())
                        .ifPresent(carried -> start(carried, node, event)));
        node.addEventHandler(MouseEvent.MOUSE_DRAGGED, this::follow);
        node.addEventHandler(MouseEvent.MOUSE_RELEASED, this::release);
    }

    /** For a source that tells a drag from a click itself. It then passes on the moves and the release. */
    public void start(DragPayload carried, Node source, MouseEvent event) {
        load = carried;
        ghost.setText(carried.name());
        Point2D at = pointOf(event).add(BESIDE_POINTER);
        ghost.show(source.getScene().getWindow(), at.getX(), at.getY());
    }

    private static Point2D pointOf(MouseEvent event) {
        return new Point2D(event.getScreenX(), event.getScreenY());
    }

    public void follow(MouseEvent event) {
        DragPayload carried = load;
        if (carried == null) {
            return;
        }
        FrameTiming.hurry();
        ghost.setAnchorX(event.getScreenX() + BESIDE_POINTER.getX());
        ghost.setAnchorY(event.getScreenY() + BESIDE_POINTER.getY());
        Optional<DropTarget> now = zones.stream().map(zone -> zone.aimAt(pointOf(event), carried)).toList().stream()
                .flatMap(Optional::stream)
                .findFirst();
        if (!now.equals(aim)) {
            aim = now;
            Optional<String> refusal = now.flatMap(target -> refusal(carried, target));
            ghost.setText(refusal.orElse(carried.name()));
            ghost.setGraphic(refusal.isPresent() ? AppIcon.ERROR.node() : null);
        }
    }

    private Optional<String> refusal(DragPayload carried, DropTarget target) {
        try {
            gestures.plan(carried, target);
            return Optional.empty();
        } catch (InputException e) {
            return Optional.of(e.reason());
        }
    }

    public void release(MouseEvent event) {
        DragPayload carried = load;
        if (carried == null) {
            return;
        }
        for (Zone zone : zones) {
            Optional<DropTarget> target = zone.aimAt(pointOf(event), carried);
            if (target.isPresent()) {
                zone.dropping();
                ghost.hide();
                gestures.attempt(() -> gestures.drop(carried, target.get()));
                return;
            }
        }
        ghost.hide();
    }

    private void end() {
        DragPayload carried = load;
        if (carried != null) {
            zones.forEach(zone -> zone.aimAt(NOWHERE, carried));
        }
        ghost.setGraphic(null);
        load = null;
        aim = Optional.empty();
    }
}
