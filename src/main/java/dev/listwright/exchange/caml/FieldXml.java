package dev.listwright.exchange.caml;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toUnmodifiableMap;

import dev.listwright.io.Resource;
import dev.listwright.list.BuiltInField;
import dev.listwright.list.Column;
import dev.listwright.list.ColumnType;
import dev.listwright.list.MockList;
import dev.listwright.list.NumberStyle;
import dev.listwright.list.Regional;
import dev.listwright.list.ValueShape;
import dev.listwright.text.Excerpt;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The {@code <Field>} element that defines a column. */
public final class FieldXml {
    /** SharePoint's name of a type, and the column type. Of several rows for one column type, the first is written. */
    private static final List<List<String>> TYPES = new Resource("exchange/field-types.tsv").table();

    private static final Map<String, String> BUILT_IN_IDS = new Resource("exchange/field-ids.tsv")
            .table().stream().collect(toUnmodifiableMap(row -> row.get(0), row -> row.get(1)));

    private FieldXml() {}

    /** Nothing if it has no name. */
    public static Optional<StoredField> read(XmlElement field) {
        return read(field::attribute, choicesIn(field), field::attributeExcerpt);
    }

    public static List<String> choicesIn(XmlElement field) {
        return field.find("CHOICE").stream().map(XmlElement::text).toList();
    }

    /** @param attribute gives an empty text for one that is absent */
    public static Optional<StoredField> read(
            UnaryOperator<String> attribute, List<String> choices, Function<String, Optional<Excerpt>> excerpt) {
        Predicate<String> isOn = key -> attribute.apply(key).equalsIgnoreCase("TRUE");
        Function<String, @Nullable Excerpt> filled =
                key -> excerpt.apply(key).filter(text -> !text.text().isBlank()).orElse(null);
        Optional<ColumnType> type = typeOf(attribute.apply("Type"), isOn.test("Mult"))
                .map(own ->
                        own == ColumnType.DATETIME && attribute.apply("Format").equalsIgnoreCase("DateOnly")
                                ? ColumnType.DATE
                                : own);
        String decimals = attribute.apply("Decimals");
        String shown = attribute.apply("DisplayName");
        NumberStyle numbers = new NumberStyle(
                decimals.matches("[0-5]") ? Integer.valueOf(decimals) : null,
                isOn.test("Percentage"),
                currencyOf(attribute.apply("LCID")),
                !attribute.apply("CommaSeparator").equalsIgnoreCase("FALSE"));
        return Stream.of(attribute.apply("Name"), attribute.apply("StaticName"), Column.internalName(shown))
                .filter(name -> !name.isBlank())
                .findFirst()
                .map(name -> BuiltInField.named(name)
                        .map(BuiltInField::column)
                        .orElseGet(() -> Column.of(name, type.orElse(ColumnType.TEXT))))
                .map(column -> column.withChoices(choices).withNumbers(numbers).withRichText(isOn.test("RichText")))
                .map(column -> shown.isBlank() || shown.matches("(?is)\\$Resources.*|\\{(res|resource|loc|localize):.*")
                        ? column
                        : column.withDisplayName(shown))
                .map(column -> new StoredField(
                        column,
                        type.isPresent() || BuiltInField.named(column.name()).isPresent(),
                        isOn.test("Hidden") || attribute.apply("Group").equals("_Hidden"),
                        plainId(attribute.apply("ID")),
                        filled.apply("CustomFormatter"),
                        filled.apply("ClientValidationFormula")));
    }

    public static String plainId(String guid) {
        return guid.replaceAll("[{}\\s]", "").toLowerCase(Locale.ROOT);
    }

    /** The built-in field that a GUID stands for. */
    public static Optional<String> builtInNamed(String id) {
        return BUILT_IN_IDS.entrySet().stream()
                .filter(known -> known.getValue().equals(id))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    private static Optional<ColumnType> typeOf(String written, boolean multiple) {
        return Stream.of(multiple ? written + "Multi" : written, written)
                .flatMap(name -> TYPES.stream().filter(row -> row.get(0).equalsIgnoreCase(name)))
                .findFirst()
                .flatMap(row -> ColumnType.withKey(row.get(1)));
    }

    public static String nameOf(ColumnType type) {
        String key = (type == ColumnType.DATE ? ColumnType.DATETIME : type).key();
        return TYPES.stream()
                .filter(row -> row.get(1).equals(key))
                .findFirst()
                .orElseThrow()
                .get(0);
    }

    private static String currencyOf(String lcid) {
        return Regional.withLcid(lcid)
                .map(regional -> Currency.getInstance(regional.locale()).getCurrencyCode())
                .orElse(NumberStyle.PLAIN.currency());
    }

    /** Whether {@link #write} can name the column. A built-in field needs its well-known ID, or a second would be made. */
    public static boolean canWrite(Column column) {
        return BuiltInField.named(column.name()).isEmpty() || BUILT_IN_IDS.containsKey(column.name());
    }

    /** The ID follows from the names, so that applying the XML again finds the field and does not add another. */
    public static XmlTag write(Column column, String listTitle) {
        ColumnType type = column.type();
        NumberStyle numbers = column.numbers();
        boolean isNumber = type.shape() == ValueShape.NUMBER;
        String id = BUILT_IN_IDS.getOrDefault(
                column.name(),
                UUID.nameUUIDFromBytes((listTitle + "/" + column.name()).getBytes(UTF_8))
                        .toString());
        XmlTag field = new XmlTag("Field")
                .with("ID", "{" + id + "}")
                .with(
                        "Type",
                        column.name().equals("ID")
                                ? "Counter"
                                : column.name().equals("FileLeafRef") ? "File" : nameOf(type))
                .with("Name", column.name())
                .with("StaticName", column.name())
                .with("DisplayName", column.displayName())
                .with("Format", type == ColumnType.DATE ? "DateOnly" : type == ColumnType.HYPERLINK ? "Hyperlink" : "")
                .with("Mult", type.isMultiple() && type.shape().isEntity() ? "TRUE" : "")
                .with(
                        "List",
                        type.shape() == ValueShape.PERSON
                                ? "UserInfo"
                                : type.shape() == ValueShape.LOOKUP ? "Self" : "")
                .with("ShowField", type.shape() == ValueShape.LOOKUP ? MockList.TITLE : "")
                .with("Decimals", Objects.toString(isNumber ? numbers.decimals() : null, ""))
                .with("Percentage", isNumber && numbers.percent() ? "TRUE" : "")
                .with("CommaSeparator", isNumber && !numbers.separator() ? "FALSE" : "")
                .with("LCID", type == ColumnType.CURRENCY ? lcidOf(numbers.currency()) : "")
                .with("RichText", column.richText() ? "TRUE" : "")
                .with("RichTextMode", column.richText() ? "FullHtml" : "")
                .addFilled(new XmlTag("CHOICES")
                        .addAll(column.choices().stream()
                                .map(choice -> new XmlTag("CHOICE").text(choice))
                                .toList()));
        return type == ColumnType.CALCULATED
                ? field.with("ResultType", "Text").with("ReadOnly", "TRUE").add(new XmlTag("Formula").text("=\"\""))
                : field;
    }

    /** Of a locale that has the currency. */
    private static String lcidOf(String currency) {
        return IntStream.concat(IntStream.of(1033), IntStream.rangeClosed(1025, 21_514))
                .mapToObj(String::valueOf)
                .filter(lcid ->
                        Regional.withLcid(lcid).isPresent() && currencyOf(lcid).equals(currency))
                .findFirst()
                .orElse("");
    }
}
