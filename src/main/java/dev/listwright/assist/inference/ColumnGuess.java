package dev.listwright.assist.inference;

import dev.listwright.assist.inference.Clue.Kind;
import dev.listwright.expression.Value;
import dev.listwright.list.ApprovalStatus;
import dev.listwright.list.ColumnType;
import dev.listwright.list.ValueShape;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Decides a column's type. What the formatter does with it counts for more than what it is called. */
final class ColumnGuess {
    private static final List<ColumnType> WITH_PROPERTIES =
            List.of(ColumnType.LOOKUP, ColumnType.PERSON, ColumnType.IMAGE, ColumnType.LOCATION, ColumnType.HYPERLINK);

    private static final int VALUES_IN_A_DRAFT = 40;

    private final String column;
    private final String hint;
    private final FormatterClues evidence;
    private final ColumnClues clues;
    private final List<String> literals;
    private final Optional<ColumnType> named;
    private final boolean numeric;

    /** Whether its {@code displayValue} is read, which text does not have. A group's always is. */
    private final boolean printed;

    private ColumnGuess(String column, String name, FormatterClues evidence) {
        this.column = column;
        this.evidence = evidence;
        clues = evidence.about(column);
        hint = TopicGuess.bestHint(name, clues);
        literals = clues.texts(Kind.EQUALS);
        named = ColumnTopic.suggestedBy(hint, topic -> true).map(ColumnTopic::type);
        numeric = clues.direct().anyMatch(Clue::isNumeric);
        printed = clues.reads("displayValue")
                && !column.equals(ExpressionPlace.GROUPED)
                && !column.equals(evidence.realName(ExpressionPlace.GROUPED));
    }

    /** @param hint the column's name, or for want of one the file's */
    static ColumnType type(String column, String hint, FormatterClues evidence) {
        ColumnGuess guess = new ColumnGuess(column, hint, evidence);
        return guess.withCount(guess.byUse().orElseGet(guess::byName));
    }

    /** The type that the formatter's use of the column calls for, if it calls for one. */
    static Optional<ColumnType> byUse(String column, FormatterClues evidence) {
        ColumnGuess guess = new ColumnGuess(column, "", evidence);
        return guess.byUse().map(guess::withCount);
    }

    /** The surest signs come first. */
    private Optional<ColumnType> byUse() {
        return Stream.<Supplier<Optional<ColumnType>>>of(
                        this::byProperties,
                        this::asBoolean,
                        this::asDate,
                        this::asSeparatedText,
                        this::asApproval,
                        this::asChoice,
                        this::asVersion,
                        this::asNumber,
                        this::byTopic,
                        this::byAssignments,
                        this::byWording)
                .flatMap(sign -> sign.get().stream())
                .findFirst();
    }

    private static Optional<ColumnType> when(boolean sign, ColumnType type) {
        return sign ? Optional.of(type) : Optional.empty();
    }

    private ColumnType withCount(ColumnType single) {
        if (!holdsSeveral(single.shape())) {
            return single;
        }
        return single.shape() == ValueShape.PERSON
                ? ColumnType.MULTIPERSON
                : single.shape() == ValueShape.LOOKUP ? ColumnType.MULTILOOKUP : ColumnType.MULTICHOICE;
    }

    private boolean holdsSeveral(ValueShape shape) {
        boolean listable = shape == ValueShape.TEXT || shape == ValueShape.PERSON || shape == ValueShape.LOOKUP;
        boolean counted = clues.has(Kind.COUNTED)
                && (shape.isEntity()
                        || Stream.of(Kind.SHOWN, Kind.EQUALS, Kind.TEXT).noneMatch(clues::hasDirect));
        return clues.has(Kind.LOOPED)
                || (listable && !clues.has(Kind.SEPARATOR) && (counted || clues.has(Kind.SEVERAL)));
    }

    private Optional<ColumnType> byProperties() {
        return when(clues.reads("numeric"), ColumnType.APPROVAL)
                .or(() -> when(clues.has(Kind.IMAGE), ColumnType.IMAGE))
                .or(() -> WITH_PROPERTIES.stream()
                        .filter(type -> type.shape().properties().stream().anyMatch(clues::reads))
                        .findFirst())
                .or(() -> when(clues.has(Kind.PERSON), ColumnType.PERSON));
    }

    private Optional<ColumnType> asBoolean() {
        boolean yesOrNo = clues.reads("displayValue")
                && !literals.isEmpty()
                && Set.of("Yes", "No").containsAll(literals);
        return when(clues.hasDirect(Kind.BOOLEAN) || yesOrNo, ColumnType.BOOLEAN);
    }

    private Optional<ColumnType> asDate() {
        Optional<ColumnType> byName = named.filter(type -> type.shape() == ValueShape.DATE);
        boolean scaled = clues.direct().anyMatch(clue -> clue.isMark() && clue.figure() != 0);
        boolean dated =
                isDated(column) || evidence.related(column, Kind.PEER).stream().anyMatch(this::isDated);
        boolean isDate = dated
                ? !scaled || byName.isPresent() || column.equals(ExpressionPlace.CURRENT)
                : byName.isPresent() && !scaled && (numeric || printed);
        return when(isDate, clues.has(Kind.TIME) ? ColumnType.DATETIME : byName.orElse(ColumnType.DATE));
    }

