package dev.listwright.ui.canvas;

import java.util.List;
import java.util.stream.Stream;
import javafx.geometry.Insets;
import javafx.geometry.Rectangle2D;

/** What {@link Rectangle2D} lacks. */
final class Rectangles {
    private Rectangles() {}

    /** From its left, top, width and height, with spaces between. */
    static Rectangle2D parse(String sides) {
        double[] numbers =
                Stream.of(sides.split(" ")).mapToDouble(Double::parseDouble).toArray();
        return new Rectangle2D(numbers[0], numbers[1], Math.max(0, numbers[2]), Math.max(0, numbers[3]));
    }

    private static Rectangle2D between(double left, double top, double right, double bottom) {
        return new Rectangle2D(left, top, Math.max(0, right - left), Math.max(0, bottom - top));
    }

    /** @param sign 1 to shrink it, and -1 to grow it */
    static Rectangle2D inset(Rectangle2D box, Insets by, int sign) {
        return between(
                box.getMinX() + sign * by.getLeft(),
                box.getMinY() + sign * by.getTop(),
                box.getMaxX() - sign * by.getRight(),
                box.getMaxY() - sign * by.getBottom());
    }

    static Rectangle2D overlap(Rectangle2D one, Rectangle2D other) {
        return between(
                Math.max(one.getMinX(), other.getMinX()),
                Math.max(one.getMinY(), other.getMinY()),
                Math.min(one.getMaxX(), other.getMaxX()),
                Math.min(one.getMaxY(), other.getMaxY()));
    }

    static Rectangle2D scaled(Rectangle2D box, double factor) {
        return new Rectangle2D(
                box.getMinX() * factor, box.getMinY() * factor, box.getWidth() * factor, box.getHeight() * factor);
    }

    static double area(Rectangle2D box) {
        return box.getWidth() * box.getHeight();
    }

    /** The four strips of the outer box that lie around the inner one. */
    static List<Rectangle2D> frame(Rectangle2D outer, Rectangle2D inner) {
        return List.of(
                between(outer.getMinX(), outer.getMinY(), outer.getMaxX(), inner.getMinY()),
                between(inner.getMaxX(), inner.getMinY(), outer.getMaxX(), inner.getMaxY()),
                between(outer.getMinX(), inner.getMaxY(), outer.getMaxX(), outer.getMaxY()),
                between(outer.getMinX(), inner.getMinY(), inner.getMinX(), inner.getMaxY()));
    }
}
