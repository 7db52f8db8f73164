package dev.listwright.assist.inference;

import dev.listwright.assist.inference.Clue.Kind;
import dev.listwright.list.ColumnType;
import dev.listwright.list.ValueShape;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Decides what a column of a known type is about, which gives it values, and a name if it has none. */
final class TopicGuess {
    /** Words such as "items" and "by" follow many things, so a column's name counts for more. */
    private static final Set<String> LOOSE_WORDING = Set.of("Count", "Rank", "Contact");

    private TopicGuess() {}

    /** Nothing if neither the formatter nor the name gives a clue. */
    static Optional<ColumnTopic> of(ColumnType type, String name, ColumnClues clues) {
        String hint = bestHint(name, clues);
        Optional<ColumnTopic> named = byName(type, hint, clues);
        Optional<ColumnTopic> worded = byWording(hint, clues).flatMap(topic -> as(type, topic));
        boolean namesNumber = ColumnTopic.suggestedBy(hint, topic -> true)
                .filter(topic -> topic.type().shape() == ValueShape.NUMBER
                        && !topic.name().matches("Score|Value|Amount"))
                .isPresent();
        return byUse(type, clues)
                .or(() -> byLiterals(type, clues))
                .or(() -> namesNumber ? named : worded)
                .or(() -> named)
                .or(() -> byScale(type, clues))
                .filter(topic -> !topic.values().isEmpty() || type.shape() == ValueShape.PERSON);
    }

    /** The same, or else the plainest topic of the type. */
    static ColumnTopic orPlain(ColumnType type, String name, ColumnClues clues) {
        return of(type, name, clues)
                .orElseGet(() -> ColumnTopic.plain(
                        type == ColumnType.TEXT && clues.has(Kind.SEPARATOR) ? ColumnType.MULTICHOICE : type));
    }

    /** The column's name, unless that means nothing and the formatter puts a label or an icon before the value. */
    static String bestHint(String name, ColumnClues clues) {
        return Stream.of(List.of(name), clues.texts(Kind.LABEL), clues.texts(Kind.ICON))
                .flatMap(List::stream)
                .filter(hint -> ColumnTopic.suggestedBy(hint, topic -> true).isPresent())
                .findFirst()
                .orElse(name);
    }

    static Optional<ColumnTopic> byWording(String hint, ColumnClues clues) {
        boolean named = ColumnTopic.suggestedBy(hint, topic -> true).isPresent();
        return clues.texts(Kind.WORDING).stream()
                .filter(topic -> !named || !LOOSE_WORDING.contains(topic))
                .findFirst()
                .map(ColumnTopic::named);
    }

    private static Optional<ColumnTopic> byLiterals(ColumnType type, ColumnClues clues) {
        return ColumnTopic.holding(clues.texts(Kind.EQUALS, Kind.ASSIGNED)).filter(topic -> topic.suits(type));
    }

    private static Optional<ColumnTopic> byName(ColumnType type, String hint, ColumnClues clues) {
        boolean inAddress = clues.hasDirect(Kind.IN_ADDRESS);
        Optional<ColumnTopic> named = ColumnTopic.suggestedBy(
                hint,
                topic -> !topic.name().equals("Value")
                        && !(inAddress && topic.type() == ColumnType.HYPERLINK)
                        && as(type, topic).isPresent());
        boolean printedWhole = type == ColumnType.TEXT && !clues.hasDirect(Kind.TEXT) && !inAddress;
        return named.flatMap(topic -> printedWhole && topic.type().shape() == ValueShape.DATE
                ? Optional.of(
                        ColumnTopic.named(hint.toLowerCase(Locale.ROOT).endsWith("time") ? "Clock" : "WrittenDate"))
                : as(type, topic));
    }

    private static Optional<ColumnTopic> as(ColumnType type, ColumnTopic topic) {
        if (topic.suits(type)) {
            return Optional.of(topic);
        }
        boolean listsPeople = topic.type().shape() == ValueShape.PERSON
                && (type.shape() == ValueShape.TEXT || type.shape() == ValueShape.LOOKUP);
        return type == ColumnType.TEXT || type == ColumnType.CALCULATED || listsPeople
                ? topic.asText()
                : Optional.empty();
    }

    private static Optional<ColumnTopic> byUse(ColumnType type, ColumnClues clues) {
        return clues.direct()
                .filter(clue ->
                        clue.kind() == Kind.TOPIC || (clue.kind() == Kind.SPAN && type.shape() == ValueShape.DATE))
                .map(clue -> ColumnTopic.named(clue.text()))
                .filter(topic -> topic.suits(type) || type.shape() == ValueShape.TEXT)
                .findFirst();
    }

    private static Optional<ColumnTopic> byScale(ColumnType type, ColumnClues clues) {
        return clues.figures(Kind.MAXIMUM).stream()
                .filter(most -> type.shape() == ValueShape.NUMBER)
                .min(Double::compare)
                .map(most -> ColumnTopic.named(most == 5 ? "Rating" : most == 1 || most == 100 ? "Progress" : "Score"));
    }
}
