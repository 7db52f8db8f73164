package dev.listwright.expression;

import dev.listwright.list.Column;
import dev.listwright.list.ValueShape;
import dev.listwright.text.Excerpt;
import dev.listwright.text.Range;
import java.util.ArrayList;
import java.util.List;

/** Builds expressions that do not come from any text, and so have no place in one. */
public final class Formulas {
    private Formulas() {}

    public static Expression text(String text) {
        return new Expression.Literal(Value.of(text), Range.START);
    }

    /** A value as a user types it: text, a column, or a formula after an {@code =}. */
    public static Expression read(String typed) {
        return new ExpressionReader(new ArrayList<>()).read(Excerpt.at(0, typed));
    }

    public static Expression call(Operator operator, List<Expression> operands) {
        return new Expression.Call(operator, operands, Range.START, Range.START);
    }

    /** The operands with a folding operator between them; a single one as it is. */
    public static Expression join(Operator operator, List<Expression> operands) {
        return operands.size() == 1 ? operands.get(0) : call(operator, operands);
    }

    /** A column as a formatter reads it: as {@code @currentField} if it is the formatted one. */
    public static Expression column(String name, List<String> path, String currentField) {
        return name.equals(currentField)
                ? new Expression.Special(Token.CURRENT_FIELD, path, Range.START)
                : new Expression.Field(name, path, Range.START);
    }

    /** The property by which people know a column's value: a person's name, a date as its cell shows it. */
    public static List<String> readablePath(Column column) {
        ValueShape shape = column.type().shape();
        return shape == ValueShape.TEXT
                ? List.of()
                : List.of(
                        shape == ValueShape.HYPERLINK
                                ? "desc"
                                : shape.isEntity() ? shape.mainProperty() : "displayValue");
    }

    /** A formula for the text of a date as year-month-day, which every region reads alike. */
    public static String isoDate(String date) {
        return "getYear(" + date + ") + '-' + padStart(toString(getMonth(" + date
                + ") + 1), 2, '0') + '-' + padStart(toString(getDate(" + date + ")), 2, '0')";
    }
}
