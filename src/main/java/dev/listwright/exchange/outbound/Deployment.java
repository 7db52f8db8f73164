package dev.listwright.exchange.outbound;

import static java.util.stream.Collectors.joining;

import dev.listwright.exchange.caml.FieldXml;
import dev.listwright.exchange.caml.ViewXml;
import dev.listwright.exchange.caml.XmlTag;
import dev.listwright.formatter.Formatter;
import dev.listwright.formatter.FormatterKind;
import dev.listwright.formatter.Formatters;
import dev.listwright.formatter.Slot;
import dev.listwright.list.BuiltInField;
import dev.listwright.list.CellDate;
import dev.listwright.list.CellValue;
import dev.listwright.list.Column;
import dev.listwright.list.Context;
import dev.listwright.list.DisplayText;
import dev.listwright.list.ListView;
import dev.listwright.list.ListViews;
import dev.listwright.list.MockList;
import dev.listwright.list.NamedView;
import dev.listwright.list.Row;
import dev.listwright.list.ValueShape;
import dev.listwright.text.InputException;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What is to be put on a real list.
 *
 * @param formatters those to apply; a script asks for the column of one whose slot names none
 * @param list has no columns if the formatters came without a list, and then nothing can be created
 * @param context gives the days that relative dates stand for
 * @param withRows whether a template holds the rows too
 * @param namedViews those of the views that are to be created
 */
