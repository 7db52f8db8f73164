package dev.listwright.assist.inference;

import dev.listwright.assist.inference.Clue.Kind;
import dev.listwright.expression.Expression;
import dev.listwright.expression.Operator;
import dev.listwright.expression.Token;
import dev.listwright.list.BuiltInField;
import dev.listwright.list.Column;
import dev.listwright.list.ColumnType;
import dev.listwright.list.MockList;
import dev.listwright.list.ValueShape;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Chooses the column that a column formatter belongs to. That is one which it also names or sets, where the formatter
 * treats both alike; otherwise a new one, which the file's name may suggest if the formulas leave it open.
 */
final class CurrentFieldGuess {
    private static final String CURRENT = ExpressionPlace.CURRENT;

    private static final Set<Operator> CONTRASTS = Set.of(
            Operator.EQUAL,
            Operator.NOT_EQUAL,
            Operator.LESS,
            Operator.GREATER,
            Operator.AT_MOST,
            Operator.AT_LEAST,
            Operator.SUBTRACT,
            Operator.DIVIDE,
            Operator.MULTIPLY);

    private final FormatterClues evidence;
    private final ColumnClues own;
    private final Optional<ColumnType> ownType;
    private final String stem;

    CurrentFieldGuess(FormatterClues evidence, String fileName) {
        this.evidence = evidence;
        own = evidence.about(CURRENT);
        ownType = ColumnGuess.byUse(CURRENT, evidence);
        stem = fileName.replaceFirst("\\.\\w+$", "")
                .replaceAll("(?i)(^text|^generic|format(ting|ter)?|column)(?!\\p{Ll})|AST$", "");
    }

    /** Adds the column, and gives its name. */
    String addTo(ListChanges plan) {
        Optional<String> named = evidence.mentions(CURRENT) ? sameAsCurrent() : onlySubject();
        if (named.isPresent()) {
            return use(named.get(), plan);
        }
        String hint = hint();
        ColumnType type = evidence.mentions(CURRENT) ? ColumnGuess.type(CURRENT, hint, evidence) : ColumnType.TEXT;
        ColumnTopic topic =
                evidence.mentions(CURRENT) ? TopicGuess.orPlain(type, hint, own) : ColumnTopic.named("Summary");
        boolean standsForTheFile =
                topic.name().equals("Summary") && isShown(CURRENT) && !isShown(ExpressionPlace.FILE_NAME);
        if ((topic.name().equals("File") || standsForTheFile) && plan.view().library()) {
            return use(ExpressionPlace.FILE_NAME, plan);
        }
        String name = MockList.EMPTY
                .withColumns(evidence.columns().stream()
                        .map(taken -> Column.of(taken, type))
                        .toList())
                .freeName(evidence.mentions(CURRENT) ? topic.name() : hasActions() ? "Actions" : "Details");
        evidence.identify(CURRENT, name);
        plan.add(Column.of(name, type), topic.name());
        return name;
    }

    private String use(String column, ListChanges plan) {
        evidence.identify(CURRENT, column);
        plan.add(column);
        return column;
    }

    /** The file's name, unless the formatter itself says what the value is, or says something that the name contradicts. */
    private String hint() {
        if (!TopicGuess.bestHint("", own).isEmpty() || own.has(Kind.WORDING) || own.hasDirect(Kind.EQUALS)) {
            return "";
        }
        if (ColumnTopic.suggestedBy(stem, topic -> true)
                .filter(topic ->
                        topic.values().isEmpty() && !topic.type().shape().isEntity())
                .isPresent()) {
            return "";
        }
        boolean unscaled = own.direct().noneMatch(Clue::hasScale);
        boolean open = ownType.isEmpty() || (ownType.get() == ColumnType.NUMBER && unscaled);
        return open
                        || ColumnTopic.suggestedBy(stem, topic -> true)
                                .filter(topic -> topic.type().shape() != ValueShape.DATE || topic.suits(ownType.get()))
                                .isPresent()
                ? stem
                : "";
    }

    private boolean hasActions() {
        return evidence.sites().stream()
                .anyMatch(site ->
                        site.element() != null && site.element().behaviour().action() != null);
    }

    private List<String> candidates() {
        return evidence.columns().stream()
                .filter(name -> BuiltInField.named(name).isEmpty()
                        || evidence.assigned().contains(name))
                .toList();
    }

