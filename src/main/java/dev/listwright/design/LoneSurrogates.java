package dev.listwright.design;

import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What is left of an emoji that was cut in two. UTF-8 cannot hold it, but a JSON escape can. */
final class LoneSurrogates {
    private static final Pattern HALF = Pattern.compile("\\p{Cs}");
    private static final Pattern STRING = Pattern.compile("\"(?:[^\"\\\\]++|\\\\.)*+\"(\\s*+:)?");

    private LoneSurrogates() {}

    /** Keys are left alone, since the JSON reader refuses such an escape in a key. */
    static String escapeIn(String json) {
        if (!HALF.matcher(json).find()) {
            return json;
        }
        return STRING.matcher(json)
                .replaceAll(string ->
                        Matcher.quoteReplacement(string.group(1) != null ? string.group() : escape(string.group())));
    }

    private static String escape(String value) {
        return HALF.matcher(value)
                .replaceAll(half ->
                        "\\\\u" + HexFormat.of().toHexDigits(half.group().charAt(0)));
    }
}
