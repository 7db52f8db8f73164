package dev.listwright.list;

import static java.util.stream.Collectors.joining;

import dev.listwright.json.EmbeddedJson;
import dev.listwright.json.Json;
import dev.listwright.json.JsonDocument;
import dev.listwright.list.CellValue.Entity;
import dev.listwright.task.Progress;
import dev.listwright.text.InputException;
import dev.listwright.text.Problem;
import dev.listwright.text.Wording;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Reads the list file format. A mistake in the structure is refused; an odd value is kept, with a warning. */
final class ListReader {
    private final JsonDocument document;
    private final List<Problem> warnings = new ArrayList<>();
    private final Map<String, Column> columns = new LinkedHashMap<>();
    private final Set<String> unknownKeys = new HashSet<>();
    private final CellInput input = new CellInput(MockList.EMPTY, Regional.US);

    ListReader(JsonDocument document) {
        this.document = document;
    }

    ListFile read() throws InputException {
        Json root = document.require();
        checkVersion(root);
        Map<String, String> formatters = new LinkedHashMap<>();
        for (Json field : requireList(root, "fields")) {
            Column column = addColumn(field);
            field.get("formatter")
                    .ifPresent(json -> formatters.put(column.name(), EmbeddedJson.extract(document.text(), json)));
        }
        List<Row> rows = rows(requireList(root, "rows"));
        MockList list =
                new MockList(root.string("title").orElse(MockList.DEFAULT_TITLE), List.copyOf(columns.values()), rows);
        ViewReader reader = new ViewReader(document);
        List<NamedView> views = reader.views(root);
        Optional<Json> view = root.get("view");
        ViewSettings first = !views.isEmpty()
                ? views.get(0).settings()
                : view.isPresent() ? reader.settings(view.get()) : ViewSettings.DEFAULT;
        return new ListFile(list, first, formatters, List.copyOf(warnings), views);
    }

    List<Column> readFields() throws InputException {
        Json root = document.require();
        for (Json field : root.get("fields").isPresent() ? requireList(root, "fields") : List.<Json>of()) {
            addColumn(field);
        }
        return List.copyOf(columns.values());
    }

    private Column addColumn(Json field) throws InputException {
        Column column = column(field);
        if (columns.put(column.name(), column) != null) {
            throw refusal(field, "There are two fields named " + Wording.quote(column.name()) + ".");
        }
        return column;
    }

    private void checkVersion(Json root) throws InputException {
        Json version = root.get("version").orElse(null);
        if (version == null) {
            return;
        }
        String written = version.scalar().orElse("");
        if (!written.matches("[1-9]\\d{0,8}(\\.0)?")) {
            throw refusal(version, "\"version\" must be a whole number, such as 1.");
        }
        if (Double.parseDouble(written) > ListFile.VERSION_WITH_VIEWS) {
            throw refusal(
                    version,
                    "This file has format version " + written + ", and this Listwright reads up to version "
                            + ListFile.VERSION_WITH_VIEWS + ". Open it with a newer Listwright.");
        }
    }

    private List<Json> requireList(Json root, String key) throws InputException {
        Json value = root.get(key)
                .orElseThrow(() ->
                        refusal(root, "A list file needs \"fields\" and \"rows\", and this has no \"" + key + "\"."));
        if (!(value instanceof Json.Arr)) {
            throw refusal(value, "\"" + key + "\" must be a list, not " + value.kind() + ".");
        }
        return value.items();
    }

    private Column column(Json field) throws InputException {
        String name = field.string("name")
                .filter(text -> !text.isBlank())
                .orElseThrow(() -> refusal(field, "This field has no \"name\"."));
        String key = field.string("type")
                .orElseThrow(() -> refusal(field, "The field " + Wording.quote(name) + " has no \"type\"."));
        ColumnType type = ColumnType.withKey(key)
                .orElseThrow(() -> refusal(
                        field.get("type").orElse(field),
                        Wording.quote(key) + " is not a column type. Use one of: "
                                + Arrays.stream(ColumnType.values())
                                        .map(ColumnType::key)
                                        .collect(joining(", ")) + "."));
        return new Column(
                name,
                field.string("displayName").orElse(Column.of(name, type).displayName()),
                type,
                strings(field, "choices"),
                numberStyle(field).withSeparator(field.get("separator").isEmpty() || field.flag("separator")),
                field.flag("richText"));
    }

    private NumberStyle numberStyle(Json field) throws InputException {
        Optional<String> decimals = field.string("decimals");
        if (decimals.isPresent() && !decimals.get().matches("[0-5]")) {
            throw refusal(field.get("decimals").orElse(field), "\"decimals\" must be a whole number from 0 to 5.");
        }
        Optional<String> currency = field.string("currency").map(code -> code.toUpperCase(Locale.ROOT));
        if (currency.isPresent() && !NumberStyle.isCurrency(currency.get())) {
            throw refusal(
                    field.get("currency").orElse(field),
                    "\"currency\" must be a three-letter code, such as USD or EUR.");
        }
        return new NumberStyle(
                decimals.map(Integer::valueOf).orElse(null),
                field.flag("percent"),
                currency.orElse(NumberStyle.PLAIN.currency()));
    }

