package dev.listwright.convert.svg;

import static java.util.stream.Collectors.joining;

import dev.listwright.convert.css.CssTerm;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Arc2D;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.util.Arrays;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads and writes the {@code d} of a path. As in a browser, reading stops at the first mistake. */
final class PathData {
    static final Pattern NUMBER = Pattern.compile("[+-]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][+-]?\\d{1,2})?");
    private static final Pattern COMMAND = Pattern.compile("(?i)[mlhvcsqtaz]");
    private static final Pattern FLAG = Pattern.compile("[01]");

    private final String text;
    private final Path2D path = new Path2D.Double();
    private int position;
    private Point2D current = new Point2D.Double();
    private Point2D control = current;
    private char previous = ' ';

    private PathData(String text) {
        this.text = text;
    }

    static Path2D parse(String text) {
        PathData data = new PathData(text);
        char command = ' ';
        try {
            while (data.skipSpace()) {
                command = data.next(COMMAND)
                        .map(letter -> letter.charAt(0))
                        .orElse(
                                command == 'M'
                                        ? 'L'
                                        : command == 'm' ? 'l' : command == 'z' || command == 'Z' ? ' ' : command);
                data.draw(command);
            }
        } catch (NoSuchElementException mistake) {
            return data.path;
        }
        return data.path;
    }

    private void draw(char command) {
        char kind = Character.toLowerCase(command);
        Point2D base = kind == command ? current : new Point2D.Double();
        switch (previous == ' ' && kind != 'm' ? ' ' : kind) {
            case 'm' -> {
                Point2D to = point(base);
                path.moveTo(to.getX(), to.getY());
            }
            case 'l' -> lineTo(point(base));
            case 'h' -> path.lineTo(base.getX() + number(), current.getY());
            case 'v' -> path.lineTo(current.getX(), base.getY() + number());
            case 'c', 's' -> {
                Point2D first = kind == 'c' ? point(base) : reflected("cs");
                control = point(base);
                Point2D to = point(base);
                path.curveTo(first.getX(), first.getY(), control.getX(), control.getY(), to.getX(), to.getY());
            }
            case 'q', 't' -> {
                control = kind == 'q' ? point(base) : reflected("qt");
                Point2D to = point(base);
                path.quadTo(control.getX(), control.getY(), to.getX(), to.getY());
            }
            case 'a' ->
                arc(Math.abs(number()), Math.abs(number()), Math.toRadians(number()), flag(), flag(), point(base));
            case 'z' -> path.closePath();
            default -> throw new NoSuchElementException();
        }
        previous = kind;
        current = path.getCurrentPoint();
    }

    private void lineTo(Point2D to) {
        path.lineTo(to.getX(), to.getY());
    }

    private Point2D reflected(String after) {
        return after.indexOf(previous) < 0
                ? current
                : new Point2D.Double(2 * current.getX() - control.getX(), 2 * current.getY() - control.getY());
    }

    /** Works on the unit circle that the ellipse is a stretched and turned copy of. */
    private void arc(double rx, double ry, double turn, boolean large, boolean clockwise, Point2D to) {
        if (rx == 0 || ry == 0 || to.equals(current)) {
            lineTo(to);
            return;
        }
        Point2D chord = AffineTransform.getRotateInstance(-turn)
                .transform(new Point2D.Double(current.getX() - to.getX(), current.getY() - to.getY()), null);
        double growth = Math.max(1, Math.hypot(chord.getX() / rx, chord.getY() / ry) / 2);
        double x = chord.getX() / rx / growth / 2;
        double y = chord.getY() / ry / growth / 2;
        double offset = Math.sqrt(Math.max(0, 1 / (x * x + y * y) - 1)) * (large == clockwise ? -1 : 1);
        double start = Math.atan2(y + offset * x, x - offset * y);
        double sweep = Math.atan2(-y + offset * x, -x - offset * y) - start;
        sweep += clockwise && sweep < 0 ? 2 * Math.PI : !clockwise && sweep > 0 ? -2 * Math.PI : 0;
        AffineTransform placing = AffineTransform.getTranslateInstance(
                (current.getX() + to.getX()) / 2, (current.getY() + to.getY()) / 2);
        placing.rotate(turn);
        placing.scale(rx * growth, ry * growth);
        placing.translate(offset * y, -offset * x);
        path.append(
                new Arc2D.Double(-1, -1, 2, 2, -Math.toDegrees(start), -Math.toDegrees(sweep), Arc2D.OPEN)
                        .getPathIterator(placing),
                true);
    }

    private Point2D point(Point2D base) {
        return new Point2D.Double(base.getX() + number(), base.getY() + number());
    }

    private double number() {
        return Double.parseDouble(next(NUMBER).orElseThrow());
    }

    private boolean flag() {
        return next(FLAG).orElseThrow().equals("1");
    }

    private Optional<String> next(Pattern pattern) {
        Matcher match = pattern.matcher(text);
        if (!skipSpace() || !match.region(position, text.length()).lookingAt()) {
            return Optional.empty();
        }
        position = match.end();
        return Optional.of(match.group());
    }

    /** Whether anything is left. */
    private boolean skipSpace() {
        while (position < text.length()
                && (text.charAt(position) == ',' || Character.isWhitespace(text.charAt(position)))) {
            position++;
        }
        return position < text.length();
    }

    static String print(Shape shape) {
        StringBuilder out = new StringBuilder();
        double[] points = new double[6];
        for (PathIterator segments = shape.getPathIterator(null); !segments.isDone(); segments.next()) {
            int type = segments.currentSegment(points);
            int count = type == PathIterator.SEG_CLOSE ? 0 : Math.max(1, type) * 2;
            out.append("MLQCZ".charAt(type))
                    .append(Arrays.stream(points, 0, count)
                            .mapToObj(CssTerm.Amount::print)
                            .collect(joining(" ")));
        }
        return out.toString();
    }
}
