package dev.listwright.assist.inference;

import dev.listwright.assist.inference.Clue.Kind;
import dev.listwright.expression.Expression;
import dev.listwright.expression.Expression.Call;
import dev.listwright.expression.Operator;
import dev.listwright.expression.Token;
import dev.listwright.expression.Value;
import dev.listwright.expression.ValueKind;
import java.util.List;
import java.util.function.BiConsumer;

/** What each side of a comparison says about the other. */
record ComparisonClues(ExpressionPlace site, BiConsumer<Expression, Clue> next) {
    void compare(Call comparison) {
        boolean equality = comparison.operator() == Operator.EQUAL || comparison.operator() == Operator.NOT_EQUAL;
        compare(comparison.operands().get(0), comparison.operands().get(1), equality);
        compare(comparison.operands().get(1), comparison.operands().get(0), equality);
    }

    private void compare(Expression side, Expression other, boolean equality) {
        boolean constant = site.columnsIn(other).isEmpty();
        if (other.isToken(Token.ME)) {
            next.accept(side, Clue.topic("Email"));
        } else if (ExpressionFacts.isDate(other) && (!constant || other.isCallOf(Operator.NUMBER))) {
            next.accept(side, Clue.of(Kind.DATE));
        } else if (constant) {
            withConstant(side, other, equality);
        } else {
            withColumns(side, other, equality);
        }
    }

    private void withColumns(Expression side, Expression other, boolean equality) {
        boolean numeric = !equality || isNumber(other);
        next.accept(side, numeric ? Clue.of(Kind.NUMBER) : Clue.NONE);
        site.reference(other)
                .filter(peer -> peer.property().isEmpty())
                .ifPresent(peer -> next.accept(side, Clue.of(Kind.PEER, peer.column())));
    }

    private void withConstant(Expression side, Expression other, boolean equality) {
        boolean relative = other.parts().stream().anyMatch(part -> part.isToken(Token.NOW));
        List<Value> constants =
                relative && !ExpressionFacts.isDate(other) ? List.of() : ExpressionFacts.constants(site, other);
        if (constants.isEmpty()) {
            next.accept(side, isNumber(other) ? Clue.of(Kind.NUMBER) : Clue.NONE);
        }
        constants.forEach(constant -> next.accept(side, UsageClues.ofCompared(constant, equality, relative)));
    }

    private static boolean isNumber(Expression expression) {
        return expression instanceof Call call && call.operator().signature().result() == ValueKind.NUMBER;
    }
}
