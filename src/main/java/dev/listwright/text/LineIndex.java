package dev.listwright.text;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Turns offsets into lines and columns. */
public final class LineIndex {
    private final int[] lineStarts;

    public LineIndex(String text) {
        lineStarts = IntStream.rangeClosed(0, text.length())
                .filter(offset -> offset == 0 || text.charAt(offset - 1) == '\n')
                .toArray();
    }

    public Position positionOf(int offset) {
        int found = Arrays.binarySearch(lineStarts, offset);
        int line = found >= 0 ? found : -found - 2;
        return new Position(line + 1, offset - lineStarts[line] + 1);
    }
}
