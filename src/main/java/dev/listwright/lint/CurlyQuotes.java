package dev.listwright.lint;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Straightens the quotes that a word processor has curled. Those inside a proper string are its text, and stay. */
public final class CurlyQuotes {
    private static final Pattern IN_JSON = Pattern.compile(
            "\"(?:[^\"\\\\]++|\\\\.)*+\"|//[^\n]*|/\\*.*?(?:\\*/|\\z)|[“”„‟″]([^“”„‟″\"\n]*+)[“”„‟″\"]",
            Pattern.DOTALL);
    private static final Pattern IN_FORMULA =
            Pattern.compile("'(?:[^'\\\\]++|\\\\++'?)*+'|[‘’“”]((?:[^‘’“”']++|(?<=\\p{L})’(?=\\p{L}))*+)[‘’“”']");

    private CurlyQuotes() {}

    public static String straightenJson(String text) {
        return straighten(IN_JSON.matcher(text), '"');
    }

    public static String straightenFormula(String formula) {
        return straighten(IN_FORMULA.matcher(formula), '\'');
    }

    private static String straighten(Matcher strings, char quote) {
        return strings.replaceAll(string ->
                Matcher.quoteReplacement(string.group(1) == null ? string.group() : quote + string.group(1) + quote));
    }
}
