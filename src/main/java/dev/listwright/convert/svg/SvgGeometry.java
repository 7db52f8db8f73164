package dev.listwright.convert.svg;

import dev.listwright.convert.css.ComputedStyle;
import dev.listwright.convert.css.CssTerm;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.PrimitiveIterator;
import java.util.function.ToDoubleFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;

/** Reads SVG's shapes, coordinates and transforms, within a view box that percentages refer to. */
record SvgGeometry(Rectangle2D viewBox) {
    private static final Pattern STEP = Pattern.compile("(\\w+)\\s*\\(([^)]*)\\)");

    static double[] numbers(String text) {
        return PathData.NUMBER
                .matcher(text)
                .results()
                .mapToDouble(number -> Double.parseDouble(number.group()))
                .toArray();
    }

    static Optional<Rectangle2D> viewBoxOf(Element element) {
        double[] box = numbers(element.attributes().getIgnoreCase("viewBox"));
        return box.length == 4 && box[2] > 0 && box[3] > 0
                ? Optional.of(new Rectangle2D.Double(box[0], box[1], box[2], box[3]))
                : Optional.empty();
    }

    /** What fits a view box into the middle of an area. */
    static AffineTransform fit(Rectangle2D box, double width, double height) {
        double scale = Math.min(width / box.getWidth(), height / box.getHeight());
        return new AffineTransform(
                scale, 0, 0, scale, width / 2 - box.getCenterX() * scale, height / 2 - box.getCenterY() * scale);
    }

    double length(Element element, String name) {
        String written = element.attr(name);
        double whole = name.contains("y") || name.equals("height") ? viewBox.getHeight() : viewBox.getWidth();
        return Arrays.stream(numbers(written)).findFirst().orElse(0) * (written.endsWith("%") ? whole / 100 : 1);
    }

    /** The path data of a shape; nothing for any other element. */
    Optional<String> outline(Element shape) {
        ToDoubleFunction<String> at = name -> length(shape, name);
        return Optional.ofNullable(
                switch (shape.normalName()) {
                    case "path" -> shape.attr("d").strip().replaceAll("\\s+", " ");
                    case "line" ->
                        fill(
                                "M# #L# #",
                                Stream.of("x1", "y1", "x2", "y2")
                                        .mapToDouble(at)
                                        .toArray());
                    case "polyline", "polygon" ->
                        "M" + shape.attr("points").strip().replaceAll("\\s+", " ")
                                + (shape.nameIs("polygon") ? "Z" : "");
                    case "circle" ->
                        ellipse(length(shape, "cx"), length(shape, "cy"), length(shape, "r"), length(shape, "r"));
                    case "ellipse" ->
                        ellipse(length(shape, "cx"), length(shape, "cy"), length(shape, "rx"), length(shape, "ry"));
                    case "rect" ->
                        rectangle(
                                shape,
                                length(shape, "x"),
                                length(shape, "y"),
                                length(shape, "width"),
                                length(shape, "height"));
                    default -> null;
                });
    }

    /** From three o'clock, clockwise, which is where dashes start. */
    private static String ellipse(double x, double y, double rx, double ry) {
        return fill("M# #a# # 0 1 1 # 0a# # 0 1 1 # 0Z", x + rx, y, rx, ry, -2 * rx, rx, ry, 2 * rx);
    }

    private String rectangle(Element shape, double x, double y, double width, double height) {
        double rx = Math.min(width / 2, length(shape, shape.hasAttr("rx") ? "rx" : "ry"));
        double ry = Math.min(height / 2, length(shape, shape.hasAttr("ry") ? "ry" : "rx"));
        if (rx <= 0 || ry <= 0) {
            return fill("M# #h#v#h#Z", x, y, width, height, -width);
        }
        String corner = fill("a# # 0 0 1 ", rx, ry) + "# #";
        return fill(
                "M# #h#" + corner + "v#" + corner + "h#" + corner + "v#" + corner + "Z",
                x + rx,
                y,
                width - 2 * rx,
                rx,
                ry,
                height - 2 * ry,
                -rx,
                ry,
                2 * rx - width,
                -rx,
                -ry,
                2 * ry - height,
                rx,
                -ry);
    }

    private static String fill(String template, double... values) {
        PrimitiveIterator.OfDouble each = Arrays.stream(values).iterator();
        return Pattern.compile("#").matcher(template).replaceAll(slot -> CssTerm.Amount.print(each.nextDouble()));
    }

    /** The transform from the element's style, about its transform-origin, or else from its attribute. */
    AffineTransform transformOf(Element element, ComputedStyle style) {
        if (!style.has("transform")) {
            return transform(element.attr("transform"));
        }
        double[] origin = style.get("transform-origin").matches("(center|50%)( center| 50%)?")
                ? new double[] {viewBox.getCenterX(), viewBox.getCenterY()}
                : Arrays.copyOf(numbers(style.get("transform-origin")), 2);
        AffineTransform about = AffineTransform.getTranslateInstance(origin[0], origin[1]);
        about.concatenate(transform(style.get("transform")));
        about.translate(-origin[0], -origin[1]);
        return about;
    }

    private static AffineTransform transform(String list) {
        AffineTransform total = new AffineTransform();
        for (MatchResult step : STEP.matcher(list).results().toList()) {
            double[] given = numbers(step.group(2));
            double[] values = Arrays.copyOf(given, 6);
            switch (step.group(1).toLowerCase(Locale.ROOT)) {
                case "matrix" -> total.concatenate(new AffineTransform(values));
                case "translate", "translatex" -> total.translate(values[0], values[1]);
                case "translatey" -> total.translate(0, values[0]);
                case "scale" -> total.scale(values[0], values[given.length > 1 ? 1 : 0]);
                case "rotate" -> total.rotate(Math.toRadians(values[0]), values[1], values[2]);
                case "skewx" -> total.shear(Math.tan(Math.toRadians(values[0])), 0);
                case "skewy" -> total.shear(0, Math.tan(Math.toRadians(values[0])));
                default -> {}
            }
        }
        return total;
    }
}
