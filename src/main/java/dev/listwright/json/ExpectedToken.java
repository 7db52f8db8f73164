package dev.listwright.json;

import dev.listwright.json.Lexeme.Kind;

/** What JSON's grammar allows at some point. */
enum ExpectedToken {
    KEY,
    COLON,
    VALUE,
    COMMA,
    END;

    boolean accepts(Kind kind) {
        return switch (this) {
            case KEY -> kind == Kind.STRING;
            case COLON -> kind == Kind.COLON;
            case COMMA -> kind == Kind.COMMA;
            case END -> kind == Kind.END;
            case VALUE ->
                kind == Kind.STRING
                        || kind == Kind.NUMBER
                        || kind == Kind.KEYWORD
                        || kind == Kind.OPEN_OBJECT
                        || kind == Kind.OPEN_LIST;
        };
    }
}
