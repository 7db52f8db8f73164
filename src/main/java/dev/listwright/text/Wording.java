package dev.listwright.text;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** The recurring pieces of messages. */
public final class Wording {
    private static final int QUOTED_LENGTH = 60;

    private Wording() {}

    /** "1 row", "2 rows". */
    public static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    /** The user's own text in quotes, on one line and cut short if it is long. */
    public static String quote(String text) {
        return '"' + shorten(text, QUOTED_LENGTH) + '"';
    }

    public static String shorten(String text, int length) {
        String line = text.replace('\n', ' ').replace('\r', ' ');
        return line.codePointCount(0, line.length()) <= length
                ? line
                : line.substring(0, line.offsetByCodePoints(0, length - 1)) + "…";
    }

    /** " Did you mean X?" when one of the names is a near miss, and otherwise nothing. */
    public static String suggest(String written, Collection<String> names) {
        return nearest(written, names)
                .map(name -> " Did you mean " + quote(name) + "?")
                .orElse("");
    }

    public static Optional<String> nearest(String written, Collection<String> names) {
        LevenshteinDistance distance = new LevenshteinDistance(written.length() <= 4 ? 1 : 2);
        String folded = written.toLowerCase(Locale.ROOT);
        ToIntFunction<String> edits = name -> distance.apply(folded, name.toLowerCase(Locale.ROOT));
        return names.stream()
                .filter(name -> edits.applyAsInt(name) >= 0)
                .min(Comparator.comparingInt(edits).thenComparing(Comparator.naturalOrder()));
    }
}
