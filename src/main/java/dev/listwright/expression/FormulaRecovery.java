package dev.listwright.expression;

import dev.listwright.expression.FormulaLexer.Kind;
import dev.listwright.expression.FormulaLexer.Piece;
import dev.listwright.text.Excerpt;
import dev.listwright.text.Problem;
import dev.listwright.text.Range;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds all the mistakes of a formula that cannot be parsed, where the parser stops at the first. After each it goes on as
 * if that had been mended, so that one slip is reported once. Where it cannot tell what was meant, it stops.
 */
final class FormulaRecovery {
    private static final int MAX_MISTAKES = 20;
    private static final Set<String> QUOTES = Set.of("\"", "‘", "’", "“", "”");
    private static final Set<String> ENTITIES = Set.of("lt", "gt", "amp", "quot");

    private final Excerpt source;
    private final List<Piece> pieces;
    private final List<Problem> mistakes = new ArrayList<>();
    private final List<Problem> miscounts = new ArrayList<>();
    private final List<Expression> references = new ArrayList<>();
    private final Deque<Bracket> open = new ArrayDeque<>();
    private int index;
    private int openQuestions;
    private boolean afterOperand;
    private boolean isBalanced = true;

    /** An open bracket, with the function that it belongs to, if that is a known one. */
    private static final class Bracket {
        private final @Nullable Operator function;
        private final Range name;
        private int values = 1;
        private boolean isCountCertain = true;

        Bracket(@Nullable Operator function, Range name) {
            this.function = function;
            this.name = name;
        }
    }

    FormulaRecovery(Excerpt source, int start) {
        this.source = source;
        pieces = FormulaLexer.cut(source.text(), start);
        for (; index < pieces.size() && mistakes.size() < MAX_MISTAKES; index++) {
            accept(pieces.get(index));
        }
    }

    /** The parser's own finding and the others, in the order of the text. */
    List<Problem> mistakesWith(Problem first) {
        // With a bracket too many or too few, every count around it is off for that one reason.
        boolean areCountsCertain = isBalanced && open.isEmpty();
        Map<Integer, Problem> byPlace = new TreeMap<>(Map.of(first.range().start(), first));
        Stream.concat(mistakes.stream(), miscounts.stream().filter(count -> areCountsCertain))
                .limit(MAX_MISTAKES)
                .forEach(mistake -> byPlace.putIfAbsent(mistake.range().start(), mistake));
        return List.copyOf(byPlace.values());
    }

    /** The columns and tokens that the formula names. */
    List<Expression> references() {
        return references;
    }

    private void accept(Piece piece) {
        switch (piece.kind()) {
            case NUMBER, STRING -> operand();
            case FIELD, TOKEN -> reference(piece);
            case NAME -> name(piece);
            case OPERATOR -> operator(piece);
            case OPEN -> openBracket(null);
            case CLOSE -> close();
            case COMMA -> nextValue();
            case UNCLOSED_FIELD -> {
                report();
                operand();
            }
            case UNCLOSED_STRING -> reportAndStop();
            case JUNK -> strayCharacter(piece);
        }
    }

    private void operand() {
        if (afterOperand) {
            doubtCount();
        }
        afterOperand = true;
    }

    private void reference(Piece piece) {
        Optional<Expression> reference = ExpressionReader.reference(piece.text(), range());
        reference.ifPresent(references::add);
        if (reference.isEmpty() && piece.kind() == Kind.FIELD) {
            report();
        }
        operand();
    }

    private void name(Piece piece) {
        Operator function = Operator.named(piece.text()).orElse(null);
        boolean isLogic = afterOperand && piece.text().matches("(?i)and|or");
        if (piece.text().matches("true|false")) {
            operand();
        } else if (isLogic) {
            report();
            afterOperand = false;
        } else if (isNext(Kind.OPEN)) {
            if (function == null) {
                report();
            }
            openBracket(function);
            index++;
        } else if (function != null) {
            doubtCount();
        } else if ((index > 0 && pieces.get(index - 1).kind() == Kind.STRING) || isNext(Kind.STRING)) {
            // A quote is missing, or is an apostrophe. From here on, text and formula have changed places.
            reportAndStop();
        } else {
            report();
            skipWhile(next -> next.kind() == Kind.NAME && !next.text().matches("(?i)and|or"));
            operand();
        }
    }

