package dev.listwright.design;

import dev.listwright.assist.inference.SampleRows;
import dev.listwright.assist.rules.RuleSet;
import dev.listwright.assist.visual.ElementEdits;
import dev.listwright.assist.visual.ElementName;
import dev.listwright.assist.visual.ValueEdits;
import dev.listwright.expression.Expression;
import dev.listwright.expression.ExpressionPrinter;
import dev.listwright.expression.Formulas;
import dev.listwright.expression.JsNumbers;
import dev.listwright.expression.Operator;
import dev.listwright.expression.Token;
import dev.listwright.formatter.Element;
import dev.listwright.formatter.Formatter;
import dev.listwright.formatter.FormatterKind;
import dev.listwright.formatter.Formatters;
import dev.listwright.formatter.Property;
import dev.listwright.formatter.Slot;
import dev.listwright.json.Json;
import dev.listwright.json.JsonDocument;
import dev.listwright.json.JsonEdits;
import dev.listwright.json.JsonPrinter;
import dev.listwright.json.JsonStrings;
import dev.listwright.list.BuiltInField;
import dev.listwright.list.Column;
import dev.listwright.list.ListFile;
import dev.listwright.list.MockList;
import dev.listwright.list.ViewSettings;
import dev.listwright.text.InputException;
import dev.listwright.text.Splices;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;

/**
 * An element that the user has kept, with the columns that it reads. It holds none of the list's rows, since it may be
 * passed on.
 *
 * @param element its JSON, in which every column is named
 * @param currentField the column that the formatter it came from formatted; empty if that was not a column's
 */
public record SavedPiece(String name, String element, List<Column> columns, String currentField) {
    public static final int VERSION = 1;
    private static final Slot HOLDER = Slot.of(FormatterKind.FORM_HEADER);
    private static final int ROWS_OF_ADDED_COLUMNS = 6;

    /** @param list the design's list, with any columns that the element needs */
    public record Fitted(String json, MockList list) {}

    /** The piece of an element. One that reads a loop's variable comes with that loop. */
    public static SavedPiece of(String name, Formatter formatter, Element selected, Design design)
            throws InputException {
        MockList list = design.list();
        Formatter copy = withoutReferences(copy(formatter, withItsLoops(formatter, selected), list), design);
        Design alone = Design.of(list.withRows(List.of()), ViewSettings.DEFAULT)
                .withFormatter(
                        HOLDER,
                        ValueEdits.of(copy, copy.elements().get(1))
                                .set(ElementName.PATH, name)
                                .text());
        List<Column> columns = SampleMapping.columnsNeededBy(alone).stream()
                .filter(column -> column.namesTheItem()
                        || BuiltInField.named(column.name()).isEmpty())
                .toList();
        return new SavedPiece(
                name, release(alone.textOf(HOLDER)), columns, formatter.slot().formattedColumn());
    }

    /** Another list lacks the formatters that a reference stands for, so each is put in its place. */
    private static Formatter withoutReferences(Formatter held, Design design) throws InputException {
        Formatters formatters = design.readFormatters();
        Splices inlined = new Splices(held.text());
        for (Element element : held.elements()) {
            Formatter referred = Optional.ofNullable(element.reference())
                    .filter(any -> element.loop() == null && element.inner().isEmpty())
                    .flatMap(reference -> reference.column(""))
                    .flatMap(column -> formatters.in(Slot.ofColumn(column)))
                    .filter(own -> !own.isBroken())
                    .orElse(null);
            if (referred != null) {
                Formatter copy = copy(referred, referred.mainRoot().orElseThrow(), design.list());
                ValueEdits root = ValueEdits.of(copy, copy.elements().get(1));
                // SharePoint gives a root these by a class.
                for (List<String> style : List.of(List.of("display", "flex"), List.of("align-items", "center"))) {
                    List<String> path = ValueEdits.style(style.get(0));
                    root = root.get(path).isPresent() ? root : root.set(path, style.get(1));
                }
                inlined.put(element.range(), release(root.text()));
            }
        }
        return Formatter.read(HOLDER, inlined.result());
    }

    /** The element in a holder, with its column named where it had {@code @currentField}. */
    private static Formatter copy(Formatter formatter, Element element, MockList list) {
        Formatter held = hold(new ElementEdits(formatter).copy(element));
        Splices named = new Splices(held.text());
        held.properties().stream()
                .flatMap(property -> property.value().parts().stream())
                .filter(part -> part.isToken(Token.CURRENT_FIELD))
                .forEach(token -> {
                    String column = ExpressionPrinter.formula(Formulas.column(
                            formatter.slot().currentField(list), ((Expression.Special) token).path(), ""));
                    named.put(
                            token.range(),
                            held.text().charAt(token.range().start()) == '"' ? JsonStrings.quote(column) : column);
                });
        return Formatter.read(HOLDER, named.result());
    }

