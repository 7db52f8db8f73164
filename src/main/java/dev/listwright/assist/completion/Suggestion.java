package dev.listwright.assist.completion;

/**
 * Something that can be written at a place, with its explanation.
 *
 * @param head the text that goes before the caret
 * @param tail the text that goes after it
 * @param detail a few words to show beside the label
 * @param colour a CSS colour to show as a swatch; empty if there is none
 */
public record Suggestion(Kind kind, String label, String head, String tail, String detail, String help, String colour) {
    /** What is suggested. The label of an icon is its name. */
    public enum Kind {
        KEY,
        VALUE,
        CLASS,
        ICON,
        FUNCTION,
        TOKEN,
        COLUMN,
        VARIABLE
    }

    static Suggestion of(Kind kind, String label, String detail, String help) {
        return new Suggestion(kind, label, label, "", detail, help, "");
    }

    Suggestion writing(String before, String after) {
        return new Suggestion(kind, label, before, after, detail, help, colour);
    }

    Suggestion coloured(String css) {
        return new Suggestion(kind, label, head, tail, detail, help, css);
    }
}
