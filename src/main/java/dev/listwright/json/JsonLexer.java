package dev.listwright.json;

import dev.listwright.json.Lexeme.Kind;
import dev.listwright.text.Range;
import java.util.Set;
import java.util.regex.Pattern;

/** Cuts text into lexemes, and never fails. */
public final class JsonLexer {
    private static final Pattern NUMBER = Pattern.compile("-?(0|[1-9]\\d*)(\\.\\d+)?([eE][+-]?\\d+)?");
    private static final Set<String> KEYWORDS = Set.of("true", "false", "null");

    private final String text;
    private int position;

    public JsonLexer(String text, int start) {
        this.text = text;
        position = start;
    }

    private static boolean isSpace(char c) {
        return c == ' ' || c == '\n' || c == '\t' || c == '\r';
    }

    static boolean isOddSpace(char c) {
        return (c > ' ' && Character.isSpaceChar(c)) || c == '\uFEFF' || c == '\u200B';
    }

    /** The next lexeme that is neither a comment nor space. */
    public Lexeme nextSignificant() {
        Lexeme lexeme = next();
        while (lexeme.isTrivia()) {
            lexeme = next();
        }
        return lexeme;
    }

    public Lexeme next() {
        while (position < text.length() && isSpace(text.charAt(position))) {
            position++;
        }
        int start = position;
        Kind kind = position == text.length() ? Kind.END : scan(text.charAt(position++), start);
        return new Lexeme(kind, new Range(start, position));
    }

    private Kind scan(char first, int start) {
        return switch (first) {
            case '{' -> Kind.OPEN_OBJECT;
            case '}' -> Kind.CLOSE_OBJECT;
            case '[' -> Kind.OPEN_LIST;
            case ']' -> Kind.CLOSE_LIST;
            case ':' -> Kind.COLON;
            case ',' -> Kind.COMMA;
            case '"' -> string();
            case '/' -> comment();
            default -> isOddSpace(first) ? oddSpace() : word(start);
        };
    }

    private Kind string() {
        while (position < text.length()) {
            char c = text.charAt(position++);
            if (c == '"') {
                return Kind.STRING;
            }
            if (c == '\\' && position < text.length()) {
                position++;
            }
        }
        return Kind.UNCLOSED_STRING;
    }

    private Kind comment() {
        if (text.startsWith("/", position)) {
            int end = text.indexOf('\n', position);
            position = end < 0 ? text.length() : end;
            return Kind.COMMENT;
        }
        if (text.startsWith("*", position)) {
            int end = text.indexOf("*/", position + 1);
            position = end < 0 ? text.length() : end + 2;
            return end < 0 ? Kind.UNCLOSED_COMMENT : Kind.COMMENT;
        }
        return Kind.JUNK;
    }

    private Kind oddSpace() {
        while (position < text.length() && isOddSpace(text.charAt(position))) {
            position++;
        }
        return Kind.ODD_SPACE;
    }

    private Kind word(int start) {
        while (position < text.length()
                && "{}[]:,\"/ \n\t\r".indexOf(text.charAt(position)) < 0
                && !isOddSpace(text.charAt(position))) {
            position++;
        }
        String word = text.substring(start, position);
        if (KEYWORDS.contains(word)) {
            return Kind.KEYWORD;
        }
        return NUMBER.matcher(word).matches() ? Kind.NUMBER : Kind.JUNK;
    }
}
