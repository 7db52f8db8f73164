package dev.listwright.text;

import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A string that remembers where each of its characters stands in the document. The two differ wherever JSON spends
 * several characters on one, as in {@code \"}.
 */
public final class Excerpt {
    private final String text;
    private final IntUnaryOperator documentOffset;

    /** @param documentOffset maps each index from 0 to the text's length, inclusive, to an offset in the document */
    public Excerpt(String text, IntUnaryOperator documentOffset) {
        this.text = text;
        this.documentOffset = documentOffset;
    }

    /** Text that stands in the document unchanged, from the given offset. */
    public static Excerpt at(int offset, String text) {
        return new Excerpt(text, index -> offset + index);
    }

    public String text() {
        return text;
    }

    public Range range() {
        return rangeOf(0, text.length());
    }

    /** The document's range for the characters from {@code from} up to {@code to}. */
    public Range rangeOf(int from, int to) {
        return new Range(documentOffset.applyAsInt(from), documentOffset.applyAsInt(to));
    }

    public Excerpt slice(int from, int to) {
        return new Excerpt(text.substring(from, to), index -> documentOffset.applyAsInt(from + index));
    }

    /** For an excerpt of a text that is itself an excerpt: the same, with its places in the outermost document. */
    public Excerpt within(Excerpt outer) {
        return new Excerpt(text, index -> outer.documentOffset.applyAsInt(documentOffset.applyAsInt(index)));
    }

    /** With each match replaced. What is put in stands where the match starts. */
    public Excerpt replace(Pattern pattern, Function<MatchResult, String> replacement) {
        Builder result = new Builder();
        int copied = 0;
        for (Matcher match = pattern.matcher(text); match.find(); copied = match.end()) {
            result.add(slice(copied, match.start()))
                    .add(replacement.apply(match), documentOffset.applyAsInt(match.start()));
        }
        return copied == 0 ? this : result.add(slice(copied, text.length())).build();
    }

    public Excerpt strip() {
        int start = text.length() - text.stripLeading().length();
        return slice(start, Math.max(start, text.stripTrailing().length()));
    }

    /** The same text with other white space. */
    public Excerpt respaced(String changed) {
        Builder result = new Builder();
        int index = 0;
        for (int at = 0; at < changed.length(); at++) {
            char c = changed.charAt(at);
            while (!Character.isWhitespace(c) && index < text.length() && text.charAt(index) != c) {
                index++;
            }
            result.add(String.valueOf(c), documentOffset.applyAsInt(index));
            index += Character.isWhitespace(c) || index == text.length() ? 0 : 1;
        }
        return result.build();
    }

    /** Joins excerpts of one document. */
    public static final class Builder {
        private final StringBuilder text = new StringBuilder();
        private final IntStream.Builder offsets = IntStream.builder();
        private int end;

        public Builder add(Excerpt part) {
            text.append(part.text);
            IntStream.range(0, part.text.length()).map(part.documentOffset).forEach(offsets);
            end = part.documentOffset.applyAsInt(part.text.length());
            return this;
        }

        /** Text that is not in the document, and that counts as standing at an offset. */
        public Builder add(String inserted, int offset) {
            return add(new Excerpt(inserted, index -> offset));
        }

        public Excerpt build() {
            int[] all = offsets.add(end).build().toArray();
            return new Excerpt(text.toString(), index -> all[index]);
        }
    }
}
