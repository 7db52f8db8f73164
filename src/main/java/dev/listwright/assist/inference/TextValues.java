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
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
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
    /** A box that holds no more characters than this is meant for one line. */
    private static final int ONE_WORD = 5;

    private static final int FIELD_ROWS = 5;

    private TextValues() {}

    static List<String> typical(Column column, ColumnTopic topic, ColumnClues clues) {
        if (!column.choices().isEmpty()) {
            return column.choices();
        }
        if (column.name().equals(MockList.TITLE) || column.name().equals(ExpressionPlace.FILE_NAME)) {
            return topic.values();
        }
        List<String> usual = asFields(clues).or(() -> forStyling(clues)).orElseGet(() -> fitted(topic, clues));
        List<String> named = new ArrayList<>(clues.texts(Kind.EQUALS, Kind.ASSIGNED));
        if (named.isEmpty() && (column.type().hasChoices() || clues.has(Kind.SEPARATOR) || clues.has(Kind.FIELD))) {
            clues.texts(Kind.CONTAINS).stream()
                    .filter(text ->
                            text.matches("\\p{L}[\\p{L} -]+") || (column.type().isMultiple() && text.matches("\\w+")))
                    .forEach(named::add);
        }
        boolean related = !topic.isVague() || !usual.equals(topic.values());
        if (named.size() == 1 && !related) {
            named.add("Other");
        } else if (related && !named.isEmpty() && named.size() < FEW_CHOICES) {
            usual.stream()
                    .filter(value -> named.stream().noneMatch(value::equalsIgnoreCase))
                    .limit(FEW_CHOICES - named.size())
                    .toList()
                    .forEach(named::add);
        }
        return named.isEmpty() ? usual : withLaterFields(named, clues);
    }

    /** The topic's values that fit the narrowest box they are shown in; if too few do, initials or digits. */
    private static List<String> fitted(ColumnTopic topic, ColumnClues clues) {
        int room = clues.figures(Kind.ROOM).stream()
                .mapToInt(Double::intValue)
                .min()
                .orElse(Integer.MAX_VALUE);
        if (topic.isNeutral() && (clues.has(Kind.LARGE) || topic.values().get(0).length() > room) && room > ONE_WORD) {
            return topic.values().stream()
                    .map(value -> value.substring(value.length() - 1))
                    .toList();
        }
        List<String> fitting = topic.values().stream()
                .filter(value -> room > ONE_WORD
                        ? Stream.of(value.split(" ")).allMatch(word -> word.length() <= room)
                        : value.codePointCount(0, value.length()) <= room)
                .toList();
        if (fitting.size() >= Math.min(FEW_CHOICES, topic.values().size()) || clues.has(Kind.TOPIC)) {
            return clues.has(Kind.TOPIC) ? topic.values() : fitting;
        }
        if (topic.isVague()) {
            List<String> words = ColumnTopic.named("Item").values().stream()
                    .filter(word -> word.length() <= room)
                    .toList();
            return words.size() >= FEW_CHOICES ? words : List.of("1", "2", "3", "4", "5", "6");
        }
        return topic.values().stream()
                .map(value -> shortened(value, room))
                .distinct()
                .toList();
    }

    private static String shortened(String value, int room) {
        String letters =
                value.contains(" ") ? value.replaceAll("(\\S)\\S*\\s*", "$1").toUpperCase(Locale.ROOT) : value;
        return letters.substring(0, Math.min(letters.length(), Math.min(room, 3)));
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

    /** A text that is sought at the start of a row of fields is the first of them: "Open: Waiting for parts". */
    private static List<String> withLaterFields(List<String> named, ColumnClues clues) {
        List<String> whole =
                clues.has(Kind.EQUALS) ? List.of() : asFields(clues).orElse(List.of());
        return whole.isEmpty()
                ? named
                : IntStream.range(0, named.size())
                        .mapToObj(index -> whole.contains(named.get(index))
                                ? named.get(index)
                                : whole.get(index % whole.size())
                                        .replaceFirst("^\\w+", Matcher.quoteReplacement(named.get(index))))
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
                                            + endMark(fields.get(position)).replaceFirst(":$", ": ");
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
            return ColumnTopic.named("CssClass").values();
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
