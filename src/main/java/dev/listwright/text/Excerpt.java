package dev.listwright.text;

import java.util.function.IntUnaryOperator;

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
}
