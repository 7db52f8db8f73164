package dev.listwright.convert.css;

import static java.util.stream.Collectors.toUnmodifiableMap;

import dev.listwright.io.Resource;
import dev.listwright.look.Colour;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;

/** Reads a colour from any of the ways that CSS writes one. */
public final class CssColours {
    private static final Map<String, String> SYSTEM = new Resource("convert/system-colours.tsv")
            .table().stream().collect(toUnmodifiableMap(row -> row.get(0), row -> row.get(1)));

    private CssColours() {}

    public static Optional<Colour> of(CssTerm term) {
        if (term instanceof CssTerm.Call call) {
            return call.name().equals("color-mix") ? mixed(CssTerm.split(call.arguments(), ",")) : of(call);
        }
        String word = term.text().toLowerCase(Locale.ROOT);
        return Colour.parse(SYSTEM.getOrDefault(word, word));
    }

    private static Optional<Colour> of(CssTerm.Call call) {
        List<CssTerm> given = call.arguments().stream()
                .filter(term -> !term.is(",") && !term.is("/"))
                .map(term -> term.is("none") ? new CssTerm.Amount(0, "") : term)
                .toList();
        if (given.size() < 3 || !given.stream().allMatch(CssTerm.Amount.class::isInstance)) {
            return Optional.empty();
        }
        CssTerm first = given.get(0);
        CssTerm second = given.get(1);
        CssTerm third = given.get(2);
        double alpha = given.size() > 3 ? Math.max(0, Math.min(1, scaled(given.get(3), 1))) : 1;
        return Optional.ofNullable(
                switch (call.name()) {
                    case "rgb", "rgba" ->
                        ofShares(scaled(first, 255) / 255, scaled(second, 255) / 255, scaled(third, 255) / 255, alpha);
                    case "hsl", "hsla" ->
                        hsl(degrees(first), scaled(second, 100) / 100, scaled(third, 100) / 100, alpha);
                    case "oklab" -> oklab(scaled(first, 1), scaled(second, 0.4), scaled(third, 0.4), alpha);
                    case "oklch" ->
                        oklab(
                                scaled(first, 1),
                                scaled(second, 0.4) * Math.cos(Math.toRadians(degrees(third))),
                                scaled(second, 0.4) * Math.sin(Math.toRadians(degrees(third))),
                                alpha);
                    default -> null;
                });
    }

    /** A number as it is, or a percentage of the given whole. */
    private static double scaled(CssTerm term, double whole) {
        CssTerm.Amount amount = (CssTerm.Amount) term;
        return amount.unit().equals("%") ? amount.value() * whole / 100 : amount.value();
    }

    public static double degrees(CssTerm term) {
        return term instanceof CssTerm.Amount amount
                ? amount.value()
                        * Map.of("turn", 360.0, "rad", 180 / Math.PI, "grad", 0.9)
                                .getOrDefault(amount.unit(), 1.0)
                : 0;
    }

    private static Colour hsl(double hue, double saturation, double lightness, double alpha) {
        DoubleUnaryOperator channel = offset -> {
            double sector = ((offset + hue / 30) % 12 + 12) % 12;
            return lightness
                    - saturation
                            * Math.min(lightness, 1 - lightness)
                            * Math.max(-1, Math.min(1, Math.min(sector - 3, 9 - sector)));
        };
        return ofShares(channel.applyAsDouble(0), channel.applyAsDouble(8), channel.applyAsDouble(4), alpha);
    }

    private static Colour oklab(double lightness, double a, double b, double alpha) {
        double l = Math.pow(lightness + 0.3963377774 * a + 0.2158037573 * b, 3);
        double m = Math.pow(lightness - 0.1055613458 * a - 0.0638541728 * b, 3);
        double s = Math.pow(lightness - 0.0894841775 * a - 1.291485548 * b, 3);
        return ofShares(
                gamma(4.0767416621 * l - 3.3077115913 * m + 0.2309699292 * s),
                gamma(-1.2684380046 * l + 2.6097574011 * m - 0.3413193965 * s),
                gamma(-0.0041960863 * l - 0.7034186147 * m + 1.707614701 * s),
                alpha);
    }

    private static double gamma(double linear) {
        return linear <= 0.0031308 ? 12.92 * linear : 1.055 * Math.pow(linear, 1 / 2.4) - 0.055;
    }

    /** Mixed in sRGB, whichever space is named; with transparent, the usual case, that makes no difference. */
    private static Optional<Colour> mixed(List<List<CssTerm>> parts) {
        List<Colour> colours = parts.stream()
                .flatMap(List::stream)
                .flatMap(term -> of(term).stream())
                .toList();
        if (parts.size() != 3 || colours.size() != 2) {
            return Optional.empty();
        }
        IntFunction<Optional<Double>> share = index -> parts.get(index).stream()
                .filter(CssTerm.Amount.class::isInstance)
                .map(term -> scaled(term, 1))
                .findFirst();
        return Optional.of(colours.get(0)
                .mix(
                        colours.get(1),
                        share.apply(1)
                                .map(first -> 1 - first)
                                .or(() -> share.apply(2))
                                .orElse(0.5)));
    }

    /** From channels that run from 0 to 1. */
    private static Colour ofShares(double red, double green, double blue, double alpha) {
        return new Colour(channel(red), channel(green), channel(blue), alpha);
    }

    private static int channel(double share) {
        return (int) Math.round(Math.max(0, Math.min(1, share)) * 255);
    }

    /** A term that prints as {@link Colour#css} and reads back as the colour. */
    static CssTerm term(Colour colour) {
        return new CssTerm.Word(colour.css());
    }
}
