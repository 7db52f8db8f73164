package dev.listwright.convert.box;

import dev.listwright.convert.css.ComputedStyle;
import dev.listwright.convert.css.CssTerm;
import dev.listwright.convert.css.Lengths;
import dev.listwright.convert.source.ConversionNotes;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Replaces {@code clip-path}: a circle with round corners, and a filled polygon with a drawing behind the content. */
final class ClipPaths {
    private ClipPaths() {}

    static void lower(Box box, double contentWidth, ConversionNotes notes) {
        ComputedStyle style = box.style();
        if (!(style.terms("clip-path").get(0) instanceof CssTerm.Call shape)) {
            return;
        }
        if (shape.text().matches("(circle|ellipse)\\((50%( 50%)?)?( ?at (center|50% 50%))?\\)")) {
            ComputedStyle.CORNERS.forEach(corner -> style.set("border-" + corner + "-radius", "50%"));
            style.set("overflow-x", "hidden").set("overflow-y", "hidden").reset("clip-path");
        } else if (shape.name().equals("polygon") && style.has("background-color") && isOnlyFilled(box)) {
            double width = contentWidth + style.inset("left", "right");
            double height =
                    SizeEstimate.height(box, width + style.margin("left", "right")) - style.margin("top", "bottom");
            outline(shape, width, height).filter(any -> height > 0).ifPresent(outline -> {
                box.changed(
                        notes, "clip-path", "SharePoint has no clip-path, so the shape is drawn behind the content.");
                draw(box, outline, width, height);
            });
        }
    }

    /** A picture or a layer within would not be cut to the shape. */
    private static boolean isOnlyFilled(Box box) {
        return !box.isReplaced()
                && !box.display().matches("table.*")
                && box.children().stream()
                        .noneMatch(child -> child.isAbsolute() && !child.isText() && child.fillsParent());
    }

    private static Optional<String> outline(CssTerm.Call polygon, double width, double height) {
        List<String> points = new ArrayList<>();
        for (List<CssTerm> point : CssTerm.split(polygon.arguments(), ",")) {
            if (point.size() == 2) {
                Optional<Lengths.Sum> x = Lengths.sum(point.get(0), width);
                Optional<Lengths.Sum> y = Lengths.sum(point.get(1), height);
                if (x.isEmpty() || y.isEmpty()) {
                    return Optional.empty();
                }
                points.add(CssTerm.Amount.print(x.get().of(width)) + " "
                        + CssTerm.Amount.print(y.get().of(height)));
            }
        }
        return points.size() < 3 ? Optional.empty() : Optional.of("M" + String.join("L", points) + "Z");
    }

    /** The size is an estimate, so the drawing stretches to the true one. */
    private static void draw(Box box, String outline, double width, double height) {
        ComputedStyle style = box.style();
        Box drawing = Backgrounds.addLayer(box, "svg", 0);
        drawing.attributes().put("viewBox", "0 0 " + CssTerm.Amount.print(width) + " " + CssTerm.Amount.print(height));
        drawing.attributes().put("preserveAspectRatio", "none");
        drawing.addPath(outline, style.get("background-color"));
        // The shape had cut these off.
        style.reset("clip-path|background-color|box-shadow");
    }
}
