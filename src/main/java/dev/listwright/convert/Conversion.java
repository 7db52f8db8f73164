package dev.listwright.convert;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import dev.listwright.assist.inference.ListInference;
import dev.listwright.convert.bind.Binder;
import dev.listwright.convert.bind.Binding;
import dev.listwright.convert.box.BoxTree;
import dev.listwright.convert.box.PlaceholderFormula;
import dev.listwright.convert.css.Cascade;
import dev.listwright.convert.framework.Frameworks;
import dev.listwright.convert.source.ConversionLimit;
import dev.listwright.convert.source.ConversionNote;
import dev.listwright.convert.source.ConversionNotes;
import dev.listwright.convert.source.Mockup;
import dev.listwright.convert.source.ObjectLiteral;
import dev.listwright.convert.source.Placeholder;
import dev.listwright.formatter.Formatter;
import dev.listwright.formatter.FormatterKind;
import dev.listwright.formatter.Slot;
import dev.listwright.json.JsonPrinter;
import dev.listwright.list.Context;
import dev.listwright.list.ListView;
import dev.listwright.list.MockList;
import dev.listwright.task.Progress;
import dev.listwright.text.EngineRule;
import dev.listwright.text.InputException;
import dev.listwright.text.Problem;
import dev.listwright.text.Wording;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jsoup.nodes.Attribute;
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
 * @param bindings the texts, pictures and bars that a column could supply, whether or not one does
 * @param missingSheets the addresses of style sheets that could not be read, without which the look is wrong
 */
public record Conversion(
        FormatterKind kind,
        Map<String, Object> element,
        Context.Viewport size,
        MockList list,
        int likeItems,
        List<Binding> bindings,
        List<String> missingSheets,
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
        ConversionNotes notes = new ConversionNotes();
        Document document = Frameworks.parse(mockup, notes);
        Set<String> placeholders = placeholdersOf(mockup, document);
        new ConversionLimit(MAX_COLUMNS, "2,000 different placeholders").spend(placeholders.size());
        Cascade cascade = new Cascade(mockup, document, notes);
        ListView view = options.view();
        Binder binder = new Binder(view, options.bindings(), placeholders, notes);
        BoxTree.Choices choices =
                new BoxTree.Choices(options.kind(), options.selector(), options.template(), options.gradientBands());
        BoxTree tree = BoxTree.of(mockup, document, cascade, choices, binder::bind, notes);
        MockList list = binder.list();
        Function<MockList, Map<String, Object>> write = columns -> new ElementJsonWriter(
                        options.kind(), cascade, new PlaceholderFormula(columns), options.snapTo(), notes)
                .ofRoot(tree.root());
        Map<String, Object> element = write.apply(list);
        if (!placeholders.isEmpty() || list.rows().isEmpty()) {
            Progress.report("Making up values");
            Formatter draft = Formatter.read(
                    Slot.ofColumn(list.mainColumn()),
                    JsonPrinter.oneLine(element).json());
            list = ListInference.complete(draft, new ListView(list, view.settings(), view.context()))
                    .list();
            // The new columns have types now, and a date or a person is written in its own way.
            element = placeholders.isEmpty() ? element : write.apply(list);
        }
        Conversion conversion = new Conversion(
                options.kind(),
                element,
                tree.size(),
                list,
                tree.likeItems(),
                binder.bindings(),
                notes.missingSheets(),
                notes.all());
        Optional<Problem> overLimit = conversion.formatter("").problems().stream()
                .filter(problem -> problem.is(EngineRule.LIMIT))
                .findFirst();
        if (overLimit.isPresent()) {
            throw new InputException(
                    "The mockup is too large to convert. " + overLimit.get().message());
        }
        return conversion;
    }

    /** The parsed page is searched too, since React's expressions become placeholders only there. */
    private static Set<String> placeholdersOf(Mockup mockup, Document document) {
        Stream<String> parsed = document.stream()
                .flatMap(element -> Stream.concat(
                        Stream.of(element.ownText()),
                        element.attributes().asList().stream().map(Attribute::getValue)));
        return Stream.concat(Stream.of(mockup.html(), mockup.sheet()), parsed)
                .filter(text -> text.contains("{{"))
                .flatMap(text -> Placeholder.PATTERN
                        .matcher(text)
                        .results()
                        .map(found -> Placeholder.of(found).name()))
                .collect(toSet());
    }

    /** What to say before anything else, since a result without its styles can pass for a finished one. */
    public Optional<String> missingSheetsWarning() {
        return missingSheets.isEmpty()
                ? Optional.empty()
                : Optional.of("The result lacks the styles of "
                        + missingSheets.stream()
                                .limit(3)
                                .map(address -> Wording.quote(
                                        address.replaceFirst("[?#].*", "").replaceFirst(".*/(?=.)", "")))
                                .collect(joining(" and "))
                        + (missingSheets.size() > 3 ? " and more" : "") + ", which could not be read.");
    }

    public Conversion withList(MockList changed) {
        return new Conversion(kind, element, size, changed, likeItems, bindings, missingSheets, notes);
    }

    /** The same with only as much as a {@link MockupPage} shows; this, if it has no more. */
    public Conversion cut() {
        AtomicInteger elements = new AtomicInteger(MockupPage.MAX_ELEMENTS);
        Map<String, Object> kept = cut(element, elements, new AtomicInteger(MockupPage.MAX_CHARACTERS));
        return kept.equals(element)
                ? this
                : new Conversion(kind, kept, size, list, likeItems, bindings, missingSheets, notes);
    }

    private static Map<String, Object> cut(
            Map<String, Object> element, AtomicInteger elements, AtomicInteger characters) {
        Map<String, Object> kept = new LinkedHashMap<>(element);
        elements.decrementAndGet();
        if (element.get("txtContent") instanceof String text && !text.startsWith("=")) {
            int left = characters.getAndAdd(-text.length());
            kept.put("txtContent", text.substring(0, Math.min(text.length(), Math.max(left, 200))));
        }
        kept.computeIfPresent(
                "children",
                (key, all) -> childrenOf(element).stream()
                        .takeWhile(child -> elements.get() > 0 && characters.get() > 0)
                        .map(child -> cut(child, elements, characters))
                        .toList());
        return kept;
    }

    public int elementCount() {
        return count(element);
    }

    private static int count(Map<String, Object> element) {
        return 1 + childrenOf(element).stream().mapToInt(Conversion::count).sum();
    }

    private static List<Map<String, Object>> childrenOf(Map<String, Object> element) {
        return element.get("children") instanceof List<?> children
                ? children.stream().map(ObjectLiteral::membersOf).toList()
                : List.of();
    }

    public Conversion withSize(Context.Viewport measured) {
        return new Conversion(kind, element, measured, list, likeItems, bindings, missingSheets, notes);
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
