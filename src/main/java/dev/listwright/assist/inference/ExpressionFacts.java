package dev.listwright.assist.inference;

import dev.listwright.expression.Evaluator;
import dev.listwright.expression.Expression;
import dev.listwright.expression.Expression.Call;
import dev.listwright.expression.Operator;
import dev.listwright.expression.Scope;
import dev.listwright.expression.Token;
import dev.listwright.expression.Value;
import dev.listwright.expression.ValueKind;
import dev.listwright.list.ListView;
import dev.listwright.list.MockList;
import dev.listwright.list.ViewSettings;
import java.util.List;
import java.util.Set;

/** What can be told about an expression without knowing any column. */
final class ExpressionFacts {
    static final double DAY = 86_400_000;

    private static final Scope NO_ROW =
            Scope.ofRow(new ListView(MockList.EMPTY, ViewSettings.DEFAULT, FormatterClues.CONTEXT), Scope.Item.NONE);

    private static final Set<Operator> CONVERSIONS =
            Set.of(Operator.NUMBER, Operator.TO_STRING, Operator.DATE, Operator.FLOOR, Operator.CEILING, Operator.ABS);

    private ExpressionFacts() {}

    /** NaN unless the expression is made of literals alone. */
    static double constant(Expression expression) {
        boolean literal = expression instanceof Expression.Literal
                || (expression.operands().stream()
                                .allMatch(operand -> operand.operands().size() < 4)
                        && expression.range().length() < 400
                        && expression.parts().stream()
                                .allMatch(part -> part instanceof Expression.Literal
                                        || (part instanceof Call && !part.isCallOf(Operator.LOOP_INDEX))));
        return literal
                ? ExpressionPlace.valueOf(Evaluator.LENIENT, expression, NO_ROW).number()
                : Double.NaN;
    }

    /** What is within any calls that only change a value's type or round it. */
    static Expression unwrapped(Expression expression) {
        Expression inner = expression;
        while (inner instanceof Call call && CONVERSIONS.contains(call.operator())) {
            inner = inner.operands().get(0);
        }
        return inner;
    }

    static boolean joinsText(Call sum) {
        return sum.operands().stream()
                .flatMap(operand -> operand.outcomes().stream())
                .anyMatch(outcome -> outcome.literalText().isPresent()
                        || outcome.isToken(Token.CURRENT_WEB)
                        || (outcome instanceof Call call
                                && call.operator().signature().result() == ValueKind.TEXT));
    }

    /** Whether it is a date, or the milliseconds of one, whatever the columns are. */
    static boolean isDate(Expression expression) {
        Expression inner = expression;
        while (inner.isCallOf(Operator.NUMBER)
                || inner.isCallOf(Operator.ADD)
                || (inner.isCallOf(Operator.SUBTRACT)
                        && !Double.isNaN(constant(inner.operands().get(1))))) {
            inner = inner.operands().get(0);
        }
        return inner.isToken(Token.NOW)
                || (inner instanceof Call call && call.operator().signature().result() == ValueKind.DATE);
    }

    /** The values of an expression that reads no column: one, or one for each pass of a loop. */
    static List<Value> constants(ExpressionPlace site, Expression expression) {
        boolean looped = expression.parts().stream()
                .anyMatch(part -> part instanceof Expression.Field || part.isCallOf(Operator.LOOP_INDEX));
        return (looped ? site.passes(NO_ROW) : List.of(NO_ROW))
                .stream()
                        .map(scope -> ExpressionPlace.valueOf(Evaluator.LENIENT, expression, scope))
                        .distinct()
                        .toList();
    }
}
