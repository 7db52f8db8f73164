package dev.listwright.ui.canvas;

import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;

/** A direction of layout, so that rows and stacks share their arithmetic. */
enum Axis {
    HORIZONTAL,
    VERTICAL;

    Axis across() {
        return this == HORIZONTAL ? VERTICAL : HORIZONTAL;
    }

    double of(Point2D point) {
        return this == HORIZONTAL ? point.getX() : point.getY();
    }

    double start(Rectangle2D box) {
        return this == HORIZONTAL ? box.getMinX() : box.getMinY();
    }

    double size(Rectangle2D box) {
        return this == HORIZONTAL ? box.getWidth() : box.getHeight();
    }

    double end(Rectangle2D box) {
        return start(box) + size(box);
    }

    double middle(Rectangle2D box) {
        return start(box) + size(box) / 2;
    }

    /** How far a point is outside a box in this direction; inside, it is negative. */
    double outside(Point2D point, Rectangle2D box) {
        return Math.max(start(box) - of(point), of(point) - end(box));
    }

    /** A stretch of this direction that crosses the whole of a box. */
    Rectangle2D strip(double start, double size, Rectangle2D crossed) {
        return this == HORIZONTAL
                ? new Rectangle2D(start, crossed.getMinY(), size, crossed.getHeight())
                : new Rectangle2D(crossed.getMinX(), start, crossed.getWidth(), size);
    }
}
