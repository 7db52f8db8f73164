package dev.listwright.list;

import static java.util.stream.Collectors.groupingBy;

import java.text.CollationKey;
import java.text.Collator;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A list as one viewer sees it through one view: the fields that can be read, and the rows in order and in groups.
 * Those are worked out once, so a view that is kept costs nothing for each further page, however long the list.
 */
public final class ListView {
    private final MockList list;
    private final ViewSettings settings;
    private final Context context;
    private final String name;
    private final Map<String, Column> own = new HashMap<>();
    private final IdentityHashMap<List<Row>, Map<Column, List<Group>>> groups = new IdentityHashMap<>();
    private final IdentityHashMap<List<Row>, List<Aggregate>> aggregates = new IdentityHashMap<>();
    private final Map<Integer, Integer> positions = new HashMap<>();
    private @Nullable List<Row> ordered;

    public ListView(MockList list, ViewSettings settings, Context context) {
        this(list, settings, context, "");
    }

    /** @param name the view's; empty where it has none */
    public ListView(MockList list, ViewSettings settings, Context context, String name) {
        this.name = name;
        this.list = list;
        this.settings = settings;
        this.context = context;
        list.columns().forEach(column -> own.put(column.name(), column));
    }

    /** The rows that share a value in a column. */
    public record Group(Column column, CellValue value, List<Row> rows) {}

    /** A total, worked out. */
    public record Aggregate(Column column, Total total, String value) {}

    public MockList list() {
        return list;
    }

    public ViewSettings settings() {
        return settings;
    }

    public Context context() {
        return context;
    }

    public String name() {
        return name;
    }

    public ListView with(ViewSettings changed) {
        return new ListView(list, changed, context, name);
    }

    /** The columns on show, in the view's order. */
    public List<Column> columns() {
        return Stream.concat(settings.order().stream().flatMap(name -> column(name).stream()), list.columns().stream())
                .filter(column -> !settings.hidden().contains(column.name()))
                .distinct()
                .toList();
    }

    /** A column of the list or a built-in field, whether or not the view includes it. */
    public Optional<Column> column(String name) {
        Column column = own.get(name);
        return column != null ? Optional.of(column) : BuiltInField.named(name).map(BuiltInField::column);
    }

    /** The column, if a formatter in this view can read it. */
    public Optional<Column> readable(String name) {
        return settings.hidden().contains(name) && BuiltInField.named(name).isEmpty() ? Optional.empty() : column(name);
    }

    public CellValue cell(Row row, String name) {
        return own.containsKey(name)
                ? row.get(name)
                : BuiltInField.named(name)
                        .map(field -> field.valueFor(row, settings.library(), context))
                        .orElse(CellValue.blank());
    }

    public String display(Row row, Column column) {
        return DisplayText.of(column, cell(row, column.name()), context);
    }

    /** What a row is known by: the text of the list's main column. */
    public String titleOf(Row row) {
        return column(list.mainColumn()).map(column -> display(row, column)).orElse("");
    }

    /** The rows that pass the filter, in the order shown: by group, then by the view's sort, then as they stand in the list. */
    public synchronized List<Row> rows() {
        if (ordered == null) {
            ordered = sort();
            ordered.forEach(row -> positions.put(row.id(), positions.size()));
        }
        return ordered;
    }

    /** A row's place in {@link #rows}; 0 for one that is not in the list. */
    public synchronized int positionOf(Row row) {
        return rows().isEmpty() ? 0 : positions.getOrDefault(row.id(), 0);
    }

    private List<Row> sort() {
        List<Row> shown = settings.filter().parts().isEmpty()
                ? list.rows()
                : list.rows().stream()
                        .filter(new RowFilter(this).of(settings.filter()))
                        .toList();
        return Stream.concat(settings.groupBy().stream().map(this::orderOfGroups), settings.sort().stream())
                .flatMap(
                        key -> column(key.column())
                                .map(column -> key.descending() ? order(column).reversed() : order(column))
                                .stream())
                .reduce(Comparator::thenComparing)
                .map(order -> shown.stream().sorted(order).toList())
                .orElse(shown);
    }

