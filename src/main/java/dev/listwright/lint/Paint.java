package dev.listwright.lint;

import dev.listwright.look.Colour;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A CSS colour.
 *
 * @param opacity from 0 to 1
 */
record Paint(Colour colour, double opacity) {
    private static final Pattern HEX =
            Pattern.compile("#(\\p{XDigit}{3})(\\p{XDigit})?|#(\\p{XDigit}{6})(\\p{XDigit}{2})?");
    private static final Pattern RGBA =
            Pattern.compile("rgba\\((\\d{1,3}),(\\d{1,3}),(\\d{1,3})(?:,(\\d*\\.?\\d+))?\\)");

    static Optional<Paint> parse(String css) {
        String text = css.replace("!important", "").replace(" ", "").toLowerCase(Locale.ROOT);
        Matcher hex = HEX.matcher(text.equals("transparent") ? "#0000" : Colour.NAMED.getOrDefault(text, text));
        if (hex.matches()) {
            boolean brief = hex.group(1) != null;
            String alpha = hex.group(brief ? 2 : 4);
            return Optional.of(new Paint(
                    Colour.ofHex("#" + hex.group(brief ? 1 : 3)),
                    alpha == null ? 1 : HexFormat.fromHexDigits(alpha) / (brief ? 15.0 : 255.0)));
        }
        Matcher rgba = RGBA.matcher(text);
        IntUnaryOperator channel = group -> Math.min(255, Integer.parseInt(rgba.group(group)));
        return rgba.matches()
                ? Optional.of(new Paint(
                        new Colour(channel.applyAsInt(1), channel.applyAsInt(2), channel.applyAsInt(3)),
                        rgba.group(4) == null ? 1 : Math.min(1, Double.parseDouble(rgba.group(4)))))
                : Optional.empty();
    }

    /** WCAG's ratio, from 1 to 21, for text in this paint on a background. */
    double contrastOn(Colour background) {
        double own = background.mix(colour, opacity).luminance();
        return (Math.max(own, background.luminance()) + 0.05) / (Math.min(own, background.luminance()) + 0.05);
    }
}
