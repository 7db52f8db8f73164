package dev.listwright.list;

import dev.listwright.list.ViewFilter.Condition;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Applies a view's filter as SharePoint's queries do: dates by the day, and text whatever its case. */
record RowFilter(ListView view) {
    Predicate<Row> of(ViewFilter filter) {
        if (filter instanceof Condition condition) {
            return view.column(condition.column())
                    .map(column -> of(condition, column))
                    .orElse(row -> true);
        }
        ViewFilter.Group group = (ViewFilter.Group) filter;
        List<Predicate<Row>> parts = group.parts().stream().map(this::of).toList();
        return row -> group.any()
                ? parts.stream().anyMatch(part -> part.test(row))
                : parts.stream().allMatch(part -> part.test(row));
    }

    private Predicate<Row> of(Condition condition, Column column) {
        CellValue wanted = condition.valueIn(column, view.context());
        String text = condition.value().toLowerCase(Locale.ROOT);
        Predicate<CellValue> equal = value -> isEqual(column, value, wanted, condition);
        Function<IntPredicate, Predicate<Row>> ordered =
                test -> any(column, value -> test.test(compare(column, value, wanted)));
        return switch (condition.test()) {
            case EQUALS -> any(column, equal);
            case DIFFERS -> any(column, equal).negate();
            case ABOVE -> ordered.apply(order -> order > 0);
            case AT_LEAST -> ordered.apply(order -> order >= 0);
            case BELOW -> ordered.apply(order -> order < 0);
            case AT_MOST -> ordered.apply(order -> order <= 0);
            case BEGINS_WITH -> any(column, value -> textOf(column, value).startsWith(text));
            case CONTAINS -> any(column, value -> textOf(column, value).contains(text));
            case BLANK -> any(column, value -> true).negate();
            case FILLED -> any(column, value -> true);
        };
    }

    private Predicate<Row> any(Column column, Predicate<CellValue> test) {
        return row -> view.cell(row, column.name()).members().stream().anyMatch(test);
    }

    private boolean isEqual(Column column, CellValue value, CellValue wanted, Condition condition) {
        if (value instanceof CellValue.Entity entity && column.type().shape() == ValueShape.PERSON) {
            return People.answersTo(
                    entity,
                    condition.isMe() ? view.context().me() : condition.value().strip());
        }
        boolean isById =
                column.type().shape() == ValueShape.LOOKUP && condition.value().endsWith(";#");
        if (isById && value instanceof CellValue.Entity item && wanted instanceof CellValue.Entity other) {
            return item.get("lookupId").equals(other.get("lookupId"));
        }
        return compare(column, value, wanted) == 0;
    }

    private int compare(Column column, CellValue value, CellValue wanted) {
        if (value instanceof CellValue.Amount amount && wanted instanceof CellValue.Amount other) {
            return Double.compare(amount.value(), other.value());
        }
        if (value instanceof CellDate date && wanted instanceof CellDate other) {
            return dayOf(date).compareTo(dayOf(other));
        }
        String text = textOf(column, value);
        String other = textOf(column, wanted);
        // IDs and calculated numbers are kept as text.
        return Stream.of(text, other).allMatch(number -> number.matches("-?\\d{1,15}(\\.\\d+)?"))
                ? Double.compare(Double.parseDouble(text), Double.parseDouble(other))
                : text.compareTo(other);
    }

    private LocalDate dayOf(CellDate date) {
        return LocalDate.ofInstant(date.resolve(view.context()), view.context().siteZone());
    }

    private String textOf(Column column, CellValue value) {
        return DisplayText.of(column, value, view.context()).toLowerCase(Locale.ROOT);
    }
}
