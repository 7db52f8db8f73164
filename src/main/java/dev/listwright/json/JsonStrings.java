package dev.listwright.json;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import dev.listwright.text.Excerpt;
import dev.listwright.text.Range;
import java.util.HexFormat;

/** The escapes of JSON strings, in both directions. */
public final class JsonStrings {
    private static final String ESCAPED = "\"\\/bfnrt";
    private static final String UNESCAPED = "\"\\/\b\f\n\r\t";

    private JsonStrings() {}

    /** The text as a JSON string, quotes included. */
    public static String quote(String text) {
        return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
    }

    static String escapeControls(String text) {
        StringBuilder escaped = new StringBuilder();
        for (int index = 0; index < text.length(); index++) {
            char c = text.charAt(index);
            if (c < ' ') {
                JsonStringEncoder.getInstance().quoteAsString(String.valueOf(c), escaped);
            } else {
                escaped.append(c);
            }
        }
        return escaped.toString();
    }

    /** The content of the string at that range, which includes its quotes. An invalid escape is kept as written. */
    public static Excerpt content(String text, Range string) {
        int start = string.start() + 1;
        String raw = text.substring(start, string.end() - 1);
        if (raw.indexOf('\\') < 0) {
            return Excerpt.at(start, raw);
        }
        StringBuilder content = new StringBuilder();
        int[] offsets = new int[raw.length() + 1];
        int index = 0;
        while (index < raw.length()) {
            offsets[content.length()] = start + index;
            int length = raw.charAt(index) == '\\' ? escapeLength(raw, index) : 0;
            content.append(
                    switch (length) {
                        case 2 -> UNESCAPED.charAt(ESCAPED.indexOf(raw.charAt(index + 1)));
                        case 6 -> (char) HexFormat.fromHexDigits(raw, index + 2, index + 6);
                        default -> raw.charAt(index);
                    });
            index += Math.max(1, length);
        }
        offsets[content.length()] = start + raw.length();
        return new Excerpt(content.toString(), at -> offsets[at]);
    }

    /** The length of the escape that starts at a backslash, or 0 if JSON has no such escape. */
    static int escapeLength(String text, int backslash) {
        if (backslash + 1 < text.length() && ESCAPED.indexOf(text.charAt(backslash + 1)) >= 0) {
            return 2;
        }
        boolean unicode = text.startsWith("u", backslash + 1)
                && backslash + 6 <= text.length()
                && text.substring(backslash + 2, backslash + 6).chars().allMatch(HexFormat::isHexDigit);
        return unicode ? 6 : 0;
    }
}
