package dev.listwright.assist.completion;

import dev.listwright.json.JsonLexer;
import dev.listwright.json.Lexeme;
import dev.listwright.json.Lexeme.Kind;
import dev.listwright.text.Range;
import java.util.Set;

/** Cuts JSON that is being typed. A string that lacks its closing quote ends with its line, and does not swallow the next. */
final class DraftLexer {
    private static final Set<Kind> AFTER_VALUE = Set.of(Kind.COMMA, Kind.CLOSE_OBJECT, Kind.CLOSE_LIST, Kind.END);
    private final String text;
    private JsonLexer lexer;

    DraftLexer(String text, int start) {
        this.text = text;
        lexer = new JsonLexer(text, start);
    }

    Lexeme next() {
        Lexeme lexeme = lexer.next();
        Range range = lexeme.range();
        if (lexeme.kind() != Kind.STRING && lexeme.kind() != Kind.UNCLOSED_STRING) {
            return lexeme;
        }
        int lineEnd = range.cutFrom(text).indexOf('\n');
        if (lineEnd < 0
                || (lexeme.kind() == Kind.STRING
                        && AFTER_VALUE.contains(new JsonLexer(text, range.end())
                                .nextSignificant()
                                .kind()))) {
            return lexeme;
        }
        lexer = new JsonLexer(text, range.start() + lineEnd);
        return new Lexeme(Kind.UNCLOSED_STRING, new Range(range.start(), range.start() + lineEnd));
    }

    /** What a lexeme says, without a string's quotes. */
    static Range contentOf(Lexeme lexeme) {
        Range range = lexeme.range();
        return switch (lexeme.kind()) {
            case STRING -> new Range(range.start() + 1, range.end() - 1);
            case UNCLOSED_STRING -> new Range(range.start() + 1, range.end());
            default -> range;
        };
    }
}