    private void operator(Piece piece) {
        boolean isUnequal = piece.text().equals("<") && nextText().equals(">");
        if (isUnequal || !afterOperand) {
            report();
        }
        index += isUnequal ? 1 : 0;
        afterOperand = false;
    }

    private void strayCharacter(Piece piece) {
        String text = piece.text();
        if (text.equals(":") && openQuestions > 0) {
            openQuestions--;
            afterOperand = false;
            return;
        }
        report();
        if (QUOTES.contains(text)) {
            skipQuotedText();
        } else if (text.equals(".") && isNext(Kind.NAME)) {
            index++;
        } else if (text.equals(";")) {
            nextValue();
        } else {
            openQuestions += text.equals("?") ? 1 : 0;
            skipRestOfOperator(text);
            afterOperand = false;
        }
    }

    /** As in {@code =>}, {@code ===}, and operators written with HTML entities. */
    private void skipRestOfOperator(String first) {
        if (first.equals("&")) {
            skipWhile(next -> ENTITIES.contains(next.text()) || next.text().matches("[&;=]"));
        } else {
            skipWhile(next ->
                    next.start() == pieces.get(index).end() && next.text().matches("[<>=]"));
        }
    }

    private void skipQuotedText() {
        skipWhile(next -> !QUOTES.contains(next.text()) && !next.text().startsWith("'"));
        if (QUOTES.contains(nextText()) && !isApostrophe(index + 1)) {
            index++;
            operand();
        } else {
            stop();
        }
    }

    private boolean isApostrophe(int at) {
        int after = pieces.get(at).end();
        return after < source.text().length()
                && Character.isLetter(source.text().charAt(after));
    }

    private void openBracket(@Nullable Operator function) {
        if (afterOperand) {
            doubtCount();
        }
        open.push(new Bracket(function, range()));
        afterOperand = false;
    }

    private void nextValue() {
        if (!afterOperand) {
            doubtCount();
        }
        Optional.ofNullable(open.peek()).ifPresent(bracket -> bracket.values++);
        afterOperand = false;
    }

    private void close() {
        Bracket bracket = open.poll();
        if (bracket == null) {
            if (isBalanced) {
                // A call that was closed too early is the likelier slip.
                mistakes.add(
                        miscounts.isEmpty()
                                ? FormulaMistakes.unmatchedClose(range()).problem()
                                : miscounts.get(0));
            }
            isBalanced = false;
        } else if (bracket.function != null
                && bracket.isCountCertain
                && afterOperand
                && bracket.values != bracket.function.arity()) {
            miscounts.add(Problem.error(
                    FormulaMistakes.ARGUMENT_COUNT,
                    bracket.name,
                    FormulaMistakes.miscount(bracket.function, bracket.values)));
        }
        afterOperand = true;
    }

    private void doubtCount() {
        Optional.ofNullable(open.peek()).ifPresent(bracket -> bracket.isCountCertain = false);
    }

    private void report() {
        mistakes.add(FormulaMistakes.explain(pieces.get(index), next(), range()).problem());
    }

    private void reportAndStop() {
        report();
        stop();
    }

    private void stop() {
        index = pieces.size();
        isBalanced = false;
    }

    private void skipWhile(Predicate<Piece> test) {
        while (index + 1 < pieces.size() && test.test(pieces.get(index + 1))) {
            index++;
        }
    }

    private @Nullable Piece next() {
        return index + 1 < pieces.size() ? pieces.get(index + 1) : null;
    }

    private boolean isNext(Kind kind) {
        return index + 1 < pieces.size() && pieces.get(index + 1).kind() == kind;
    }

    private String nextText() {
        return index + 1 < pieces.size() ? pieces.get(index + 1).text() : "";
    }

    private Range range() {
        return source.rangeOf(pieces.get(index).start(), pieces.get(index).end());
    }
}
