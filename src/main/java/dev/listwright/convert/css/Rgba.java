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

/** A colour, with every channel from 0 to 1, read from any of the ways that CSS writes one. */
public record Rgba(double red, double green, double blue, double alpha) {
    private static final Rgba TRANSPARENT = new Rgba(0, 0, 0, 0);
    private static final Map<String, String> SYSTEM = new Resource("convert/system-colours.tsv")
            .table().stream().collect(toUnmodifiableMap(row -> row.get(0), row -> row.get(1)));

    public static Optional<Rgba> of(CssTerm term) {
        if (term instanceof CssTerm.Call call) {
            return call.name().equals("color-mix") ? mixed(CssTerm.split(call.arguments(), ",")) : of(call);
        }
        String word = term.text().toLowerCase(Locale.ROOT);
        if (word.equals("transparent")) {
            return Optional.of(TRANSPARENT);
        }
        return Optional.of(Colour.NAMED.getOrDefault(word, SYSTEM.getOrDefault(word, word)))
                .filter(hex -> hex.matches("#\\p{XDigit}{6}"))
                .map(Colour::ofHex)
                .map(colour -> new Rgba(colour.red() / 255.0, colour.green() / 255.0, colour.blue() / 255.0, 1));
    }

    private static Optional<Rgba> of(CssTerm.Call call) {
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
                        new Rgba(scaled(first, 255) / 255, scaled(second, 255) / 255, scaled(third, 255) / 255, alpha);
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

    private static Rgba hsl(double hue, double saturation, double lightness, double alpha) {
        DoubleUnaryOperator channel = offset -> {
            double sector = ((offset + hue / 30) % 12 + 12) % 12;
            return lightness
                    - saturation
                            * Math.min(lightness, 1 - lightness)
                            * Math.max(-1, Math.min(1, Math.min(sector - 3, 9 - sector)));
        };
        return new Rgba(channel.applyAsDouble(0), channel.applyAsDouble(8), channel.applyAsDouble(4), alpha);
    }

    private static Rgba oklab(double lightness, double a, double b, double alpha) {
        double l = Math.pow(lightness + 0.3963377774 * a + 0.2158037573 * b, 3);
        double m = Math.pow(lightness - 0.1055613458 * a - 0.0638541728 * b, 3);
        double s = Math.pow(lightness - 0.0894841775 * a - 1.291485548 * b, 3);
        return new Rgba(
                gamma(4.0767416621 * l - 3.3077115913 * m + 0.2309699292 * s),
                gamma(-1.2684380046 * l + 2.6097574011 * m - 0.3413193965 * s),
                gamma(-0.0041960863 * l - 0.7034186147 * m + 1.707614701 * s),
                alpha);
    }

    private static double gamma(double linear) {
        return linear <= 0.0031308 ? 12.92 * linear : 1.055 * Math.pow(linear, 1 / 2.4) - 0.055;
    }

    /** Mixed in sRGB, whichever space is named; with transparent, the usual case, that makes no difference. */
    private static Optional<Rgba> mixed(List<List<CssTerm>> parts) {
        List<Rgba> colours = parts.stream()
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

    /** The flat colour nearest to a run of stops. */
    public static Optional<Rgba> average(List<Rgba> stops) {
        Rgba mean = TRANSPARENT;
        for (int index = 0; index < stops.size(); index++) {
            mean = mean.mix(stops.get(index), 1.0 / (index + 1));
        }
        return stops.isEmpty() ? Optional.empty() : Optional.of(mean);
    }

    private Rgba mix(Rgba other, double share) {
        double blended = alpha + (other.alpha - alpha) * share;
        double weight = blended == 0 ? 0 : other.alpha * share / blended;
        return new Rgba(
                red + (other.red - red) * weight,
                green + (other.green - green) * weight,
                blue + (other.blue - blue) * weight,
                blended);
    }

    /** This painted over another colour. */
    public Rgba over(Rgba below) {
        double covered = alpha + below.alpha * (1 - alpha);
        return below.withAlpha(1)
                .mix(withAlpha(1), covered == 0 ? 0 : alpha / covered)
                .withAlpha(covered);
    }

    public Rgba withAlpha(double changed) {
        return new Rgba(red, green, blue, changed);
    }

    public Colour opaque() {
        return new Colour(channel(red), channel(green), channel(blue));
    }

    private static int channel(double share) {
        return (int) Math.round(Math.max(0, Math.min(1, share)) * 255);
    }

    /** A term that prints as {@link #css} and reads back as this. */
    CssTerm term() {
        Colour colour = opaque();
        CssTerm comma = new CssTerm.Word(",");
        return !css().startsWith("rgba")
                ? new CssTerm.Word(css())
                : new CssTerm.Call(
                        "rgba",
                        List.of(
                                new CssTerm.Amount(colour.red(), ""),
                                comma,
                                new CssTerm.Amount(colour.green(), ""),
                                comma,
                                new CssTerm.Amount(colour.blue(), ""),
                                comma,
                                new CssTerm.Amount(alpha, "")));
    }

    /** As SharePoint accepts it: hex, or {@code rgba()}. */
    public String css() {
        Colour colour = opaque();
        return alpha <= 0
                ? "transparent"
                : alpha >= 0.9995
                        ? colour.hex()
                        : "rgba(" + colour.red() + ", " + colour.green() + ", " + colour.blue() + ", "
                                + CssTerm.Amount.print(alpha) + ")";
    }
}
