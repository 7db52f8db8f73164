package dev.listwright.text;

/** A stretch of a text, in UTF-16 units, from {@code start} up to but not including {@code end}. */
public record Range(int start, int end) {
    /** Where a problem of the whole text is reported. */
    public static final Range START = new Range(0, 0);

    public Range {
        if (start < 0 || end < start) {
            throw new IllegalArgumentException("Not a range: " + start + ".." + end);
        }
    }

    public int length() {
        return end - start;
    }

    /** Whether a caret at this offset is inside the range or at one of its ends. */
    public boolean touches(int offset) {
        return start <= offset && offset <= end;
    }

    public boolean contains(Range other) {
        return start <= other.start && other.end <= end;
    }

    /** The smallest range that holds both. */
    public Range union(Range other) {
        return new Range(Math.min(start, other.start), Math.max(end, other.end));
    }

    public String cutFrom(String text) {
        return text.substring(start, end);
    }
}