    private boolean isDated(String name) {
        return evidence.about(name).direct().anyMatch(Clue::isDated);
    }

    private Optional<ColumnType> asSeparatedText() {
        return when(!clues.texts(Kind.SEPARATOR).isEmpty() && !printed, ColumnType.TEXT);
    }

    private Optional<ColumnType> asApproval() {
        boolean byLabels = !literals.isEmpty()
                && literals.stream().allMatch(text -> ApprovalStatus.parse(text).isPresent())
                && !literals.get(0).matches("\\d");
        boolean byCodes = ColumnTopic.suggestedBy(hint, topic -> topic.type() == ColumnType.APPROVAL)
                        .isPresent()
                && clues.figures(Kind.EXACTLY).stream()
                        .allMatch(code -> ApprovalStatus.withCode(code).isPresent());
        return when(numeric && (byLabels || byCodes), ColumnType.APPROVAL);
    }

    private Optional<ColumnType> asChoice() {
        return when(clues.hasDirect(Kind.EQUALS) && !(numeric && areNumbers(literals)), ColumnType.CHOICE);
    }

    private static boolean areNumbers(List<String> texts) {
        return texts.stream().noneMatch(text -> Double.isNaN(Value.of(text).number()));
    }

    /** A version is text, so that 1.0 keeps its 0, even where it is also taken as a number. */
    private Optional<ColumnType> asVersion() {
        return when(clues.texts(Kind.WORDING).contains("Version") && !printed, ColumnType.TEXT);
    }

    private Optional<ColumnType> asNumber() {
        // A currency's display text has a sign of its own.
        boolean isSigned = printed && clues.texts(Kind.WORDING).contains("Price");
        return when(
                numeric || printed,
                named.filter(type ->
                                (type == ColumnType.CURRENCY && !isSigned) || (type == ColumnType.BOOLEAN && !numeric))
                        .orElse(ColumnType.NUMBER));
    }

    private Optional<ColumnType> byTopic() {
        return clues.texts(Kind.TOPIC).stream()
                .findFirst()
                .map(topic -> ColumnTopic.named(topic).type());
    }

    private Optional<ColumnType> byAssignments() {
        List<String> given = clues.texts(Kind.ASSIGNED);
        if (Set.of("0", "1", "true", "false").containsAll(given)) {
            return when(!given.isEmpty(), ColumnType.BOOLEAN);
        }
        return Optional.of(areNumbers(given) ? ColumnType.NUMBER : ColumnType.CHOICE);
    }

    private Optional<ColumnType> byWording() {
        return TopicGuess.byWording(hint, clues)
                .filter(this::fits)
                .map(worded -> named.filter(
                                type -> type.shape() == worded.type().shape())
                        .orElse(worded.type()));
    }

    private ColumnType byName() {
        return ColumnTopic.suggestedBy(hint, this::fits)
                .map(ColumnTopic::type)
                .orElse(clues.hasDirect(Kind.TRUTH) && !isShownAsItStands() ? ColumnType.BOOLEAN : ColumnType.TEXT);
    }

    /** A column that is printed or cut up as it stands cannot be a person, whatever it is called. */
    private boolean fits(ColumnTopic topic) {
        return switch (topic.type().shape()) {
            case TEXT -> !namesPersonOrDate();
            case HYPERLINK -> !clues.hasDirect(Kind.IN_ADDRESS);
            case NUMBER -> !isUsedAsText() && !clues.has(Kind.COUNTED);
            // A date prints with its seconds, which a finished design would not leave so.
            case DATE ->
                !isUsedAsText()
                        && !isJoined()
                        && !(clues.hasDirect(Kind.SHOWN)
                                && evidence.sites().size() > VALUES_IN_A_DRAFT
                                && !evidence.assigned().contains(column));
            case APPROVAL -> false;
            case IMAGE, LOCATION -> !isShownAsItStands() && !evidence.assigned().contains(column);
            case BOOLEAN, PERSON, LOOKUP -> !isShownAsItStands();
        };
    }

    /** Then its other words say nothing: a "Project manager" is no project. */
    private boolean namesPersonOrDate() {
        return named.filter(type -> type.shape() == ValueShape.PERSON || type.shape() == ValueShape.DATE)
                .isPresent();
    }

    private boolean isUsedAsText() {
        return Stream.of(Kind.TEXT, Kind.STYLE, Kind.CLASS).anyMatch(clues::hasDirect);
    }

    private boolean isJoined() {
        return clues.hasDirect(Kind.JOINED) || clues.hasDirect(Kind.IN_ADDRESS);
    }

    private boolean isShownAsItStands() {
        return isUsedAsText() || isJoined() || clues.hasDirect(Kind.SHOWN);
    }
}
