package dev.listwright.convert;

import dev.listwright.convert.box.Box;
import dev.listwright.convert.css.ComputedStyle;
import dev.listwright.convert.source.ConversionNotes;
import dev.listwright.look.Colour;
import dev.listwright.look.Theme;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/** Finds the class of the site's theme that is nearest to a colour, so that a formatter follows the theme. */
final class ThemeColours {
    /** In RGB steps: a shade apart, but not another hue. */
    private static final double NEAR = 40;

    private static final Map<String, String> FAMILIES =
            Map.of("color", "ms-fontColor-", "background-color", "ms-bgColor-", "border-top-color", "ms-borderColor-");

    private ThemeColours() {}

    /** Adds the classes to the box, and gives its style their colours. */
    static void snap(Box box, Set<String> changed, Theme theme, ConversionNotes notes) {
        ComputedStyle style = box.style();
        for (String property : ComputedStyle.ordered(changed)) {
            String family = FAMILIES.get(property);
            List<String> names = property.startsWith("border")
                    ? ComputedStyle.SIDES.stream()
                            .filter(style::hasBorder)
                            .map(side -> "border-" + side + "-color")
                            .toList()
                    : List.of(property);
            Colour colour =
                    style.colour(property).filter(own -> own.alpha() == 1).orElse(null);
            if (family == null
                    || box.styleFormulas().containsKey(property)
                    || box.formulas().containsKey("class")
                    || colour == null
                    || names.stream().map(style::get).distinct().count() != 1
                    || box.classes().stream().anyMatch(name -> name.startsWith(family))) {
                continue;
            }
            ToDoubleFunction<String> distance = slot -> distance(colour, Colour.ofHex(theme.resolve("{" + slot + "}")));
            Theme.SLOT_NAMES.stream()
                    .filter(slot -> distance.applyAsDouble(slot) <= NEAR)
                    .min(Comparator.comparingDouble(distance))
                    .ifPresent(slot -> {
                        box.classes().add(family + slot);
                        changed.removeIf(name -> name.equals(property)
                                || (property.startsWith("border") && name.matches("border-.*-color")));
                        if (distance.applyAsDouble(slot) > 0) {
                            notes.changed(
                                    style.origin(property, box.origin()),
                                    colour.hex() + " became the theme's " + slot + ".");
                        }
                    });
        }
    }

    /** A difference of hue shows more than one of brightness, so a pale green is not taken for a grey. */
    private static double distance(Colour one, Colour other) {
        int red = one.red() - other.red();
        int green = one.green() - other.green();
        int blue = one.blue() - other.blue();
        return Math.abs(red + green + blue) / 3.0
                + 2.0 * (Math.max(red, Math.max(green, blue)) - Math.min(red, Math.min(green, blue)));
    }
}
