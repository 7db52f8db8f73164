package dev.listwright.assist.refactor;

import dev.listwright.text.InputException;
import dev.listwright.text.Range;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/**
 * A search through a text.
 *
 * @param isRegex whether the query is a regular expression, and the replacement may use {@code $1}
 */
public record FindQuery(String query, boolean matchCase, boolean isRegex) {
    /** The places found, in order. Empty matches are left out. */
    public List<Range> findIn(String text) throws InputException {
        return guarded(() -> matcher(text)
                .results()
                .map(match -> new Range(match.start(), match.end()))
                .filter(range -> range.length() > 0)
                .toList());
    }

    /** The text with the matches inside a range replaced. */
    public String replaceIn(String text, Range within, String replacement) throws InputException {
        String written = isRegex ? replacement : Matcher.quoteReplacement(replacement);
        return guarded(() -> matcher(text)
                .replaceAll(
                        match -> match.end() > match.start() && within.contains(new Range(match.start(), match.end()))
                                ? written
                                : "$0"));
    }

    /** A text that can be read only so often, which stops a pattern that would backtrack for hours. */
    private static final class Rationed implements CharSequence {
        private static final long LEAST_READS = 50_000_000;
        private static final long READS_FOR_EACH_CHARACTER = 20;
        private final String text;
        private long left;

        Rationed(String text) {
            this.text = text;
            left = LEAST_READS + READS_FOR_EACH_CHARACTER * text.length();
        }

        @Override
        public char charAt(int index) {
            if (--left < 0) {
                throw new CancellationException();
            }
            return text.charAt(index);
        }

        @Override
        public int length() {
            return text.length();
        }

        @Override
        public CharSequence subSequence(int start, int end) {
            return text.subSequence(start, end);
        }

        @Override
        public String toString() {
            return text;
        }
    }

    private Matcher matcher(String text) {
        return Pattern.compile(
                        query,
                        (isRegex ? Pattern.MULTILINE : Pattern.LITERAL)
                                | (matchCase ? 0 : Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE))
                .matcher(isRegex ? new Rationed(text) : text);
    }

    private static <T> T guarded(Supplier<T> work) throws InputException {
        try {
            return work.get();
        } catch (CancellationException | StackOverflowError tooHard) {
            throw new InputException("The pattern takes too long on this text. Make it simpler.");
        } catch (PatternSyntaxException e) {
            throw new InputException("The pattern is not valid: " + e.getDescription() + ".");
        } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
            throw new InputException(
                    "The replacement is not valid: " + e.getMessage() + ". Write \\$ for a dollar sign.");
        }
    }
}
