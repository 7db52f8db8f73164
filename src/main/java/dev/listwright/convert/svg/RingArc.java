package dev.listwright.convert.svg;

import dev.listwright.convert.css.ComputedStyle;
import dev.listwright.convert.css.CssTerm;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.util.Optional;

/**
 * The filled part of a ring or a pie, which a number can drive.
 *
 * @param start in radians, clockwise from the top
 * @param percent how much of the turn it covers in the mockup
 */
public record RingArc(double x, double y, double inner, double outer, double start, double percent) {

    /** For a circle whose stroke is one dash, as progress rings are drawn. */
    static Optional<RingArc> ofDashed(Path2D shape, ComputedStyle style, double pathLength, AffineTransform transform) {
        double[] dashes = SvgGeometry.numbers(style.get("stroke-dasharray"));
        Path2D flat = new Path2D.Double();
        flat.append(shape.getPathIterator(transform, 0.01), false);
        Rectangle2D bounds = flat.getBounds2D();
        double radius = bounds.getWidth() / 2;
        if (dashes.length == 0
                || dashes.length > 2
                || radius == 0
                || transform.getDeterminant() <= 0
                || !isCircle(flat, bounds)) {
            return Optional.empty();
        }
        double scale = Math.sqrt(transform.getDeterminant());
        double whole = pathLength > 0 ? pathLength : 2 * Math.PI * radius / scale;
        double offset = style.pixels("stroke-dashoffset").orElse(0);
        if (offset < 0 || offset > dashes[0] || dashes[0] - offset + dashes[dashes.length - 1] < whole * 0.98) {
            return Optional.empty();
        }
        double[] first = new double[6];
        flat.getPathIterator(null).currentSegment(first);
        double half = style.pixels("stroke-width").orElse(1) * scale / 2;
        return Optional.of(new RingArc(
                bounds.getCenterX(),
                bounds.getCenterY(),
                Math.max(0, radius - half),
                radius + half,
                Math.atan2(first[0] - bounds.getCenterX(), bounds.getCenterY() - first[1]),
                Math.min(100, (dashes[0] - offset) / whole * 100)));
    }

    private static boolean isCircle(Path2D flat, Rectangle2D bounds) {
        double[] point = new double[6];
        for (PathIterator path = flat.getPathIterator(null); !path.isDone(); path.next()) {
            path.currentSegment(point);
            if (Math.abs(Math.hypot(point[0] - bounds.getCenterX(), point[1] - bounds.getCenterY())
                                    * 2
                                    / bounds.getWidth()
                            - 1)
                    > 0.02) {
                return false;
            }
        }
        return true;
    }

    /** A formula for the outline, given one for the share of the turn, from 0 to 1. It has two halves, as one arc cannot close. */
    public String formula(String share) {
        String from = Math.abs(start) < 0.001 ? "" : (start < 0 ? " - " : " + ") + print(Math.abs(start));
        String middle = share + " * 3.1416" + from;
        String end = share + " * 6.2832" + from;
        String outside =
                "='M" + fixedPoint(outer) + arc(outer, 1) + point(outer, middle) + arc(outer, 1) + point(outer, end);
        return inner == 0
                ? outside + "L" + print(x) + " " + print(y) + "Z'"
                : outside + "L" + point(inner, end) + arc(inner, 0) + point(inner, middle) + arc(inner, 0)
                        + fixedPoint(inner) + "Z'";
    }

    private String fixedPoint(double radius) {
        return print(x + radius * Math.sin(start)) + " " + print(y - radius * Math.cos(start));
    }

    /** It stands within a quoted text. */
    private String point(double radius, String angle) {
        return "' + (" + print(x) + " + " + print(radius) + " * sin(" + angle + ")) + ' ' + (" + print(y) + " - "
                + print(radius) + " * cos(" + angle + ")) + '";
    }

    private static String arc(double radius, int sweep) {
        return "A" + print(radius) + " " + print(radius) + " 0 0 " + sweep + " ";
    }

    private static String print(double value) {
        return CssTerm.Amount.print(value);
    }
}
