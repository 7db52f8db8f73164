package dev.listwright.expression;

import static java.util.stream.Collectors.toCollection;

import dev.listwright.expression.Expression.Call;
import dev.listwright.expression.FormulaLexer.Piece;
import dev.listwright.text.EngineRule;
import dev.listwright.text.Excerpt;
import dev.listwright.text.Problem;
import dev.listwright.text.Range;
import dev.listwright.text.Wording;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Parses an Excel-style formula as leniently as SharePoint. It is an operator stack on which every function has a fixed
 * number of operands: commas and brackets only settle pending operators, and exactly one operand must remain. That is
 * why a missing bracket or comma is harmless there, and here earns only a note.
 */
final class FormulaParser {
    private final Excerpt source;
    private final Deque<Operand> operands = new ArrayDeque<>();
    private final Deque<Pending> pending = new ArrayDeque<>();
    private final List<Problem> notes = new ArrayList<>();
    /** The first call whose brackets did not hold as many operands as it takes: the best explanation of a failure. */
    private @Nullable Problem miscount;

    private boolean afterOperand;

    FormulaParser(Excerpt source) {
        this.source = source;
    }

    /**
     * A finished operand, with any brackets around it.
     *
     * @param run the growing operand list of an unbracketed run such as {@code a + b + c}
     */
    private record Operand(
            Expression expression,
            Range range,
            int depth,
            @Nullable List<Expression> run) {}

    /** An operator or function waiting for its operands, or with no operator, an open bracket. */
    private record Pending(@Nullable Operator operator, Range range, int operandsBefore) {}

    /**
     * Parses from an index on, and adds its notes to the list.
     *
     * @throws Failure if SharePoint could not parse it either
     */
    Expression parse(int start, List<Problem> problems) {
        List<Piece> pieces = FormulaLexer.cut(source.text(), start);
        for (int index = 0; index < pieces.size(); index++) {
            accept(pieces.get(index), index + 1 < pieces.size() ? pieces.get(index + 1) : null);
        }
        finish();
        if (operands.size() != 1) {
            throw mismatch(
                    operands.isEmpty() ? source.range() : operands.element().range(),
                    operands.isEmpty() ? "There is nothing after the =." : "An operator is missing before this value.");
        }
        problems.addAll(notes);
        return operands.element().expression();
    }

    private void accept(Piece piece, @Nullable Piece next) {
        Range range = source.rangeOf(piece.start(), piece.end());
        String text = piece.text();
        switch (piece.kind()) {
            case NUMBER -> push(new Expression.Literal(Value.of(Double.parseDouble(text)), range));
            case STRING -> push(quoted(piece, range), range);
            case FIELD ->
                push(ExpressionReader.reference(text, range)
                        .orElseThrow(() -> FormulaMistakes.explain(piece, next, range)));
            // SharePoint takes an unknown token for text.
            case TOKEN -> push(ExpressionReader.plain(text, range));
            case NAME -> {
                if (text.equals("true") || text.equals("false")) {
                    push(new Expression.Literal(Value.of(text.equals("true")), range));
                } else {
                    await(Operator.named(text).orElseThrow(() -> FormulaMistakes.explain(piece, next, range)), range);
                    if (next == null || next.kind() != FormulaLexer.Kind.OPEN) {
                        note(range, "Put the operands of " + text + " in brackets.");
                    }
                }
            }
            case OPERATOR -> infix(Operator.named(text).orElseThrow(), piece, next, range);
            case OPEN -> await(null, range);
            case CLOSE -> close(range);
            case COMMA -> {
                if (!afterOperand) {
                    note(range, "This comma has no value before it. Remove it.");
                }
                settleAbove(0);
                afterOperand = false;
            }
            default -> throw FormulaMistakes.explain(piece, next, range);
        }
    }

    /** Quotes protect neither a reference nor a whole formula, as in {@code '=toLocaleDateString([$Due])'}. */
    private Expression quoted(Piece piece, Range range) {
        Excerpt content = source.slice(piece.start() + 1, piece.end() - 1);
        if (content.text().startsWith("=") && !content.text().contains("'")) {
            List<Problem> problems = new ArrayList<>();
            Expression inner = new ExpressionReader(problems).read(content);
            if (inner instanceof Call && problems.isEmpty()) {
                return inner;
            }
        }
        return ExpressionReader.plain(content.text().replace("\\'", "'"), range);
    }

    private void push(Expression expression) {
        push(expression, expression.range());
    }

    private void push(Expression expression, Range range) {
        noteMissingComma(range);
        operands.push(new Operand(expression, range, 0, null));
        afterOperand = true;
    }

    private void await(@Nullable Operator function, Range range) {
        noteMissingComma(range);
        pending.push(new Pending(function, range, operands.size()));
        afterOperand = false;
    }

    private void noteMissingComma(Range range) {
        if (afterOperand) {
            note(range, "A comma or an operator is missing before this.");
        }
    }

