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
 */
record ColumnTopic(String name, ColumnType type, Pattern lastWords, Pattern anyWords, List<String> values) {
    private static final Pattern WORD_BREAK =
            Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll}{2})|_x\\p{XDigit}{4}_|\\P{L}+");
    private static final List<ColumnTopic> ALL = read("assist/topics.tsv");
    private static final List<ColumnTopic> TITLES = read("assist/titles.tsv");

    private static List<ColumnTopic> read(String resource) {
        return new Resource(resource)
                .table().stream()
                        .map(row -> new ColumnTopic(
                                row.get(0),
                                ColumnType.withKey(row.get(1)).orElseThrow(),
                                Pattern.compile("\\b(" + row.get(2) + ")s?$"),
                                Pattern.compile("\\b(" + row.get(2) + ")s?\\b"),
                                row.get(3).isEmpty()
                                        ? List.of()
                                        : List.of(row.get(3).split("\\|"))))
                        .toList();
    }

    static ColumnTopic named(String name) {
        return ALL.stream().filter(topic -> topic.name.equals(name)).findFirst().orElseThrow();
    }

    /** By the last words of a name if possible, since "Project status" is a status and not a project. */
    static Optional<ColumnTopic> suggestedBy(String name, Predicate<ColumnTopic> acceptable) {
        String words = words(name);
        return Stream.<Predicate<ColumnTopic>>of(
                        topic -> topic.name.equals(name),
                        topic -> topic.lastWords.matcher(words).find(),
                        topic -> topic.anyWords.matcher(words).find())
                .flatMap(match -> ALL.stream().filter(match))
                .filter(acceptable)
                .findFirst();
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
                .filter(topic -> topic.type == type)
                .reduce((earlier, later) -> later)
                .orElseGet(() -> plain(
                        type.isMultiple()
                                ? type.single()
                                : type.shape() == ValueShape.NUMBER ? ColumnType.NUMBER : ColumnType.CHOICE));
    }

    /** What the items of a list with these columns are likely to be. */
    static ColumnTopic ofItems(Collection<String> columns) {
        List<String> names = columns.stream().map(ColumnTopic::words).toList();
        return TITLES.stream()
                .filter(topic -> names.stream()
                        .anyMatch(name -> topic.anyWords.matcher(name).find()))
                .findFirst()
                .orElse(TITLES.get(TITLES.size() - 1));
    }

    private static String words(String name) {
        return WORD_BREAK
                .matcher(name)
                .replaceAll(" ")
                .replaceAll(" +", " ")
                .strip()
                .toLowerCase(Locale.ROOT);
    }

    /** The topic as a column of text would hold it, for a formatter that cuts up what it calls a date or an owner. */
    Optional<ColumnTopic> asText() {
        String like = switch (type.shape()) {
            case DATE -> name.equals("Time") ? "Clock" : name.matches(".*(End|Due)") ? "Day2" : "Day1";
            case PERSON -> "Contact";

            case IMAGE -> "PictureFile";
            case LOCATION -> "City";
            default -> "";
        };
        List<String> texts = type.shape() == ValueShape.NUMBER
                ? range().spread().stream().map(JsNumbers::print).toList()
                : like.isEmpty() ? List.of() : named(like).values;
        return texts.isEmpty()
                ? Optional.empty()
                : Optional.of(new ColumnTopic(name, ColumnType.TEXT, lastWords, anyWords, texts));
    }

    /** For a topic of numbers. */
    NumberRange range() {
        return new NumberRange(Double.parseDouble(values.get(0)), Double.parseDouble(values.get(1)));
    }

    /** Whether its values can fill a column of that type. */
    boolean suits(ColumnType other) {
        return type.shape() == other.shape() || (other.shape() == ValueShape.LOOKUP && type.shape() == ValueShape.TEXT);
    }
}
