package dev.listwright.convert.svg;

import static java.util.Objects.requireNonNullElse;

import dev.listwright.convert.css.Cascade;
import dev.listwright.convert.css.ComputedStyle;
import dev.listwright.convert.css.CssTerm;
import dev.listwright.convert.source.ConversionLimit;
import dev.listwright.convert.source.ConversionNotes;
import dev.listwright.convert.source.SourceLine;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Area;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** Flattens a drawing: shapes become paths, and groups hand down their paint, transforms and clips. */
public final class SvgFlattener {
    private static final int MAX_STEPS = 50_000;
    /** What a part counts for beside its path, in characters. */
    static final int PART = 100;

    private static final int MAX_REUSE_DEPTH = 8;
    private static final Pattern ROTATION = Pattern.compile("rotate\\([^)]*\\)");
    private static final Set<String> UNPAINTED = Set.of(
            "defs",
            "symbol",
            "style",
            "title",
            "desc",
            "metadata",
            "lineargradient",
            "radialgradient",
            "clippath",
            "mask",
            "filter",
            "pattern",
            "marker",
            "script");

    private final Element svg;
    private final Cascade cascade;
    private final ConversionNotes notes;
    private final ConversionLimit characters;
    private final SvgDefinitions definitions;
    private final SvgGeometry geometry;
    private final SvgClips clips;
    private final ComputedStyle rootStyle;
    private final List<Figure> figures = new ArrayList<>();
    private final List<Label> labels = new ArrayList<>();
    private int steps;

    /** A path, with the only styles that a formatter has for one, and with its arc if it is the filled part of a ring. */
    public record Figure(
            String data,
            ComputedStyle style,
            SourceLine origin,
            @Nullable RingArc arc) {}

    /** A text, which a formatter cannot have in a drawing, with its baseline's anchor in pixels from the top left. */
    public record Label(String text, double x, double y, ComputedStyle style, SourceLine origin) {}

    /** The result, in the order of painting. */
    public record Flat(List<Figure> figures, List<Label> labels) {}

    /** What a group hands down. */
    private record Frame(
            AffineTransform transform,
            double opacity,
            @Nullable Area clip,
            int reuses) {}

    private SvgFlattener(
            Element svg, ComputedStyle style, Cascade cascade, ConversionNotes notes, ConversionLimit characters) {
        this.characters = characters;
        this.svg = svg;
        this.cascade = cascade;
        this.notes = notes;
        definitions = new SvgDefinitions(svg, cascade, notes);
        rootStyle = style;
        geometry = new SvgGeometry(SvgGeometry.viewBoxOf(svg)
                .orElseGet(() -> new Rectangle2D.Double(
                        0,
                        0,
                        style.pixels("width").orElse(300),
                        style.pixels("height").orElse(150))));
        clips = new SvgClips(definitions, geometry, characters);
    }

    /** A rotation of the whole drawing is worked into the paths, and taken off its style. */
    public static Flat flatten(
            Element svg, ComputedStyle style, Cascade cascade, ConversionNotes notes, ConversionLimit characters) {
        SvgFlattener flattener = new SvgFlattener(svg, style, cascade, notes, characters);
        AffineTransform turn = new AffineTransform();
        Matcher rotation =
                ROTATION.matcher(style.has("rotate") ? "rotate(" + style.get("rotate") + ")" : style.get("transform"));
        if (rotation.find()) {
            turn = flattener.geometry.transformOf(
                    svg, style.inherit().set("transform", rotation.group()).set("transform-origin", "center"));
            style.reset("rotate").removeCalls("transform", "rotate");
        }
        flattener.addChildren(svg, style, new Frame(turn, 1, null, 0));
        return new Flat(flattener.figures, flattener.labels);
    }

    private void addChildren(Element group, ComputedStyle style, Frame frame) {
        group.children().stream()
                .filter(child -> !UNPAINTED.contains(child.normalName())
                        && !child.normalName().contains(":"))
                .forEach(child -> add(child, style, frame));
    }

    private void add(Element element, ComputedStyle parent, Frame outer) {
        if (++steps > MAX_STEPS) {
            notes.lost(SourceLine.of(svg), "The drawing has over 50,000 parts, and the rest were left out.");
            return;
        }
        characters.spend(PART);
        ComputedStyle style = cascade.styleOf(element, parent);
        if (style.is("display", "none") || style.is("visibility", "hidden")) {
            return;
        }
        Frame frame = enter(element, style, outer);
        Stream.of("filter", "marker-start", "marker-end")
                .filter(element::hasAttr)
                .forEach(name ->
                        notes.lost(SourceLine.of(element), "A formatter's drawing cannot have a " + name + "."));
        switch (element.normalName()) {
            case "g", "a", "svg", "symbol", "switch" -> addChildren(element, style, frame);
            case "use" ->
                definitions
                        .linkedFrom(element)
                        .filter(used -> frame.reuses() <= MAX_REUSE_DEPTH)
                        .ifPresentOrElse(
                                used -> add(used, style, frame),
                                () -> notes.lost(
                                        SourceLine.of(element), "What this <use> names is not in the mockup."));
            case "text" -> addLabel(element, style, frame);
            default ->
                geometry.outline(element)
                        .ifPresentOrElse(
                                data -> addShape(element, data, style, frame),
                                () -> notes.lost(
                                        SourceLine.of(element),
                                        "A formatter's drawing cannot have <" + element.tagName() + ">."));
        }
    }

