package dev.listwright.look;

import static java.util.stream.Collectors.toUnmodifiableMap;

import dev.listwright.io.Resource;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A colour, with channels from 0 to 255 and an alpha from 0 (clear) to 1 (opaque). */
public record Colour(int red, int green, int blue, double alpha) {
    public static final Colour TRANSPARENT = new Colour(0, 0, 0, 0);
    public static final Colour BLACK = new Colour(0, 0, 0);
    public static final Colour WHITE = new Colour(255, 255, 255);

    /** The colours that CSS has names for, as {@code #rrggbb}. */
    public static final Map<String, String> NAMED = new Resource("look/colour-names.tsv")
            .table().stream().collect(toUnmodifiableMap(row -> row.get(0), row -> row.get(1)));

    private static final Pattern HEX =
            Pattern.compile("#(\\p{XDigit}{3})(\\p{XDigit})?|#(\\p{XDigit}{6})(\\p{XDigit}{2})?");
    private static final Pattern RGBA =
            Pattern.compile("rgba\\((\\d{1,3}),(\\d{1,3}),(\\d{1,3})(?:,(\\d*\\.?\\d+))?\\)");

    /** An opaque colour. */
    public Colour(int red, int green, int blue) {
        this(red, green, blue, 1);
    }

    /** Reads the forms that SharePoint accepts: a name, hex with or without alpha, and {@code rgba()}. */
    public static Optional<Colour> parse(String css) {
        String text = css.replace("!important", "").replace(" ", "").toLowerCase(Locale.ROOT);
        Matcher hex = HEX.matcher(text.equals("transparent") ? "#0000" : NAMED.getOrDefault(text, text));
        if (hex.matches()) {
            boolean brief = hex.group(1) != null;
            String alpha = hex.group(brief ? 2 : 4);
            return Optional.of(ofHex("#" + hex.group(brief ? 1 : 3))
                    .withAlpha(alpha == null ? 1 : HexFormat.fromHexDigits(alpha) / (brief ? 15.0 : 255.0)));
        }
        Matcher rgba = RGBA.matcher(text);
        IntUnaryOperator channel = group -> Math.min(255, Integer.parseInt(rgba.group(group)));
        return rgba.matches()
                ? Optional.of(new Colour(
                        channel.applyAsInt(1),
                        channel.applyAsInt(2),
                        channel.applyAsInt(3),
                        rgba.group(4) == null ? 1 : Math.min(1, Double.parseDouble(rgba.group(4)))))
                : Optional.empty();
    }

    /** From {@code #rgb} or {@code #rrggbb}. */
    public static Colour ofHex(String hex) {
        int rgb = HexFormat.fromHexDigits(
                hex.length() == 4 ? hex.substring(1).replaceAll("\\w", "$0$0") : hex.substring(1));
        return new Colour(rgb >> 16, (rgb >> 8) & 0xff, rgb & 0xff);
    }

    /** The flat colour nearest to a run of colours. */
    public static Optional<Colour> average(List<Colour> colours) {
        Colour mean = TRANSPARENT;
        for (int index = 0; index < colours.size(); index++) {
            mean = mean.mix(colours.get(index), 1.0 / (index + 1));
        }
        return colours.isEmpty() ? Optional.empty() : Optional.of(mean);
    }

    public Colour withAlpha(double changed) {
        return new Colour(red, green, blue, changed);
    }

    /** As SharePoint accepts it: hex, {@code rgba()} or {@code transparent}. */
    public String css() {
        double rounded = Math.round(alpha * 1000) / 1000.0;
        if (rounded <= 0) {
            return "transparent";
        }
        return rounded >= 1 ? hex() : "rgba(" + red + ", " + green + ", " + blue + ", " + rounded + ")";
    }

    /** As {@code #rrggbb}, without the alpha. */
    public String hex() {
        return String.format(Locale.ROOT, "#%02x%02x%02x", red, green, blue);
    }

    /** This colour with a share, from 0 to 1, of another. */
    public Colour mix(Colour other, double share) {
        double blended = alpha + (other.alpha - alpha) * share;
        double weight = blended == 0 ? 0 : other.alpha * share / blended;
        IntBinaryOperator blend = (from, to) -> (int) Math.round(from + (to - from) * weight);
        return new Colour(
                blend.applyAsInt(red, other.red),
                blend.applyAsInt(green, other.green),
                blend.applyAsInt(blue, other.blue),
                blended);
    }

    /** This painted over another colour. */
    public Colour over(Colour below) {
        double covered = alpha + below.alpha * (1 - alpha);
        return below.withAlpha(1)
                .mix(withAlpha(1), covered == 0 ? 0 : alpha / covered)
                .withAlpha(below.alpha == 1 ? 1 : covered);
    }

    /** WCAG's ratio, from 1 to 21, for text in this colour on an opaque background. */
    public double contrastOn(Colour background) {
        double own = over(background).luminance();
        return (Math.max(own, background.luminance()) + 0.05) / (Math.min(own, background.luminance()) + 0.05);
    }

    /** Relative luminance, as WCAG defines it. */
    public double luminance() {
        return 0.2126 * linear(red) + 0.7152 * linear(green) + 0.0722 * linear(blue);
    }

    public boolean isDark() {
        return luminance() < 0.18;
    }

    private static double linear(int channel) {
        double share = channel / 255.0;
        return share <= 0.04045 ? share / 12.92 : Math.pow((share + 0.055) / 1.055, 2.4);
    }
}
