package dev.listwright.assist.inference;

import dev.listwright.assist.inference.Clue.Kind;
import dev.listwright.expression.Expression;
import dev.listwright.formatter.Formatter;
import dev.listwright.formatter.FormatterKind;
import dev.listwright.formatter.Property;
import dev.listwright.formatter.Slot;
import dev.listwright.list.BuiltInField;
import dev.listwright.list.CellValue;
import dev.listwright.list.Column;
import dev.listwright.list.ColumnType;
import dev.listwright.list.Context;
import dev.listwright.list.DisplayText;
import dev.listwright.list.ListView;
import dev.listwright.list.MockList;
import dev.listwright.list.Row;
import dev.listwright.list.ValueShape;
import dev.listwright.list.ViewSettings;
import dev.listwright.render.CommandKey;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Works out the list that a formatter was written for. The same formatter always gives the same list, and any text
 * gives one.
 *
 * <pre>{@code
 * InferredList inferred = ListInference.infer(formatter, null, "status.json");
 * Formatter placed = formatter.in(new Slot(formatter.kind(), inferred.currentField()));
 * }</pre>
 */
public final class ListInference {
    private static final int LEAST_ROWS = 7;
    private static final int MOST_ROWS = 23;
    private static final int ROWS_SEARCHED = 50;
    private static final int ROWS_NOTED = 500;
    private static final int LETTERS_IN_A_COLUMN = 16;
    private static final String FOLDER_COUNT =
            BuiltInField.FOLDER_COUNT.column().name();

    /** Built-in fields that follow from a file's name. */
    private static final List<String> FILE_FIELDS = List.of(
            ExpressionPlace.FILE_NAME,
            "FileRef",
            "FileDirRef",
            "File_x0020_Type",
            "File_x0020_Size",
            "FSObjType",
            "ContentTypeId");

    private ListInference() {}

    /**
     * The list, with the view settings that the formatter needs.
     *
     * @param fieldName the column behind {@code @currentField}; null to have a fitting one chosen
     * @param fileName a last resort for the type and name of that column; may be empty
     */
    public static InferredList infer(Formatter formatter, @Nullable String fieldName, String fileName) {
        FormatterClues evidence = new FormatterClues(formatter);
        boolean library = linkFileFields(evidence) || changesFileCommands(formatter);
        ColumnTopic items = library ? ColumnTopic.named("File") : ColumnTopic.ofItems(evidence.columns());
        ListChanges plan = new ListChanges(
                formatter,
                evidence,
                new MockList(library ? "Documents" : items.name(), List.of(), List.of()),
                ViewSettings.DEFAULT.withLibrary(library));
        if (library) {
            plan.add(ExpressionPlace.FILE_NAME);
        }
        plan.add(MockList.TITLE);
        String current = MockList.TITLE;
        if (formatter.kind().belongsToColumn() && (fieldName == null || fieldName.isBlank())) {
            current = new CurrentFieldGuess(evidence, fileName).addTo(plan);
        } else {
            current = formatter.kind().belongsToColumn() && fieldName != null ? fieldName : current;
            evidence.identify(ExpressionPlace.CURRENT, current);
            plan.add(current);
        }
        plan.addAll(evidence.columns().stream().filter(name -> needsColumn(name, evidence)));
        plan.addWhatTheViewNeeds();
        boolean bareForm = formatter.kind() == FormatterKind.FORM_BODY
                && ListChanges.formFields(formatter, MockList.EMPTY).size() < 2;
        if ((bareForm || (formatter.kind().isView() && formatter.mainRoot().isEmpty())) && !library) {
            // The list's own columns are on show, and Title alone would look bare.
            plan.find(type -> type.shape() == ValueShape.PERSON, "Owner");
            plan.find(type -> type.shape() == ValueShape.DATE, "Due");
        }
        InferredList filled = fillRows(
                formatter.in(new Slot(formatter.kind(), current)), evidence, plan, current, FormatterClues.CONTEXT);
        ViewSettings view =
                withWidths(filled.list(), filled.view(), filled.list().columns());
        if (formatter.kind() == FormatterKind.COLUMN
                && formatter.mainRoot().filter(SpaceClues::scalesWithColumn).isEmpty()) {
            view = view.withWidth(current, ViewSettings.FIT);
        }
        if (library
                && !current.equals(MockList.TITLE)
                && !evidence.mentions(MockList.TITLE)
                && !view.groupBy().contains(MockList.TITLE)) {
            view = view.withHidden(Set.of(MockList.TITLE));
        }
        return new InferredList(filled.list(), view, current);
    }

