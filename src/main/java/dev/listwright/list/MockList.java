package dev.listwright.list;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The columns and rows that formatters are drawn over. Every change makes a new list. */
public record MockList(String title, List<Column> columns, List<Row> rows) {
    public static final String DEFAULT_TITLE = "List";
    public static final String TITLE = "Title";
    public static final int MAX_ROWS = 100_000;
    public static final MockList EMPTY = new MockList(DEFAULT_TITLE, List.of(), List.of());

    public MockList {
        columns = List.copyOf(columns);
        rows = List.copyOf(rows);
    }

    public Optional<Column> column(String name) {
        return columns.stream().filter(column -> column.name().equals(name)).findFirst();
    }

    public List<String> columnNames() {
        return columns.stream().map(Column::name).toList();
    }

    public Optional<Row> row(int id) {
        return rows.stream().filter(row -> row.id() == id).findFirst();
    }

    /** Title, else the first column: what {@code @currentField} means when nothing else is said. */
    public String mainColumn() {
        return column(TITLE).isPresent() || columns.isEmpty()
                ? TITLE
                : columns.get(0).name();
    }

    /** The different texts that the rows have in a column. */
    public Stream<String> textsIn(Column column) {
        return rows.stream()
                .flatMap(row -> row.get(column.name()).members().stream())
                .filter(CellValue.Text.class::isInstance)
                .map(value -> ((CellValue.Text) value).value())
                .distinct();
    }

    public int nextRowId() {
        return rows.stream().mapToInt(Row::id).max().orElse(0) + 1;
    }

    /** The wanted internal name, or as SharePoint does when it is taken, that name with a number. */
    public String freeName(String wanted) {
        Set<String> taken = columns.stream()
                .map(column -> column.name().toLowerCase(Locale.ROOT))
                .collect(toSet());
        String name = wanted;
        for (int suffix = 0; taken.contains(name.toLowerCase(Locale.ROOT)); suffix++) {
            name = wanted + suffix;
        }
        return name;
    }

    public MockList withTitle(String changed) {
        return new MockList(changed, columns, rows);
    }

    public MockList withColumns(List<Column> changed) {
        return new MockList(title, changed, rows);
    }

    public MockList withRows(List<Row> changed) {
        return new MockList(title, columns, changed);
    }

    public MockList withCell(int rowId, String column, CellValue value) {
        return mapRows(row -> row.id() == rowId ? row.with(column, value) : row);
    }

    public MockList mapRows(UnaryOperator<Row> change) {
        return withRows(rows.stream().map(change).toList());
    }

    /** Inserts rows with these cells, and fresh IDs, before the given position. */
    public MockList insertRows(int position, List<Map<String, CellValue>> added) {
        int firstId = nextRowId();
        List<Row> changed = new ArrayList<>(rows);
        changed.addAll(
                position,
                IntStream.range(0, added.size())
                        .mapToObj(index -> new Row(firstId + index, added.get(index)))
                        .toList());
        return withRows(changed);
    }

    public MockList withoutRows(Set<Integer> ids) {
        return withRows(rows.stream().filter(row -> !ids.contains(row.id())).toList());
    }

    public MockList addColumn(Column added) {
        return withColumns(Stream.concat(columns.stream(), Stream.of(added)).toList());
    }

    public MockList withoutColumn(String name) {
        return withColumns(columns.stream()
                        .filter(column -> !column.name().equals(name))
                        .toList())
                .mapRows(row -> row.with(name, CellValue.blank()));
    }

    /** Replaces a column. Its cells follow a new name, and are read afresh under a new type. */
    public MockList replaceColumn(Column old, Column changed) {
        CellInput input = new CellInput(this, Regional.US);
        UnaryOperator<CellValue> convert =
                value -> old.type() == changed.type() ? value : input.convert(value, old, changed);
        return withColumns(columns.stream()
                        .map(column -> column.name().equals(old.name()) ? changed : column)
                        .toList())
                .mapRows(row -> row.with(old.name(), CellValue.blank())
                        .with(changed.name(), convert.apply(row.get(old.name()))));
    }
}