    private void infix(Operator operator, Piece piece, @Nullable Piece next, Range range) {
        if (!afterOperand && miscount == null) {
            miscount = FormulaMistakes.explain(piece, next, range).problem();
        }
        if (operator == Operator.LESS && next != null && next.text().equals(">")) {
            throw FormulaMistakes.explain(piece, next, range);
        }
        settleAbove(operator.precedence());
        pending.push(new Pending(operator, range, operands.size()));
        afterOperand = false;
    }

    /** Applies what is pending, down to the nearest bracket, that binds at least as tightly. */
    private void settleAbove(int precedence) {
        while (!pending.isEmpty()) {
            Operator top = pending.element().operator();
            if (top == null || (top.isInfix() && top.precedence() < precedence)) {
                return;
            }
            apply(top, pending.pop().range(), null);
        }
    }

    private void close(Range closing) {
        settleAbove(0);
        if (pending.isEmpty()) {
            throw FormulaMistakes.unmatchedClose(closing);
        }
        Pending bracket = pending.pop();
        Operator function = pending.isEmpty() ? null : pending.element().operator();
        if (function != null && !function.isInfix()) {
            call(function, bracket, closing);
        } else if (operands.size() == bracket.operandsBefore() + 1) {
            Operand inner = operands.pop();
            operands.push(new Operand(inner.expression(), bracket.range().union(closing), inner.depth(), null));
        }
        afterOperand = true;
    }

    private void call(Operator function, Pending bracket, @Nullable Range closing) {
        Range name = pending.pop().range();
        int given = operands.size() - bracket.operandsBefore();
        if (given != function.arity()) {
            String message = FormulaMistakes.miscount(function, given);
            notes.add(Problem.warning(
                    FormulaMistakes.ARGUMENT_COUNT,
                    name,
                    message + " SharePoint takes the difference from the calls around it; check the brackets."));
            if (miscount == null) {
                miscount = Problem.error(FormulaMistakes.ARGUMENT_COUNT, name, message);
            }
        }
        apply(function, name, closing);
    }

    private void finish() {
        int unclosed = 0;
        Range outermost = source.range();
        for (settleAbove(0); !pending.isEmpty(); settleAbove(0)) {
            Pending bracket = pending.pop();
            Operator function = pending.isEmpty() ? null : pending.element().operator();
            if (function != null && !function.isInfix()) {
                call(function, bracket, null);
            }
            unclosed++;
            outermost = bracket.range();
        }
        if (unclosed > 0) {
            notes.add(Problem.warning(
                    EngineRule.UNCLOSED_BRACKET,
                    outermost,
                    (unclosed == 1 ? "This ( is" : "This ( and " + (unclosed - 1) + " more are")
                            + " never closed. SharePoint closes brackets at the end of the formula; if that is what you mean, add "
                            + Wording.shorten(")".repeat(unclosed), 20) + " there."));
        }
    }

    private void apply(Operator operator, Range name, @Nullable Range closing) {
        if (operands.size() < operator.arity()) {
            throw mismatch(
                    name,
                    operator.isInfix()
                            ? operator.written() + " needs a value on each side."
                            : operator.signature().usage() + " lacks a value.");
        }
        Operand[] taken = new Operand[operator.arity()];
        Range range = closing == null ? name : name.union(closing);
        int depth = 0;
        for (int index = taken.length - 1; index >= 0; index--) {
            taken[index] = operands.pop();
            range = range.union(taken[index].range());
            depth = Math.max(depth, taken[index].depth() + 1);
        }
        List<Expression> list = taken[0].run();
        if (list != null && taken[0].expression() instanceof Call first && first.operator() == operator) {
            list.add(taken[1].expression());
            depth = Math.max(taken[0].depth(), taken[1].depth() + 1);
        } else {
            noteMixedLogic(operator, taken, name);
            list = Arrays.stream(taken).map(Operand::expression).collect(toCollection(ArrayList::new));
        }
        depth = depth == 1 && operator.compares() ? 0 : depth;
        if (depth > Expression.MAX_DEPTH) {
            throw ExpressionReader.tooDeep(name);
        }
        operands.push(new Operand(
                new Call(
                        operator,
                        operator.folds() ? Collections.unmodifiableList(list) : List.copyOf(list),
                        range,
                        name),
                range,
                depth,
                operator.folds() ? list : null));
    }

    private void noteMixedLogic(Operator operator, Operand[] taken, Range name) {
        if (operator == Operator.OR
                && Arrays.stream(taken)
                        .anyMatch(operand ->
                                operand.run() != null && operand.expression().isCallOf(Operator.AND))) {
            notes.add(
                    Problem.warning(
                            EngineRule.MIXED_LOGIC,
                            name,
                            "&& and || are mixed without brackets. && probably binds first, but that is uncertain: add brackets."));
        }
    }

    private Failure mismatch(Range range, String message) {
        return miscount != null ? new Failure(miscount) : new Failure(FormulaMistakes.SYNTAX, range, message);
    }

    private void note(Range range, String message) {
        notes.add(Problem.warning(
                EngineRule.LOOSE_SYNTAX, range, message + " SharePoint tolerates it, but it is often a slip."));
    }
}