    /** Gives new columns the room that their made-up values need. */
    private static ViewSettings withWidths(MockList list, ViewSettings view, List<Column> added) {
        Map<String, Integer> widths = new HashMap<>(view.widths());
        for (Column column : added) {
            int room = column.type().shape() == ValueShape.PERSON ? 0 : LETTERS_IN_A_COLUMN;
            boolean wide = list.rows().stream()
                    .limit(ROWS_SEARCHED)
                    .anyMatch(row -> DisplayText.of(column, row.get(column.name()), FormatterClues.CONTEXT)
                                    .length()
                            > room);
            if (wide && !column.namesTheItem() && column.type() != ColumnType.IMAGE) {
                widths.put(column.name(), ViewSettings.FIT);
            }
        }
        return view.withWidths(widths);
    }

    /** The columns that the formatter names and that neither the list nor the built-in fields have. */
    public static List<String> missingColumns(Formatter formatter, ListView view) {
        return Stream.concat(
                        mayLackColumns(formatter, view)
                                ? missing(evidenceFor(formatter, view), view).stream()
                                : Stream.empty(),
                        ListChanges.formFields(formatter, view.list()).stream().map(Column::name))
                .toList();
    }

    /** Lint asks after every edit, and gathering the clues takes as long as all of its rules. */
    private static boolean mayLackColumns(Formatter formatter, ListView view) {
        Set<String> names = new HashSet<>(Set.of(formatter.slot().currentField(view.list())));
        for (Property property : formatter.properties()) {
            if (property.role() == Property.Role.ACTION) {
                names.add(property.name());
            }
            for (Expression part : property.value().parts()) {
                if (part instanceof Expression.Field field) {
                    names.add(field.name());
                } else if (part instanceof Expression.ColumnName column) {
                    names.add(column.name());
                }
            }
        }
        return names.stream()
                .anyMatch(name -> !name.isEmpty() && view.column(name).isEmpty());
    }

    /** The list with the missing columns added and filled, and with rows if it has none. Its cells stay as they are. */
    public static InferredList complete(Formatter formatter, ListView view) {
        FormatterClues evidence = evidenceFor(formatter, view);
        ListChanges plan = new ListChanges(formatter, evidence, view.list(), view.settings());
        plan.addAll(missing(evidence, view).stream());
        plan.addWhatTheViewNeeds();
        String current = evidence.realName(ExpressionPlace.CURRENT);
        if (view.list().rows().isEmpty()) {
            return fillRows(formatter, evidence, plan, current, view.context());
        }
        List<CandidateValues> supplies = plan.supplies(false);
        MockList list = plan.list(supplies);
        RowSearch search = new RowSearch(
                formatter, evidence, new ListView(list.withRows(List.of()), plan.view(), view.context()), supplies);
        List<Row> rows = new ArrayList<>(
                search.fill(list.rows().stream().limit(ROWS_SEARCHED).toList(), List.of()));
        list.rows().stream().skip(rows.size()).forEachOrdered(row -> rows.add(search.withTypical(row, rows.size())));
        MockList filled = list.withRows(rows);
        return new InferredList(
                filled,
                withWidths(
                        filled,
                        plan.view(),
                        supplies.stream().map(CandidateValues::column).toList()),
                current);
    }

    /** New rows for the end of a list that take branches which its rows do not; none if no such row can be found. */
    public static List<Map<String, CellValue>> rowsForUntakenBranches(Formatter formatter, ListView view) {
        FormatterClues evidence = evidenceFor(formatter, view);
        linkFileFields(evidence);
        view.settings().groupBy().stream()
                .findFirst()
                .ifPresent(name -> evidence.identify(ExpressionPlace.GROUPED, name));
        RowSearch search = new RowSearch(
                formatter,
                evidence,
                view,
                new ListChanges(formatter, evidence, view.list(), view.settings()).supplies(true));
        List<Row> present = view.rows();
        IntStream.range(0, Math.min(present.size(), ROWS_NOTED))
                .forEach(index -> search.note(present.get(index), index));
        return search.extraRows(view.list().nextRowId(), present.size(), ROWS_SEARCHED).stream()
                .map(Row::cells)
                .toList();
    }

