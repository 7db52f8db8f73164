package dev.listwright.exchange.inbound;

import static java.util.Objects.requireNonNull;

import dev.listwright.exchange.caml.StoredField;
import dev.listwright.io.TextFile;
import dev.listwright.json.JsonPrinter;
import dev.listwright.list.BuiltInField;
import dev.listwright.list.CellDate;
import dev.listwright.list.CellValue;
import dev.listwright.list.Column;
import dev.listwright.list.ColumnType;
import dev.listwright.list.DateText;
import dev.listwright.list.ListFile;
import dev.listwright.list.MockList;
import dev.listwright.list.NumberStyle;
import dev.listwright.list.NumberText;
import dev.listwright.list.Row;
import dev.listwright.list.ValueShape;
import dev.listwright.list.ViewSettings;
import dev.listwright.task.Progress;
import dev.listwright.text.InputException;
import dev.listwright.text.Wording;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes a list from rows of cells: finds the header, names and types the columns, and reads the values. */
final class TableReader {
    private static final Map<String, String> BUILT_IN_HEADINGS =
            Map.of("title", MockList.TITLE, "created by", "Author", "modified by", "Editor");
    private static final int MAX_CHOICES = 200;

    private final ListSchema schema;
    private final ImportSession session;

    TableReader(ListSchema schema, ImportSession session) {
        this.schema = schema;
        this.session = session;
    }

    /** @param delimited whether the cells were cut from text, where a row of the wrong length is a sign of damage */
    ListFile read(List<SourceRow> lines, boolean delimited) throws InputException {
        if (lines.isEmpty() && schema.fields().isEmpty()) {
            throw new InputException("The file holds no table.");
        }
        int at = lines.isEmpty() ? -1 : schema.fields().isEmpty() ? HeaderRow.find(lines, session) : 0;
        SourceRow header = at < 0 ? new SourceRow(0, List.of()) : lines.get(at);
        List<SourceRow> body = body(lines.subList(at + 1, lines.size()), header);
        if (delimited && at >= 0 && !session.isInDoubt()) {
            checkLengths(body, header);
        }
        List<SourceColumn> sources = typed(named(header, body));
        Set<SourceColumn> dayFirst = AmbiguousFormat.DAY_FIRST.followers(sources, session);
        Set<SourceColumn> decimalComma = AmbiguousFormat.DECIMAL_COMMA.followers(sources, session);
        List<Column> columns = new ArrayList<>();
        List<List<CellValue>> values = new ArrayList<>();
        for (SourceColumn source : sources) {
            Progress.report("Reading values", columns.size(), sources.size());
            CellParser parser =
                    new CellParser(source.column(), dayFirst.contains(source), decimalComma.contains(source));
            List<CellValue> cells = IntStream.range(0, body.size())
                    .mapToObj(row -> parser.read(source.cell(row)))
                    .toList();
            noteMisfits(source, cells);
            IntStream.range(0, cells.size())
                    .filter(row -> cells.get(row) instanceof CellDate
                            && DateText.readDigits(source.cell(row)).isPresent())
                    .findFirst()
                    .ifPresent(row -> session.note(source.place(row) + " was read as the date "
                            + ((CellDate) cells.get(row)).written() + "."));
            columns.add(withSettings(source, cells));
            values.add(cells);
        }
        Map<String, String> formatters = new LinkedHashMap<>();
        schema.fields().stream()
                .filter(field -> field.formatter() != null)
                .forEach(field -> formatters.put(
                        field.column().name(),
                        JsonPrinter.reformat(TextFile.normalize(
                                        requireNonNull(field.formatter()).text())
                                .strip())));
        return new ListFile(
                new MockList(MockList.DEFAULT_TITLE, columns, rows(columns, values, body.size())),
                ViewSettings.DEFAULT,
                formatters,
                List.of());
    }

