package dev.listwright.convert.box;

import static java.util.Objects.requireNonNullElse;

import dev.listwright.convert.css.ComputedStyle;
import dev.listwright.convert.css.CssTerm;
import dev.listwright.convert.source.ConversionNotes;
import dev.listwright.convert.source.SourceLine;
import dev.listwright.text.Wording;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jsoup.nodes.Element;

/** The text that CSS adds: {@code ::before}, {@code ::after}, counters and the markers of lists. */
final class GeneratedContent {
    private static final List<String> ROMAN =
            List.of("m", "cm", "d", "cd", "c", "xc", "l", "xl", "x", "ix", "v", "iv", "i");
    private static final List<Integer> ROMAN_VALUES = List.of(1000, 900, 500, 400, 100, 90, 50, 40, 10, 9, 5, 4, 1);
    private static final Map<String, String> MARKERS =
            Map.of("disc", "• ", "circle", "◦ ", "square", "▪ ", "disclosure-closed", "▸ ", "disclosure-open", "▾ ");

    private final Map<String, Integer> counters = new HashMap<>();
    private final IdentityHashMap<Element, Integer> itemNumbers = new IdentityHashMap<>();

    void count(ComputedStyle style) {
        for (String name : List.of("counter-reset", "counter-increment")) {
            List<CssTerm> terms = style.has(name) ? style.terms(name) : List.of();
            boolean resets = name.endsWith("reset");
            for (int index = 0; index < terms.size(); index++) {
                int amount = index + 1 < terms.size() && terms.get(index + 1) instanceof CssTerm.Amount given
                        ? (int) given.value()
                        : resets ? 0 : 1;
                counters.merge(terms.get(index).text(), amount, (old, added) -> resets ? added : old + added);
            }
        }
    }

    Optional<Box> content(Element element, ComputedStyle style, ConversionNotes notes) {
        if (style.get("content").matches("|none|normal") || style.is("display", "none")) {
            return Optional.empty();
        }
        count(style);
        Box box = new Box("span", style, style.origin("content", SourceLine.of(element)));
        StringBuilder text = new StringBuilder();
        for (CssTerm term : CssTerm.split(style.terms("content"), "/").get(0)) {
            if (term instanceof CssTerm.Quoted quoted) {
                text.append(quoted.value());
            } else if (term instanceof CssTerm.Call call
                    && call.name().matches("attr|counters?")
                    && !call.arguments().isEmpty()) {
                String name = call.arguments().get(0).text().toLowerCase(Locale.ROOT);
                text.append(
                        call.name().equals("attr")
                                ? element.attr(name)
                                : numeral(
                                        counters.getOrDefault(name, 0),
                                        call.arguments()
                                                .get(call.arguments().size() - 1)
                                                .text()));
            } else if (term.text().endsWith("-quote")) {
                text.append(term.is("open-quote") ? "“" : term.is("close-quote") ? "”" : "");
            } else {
                notes.lost(box.origin(), "A formatter cannot generate the content " + Wording.quote(term.text()) + ".");
            }
        }
        return Optional.of(box.add(Box.text(WhiteSpace.collapse(text.toString(), style), box)));
    }

    /** SharePoint lets an element be a list item, but then only with a disc outside it. Any other marker becomes text. */
    void addMarker(Element element, Box item, Optional<ComputedStyle> markerStyle) {
        Element list = requireNonNullElse(element.parent(), element);
        int number = itemNumbers.compute(
                list,
                (same, last) -> element.attr("value").matches("-?\\d{1,6}")
                        ? Integer.parseInt(element.attr("value"))
                        : last != null
                                ? last + (list.hasAttr("reversed") ? -1 : 1)
                                : list.attr("start").matches("-?\\d{1,6}")
                                        ? Integer.parseInt(list.attr("start"))
                                        : list.hasAttr("reversed") ? list.childrenSize() : 1);
        ComputedStyle style = item.style();
        boolean inside = style.has("list-style-position");
        if (!style.has("list-style-type") && !inside && markerStyle.isEmpty()) {
            return;
        }
        style.set("display", "block");
        ComputedStyle own = markerStyle.orElseGet(style::inherit);
        CssTerm type = own.has("content")
                ? own.terms("content").get(0)
                : style.terms("list-style-type").get(0);
        if (type.is("none")) {
            return;
        }
        Box marker = new Box("span", own.set("white-space", "pre"), item.origin());
        marker.add(Box.text(
                type instanceof CssTerm.Quoted quoted
                        ? quoted.value()
                        : MARKERS.getOrDefault(type.text(), numeral(number, type.text()) + ". "),
                marker));
        if (inside && type.text().matches("disc|circle|square")) {
            // A browser leaves this much room for a bullet, whatever the font.
            own.set("display", "inline-block").setPixels("width", Math.rint(own.fontSize() * 1.35));
        } else if (!inside) {
            own.set("position", "absolute").set("right", "100%");
            style.set("position", style.has("position") ? style.get("position") : "relative");
        }
        item.children().add(0, marker);
    }

    private static String numeral(int number, String system) {
        StringBuilder out = new StringBuilder();
        if (system.endsWith("roman") && number > 0 && number < 4_000) {
            int left = number;
            for (int index = 0; index < ROMAN.size(); index++) {
                out.append(ROMAN.get(index).repeat(left / ROMAN_VALUES.get(index)));
                left %= ROMAN_VALUES.get(index);
            }
        } else if (system.matches(".*-(alpha|latin)") && number > 0) {
            for (int left = number; left > 0; left = (left - 1) / 26) {
                out.insert(0, (char) ('a' + (left - 1) % 26));
            }
        } else {
            out.append(system.endsWith("leading-zero") && number >= 0 && number < 10 ? "0" : "")
                    .append(number);
        }
        return system.startsWith("upper") ? out.toString().toUpperCase(Locale.ROOT) : out.toString();
    }
}
