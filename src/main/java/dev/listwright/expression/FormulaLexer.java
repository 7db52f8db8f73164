package dev.listwright.expression;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts an Excel-style formula into pieces. It never fails, so that unfinished formulas can be coloured too. */
public final class FormulaLexer {
    private static final List<String> PAIRS = List.of("==", "!=", "<=", ">=", "&&", "||");
    private static final Pattern NUMBER = Pattern.compile("-?(\\d+\\.?\\d*|\\.\\d+)");

    private final String text;
    private int position;
    private boolean afterOperand;

    private FormulaLexer(String text, int start) {
        this.text = text;
        position = start;
    }

    /** What a piece is. */
    public enum Kind {
        NUMBER,
        STRING,
        FIELD,
        TOKEN,
        NAME,
        OPERATOR,
        OPEN,
        CLOSE,
        COMMA,
        UNCLOSED_STRING,
        UNCLOSED_FIELD,
        JUNK
    }

    /** A piece, from one index of the formula up to another. */
    public record Piece(Kind kind, int start, int end, String text) {}

    public static List<Piece> cut(String text, int start) {
        FormulaLexer lexer = new FormulaLexer(text, start);
        List<Piece> pieces = new ArrayList<>();
        while (lexer.skipWhile(JsNumbers::isSpace) < text.length()) {
            int from = lexer.position;
            Kind kind = lexer.scan(from);
            String written = text.substring(from, lexer.position);
            lexer.afterOperand = switch (kind) {
                case OPERATOR, OPEN, COMMA -> false;
                case NAME -> written.equals("true") || written.equals("false");
                default -> true;
            };
            pieces.add(new Piece(kind, from, lexer.position, written));
        }
        return pieces;
    }

    private Kind scan(int start) {
        char first = text.charAt(position++);
        if (Character.isDigit(first) || first == '.' || (first == '-' && !afterOperand)) {
            Matcher number = NUMBER.matcher(text).region(start, text.length());
            if (number.lookingAt()) {
                position = number.end();
                return Kind.NUMBER;
            }
        }
        if (Character.isLetter(first) || first == '_' || first == '@' || first == '$') {
            skipWhile(c -> Character.isLetterOrDigit(c) || c == '_' || (c == '.' && first == '@'));
            return first == '@' ? Kind.TOKEN : Kind.NAME;
        }
        if (position < text.length() && PAIRS.contains(text.substring(start, start + 2))) {
            position++;
            return Kind.OPERATOR;
        }
        return switch (first) {
            case '\'' -> string();
            case '[' -> field();
            case '(' -> Kind.OPEN;
            case ')' -> Kind.CLOSE;
            case ',' -> Kind.COMMA;
            case '+', '-', '*', '/', '%', '<', '>' -> Kind.OPERATOR;
            default -> {
                position = text.offsetByCodePoints(start, 1);
                yield Kind.JUNK;
            }
        };
    }

    private Kind string() {
        while (position < text.length()) {
            if (text.startsWith("\\'", position)) {
                position += 2;
            } else if (text.charAt(position++) == '\'') {
                return Kind.STRING;
            }
        }
        return Kind.UNCLOSED_STRING;
    }

    private Kind field() {
        int start = position;
        if (skipWhile(c -> "],'()".indexOf(c) < 0) < text.length() && text.charAt(position) == ']') {
            position++;
            return Kind.FIELD;
        }
        position = start;
        skipWhile(c -> Character.isLetterOrDigit(c) || "$!_.".indexOf(c) >= 0);
        return Kind.UNCLOSED_FIELD;
    }

    private interface CharTest {
        boolean passes(char c);
    }

    private int skipWhile(CharTest test) {
        while (position < text.length() && test.passes(text.charAt(position))) {
            position++;
        }
        return position;
    }
}
