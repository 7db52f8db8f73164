package dev.listwright.convert.box;

import dev.listwright.convert.css.Cascade;
import dev.listwright.convert.css.ComputedStyle;
import dev.listwright.convert.css.CssTerm;
import dev.listwright.convert.source.ConversionNotes;
import dev.listwright.convert.source.Placeholder;
import dev.listwright.expression.JsNumbers;
import java.util.Locale;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;

/** Stills of the controls that a formatter cannot have: bars, fields and check boxes. */
final class FormControls {
    private FormControls() {}

    /** Whether the element is one. */
    static boolean fill(Element element, Box box, Cascade cascade, ConversionNotes notes) {
        String type = element.attr("type").toLowerCase(Locale.ROOT);
        if (element.is("progress, meter, input[type=range]")) {
            bar(element, box);
        } else if (element.nameIs("input") && type.matches("checkbox|radio")) {
            tick(type.equals("radio"), element.hasAttr("checked"), box);
        } else if (element.is("input, textarea, select")) {
            String value = element.nameIs("input")
                    ? element.attr("value")
                    : element.nameIs("textarea")
                            ? element.wholeText()
                            : Stream.of("option[selected]", "option")
                                    .flatMap(query -> element.select(query).stream())
                                    .findFirst()
                                    .map(Element::text)
                                    .orElse("");
            if (value.isEmpty()) {
                cascade.styleOf(element, "placeholder", box.style())
                        .ifPresent(faint -> box.style().copy("color", faint));
            }
            box.add(Box.text(
                    !value.isEmpty() ? value : element.hasAttr("placeholder") ? element.attr("placeholder") : "\u00A0",
                    box));
        } else {
            return false;
        }
        notes.changed(box.origin(), "A formatter has no <" + element.normalName() + ">, so it is drawn as a still.");
        return true;
    }

    /** One that its style sheet draws stays a box. The browser's own becomes an icon of its size. */
    private static void tick(boolean isRadio, boolean on, Box box) {
        ComputedStyle style = box.style();
        if ((style.is("appearance", "none") || style.is("-webkit-appearance", "none")) && style.has("height")) {
            return;
        }
        style.setPixels("font-size", style.pixels("height").orElse(13))
                .set("line-height", "1")
                .set("color", !on ? "#767676" : style.has("accent-color") ? style.get("accent-color") : "#0075ff")
                .reset("(border|padding|background).*|width|height");
        IconBoxes.set(
                box, isRadio ? (on ? "RadioBtnOn" : "RadioBtnOff") : (on ? "CheckboxCompositeReversed" : "Checkbox"));
    }

    private static void bar(Element element, Box track) {
        double least = number(element, "min", 0);
        double scale = 100 / (number(element, "max", element.nameIs("input") ? 100 : 1) - least);
        String value = element.attr("value");
        Box fill = track.inner("block");
        ComputedStyle style = track.style();
        String share = Placeholder.occursIn(value)
                ? value + (scale == 1 ? "" : PlaceholderFormula.times(scale))
                : CssTerm.Amount.print(Math.max(0, Math.min(100, (number(element, "value", 0) - least) * scale)));
        fill.style()
                .set("width", share + "%")
                .set("height", "100%")
                .set(
                        "background-color",
                        style.has("accent-color")
                                ? style.get("accent-color")
                                : element.nameIs("meter") ? "#107c10" : "#0075ff");
        style.set("overflow-x", "hidden").set("overflow-y", "hidden");
        if (!track.isPainted()) {
            style.set("background-color", "#efefef");
            ComputedStyle.CORNERS.stream()
                    .map(corner -> "border-" + corner + "-radius")
                    .filter(name -> !style.has(name))
                    .forEach(name -> style.set(name, "8px"));
        }
        track.add(fill);
    }

    private static double number(Element element, String name, double otherwise) {
        double given = JsNumbers.parse(element.attr(name));
        return element.attr(name).isBlank() || Double.isNaN(given) ? otherwise : given;
    }
}
