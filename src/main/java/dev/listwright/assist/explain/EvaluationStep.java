package dev.listwright.assist.explain;

import dev.listwright.expression.Evaluator;
import dev.listwright.expression.Expression;
import dev.listwright.expression.ExpressionPrinter;
import dev.listwright.expression.Operator;
import dev.listwright.expression.Scope;
import dev.listwright.formatter.Attributes;
import dev.listwright.formatter.Formatter;
import dev.listwright.formatter.Property;
import dev.listwright.formatter.Styles;
import dev.listwright.text.Range;
import dev.listwright.text.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A part of an expression with its value for one row, and the parts that gave it. A chain of {@code if}s is one level.
 *
 * @param role a property's name, or "if", "then", "else if" or "else"; otherwise empty
 * @param taken whether this is the branch that an {@code if} chose
 */
public record EvaluationStep(
        String role, String source, Range range, ValueDescription result, boolean taken, List<EvaluationStep> parts) {
    private static final int MAX_SOURCE = 160;
    private static final int MAX_DEPTH = 40;

    public static EvaluationStep of(Property property, Scope scope) {
        EvaluationStep step = trace(
                property.role() == Property.Role.LOOP ? "forEach " + property.name() : property.name(),
                property.value(),
                scope,
                false,
                0);
        return refusal(property, scope, step.result())
                .map(reason -> new EvaluationStep(
                        step.role,
                        step.source,
                        step.range,
                        new ValueDescription(step.result.text() + ": " + reason, ValueDescription.State.FAILED),
                        false,
                        step.parts))
                .orElse(step);
    }

    /** The innermost part of any expression that holds the character at an offset, unless it is a constant. */
    public static Optional<Expression> partAt(Formatter formatter, int offset) {
        return formatter.properties().stream()
                .filter(property -> property.source().range().touches(offset))
                .findFirst()
                .flatMap(property -> partAt(property.value(), offset));
    }

    public static Optional<Expression> partAt(Expression whole, int offset) {
        return whole.parts().stream()
                .filter(part -> part.range().contains(new Range(offset, offset + 1)))
                .reduce((outer, inner) -> inner)
                .filter(part -> !(part instanceof Expression.Literal));
    }

    public static String sourceOf(Expression part) {
        return Wording.shorten(ExpressionPrinter.formula(part), MAX_SOURCE);
    }

    private static Optional<String> refusal(Property property, Scope scope, ValueDescription result) {
        boolean isAddress = property.role() == Property.Role.ATTRIBUTE && Attributes.isAddress(property.name());
        if (result.state() != ValueDescription.State.DONE || !(isAddress || property.role() == Property.Role.STYLE)) {
            return Optional.empty();
        }
        String value = Evaluator.LENIENT.evaluate(property.value(), scope).print(scope.context());
        return isAddress ? Attributes.refusal(value) : Styles.refusal(property.name(), value);
    }

    private static EvaluationStep trace(String role, Expression part, Scope scope, boolean taken, int depth) {
        List<EvaluationStep> parts = depth >= MAX_DEPTH
                ? List.of()
                : part.isCallOf(Operator.IF) ? branches(part, scope, depth + 1) : operands(part, scope, depth + 1);
        return new EvaluationStep(role, sourceOf(part), part.range(), ValueDescription.of(part, scope), taken, parts);
    }

    private static EvaluationStep skipped(String role, Expression part, ValueDescription why) {
        return new EvaluationStep(role, sourceOf(part), part.range(), why, false, List.of());
    }

    private static List<EvaluationStep> branches(Expression choice, Scope scope, int depth) {
        List<EvaluationStep> steps = new ArrayList<>();
        Expression rest = choice;
        while (rest.isCallOf(Operator.IF)) {
            List<Expression> operands = rest.operands();
            EvaluationStep condition = trace(steps.isEmpty() ? "if" : "else if", operands.get(0), scope, false, depth);
            boolean failed = condition.result().state() == ValueDescription.State.FAILED;
            boolean held = !failed && holds(operands.get(0), scope);
            steps.add(condition);
            steps.add(
                    held
                            ? trace("then", operands.get(1), scope, true, depth)
                            : skipped("then", operands.get(1), ValueDescription.UNTAKEN));
            rest = operands.get(2);
            if (held || failed) {
                steps.add(skipped("else", rest, ValueDescription.UNTAKEN));
                return steps;
            }
        }
        steps.add(trace("else", rest, scope, true, depth));
        return steps;
    }

    /** Constants speak for themselves, and are left out. */
    private static List<EvaluationStep> operands(Expression call, Scope scope, int depth) {
        boolean isLogic = call.isCallOf(Operator.AND) || call.isCallOf(Operator.OR);
        List<EvaluationStep> steps = new ArrayList<>();
        boolean decided = false;
        for (Expression operand : call.operands()) {
            EvaluationStep step =
                    decided ? skipped("", operand, ValueDescription.SKIPPED) : trace("", operand, scope, false, depth);
            if (!(operand instanceof Expression.Literal)) {
                steps.add(step);
            }
            decided = decided
                    || step.result().state() == ValueDescription.State.FAILED
                    || (isLogic && holds(operand, scope) == call.isCallOf(Operator.OR));
        }
        return steps;
    }

    private static boolean holds(Expression condition, Scope scope) {
        return Evaluator.LENIENT.evaluate(condition, scope).isTruthy();
    }
}
