package dev.listwright.convert.box;

import static java.util.stream.Collectors.joining;

import dev.listwright.convert.css.ComputedStyle;
import dev.listwright.convert.css.CssTerm;
import dev.listwright.convert.source.ConversionNotes;
import dev.listwright.look.Icons;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Does what can be done for an element that is turned, since SharePoint turns nothing. */
final class Rotations {
    private static final List<String> DIRECTIONS = List.of("Up", "Right", "Down", "Left");

    private Rotations() {}

    static void lower(Box box, ConversionNotes notes) {
        ComputedStyle style = box.style();
        double degrees = Stream.concat(
                        style.terms("rotate").stream(),
                        style.terms("transform").stream()
                                .flatMap(step -> step instanceof CssTerm.Call call
                                                && call.name().matches("rotatez?")
                                        ? call.arguments().stream()
                                        : Stream.empty()))
                .mapToDouble(term ->
                        term instanceof CssTerm.Amount angle && angle.unit().equals("deg") ? angle.value() : 0)
                .sum();
        if (degrees % 360 == 0) {
            return;
        }
        if (box.isIcon() ? turnIcon(box, degrees) : drawTurned(box, degrees, notes)) {
            style.reset("rotate").removeCalls("transform", "rotate");
            style.removeCalls("transform", "rotatez");
        } else if (box.isAbsolute() && !box.allText().isBlank() && Math.abs(degrees) >= 30 && Math.abs(degrees) < 70) {
            straightenRibbon(style);
        }
    }

    /** A chevron or an arrow has a twin for each direction. */
    private static boolean turnIcon(Box box, double degrees) {
        String name = box.attributes().getOrDefault("iconName", "");
        return degrees % 90 == 0
                && IntStream.range(0, 4)
                        .filter(index -> name.contains(DIRECTIONS.get(index)))
                        .mapToObj(index -> name.replace(
                                DIRECTIONS.get(index), DIRECTIONS.get(Math.floorMod(index + (int) (degrees / 90), 4))))
                        .filter(turned -> Icons.named(turned).isPresent())
                        .findFirst()
                        .map(turned -> box.attributes().put("iconName", turned))
                        .isPresent();
    }

    /** An empty box with a fill or some borders is how CSS draws a diamond, a tick or an arrowhead. */
    private static boolean drawTurned(Box box, double degrees, ConversionNotes notes) {
        ComputedStyle style = box.style();
        double width = outerSize(style, "width", "left", "right");
        double height = outerSize(style, "height", "top", "bottom");
        boolean isRound = ComputedStyle.CORNERS.stream()
                .anyMatch(corner ->
                        style.length("border-" + corner + "-radius", width).orElse(0) > width / 4);
        if (!box.allText().isBlank()
                || !box.children().stream().allMatch(Box::isText)
                || box.isReplaced()
                || !box.isPainted()
                || style.has("background-image")
                || style.has("transform-origin")
                || isRound
                || !(width > 0 && height > 0)) {
            return false;
        }
        double[] border = ComputedStyle.SIDES.stream()
                .mapToDouble(side -> style.hasBorder(side)
                        ? style.pixels("border-" + side + "-width").orElse(3)
                        : 0)
                .toArray();
        // The corners clockwise from the top left, outside the borders and inside them, around the centre.
        double x = width / 2;
        double y = height / 2;
        double[][] outer = {{-x, -y}, {x, -y}, {x, y}, {-x, y}};
        double[][] inner = {
            {border[3] - x, border[0] - y},
            {x - border[1], border[0] - y},
            {x - border[1], y - border[2]},
            {border[3] - x, y - border[2]}
        };
        double reach = Math.ceil(Math.hypot(x, y));
        Box drawing = new Box("svg", style.inherit(), box.origin());
        drawing.style()
                .set("display", "block")
                .set("position", "absolute")
                .setPixels("left", x - reach)
                .setPixels("top", y - reach)
                .setPixels("width", 2 * reach)
                .setPixels("height", 2 * reach)
                .set("max-width", "none");
        drawing.attributes()
                .put("viewBox", "0 0 " + CssTerm.Amount.print(2 * reach) + " " + CssTerm.Amount.print(2 * reach));
        if (style.has("background-color")) {
            drawing.addPath(outline(degrees, reach, outer), style.get("background-color"));
        }
        for (int side = 0; side < 4; side++) {
            int next = (side + 1) % 4;
            String colour = style.get("border-" + ComputedStyle.SIDES.get(side) + "-color");
            if (border[side] > 0 && !colour.equals("transparent")) {
                drawing.addPath(outline(degrees, reach, outer[side], outer[next], inner[next], inner[side]), colour);
            }
        }
        box.changed(notes, "transform", "SharePoint turns nothing, so the turned box became a drawing.");
        style.reset("background-color|box-shadow|border-.*|padding-.*|overflow-.*")
                .setPixels("width", width)
                .setPixels("height", height)
                .set("position", style.has("position") ? style.get("position") : "relative");
        box.replaceChildren(List.of(drawing));
        return true;
    }

    /** Not a number where it depends on the room there is. */
    private static double outerSize(ComputedStyle style, String name, String start, String end) {
        boolean shrinks = style.get("display").equals("inline-block") || style.is("position", "absolute");
        double content = style.has(name) || !shrinks
                ? SizeEstimate.contentSize(style, name, Double.NaN).orElse(Double.NaN)
                : 0;
        return content + style.inset(start, end);
    }

    private static String outline(double degrees, double centre, double[]... points) {
        double sin = Math.sin(Math.toRadians(degrees));
        double cos = Math.cos(Math.toRadians(degrees));
        return Stream.of(points)
                .map(point -> CssTerm.Amount.print(centre + point[0] * cos - point[1] * sin) + " "
                        + CssTerm.Amount.print(centre + point[0] * sin + point[1] * cos))
                .collect(joining("L", "M", "Z"));
    }

    /** Unturned, the ends of a ribbon across a corner would be cut off with its words. */
    private static void straightenRibbon(ComputedStyle style) {
        ComputedStyle.SIDES.stream()
                .filter(side -> style.pixels(side).orElse(0) < 0)
                .forEach(side -> style.set(side, "0"));
        Stream.of("padding-left", "padding-right").forEach(side -> style.set(side, "8px"));
        style.reset("width");
    }
}