    /** A formatter that draws one column, and never says {@code @currentField}, is that column's. */
    private Optional<String> onlySubject() {
        List<String> read = candidates().stream()
                .filter(name -> evidence.about(name).stream()
                        .anyMatch(clue -> clue.kind() != Kind.READ && clue.kind() != Kind.ASSIGNED))
                .toList();
        return read.size() == 1 && (!hasActions() || isShown(read.get(0)))
                ? Optional.of(read.get(0))
                : Optional.empty();
    }

    private boolean isShown(String name) {
        return evidence.about(name).has(Kind.SHOWN) || evidence.about(name).has(Kind.JOINED);
    }

    /** The surest signs come first. */
    private Optional<String> sameAsCurrent() {
        List<String> possible = candidates().stream().filter(this::mayBeCurrent).toList();
        return Stream.<Predicate<String>>of(
                        this::isSetFromCurrent,
                        this::sharesValues,
                        this::isEditedInPlace,
                        evidence.assigned()::contains,
                        this::isUsedAlike)
                .map(sign -> possible.stream().filter(sign).toList())
                .filter(found -> found.size() == 1)
                .map(found -> found.get(0))
                .findFirst();
    }

    private boolean mayBeCurrent(String name) {
        Optional<ColumnType> type = ColumnGuess.byUse(name, evidence);
        boolean alike = ownType.isEmpty()
                || type.isEmpty()
                || ownType.get().shape() == type.get().shape()
                || (isScalar(ownType.get())
                        && isScalar(type.get())
                        && evidence.assigned().contains(name)
                        && !isWorded(name)
                        && !isWorded(CURRENT));
        return alike
                && assignments(name).noneMatch(value -> value.isToken(Token.CURRENT_FIELD))
                && !isWeighedAgainstCurrent(name);
    }

    /** A number or a Yes/No is often set as text. */
    private static boolean isScalar(ColumnType type) {
        return !type.shape().isEntity() && type.shape() != ValueShape.DATE;
    }

    private boolean isWorded(String name) {
        return evidence.about(name).texts(Kind.EQUALS, Kind.ASSIGNED).stream()
                .anyMatch(text -> !text.matches("true|false|[-\\d.]+"));
    }

    /** Nobody compares a value with itself, or takes it from itself. */
    private boolean isWeighedAgainstCurrent(String name) {
        return evidence.sites().stream()
                .filter(site -> site.columnsIn(site.property().value()).containsAll(List.of(CURRENT, name)))
                .anyMatch(site -> site.property().value().parts().stream()
                        .anyMatch(part -> part instanceof Expression.Call call
                                && CONTRASTS.contains(call.operator())
                                && site.columnsIn(call).containsAll(List.of(CURRENT, name))
                                && call.operands().stream()
                                        .noneMatch(operand ->
                                                site.columnsIn(operand).containsAll(List.of(CURRENT, name)))));
    }

    private Stream<Expression> assignments(String name) {
        return evidence.sites().stream()
                .filter(site -> AssignmentClues.isAssignment(site)
                        && site.property().name().equals(name))
                .map(site -> site.property().value());
    }

    private boolean isSetFromCurrent(String name) {
        return assignments(name)
                .flatMap(value -> value.outcomes().stream())
                .flatMap(outcome -> outcome.parts().stream())
                .anyMatch(part -> part.isToken(Token.CURRENT_FIELD));
    }

    private boolean sharesValues(String name) {
        return evidence.about(name).texts(Kind.EQUALS, Kind.ASSIGNED).stream()
                        .anyMatch(text -> !text.matches("Yes|No")
                                && own.texts(Kind.EQUALS).contains(text))
                && !(isShown(name) && isShown(CURRENT));
    }

    private boolean isEditedInPlace(String name) {
        return evidence.sites().stream()
                .map(ExpressionPlace::element)
                .filter(Objects::nonNull)
                .anyMatch(element -> element.behaviour().inlineEdit() != null
                        && element.behaviour().inlineEdit().column("").equals(Optional.of(name))
                        && element.text() != null
                        && element.text().value().isToken(Token.CURRENT_FIELD));
    }

    /** One of them is tested and the other is shown, as the same kind of thing; or the file is named after the column. */
    private boolean isUsedAlike(String name) {
        if (isShown(name) && isShown(CURRENT)) {
            return false;
        }
        boolean sameType = ownType.isPresent()
                && ownType.equals(ColumnGuess.byUse(name, evidence))
                && ownType.get().shape().isEntity();
        return sameType
                || (candidates().size() == 1
                        && ownType.isEmpty()
                        && isShown(CURRENT)
                        && evidence.about(name).hasDirect(Kind.EQUALS))
                || (name.length() > 3 && stem.toLowerCase(Locale.ROOT).contains(name.toLowerCase(Locale.ROOT)));
    }
}
