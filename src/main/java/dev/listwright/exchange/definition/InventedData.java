package dev.listwright.exchange.definition;

import dev.listwright.assist.inference.ListInference;
import dev.listwright.assist.inference.SampleRows;
import dev.listwright.formatter.Formatter;
import dev.listwright.formatter.FormatterKind;
import dev.listwright.formatter.Slot;
import dev.listwright.json.JsonPrinter;
import dev.listwright.list.CellDate;
import dev.listwright.list.CellValue;
import dev.listwright.list.Column;
import dev.listwright.list.ColumnType;
import dev.listwright.list.Context;
import dev.listwright.list.ListView;
import dev.listwright.list.MockList;
import dev.listwright.list.Row;
import dev.listwright.list.ViewFilter;
import dev.listwright.list.ViewSettings;
import dev.listwright.task.Progress;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Makes up what a file leaves out of a list: the columns that it only names, and its rows. */
final class InventedData {
    private static final Context CONTEXT = Context.at(Instant.parse("2026-01-15T12:00:00Z"));
    private static final int MOST_ROWS = 24;
    private static final int ROWS_IN_EACH_VIEW = 3;
    /** Inference takes a moment for each, and the rest seldom add anything. */
    private static final int MOST_FORMATTERS = 40;

    private final MockList given;
    private final ViewSettings settings;
    private final List<Formatter> formatters;
    private final boolean isPartial;

    /** @param isPartial whether a column that only a formatter names is added too */
    InventedData(MockList given, ViewSettings settings, Map<Slot, String> texts, boolean isPartial) {
        this.given = given;
        this.settings = settings;
        this.isPartial = isPartial;
        formatters = texts.entrySet().stream()
                .limit(MOST_FORMATTERS)
                .map(entry -> Formatter.read(entry.getKey(), entry.getValue()))
                .filter(formatter -> !formatter.isBroken())
                .toList();
    }

    /**
     * @param named the columns that are known by name alone
     * @param filters each is given some rows that pass it, unless the list has real ones
     */
    MockList complete(Set<String> named, List<ViewFilter.Group> filters) {
        MockList list = given;
        for (Formatter formatter : formatters) {
            list = withColumnsFor(formatter, list, name -> isPartial || named.contains(name));
        }
        list = withColumnsFor(showing(named), list, named::contains);
        if (!given.rows().isEmpty()) {
            return list;
        }
        list = withRows(list.withRows(List.of()));
        for (ViewFilter.Group filter : filters) {
            list = withRowsPassing(filter, list);
        }
        return list.column("ID").isEmpty()
                ? list
                : list.mapRows(row -> row.with("ID", CellValue.text(String.valueOf(row.id()))));
    }

    /** With no other clue, a column's name says what it holds. */
    private static Formatter showing(Collection<String> names) {
        List<Object> children = names.stream()
                .<Object>map(name -> Map.of("elmType", "div", "txtContent", "[$" + name + "]"))
                .toList();
        return Formatter.read(
                Slot.of(FormatterKind.FORM_HEADER), JsonPrinter.print(Map.of("elmType", "div", "children", children)));
    }

    private MockList withColumnsFor(Formatter formatter, MockList list, Predicate<String> isWanted) {
        ListView view = new ListView(list, settings, CONTEXT);
        String own = formatter.slot().column();
        List<String> missing = Stream.concat(ListInference.missingColumns(formatter, view).stream(), Stream.of(own))
                .filter(name -> !name.isEmpty() && view.column(name).isEmpty() && isWanted.test(name))
                .toList();
        if (missing.isEmpty()) {
            return list;
        }
        MockList completed = ListInference.complete(formatter, view).list();
        if (missing.contains(own) && completed.column(own).isEmpty()) {
            completed = completed.addColumn(Column.of(own, ColumnType.TEXT));
        }
        for (String added : completed.columnNames()) {
            completed = list.column(added).isPresent() || missing.contains(added)
                    ? completed
                    : completed.withoutColumn(added);
        }
        return list.rows().isEmpty() ? completed.withRows(List.of()) : completed;
    }

