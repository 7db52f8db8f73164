package dev.listwright.convert.svg;

import dev.listwright.convert.css.ComputedStyle;
import java.awt.BasicStroke;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.stream.Stream;

/** Turns a stroke into a shape to fill, since a formatter can set neither its width, its ends nor its dashes. */
final class StrokeOutlines {
    /** Outlines are worked out this much larger, as their precision is that of a screen. */
    private static final double ZOOM = 32;

    private static final double MAX_DASHES = 2_000;

    private StrokeOutlines() {}

    /** Whether SharePoint's own stroke, one unit wide with plain ends, is the same. */
    static boolean isPlain(ComputedStyle style) {
        return style.pixels("stroke-width").orElse(1) == 1
                && Stream.of("stroke-linecap", "stroke-linejoin", "stroke-dasharray", "stroke-opacity")
                        .noneMatch(style::has);
    }

    /** @param pathLength what the author says the length is, which dashes are measured against; 0 if nothing */
    static Shape outline(Shape shape, ComputedStyle style, double pathLength) {
        double length = lengthOf(shape);
        double unit = ZOOM * (pathLength > 0 ? length / pathLength : 1);
        double[] given = SvgGeometry.numbers(style.get("stroke-dasharray"));
        float[] dashes = new float[given.length * 2];
        double period = 0;
        for (int index = 0; index < dashes.length; index++) {
            dashes[index] = (float) Math.abs(given[index % given.length] * unit);
            period += dashes[index];
        }
        boolean dashed = period > 0 && period * MAX_DASHES > length * ZOOM;
        double phase = dashed ? (style.pixels("stroke-dashoffset").orElse(0) * unit % period + period) % period : 0;
        BasicStroke pen = new BasicStroke(
                (float) (Math.abs(style.pixels("stroke-width").orElse(1)) * ZOOM),
                Math.max(0, List.of("butt", "round", "square").indexOf(style.get("stroke-linecap"))),
                Math.max(0, List.of("miter", "round", "bevel").indexOf(style.get("stroke-linejoin"))),
                (float) Math.max(1, style.pixels("stroke-miterlimit").orElse(4)),
                dashed ? dashes : null,
                (float) phase);
        return AffineTransform.getScaleInstance(1 / ZOOM, 1 / ZOOM)
                .createTransformedShape(pen.createStrokedShape(
                        AffineTransform.getScaleInstance(ZOOM, ZOOM).createTransformedShape(shape)));
    }

    private static double lengthOf(Shape shape) {
        double length = 0;
        double[] point = new double[6];
        Point2D start = new Point2D.Double();
        Point2D last = start;
        for (PathIterator lines = shape.getPathIterator(null, 0.01); !lines.isDone(); lines.next()) {
            int type = lines.currentSegment(point);
            Point2D next = type == PathIterator.SEG_CLOSE ? start : new Point2D.Double(point[0], point[1]);
            start = type == PathIterator.SEG_MOVETO ? next : start;
            length += type == PathIterator.SEG_MOVETO ? 0 : next.distance(last);
            last = next;
        }
        return length;
    }
}