public record Deployment(
        List<Formatter> formatters,
        MockList list,
        ListViews views,
        Context context,
        boolean withRows,
        List<NamedView> namedViews) {
    static final int MOST_ROWS = 500;

    public Deployment(List<Formatter> formatters, MockList list, ListViews views, Context context) {
        this(formatters, list, views, context, false, list.columns().isEmpty() ? List.of() : views.all());
    }

    public Deployment withRows(boolean changed) {
        return new Deployment(formatters, list, views, context, changed, namedViews);
    }

    public Deployment withOnlyCurrentView() {
        return new Deployment(formatters, list, views, context, withRows, List.of(views.current()));
    }

    public Deployment withoutColumnNames() {
        List<Formatter> unplaced = formatters.stream()
                .map(formatter -> formatter.in(
                        new Slot(formatter.kind(), "", formatter.slot().view())))
                .toList();
        return new Deployment(unplaced, list, views, context, withRows, namedViews);
    }

    boolean isLibrary() {
        return views.current().settings().library();
    }

    /** The columns that a new list lacks. */
    List<Column> ownColumns() {
        return list.columns().stream()
                .filter(column -> BuiltInField.named(column.name()).isEmpty())
                .toList();
    }

    boolean isDefault(NamedView view) {
        return view.equals(views.all().get(0));
    }

    ViewXml xmlOf(NamedView view) {
        return new ViewXml(view.type(), new ListView(list, view.settings(), context));
    }

    NamedView viewOf(Formatter formatter) {
        return views.all().get(formatter.slot().viewIn(views).orElseThrow());
    }

    Optional<Formatter> formatterOf(NamedView view) {
        return formatterIn(Slot.ofView(views, views.all().indexOf(view)));
    }

    Optional<Formatter> formatterIn(Slot slot) {
        return new Formatters(formatters).in(slot);
    }

    /** A view's properties beside its columns and query, by the names that the REST interface and PnP share. */
    Map<String, String> propertiesOf(NamedView view) {
        ViewXml xml = xmlOf(view);
        Map<String, String> properties = new LinkedHashMap<>();
        properties.put("ViewType2", ViewXml.viewType2(view.type()));
        properties.put("ViewData", xml.viewData().inner());
        properties.put("ColumnWidth", xml.widths().inner());
        properties.put("Aggregations", xml.aggregations().inner());
        properties.put("AggregationsStatus", view.settings().totals().isEmpty() ? "" : "On");
        properties.values().removeIf(String::isEmpty);
        return properties;
    }

    /** With its formatters, where the route has no other place for them. */
    XmlTag fieldXml(Column column, boolean withFormatter) throws InputException {
        Formatter formatter = formatterIn(Slot.ofColumn(column.name()))
                .filter(any -> withFormatter)
                .orElse(null);
        return FieldXml.write(column, list.title())
                .with("CustomFormatter", formatter == null ? "" : StrictJson.minified(StrictJson.stored(formatter)))
                .with(
                        "ClientValidationFormula",
                        formatterIn(new Slot(FormatterKind.CONDITION, column.name()))
                                .map(formula -> formula.text().strip())
                                .orElse(""));
    }

    /** The columns that a template or a site script defines: its own, and the built-in fields that it changes. */
    List<Column> definedColumns() {
        return Stream.concat(
                        list.columns().stream(),
                        Stream.of(BuiltInField.values())
                                .map(BuiltInField::column)
                                .filter(own -> list.column(own.name()).isEmpty()))
                .filter(FieldXml::canWrite)
                .filter(column -> BuiltInField.named(column.name())
                        .map(builtIn -> !builtIn.column().displayName().equals(column.displayName())
                                || formatters.stream()
                                        .anyMatch(formatter ->
                                                formatter.slot().column().equals(column.name())))
                        .orElse(true))
                .toList();
    }

    /** A library's items are files, which no script makes up. */
    List<Row> rows() {
        return isLibrary() ? List.of() : list.rows().stream().limit(MOST_ROWS).toList();
    }

    /** A row's values that mean the same on any site: texts, numbers, flags, local dates and lists of choices. */
    Map<String, Object> valuesOf(Row row) {
        Map<String, Object> values = new LinkedHashMap<>();
        for (Column column : list.columns()) {
            boolean isWritable = column.name().equals(MockList.TITLE)
                    || BuiltInField.named(column.name()).isEmpty();
            valueOf(column, row.get(column.name()))
                    .filter(any -> isWritable)
                    .ifPresent(value -> values.put(column.name(), value));
        }
        return values;
    }

    private Optional<?> valueOf(Column column, CellValue value) {
        if (value.members().isEmpty() || value.members().stream().anyMatch(CellValue.Misfit.class::isInstance)) {
            return Optional.empty();
        }
        return switch (column.type()) {
            case TEXT, NOTE, CHOICE -> Optional.of(DisplayText.of(column.withRichText(false), value, context));
            case MULTICHOICE ->
                Optional.of(value.members().stream()
                        .map(choice -> DisplayText.of(column, choice, context))
                        .toList());
            case NUMBER, CURRENCY ->
                Optional.of(
                        BigDecimal.valueOf(((CellValue.Amount) value).value()).stripTrailingZeros());
            case BOOLEAN -> Optional.of(((CellValue.Flag) value).value());
            case DATE, DATETIME ->
                Optional.of(LocalDateTime.ofInstant(((CellDate) value).resolve(context), context.siteZone()));
            case HYPERLINK -> Optional.of(link((CellValue.Entity) value));
            case PERSON,
                    MULTIPERSON,
                    LOOKUP,
                    MULTILOOKUP,
                    IMAGE,
                    LOCATION,
                    APPROVAL,
                    RATING,
                    LIKES,
                    METADATA,
                    CALCULATED -> Optional.empty();
        };
    }

    /** A comma ends the address. */
    private static String link(CellValue.Entity link) {
        String url = link.text("url").replace(",", "%2C");
        return link.text("desc").isEmpty() ? url : url + ", " + link.text("desc");
    }

    /** A value as text, in the form that SharePoint reads in every locale. */
    static String textOf(Object value) {
        if (value instanceof LocalDateTime time) {
            return DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT)
                    .format(time);
        }
        if (value instanceof List<?> choices) {
            return choices.stream().map(String::valueOf).collect(joining(";#"));
        }
        return value instanceof BigDecimal number ? number.toPlainString() : value.toString();
    }

    List<String> peopleIn(Row row) {
        return ownColumns().stream()
                .filter(column -> column.type().shape() == ValueShape.PERSON
                        && !row.get(column.name()).isBlank())
                .map(Column::name)
                .toList();
    }
}
