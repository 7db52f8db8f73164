package dev.listwright.assist.inference;

import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toSet;

import dev.listwright.assist.inference.Clue.Kind;
import dev.listwright.formatter.Element;
import dev.listwright.formatter.Formatter;
import dev.listwright.formatter.Property;
import dev.listwright.list.Context;
import java.time.Instant;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The clues that a formatter gives about each column, in the order of first mention. */
final class FormatterClues {
    /** A fixed viewer and clock, so that a formatter always gives the same list. */
    static final Context CONTEXT = Context.at(Instant.parse("2026-03-18T10:30:00Z"));

    private static final Pattern COLUMN_NAME = Pattern.compile("[\\p{L}\\p{N}_]+");
    private static final Pattern WHITE_TEXT =
            Pattern.compile("(?i)\"color\"\\s*:\\s*\"(white|#fff|#ffffff)\"|fontColor-white");

    private final Map<String, ColumnClues> byColumn = new LinkedHashMap<>();
    private final Map<String, String> realNames = new HashMap<>();
    private final Set<String> assigned = new LinkedHashSet<>();
    private final List<ExpressionPlace> sites;
    private final Set<String> variables;

    FormatterClues(Formatter formatter) {
        sites = ExpressionPlace.allIn(formatter);
        variables = formatter.elements().stream()
                .map(Element::loop)
                .filter(Objects::nonNull)
                .map(Property::name)
                .collect(toSet());
        Set<String> inks = feeding("color");
        Set<String> fills = feeding("background-color");
        fills.removeAll(inks);
        if (!inks.isEmpty() && !fills.isEmpty()) {
            // Text and its background must not both be strong. White text elsewhere shows which was meant to be pale.
            (WHITE_TEXT.matcher(formatter.text()).find() ? inks : fills)
                    .forEach(column -> add(column, Clue.topic("Tint")));
        }
        sites.stream()
                .filter(FormatterClues::isBehindDarkText)
                .forEach(site -> columnsFeeding(site)
                        .filter(column -> !inks.contains(column))
                        .forEach(column -> add(column, Clue.topic("Tint"))));
        sites.forEach(site -> new ClueTracer(site, this).trace());
    }

    private Set<String> feeding(String style) {
        return sites.stream()
                .filter(site -> site.property().role() == Property.Role.STYLE
                        && site.property().name().equals(style))
                .flatMap(FormatterClues::columnsFeeding)
                .collect(toCollection(LinkedHashSet::new));
    }

    private static Stream<String> columnsFeeding(ExpressionPlace site) {
        return site.property().value().outcomes().stream()
                .flatMap(outcome -> site.reference(outcome).stream())
                .map(ExpressionPlace.Reference::column);
    }

    private static boolean isBehindDarkText(ExpressionPlace site) {
        ExpressionPlace.Box box = site.box();
        return box != null
                && site.property().role() == Property.Role.STYLE
                && site.property().name().equals("background-color")
                && columnsFeeding(site).findAny().isPresent()
                && TextColours.isDarkWithin(box);
    }

    List<ExpressionPlace> sites() {
        return sites;
    }

    void add(String column, Clue clue) {
        byColumn.computeIfAbsent(column, name -> new ColumnClues()).add(clue);
    }

    void addAssigned(String column) {
        assigned.add(column);
        add(column, Clue.NONE);
    }

    /** The columns that {@code setValue} writes. */
    Set<String> assigned() {
        return assigned;
    }

    boolean mentions(String column) {
        return byColumn.containsKey(column);
    }

    /** A loop's variable that is read outside its loop is a slip, not a column. */
    private boolean isStrayVariable(String name) {
        return variables.contains(name)
                && !about(name).has(Kind.LOOPED)
                && !about(name).has(Kind.SEPARATOR);
    }

    /** The names mentioned that a column can have. */
    List<String> columns() {
        return byColumn.keySet().stream()
                .filter(name -> COLUMN_NAME.matcher(name).matches() && !isStrayVariable(name))
                .toList();
    }

    ColumnClues about(String column) {
        return byColumn.getOrDefault(column, new ColumnClues());
    }

    /** Says which column a stand-in, or a field made from another, really is. */
    void identify(String standIn, String column) {
        realNames.put(standIn, column);
        add(column, Clue.NONE);
        about(standIn).stream().toList().forEach(clue -> add(column, clue));
    }

    /** Says that a built-in field follows a column, without being alike. */
    void derive(String field, String column) {
        realNames.put(field, column);
    }

    String realName(String column) {
        return realNames.getOrDefault(column, column);
    }

    List<String> related(String column, Kind kind) {
        return about(column).texts(kind).stream().map(this::realName).toList();
    }
}
