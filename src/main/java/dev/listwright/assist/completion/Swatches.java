package dev.listwright.assist.completion;

import dev.listwright.look.StyleClasses;
import dev.listwright.look.Theme;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the colours that a line of a formatter names. */
public final class Swatches {
    private static final int MAX_SWATCHES = 4;
    private static final int MAX_SEARCHED = 600;
    private static final Pattern LITERAL =
            Pattern.compile("#(?:\\p{XDigit}{8}|\\p{XDigit}{6}|\\p{XDigit}{3})\\b|rgba\\([\\d., ]+\\)");
    private static final Pattern NAMED = Pattern.compile(
            LITERAL.pattern() + "|\\b[ms][sp]-[\\w-]+|(?<=(?:color|fill|stroke)\": ?\")[a-zA-Z]+(?=\")");

    private Swatches() {}

    /** The first few, as CSS. A word that stands where a colour should is passed on unchecked. */
    public static List<String> in(String line, Theme theme) {
        return NAMED.matcher(line)
                .region(0, Math.min(line.length(), MAX_SEARCHED))
                .results()
                .map(MatchResult::group)
                .flatMap(found -> found.contains("-") ? ofClass(found, theme).stream() : Stream.of(found))
                .distinct()
                .limit(MAX_SWATCHES)
                .toList();
    }

    /** A class's fill, or else any colour that it sets. */
    static Optional<String> ofClass(String name, Theme theme) {
        Map<String, String> declared = StyleClasses.declarations(name.replace("--hover", ""), theme);
        Matcher colour = LITERAL.matcher(
                declared.getOrDefault("background-color", "") + " " + String.join(" ", declared.values()));
        return colour.find() ? Optional.of(colour.group()) : Optional.empty();
    }
}
