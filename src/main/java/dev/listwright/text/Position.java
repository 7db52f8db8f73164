package dev.listwright.text;

/** A place in a text as people count it: both numbers start at 1. */
public record Position(int line, int column) {
    @Override
    public String toString() {
        return line + ":" + column;
    }
}