    private List<SourceRow> body(List<SourceRow> lines, SourceRow header) throws InputException {
        List<SourceRow> body = lines.stream()
                .filter(line -> header.cells().size() < 2 || !line.cells().equals(header.cells()))
                .toList();
        if (body.size() > MockList.MAX_ROWS) {
            throw RowLimit.refusal();
        }
        if (body.size() < lines.size()) {
            session.note("Rows that repeat the headings were passed over.");
        }
        if (!body.isEmpty() && body.get(body.size() - 1).filled().get(0).matches("(?i)(grand )?(totals?|sum):?")) {
            session.note("Row " + body.get(body.size() - 1).number() + " looks like a total. It was kept as an item.");
        }
        return body;
    }

    private void checkLengths(List<SourceRow> body, SourceRow header) throws InputException {
        int width = header.cells().size();
        for (SourceRow line : body) {
            if (line.cells().stream().skip(width).anyMatch(cell -> !cell.isBlank())) {
                throw new InputException("Line " + line.number() + " has "
                        + line.cells().size() + " values, but the header on line " + header.number() + " has " + width
                        + ". Put quotes around a value that holds the separator, or set --separator or --header-row.");
            }
        }
        body.stream()
                .filter(line -> line.cells().size() < width
                        && !header.cell(line.cells().size()).isBlank())
                .findFirst()
                .ifPresent(line -> session.note("Line " + line.number()
                        + " has fewer values than there are headings. The rest were left blank."));
    }

    /** A source for each column that holds anything, then for each field that only the schema has. */
    private List<SourceColumn> named(SourceRow header, List<SourceRow> body) {
        int width = Stream.concat(Stream.of(header), body.stream())
                .mapToInt(line -> line.cells().size())
                .max()
                .orElse(0);
        List<String> headings = IntStream.range(0, width)
                .mapToObj(index -> header.cell(index).text().replaceAll("[\\s\\h]+", " "))
                .toList();
        List<@Nullable StoredField> fields = schema.match(headings);
        MockList taken = new MockList(
                "", schema.fields().stream().map(StoredField::column).toList(), List.of());
        List<SourceColumn> sources = new ArrayList<>();
        for (int index = 0; index < width; index++) {
            Progress.check();
            StoredField field = fields.get(index);
            Column wanted = field != null
                    ? field.column()
                    : columnFor(headings.get(index).isEmpty() ? "Column" + (index + 1) : headings.get(index));
            SourceColumn source = new SourceColumn(
                    field != null ? wanted : wanted.withName(taken.freeName(wanted.name())), body, index);
            if (!headings.get(index).isEmpty() || !source.filled().isEmpty()) {
                if (!source.column().equals(wanted)) {
                    session.note("The name of the column " + Wording.quote(wanted.displayName())
                            + " was taken, so formatters know it as "
                            + source.column().name() + ".");
                }
                taken = taken.addColumn(source.column());
                sources.add(source);
            }
        }
        for (StoredField field : schema.fields()) {
            if (!field.hidden()
                    && sources.stream()
                            .noneMatch(source ->
                                    source.column().name().equals(field.column().name()))) {
                sources.add(new SourceColumn(field.column(), body, width));
            }
        }
        return sources;
    }

    private static Column columnFor(String heading) {
        String name = BUILT_IN_HEADINGS.getOrDefault(heading.toLowerCase(Locale.ROOT), Column.internalName(heading));
        Column column = Column.of(name, ColumnType.TEXT);
        return name.equals(heading) ? column : column.withDisplayName(heading);
    }

    private List<SourceColumn> typed(List<SourceColumn> sources) throws InputException {
        Map<Column, ColumnType> types =
                corrections(sources.stream().map(SourceColumn::column).toList(), session);
        schema.fields().stream()
                .filter(StoredField::typed)
                .forEach(field ->
                        types.putIfAbsent(field.column(), field.column().type()));
        List<SourceColumn> typed = new ArrayList<>();
        for (SourceColumn source : sources) {
            Progress.report("Finding the types of the columns", typed.size(), sources.size());
            typed.add(source.as(source.column()
                    .withType(types.computeIfAbsent(source.column(), column -> TypeDetector.detect(source)))));
        }
        List<String> guessed = typed.stream()
                .filter(source -> !schema.fields().isEmpty()
                        && BuiltInField.named(source.column().name()).isEmpty())
                .filter(source -> schema.fields().stream()
                        .noneMatch(field -> field.name().equals(source.column().name())))
                .map(source -> source.column().displayName() + " ("
                        + source.column().name() + ", " + source.type().key() + ")")
                .toList();
        if (!guessed.isEmpty()) {
            session.note(
                    "The schema leaves out these columns, as it does lookups and calculated ones, so their internal names"
                            + " and types are guessed: " + String.join(", ", guessed) + ".");
        }
        return typed;
    }

