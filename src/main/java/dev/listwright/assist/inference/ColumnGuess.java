package dev.listwright.assist.inference;

import dev.listwright.assist.inference.Clue.Kind;
import dev.listwright.expression.Value;
import dev.listwright.list.ApprovalStatus;
import dev.listwright.list.ColumnType;
import dev.listwright.list.ValueShape;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Decides what a column is. What the formatter does with it counts for more than what it is called. */
final class ColumnGuess {
    private static final List<ColumnType> WITH_PROPERTIES =
            List.of(ColumnType.LOOKUP, ColumnType.PERSON, ColumnType.IMAGE, ColumnType.LOCATION, ColumnType.HYPERLINK);

    private ColumnGuess() {}

    /** @param hint the column's name, or for want of one the file's */
    static ColumnType type(String column, String hint, FormatterClues evidence) {
        ColumnClues clues = evidence.about(column);
        ColumnType single =
                byProperties(clues).or(() -> byUse(column, hint, evidence)).orElseGet(() -> byName(hint, clues));
        boolean listable = single.shape() == ValueShape.TEXT
                || single.shape() == ValueShape.PERSON
                || single.shape() == ValueShape.LOOKUP;
        boolean counted = clues.has(Kind.COUNTED)
                && (single.shape().isEntity()
                        || clues.direct()
                                .noneMatch(clue -> clue.kind() == Kind.SHOWN
                                        || clue.kind() == Kind.EQUALS
                                        || clue.kind() == Kind.TEXT));
        if (!clues.has(Kind.LOOPED)
                && !(listable && !clues.has(Kind.SEPARATOR) && (counted || clues.has(Kind.SEVERAL)))) {
            return single;
        }
        return switch (single.shape()) {
            case PERSON -> ColumnType.MULTIPERSON;
            case LOOKUP -> ColumnType.MULTILOOKUP;
            default -> ColumnType.MULTICHOICE;
        };
    }

    private static Optional<ColumnType> byProperties(ColumnClues clues) {
        if (clues.reads("numeric")) {
            return Optional.of(ColumnType.APPROVAL);
        }
        if (clues.has(Kind.IMAGE)) {
            return Optional.of(ColumnType.IMAGE);
        }
        return WITH_PROPERTIES.stream()
                .filter(type -> type.shape().properties().stream().anyMatch(clues::reads))
                .findFirst()
                .or(() -> Optional.of(ColumnType.PERSON).filter(person -> clues.has(Kind.PERSON)));
    }

    private static Optional<ColumnType> byUse(String column, String hint, FormatterClues evidence) {
        ColumnClues clues = evidence.about(column);
        List<String> literals = clues.texts(Kind.EQUALS);
        boolean numeric = clues.direct().anyMatch(Clue::isNumeric);
        boolean scaled =
                clues.direct().anyMatch(clue -> clue.hasScale() && clue.kind() != Kind.MAXIMUM && clue.figure() != 0);
        boolean printed = clues.reads("displayValue")
                && !column.equals(ExpressionPlace.GROUPED)
                && !column.equals(evidence.realName(ExpressionPlace.GROUPED));
        Optional<ColumnType> named =
                ColumnTopic.suggestedBy(hint, topic -> true).map(ColumnTopic::type);
        boolean datedByName =
                named.filter(type -> type.shape() == ValueShape.DATE).isPresent();
        boolean dated = clues.direct().anyMatch(Clue::isDated)
                || evidence.related(column, Kind.PEER).stream()
                        .anyMatch(peer -> evidence.about(peer).direct().anyMatch(Clue::isDated));
        if (clues.hasDirect(Kind.BOOLEAN)
                || (clues.reads("displayValue")
                        && !literals.isEmpty()
                        && Set.of("Yes", "No").containsAll(literals))) {
            return Optional.of(ColumnType.BOOLEAN);
        }
        if ((dated && !(scaled && !datedByName && !column.equals(ExpressionPlace.CURRENT)))
                || (datedByName && !scaled && (numeric || printed))) {
            return Optional.of(
                    clues.has(Kind.TIME) ? ColumnType.DATETIME : datedByName ? named.get() : ColumnType.DATE);
        }
        if (!clues.texts(Kind.SEPARATOR).isEmpty() && !printed) {
            return Optional.of(ColumnType.TEXT);
        }
        if (numeric
                && !literals.isEmpty()
                && literals.stream().allMatch(text -> ApprovalStatus.parse(text).isPresent())
                && !literals.get(0).matches("\\d")) {
            return Optional.of(ColumnType.APPROVAL);
        }
        if (numeric
                && ColumnTopic.suggestedBy(hint, topic -> topic.type() == ColumnType.APPROVAL)
                        .isPresent()
                && clues.figures(Kind.EXACTLY).stream()
                        .allMatch(code -> ApprovalStatus.withCode(code).isPresent())) {
            return Optional.of(ColumnType.APPROVAL);
        }
        if (clues.hasDirect(Kind.EQUALS)
                && !(numeric
                        && literals.stream()
                                .noneMatch(text -> Double.isNaN(Value.of(text).number())))) {
            return Optional.of(ColumnType.CHOICE);
        }
        if (numeric || printed) {
            return Optional.of(
                    named.filter(type -> type == ColumnType.CURRENCY || (type == ColumnType.BOOLEAN && !numeric))
                            .orElse(ColumnType.NUMBER));
        }
        return clues.texts(Kind.TOPIC).stream()
                .findFirst()
                .map(topic -> ColumnTopic.named(topic).type())
                .or(() -> byAssignments(clues));
    }

