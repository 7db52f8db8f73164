package dev.listwright.lint;

import dev.listwright.expression.Expression;
import dev.listwright.expression.Expression.Call;
import dev.listwright.expression.Operator;
import dev.listwright.expression.ValueKind;
import dev.listwright.lint.Finding.Fix;
import dev.listwright.list.ValueShape;
import dev.listwright.text.Wording;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Comparisons with {@code ==} and {@code !=} that can never come out the other way. */
final class EqualityCheck implements Check {
    private final LintRun review;
    private final IdentityHashMap<Call, Set<Test>> testsByRun = new IdentityHashMap<>();

    /** A comparison of a value with a literal of some kind. */
    private record Test(Operator operator, String value, ValueKind kind) {}

    EqualityCheck(LintRun review) {
        this.review = review;
    }

    @Override
    public void part(LintedValue subject, Expression part) {
        if (part instanceof Call call && (call.operator() == Operator.EQUAL || call.operator() == Operator.NOT_EQUAL)) {
            boolean swapped = call.operands().get(0) instanceof Expression.Literal;
            checkEquality(
                    new FixBuilder(subject),
                    call,
                    call.operands().get(swapped ? 1 : 0),
                    call.operands().get(swapped ? 0 : 1));
        }
    }

    private void checkEquality(FixBuilder rewriter, Call call, Expression value, Expression other) {
        LintedValue subject = rewriter.subject();
        ValueKind kind = subject.kindOf(value);
        ValueKind otherKind = subject.kindOf(other);
        Optional<String> text = other.literalText();
        if (kind == ValueKind.TEXT) {
            text.ifPresent(written -> checkChoice(rewriter, value, other, written));
        }
        // A blank of any type is '', and so may be the result of a function that was given one.
        boolean blankTest =
                text.equals(Optional.of("")) && !value.isCallOf(Operator.NUMBER) && !value.isCallOf(Operator.LENGTH);
        if (kind == otherKind
                || kind == ValueKind.ANY
                || otherKind == ValueKind.ANY
                || blankTest
                || hasWorkingTwin(subject, call, value)) {
            return;
        }
        review.report(Rule.TYPE_MISMATCH.at(
                        call.range(),
                        "This compares " + describe(kind) + " with " + describe(otherKind)
                                + ", and to SharePoint they are never equal. " + advice(kind)))
                .perhapsFixedBy(() -> mend(rewriter, call, value, other));
    }

    /** As in {@code x == true || x == 'Yes'}, which is written to suit either type of column. */
    private boolean hasWorkingTwin(LintedValue subject, Call call, Expression value) {
        return subject.parentOf(call)
                .filter(outer -> outer.operator() == Operator.OR || outer.operator() == Operator.AND)
                .filter(outer -> testsByRun
                        .computeIfAbsent(outer, unseen -> testsWithin(subject, outer))
                        .contains(new Test(call.operator(), FixBuilder.formula(value), subject.kindOf(value))))
                .isPresent();
    }

    private static Set<Test> testsWithin(LintedValue subject, Call run) {
        Set<Test> tests = new HashSet<>();
        for (Expression operand : run.operands()) {
            if (operand instanceof Call twin
                    && twin.operator().compares()
                    && twin.operands().get(1) instanceof Expression.Literal literal
                    && !literal.literalText().equals(Optional.of(""))) {
                tests.add(new Test(
                        twin.operator(), FixBuilder.formula(twin.operands().get(0)), subject.kindOf(literal)));
            }
        }
        return tests;
    }

    private static Optional<Fix> mend(FixBuilder rewriter, Call call, Expression value, Expression other) {
        String written = other instanceof Expression.Literal
                ? other.literalText().orElseGet(() -> FixBuilder.formula(other))
                : null;
        LintedValue subject = rewriter.subject();
        return switch (subject.kindOf(value)) {
            case BOOLEAN ->
                Optional.ofNullable(written)
                        .filter(text -> text.matches("(?i)yes|true|1|no|false|0"))
                        .map(text -> rewriter.replace(other, String.valueOf(text.matches("(?i)yes|true|1"))));
            case NUMBER ->
                Optional.ofNullable(written)
                        .filter(text -> text.matches("(-?\\d+(\\.\\d+)?)?"))
                        .map(text -> rewriter.replace(other, text.isEmpty() ? "0" : text));
            case TEXT ->
                Optional.ofNullable(written)
                        .filter(text -> subject.kindOf(other) == ValueKind.NUMBER)
                        .map(text -> rewriter.replaceText(other, text));
            case OBJECT ->
                subject.reading(value)
                        .filter(reading -> subject.kindOf(other) == ValueKind.TEXT)
                        .map(reading -> rewriter.replacePath(
                                value,
                                List.of(
                                        reading.shape() == ValueShape.PERSON
                                                        && FixBuilder.formula(other)
                                                                .contains("@")
                                                ? "email"
                                                : reading.shape().mainProperty())));
            case LIST ->
                Optional.ofNullable(written)
                        .filter(text -> subject.reading(value)
                                .filter(reading -> reading.shape() == ValueShape.TEXT)
                                .isPresent())
                        .map(text -> rewriter.replace(
                                call,
                                "indexOf(" + FixBuilder.formula(value) + ", " + FixBuilder.formula(other)
                                        + (call.operator() == Operator.EQUAL ? ") != -1" : ") == -1")));
            default -> Optional.empty();
        };
    }

    private static String describe(ValueKind kind) {
        return switch (kind) {
            case TEXT -> "text";
            case NUMBER -> "a number";
            case BOOLEAN -> "a Yes/No value";
            case DATE -> "a date";
            case LIST -> "several values";
            default -> "a value with properties";
        };
    }

    private static String advice(ValueKind kind) {
        return switch (kind) {
            case TEXT -> "Compare with text in quotes, or convert with Number().";
            case NUMBER -> "Compare with a number, without quotes.";
            case BOOLEAN -> "Compare with true or false, without quotes.";
            case DATE -> "Compare with Date(), or compare the column's .displayValue.";
            case LIST -> "Look for a member with indexOf().";
            default -> "Compare one of its properties.";
        };
    }

    private void checkChoice(FixBuilder rewriter, Expression value, Expression literal, String written) {
        List<String> choices = rewriter.subject()
                .reading(value)
                .map(reading -> reading.column().choices())
                .orElse(List.of());
        meantChoice(written, choices)
                .ifPresent(meant -> review.report(Rule.UNKNOWN_CHOICE.at(
                                literal.range(),
                                Wording.quote(written)
                                        + " is not one of the column's choices, and == is exact and case-sensitive. Did you mean "
                                        + Wording.quote(meant) + "?"))
                        .fixedBy(() -> rewriter.replaceText(literal, meant)));
    }

    /** Short choices, and those that differ in a digit, are near one another without being typos. */
    static Optional<String> meantChoice(String written, List<String> choices) {
        return written.length() <= 2 || choices.contains(written)
                ? Optional.empty()
                : Wording.nearest(written, choices)
                        .filter(meant -> meant.equalsIgnoreCase(written.strip())
                                || (written.length() > 5 && !written.matches(".*\\d.*")));
    }
}
