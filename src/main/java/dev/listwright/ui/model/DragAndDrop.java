package dev.listwright.ui.model;

import dev.listwright.text.InputException;
import dev.listwright.ui.kit.AppIcon;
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
    private final VisualEdits gestures;
    private final List<Zone> zones = new ArrayList<>();
    private final Tooltip ghost = new Tooltip();
    private @Nullable DragPayload load;
    private Optional<DropTarget> aim = Optional.empty();

    /** A pane that takes drops. */
    public interface Zone {
        /** What is at this point of the screen, which the pane also marks; if the point is elsewhere, it clears its mark. */
        Optional<DropTarget> aimAt(Point2D screen);
    }

    public DragAndDrop(VisualEdits gestures) {
        this.gestures = gestures;
        ghost.setWrapText(true);
        ghost.setMaxWidth(320);
    }

    public void addZone(Zone zone) {
        zones.add(zone);
    }

    /** @param picked what a drag that starts on the node carries, if anything */
    public void allowFrom(Node node, Supplier<Optional<DragPayload>> picked) {
        node.addEventHandler(
                MouseEvent.DRAG_DETECTED,
                event -> picked.get().filter(any -> event.isPrimaryButtonDown()).ifPresent(carried -> {
                    load = carried;
                    ghost.setText(carried.name());
                    ghost.show(node.getScene().getWindow(), event.getScreenX() + 8, event.getScreenY() + 12);
                }));
        node.addEventHandler(MouseEvent.MOUSE_DRAGGED, this::follow);
        node.addEventHandler(MouseEvent.MOUSE_RELEASED, this::release);
    }

    private void follow(MouseEvent event) {
        DragPayload carried = load;
        if (carried == null) {
            return;
        }
        ghost.setAnchorX(event.getScreenX() + 8);
        ghost.setAnchorY(event.getScreenY() + 12);
        Optional<DropTarget> now = aimAt(new Point2D(event.getScreenX(), event.getScreenY()));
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

    private Optional<DropTarget> aimAt(Point2D screen) {
        return zones.stream().map(zone -> zone.aimAt(screen)).toList().stream()
                .flatMap(Optional::stream)
                .findFirst();
    }

    private void release(MouseEvent event) {
        DragPayload carried = load;
        if (carried == null) {
            return;
        }
        // Escape hides the ghost, and so cancels the drag.
        Optional<DropTarget> target =
                aimAt(new Point2D(event.getScreenX(), event.getScreenY())).filter(any -> ghost.isShowing());
        aimAt(new Point2D(-Double.MAX_VALUE, 0));
        ghost.hide();
        ghost.setGraphic(null);
        load = null;
        aim = Optional.empty();
        target.ifPresent(place -> gestures.attempt(() -> gestures.drop(carried, place)));
    }
}
