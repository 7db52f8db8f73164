package dev.listwright.convert.css;

import static java.util.Objects.requireNonNullElse;

import dev.listwright.list.Context;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Judges media queries for a desktop screen in a light theme. */
public final class MediaQuery {
    private static final Pattern CONDITION = Pattern.compile("\\(([^()]*)\\)");
    private static final String LENGTH = "(\\d*\\.?\\d+)(px|r?em)?";
    private static final Pattern RANGE =
            Pattern.compile("(?:" + LENGTH + "([<>]=?))?(?:device-)?(width|height)(?:([<>]=?|=)" + LENGTH + ")?");
    private static final Set<String> FEATURES = Set.of(
            "color",
            "hover",
            "hover:hover",
            "any-hover:hover",
            "pointer:fine",
            "orientation:landscape",
            "prefers-color-scheme:light",
            "prefers-reduced-motion:no-preference",
            "forced-colors:none");

    private MediaQuery() {}

    public static boolean holds(String queries) {
        return SheetReader.splitList(queries.toLowerCase(Locale.ROOT)).stream().anyMatch(query -> {
            Stream<Boolean> conditions = CONDITION
                    .matcher(query)
                    .results()
                    .map(condition -> meets(condition.group(1).replaceAll("\\s", "")));
            boolean met = query.contains(") or ")
                    ? conditions.anyMatch(Boolean::booleanValue)
                    : conditions.allMatch(Boolean::booleanValue);
            return (met && !query.contains("print") && !query.contains("speech")) != query.startsWith("not ");
        });
    }

    private static boolean meets(String condition) {
        Matcher range = RANGE.matcher(condition
                .replaceFirst("^min-(.*):", "$1>=")
                .replaceFirst("^max-(.*):", "$1<=")
                .replace(':', '='));
        if (!range.matches()) {
            return FEATURES.contains(condition);
        }
        double size =
                range.group(4).equals("width") ? Context.Viewport.DESKTOP.width() : Context.Viewport.DESKTOP.height();
        return (range.group(3) == null || compare(pixels(range, 1), range.group(3), size))
                && (range.group(5) == null || compare(size, range.group(5), pixels(range, 6)));
    }

    private static double pixels(Matcher range, int group) {
        return Double.parseDouble(range.group(group))
                * (requireNonNullElse(range.group(group + 1), "").endsWith("em") ? Lengths.MEDIUM : 1);
    }

    private static boolean compare(double left, String operator, double right) {
        return operator.contains(left < right ? "<" : left > right ? ">" : "=");
    }
}
