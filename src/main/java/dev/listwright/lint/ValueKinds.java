package dev.listwright.lint;

import dev.listwright.expression.Expression;
import dev.listwright.expression.Expression.Call;
import dev.listwright.expression.Operator;
import dev.listwright.expression.ValueKind;
import dev.listwright.list.BuiltInField;
import dev.listwright.list.Column;
import dev.listwright.list.ColumnType;
import dev.listwright.list.MockList;
import dev.listwright.list.ValueShape;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;

/** The kind of value that a call or a column gives when no cell is blank; {@code ANY} where that is not certain. */
final class ValueKinds {
    private static final Pattern NUMERIC_PROPERTY = Pattern.compile("length|numeric|id|lookupId|Coordinates.*");

    private ValueKinds() {}

    static ValueKind ofCall(Call call, Function<Expression, ValueKind> kindOf) {
        List<Expression> operands = call.operands();
        Set<ValueKind> given = EnumSet.noneOf(ValueKind.class);
        for (Expression operand : call.operator() == Operator.IF ? operands.subList(1, 3) : operands) {
            given.add(kindOf.apply(operand));
        }
        return switch (call.operator()) {
            case IF, AND, OR -> given.size() == 1 ? given.iterator().next() : ValueKind.ANY;
            case ADD ->
                given.contains(ValueKind.DATE)
                        ? ValueKind.DATE
                        : given.contains(ValueKind.TEXT)
                                ? ValueKind.TEXT
                                : given.equals(Set.of(ValueKind.NUMBER)) ? ValueKind.NUMBER : ValueKind.ANY;
            case SUBTRACT ->
                given.contains(ValueKind.DATE)
                        ? ValueKind.DATE
                        : given.contains(ValueKind.ANY) ? ValueKind.ANY : ValueKind.NUMBER;
            default -> call.operator().signature().result();
        };
    }

    /** For what {@code @group} has whichever column the view is grouped by. */
    static ValueKind ofGroup(List<String> path) {
        return switch (String.join(".", path)) {
            case "count" -> ValueKind.NUMBER;
            case "columnDisplayName", "fieldData.displayValue" -> ValueKind.TEXT;
            default -> ValueKind.ANY;
        };
    }

    static ValueKind ofColumn(LintedValue.Reading reading, boolean inForm) {
        Column column = reading.column();
        // How SharePoint types these is partly a guess.
        boolean unsure = column.type() == ColumnType.CALCULATED
                || column.type() == ColumnType.METADATA
                || (reading.shape() == ValueShape.LOOKUP && inForm)
                || (reading.shape() == ValueShape.TEXT
                        && !column.name().equals(MockList.TITLE)
                        && BuiltInField.named(column.name()).isPresent());
        if (unsure) {
            return ValueKind.ANY;
        }
        if (column.type().isMultiple() && !reading.member()) {
            return reading.path().isEmpty() ? ValueKind.LIST : ValueKind.ANY;
        }
        if (!reading.path().isEmpty()) {
            String name = String.join(".", reading.path());
            return reading.shape().properties().contains(name)
                            && !NUMERIC_PROPERTY.matcher(name).matches()
                    ? ValueKind.TEXT
                    : ValueKind.ANY;
        }
        return switch (reading.shape()) {
            case TEXT, HYPERLINK -> ValueKind.TEXT;
            case NUMBER -> ValueKind.NUMBER;
            case BOOLEAN -> ValueKind.BOOLEAN;
            case DATE -> ValueKind.DATE;
            case APPROVAL -> ValueKind.ANY;
            case PERSON, LOOKUP, IMAGE, LOCATION -> ValueKind.OBJECT;
        };
    }
}
