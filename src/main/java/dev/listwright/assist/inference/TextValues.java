package dev.listwright.assist.inference;

import static java.util.stream.Collectors.joining;

import dev.listwright.assist.inference.Clue.Kind;
import dev.listwright.expression.Value;
import dev.listwright.formatter.Styles;
import dev.listwright.list.Column;
import dev.listwright.list.MockList;
import dev.listwright.look.StyleClasses;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The texts for a column that holds text, choices or lookups. */
final class TextValues {
    private static final List<String> CLASS_COLOURS = List.of(
            "themePrimary",
            "green",
            "orange",
            "purple",
            "teal",
            "red",
            "blue",
            "good",
            "warning",
            "blocked",
            "low",
            "BgMintGreen",
            "BgGold",
            "BgCornflowerBlue",
            "BgCoral");
    private static final int FEW_CHOICES = 3;
    private static final int FIELD_ROWS = 5;

    private TextValues() {}

    static List<String> typical(Column column, ColumnTopic topic, ColumnClues clues) {
        if (!column.choices().isEmpty()) {
            return column.choices();
        }
        if (column.name().equals(MockList.TITLE) || column.name().equals(ExpressionPlace.FILE_NAME)) {
            return topic.values();
        }
        List<String> usual = asFields(clues).or(() -> forStyling(clues)).orElse(topic.values());
        List<String> named = new ArrayList<>(clues.texts(Kind.EQUALS, Kind.ASSIGNED));
        if (named.isEmpty() && (column.type().hasChoices() || clues.has(Kind.SEPARATOR))) {
            clues.texts(Kind.CONTAINS).stream()
                    .filter(text ->
                            text.matches("\\p{L}[\\p{L} -]+") || (column.type().isMultiple() && text.matches("\\w+")))
                    .forEach(named::add);
        }
        boolean related = !topic.name().matches("Category|Summary|Description") || !usual.equals(topic.values());
        if (named.size() == 1 && !related) {
            named.add("Other");
        } else if (related && !named.isEmpty() && named.size() < FEW_CHOICES) {
            usual.stream()
                    .filter(value -> named.stream().noneMatch(value::equalsIgnoreCase))
                    .limit(FEW_CHOICES - named.size())
                    .toList()
                    .forEach(named::add);
        }
        return named.isEmpty() ? usual : named;
    }

    /** Texts that the formatter looks for, alone and at either end of an ordinary value. */
    static List<String> sought(Column column, List<String> typical, ColumnClues clues) {
        String usual = typical.get(0);
        if (column.name().equals(ExpressionPlace.FILE_NAME)) {
            return clues.texts(Kind.EQUALS, Kind.CONTAINS).stream()
                    .map(text -> text.matches("\\.?\\w{2,5}") ? "Project notes." + text.replace(".", "") : text)
                    .toList();
        }
        Stream<String> numbers = clues.direct()
                .filter(clue -> clue.kind() == Kind.THRESHOLD || clue.kind() == Kind.EXACTLY)
                .flatMap(clue -> Stream.of(clue.figure(), clue.figure() + 1))
                .map(number -> Value.of(number).text(FormatterClues.CONTEXT));
        Stream<String> containing = clues.texts(Kind.CONTAINS).stream()
                .flatMap(text -> column.type().hasChoices()
                        ? Stream.of(text)
                        : Stream.of(usual + " " + text, text + " " + usual.replaceFirst("^\\+\\d+-", ""), text));
        return Stream.of(clues.texts(Kind.EQUALS).stream(), containing, numbers)
                .flatMap(texts -> texts)
                .toList();
    }

    /** Lines the fields up: each starts at the mark where the one before it ends. */
    private static Optional<List<String>> asFields(ColumnClues clues) {
        Map<String, Clue> byStart = new HashMap<>();
        clues.stream()
                .filter(clue -> clue.kind() == Kind.FIELD)
                .forEach(field -> byStart.putIfAbsent(
                        field.property().substring(0, field.property().indexOf('\n')), field));
        List<Clue> fields = new ArrayList<>();
        for (Clue field = byStart.remove(""); field != null; field = byStart.remove(endMark(field))) {
            fields.add(field);
        }
        return fields.size() < 2
                ? Optional.empty()
                : Optional.of(IntStream.range(0, FIELD_ROWS)
                        .mapToObj(row -> IntStream.range(0, fields.size())
                                .mapToObj(position -> {
                                    // Several dates in one text are a start and an end, and then the period around
                                    // them.
                                    String topic = fields.get(position).text();
                                    List<String> values = ColumnTopic.named(
                                                    topic.equals("Day") ? topic + (position % 4 + 1) : topic)
                                            .values();
                                    return values.get(row % values.size()).replaceFirst(", .*", "")
                                            + endMark(fields.get(position));
                                })
                                .collect(joining()))
                        .toList());
    }

    private static String endMark(Clue field) {
        return field.property().substring(field.property().indexOf('\n') + 1);
    }

    private static Optional<List<String>> forStyling(ColumnClues clues) {
        return clues.direct()
                .map(clue -> clue.kind() == Kind.CLASS
                        ? classEndings(clue.text())
                        : clue.kind() == Kind.STYLE
                                ? Styles.named(clue.text())
                                        .map(TextValues::styleValues)
                                        .orElse(List.of())
                                : List.<String>of())
                .filter(values -> !values.isEmpty())
                .findFirst();
    }

    private static List<String> classEndings(String pattern) {
        if (pattern.equals("*")) {
            return ColumnTopic.named("Class").values();
        }
        String start = pattern.substring(0, pattern.indexOf('*'));
        String end = pattern.substring(pattern.indexOf('*') + 1);
        List<String> endings = StyleClasses.names().stream()
                .filter(name -> name.startsWith(start)
                        && name.endsWith(end)
                        && name.length() > start.length() + end.length()
                        && !name.contains("--hover"))
                .map(name -> name.substring(start.length(), name.length() - end.length()))
                .toList();
        List<String> favourites =
                CLASS_COLOURS.stream().filter(endings::contains).toList();
        return favourites.isEmpty() ? endings.stream().limit(6).toList() : favourites;
    }

    private static List<String> styleValues(Styles.Style style) {
        if (style.takesLength()) {
            return style.name().matches(".*(width|height)") && !style.name().matches("(border|line).*")
                    ? List.of("120px", "80px", "160px")
                    : List.of("14px", "18px", "12px");
        }
        return style.keywords().stream()
                .filter(keyword -> !keyword.equals("none"))
                .limit(3)
                .toList();
    }
}
