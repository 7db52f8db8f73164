package dev.listwright.assist.rules;

import dev.listwright.expression.Expression;
import dev.listwright.expression.Formulas;
import dev.listwright.io.Resource;
import dev.listwright.list.Column;
import dev.listwright.list.ColumnType;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * Something that a rule can ask of a column, such as "is before today", with the formulas that mean it.
 *
 * @param forms the first is the one that is written; all are recognised
 */
public record ConditionType(Set<String> families, String label, boolean offered, List<Expression> forms) {
    private static final List<ConditionType> ALL = new Resource("assist/checks.tsv")
            .table().stream().map(ConditionType::fromRow).toList();

    private static ConditionType fromRow(List<String> row) {
        List<Expression> forms = row.stream()
                .skip(2)
                .map(form -> Formulas.read("=" + form.replaceAll("\\b([FAB](\\.\\w+)?)\\b", "[\\$$1]")))
                .toList();
        return new ConditionType(
                Set.of(row.get(0).split(" ")),
                row.get(1).replaceAll("[()]", ""),
                !row.get(1).startsWith("("),
                forms);
    }

    /** Every check that fits a column, offered or not. */
    public static List<ConditionType> of(Column column) {
        return ALL.stream()
                .filter(check -> check.families.contains(family(column.type())))
                .toList();
    }

    private static String family(ColumnType type) {
        if (type.isMultiple() || type == ColumnType.CHOICE || type == ColumnType.METADATA) {
            return type.key();
        }
        return switch (type.shape()) {
            case HYPERLINK -> "text";
            case IMAGE, LOCATION -> "other";
            case TEXT, NUMBER, BOOLEAN, DATE, APPROVAL, PERSON, LOOKUP ->
                type.shape().name().toLowerCase(Locale.ROOT);
        };
    }

    /** How many values the user gives. */
    public int valueCount() {
        return (int) forms.get(0).parts().stream()
                .filter(part ->
                        part instanceof Expression.Field field && !field.name().equals("F"))
                .map(part -> ((Expression.Field) part).name())
                .distinct()
                .count();
    }

    public boolean takesNumbers() {
        return label.contains("…") || families.equals(Set.of("number"));
    }
}