    private Frame enter(Element element, ComputedStyle style, Frame outer) {
        AffineTransform transform = new AffineTransform(outer.transform());
        transform.concatenate(geometry.transformOf(element, style));
        if (element.nameIs("use") || element.nameIs("svg")) {
            transform.translate(geometry.length(element, "x"), geometry.length(element, "y"));
            Optional<Element> viewed = element.nameIs("svg")
                    ? Optional.of(element)
                    : definitions.linkedFrom(element).filter(used -> used.nameIs("symbol"));
            viewed.flatMap(SvgGeometry::viewBoxOf)
                    .ifPresent(box -> transform.concatenate(SvgGeometry.fit(
                            box,
                            element.hasAttr("width")
                                    ? geometry.length(element, "width")
                                    : geometry.viewBox().getWidth(),
                            element.hasAttr("height")
                                    ? geometry.length(element, "height")
                                    : geometry.viewBox().getHeight())));
        }
        return new Frame(
                transform,
                outer.opacity() * style.pixels("opacity").orElse(1),
                clips.of(element, style, transform, outer.clip()),
                outer.reuses() + (element.nameIs("use") ? 1 : 0));
    }

    private Path2D parse(String data) {
        characters.spend(data.length());
        return PathData.parse(data);
    }

    private void addShape(Element element, String data, ComputedStyle style, Frame frame) {
        Path2D shape = parse(data);
        boolean stroked = style.has("stroke") && !style.is("stroke-width", "0");
        boolean keepsStroke = stroked
                && StrokeOutlines.isPlain(style)
                && frame.clip() == null
                && Math.abs(Math.abs(frame.transform().getDeterminant()) - 1) < 1e-6;
        boolean filled = !style.get("fill").matches("none|transparent") && !element.nameIs("line");
        if (filled || keepsStroke) {
            boolean hasHoles = filled && style.is("fill-rule", "evenodd");
            shape.setWindingRule(hasHoles ? Path2D.WIND_EVEN_ODD : Path2D.WIND_NON_ZERO);
            String placed = place(hasHoles ? SvgAreas.of(shape) : shape, frame);
            addFigure(
                    element,
                    !hasHoles && placed.equals(PathData.print(shape)) ? data : placed,
                    frame,
                    painted(element, style, "fill")
                            .set("stroke", keepsStroke ? definitions.paint(element, style, "stroke") : "none"),
                    null);
        }
        if (stroked && !keepsStroke) {
            notes.changed(
                    SourceLine.of(svg),
                    "SharePoint draws every stroke one unit wide, so strokes became filled outlines.");
            double pathLength = Arrays.stream(
                            SvgGeometry.numbers(element.attributes().getIgnoreCase("pathLength")))
                    .sum();
            addFigure(
                    element,
                    place(StrokeOutlines.outline(shape, style, pathLength), frame),
                    frame,
                    painted(element, style, "stroke").set("stroke", "none"),
                    RingArc.ofDashed(shape, style, pathLength, frame.transform())
                            .orElse(null));
        }
    }

    private ComputedStyle painted(Element element, ComputedStyle style, String part) {
        return rootStyle
                .inherit()
                .copy("color", style)
                .set("fill", definitions.paint(element, style, part))
                .set("fill-opacity", style.get(part + "-opacity"));
    }

    private void addFigure(Element element, String data, Frame frame, ComputedStyle style, @Nullable RingArc arc) {
        characters.spend(data.length());
        if (!data.isEmpty()) {
            figures.add(new Figure(
                    data, style.set("opacity", CssTerm.Amount.print(frame.opacity())), SourceLine.of(element), arc));
        }
    }

    private static String place(Shape shape, Frame frame) {
        Shape placed = frame.transform().createTransformedShape(shape);
        if (frame.clip() == null || frame.clip().contains(placed.getBounds2D())) {
            return PathData.print(placed);
        }
        Area visible = SvgAreas.of(placed);
        visible.intersect(frame.clip());
        return PathData.print(visible);
    }

    private void addLabel(Element text, ComputedStyle style, Frame frame) {
        if (text.children().stream().anyMatch(line -> line.hasAttr("x"))) {
            text.children().forEach(line -> addLabel(line, cascade.styleOf(line, style), frame));
            return;
        }
        characters.spend(text.text().length());
        Rectangle2D box = geometry.viewBox();
        double width = rootStyle
                .pixels("width")
                .orElse(rootStyle.pixels("height").orElse(box.getHeight()) * box.getWidth() / box.getHeight());
        AffineTransform toPixels = SvgGeometry.fit(
                box, width, rootStyle.pixels("height").orElse(width * box.getHeight() / box.getWidth()));
        toPixels.concatenate(frame.transform());
        double shift = geometry.length(text, "dy") * (text.attr("dy").endsWith("em") ? style.fontSize() : 1);
        Element placed = text.hasAttr("y") ? text : requireNonNullElse(text.parent(), text);
        Point2D anchor = toPixels.transform(
                new Point2D.Double(geometry.length(text, "x"), geometry.length(placed, "y") + shift), null);
        ComputedStyle own = style.inherit()
                .setPixels("font-size", style.fontSize() * Math.sqrt(Math.abs(toPixels.getDeterminant())))
                .set(
                        "opacity",
                        CssTerm.Amount.print(
                                frame.opacity() * style.pixels("fill-opacity").orElse(1)));
        labels.add(new Label(
                text.text(),
                anchor.getX(),
                anchor.getY(),
                style.is("fill", "currentcolor") ? own : own.set("color", definitions.paint(text, style, "fill")),
                SourceLine.of(text)));
    }
}
