package dev.listwright.convert.svg;

import dev.listwright.convert.source.ConversionLimit;
import java.awt.Shape;
import java.awt.geom.Area;
import java.awt.geom.PathIterator;

/** Makes the areas that clips and even-odd fills are worked out with. */
final class SvgAreas {
    private static final int MAX_CROSSINGS = 500_000;

    private SvgAreas() {}

    /** The work grows with the number of segments times the number that lie at any one height, and cannot be interrupted. */
    static Area of(Shape shape) {
        double[] points = new double[6];
        double travel = 0;
        double last = 0;
        int segments = 0;
        for (PathIterator path = shape.getPathIterator(null); !path.isDone(); path.next()) {
            int type = path.currentSegment(points);
            double y = points[type == PathIterator.SEG_CLOSE ? 1 : Math.max(1, type) * 2 - 1];
            travel += type == PathIterator.SEG_MOVETO ? 0 : Math.abs(y - last);
            last = y;
            segments++;
        }
        new ConversionLimit(MAX_CROSSINGS, "500,000 possible crossings in a clipped or even-odd outline")
                .spend((long) (segments * travel / shape.getBounds2D().getHeight()));
        return new Area(shape);
    }
}