    /** On a board: the column that the view is grouped by, else its first choice column. */
    public Optional<Column> bucketColumn() {
        return Stream.concat(groupColumns().stream(), columns().stream().filter(own -> own.type() == ColumnType.CHOICE))
                .findFirst();
    }

    /**
     * On a calendar: the columns on which events start and end. As in SharePoint, those are the first two of the view. If
     * they are not both dates, events start on the first date column, and end on one with "end" in its name.
     */
    public List<Column> eventColumns() {
        List<Column> dates = columns().stream()
                .filter(column -> column.type().shape() == ValueShape.DATE)
                .toList();
        if (dates.size() >= 2 && dates.subList(0, 2).equals(columns().subList(0, 2))) {
            return dates.subList(0, 2);
        }
        Predicate<Column> ends =
                column -> column.name().toLowerCase(Locale.ROOT).contains("end");
        Column start = Stream.concat(dates.stream().filter(ends.negate()), dates.stream())
                .findFirst()
                .orElse(BuiltInField.MODIFIED.column());
        return List.of(start, dates.stream().filter(ends).findFirst().orElse(start));
    }

    public List<Column> groupColumns() {
        return settings.groupBy().stream()
                .flatMap(name -> column(name).stream())
                .toList();
    }

    /** Splits rows by their value in a column, in the order of first appearance. */
    public synchronized List<Group> groups(List<Row> rows, Column column) {
        return groups.computeIfAbsent(rows, unseen -> new HashMap<>())
                .computeIfAbsent(column, unseen -> split(rows, column));
    }

    private List<Group> split(List<Row> rows, Column column) {
        return rows.stream()
                .collect(groupingBy(row -> display(row, column), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(members -> new Group(column, cell(members.get(0), column.name()), members))
                .toList();
    }

    /** The view's totals over these rows, in the order of the columns. */
    public synchronized List<Aggregate> aggregates(List<Row> rows) {
        return aggregates.computeIfAbsent(rows, this::total);
    }

    private List<Aggregate> total(List<Row> rows) {
        List<Aggregate> totals = new ArrayList<>();
        for (Column column : columns()) {
            Total total = settings.totals().get(column.name());
            if (total != null && total.suits(column.type())) {
                totals.add(new Aggregate(
                        column,
                        total,
                        total.over(
                                rows.stream()
                                        .map(row -> cell(row, column.name()))
                                        .toList(),
                                column,
                                context)));
            }
        }
        return List.copyOf(totals);
    }

    private ViewSettings.Sort orderOfGroups(String name) {
        return settings.sort().stream()
                .filter(key -> key.column().equals(name))
                .findFirst()
                .orElse(new ViewSettings.Sort(name, false));
    }

    /** Blanks come first, as in SharePoint. */
    private Comparator<Row> order(Column column) {
        if ((column.type().shape() == ValueShape.TEXT && !column.name().equals("ID"))
                || column.type().shape().isEntity()) {
            Collator collator = Collator.getInstance(context.regional().locale());
            IdentityHashMap<Row, CollationKey> keys = new IdentityHashMap<>();
            return Comparator.comparing(
                    row -> keys.computeIfAbsent(row, unseen -> collator.getCollationKey(display(unseen, column))));
        }
        return Comparator.comparingDouble(row -> magnitude(row, cell(row, column.name())));
    }

    private double magnitude(Row row, CellValue value) {
        if (value instanceof CellValue.Amount amount) {
            return amount.value();
        }
        if (value instanceof CellValue.Flag flag) {
            return flag.value() ? 1 : 0;
        }
        if (value instanceof CellDate date) {
            return (double) date.resolve(context).toEpochMilli();
        }
        return value instanceof CellValue.Text ? row.id() : Double.NEGATIVE_INFINITY;
    }
}
