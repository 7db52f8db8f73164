package dev.listwright.convert.bind;

import static java.util.stream.Collectors.joining;

import dev.listwright.convert.source.ConversionLimit;
import dev.listwright.list.BuiltInField;
import dev.listwright.list.CellInput;
import dev.listwright.list.CellValue;
import dev.listwright.list.Column;
import dev.listwright.list.ColumnType;
import dev.listwright.list.ListView;
import dev.listwright.list.MockList;
import dev.listwright.list.NumberStyle;
import dev.listwright.list.Row;
import dev.listwright.list.ValueShape;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The columns that a conversion adds to a list, and the items' values for them. */
final class NewColumns {
    private static final Map<String, String> CURRENCIES = Map.of("€", "EUR", "£", "GBP", "¥", "JPY", "₹", "INR");
    private static final int MAX_NAME = 28;

    private final ListView view;
    private final CellInput input;
    private final ConversionLimit limit = new ConversionLimit(2_000, "2,000 values that differ between like items");
    private final Map<Column, List<CellValue>> cells = new LinkedHashMap<>();
    private final Set<String> taken = new HashSet<>();

    NewColumns(ListView view) {
        this.view = view;
        input = new CellInput(view.list(), view.context().regional());
        view.list().columns().forEach(column -> reserve(column.name()));
    }

    void reserve(String name) {
        taken.add(name.toLowerCase(Locale.ROOT));
    }

    /** A column for a field, under a name that no other has. */
    Column propose(Field field) {
        boolean isFile =
                field.kind() == TextKind.PICTURE && !field.sample().value().contains("//");
        Column column = named(
                ColumnNames.of(field), isFile ? ColumnType.IMAGE : field.kind().type());
        if (field.kind() == TextKind.CHOICE) {
            return column.withChoices(field.values().stream()
                    .filter(value -> !value.isEmpty())
                    .distinct()
                    .toList());
        }
        int decimals =
                field.texts().stream().mapToInt(TextValue::decimals).max().orElse(0);
        return !field.kind().isNumber()
                ? column
                : column.withNumbers(new NumberStyle(
                        decimals,
                        field.kind() == TextKind.PERCENT,
                        CURRENCIES.getOrDefault(field.sample().value().replaceAll("\\P{Sc}", ""), "USD")));
    }

    /** Under the first of the names that is free; if none is, under the first with a number. */
    Column named(List<String> names, ColumnType type) {
        limit.spend(1);
        List<String> wanted = names.stream()
                .map(name -> !internal(name).equals(MockList.TITLE)
                                && BuiltInField.named(internal(name)).isPresent()
                        ? "Item " + name
                        : name)
                .toList();
        String name = Stream.concat(
                        wanted.stream()
                                .flatMap(one -> one.equals(MockList.TITLE) ? Stream.of(one, "Heading") : Stream.of(one))
                                .limit(Math.max(2, wanted.size() - (type == ColumnType.TEXT ? 1 : 0))),
                        Stream.iterate(2, number -> number + 1).map(number -> wanted.get(0) + " " + number))
                .filter(one -> !taken.contains(internal(one).toLowerCase(Locale.ROOT)))
                .findFirst()
                .orElseThrow();
        reserve(internal(name));
        return Column.of(internal(name), type).withDisplayName(name);
    }

    /** Without spaces, so that formulas stay readable. A number at its end always stays. */
    static String internal(String name) {
        String number = name.replaceFirst("(?s)^.*?(\\d{0,4})$", "$1");
        String words = Column.internalName(
                Arrays.stream(name.substring(0, name.length() - number.length()).split("\\s+"))
                        .filter(word -> !word.isEmpty())
                        .map(word -> word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1))
                        .collect(joining()));
        return (words.isEmpty() ? "Column" : words.substring(0, Math.min(words.length(), MAX_NAME))) + number;
    }

    void fill(Column column, Field field) {
        fill(
                column,
                field.texts().stream()
                        .map(text -> cell(column, field.kind(), text))
                        .toList());
    }

    void fill(Column column, List<CellValue> values) {
        cells.putIfAbsent(column, values);
    }

    /** Gives the people of a column the addresses that the mockup shows beside them. */
    void addEmails(Column person, Field emails) {
        cells.computeIfPresent(
                person,
                (same, people) -> IntStream.range(0, people.size())
                        .mapToObj(item -> people.get(item) instanceof CellValue.Entity one
                                ? one.with("email", emails.texts().get(item).value())
                                : people.get(item))
                        .toList());
    }

    private CellValue cell(Column column, TextKind kind, TextValue text) {
        if (text.value().isEmpty()) {
            return CellValue.blank();
        }
        if (kind.isNumber() && column.type().shape() == ValueShape.NUMBER) {
            return new CellValue.Amount(BigDecimal.valueOf(text.number())
                    .movePointLeft(column.numbers().percent() ? 2 : 0)
                    .doubleValue());
        }
        Optional<LocalDate> date = kind == TextKind.DATE
                ? text.date(view.context().today().getYear(), view.context().regional())
                : Optional.empty();
        return input.parse(column, date.map(LocalDate::toString).orElse(text.value()));
    }

    /**
     * The list with the new columns. Its rows take the items' values for those in turn, and keep their own cells. It gets
     * more rows only where it has fewer than there are items.
     */
    MockList list() {
        MockList list = view.list();
        int items = cells.values().stream().mapToInt(List::size).max().orElse(0);
        int ownRows = list.rows().size();
        List<Column> added = cells.keySet().stream()
                .filter(column -> view.list().column(column.name()).isEmpty())
                .toList();
        list = list.withColumns(
                        Stream.concat(list.columns().stream(), added.stream()).toList())
                .insertRows(ownRows, Collections.nCopies(Math.max(0, items - ownRows), Map.of()));
        List<Row> rows = new ArrayList<>();
        for (Row row : list.rows()) {
            Map<String, CellValue> own = new HashMap<>(row.cells());
            for (Column column : rows.size() < ownRows ? added : cells.keySet()) {
                CellValue value = cells.getOrDefault(column, List.of()).get(rows.size() % items);
                own.compute(column.name(), (same, old) -> value.isBlank() ? null : value);
            }
            rows.add(new Row(row.id(), own));
        }
        return list.withRows(rows);
    }
}
