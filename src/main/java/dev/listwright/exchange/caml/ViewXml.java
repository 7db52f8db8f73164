package dev.listwright.exchange.caml;

import static java.util.Objects.requireNonNull;

import dev.listwright.expression.JsNumbers;
import dev.listwright.list.Column;
import dev.listwright.list.ListView;
import dev.listwright.list.NamedView;
import dev.listwright.list.Total;
import dev.listwright.list.ViewFilter;
import dev.listwright.list.ViewSettings;
import dev.listwright.list.ViewType;
import dev.listwright.text.Wording;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** The elements that define a view: its columns, query, widths, totals and layout. */
public final class ViewXml {
    private static final String BUCKET = "KanbanPivotColumn";
    private static final Map<ViewType, String> TYPES = Map.of(
            ViewType.LIST,
            "",
            ViewType.COMPACT,
            "COMPACTLIST",
            ViewType.GALLERY,
            "TILES",
            ViewType.BOARD,
            "KANBAN",
            ViewType.CALENDAR,
            "MODERNCALENDAR");
    private static final Map<Total, String> TOTALS = Map.of(
            Total.COUNT,
            "COUNT",
            Total.SUM,
            "SUM",
            Total.AVERAGE,
            "AVG",
            Total.MINIMUM,
            "MIN",
            Total.MAXIMUM,
            "MAX",
            Total.DEVIATION,
            "STDEV",
            Total.VARIANCE,
            "VAR");

    private final ViewType type;
    private final ListView view;

    /** For writing. */
    public ViewXml(ViewType type, ListView view) {
        this.type = type;
        this.view = view;
    }

    /** A whole {@code <View>}. */
    public static StoredView read(XmlElement view, String name, Consumer<String> notes) {
        boolean isOldCalendar = view.attribute("Type").equalsIgnoreCase("CALENDAR");
        return new StoredView(
                read(
                        name,
                        view.child("ViewType2")
                                .map(XmlElement::text)
                                .orElse(isOldCalendar ? viewType2(ViewType.CALENDAR) : ""),
                        view::child,
                        notes),
                columnsIn(view),
                view.isOn("DefaultView"),
                view.child("CustomFormatter").map(XmlElement::textExcerpt).orElse(null));
    }

    public static List<String> columnsIn(XmlElement view) {
        return names(view.child("ViewFields"));
    }

    /** @param part finds Query, ViewData, ColumnWidth and Aggregations, with or without that outer element */
    public static NamedView read(
            String name, String viewType2, Function<String, Optional<XmlElement>> part, Consumer<String> notes) {
        ViewType type = keyOf(TYPES, viewType2.strip()).orElse(ViewType.LIST);
        if (keyOf(TYPES, viewType2.strip()).isEmpty()) {
            notes.accept("The view " + Wording.quote(name) + " has the layout " + Wording.shorten(viewType2, 40)
                    + ", and is shown as a list.");
        }
        Function<String, Optional<XmlElement>> clause = tag ->
                part.apply("Query").flatMap(query -> query.find(tag).stream().findFirst());
        List<String> buckets = references(part.apply("ViewData")).stream()
                .filter(field ->
                        type == ViewType.BOARD && field.attribute("Type").equals(BUCKET))
                .map(ViewXml::nameOf)
                .toList();
        List<ViewSettings.Sort> sort = Stream.concat(
                        references(clause.apply("GroupBy")).stream().filter(ViewXml::isDescending),
                        references(clause.apply("OrderBy")).stream())
                .map(field -> new ViewSettings.Sort(nameOf(field), isDescending(field)))
                .distinct()
                .toList();
        Map<String, Total> totals = new HashMap<>();
        references(part.apply("Aggregations")
                        .filter(all -> !all.attribute("Value").equalsIgnoreCase("Off")))
                .forEach(field ->
                        keyOf(TOTALS, field.attribute("Type")).ifPresent(total -> totals.put(nameOf(field), total)));
        Map<String, Integer> widths = new HashMap<>();
        for (XmlElement field : references(part.apply("ColumnWidth"))) {
            double width = JsNumbers.parse(field.attribute("width"));
            if (width > 0) {
                widths.putIfAbsent(nameOf(field), (int)
                        Math.max(ViewSettings.NARROWEST, Math.min(ViewSettings.WIDEST, Math.round(width))));
            }
        }
        Consumer<String> skipped = test -> notes.accept(
                "The filter of the view " + Wording.quote(name) + " has a test that was skipped: " + test + ".");
        return new NamedView(
                name,
                type,
                ViewSettings.DEFAULT
                        .withSort(sort)
                        .withGroupBy((buckets.isEmpty() ? names(clause.apply("GroupBy")) : buckets)
                                .stream().limit(2).toList())
                        .withTotals(totals)
                        .withWidths(widths)
                        .withFilter(clause.apply("Where")
                                .map(where -> WhereXml.read(where, skipped))
                                .orElse(ViewFilter.NONE)));
    }