    private static Optional<ColumnType> byAssignments(ColumnClues clues) {
        List<String> given = clues.texts(Kind.ASSIGNED);
        if (given.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(
                Set.of("0", "1", "true", "false").containsAll(given)
                        ? ColumnType.BOOLEAN
                        : given.stream()
                                        .anyMatch(text ->
                                                Double.isNaN(Value.of(text).number()))
                                ? ColumnType.CHOICE
                                : ColumnType.NUMBER);
    }

    /** A column that is printed or cut up as it stands cannot be a person, whatever it is called. */
    private static ColumnType byName(String hint, ColumnClues clues) {
        boolean textual = Stream.of(Kind.TEXT, Kind.STYLE, Kind.CLASS).anyMatch(clues::hasDirect);
        boolean joined = clues.hasDirect(Kind.JOINED) || clues.hasDirect(Kind.IN_ADDRESS);
        boolean printed = textual || joined || clues.hasDirect(Kind.SHOWN);
        Predicate<ColumnTopic> fits = topic -> switch (topic.type().shape()) {
            case TEXT -> true;
            case HYPERLINK -> !clues.hasDirect(Kind.IN_ADDRESS);
            case NUMBER -> !textual && !clues.has(Kind.COUNTED);
            case DATE -> !textual && !joined;
            case APPROVAL -> false;
            default -> !printed;
        };
        return ColumnTopic.suggestedBy(hint, fits)
                .map(ColumnTopic::type)
                .orElse(clues.hasDirect(Kind.TRUTH) && !printed ? ColumnType.BOOLEAN : ColumnType.TEXT);
    }

    /** What the column is about, which gives it values, and a name if it has none. */
    static ColumnTopic topic(ColumnType type, String hint, ColumnClues clues) {
        Optional<ColumnTopic> named = ColumnTopic.suggestedBy(
                        hint, topic -> topic.suits(type) && !topic.name().equals("Value"))
                .or(() -> ColumnTopic.suggestedBy(
                                hint,
                                topic ->
                                        type == ColumnType.TEXT && !topic.name().equals("Value"))
                        .flatMap(ColumnTopic::asText));
        Optional<ColumnTopic> used = clues.direct()
                .filter(clue -> clue.kind() == Kind.TOPIC)
                .map(clue -> ColumnTopic.named(clue.text()))
                .filter(topic -> topic.suits(type) || type.shape() == ValueShape.TEXT)
                .findFirst();
        Optional<ColumnTopic> alike =
                ColumnTopic.holding(clues.texts(Kind.EQUALS, Kind.ASSIGNED)).filter(topic -> topic.suits(type));
        return used.or(() -> alike).or(() -> named).orElseGet(() -> {
            if (type.shape() == ValueShape.NUMBER
                    && !clues.figures(Kind.MAXIMUM).isEmpty()) {
                double most = Collections.min(clues.figures(Kind.MAXIMUM));
                return ColumnTopic.named(most == 5 ? "Rating" : most == 1 || most == 100 ? "Progress" : "Score");
            }
            return ColumnTopic.plain(
                    type == ColumnType.TEXT && clues.has(Kind.SEPARATOR) ? ColumnType.MULTICHOICE : type);
        });
    }
}
