package dev.listwright.convert.svg;

import dev.listwright.convert.css.ComputedStyle;
import dev.listwright.convert.source.ConversionLimit;
import dev.listwright.convert.source.SourceLine;
import dev.listwright.look.Colour;
import java.awt.geom.AffineTransform;
import java.awt.geom.Area;
import java.awt.geom.Path2D;
import java.util.Optional;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** Works out the area of a drawing that clips and masks leave visible. */
record SvgClips(SvgDefinitions definitions, SvgGeometry geometry, ConversionLimit characters) {

    /** What shows of an element, within what shows of the group around it. Null stands for everything. */
    @Nullable
    Area of(Element element, ComputedStyle style, AffineTransform transform, @Nullable Area outer) {
        Area clip = definitions
                .target(element.attr("clip-path") + style.get("clip-path"))
                .map(path -> clipOf(path, transform))
                .orElse(null);
        Area mask = definitions
                .target(element.attr("mask") + style.get("mask"))
                .map(own -> maskOf(own, transform))
                .orElse(null);
        return intersection(intersection(clip, mask), outer);
    }

    private static @Nullable Area intersection(@Nullable Area own, @Nullable Area other) {
        if (own != null && other != null) {
            own.intersect(other);
        }
        return own == null ? other : own;
    }

    /** A mask as a clip: its light shapes show what is under them, and its dark ones hide it. */
    private Area maskOf(Element mask, AffineTransform transform) {
        Area area = new Area();
        boolean byAlpha = (mask.attr("style") + mask.attr("mask-type")).contains("alpha");
        addToMask(
                mask,
                definitions.cascade().styleOf(mask, ComputedStyle.initial()),
                new AffineTransform(),
                byAlpha,
                area);
        return area.createTransformedArea(transform);
    }

    private void addToMask(Element group, ComputedStyle around, AffineTransform outer, boolean byAlpha, Area area) {
        for (Element part : group.children()) {
            characters.spend(SvgFlattener.PART);
            ComputedStyle style = definitions.cascade().styleOf(part, around);
            AffineTransform transform = new AffineTransform(outer);
            transform.concatenate(geometry.transformOf(part, style));
            addToMask(part, style, transform, byAlpha, area);
            Optional<String> outline = geometry.outline(part).filter(data -> !style.is("fill", "none"));
            if (outline.isEmpty()) {
                continue;
            }
            Colour fill = style.colour("fill").orElse(Colour.WHITE.withAlpha(0.5));
            if (fill.alpha() < 1 || (!byAlpha && fill.luminance() > 0.05 && fill.luminance() < 0.65)) {
                definitions
                        .notes()
                        .lost(
                                SourceLine.of(part),
                                "A formatter's drawing cannot fade, so this mask shows all or nothing.");
            }
            Area shape = SvgAreas.of(transform.createTransformedShape(parse(outline.get())));
            if (byAlpha || !fill.isDark()) {
                area.add(shape);
            } else {
                area.subtract(shape);
            }
        }
    }

    private Area clipOf(Element clipPath, AffineTransform transform) {
        Area area = new Area();
        clipPath.children()
                .forEach(shape -> geometry.outline(shape)
                        .ifPresent(data -> area.add(SvgAreas.of(geometry.transformOf(shape, ComputedStyle.initial())
                                .createTransformedShape(parse(data))))));
        return area.createTransformedArea(transform);
    }

    private Path2D parse(String data) {
        characters.spend(data.length());
        return PathData.parse(data);
    }
}
