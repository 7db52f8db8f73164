package dev.listwright.expression;

import dev.listwright.text.Range;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/** A value of a formatter, in either syntax, as a tree whose every part knows its place in the text. */
public sealed interface Expression {
    /** Counted in calls. A comparison of two plain values adds none, so that this many ifs can be chained. */
    int MAX_DEPTH = 2_500;

    Range range();

    default List<Expression> operands() {
        return List.of();
    }

    /** This expression and all within it, each before its operands. It uses no recursion. */
    default List<Expression> parts() {
        List<Expression> parts = new ArrayList<>();
        Deque<Expression> pending = new ArrayDeque<>(List.of(this));
        while (!pending.isEmpty()) {
            Expression part = pending.pop();
            parts.add(part);
            for (int index = part.operands().size() - 1; index >= 0; index--) {
                pending.push(part.operands().get(index));
            }
        }
        return parts;
    }

    /** What this may evaluate to: the ends of its {@code if} branches, or else itself. */
    default List<Expression> outcomes() {
        List<Expression> outcomes = new ArrayList<>();
        Deque<Expression> pending = new ArrayDeque<>(List.of(this));
        while (!pending.isEmpty()) {
            Expression part = pending.pop();
            if (part.isCallOf(Operator.IF)) {
                pending.push(part.operands().get(2));
                pending.push(part.operands().get(1));
            } else {
                outcomes.add(part);
            }
        }
        return outcomes;
    }

    default boolean isCallOf(Operator wanted) {
        return this instanceof Call call && call.operator() == wanted;
    }

    default boolean isToken(Token wanted) {
        return this instanceof Special special && special.token() == wanted;
    }

    /** The text, if this is a string literal. */
    default Optional<String> literalText() {
        return this instanceof Literal literal && literal.value() instanceof Value.Text text
                ? Optional.of(text.value())
                : Optional.empty();
    }

    /** A constant. */
    record Literal(Value value, Range range) implements Expression {}

    /** A column or a loop variable, as in {@code [$Owner.title]}. */
    record Field(String name, List<String> path, Range range) implements Expression {}

    /** The display name of a column, as in {@code [!Owner.DisplayName]}. */
    record ColumnName(String name, List<String> path, Range range) implements Expression {}

    /** A token, as in {@code @now} or {@code @currentField.title}. */
    record Special(Token token, List<String> path, Range range) implements Expression {}

    /** An operator or a function, applied. A run of the same folding operator, {@code a + b + c}, is one call. */
    record Call(Operator operator, List<Expression> operands, Range range, Range nameRange) implements Expression {}

    /**
     * A formula that cannot be parsed. SharePoint takes its source for the value.
     *
     * @param operands the columns and tokens that it names, which are never evaluated
     */
    record Unparsed(String source, Range range, List<Expression> operands) implements Expression {
        public Unparsed(String source, Range range) {
            this(source, range, List.of());
        }
    }

    /** A malformed operator object, which makes the formatter fail. */
    record Broken(String reason, Range range) implements Expression {}
}
