package dev.listwright.ui.canvas;

import dev.listwright.ui.model.DragAndDrop;
import dev.listwright.ui.model.DragPayload;
import dev.listwright.ui.model.DropTarget;
import dev.listwright.ui.model.Workspace;
import dev.listwright.ui.page.PageView;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;

/** Takes drops on the preview, and shows where each would land. */
final class CanvasDrops implements DragAndDrop.Zone {
    private static final double SCROLL_ZONE = 20;

    private final Workspace workspace;
    private final PageView view;
    private final PageGeometry geometry;
    private final CanvasSelection selection;
    private final Marks marks;
    private final BooleanProperty aiming = new SimpleBooleanProperty();
    private Optional<DropFinder.Drop> shown = Optional.empty();
    private String region = "";

    CanvasDrops(Workspace workspace, PageView view, PageGeometry geometry, CanvasSelection selection) {
        this.workspace = workspace;
        this.view = view;
        this.geometry = geometry;
        this.selection = selection;
        marks = new Marks(geometry);
    }

    Marks marks() {
        return marks;
    }

    /** Whether something is being dragged over the preview. */
    BooleanProperty aiming() {
        return aiming;
    }

    @Override
    public Optional<DropTarget> aimAt(Point2D screen, DragPayload payload) {
        Optional<Point2D> point = geometry.onPage(screen.getX(), screen.getY());
        if (point.isPresent() && !aiming.get()) {
            // Outside Design mode, the page has not reported its scrolling.
            geometry.forget();
        }
        aiming.set(point.isPresent());
        point.ifPresent(this::scrollNearEdge);
        Optional<PageGeometry.Hit> hit = point.flatMap(geometry::hit);
        Optional<DropFinder.Drop> drop =
                hit.flatMap(found -> new DropFinder(point.orElseThrow(), payload).find(found.box()));
        hit.ifPresent(found -> region = found.region().key());
        if (drop.isEmpty() || !drop.equals(shown)) {
            shown = drop;
            marks.clear();
            drop.ifPresent(this::show);
        }
        if (drop.isEmpty()) {
            point.ifPresent(at -> marks.addTag(
                    new Rectangle2D(at.getX(), at.getY(), 0, 0),
                    hit.isPresent()
                            ? "The formatter is hidden in this row"
                            : "No formatter draws here. A right click starts one.",
                    "reading-tag"));
        }
        return drop.map(DropFinder.Drop::target);
    }

    private void scrollNearEdge(Point2D point) {
        double below = view.getHeight() / geometry.zoom() - point.getY();
        if (Math.min(point.getY(), below) < SCROLL_ZONE) {
            view.call("scrollBy", 0, below < SCROLL_ZONE ? 12 : -12);
            geometry.forget();
        }
    }

    private void show(DropFinder.Drop drop) {
        marks.add(drop.container().bounds(), "drop-container");
        Rectangle2D indicator = drop.indicator();
        marks.add(indicator, Rectangles.area(indicator) > 0 ? "drop-box" : "drop-line")
                .setId("drop-indicator");
        String name = drop.container().name(workspace.design().list());
        String where = switch (drop.target().placement().side()) {
            case LEFT, RIGHT -> "In a row with " + name;
            case ABOVE, BELOW -> "In a stack with " + name;
            case BEFORE, AFTER, FIRST, INSIDE, NEAR -> "In " + name;
        };
        marks.addTag(drop.container().bounds(), where, "drop-tag");
    }

    @Override
    public void dropping() {
        selection.focusOn(region);
        workspace.designingProperty().set(true);
        view.web().requestFocus();
    }
}
