package dev.listwright.look;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toMap;

import dev.listwright.io.Resource;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;

/** Finds emoji in text and supplies their pictures, since the preview's browser cannot draw them in colour. */
public final class Emoji {
    private static final int EMOJI_STYLE = 0xFE0F;
    private static final int LONGEST_SEQUENCE = 10;
    /** The characters of the basic plane that are pictures even without a variation selector. */
    private static final Pattern PICTURE_BY_DEFAULT =
            Pattern.compile("[⌚⌛⏩-⏬⏰⏳◽◾☔☕♈-♓♿⚓⚡⚪⚫⚽⚾⛄⛅⛎⛔⛪⛲⛳⛵⛺⛽✅✊✋✨❌❎❓-❕❗➕-➗➰➿⬛⬜⭐⭕]");

    private Emoji() {}

    /**
     * An emoji that ends at an index of some text.
     *
     * @param key its code points in hex, joined by hyphens
     */
    public record Match(String key, int end) {}

    /** A quick test that spares most text from {@link #at}. */
    public static boolean mayOccurIn(String text) {
        for (int index = 0; index < text.length(); index++) {
            if (text.charAt(index) >= '⌚') {
                return true;
            }
        }
        return false;
    }

    /** The longest emoji that starts at an index. */
    public static Optional<Match> at(String text, int start) {
        boolean asked = start + 1 < text.length() && text.charAt(start + 1) == EMOJI_STYLE;
        if (!asked
                && !Character.isHighSurrogate(text.charAt(start))
                && !PICTURE_BY_DEFAULT.matcher(text).region(start, start + 1).matches()) {
            return Optional.empty();
        }
        Match longest = null;
        StringJoiner key = new StringJoiner("-");
        for (int index = start, count = 0; index < text.length() && count < LONGEST_SEQUENCE; count++) {
            int codePoint = text.codePointAt(index);
            index += Character.charCount(codePoint);
            if (codePoint != EMOJI_STYLE) {
                key.add(Integer.toHexString(codePoint));
            }
            if (Pictures.BY_KEY.containsKey(key.toString())) {
                longest = new Match(key.toString(), index);
            }
        }
        return Optional.ofNullable(longest);
    }

    public static String svg(String key) {
        return "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 32 32'>" + Pictures.BY_KEY.get(key) + "</svg>";
    }

    /** Unpacked when the first emoji is met. */
    private static final class Pictures {
        static final Map<String, String> BY_KEY = load();

        private static Map<String, String> load() {
            try (BufferedReader table = new BufferedReader(new InputStreamReader(
                    new GZIPInputStream(
                            new Resource("icons/emoji/emoji.tsv.gz").url().openStream(), 1 << 16),
                    UTF_8))) {
                return table.lines()
                        .collect(toMap(
                                line -> line.substring(0, line.indexOf('\t')),
                                line -> line.substring(line.indexOf('\t') + 1)));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
