package dev.listwright.assist.refactor;

import static java.util.stream.Collectors.toSet;

import dev.listwright.expression.Expression;
import dev.listwright.expression.ExpressionPrinter;
import dev.listwright.expression.Formulas;
import dev.listwright.expression.Operator;
import dev.listwright.expression.Token;
import dev.listwright.formatter.Formatter;
import dev.listwright.formatter.Property;
import dev.listwright.json.JsonStrings;
import dev.listwright.list.Column;
import dev.listwright.list.MockList;
import dev.listwright.text.Splices;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Makes a formatter test for, and set, other values of a choice column. What it merely shows, such as an icon that has a
 * choice's name, stays as it is.
 *
 * @param list the list that the formatter was written for
 */
public record ChoiceRename(MockList list, Column column) {
    /** The column's choices that the formatter depends on. */
    public List<String> usedBy(Formatter formatter) {
        Set<String> used = mentions(formatter).map(ChoiceRename::text).collect(toSet());
        return column.choices().stream().filter(used::contains).toList();
    }

    /**
     * The formatter's new text.
     *
     * @param renamed the new value for each choice that changes
     * @param all what a list of all the choices, as in {@code split('A,B,C', ',')}, becomes
     */
    public String applyTo(Formatter formatter, Map<String, String> renamed, List<String> all) {
        Splices changes = new Splices(formatter.text());
        mentions(formatter).forEach(literal -> {
            String old = text(literal);
            String value = column.choices().contains(old) ? renamed.getOrDefault(old, old) : String.join(",", all);
            if (!value.equals(old)) {
                String written = literal.range().cutFrom(formatter.text());
                String json = JsonStrings.quote(
                        written.startsWith("'")
                                ? ExpressionPrinter.quote(value)
                                : ExpressionPrinter.value(Formulas.text(value)));
                changes.put(literal.range(), written.startsWith("\"") ? json : json.substring(1, json.length() - 1));
            }
        });
        return changes.result();
    }

    private Stream<Expression> mentions(Formatter formatter) {
        String currentField = formatter.slot().currentField(list);
        Set<String> sought = new HashSet<>(column.choices());
        sought.add(String.join(",", column.choices()));
        sought.remove("");
        return formatter.properties().stream()
                .flatMap(property -> Stream.concat(
                        property.role() == Property.Role.ACTION
                                        && property.name().equals(column.name())
                                ? property.value().outcomes().stream()
                                : Stream.empty(),
                        property.value().parts().stream()
                                .filter(call -> !call.isCallOf(Operator.IF)
                                        && !call.isCallOf(Operator.ADD)
                                        && !isAboutAnother(call, currentField))
                                .flatMap(call -> call.operands().stream())))
                .filter(part -> sought.contains(text(part)));
    }

    private boolean isAboutAnother(Expression call, String currentField) {
        return call.operands().stream()
                .map(operand -> operand instanceof Expression.Field field
                        ? field.name()
                        : operand.isToken(Token.CURRENT_FIELD) ? currentField : "")
                .anyMatch(
                        name -> !name.equals(column.name()) && list.column(name).isPresent());
    }

    private static String text(Expression expression) {
        return expression.literalText().orElse("");
    }
}
