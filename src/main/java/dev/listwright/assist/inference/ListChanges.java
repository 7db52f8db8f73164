package dev.listwright.assist.inference;

import static java.util.stream.Collectors.toMap;

import dev.listwright.assist.inference.Clue.Kind;
import dev.listwright.formatter.Formatter;
import dev.listwright.formatter.FormatterKind;
import dev.listwright.formatter.Part;
import dev.listwright.list.BuiltInField;
import dev.listwright.list.Column;
import dev.listwright.list.ColumnType;
import dev.listwright.list.MockList;
import dev.listwright.list.Total;
import dev.listwright.list.ValueShape;
import dev.listwright.list.ViewSettings;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The columns to add to a list, and the view settings to change, so that a formatter can be seen at work. */
final class ListChanges {
    /** Far more than any view shows. The search for rows slows with the square of their number. */
    private static final int MOST_ADDED = 300;

    private final Formatter formatter;
    private final FormatterClues evidence;
    private final Map<String, String> hints = new LinkedHashMap<>();
    private MockList list;
    private ViewSettings view;

    ListChanges(Formatter formatter, FormatterClues evidence, MockList list, ViewSettings view) {
        this.formatter = formatter;
        this.evidence = evidence;
        this.list = list;
        this.view = view;
    }

    ViewSettings view() {
        return view;
    }

    /** Adds a column unless the list has it. The hint is the name that suggests its values. */
    void add(Column column, String hint) {
        if (list.column(column.name()).isEmpty()) {
            list = list.addColumn(column);
            hints.put(column.name(), hint);
        }
    }

    /** Adds columns of the types that the formatter suggests, up to a limit. */
    void addAll(Stream<String> names) {
        names.limit(MOST_ADDED).forEach(this::add);
    }

    void add(String name) {
        add(
                BuiltInField.named(name)
                        .map(BuiltInField::column)
                        .orElseGet(() -> labelled(Column.of(name, ColumnGuess.type(name, name, evidence)))),
                name);
    }

    private Column labelled(Column column) {
        return evidence.about(column.name()).texts(Kind.LABEL).stream()
                .filter(label -> NameWords.isMeaningless(column.name()))
                .findFirst()
                .map(column::withDisplayName)
                .orElse(column);
    }

    /** The columns that a form's body names and the list lacks. */
    static List<Column> formFields(Formatter formatter, MockList list) {
        if (formatter.kind() != FormatterKind.FORM_BODY) {
            return List.of();
        }
        Stream<String> shown = formatter.settings().list("sections").stream()
                .flatMap(section -> section.list("fields").stream())
                .flatMap(field -> field.scalar().stream());
        Stream<String> configured =
                formatter.settings().list("fieldsettings").stream().flatMap(setting -> setting.string("name").stream());
        Map<String, Column> fields = new LinkedHashMap<>();
        Stream.concat(shown, configured)
                .filter(name -> !name.isBlank()
                        && list.columns().stream()
                                .noneMatch(column -> column.displayName().equals(name)
                                        || column.name().equals(name)))
                .map(name -> Column.of(
                                Column.internalName(
                                        Column.of(name, ColumnType.TEXT).displayName()),
                                ColumnTopic.suggestedBy(name, topic -> true)
                                        .map(ColumnTopic::type)
                                        .orElse(ColumnType.TEXT))
                        .withDisplayName(Column.of(name, ColumnType.TEXT).displayName()))
                .filter(column -> list.column(column.name()).isEmpty())
                .forEach(column -> fields.putIfAbsent(column.name(), column));
        return List.copyOf(fields.values());
    }

    /** Adds the grouping, the totals and the columns without which this kind of formatter shows nothing. */
    void addWhatTheViewNeeds() {
        formFields(formatter, list).stream().limit(MOST_ADDED).forEach(column -> add(column, column.displayName()));
        Set<Part> parts = formatter.roots().keySet();
        if (formatter.kind() == FormatterKind.BOARD) {
            find(type -> type == ColumnType.CHOICE, "Status");
        }
        if (formatter.kind() == FormatterKind.CALENDAR) {
            find(type -> type.shape() == ValueShape.DATE, "Start");
        }
        if (view.groupBy().isEmpty() && (parts.contains(Part.GROUP_HEADER) || parts.contains(Part.GROUP_FOOTER))) {
            view = view.withGroupBy(List.of(groupColumn()));
        }
        view.groupBy().stream().findFirst().ifPresent(name -> evidence.identify(ExpressionPlace.GROUPED, name));
        if (view.totals().isEmpty()
                && (parts.contains(Part.FOOTER)
                        || parts.contains(Part.GROUP_FOOTER)
                        || evidence.mentions(ExpressionPlace.TOTALLED))) {
            addTotals();
        }
    }

