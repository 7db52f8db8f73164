package dev.listwright.lint;

import dev.listwright.text.TextEdit;

/** Combines edits, since a fix is a single one. */
final class EditMerger {
    private EditMerger() {}

    /** Two edits of the same text that do not overlap. */
    static TextEdit both(String text, TextEdit one, TextEdit other) {
        TextEdit first = one.start() <= other.start() ? one : other;
        TextEdit second = one.start() <= other.start() ? other : one;
        return new TextEdit(
                first.start(),
                text.substring(first.start(), second.removedEnd()),
                first.inserted() + text.substring(first.removedEnd(), second.start()) + second.inserted());
    }
}
