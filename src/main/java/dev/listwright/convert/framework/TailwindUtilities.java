package dev.listwright.convert.framework;

import dev.listwright.convert.framework.TailwindTable.Entry;
import dev.listwright.look.Colour;
import java.math.BigDecimal;
import java.net.URL;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the CSS of a utility without its variants: {@code px-2}, {@code bg-black/50}, {@code w-[137px]}. */
record TailwindUtilities(TailwindTable table) {
    private static final Pattern PROPERTY = Pattern.compile("\\[([\\w-]+):(.+)]");
    private static final Pattern MODIFIER = Pattern.compile("(.+)/([\\w.]+|\\[[^\\]]+])");
    private static final Pattern HINT = Pattern.compile("([a-z-]+):(.+)");
    private static final Pattern URL = Pattern.compile("url\\([^)]*\\)|\\\\_|_");
    private static final Pattern OPERATOR =
            Pattern.compile("--[\\w-]+|(?<=[\\d)%]|\\dpx|em|vh|vw)([-+*/])(?=[\\d(.]|var|calc)");
    private static final Pattern THEME_COLOUR = Pattern.compile("theme\\(['\"]?colors\\.([\\w.]+)['\"]?\\)");

    Optional<Entry> find(String name) {
        Matcher property = PROPERTY.matcher(name);
        if (property.matches()) {
            return table.all("pattern").isEmpty()
                    ? Optional.empty()
                    : Optional.of(
                            new Entry(Integer.MAX_VALUE, property.group(1) + ": " + decoded(property.group(2)) + ";"));
        }
        Matcher modifier = MODIFIER.matcher(name);
        return plain(name)
                .or(() -> modifier.matches() ? modified(modifier.group(1), modifier.group(2)) : Optional.empty());
    }

    /** Whether a class reads like a colour's, such as {@code bg-primary-600}. */
    boolean takesColour(String name) {
        return name.matches("(bg|text|border|from|to|ring)-[a-z]+(-[a-z]+)?(-\\d{2,3})?(/\\d+)?");
    }

    private Optional<Entry> plain(String name) {
        return table.get("class", name).or(() -> split(name, this::withValue));
    }

    /** An opacity after a colour, or a line height after a text size. */
    private Optional<Entry> modified(String name, String modifier) {
        String amount = modifier.replaceAll("[\\[\\]%]", "");
        Optional<Entry> translucent = !amount.matches("\\d*\\.?\\d+")
                ? Optional.empty()
                : split(
                        name,
                        (prefix, value) -> colourOf(value)
                                .flatMap(colour -> withAlpha(
                                        prefix,
                                        colour,
                                        Double.parseDouble(amount) / (modifier.matches("\\[[\\d.]+]") ? 1 : 100))));
        return translucent.or(() -> plain(name)
                .filter(size -> size.css().startsWith("font-size"))
                .flatMap(size -> plain("leading-" + modifier)
                        .map(leading -> new Entry(size.rank(), size.css() + leading.css()))));
    }

