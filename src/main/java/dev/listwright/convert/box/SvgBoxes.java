package dev.listwright.convert.box;

import dev.listwright.convert.css.Cascade;
import dev.listwright.convert.css.ComputedStyle;
import dev.listwright.convert.source.ConversionLimit;
import dev.listwright.convert.source.ConversionNotes;
import dev.listwright.convert.svg.SvgFlattener;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jsoup.nodes.Element;

/** Fills the box of an SVG drawing with its paths, and lays its texts over it. */
final class SvgBoxes {
    /** How far a baseline lies below the middle of its line, in em, for the usual fonts. */
    private static final double BASELINE = 0.35;

    private SvgBoxes() {}

    /** Gives the box of an {@code img} the paint of the drawing that it shows, and its size where it has none. */
    static Box sized(Box box, Element svg, Cascade cascade) {
        ComputedStyle own = cascade.styleOf(svg, ComputedStyle.initial());
        boolean hasSize = box.style().has("width") || box.style().has("height");
        own.names().stream()
                .filter(name -> name.matches("(fill|stroke).*") || (!hasSize && name.matches("width|height")))
                .forEach(name -> box.style().copy(name, own));
        if (own.pixels("width").isPresent() && own.pixels("height").isPresent()) {
            box.attributes()
                    .put(
                            "viewBox",
                            "0 0 " + own.get("width").replace("px", " ")
                                    + own.get("height").replace("px", ""));
        }
        return box;
    }

    /** Nothing for a drawing that only defines symbols for others. */
    static Optional<Box> build(
            Element svg, Box box, Cascade cascade, ConversionNotes notes, ConversionLimit characters) {
        SvgFlattener.Flat flat = SvgFlattener.flatten(svg, box.style(), cascade, notes, characters);
        if (flat.figures().isEmpty() && flat.labels().isEmpty()) {
            return Optional.empty();
        }
        for (String name : List.of("viewBox", "preserveAspectRatio")) {
            if (svg.attributes().hasKeyIgnoreCase(name)) {
                box.attributes().put(name, svg.attributes().getIgnoreCase(name));
            }
        }
        for (SvgFlattener.Figure figure : flat.figures()) {
            Box path = new Box("path", figure.style(), figure.origin());
            path.attributes().put("d", figure.data());
            path.setArc(figure.arc());
            box.add(path);
        }
        return Optional.of(flat.labels().isEmpty() ? box : withLabels(box, flat.labels(), notes));
    }

    private static Box withLabels(Box drawing, List<SvgFlattener.Label> labels, ConversionNotes notes) {
        Box frame = drawing.inner(drawing.isInline() ? "inline-block" : "block").add(drawing);
        String placing = "margin-.*|position|top|right|bottom|left|flex-.*|vertical-align";
        drawing.style().names().stream()
                .filter(name -> name.matches(placing))
                .forEach(name -> frame.style().copy(name, drawing.style()));
        drawing.style().reset(placing).set("display", "block");
        frame.style().copy("width", drawing.style()).set("position", frame.isAbsolute() ? "absolute" : "relative");
        for (SvgFlattener.Label label : labels) {
            ComputedStyle style = label.style();
            double drop = style.get("dominant-baseline").matches("middle|central") ? 0 : BASELINE * style.fontSize();
            style.set("position", "absolute")
                    .setPixels("left", label.x())
                    .setPixels("top", label.y() - drop)
                    .set("line-height", "0")
                    .set("white-space", "nowrap")
                    .set(
                            "transform",
                            Map.of("middle", "translate(-50%, 0)", "end", "translate(-100%, 0)")
                                    .getOrDefault(style.get("text-anchor"), "none"));
            Box span = new Box("text", style, label.origin());
            frame.add(span.add(Box.text(label.text(), span)));
            notes.changed(label.origin(), "A formatter's drawing cannot hold text, so it is laid over the drawing.");
        }
        return frame;
    }
}
