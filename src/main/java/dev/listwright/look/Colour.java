package dev.listwright.look;

import static java.util.stream.Collectors.toUnmodifiableMap;

import dev.listwright.io.Resource;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntBinaryOperator;

/** An opaque colour, with channels from 0 to 255. */
public record Colour(int red, int green, int blue) {
    /** The colours that CSS has names for, as {@code #rrggbb}. */
    public static final Map<String, String> NAMED = new Resource("look/colour-names.tsv")
            .table().stream().collect(toUnmodifiableMap(row -> row.get(0), row -> row.get(1)));

    /** From {@code #rgb} or {@code #rrggbb}. */
    public static Colour ofHex(String hex) {
        int rgb = HexFormat.fromHexDigits(
                hex.length() == 4 ? hex.substring(1).replaceAll("\\w", "$0$0") : hex.substring(1));
        return new Colour(rgb >> 16, (rgb >> 8) & 0xff, rgb & 0xff);
    }

    public String hex() {
        return String.format(Locale.ROOT, "#%02x%02x%02x", red, green, blue);
    }

    /** This colour with a share, from 0 to 1, of another. */
    public Colour mix(Colour other, double share) {
        IntBinaryOperator blend = (from, to) -> (int) Math.round(from + (to - from) * share);
        return new Colour(
                blend.applyAsInt(red, other.red),
                blend.applyAsInt(green, other.green),
                blend.applyAsInt(blue, other.blue));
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
