package dev.listwright.assist.rules;

import dev.listwright.expression.Expression;
import dev.listwright.expression.Formulas;
import dev.listwright.expression.JsNumbers;
import dev.listwright.expression.Value;
import dev.listwright.list.ApprovalStatus;
import dev.listwright.list.Column;
import dev.listwright.list.ColumnType;
import dev.listwright.text.Range;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One line of a rule's "when". */
public sealed interface Condition {
    /** @param currentField the column to write as {@code @currentField}; empty for none */
    Expression expression(String currentField);

    /** A condition that has no simple form, and stays a formula. */
    record Formula(Expression formula) implements Condition {
        @Override
        public Expression expression(String currentField) {
            return formula;
        }
    }

    /** A check of a column, with the values that it takes. */
    record Simple(Column column, ConditionType check, List<String> values) implements Condition {
        /** The first check that is offered for a column, with a likely value. */
        public static Simple first(Column column) {
            return of(column, ConditionType.of(column).get(0), List.of());
        }

        /** Keeps those of the earlier values that still fit. */
        public static Simple of(Column column, ConditionType check, List<String> earlier) {
            String usual = check.takesNumbers()
                    ? check.label().contains("days") ? "7" : "0"
                    : suggestions(column).stream().findFirst().orElse("");
            return new Simple(
                    column,
                    check,
                    IntStream.range(0, check.valueCount())
                            .mapToObj(index ->
                                    index < earlier.size() && (!check.takesNumbers() || isNumber(earlier.get(index)))
                                            ? earlier.get(index)
                                            : usual)
                            .toList());
        }

        /** Whether a value will do for a check that takes numbers: it is one, or it is a column, as in {@code [$Goal]}. */
        public static boolean isNumber(String value) {
            return Double.isFinite(JsNumbers.parse(value.replace("%", "")))
                    || Formulas.read(value) instanceof Expression.Field;
        }

        /** The values that a user is likely to want. */
        public static List<String> suggestions(Column column) {
            return column.type() == ColumnType.APPROVAL
                    ? Stream.of(ApprovalStatus.values())
                            .map(ApprovalStatus::label)
                            .toList()
                    : column.choices();
        }

        @Override
        public Expression expression(String currentField) {
            return fill(check.forms().get(0), currentField);
        }

        private Expression fill(Expression form, String currentField) {
            if (form instanceof Expression.Call call) {
                return Formulas.call(
                        call.operator(),
                        call.operands().stream()
                                .map(operand -> fill(operand, currentField))
                                .toList());
            }
            if (!(form instanceof Expression.Field field)) {
                return form;
            }
            if (field.name().equals("F")) {
                return Formulas.column(column.name(), field.path(), currentField);
            }
            String value = values.get(field.name().equals("A") ? 0 : 1);
            if (check.takesNumbers() && Formulas.read(value) instanceof Expression.Field other) {
                return other;
            }
            return check.takesNumbers()
                    ? new Expression.Literal(Value.of(number(value)), Range.START)
                    : Formulas.text(value);
        }

        /** "50%" is 0.5. What is not a number counts as 0. */
        private static double number(String typed) {
            double number = typed.strip().endsWith("%")
                    ? JsNumbers.parse(typed.replace("%", "")) / 100
                    : JsNumbers.parse(typed);
            return Double.isFinite(number) ? number : 0;
        }
    }
}
