package dev.listwright.ui.canvas;

import dev.listwright.ui.kit.Controls;
import java.util.List;
import javafx.geometry.Rectangle2D;
import javafx.scene.control.Label;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Rectangle;

/** A layer of outlines, tints and labels over the preview, which the pointer passes through. */
final class Marks extends Pane {
    private static final double TAG_HEIGHT = 18;

    private final PageGeometry geometry;

    Marks(PageGeometry geometry) {
        this.geometry = geometry;
        setMouseTransparent(true);
        setManaged(false);
    }

    void clear() {
        getChildren().clear();
    }

    Rectangle add(Rectangle2D onPage, String styleClass) {
        Rectangle2D box = geometry.onCanvas(onPage);
        // Whole pixels keep the lines sharp.
        double left = snapPositionX(box.getMinX());
        double top = snapPositionY(box.getMinY());
        Rectangle mark =
                new Rectangle(left, top, snapPositionX(box.getMaxX()) - left, snapPositionY(box.getMaxY()) - top);
        getChildren().add(Controls.styled(mark, styleClass));
        return mark;
    }

    /** Tints an element's margin, padding and gaps. */
    void addSpacing(ElementBox box) {
        tint(Rectangles.frame(box.marginBounds(), box.bounds()), "margin-mark");
        tint(Rectangles.frame(box.paddingBounds(), box.contentBounds()), "padding-mark");
        tint(box.gaps(), "gap-mark");
    }

    private void tint(List<Rectangle2D> strips, String styleClass) {
        strips.stream().filter(strip -> Rectangles.area(strip) > 0).forEach(strip -> add(strip, styleClass));
    }

    /** A label on top of a box, or under it where there is no room. */
    void addTag(Rectangle2D onPage, String text, String styleClass) {
        Rectangle2D box = geometry.onCanvas(onPage);
        Label tag = Controls.label(text, "canvas-tag", styleClass);
        getChildren().add(tag);
        tag.applyCss();
        double rightmost = geometry.canvasWidth() - tag.prefWidth(-1);
        tag.relocate(
                snapPositionX(Math.max(0, Math.min(box.getMinX(), rightmost))),
                snapPositionY(box.getMinY() < TAG_HEIGHT ? box.getMaxY() + 1 : box.getMinY() - TAG_HEIGHT));
    }
}