    private List<Row> rows(List<Json> items) throws InputException {
        if (items.size() > MockList.MAX_ROWS) {
            throw refusal(items.get(MockList.MAX_ROWS), "The list is over the limit of 100,000 rows.");
        }
        List<Row> rows = new ArrayList<>();
        Set<Integer> ids = new HashSet<>();
        int highestId = 0;
        for (Json item : items) {
            Progress.report("Reading rows", rows.size(), items.size());
            if (!(item instanceof Json.Obj)) {
                throw refusal(item, "A row must be an object, not " + item.kind() + ".");
            }
            int id = item.string("ID")
                    .filter(text -> text.matches("\\d{1,9}"))
                    .map(Integer::valueOf)
                    .filter(given -> !ids.contains(given))
                    .orElse(highestId + 1);
            ids.add(id);
            highestId = Math.max(highestId, id);
            rows.add(new Row(id, cells(item)));
        }
        return rows;
    }

    private Map<String, CellValue> cells(Json row) {
        Map<String, CellValue> cells = new HashMap<>();
        for (Json.Member member : row.members()) {
            // A built-in field needs no declaration, but must become a column for its values to be read.
            BuiltInField.named(member.name())
                    .filter(field -> field != BuiltInField.ID)
                    .ifPresent(field -> columns.putIfAbsent(member.name(), field.column()));
            Column column = columns.get(member.name());
            if (column != null) {
                CellValue value = cell(column, member.value());
                cells.compute(column.name(), (name, old) -> value.isBlank() ? null : value);
            } else if (!member.name().equals("ID") && unknownKeys.add(member.name())) {
                warnings.add(Problem.warning(
                        "list-unknown-field",
                        member.keyRange(),
                        Wording.quote(member.name()) + " is not among the fields, so its values are ignored."
                                + Wording.suggest(member.name(), columns.keySet())));
            }
        }
        return cells;
    }

    private CellValue cell(Column column, Json json) {
        if (!column.type().isMultiple()) {
            return single(column, json);
        }
        if (json instanceof Json.Str text) {
            return input.parse(column, text.value());
        }
        return CellValue.several((json instanceof Json.Arr ? json.items() : List.of(json))
                .stream().map(item -> single(column, item)).toList());
    }

    private CellValue single(Column column, Json json) {
        ValueShape shape = column.type().shape();
        CellValue value;
        if (json instanceof Json.Null) {
            value = CellValue.blank();
        } else if (json instanceof Json.Num number && shape == ValueShape.NUMBER && Double.isFinite(number.value())) {
            value = new CellValue.Amount(number.value());
        } else if (json instanceof Json.Obj && shape.isEntity()) {
            value = entity(json, 0);
        } else {
            // A number in quotes is the stored value, even in a column that shows percentages.
            Column plain = shape == ValueShape.NUMBER ? column.withNumbers(NumberStyle.PLAIN) : column;
            value = json.scalar()
                    .map(text -> input.parseOne(plain, text))
                    .orElseGet(() -> new CellValue.Misfit(json.range().cutFrom(document.text())));
        }
        if (value instanceof CellValue.Misfit misfit) {
            warnings.add(Problem.warning(
                    "list-misfit",
                    json.range(),
                    column.name() + " takes " + CellInput.expectation(column) + ", not " + Wording.quote(misfit.text())
                            + ". It is kept as text."));
        }
        return value;
    }

    static CellValue entity(Json json, int depth) {
        Entity entity = Entity.EMPTY;
        for (Json.Member member : json.members()) {
            entity = entity.with(member.name(), property(member, depth));
        }
        return entity.properties().isEmpty() ? CellValue.blank() : entity;
    }

    private static CellValue property(Json.Member member, int depth) {
        Json json = member.value();
        String text = json.scalar().orElse("");
        if (json instanceof Json.Obj && depth < 3) {
            return entity(json, depth + 1);
        }
        if (json instanceof Json.Bool flag) {
            return new CellValue.Flag(flag.value());
        }
        boolean numeric = member.name().equals("lookupId")
                ? text.matches("\\d{1,15}")
                : json instanceof Json.Num number
                        && Double.isFinite(number.value())
                        && !Set.of("id", "lookupValue").contains(member.name());
        return numeric ? new CellValue.Amount(Double.parseDouble(text)) : CellValue.text(text);
    }

    /** A list of strings, or one on its own. */
    static List<String> strings(Json owner, String key) {
        return owner.string(key)
                .map(List::of)
                .orElseGet(() -> owner.list(key).stream()
                        .flatMap(item -> item.scalar().stream())
                        .toList());
    }

    private InputException refusal(Json where, String message) {
        return new InputException(document.text(), where.range(), message);
    }
}
