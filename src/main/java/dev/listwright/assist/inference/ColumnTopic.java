package dev.listwright.assist.inference;

import dev.listwright.expression.JsNumbers;
import dev.listwright.io.Resource;
import dev.listwright.list.ColumnType;
import dev.listwright.list.ValueShape;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A familiar kind of column, such as a status or a price: the names that it goes by and the values that it holds.
 *
 * @param values as they would be typed into a cell
 * @param label as "group: label", or empty if people are not offered it
 */
record ColumnTopic(
        String name, ColumnType type, Pattern lastWords, Pattern anyWords, List<String> values, String label) {
    private static final String NEUTRAL = "Neutral";
    private static final int LONGEST_NOUN = 13;

    /** A shorter word is too often the end of an unrelated one. */
    private static final int SHORTEST_ENDING = 5;

    private static final List<ColumnTopic> ALL = read("assist/topics.tsv");
    private static final List<ColumnTopic> TITLES = read("assist/titles.tsv");

    private static List<ColumnTopic> read(String resource) {
        return new Resource(resource).table().stream().map(ColumnTopic::fromRow).toList();
    }

    private static ColumnTopic fromRow(List<String> row) {
        // Names are often written as one word: "firstname".
        String words = "(" + row.get(2).replaceAll(" (?!\\?)", " ?") + ")s?";
        return new ColumnTopic(
                row.get(0),
                ColumnType.withKey(row.get(1)).orElseThrow(),
                Pattern.compile("\\b" + words + "$"),
                Pattern.compile(words + "\\b"),
                row.get(3).isEmpty() ? List.of() : List.of(row.get(3).split("\\|")),
                row.size() > 4 ? row.get(4) : "");
    }

    /** Those that people can pick. */
    static List<ColumnTopic> offered() {
        return ALL.stream().filter(topic -> !topic.label.isEmpty()).toList();
    }

    /** For a column that nothing is known about: "Widget A", "Widget B". That is better than a confident wrong value. */
    static ColumnTopic neutral(String name, ColumnType type) {
        if (type == ColumnType.NOTE || (type.shape() != ValueShape.TEXT && type.shape() != ValueShape.LOOKUP)) {
            return plain(type);
        }
        String words = NameWords.of(name)
                .replaceFirst(" (name|value|text|\\p{L})$", "")
                .replaceFirst("(?<=[^siu]{2})s$", type.isMultiple() ? "" : "s");
        words = words.length() > LONGEST_NOUN ? words.substring(words.lastIndexOf(' ') + 1) : words;
        String noun = words.length() < 2
                ? "Value"
                : name.matches("\\p{Lu}{2,5}")
                        ? name
                        : words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
        ColumnTopic plain = plain(type);
        return new ColumnTopic(
                NEUTRAL,
                type,
                plain.lastWords,
                plain.anyWords,
                (type.hasChoices() && !type.isMultiple() ? "ABCD" : "ABCDEFG")
                        .chars()
                        .mapToObj(letter -> noun + " " + (char) letter)
                        .toList(),
                "");
    }

    boolean isNeutral() {
        return name.equals(NEUTRAL);
    }

    /** Whether its values could stand beside any others. */
    boolean isVague() {
        return isNeutral() || name.matches("Category|Summary|Description");
    }

    static ColumnTopic named(String name) {
        return ALL.stream().filter(topic -> topic.name.equals(name)).findFirst().orElseThrow();
    }

    /** By the last words of a name if possible, since "Project status" is a status and not a project. */
    static Optional<ColumnTopic> suggestedBy(String name, Predicate<ColumnTopic> acceptable) {
        // An English word may be a part of a foreign name by chance, as "no" and "land" are.
        return NameWords.translated(name)
                .flatMap(english -> suggestedBy(name, english, acceptable))
                .or(() -> suggestedBy(name, NameWords.of(name), acceptable));
    }

    private static Optional<ColumnTopic> suggestedBy(String name, String words, Predicate<ColumnTopic> acceptable) {
        String subject = words.replaceFirst(" (name|title)$", "");
        return Stream.<Predicate<ColumnTopic>>of(
                        topic -> topic.name.equals(name) && !topic.values.isEmpty(),
                        topic -> !topic.name.equals("Item")
                                && topic.lastWords.matcher(words).find(),
                        // A "Risk title" is not a level of risk.
                        topic -> topic.type.shape() == ValueShape.TEXT
                                && !(topic.type.hasChoices() && words.endsWith(" title"))
                                && topic.lastWords.matcher(subject).find(),
                        topic -> topic.type.shape() == ValueShape.PERSON
                                && topic.lastWords.matcher(subject).find(),
                        topic -> topic.lastWords.matcher(words).find(),
                        topic -> topic.isWordOf(words),
                        topic -> topic.endsRunTogether(words))
                .flatMap(match -> ALL.stream().filter(match))
                .filter(acceptable)
                .findFirst();
    }

    private boolean isWordOf(String words) {
        return anyWords.matcher(words)
                .results()
                .anyMatch(found -> found.start() == 0 || words.charAt(found.start() - 1) == ' ');
    }

    /** As "projectstatus" does. */
    private boolean endsRunTogether(String words) {
        return anyWords.matcher(words)
                .results()
                .anyMatch(found -> found.end() == words.length()
                        && found.start() > 2
                        && found.group(1).length() >= SHORTEST_ENDING);
    }

    /** The topic that has the most of these values, if any has one. */
    static Optional<ColumnTopic> holding(List<String> texts) {
        ToLongFunction<ColumnTopic> shared = topic -> topic.values.stream()
                .filter(value -> texts.stream().anyMatch(value::equalsIgnoreCase))
                .count();
        return ALL.stream()
                .filter(topic -> topic.type.shape() == ValueShape.TEXT && shared.applyAsLong(topic) > texts.size() / 5)
                .max(Comparator.comparingLong(shared));
    }

    /** The last topic of a type is its plainest. */
    static ColumnTopic plain(ColumnType type) {
        return ALL.stream()
                .filter(topic -> topic.type == type && !topic.values.isEmpty())
                .reduce((earlier, later) -> later)
                .orElseGet(() -> plain(
                        type.isMultiple()
                                ? type.single()
                                : type.shape() == ValueShape.NUMBER ? ColumnType.NUMBER : ColumnType.CHOICE));
    }

    /** What the items of a list with these columns are likely to be. */
    static ColumnTopic ofItems(Collection<String> columns) {
        List<String> names = columns.stream()
                .map(name -> NameWords.translated(name).orElseGet(() -> NameWords.of(name)))
                .toList();
        ToLongFunction<ColumnTopic> signs =
                topic -> names.stream().filter(topic::isWordOf).count();
        return TITLES.stream()
                .limit(TITLES.size() - 1L)
                .filter(topic -> signs.applyAsLong(topic) > 0)
                .max(Comparator.comparingLong(signs))
                .orElse(TITLES.get(TITLES.size() - 1));
    }

    /** The topic as a column of text would hold it, for a formatter that cuts up what it calls a date or an owner. */
    Optional<ColumnTopic> asText() {
        String like = switch (type.shape()) {
            case DATE -> name.equals("Time") ? "Clock" : name.matches(".*(End|Due)") ? "Day2" : "Day1";
            case PERSON -> "Contact";

            case IMAGE -> "PictureFile";
            case LOCATION -> "City";
            case HYPERLINK -> name;
            case TEXT, NUMBER, BOOLEAN, APPROVAL, LOOKUP -> "";
        };
        List<String> texts = type.shape() == ValueShape.NUMBER
                ? range().spread().stream().map(JsNumbers::print).toList()
                : like.isEmpty()
                        ? List.of()
                        : named(like).values.stream()
                                .map(value -> value.replaceFirst(", .*", ""))
                                .toList();
        return texts.isEmpty()
                ? Optional.empty()
                : Optional.of(new ColumnTopic(name, ColumnType.TEXT, lastWords, anyWords, texts, ""));
    }

    /** For a topic of numbers. */
    NumberRange range() {
        return new NumberRange(Double.parseDouble(values.get(0)), Double.parseDouble(values.get(1)));
    }

    /** For a topic of numbers: false for a year, say. */
    boolean separatesThousands() {
        return values.size() < 3;
    }

    /** Whether its values can fill a column of that type. */
    boolean suits(ColumnType other) {
        return type.shape() == other.shape() || (other.shape() == ValueShape.LOOKUP && type.shape() == ValueShape.TEXT);
    }
}