    /** Tries each hyphen, from the last, as the end of the prefix. */
    private static Optional<Entry> split(String name, BiFunction<String, String, Optional<Entry>> lookUp) {
        int end = name.split("[\\[(]", 2)[0].length();
        for (int hyphen = name.lastIndexOf('-', end); hyphen > 0; hyphen = name.lastIndexOf('-', hyphen - 1)) {
            Optional<Entry> found = lookUp.apply(name.substring(0, hyphen), name.substring(hyphen + 1));
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    private Optional<Entry> withValue(String prefix, String value) {
        Optional<String> colour =
                colourOf(value).filter(found -> pattern(prefix, "alpha").isPresent());
        if (colour.isPresent()) {
            return Colour.parse(colour.get())
                    .filter(parsed -> parsed.alpha() == 1)
                    .flatMap(parsed -> pattern(prefix, "colour").map(pattern -> pattern.with("$rgb", channels(parsed))))
                    .or(() -> pattern(prefix, "paint"))
                    .map(pattern -> pattern.with("$value", colour.get()));
        }
        if (!isArbitrary(value)) {
            String type = value.matches("\\d+(\\.(25|5|75))?")
                    ? "bare"
                    : value.matches("\\d+%") ? "bare%" : value.matches("\\d+/\\d+") ? "fraction" : "";
            return pattern(prefix, type).map(pattern -> pattern.with("$value", value.replace("/", " / ")));
        }
        String given = arbitrary(value);
        Matcher hint = HINT.matcher(given);
        String css = hint.matches() ? hint.group(2) : given;
        return pattern(prefix, hint.matches() ? hint.group(1).replace("url", "image") : typeOf(css))
                .or(() -> pattern(prefix, "any"))
                .map(pattern ->
                        pattern.with("-$value", "calc(" + css + " * -1)").with("$value", css));
    }

    private Optional<Entry> withAlpha(String prefix, String colour, double alpha) {
        String percent = BigDecimal.valueOf(alpha).movePointRight(2).toPlainString() + "%";
        Optional<Colour> parsed = Colour.parse(colour);
        return pattern(prefix, "alpha")
                .flatMap(pattern -> parsed.isEmpty() && pattern.css().contains("$rgb")
                        ? pattern(prefix, "paint")
                                .map(paint -> paint.with(
                                        "$value", "color-mix(in srgb, " + colour + " " + percent + ", transparent)"))
                        : Optional.of(pattern.with(
                                        "$rgb",
                                        parsed.map(TailwindUtilities::channels).orElse(""))
                                .with("$alpha", BigDecimal.valueOf(alpha).toPlainString())
                                .with("$percent", percent)
                                .with("$value", colour)));
    }

    private Optional<String> colourOf(String value) {
        if (!isArbitrary(value)) {
            return table.get("colour", value)
                    .map(Entry::css)
                    .or(() -> Optional.of("currentcolor")
                            .filter(current -> value.equals("current")
                                    && !table.all("pattern").isEmpty()));
        }
        String css = arbitrary(value);
        return css.startsWith("color:")
                        || css.matches("(rgba?|hsla?|ok(lch|lab)|color-mix)\\(.*\\)")
                        || Colour.parse(css).isPresent()
                ? Optional.of(css.replaceFirst("^color:", ""))
                : Optional.empty();
    }

    private Optional<Entry> pattern(String prefix, String type) {
        return table.get("pattern", prefix + " " + type);
    }

    private static String typeOf(String value) {
        if (value.matches("(url|[a-z-]*gradient)\\(.*")) {
            return "image";
        }
        if (value.matches("(inset )?-?[\\d.]+[a-z]* -?[\\d.]+.*")) {
            return "shadow";
        }
        if (value.matches("-?[\\d.]+[a-z]+|0|(calc|min|max|clamp)\\(.*")) {
            return "length";
        }
        return value.matches("-?[\\d.]+%") ? "percentage" : value.matches("-?[\\d.]+") ? "number" : "any";
    }

    private static boolean isArbitrary(String value) {
        return value.matches("\\[[^\\]]+]|\\([^)]+\\)");
    }

    private String arbitrary(String value) {
        String inner = value.substring(1, value.length() - 1);
        return THEME_COLOUR
                .matcher(decoded(inner.replaceFirst("^([a-z-]+:)?(--[\\w-]+)$", "$1var($2)")))
                .replaceAll(use -> Matcher.quoteReplacement(
                        table.get("colour", use.group(1).replace('.', '-'))
                                .map(Entry::css)
                                .orElse("")));
    }

    /** An underscore stands for a space, and calculations are written without theirs. */
    static String decoded(String value) {
        String spaced = URL.matcher(value)
                .replaceAll(part -> Matcher.quoteReplacement(
                        part.group().equals("_") ? " " : part.group().replace("\\_", "_")));
        return !spaced.matches(".*(calc|min|max|clamp)\\(.*")
                ? spaced
                : OPERATOR.matcher(spaced).replaceAll(part -> part.group(1) == null ? "$0" : " $1 ");
    }

    private static String channels(Colour colour) {
        return colour.red() + " " + colour.green() + " " + colour.blue();
    }
}