    /** The first column of such a type, or a new one for the topic. */
    String find(Predicate<ColumnType> wanted, String topic) {
        return list.columns().stream()
                .filter(column -> wanted.test(column.type()) && !view.hidden().contains(column.name()))
                .map(Column::name)
                .findFirst()
                .orElseGet(() -> addFor(
                        ColumnTopic.named(topic), ColumnTopic.named(topic).type()));
    }

    private String addFor(ColumnTopic topic, ColumnType type) {
        String name = list.freeName(topic.name());
        add(Column.of(name, type), topic.name());
        return name;
    }

    private String groupColumn() {
        ColumnClues clues = evidence.about(ExpressionPlace.GROUPED);
        ColumnType guessed = ColumnGuess.type(ExpressionPlace.GROUPED, "", evidence);
        ColumnType type = guessed == ColumnType.TEXT ? ColumnType.CHOICE : guessed;
        List<String> literals = clues.texts(Kind.EQUALS);
        // Where the rows do not show their title, the header must be what does.
        if (guessed == ColumnType.TEXT
                && formatter.mainRoot().isPresent()
                && !evidence.about(MockList.TITLE).has(Kind.SHOWN)
                && !view.library()
                && list.column(MockList.TITLE).isPresent()) {
            return MockList.TITLE;
        }
        return list.columns().stream()
                .filter(column -> column.type() == type && !clues.has(Kind.TOPIC))
                .filter(column -> literals.isEmpty()
                        || type == ColumnType.BOOLEAN
                        || !Collections.disjoint(literals, column.choices())
                        || !Collections.disjoint(
                                literals, evidence.about(column.name()).texts(Kind.EQUALS)))
                .map(Column::name)
                .findFirst()
                .orElseGet(() -> addFor(TopicGuess.orPlain(type, "", clues), type));
    }

    private void addTotals() {
        ColumnClues clues = evidence.about(ExpressionPlace.TOTALLED);
        boolean percent = clues.texts(Kind.CONTAINS).contains("%")
                || clues.has(Kind.STYLE)
                || formatter.properties().stream()
                        .filter(property ->
                                property.source().scalar().orElse("").contains(ExpressionPlace.TOTALLED))
                        .flatMap(property -> property.value().parts().stream())
                        .anyMatch(part -> part.literalText().equals(Optional.of("%")));
        Total total = Arrays.stream(Total.values())
                .filter(kind -> clues.texts(Kind.EQUALS).contains(kind.label()))
                .findFirst()
                .orElse(percent || clues.stream().anyMatch(Clue::hasScale) ? Total.AVERAGE : Total.SUM);
        Map<String, Total> totals = new HashMap<>();
        clues.stream()
                .filter(clue -> clue.kind() == Kind.EQUALS
                        && clue.property().equals("columnDisplayName")
                        && !clue.text().isBlank())
                .forEach(clue -> {
                    String name = list.columns().stream()
                            .filter(column -> column.displayName().equals(clue.text()))
                            .map(Column::name)
                            .findFirst()
                            .orElse(Column.internalName(clue.text()));
                    add(Column.of(name, ColumnType.NUMBER).withDisplayName(clue.text()), clue.text());
                    totals.put(name, total.suits(list.column(name).orElseThrow().type()) ? total : Total.COUNT);
                });
        if (totals.isEmpty()) {
            String name = find(
                    type -> type.shape() == ValueShape.NUMBER,
                    percent ? "Progress" : total == Total.SUM ? "Amount" : "Score");
            evidence.identify(ExpressionPlace.TOTALLED, name);
            if (percent) {
                evidence.add(name, Clue.of(Kind.MAXIMUM, 1));
            }
            totals.put(name, total);
        }
        view = view.withTotals(totals);
    }

    /** Values for the added columns, and for all the others too if asked. */
    List<CandidateValues> supplies(boolean forAll) {
        CandidateFactory stock = new CandidateFactory(list, evidence::about, evidence::realName);
        return list.columns().stream()
                .filter(column -> forAll || hints.containsKey(column.name()))
                .map(column -> hints.containsKey(column.name())
                        ? stock.supplyNew(column, hints.getOrDefault(column.name(), ""))
                        : stock.supply(column))
                .toList();
    }

    /** The list with its new columns as the supplies settled them, and no cells in them yet. */
    MockList list(List<CandidateValues> supplies) {
        Map<String, Column> settled =
                supplies.stream().collect(toMap(supply -> supply.column().name(), CandidateValues::column));
        return list.withColumns(list.columns().stream()
                .map(column -> settled.getOrDefault(column.name(), column))
                .toList());
    }
}
