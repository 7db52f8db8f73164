package dev.listwright.ui.canvas;

import dev.listwright.formatter.Slot;
import dev.listwright.ui.kit.NodeVisibility;
import dev.listwright.ui.model.Workspace;
import dev.listwright.ui.page.PageView;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;

/** Asks the page where its elements are. Answers are kept until it is laid out again. */
final class PageGeometry {
    private final Workspace workspace;
    private final PageView view;
    private final Map<String, Optional<RegionBoxes>> measured = new HashMap<>();

    /** @param boxes those at the point that can be seen, the topmost first; never none */
    record Hit(RegionBoxes region, List<ElementBox> boxes) {
        ElementBox box() {
            return boxes.get(0);
        }
    }

    PageGeometry(Workspace workspace, PageView view) {
        this.workspace = workspace;
        this.view = view;
        view.onLayout(this::forget);
        workspace.activeSlotProperty().subscribe(slot -> forget());
    }

    void forget() {
        measured.clear();
    }

    double zoom() {
        return view.web().getZoom();
    }

    double canvasWidth() {
        return view.getWidth();
    }

    /** The place on the page of a point of the screen, if the preview is there. */
    Optional<Point2D> onPage(double screenX, double screenY) {
        return Optional.ofNullable(view.web().screenToLocal(screenX, screenY))
                .filter(local ->
                        NodeVisibility.of(view).getValue() && view.web().contains(local))
                .map(local -> local.multiply(1 / zoom()));
    }

    Rectangle2D onCanvas(Rectangle2D onPage) {
        return Rectangles.scaled(onPage, zoom());
    }

    /** Whether the page shows a formatter as its text now is, so that the numbers of its elements can be trusted. */
    boolean isCurrent(Slot slot) {
        return view.shown()
                .flatMap(page -> page.sheet().formatters().in(slot))
                .filter(shown ->
                        shown.text().equals(workspace.design().formatters().get(slot)))
                .isPresent();
    }

    Optional<RegionBoxes> region(String key) {
        return measured.computeIfAbsent(
                key,
                any -> view.shown()
                        .map(page -> page.regions().get(key))
                        .flatMap(drawn -> RegionBoxes.measure(key, view, drawn, workspace.activeSlot())));
    }

    List<String> regionsInSight() {
        return view.call("regionsInSight").lines().toList();
    }

    /** Whether one of the page's own controls is at a point, such as the mark that selects a row. */
    boolean hasControlAt(Point2D point) {
        return Boolean.parseBoolean(view.call("hasControlAt", point.getX(), point.getY()));
    }

    /** What is at a point. Beside a region's elements, that is its surface. */
    Optional<Hit> hit(Point2D point) {
        List<String> found =
                view.call("anchorsAt", point.getX(), point.getY()).lines().toList();
        return found.stream()
                .findFirst()
                .flatMap(this::region)
                .map(region -> new Hit(
                        region,
                        Stream.concat(
                                        found.stream()
                                                .skip(1)
                                                .flatMap(anchor -> region.at(anchor).stream())
                                                .filter(box -> !box.isInvisibleCover()),
                                        Stream.of(region.boxes().get(0)))
                                .map(box -> box.isSurface()
                                                && region.surface().ancestry().anyMatch(box::equals)
                                        ? region.surface()
                                        : box)
                                .distinct()
                                .toList()))
                .filter(hit -> isCurrent(hit.box().slot()));
    }
}
