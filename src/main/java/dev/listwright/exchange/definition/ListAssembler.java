package dev.listwright.exchange.definition;

import static java.util.stream.Collectors.toMap;

import dev.listwright.exchange.ListDefinition;
import dev.listwright.exchange.caml.StoredField;
import dev.listwright.exchange.caml.StoredView;
import dev.listwright.formatter.FormatterKind;
import dev.listwright.formatter.Slot;
import dev.listwright.list.BuiltInField;
import dev.listwright.list.CellInput;
import dev.listwright.list.CellValue;
import dev.listwright.list.Column;
import dev.listwright.list.ColumnType;
import dev.listwright.list.Context;
import dev.listwright.list.ListView;
import dev.listwright.list.ListViews;
import dev.listwright.list.MockList;
import dev.listwright.list.NamedView;
import dev.listwright.list.Regional;
import dev.listwright.list.Row;
import dev.listwright.list.ViewSettings;
import dev.listwright.task.Progress;
import dev.listwright.text.Excerpt;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes a mock list, its views and its formatters from what a file says of a list. */
final class ListAssembler {
    /** Computed fields that show an icon or a menu, and hold no value. */
    private static final Set<String> WITHOUT_VALUE = Set.of("", "DocIcon", "Edit", "SelectTitle", "SelectFilename");

    private final StoredList stored;
    private final List<StoredField> fields;
    private final List<StoredView> storedViews;
    private final Map<Slot, Excerpt> sources = new LinkedHashMap<>();

    ListAssembler(StoredList stored) {
        this.stored = stored;
        fields = StoredField.withoutLinks(List.copyOf(stored.fields.values()));
        storedViews = stored.views.stream()
                .sorted(Comparator.comparing(view -> !view.isDefault()))
                .toList();
    }

    ImportedDefinition assemble(String label) {
        List<NamedView> views = storedViews.stream()
                .map(view -> view.view().withType(StoredFormatters.typeOf(view)))
                .toList();
        readFormatters(views);
        Map<Slot, String> formatters = new LinkedHashMap<>();
        sources.forEach((slot, source) -> formatters.put(slot, source.text()));

        Set<String> used = usedColumns(views);
        String allText = String.join("\n", formatters.values());
        Predicate<String> isUsed = name ->
                used.contains(name) || allText.contains("[$" + name + "]") || allText.contains("[$" + name + ".");
        List<Column> columns = columns(isUsed);
        Set<String> guessed = new LinkedHashSet<>(used);
        guessed.removeIf(name -> BuiltInField.named(name).isPresent() || WITHOUT_VALUE.contains(name));
        fields.stream()
                .filter(field -> !field.typed() && !field.hidden())
                .map(StoredField::name)
                .forEach(guessed::add);
        MockList list = withRows(new MockList(stored.title, columns, List.of()));
        list.columnNames().forEach(guessed::remove);

        ViewSettings base = ViewSettings.DEFAULT.withLibrary(stored.isLibrary);
        InventedData invented = new InventedData(list, base, formatters, stored.isPartial);
        MockList completed = withHeadings(invented.complete(
                guessed, views.stream().map(view -> view.settings().filter()).toList()));
        stored.noteSkipped(
                "The file does not define these columns, so their types and values are guessed",
                completed.columnNames().stream()
                        .filter(name -> list.column(name).isEmpty()
                                && BuiltInField.named(name).isEmpty())
                        .toList());
        if (stored.rows.isEmpty()) {
            stored.notes.add("The file has no rows, so those shown are made up.");
        }
        List<NamedView> placed = IntStream.range(0, views.size())
                .mapToObj(
                        index -> placed(views.get(index), storedViews.get(index).columns(), completed))
                .toList();
        return new ImportedDefinition(
                new ListDefinition(
                        completed, placed.isEmpty() ? ListViews.of(base) : new ListViews(placed, 0), formatters),
                label,
                List.copyOf(stored.notes),
                sources);
    }

    /** The default view's formatter comes first, since the first decides what a design opens with. */
    private void readFormatters(List<NamedView> views) {
        IntConsumer readView = index -> {
            Slot slot = Slot.ofView(new ListViews(views, 0), index);
            StoredFormatters.ofView(storedViews.get(index), slot.kind(), stored.notes::add)
                    .ifPresent(text -> sources.put(slot, text));
        };
        IntStream.range(0, views.size()).limit(1).forEach(readView);
        fields.forEach(field -> StoredFormatters.tidy(field.formatter())
                .ifPresent(text -> sources.put(Slot.ofColumn(field.name()), text)));
        IntStream.range(0, views.size()).skip(1).forEach(readView);
        StoredFormatters.ofForm(stored.formLayout).forEach((kind, text) -> sources.put(Slot.of(kind), text));
        fields.forEach(field -> Optional.ofNullable(field.condition())
                .ifPresent(formula -> sources.put(new Slot(FormatterKind.CONDITION, field.name()), formula.strip())));
    }