    private static FormatterClues evidenceFor(Formatter formatter, ListView view) {
        FormatterClues evidence = new FormatterClues(formatter);
        evidence.identify(ExpressionPlace.CURRENT, formatter.slot().currentField(view.list()));
        return evidence;
    }

    private static List<String> missing(FormatterClues evidence, ListView view) {
        return evidence.columns().stream()
                .filter(name -> !name.isEmpty() && view.column(name).isEmpty())
                .toList();
    }

    /** Tells whether the formatter is about files. What it asks of their types is then asked of their names. */
    private static boolean linkFileFields(FormatterClues evidence) {
        boolean library =
                FILE_FIELDS.stream().anyMatch(name -> evidence.mentions(name) && !name.equals("ContentTypeId"))
                        || evidence.mentions(FOLDER_COUNT);
        FILE_FIELDS.forEach(name -> evidence.derive(name, ExpressionPlace.FILE_NAME));
        if (evidence.about(FOLDER_COUNT).has(Kind.TESTED)) {
            evidence.add(ExpressionPlace.FILE_NAME, Clue.topic("Folders"));
        }
        evidence.about("File_x0020_Type")
                .texts(Kind.EQUALS, Kind.CONTAINS)
                .forEach(type -> evidence.add(ExpressionPlace.FILE_NAME, Clue.of(Kind.EQUALS, type)));
        return library;
    }

    private static boolean changesFileCommands(Formatter formatter) {
        List<CommandKey> keys = formatter.commands().stream()
                .flatMap(change -> CommandKey.named(change.key()).stream())
                .toList();
        return keys.stream().anyMatch(CommandKey::isOfFiles)
                && keys.stream().noneMatch(key -> key.key().equals("manageForms"));
    }

    /** A built-in field makes up its own values, and needs a column only where those would hide what the formatter does. */
    private static boolean needsColumn(String name, FormatterClues evidence) {
        Optional<BuiltInField> builtIn = BuiltInField.named(name);
        if (builtIn.isEmpty()) {
            return true;
        }
        boolean blank = builtIn.get()
                .valueFor(new Row(1, Map.of()), false, FormatterClues.CONTEXT)
                .isBlank();
        return !FILE_FIELDS.contains(name)
                && !name.matches("ID|UniqueId|PermMask")
                && (blank
                        || evidence.about(name).has(Kind.TESTED)
                        || evidence.assigned().contains(name));
    }

    private static InferredList fillRows(
            Formatter formatter, FormatterClues evidence, ListChanges plan, String current, Context context) {
        List<CandidateValues> supplies = plan.supplies(true);
        MockList list = plan.list(supplies);
        RowSearch search = new RowSearch(formatter, evidence, new ListView(list, plan.view(), context), supplies);
        // Blanks sort first, so a row with no group would head the page.
        Set<String> grouping = new HashSet<>(plan.view().groupBy());
        if (formatter.kind() == FormatterKind.BOARD) {
            grouping.add(plan.find(type -> type == ColumnType.CHOICE, "Status"));
        }
        List<CandidateValues> names = supplies.stream()
                .filter(supply ->
                        supply.names() || grouping.contains(supply.column().name()))
                .toList();
        Row blank = new Row(LEAST_ROWS + 1, CandidateValues.row(names, LEAST_ROWS));
        List<Row> rows = new ArrayList<>(search.fill(
                IntStream.rangeClosed(1, LEAST_ROWS)
                        .mapToObj(id -> new Row(id, Map.of()))
                        .toList(),
                List.of(blank)));
        rows.addAll(search.extraRows(LEAST_ROWS + 1, LEAST_ROWS, MOST_ROWS - LEAST_ROWS));
        boolean onlyLastIsSeen = formatter.kind() == FormatterKind.LIST
                && formatter.mainRoot().filter(SpaceClues::coversEarlierRows).isPresent();
        rows.add(new Row(rows.size() + 1, CandidateValues.row(onlyLastIsSeen ? supplies : names, rows.size())));
        return new InferredList(
                list.withRows(RowOrder.visibleFirst(
                        formatter, evidence, new ListView(list.withRows(rows), plan.view(), context))),
                plan.view(),
                current);
    }
}
