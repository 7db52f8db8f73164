package dev.listwright.convert.svg;

import dev.listwright.convert.css.Cascade;
import dev.listwright.convert.css.ComputedStyle;
import dev.listwright.convert.source.ConversionNotes;
import dev.listwright.convert.source.SourceLine;
import dev.listwright.look.Colour;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;

/** What the parts of a drawing name by id: symbols, clips and gradients. */
record SvgDefinitions(Element svg, Cascade cascade, ConversionNotes notes) {
    private static final Pattern TARGET = Pattern.compile("#([^\"')\\s]+)");

    Optional<Element> target(String address) {
        Matcher id = TARGET.matcher(address);
        return id.find() ? Optional.ofNullable(svg.root().getElementById(id.group(1))) : Optional.empty();
    }

    /** What an element's {@code href} names. */
    Optional<Element> linkedFrom(Element element) {
        return target(element.hasAttr("href") ? element.attr("href") : element.attr("xlink:href"));
    }

    /** The colour of a fill or a stroke. A gradient gives its average. */
    String paint(Element element, ComputedStyle style, String part) {
        if (!style.get(part).startsWith("url(")) {
            return style.get(part);
        }
        List<Colour> stops = target(style.get(part))
                .map(own -> linkedFrom(own)
                        .filter(shared -> own.children().isEmpty())
                        .orElse(own))
                .stream()
                .flatMap(gradient -> gradient.select("stop").stream())
                .map(stop -> cascade.styleOf(stop, style))
                .map(stop -> stop.colour("stop-color")
                        .orElse(Colour.BLACK)
                        .withAlpha(stop.pixels("stop-opacity").orElse(1)))
                .toList();
        String flat = Colour.average(stops).map(Colour::css).orElse("none");
        notes.lost(
                SourceLine.of(element),
                "SharePoint has no gradients or patterns, so this " + part + " is " + flat + ".");
        return flat;
    }
}
