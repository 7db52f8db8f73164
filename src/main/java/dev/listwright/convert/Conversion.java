package dev.listwright.convert;

import dev.listwright.assist.inference.ListInference;
import dev.listwright.convert.box.BoxTree;
import dev.listwright.convert.box.PlaceholderFormula;
import dev.listwright.convert.css.Cascade;
import dev.listwright.convert.source.ConversionLimit;
import dev.listwright.convert.source.ConversionNote;
import dev.listwright.convert.source.ConversionNotes;
import dev.listwright.convert.source.Mockup;
import dev.listwright.convert.source.Placeholder;
import dev.listwright.formatter.Formatter;
import dev.listwright.formatter.FormatterKind;
import dev.listwright.formatter.Slot;
import dev.listwright.json.JsonPrinter;
import dev.listwright.list.CellValue;
import dev.listwright.list.Column;
import dev.listwright.list.ColumnType;
import dev.listwright.list.Context;
import dev.listwright.list.ListView;
import dev.listwright.list.MockList;
import dev.listwright.list.Row;
import dev.listwright.task.Progress;
import dev.listwright.text.InputException;
import dev.listwright.text.Problem;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.MatchResult;
import org.jsoup.nodes.Document;

/**
 * A mockup as a formatter.
 *
 * <pre>{@code
 * Conversion conversion = Conversion.of(Mockup.read(file), ConvertOptions.of(FormatterKind.GALLERY));
 * String json = conversion.text();
 * }</pre>
 *
 * @param element the root element, as data for {@link JsonPrinter}
 * @param size of the content, for a tile; an estimate until {@link #withSize} is given a measured one
 * @param list the list that was given, with the columns and rows that the formatter needs
 * @param likeItems how many like cards or rows could become one template; 0 if none
 */
public record Conversion(
        FormatterKind kind,
        Map<String, Object> element,
        Context.Viewport size,
        MockList list,
        int likeItems,
        List<ConversionNote> notes) {
    /** Left around a tile's content, since SharePoint may put no space between tiles. */
    private static final int TILE_SPACING = 8;

    private static final int MAX_COLUMNS = 2_000;

    /** @throws InputException if the mockup shows nothing or is over a limit */
    public static Conversion of(Mockup mockup, ConvertOptions options) throws InputException {
        try {
            return convert(mockup, options);
        } catch (ConversionLimit.Exceeded e) {
            throw new InputException(String.valueOf(e.getMessage()));
        }
    }

    private static Conversion convert(Mockup mockup, ConvertOptions options) throws InputException {
        Progress.report("Reading the mockup");
        new ConversionLimit(MAX_COLUMNS, "2,000 different placeholders")
                .spend(Placeholder.PATTERN
                        .matcher(mockup.html() + mockup.sheet())
                        .results()
                        .map(MatchResult::group)
                        .distinct()
                        .count());
        ConversionNotes notes = new ConversionNotes();
        Document document = mockup.parse();
        Cascade cascade = new Cascade(mockup, document, notes);
        ListView view = options.view();
        BoxTree tree =
                BoxTree.of(mockup, document, cascade, options.kind(), options.template() ? view.list() : null, notes);
        MockList list = withValues(view.list(), tree.rows());
        Function<MockList, Map<String, Object>> write =
                columns -> new ElementJsonWriter(cascade, new PlaceholderFormula(columns), options.snapTo(), notes)
                        .ofRoot(tree.root());
        Map<String, Object> element = write.apply(list);
        if (Placeholder.occursIn(mockup.html() + mockup.sheet()) || list.rows().isEmpty()) {
            Progress.report("Making up values");
            Formatter draft = Formatter.read(
                    Slot.ofColumn(list.mainColumn()),
                    JsonPrinter.oneLine(element).json());
            list = ListInference.complete(draft, new ListView(list, view.settings(), view.context()))
                    .list();
            // The new columns have types now, and a date or a person is written in its own way.
            element = Placeholder.occursIn(mockup.html()) ? write.apply(list) : element;
        }
        Conversion conversion =
                new Conversion(options.kind(), element, tree.size(), list, tree.likeItems(), notes.all());
        Optional<Problem> overLimit = conversion.formatter("").problems().stream()
                .filter(problem -> problem.rule().equals("limit"))
                .findFirst();
        if (overLimit.isPresent()) {
            throw new InputException(
                    "The mockup is too large to convert. " + overLimit.get().message());
        }
        return conversion;
    }

    /** The rows that the list already has take the items' values in turn, so that none is left blank. */
    private static MockList withValues(MockList given, List<Map<String, String>> items) {
        if (items.isEmpty()) {
            return given;
        }
        MockList list = given.insertRows(
                given.rows().size(),
                Collections.nCopies(Math.max(0, items.size() - given.rows().size()), Map.of()));
        for (String name : items.get(0).keySet()) {
            list = list.column(name).isPresent() ? list : list.addColumn(Column.of(name, ColumnType.TEXT));
        }
        List<Row> rows = new ArrayList<>();
        for (Row row : list.rows()) {
            Map<String, CellValue> cells = new HashMap<>(row.cells());
            items.get(rows.size() % items.size())
                    .forEach((name, value) ->
                            cells.compute(name, (same, old) -> value.isEmpty() ? null : CellValue.text(value)));
            rows.add(new Row(row.id(), cells));
        }
        return list.withRows(rows);
    }

    public Conversion withList(MockList changed) {
        return new Conversion(kind, element, size, changed, likeItems, notes);
    }

    public Conversion withSize(Context.Viewport measured) {
        return new Conversion(kind, element, measured, list, likeItems, notes);
    }

    /** The formatter's JSON. */
    public String text() {
        Map<String, Object> data = new LinkedHashMap<>();
        kind.schema().ifPresent(schema -> data.put("$schema", schema));
        if (kind == FormatterKind.COLUMN) {
            data.putAll(element);
        } else if (kind == FormatterKind.LIST) {
            data.put("hideSelection", true);
            data.put("hideColumnHeader", true);
            data.put("rowFormatter", element);
        } else {
            // SharePoint wants a tile's width to be from half to three times its height.
            int height = Math.max(size.height() + TILE_SPACING, (size.width() + TILE_SPACING + 2) / 3);
            data.put("width", Math.max(size.width() + TILE_SPACING, (height + 1) / 2));
            data.put("height", height);
            data.put("hideSelection", true);
            data.put("formatter", element);
        }
        return JsonPrinter.print(data);
    }

    /** @param column the column that a column formatter is for */
    public Formatter formatter(String column) {
        return Formatter.read(new Slot(kind, column), text());
    }
}
