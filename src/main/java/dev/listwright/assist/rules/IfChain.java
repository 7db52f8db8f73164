package dev.listwright.assist.rules;

import dev.listwright.expression.Expression;
import dev.listwright.expression.ExpressionPrinter;
import dev.listwright.expression.Operator;
import java.util.ArrayList;
import java.util.List;

/**
 * A value taken apart as {@code before + if(a, x, if(b, y, z)) + after}. One without an {@code if} is a chain of no rules.
 */
record IfChain(List<Expression> conditions, List<Expression> results, List<Expression> before, List<Expression> after) {
    static IfChain of(Expression value) {
        List<Expression> parts = value.isCallOf(Operator.ADD) ? value.operands() : List.of(value);
        int position =
                parts.stream().map(part -> part.isCallOf(Operator.IF)).toList().indexOf(true);
        if (position < 0) {
            return new IfChain(List.of(), List.of(value), List.of(), List.of());
        }
        List<Expression> conditions = new ArrayList<>();
        List<Expression> results = new ArrayList<>();
        Expression rest = parts.get(position);
        for (; rest.isCallOf(Operator.IF); rest = rest.operands().get(2)) {
            conditions.add(rest.operands().get(0));
            results.add(rest.operands().get(1));
        }
        results.add(rest);
        return new IfChain(conditions, results, parts.subList(0, position), parts.subList(position + 1, parts.size()));
    }

    /** Chains with the same signature always take the same branch. */
    List<String> signature() {
        return conditions.stream().map(ExpressionPrinter::formula).toList();
    }
}
