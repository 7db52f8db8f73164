package dev.listwright.ui.code;

import dev.listwright.text.Range;

/**
 * The stretch of a text that is in the text area. That is all of it, unless laying it all out would hold up the window.
 *
 * @param firstLine where it starts, counted from 0 like the column
 */
record TextPart(Range range, int firstLine, int firstColumn) {
    static final TextPart EMPTY = new TextPart(Range.START, 0, 0);

    private static final int WHOLE_LENGTH = 300_000;
    private static final int WHOLE_LINES = 8_000;
    private static final int IN_LONG_LINES = 100_000;
    private static final int LENGTH = 25_000;
    private static final int LINES = 1_500;

    static boolean fitsWhole(String text) {
        return text.length() <= WHOLE_LENGTH
                && (text.length() <= WHOLE_LINES
                        || (text.lines().count() <= WHOLE_LINES
                                && text.lines()
                                                .mapToInt(String::length)
                                                .filter(length -> length > 2_000)
                                                .sum()
                                        <= IN_LONG_LINES));
    }

    static TextPart whole(String text) {
        return new TextPart(new Range(0, text.length()), 0, 0);
    }

    /** The part that has an offset near its start. */
    static TextPart around(String text, int offset) {
        return from(text, back(text, offset, LENGTH / 10, LINES / 10));
    }

    TextPart next(String text) {
        return from(text, text.startsWith("\n", range.end()) ? range.end() + 1 : range.end());
    }

    TextPart previous(String text) {
        return from(text, back(text, range.start(), LENGTH * 9 / 10, LINES * 9 / 10));
    }

    TextPart withLength(int length) {
        return new TextPart(new Range(range.start(), range.start() + length), firstLine, firstColumn);
    }

    private static TextPart from(String text, int start) {
        int end = start;
        int lineEnd = -1;
        for (int lines = 0; end < text.length() && end - start < LENGTH && lines < LINES; end++) {
            if (text.charAt(end) == '\n') {
                lineEnd = end;
                lines++;
            }
        }
        boolean endsAtLine = end < text.length() && lineEnd > (start + end) / 2;
        int firstLine = 0;
        for (int at = text.indexOf('\n'); at >= 0 && at < start; at = text.indexOf('\n', at + 1)) {
            firstLine++;
        }
        return new TextPart(
                new Range(start, endsAtLine ? lineEnd : betweenCharacters(text, end)),
                firstLine,
                start - text.lastIndexOf('\n', start - 1) - 1);
    }

    /** Goes back by so many characters or lines, to the start of a line if one is near. */
    private static int back(String text, int offset, int length, int lines) {
        int start = offset;
        int lineStart = -1;
        for (int passed = 0; start > 0 && offset - start < length && passed < lines; start--) {
            if (text.charAt(start - 1) == '\n') {
                lineStart = start;
                passed++;
            }
        }
        return start > 0 && lineStart >= 0 && lineStart < (start + offset) / 2
                ? lineStart
                : betweenCharacters(text, start);
    }

    private static int betweenCharacters(String text, int offset) {
        return offset > 0 && offset < text.length() && Character.isLowSurrogate(text.charAt(offset))
                ? offset - 1
                : offset;
    }
}