    /** Each formatter decides the values of the columns that it reads, a column's own formatter last. */
    private MockList withRows(MockList empty) {
        List<Row> rows = new ArrayList<>(rowsFor(showing(empty.columnNames()), empty));
        List<Formatter> ordered = formatters.stream()
                .sorted(Comparator.comparing(formatter -> formatter.kind() == FormatterKind.COLUMN))
                .toList();
        for (Formatter formatter : ordered) {
            List<Row> own = rowsFor(formatter, empty);
            List<String> read = empty.columnNames().stream()
                    .filter(name -> name.equals(formatter.slot().formattedColumn())
                            || formatter.text().contains("[$" + name))
                    .toList();
            for (int index = 0; index < rows.size() - 1 && !own.isEmpty(); index++) {
                for (String name : read) {
                    rows.set(
                            index,
                            rows.get(index)
                                    .with(name, own.get(index % own.size()).get(name)));
                }
            }
        }
        MockList list = empty.withRows(rows);
        for (Formatter formatter : ordered) {
            Set<String> names = Set.copyOf(list.columnNames());
            List<Map<String, CellValue>> more =
                    ListInference.rowsForUntakenBranches(formatter, new ListView(list, settings, CONTEXT)).stream()
                            .limit(Math.max(0, MOST_ROWS - list.rows().size()))
                            .map(cells -> only(names, cells))
                            .toList();
            list = list.insertRows(list.rows().size(), more);
        }
        return list;
    }

    private List<Row> rowsFor(Formatter formatter, MockList empty) {
        Progress.report("Making up rows");
        Set<String> names = Set.copyOf(empty.columnNames());
        return ListInference.complete(formatter, new ListView(empty, settings, CONTEXT)).list().rows().stream()
                .map(row -> new Row(row.id(), only(names, row.cells())))
                .toList();
    }

    private static Map<String, CellValue> only(Set<String> names, Map<String, CellValue> cells) {
        Map<String, CellValue> kept = new HashMap<>(cells);
        kept.keySet().retainAll(names);
        return kept;
    }

    private MockList withRowsPassing(ViewFilter.Group filter, MockList before) {
        ListView view = new ListView(before, settings.withFilter(filter), CONTEXT);
        int lacking =
                Math.min(ROWS_IN_EACH_VIEW, before.rows().size()) - view.rows().size();
        if (lacking <= 0 || before.rows().size() > 2 * MOST_ROWS) {
            return before;
        }
        MockList list = before;
        Map<String, CellValue> passing = new HashMap<>();
        for (ViewFilter.Condition condition : enough(filter)) {
            Column column = view.column(condition.column())
                    .filter(own -> !own.name().equals("ID"))
                    .orElse(null);
            if (column != null) {
                list = list.column(column.name()).isPresent()
                        ? list
                        : list.addColumn(column).mapRows(row -> row.with(column.name(), view.cell(row, column.name())));
                passing(condition, column).ifPresent(value -> passing.put(column.name(), value));
            }
        }
        List<Map<String, CellValue>> added = new ArrayList<>();
        for (Map<String, CellValue> usual : SampleRows.believable(list, lacking)) {
            Map<String, CellValue> cells = new HashMap<>(usual);
            cells.putAll(passing);
            cells.values().removeIf(CellValue::isBlank);
            added.add(cells);
        }
        return list.insertRows(list.rows().size(), added);
    }

    private static List<ViewFilter.Condition> enough(ViewFilter filter) {
        return filter instanceof ViewFilter.Group group
                ? group.parts().stream()
                        .limit(group.any() ? 1 : Long.MAX_VALUE)
                        .flatMap(part -> enough(part).stream())
                        .toList()
                : filter.conditions();
    }

    private static Optional<CellValue> passing(ViewFilter.Condition condition, Column column) {
        CellValue value = condition.valueIn(column, CONTEXT);
        return switch (condition.test()) {
            case EQUALS, AT_LEAST, AT_MOST, BEGINS_WITH, CONTAINS ->
                Optional.of(column.type().isMultiple() ? CellValue.several(List.of(value)) : value);
            case ABOVE -> beside(value, 1);
            case BELOW -> beside(value, -1);
            case BLANK -> Optional.of(CellValue.blank());
            case DIFFERS ->
                column.choices().stream()
                        .filter(choice ->
                                column.type() == ColumnType.CHOICE && !choice.equalsIgnoreCase(condition.value()))
                        .findFirst()
                        .map(CellValue::text);
            case FILLED -> Optional.empty();
        };
    }

    private static Optional<CellValue> beside(CellValue value, int step) {
        if (value instanceof CellDate.FromToday date) {
            return Optional.of(new CellDate.FromToday(date.days() + 2 * step, date.time()));
        }
        if (value instanceof CellDate date) {
            return Optional.of(new CellDate.Exact(date.resolve(CONTEXT).plus(Duration.ofDays(2L * step))));
        }
        return value instanceof CellValue.Amount amount
                ? Optional.of(new CellValue.Amount(amount.value() + step))
                : Optional.empty();
    }
}
