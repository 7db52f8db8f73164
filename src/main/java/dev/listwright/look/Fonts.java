package dev.listwright.look;

import dev.listwright.io.Resource;
import java.util.Base64;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** The stand-in for Segoe UI, as CSS. Where Segoe UI is installed, the page uses that instead. */
public final class Fonts {
    public static final List<Integer> WEIGHTS = List.of(200, 300, 400, 600, 700);

    private static final int LIGHTEST_ITALIC = 300;
    private static final Pattern SEGOE = Pattern.compile("(?i)Segoe ?UI[\\w -]*");

    private Fonts() {}

    /** Every weight that is asked for, upright and italic. */
    public static String css(Collection<Integer> weights) {
        return css(weights, true);
    }

    public static String css(Collection<Integer> weights, boolean withItalic) {
        StringBuilder css = new StringBuilder(face("Listwright Strut", "font-weight:400", "strut"));
        for (int weight : WEIGHTS.stream().filter(weights::contains).toList()) {
            css.append(face("Listwright Sans", "font-weight:" + weight, "sans-" + weight));
            if (withItalic && weight >= LIGHTEST_ITALIC) {
                css.append(face(
                        "Listwright Sans", "font-style:italic;font-weight:" + weight, "sans-" + weight + "-italic"));
            }
        }
        return css.toString();
    }

    /** The bundled weight that a browser picks for a CSS value. */
    public static int weightFor(String value) {
        return switch (value.strip().toLowerCase(Locale.ROOT)) {
            case "100", "200", "lighter" -> 200;
            case "300" -> 300;
            case "500", "600" -> 600;
            case "700", "800", "900", "bold", "bolder" -> 700;
            default -> 400;
        };
    }

    /** A style's value, changed where that is needed for the text to look as it does on Windows. */
    public static String adapt(String style, String value) {
        return switch (style) {
            case "font-family", "font" -> SEGOE.matcher(value).replaceFirst("$0,Listwright Sans");
            // Windows draws 500 in Segoe UI Semibold.
            case "font-weight" -> value.equals("500") ? "600" : value;
            default -> value;
        };
    }

    private static String face(String family, String descriptors, String file) {
        String data = Base64.getEncoder().encodeToString(new Resource("icons/fonts/" + file + ".ttf").bytes());

        return "@font-face{font-family:'" + family + "';" + descriptors + ";src:url(data:font/ttf;base64," + data
                + ")}\n";
    }
}
