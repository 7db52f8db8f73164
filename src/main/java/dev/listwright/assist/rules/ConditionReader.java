package dev.listwright.assist.rules;

import static java.util.Objects.requireNonNull;

import dev.listwright.expression.Expression;
import dev.listwright.expression.ExpressionPrinter;
import dev.listwright.expression.JsNumbers;
import dev.listwright.expression.Operator;
import dev.listwright.expression.Token;
import dev.listwright.expression.Value;
import dev.listwright.list.Column;
import dev.listwright.list.ListView;
import dev.listwright.list.ValueShape;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Recognises checks in the condition of an {@code if}. What it does not recognise stays a formula. */
final class ConditionReader {
    /** A longer condition is easier to read as a formula than as lines of controls. */
    private static final int MOST_TERMS = 40;

    private final ListView view;
    private final String currentField;
    private final Predicate<String> isLoopVariable;

    ConditionReader(ListView view, String currentField, Predicate<String> isLoopVariable) {
        this.view = view;
        this.currentField = currentField;
        this.isLoopVariable = isLoopVariable;
    }

    RuleConditions read(Expression condition) {
        if (condition.parts().stream()
                        .filter(part -> part.isCallOf(Operator.AND) || part.isCallOf(Operator.OR))
                        .mapToInt(run -> run.operands().size())
                        .sum()
                > MOST_TERMS) {
            return new RuleConditions(false, List.of(new Condition.Formula(condition)));
        }
        if (condition.isCallOf(Operator.OR)) {
            return new RuleConditions(
                    true,
                    condition.operands().stream()
                            .map(operand -> {
                                List<Condition> inner = readAll(terms(operand));
                                return inner.size() == 1 ? inner.get(0) : new Condition.Formula(operand);
                            })
                            .toList());
        }
        return new RuleConditions(false, readAll(terms(condition)));
    }

    /** The operands of a run of {@code &&}, however it is bracketed. */
    private static List<Expression> terms(Expression expression) {
        return expression.isCallOf(Operator.AND)
                ? expression.operands().stream()
                        .flatMap(operand -> terms(operand).stream())
                        .toList()
                : List.of(expression);
    }

    /** One check may take up several terms, as its guard for blanks does. The longest that fits is taken. */
    private List<Condition> readAll(List<Expression> terms) {
        List<Condition> conditions = new ArrayList<>();
        int position = 0;
        while (position < terms.size()) {
            Found found = longestAt(terms.subList(position, terms.size()));
            conditions.add(found.condition());
            position += found.terms();
        }
        return conditions;
    }

    private record Found(Condition condition, int terms) {}

    private Found longestAt(List<Expression> terms) {
        Column column = terms.get(0).parts().stream()
                .flatMap(part -> columnOf(part).stream())
                .findFirst()
                .flatMap(view::column)
                .orElse(null);
        List<Found> found = new ArrayList<>();
        for (ConditionType check : column == null ? List.<ConditionType>of() : ConditionType.of(column)) {
            for (Expression form : check.forms()) {
                List<Expression> wanted = terms(form);
                SortedMap<String, String> values = new TreeMap<>();
                if (wanted.size() <= terms.size()
                        && IntStream.range(0, wanted.size())
                                .allMatch(index -> matches(
                                        wanted.get(index), terms.get(index), requireNonNull(column), check, values))) {
                    found.add(new Found(
                            new Condition.Simple(requireNonNull(column), check, List.copyOf(values.values())),
                            wanted.size()));
                }
            }
        }
        // "is blank" is preferred to "is" with an empty value.
        return found.stream()
                .max(Comparator.comparingInt(Found::terms)
                        .thenComparingInt(own ->
                                -((Condition.Simple) own.condition()).values().size()))
                .orElse(new Found(new Condition.Formula(terms.get(0)), 1));
    }

    private boolean matches(
            Expression form, Expression given, Column column, ConditionType check, Map<String, String> values) {
        if (form instanceof Expression.Call call) {
            return given.isCallOf(call.operator())
                    && given.operands().size() == call.operands().size()
                    && IntStream.range(0, call.operands().size())
                            .allMatch(index -> matches(
                                    call.operands().get(index), given.operands().get(index), column, check, values));
        }
        if (!(form instanceof Expression.Field field)) {
            return !(given instanceof Expression.Call)
                    && isWritable(given)
                    && ExpressionPrinter.formula(form).equals(ExpressionPrinter.formula(given));
        }
        if (field.name().equals("F")) {
            return columnOf(given).equals(Optional.of(column.name()))
                    && pathOf(given).equals(field.path());
        }
        Optional<String> value = !check.takesNumbers()
                ? given.literalText()
                : given instanceof Expression.Literal literal && literal.value() instanceof Value.Num number
                        ? Optional.of(JsNumbers.print(number.number()))
                        : Optional.of(given).filter(this::isNumberColumn).map(ExpressionPrinter::formula);
        value.ifPresent(text -> values.put(field.name(), text));
        return value.isPresent();
    }

    private boolean isNumberColumn(Expression expression) {
        return expression instanceof Expression.Field field
                && field.path().isEmpty()
                && columnOf(field)
                        .flatMap(view::column)
                        .filter(column -> column.type().shape() == ValueShape.NUMBER)
                        .isPresent();
    }

    /** Only an operator object can hold a null. */
    private static boolean isWritable(Expression expression) {
        return !(expression instanceof Expression.Literal literal && literal.value() instanceof Value.Null);
    }

    private Optional<String> columnOf(Expression expression) {
        if (expression instanceof Expression.Field field) {
            return Optional.of(field.name()).filter(isLoopVariable.negate());
        }
        return expression.isToken(Token.CURRENT_FIELD) ? Optional.of(currentField) : Optional.empty();
    }

    private static List<String> pathOf(Expression reference) {
        return reference instanceof Expression.Field field ? field.path() : ((Expression.Special) reference).path();
    }
}
