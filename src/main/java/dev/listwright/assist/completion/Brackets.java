package dev.listwright.assist.completion;

import dev.listwright.expression.FormulaLexer;
import dev.listwright.json.Lexeme;
import dev.listwright.text.Range;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** Finds the bracket that belongs to another, in JSON or within a formula. Brackets in plain text and in comments do not count. */
public final class Brackets {
    private static final String OPENERS = "{[(";
    private static final String CLOSERS = "}])";

    private Brackets() {}

    public static boolean isBracket(char c) {
        return OPENERS.indexOf(c) >= 0 || CLOSERS.indexOf(c) >= 0;
    }

    /** The offset of the partner of the bracket at an offset, if it is one and has one. */
    public static OptionalInt partner(String text, int offset) {
        if (text.stripLeading().startsWith("=")) {
            return match(text, inFormula(text, new Range(0, text.length())), offset);
        }
        List<Integer> brackets = new ArrayList<>();
        DraftLexer lexer = new DraftLexer(text, 0);
        for (Lexeme lexeme = lexer.next(); lexeme.kind() != Lexeme.Kind.END; lexeme = lexer.next()) {
            int start = lexeme.range().start();
            if (text.charAt(start) == '"'
                    && start < offset
                    && offset < lexeme.range().end()) {
                return match(text, inFormula(text, DraftLexer.contentOf(lexeme)), offset);
            }
            if (lexeme.range().length() == 1 && isBracket(text.charAt(start))) {
                brackets.add(start);
            }
        }
        return match(text, brackets, offset);
    }

    private static List<Integer> inFormula(String text, Range formula) {
        return FormulaLexer.cut(text.substring(0, formula.end()), formula.start()).stream()
                .flatMap(piece -> switch (piece.kind()) {
                    case OPEN, CLOSE -> Stream.of(piece.start());
                    case FIELD -> Stream.of(piece.start(), piece.end() - 1);
                    default -> Stream.<Integer>empty();
                })
                .toList();
    }

    private static OptionalInt match(String text, List<Integer> brackets, int offset) {
        Deque<Integer> open = new ArrayDeque<>();
        for (int bracket : brackets) {
            int kind = CLOSERS.indexOf(text.charAt(bracket));
            if (kind < 0) {
                open.push(bracket);
            } else if (!open.isEmpty() && text.charAt(open.element()) == OPENERS.charAt(kind)) {
                int opener = open.pop();
                if (opener == offset || bracket == offset) {
                    return OptionalInt.of(opener == offset ? bracket : opener);
                }
            }
        }
        return OptionalInt.empty();
    }
}