    /** The element, or else the outermost one whose loop it depends on. */
    public static Element withItsLoops(Formatter formatter, Element selected) {
        Element whole = selected;
        for (Element outer : formatter.ancestry(selected)) {
            Property loop = outer.loop();
            if (loop != null && reads(formatter, whole, loop.name())) {
                whole = outer;
            }
        }
        return whole;
    }

    private static boolean reads(Formatter formatter, Element element, String variable) {
        return RuleSet.within(formatter, element).stream()
                .flatMap(inner -> inner.properties().stream())
                .flatMap(property -> property.value().parts().stream())
                .anyMatch(part -> (part instanceof Expression.Field field
                                && field.name().equals(variable))
                        || (part.isCallOf(Operator.LOOP_INDEX)
                                && part.operands().stream()
                                        .anyMatch(own -> own.literalText().equals(Optional.of(variable)))));
    }

    public static SavedPiece read(String name, String text) throws InputException {
        JsonDocument document = JsonDocument.read(text);
        Json root = document.require();
        Json version = root.get("version").orElse(null);
        if (version != null
                && version.scalar()
                        .map(JsNumbers::parse)
                        .filter(number -> number == VERSION)
                        .isEmpty()) {
            throw new InputException(
                    text,
                    version.range(),
                    "This Listwright reads pieces of version " + VERSION + ". A newer piece needs a newer Listwright.");
        }
        Json element = root.get("element")
                .orElseThrow(
                        () -> new InputException(text, root.range(), "This is not a piece: it has no \"element\"."));
        if (element.get("elmType").isEmpty()
                && element.get("columnFormatterReference").isEmpty()) {
            throw new InputException(text, element.range(), "\"element\" must be an object with an \"elmType\".");
        }
        return new SavedPiece(
                name,
                new JsonEdits(text).copy(element).json(),
                ListFile.readFields(document),
                root.string("currentField").orElse(""));
    }

    public String write() {
        Map<String, Object> data = new LinkedHashMap<>();
        data.put("version", VERSION);
        data.put(
                "fields",
                new ListFile(new MockList("", columns, List.of()), ViewSettings.DEFAULT)
                        .toData()
                        .get("fields"));
        if (!currentField.isEmpty()) {
            data.put("currentField", currentField);
        }
        data.put("element", new JsonPrinter.Verbatim(element));
        return JsonPrinter.print(data);
    }

    public SampleMapping mappingTo(Design target) {
        MockList own = new MockList("", columns, List.of());
        // In a list with no title, the first column would be matched as if it were one.
        MockList list = own.column(MockList.TITLE).isPresent() ? own : own.addColumn(BuiltInField.TITLE.column());
        return new SampleMapping(
                Design.of(list.insertRows(0, SampleRows.believable(list, ROWS_OF_ADDED_COLUMNS)), ViewSettings.DEFAULT)
                        .withFormatter(HOLDER, hold(element).text()),
                target);
    }

    /** The matches that go without saying: the formatted column for the one that was, and otherwise the same name and kind. */
    public Map<String, Column> evidentMatches(SampleMapping mapping, Slot slot) {
        Map<String, Column> matches = new HashMap<>();
        List<BiPredicate<Column, Column>> likenesses = List.of(
                (wanted, own) ->
                        wanted.name().equals(currentField) && own.name().equals(slot.formattedColumn()),
                (wanted, own) -> wanted.name().equals(own.name()));
        likenesses.forEach(alike -> mapping.match(alike, matches));
        return matches;
    }

    /** Whether a column, or a choice that it tests for, has no evident match. */
    public boolean hasQuestions(SampleMapping mapping, Slot slot) {
        Map<String, Column> matches = evidentMatches(mapping, slot);
        return mapping.needed().stream()
                .anyMatch(wanted -> !matches.containsKey(wanted.name())
                        || !mapping.choicesOf(matches.get(wanted.name())).containsAll(mapping.choicesUsed(wanted)));
    }

    /** The element over another list's columns and choices. */
    public static Fitted fit(
            SampleMapping mapping, Map<String, Column> matches, Map<String, Map<String, String>> choices)
            throws InputException {
        SampleMapping.Adapted adapted = mapping.adapt(matches, choices);
        return new Fitted(release(adapted.sample().textOf(HOLDER)), adapted.list());
    }

    /** The element as the child of a formatter, since a root may not have a loop. */
    private static Formatter hold(String json) {
        return Formatter.read(HOLDER, "{\"elmType\": \"div\", \"children\": [\n" + json + "\n]}");
    }

    private static String release(String text) {
        return text.substring(text.indexOf('\n') + 1, text.lastIndexOf('\n'));
    }
}