    private static <T> Optional<T> keyOf(Map<T, String> names, String name) {
        return names.entrySet().stream()
                .filter(entry -> entry.getValue().equalsIgnoreCase(name))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    private static List<XmlElement> references(Optional<XmlElement> holder) {
        return holder.map(element -> element.find("FieldRef")).orElse(List.of());
    }

    private static List<String> names(Optional<XmlElement> holder) {
        return references(holder).stream().map(ViewXml::nameOf).toList();
    }

    private static String nameOf(XmlElement reference) {
        return StoredField.behind(reference.attribute("Name"));
    }

    private static boolean isDescending(XmlElement reference) {
        return reference.attribute("Ascending").equalsIgnoreCase("FALSE");
    }

    /** Empty for a plain list. */
    public static String viewType2(ViewType type) {
        return requireNonNull(TYPES.get(type));
    }

    static XmlTag fieldRef(String name) {
        return new XmlTag("FieldRef").with("Name", name);
    }

    /** A calendar's first two are where its events start and end, even if that is the same column. */
    public List<String> fields() {
        List<Column> first = type == ViewType.CALENDAR ? view.eventColumns() : List.of();
        Stream<Column> bucket = view.bucketColumn().filter(any -> type == ViewType.BOARD).stream();
        return Stream.concat(
                        first.stream(),
                        Stream.concat(view.columns().stream(), bucket)
                                .distinct()
                                .filter(column -> !first.contains(column)))
                .map(column -> type == ViewType.CALENDAR ? column.name() : StoredField.inViews(column.name()))
                .toList();
    }

    public XmlTag query() {
        ViewSettings settings = view.settings();
        Function<String, XmlTag> ordered = name -> fieldRef(name)
                .with("Ascending", settings.sort().contains(new ViewSettings.Sort(name, true)) ? "FALSE" : "");
        return new XmlTag("Query")
                .addFilled(new XmlTag("GroupBy")
                        .with("Collapse", "FALSE")
                        .addAll(
                                type == ViewType.BOARD
                                        ? List.of()
                                        : settings.groupBy().stream()
                                                .map(ordered)
                                                .toList()))
                .addFilled(new XmlTag("OrderBy")
                        .addAll(settings.sort().stream()
                                .map(key -> ordered.apply(key.column()))
                                .toList()))
                .addFilled(WhereXml.write(view));
    }

    public XmlTag viewData() {
        XmlTag data = new XmlTag("ViewData");
        if (type == ViewType.BOARD) {
            view.bucketColumn()
                    .ifPresent(column -> data.add(fieldRef(column.name()).with("Type", BUCKET)));
        } else if (type == ViewType.CALENDAR) {
            Stream.of("Month", "Week", "Day")
                    .forEach(span ->
                            data.add(fieldRef(view.list().mainColumn()).with("Type", "Calendar" + span + "Title")));
        }
        return data;
    }

    /** Sources differ on whether SharePoint reads the internal name or the heading, so both are given. */
    public XmlTag widths() {
        XmlTag widths = new XmlTag("ColumnWidth");
        for (Column column : view.columns()) {
            int width = view.settings().widths().getOrDefault(column.name(), ViewSettings.FIT);
            Stream.of(column.name(), column.displayName())
                    .distinct()
                    .filter(name -> width != ViewSettings.FIT
                            && view.column(name).orElse(column).equals(column))
                    .forEach(name -> widths.add(fieldRef(name).with("width", String.valueOf(width))));
        }
        return widths;
    }

    public XmlTag aggregations() {
        return new XmlTag("Aggregations")
                .with("Value", "On")
                .addAll(new TreeMap<>(view.settings().totals())
                        .entrySet().stream()
                                .map(total -> fieldRef(total.getKey())
                                        .with("Type", requireNonNull(TOTALS.get(total.getValue()))))
                                .toList());
    }

    /** The whole {@code <View>}, without its formatter. */
    public XmlTag whole(String name) {
        return new XmlTag("View")
                .with("DisplayName", name)
                .with("Type", "HTML")
                .add(query())
                .add(new XmlTag("ViewFields")
                        .addAll(fields().stream().map(ViewXml::fieldRef).toList()))
                .add(new XmlTag("RowLimit").with("Paged", "TRUE").text("30"))
                .addFilled(aggregations())
                .addFilled(new XmlTag("ViewType2").text(viewType2(type)))
                .addFilled(viewData())
                .addFilled(widths());
    }
}
