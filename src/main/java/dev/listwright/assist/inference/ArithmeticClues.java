package dev.listwright.assist.inference;

import dev.listwright.assist.inference.Clue.Kind;
import dev.listwright.expression.Expression;
import dev.listwright.expression.Expression.Call;
import dev.listwright.expression.Operator;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;

/** Carries a scale back through sums, products and quotients: if x * 5 may reach 100, x may reach 20. */
record ArithmeticClues(ExpressionPlace site, BiConsumer<Expression, Clue> next) {
    void sum(Call call, Clue clue) {
        List<Expression> operands = call.operands();
        boolean dated = operands.stream().anyMatch(ExpressionFacts::isDate) || clue.isDated();
        double left = ExpressionFacts.constant(operands.get(0));
        double right = ExpressionFacts.constant(operands.get(operands.size() - 1));
        boolean adds = call.operator() == Operator.ADD;
        for (Expression operand : operands) {
            Clue expected = Clue.of(Kind.NUMBER);
            if (dated && !(adds && operand.isCallOf(Operator.MULTIPLY))) {
                expected = clue.isDated() ? clue : Clue.of(Kind.DATE);
            } else if (!adds && left > 0) {
                expected = Clue.of(Kind.MAXIMUM, left);
            } else if (clue.hasScale() && operands.size() == 2 && !Double.isNaN(right)) {
                expected = Clue.of(clue.kind(), clue.figure() + (adds ? -right : right));
            } else if (clue.kind() == Kind.PART) {
                expected = clue;
            } else if (adds && !clue.isNumeric() && Double.isNaN(right)) {
                expected = Clue.NONE;
            }
            next.accept(operand, expected);
        }
    }

    void multiply(List<Expression> operands, Clue clue) {
        double[] known = operands.stream()
                .mapToDouble(ExpressionFacts::constant)
                .filter(factor -> !Double.isNaN(factor))
                .toArray();
        double factor = Arrays.stream(known).reduce(1, (a, b) -> a * b);
        Clue expected = Clue.of(Kind.NUMBER);
        if (clue.kind() == Kind.PART) {
            expected = clue;
        } else if (clue.hasScale() && known.length == operands.size() - 1 && factor != 0) {
            expected = Clue.of(clue.kind(), clue.figure() / factor);
        } else if (factor == 100 || factor == 360 || Math.abs(factor - 2 * Math.PI) < 0.01) {
            expected = Clue.of(Kind.MAXIMUM, 1);
        }
        for (Expression operand : operands) {
            next.accept(operand, expected);
            if (factor == 100 && clue.kind() != Kind.PART) {
                next.accept(operand, Clue.of(Kind.MAXIMUM, 1));
            }
        }
    }

    void divide(Expression dividend, Expression divisor, Clue clue) {
        double by = ExpressionFacts.constant(divisor);
        List<Expression> rounded = roundedBy(dividend, by);
        if (!rounded.isEmpty()) {
            rounded.forEach(operand -> next.accept(operand, clue.isNumeric() ? clue : Clue.of(Kind.NUMBER)));
        } else if (by >= 60_000 && by % 60_000 == 0) {
            next.accept(
                    dividend,
                    clue.kind() == Kind.THRESHOLD || clue.kind() == Kind.EXACTLY
                            ? Clue.of(Kind.DAYS_AWAY, clue.figure() * by / ExpressionFacts.DAY)
                            : Clue.of(by < ExpressionFacts.DAY ? Kind.TIME : Kind.DATE));
        } else if (!Double.isNaN(by)) {
            next.accept(
                    dividend,
                    clue.hasScale()
                            ? Clue.of(clue.kind(), clue.figure() * by)
                            : clue.isDated() || clue.kind() == Kind.PART ? clue : Clue.of(Kind.NUMBER));
        } else {
            next.accept(dividend, Clue.of(Kind.PART));
            next.accept(divisor, Clue.of(Kind.PART));
            noteSpan(dividend, divisor);
            Expression whole = ExpressionFacts.unwrapped(divisor);
            site.reference(whole)
                    .ifPresent(found -> site.columnsIn(dividend).stream()
                            .filter(part -> !part.equals(found.column()))
                            .forEach(part -> next.accept(whole, Clue.of(Kind.WHOLE, part))));
        }
    }

    /** In {@code (a - b) / (c - d)}, c and d are the ends of what a and b lie within, unless they are all that is read. */
    private void noteSpan(Expression dividend, Expression divisor) {
        if (site.columnsIn(divisor).size() != 2 || site.columnsIn(divisor).containsAll(site.columnsIn(dividend))) {
            return;
        }
        divisor.parts().stream()
                .filter(part ->
                        part.isCallOf(Operator.SUBTRACT) && part.operands().size() == 2)
                .map(difference -> difference.operands().stream()
                        .map(ExpressionFacts::unwrapped)
                        .toList())
                .filter(ends ->
                        ends.stream().allMatch(end -> site.reference(end).isPresent()))
                .findFirst()
                .ifPresent(ends -> {
                    next.accept(ends.get(0), Clue.of(Kind.SPAN, "ProjectEnd"));
                    next.accept(ends.get(1), Clue.of(Kind.SPAN, "ProjectStart"));
                });
    }

    /** The x of {@code floor(x * 100 + 0.5) / 100}, which only rounds it, and so says nothing of its scale. */
    private static List<Expression> roundedBy(Expression dividend, double by) {
        Expression inner = ExpressionFacts.unwrapped(dividend);
        Expression product = inner.isCallOf(Operator.ADD)
                        && inner.operands().size() == 2
                        && ExpressionFacts.constant(inner.operands().get(1)) < 1
                ? inner.operands().get(0)
                : inner;
        boolean rounds = (dividend.isCallOf(Operator.FLOOR) || dividend.isCallOf(Operator.CEILING))
                && product.isCallOf(Operator.MULTIPLY)
                && product.operands().size() == 2
                && ExpressionFacts.constant(product.operands().get(1)) == by;
        return rounds ? List.of(product.operands().get(0)) : List.of();
    }
}
