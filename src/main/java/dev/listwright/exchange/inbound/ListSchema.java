package dev.listwright.exchange.inbound;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toUnmodifiableMap;

import dev.listwright.io.Resource;
import dev.listwright.io.TextFile;
import dev.listwright.json.Json;
import dev.listwright.json.JsonDocument;
import dev.listwright.json.JsonLexer;
import dev.listwright.json.JsonPrinter;
import dev.listwright.json.Lexeme;
import dev.listwright.list.Column;
import dev.listwright.list.ColumnType;
import dev.listwright.list.NumberStyle;
import dev.listwright.list.Regional;
import dev.listwright.text.InputException;
import dev.listwright.text.Wording;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/**
 * The field definitions at the top of SharePoint's "Export to CSV with schema".
 *
 * @param end where the table starts in the text
 */
record ListSchema(List<Field> fields, int end) {
    static final ListSchema NONE = new ListSchema(List.of(), 0);
    private static final Pattern START = Pattern.compile("(?i)\\s*(\"?)ListSchema\\s*=");
    private static final Map<String, ColumnType> TYPES = new Resource("exchange/field-types.tsv")
            .table().stream()
                    .collect(toUnmodifiableMap(
                            row -> row.get(0),
                            row -> ColumnType.withKey(row.get(1)).orElseThrow()));

    /** @param typed false for a kind of field that the mock list lacks, whose type is then detected */
    record Field(
            Column column,
            boolean typed,
            boolean hidden,
            @Nullable String formatter) {}

    static ListSchema read(String text) throws InputException {
        Matcher start = START.matcher(text);
        if (!start.lookingAt()) {
            return NONE;
        }
        int end = endOfObject(text, start.end());
        Json root = JsonDocument.read(text.substring(start.end(), end)).root();
        if (root == null || root.get("schemaXmlList").isEmpty()) {
            throw new InputException(
                    "The ListSchema on line 1 is damaged, as happens when a spreadsheet saves the file."
                            + " Export the list again, or delete that line.");
        }
        List<Field> fields = new ArrayList<>();
        for (Json xml : root.list("schemaXmlList")) {
            try {
                fields.add(field(xml.scalar().orElse("")));
            } catch (XMLStreamException e) {
                throw new InputException("Field " + (fields.size() + 1)
                        + " of the ListSchema is not a well-formed <Field> with a name and no DOCTYPE: "
                        + Wording.quote(xml.scalar().orElse(xml.kind())) + ".");
            }
        }
        return new ListSchema(fields, end);
    }

    private static int endOfObject(String text, int start) {
        JsonLexer lexer = new JsonLexer(text, start);
        int depth = 0;
        Lexeme lexeme;
        do {
            lexeme = lexer.nextSignificant();
            depth += lexeme.kind() == Lexeme.Kind.OPEN_OBJECT ? 1 : lexeme.kind() == Lexeme.Kind.CLOSE_OBJECT ? -1 : 0;
        } while (depth > 0 && lexeme.kind() != Lexeme.Kind.END);
        return lexeme.range().end();
    }

    private static Field field(String xml) throws XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        XMLStreamReader reader = factory.createXMLStreamReader(new StringReader(xml));
        reader.nextTag();
        Map<String, String> attributes = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (int index = 0; index < reader.getAttributeCount(); index++) {
            attributes.put(reader.getAttributeLocalName(index), reader.getAttributeValue(index));
        }
        List<String> choices = new ArrayList<>();
        while (reader.hasNext()) {
            if (reader.next() == XMLStreamReader.START_ELEMENT
                    && reader.getLocalName().equalsIgnoreCase("CHOICE")) {
                choices.add(reader.getElementText());
            }
        }
        return field(key -> attributes.getOrDefault(key, ""), choices);
    }

    private static Field field(UnaryOperator<String> attribute, List<String> choices) throws XMLStreamException {
        String name = Stream.of(
                        attribute.apply("Name"),
                        attribute.apply("StaticName"),
                        Column.internalName(attribute.apply("DisplayName")))
                .filter(given -> !given.isEmpty())
                .findFirst()
                .orElseThrow(() -> new XMLStreamException("No name"));
        Predicate<String> isOn = key -> attribute.apply(key).equalsIgnoreCase("TRUE");
        String kind = attribute.apply("Type").toLowerCase(Locale.ROOT);
        ColumnType type = TYPES.get(isOn.test("Mult") && !kind.contains("multi") ? kind + "multi" : kind);
        if (type == ColumnType.DATETIME && attribute.apply("Format").equalsIgnoreCase("DateOnly")) {
            type = ColumnType.DATE;
        }
        String decimals = attribute.apply("Decimals");
        Column column = Column.of(name, requireNonNullElse(type, ColumnType.TEXT))
                .withChoices(choices)
                .withNumbers(new NumberStyle(
                        decimals.matches("[0-5]") ? Integer.valueOf(decimals) : null,
                        isOn.test("Percentage"),
                        currencyOf(attribute.apply("LCID"))));
        String shown = attribute.apply("DisplayName");
        String formatter =
                TextFile.normalize(attribute.apply("CustomFormatter")).strip();
        return new Field(
                shown.isEmpty() || shown.startsWith("$Resources") ? column : column.withDisplayName(shown),
                type != null,
                isOn.test("Hidden"),
                formatter.isEmpty() ? null : JsonPrinter.reformat(formatter));
    }

    private static String currencyOf(String lcid) {
        return Regional.withLcid(lcid)
                .map(regional -> Currency.getInstance(regional.locale()).getCurrencyCode())
                .orElse(NumberStyle.PLAIN.currency());
    }

    /** The field behind each heading, or null. Headings are display names in some exports and internal names in others. */
    List<@Nullable Field> match(List<String> headings) {
        Comparator<Function<Column, String>> hits = Comparator.comparingLong(naming -> fields.stream()
                .filter(field -> headings.contains(naming.apply(field.column())))
                .count());
        List<Field> free = new ArrayList<>(fields);
        List<@Nullable Field> matched = new ArrayList<>(Collections.<@Nullable Field>nCopies(headings.size(), null));
        for (Function<Column, String> naming : Stream.<Function<Column, String>>of(Column::displayName, Column::name)
                .sorted(hits.reversed())
                .toList()) {
            for (int index = 0; index < headings.size(); index++) {
                String heading = headings.get(index);
                if (matched.get(index) == null) {
                    matched.set(
                            index,
                            free.stream()
                                    .filter(field ->
                                            naming.apply(field.column()).strip().equalsIgnoreCase(heading))
                                    .findFirst()
                                    .orElse(null));
                    free.remove(matched.get(index));
                }
            }
        }
        return matched;
    }
}