    private Set<String> usedColumns(List<NamedView> views) {
        Set<String> used = new LinkedHashSet<>();
        storedViews.forEach(view -> used.addAll(view.columns()));
        for (NamedView view : views) {
            view.settings().sort().forEach(key -> used.add(key.column()));
            view.settings().filter().conditions().forEach(condition -> used.add(condition.column()));
            used.addAll(view.settings().groupBy());
        }
        sources.keySet().stream()
                .map(Slot::column)
                .filter(name -> !name.isEmpty())
                .forEach(used::add);
        return used;
    }

    /** A built-in field needs no column to be shown. It gets one to hold a formatter, or real values. */
    private List<Column> columns(Predicate<String> isUsed) {
        Map<String, Column> columns = new LinkedHashMap<>();
        if (stored.isLibrary) {
            columns.put(BuiltInField.FILE_NAME.column().name(), BuiltInField.FILE_NAME.column());
        }
        columns.put(MockList.TITLE, BuiltInField.TITLE.column());
        Predicate<String> hasValues =
                name -> !name.equals("ID") && stored.rows.stream().anyMatch(row -> row.has(name));
        for (StoredField field : fields) {
            String name = field.name();
            boolean isFormatted = field.formatter() != null || field.condition() != null;
            boolean isWanted = !field.hidden()
                    || columns.containsKey(name)
                    || isFormatted
                    || (isUsed.test(name) && (BuiltInField.named(name).isEmpty() || hasValues.test(name)));
            if (isWanted && !WITHOUT_VALUE.contains(name) && (field.typed() || hasValues.test(name))) {
                columns.put(name, field.column());
            }
        }
        for (StoredValues row : stored.rows.stream().limit(100).toList()) {
            row.names().stream()
                    .filter(name -> isUsed.test(name) ? !name.equals("ID") : row instanceof TemplateRow)
                    .filter(name -> !WITHOUT_VALUE.contains(name))
                    .forEach(name -> columns.putIfAbsent(
                            name,
                            BuiltInField.named(name)
                                    .map(BuiltInField::column)
                                    .orElse(Column.of(name, ColumnType.TEXT))));
        }
        return List.copyOf(columns.values());
    }

    private MockList withRows(MockList list) {
        CellInput input = new CellInput(MockList.EMPTY, Regional.US);
        boolean hasIds = stored.rows.stream()
                        .mapToInt(StoredValues::id)
                        .filter(id -> id > 0)
                        .distinct()
                        .count()
                == stored.rows.size();
        Set<String> misfits = new LinkedHashSet<>();
        List<Row> rows = new ArrayList<>();
        for (StoredValues values : stored.rows) {
            Progress.report("Reading rows", rows.size(), stored.rows.size());
            Map<String, CellValue> cells = new HashMap<>();
            for (Column column : list.columns()) {
                CellValue value = values.valueIn(column, input);
                if (!value.isBlank()) {
                    cells.put(column.name(), value);
                }
                if (value instanceof CellValue.Misfit) {
                    misfits.add(column.displayName());
                }
            }
            rows.add(new Row(hasIds ? values.id() : rows.size() + 1, cells));
        }
        stored.noteSkipped("Some values do not fit the type of their column, and are kept as text", misfits);
        return list.withRows(rows);
    }

    /** A column whose type was guessed may still have a heading in the file. */
    private MockList withHeadings(MockList list) {
        Map<String, String> headings = fields.stream()
                .collect(toMap(StoredField::name, field -> field.column().displayName()));
        return list.withColumns(list.columns().stream()
                .map(column -> column.withDisplayName(headings.getOrDefault(column.name(), column.displayName())))
                .toList());
    }

    private NamedView placed(NamedView view, List<String> columns, MockList list) {
        ListView known = new ListView(list, view.settings(), Context.at(Instant.EPOCH));
        Map<String, Integer> widths = new HashMap<>();
        view.settings()
                .widths()
                .forEach((name, width) -> known.column(name)
                        .or(() -> Stream.concat(
                                        list.columns().stream(),
                                        Stream.of(BuiltInField.values()).map(BuiltInField::column))
                                .filter(column -> column.displayName().equals(name))
                                .findFirst())
                        .ifPresent(column -> widths.put(column.name(), width)));
        List<String> shown = columns.stream()
                .filter(name -> known.column(name).isPresent())
                .distinct()
                .toList();
        ViewSettings settings = view.settings().withWidths(widths).withLibrary(stored.isLibrary);
        return view.withSettings(shown.isEmpty() ? settings : settings.withColumns(shown, list));
    }
}
