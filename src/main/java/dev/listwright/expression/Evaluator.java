package dev.listwright.expression;

import dev.listwright.expression.Expression.Call;
import dev.listwright.text.EngineRule;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Works out expressions. The window, the command line and the tests all come through here.
 *
 * <pre>{@code
 * String shown = Evaluator.LENIENT.evaluate(expression, scope).print(scope.context());
 * }</pre>
 *
 * @param debugMode as SharePoint's: a missing column or property is fatal, even in a branch not taken
 */
public record Evaluator(boolean debugMode, Observer observer) {
    public static final Evaluator LENIENT = new Evaluator(false, (condition, held) -> {});

    /** Is told of each condition that an {@code if}, {@code &&} or {@code ||} decides on. */
    public interface Observer {
        void decided(Expression condition, boolean held);
    }

    public Evaluator withDebugMode(boolean changed) {
        return changed == debugMode ? this : new Evaluator(changed, observer);
    }

    /** The value, or a {@link Failure} where SharePoint would give up on the row. */
    public Value evaluate(Expression expression, Scope scope) {
        return evaluate(expression, scope, new Budget());
    }

    /** The same, for one of several expressions that share a budget. */
    public Value evaluate(Expression expression, Scope scope, Budget budget) {
        Expression current = expression;
        // A loop, not recursion, follows chains of thousands of ifs.
        while (current instanceof Call call && call.operator() == Operator.IF) {
            current = choose(call, scope, budget);
        }
        if (current instanceof Expression.Literal literal) {
            return literal.value();
        }
        if (current instanceof Call call) {
            return apply(call, scope, budget);
        }
        if (current instanceof Expression.Field field) {
            return orBlank(scope.readField(field.name(), field.path()), field);
        }
        if (current instanceof Expression.Special special) {
            return orBlank(special.token().read(scope, special.path()), special);
        }
        if (current instanceof Expression.ColumnName name) {
            return orBlank(
                    scope.view()
                            .readable(name.name())
                            .filter(column -> name.path().equals(List.of("DisplayName")))
                            .map(column -> Value.of(column.displayName()))
                            .orElse(null),
                    name);
        }
        if (current instanceof Expression.Unparsed unparsed) {
            return Value.of(unparsed.source());
        }
        throw new Failure(EngineRule.OPERATOR_OBJECT, current.range(), ((Expression.Broken) current).reason());
    }

    private Expression choose(Call call, Scope scope, Budget budget) {
        boolean held = decide(call.operands().get(0), scope, budget).isTruthy();
        if (debugMode) {
            checkReferences(call.operands().get(held ? 2 : 1), scope, budget);
        }
        return call.operands().get(held ? 1 : 2);
    }

    private void checkReferences(Expression skipped, Scope scope, Budget budget) {
        skipped.parts().stream().filter(part -> !(part instanceof Call)).forEach(part -> evaluate(part, scope, budget));
    }

    private Value decide(Expression condition, Scope scope, Budget budget) {
        Value value = evaluate(condition, scope, budget);
        observer.decided(condition, value.isTruthy());
        return value;
    }

    private Value apply(Call call, Scope scope, Budget budget) {
        List<Expression> operands = call.operands();
        if (call.operator() == Operator.AND || call.operator() == Operator.OR) {
            boolean decisive = call.operator() == Operator.OR;
            Value value = decide(operands.get(0), scope, budget);
            for (int index = 1; index < operands.size() && value.isTruthy() != decisive; index++) {
                value = decide(operands.get(index), scope, budget);
            }
            return value;
        }
        Value[] values = new Value[operands.size()];
        for (int index = 0; index < values.length; index++) {
            values[index] = evaluate(operands.get(index), scope, budget);
        }
        return budget.admit(call.operator().apply(new Arguments(values, scope, call.range())), call.range());
    }

    private Value orBlank(@Nullable Value value, Expression reference) {
        if (value == null && debugMode) {
            throw new Failure(
                    EngineRule.DEBUG_MODE,
                    reference.range(),
                    ExpressionPrinter.formula(reference) + " was not found, which is fatal while debugMode is on.");
        }
        return value == null ? Value.empty() : value;
    }
}