    /** The user's own types, by column. */
    static Map<Column, ColumnType> corrections(List<Column> columns, ImportSession session) throws InputException {
        Map<Column, ColumnType> types = new HashMap<>();
        for (Map.Entry<String, ColumnType> given : session.types().entrySet()) {
            String name = given.getKey();
            types.put(
                    columns.stream()
                            .filter(column -> column.name().equals(name))
                            .findFirst()
                            .or(() -> columns.stream()
                                    .filter(column -> column.displayName().equalsIgnoreCase(name))
                                    .findFirst())
                            .orElseThrow(() -> new InputException(
                                    "There is no column " + Wording.quote(name) + " to give a type to."
                                            + Wording.suggest(
                                                    name,
                                                    columns.stream()
                                                            .map(Column::displayName)
                                                            .toList()))),
                    given.getValue());
        }
        return types;
    }

    /** Adds the choices, percent sign and currency that the values show. */
    private static Column withSettings(SourceColumn source, List<CellValue> cells) {
        Column column = source.column();
        if (column.type().shape() == ValueShape.NUMBER) {
            NumberStyle style = column.numbers();
            List<NumberText> numbers = TypeDetector.numbers(source.filled()).toList();
            boolean percent = !numbers.isEmpty() && numbers.stream().allMatch(NumberText::percent);
            String currency = numbers.stream()
                    .map(NumberText::currency)
                    .filter(code -> !code.isEmpty() && style.currency().equals(NumberStyle.PLAIN.currency()))
                    .findFirst()
                    .orElse(style.currency());
            return column.withNumbers(
                    new NumberStyle(style.decimals(), style.percent() || percent, currency, style.separator()));
        }
        if (column.type().single() != ColumnType.CHOICE || !column.choices().isEmpty()) {
            return column;
        }
        return column.withChoices(cells.stream()
                .flatMap(cell -> cell.members().stream())
                .distinct()
                .limit(MAX_CHOICES)
                .map(choice -> ((CellValue.Text) choice).value())
                .toList());
    }

    private void noteMisfits(SourceColumn source, List<CellValue> cells) {
        int[] rows = IntStream.range(0, cells.size())
                .filter(row -> cells.get(row) instanceof CellValue.Misfit)
                .toArray();
        if (rows.length > 0) {
            session.note(source.place(rows[0]) + " does not fit the type "
                    + source.type().key() + ". It is kept as text"
                    + (rows.length == 1 ? "." : ", as are " + (rows.length - 1) + " more."));
        }
    }

    private static List<Row> rows(List<Column> columns, List<List<CellValue>> values, int count) {
        int idColumn = columns.stream().map(Column::name).toList().indexOf("ID");
        int[] ids = idColumn < 0
                ? new int[0]
                : values.get(idColumn).stream()
                        .mapToInt(cell -> cell instanceof CellValue.Amount id && id.value() % 1 == 0 && id.value() < 1e9
                                ? (int) id.value()
                                : 0)
                        .filter(id -> id > 0)
                        .distinct()
                        .toArray();
        List<Row> rows = new ArrayList<>();
        for (int row = 0; row < count; row++) {
            Progress.report("Making the list", row, count);
            Map<String, CellValue> cells = new HashMap<>();
            for (int index = 0; index < columns.size(); index++) {
                if (!values.get(index).get(row).isBlank()) {
                    cells.put(columns.get(index).name(), values.get(index).get(row));
                }
            }
            rows.add(new Row(ids.length == count ? ids[row] : row + 1, cells));
        }
        return rows;
    }
}
