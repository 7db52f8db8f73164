package dev.listwright.assist.rules;

import dev.listwright.expression.Expression;
import dev.listwright.expression.Formulas;
import dev.listwright.expression.Operator;
import java.util.List;
import java.util.stream.Stream;

/**
 * The conditions of one rule.
 *
 * @param any whether one of them is enough, as opposed to all
 */
public record RuleConditions(boolean any, List<Condition> conditions) {
    public Expression expression(String currentField) {
        Operator operator = any ? Operator.OR : Operator.AND;
        return Formulas.join(
                operator,
                conditions.stream()
                        .map(condition -> condition.expression(currentField))
                        .flatMap(part -> part.isCallOf(operator) ? part.operands().stream() : Stream.of(part))
                        .toList());
    }
}
