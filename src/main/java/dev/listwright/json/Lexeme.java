package dev.listwright.json;

import dev.listwright.text.Range;

/** A piece of JSON text. Any text at all can be cut into these, so that broken JSON can be coloured and explained. */
public record Lexeme(Kind kind, Range range) {
    /** What a piece is. */
    public enum Kind {
        OPEN_OBJECT,
        CLOSE_OBJECT,
        OPEN_LIST,
        CLOSE_LIST,
        COLON,
        COMMA,
        STRING,
        NUMBER,
        /** {@code true}, {@code false} or {@code null}. */
        KEYWORD,
        COMMENT,
        /** White space that JSON does not allow, such as the no-break spaces of a web page. */
        ODD_SPACE,
        UNCLOSED_STRING,
        UNCLOSED_COMMENT,
        /** Anything else. */
        JUNK,
        END
    }

    /** Whether a reader passes over it. */
    public boolean isTrivia() {
        return kind == Kind.COMMENT || kind == Kind.ODD_SPACE;
    }

    boolean closes() {
        return kind == Kind.CLOSE_OBJECT || kind == Kind.CLOSE_LIST;
    }
}
