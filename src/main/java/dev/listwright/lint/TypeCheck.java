package dev.listwright.lint;

import dev.listwright.expression.Expression;
import dev.listwright.expression.Expression.Call;
import dev.listwright.expression.Operator;
import dev.listwright.expression.ValueKind;
import dev.listwright.formatter.Property;
import dev.listwright.lint.Finding.Fix;
import dev.listwright.list.CellValue;
import dev.listwright.list.Column;
import dev.listwright.list.ValueShape;
import dev.listwright.text.Severity;
import dev.listwright.text.Wording;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Operators and functions that are given another type of value than the author thinks. */
final class TypeCheck implements Check {
    private final Review review;
    /** A chart may add the same columns hundreds of times; once is enough to say. */
    private final Set<String> summed = new HashSet<>();

    TypeCheck(Review review) {
        this.review = review;
    }

    @Override
    public void part(Subject subject, Expression part) {
        if (!(part instanceof Call call)) {
            return;
        }
        Rewriter rewriter = new Rewriter(subject);
        Expression first = call.operands().get(0);
        switch (call.operator()) {
            case EQUAL, NOT_EQUAL -> {
                boolean swapped = first instanceof Expression.Literal;
                checkEquality(
                        rewriter,
                        call,
                        call.operands().get(swapped ? 1 : 0),
                        call.operands().get(swapped ? 0 : 1));
            }
            case ADD -> checkSum(rewriter, call);
            case MULTIPLY -> checkPercentage(rewriter, call);
            case LENGTH -> checkLength(rewriter, call, first);
            case JOIN -> {
                if (Subject.isColumn(first)
                        && subject.reading(first)
                                .map(reading -> review.hasBlank(reading.column()))
                                .orElse(true)
                        && subject.property().role() != Property.Role.ACTION) {
                    review.report(
                            Rule.JOIN_BLANK.at(
                                    call.nameRange(),
                                    "join() on an empty column was reported to blank the row, even inside an if; whether it still does is uncertain. forEach skips an empty column safely."));
                }
            }
            default -> {}
        }
    }

    private void checkEquality(Rewriter rewriter, Call call, Expression value, Expression other) {
        Subject subject = rewriter.subject();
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
        review.report(
                Rule.TYPE_MISMATCH.at(
                        call.range(),
                        "This compares " + describe(kind) + " with " + describe(otherKind)
                                + ", and to SharePoint they are never equal. " + advice(kind)),
                mend(rewriter, call, value, other));
    }

    /** As in {@code x == true || x == 'Yes'}, which is written to suit either type of column. */
    private static boolean hasWorkingTwin(Subject subject, Call call, Expression value) {
        return subject
                .parentOf(call)
                .filter(outer -> outer.operator() == Operator.OR || outer.operator() == Operator.AND)
                .stream()
                .flatMap(outer -> outer.operands().stream())
                .anyMatch(twin -> twin.isCallOf(call.operator())
                        && subject.kindOf(twin.operands().get(1)) == subject.kindOf(value)
                        && !twin.operands().get(1).literalText().equals(Optional.of(""))
                        && twin.operands().get(1) instanceof Expression.Literal
                        && Rewriter.formula(twin.operands().get(0)).equals(Rewriter.formula(value)));
    }

    private static Optional<Fix> mend(Rewriter rewriter, Call call, Expression value, Expression other) {
        String written = other instanceof Expression.Literal
                ? other.literalText().orElseGet(() -> Rewriter.formula(other))
                : null;
        Subject subject = rewriter.subject();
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
                        .map(reading -> rewriter.replaceReference(
                                value,
                                value instanceof Expression.Field field ? field.name() : "",
                                List.of(
                                        reading.shape() == ValueShape.PERSON
                                                        && Rewriter.formula(other)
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
                                "indexOf(" + Rewriter.formula(value) + ", " + Rewriter.formula(other)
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

    private void checkChoice(Rewriter rewriter, Expression value, Expression literal, String written) {
        List<String> choices = rewriter.subject()
                .reading(value)
                .map(reading -> reading.column().choices())
                .orElse(List.of());
        if (written.length() > 2 && !choices.contains(written)) {
            // Short choices, and those that differ in a digit, are near one another without being typos.
            Wording.nearest(written, choices)
                    .filter(meant -> meant.equalsIgnoreCase(written.strip())
                            || (written.length() > 5 && !written.matches(".*\\d.*")))
                    .ifPresent(meant -> review.report(
                            Rule.UNKNOWN_CHOICE.at(
                                    literal.range(),
                                    Wording.quote(written)
                                            + " is not one of the column's choices, and == is exact and case-sensitive. Did you mean "
                                            + Wording.quote(meant) + "?"),
                            rewriter.replaceText(literal, meant)));
        }
    }

    private void checkSum(Rewriter rewriter, Call sum) {
        Subject subject = rewriter.subject();
        List<Expression> operands = sum.operands();
        for (Expression operand : operands) {
            boolean piece = operand instanceof Expression.Field field
                    && subject.loopNamed(field.name())
                            .filter(loop -> loop.value().isCallOf(Operator.SPLIT))
                            .isPresent();
            List<ValueKind> others = operands.stream()
                    .filter(other -> !other.range().equals(operand.range()))
                    .limit(piece ? operands.size() : 0)
                    .map(subject::kindOf)
                    .toList();
            boolean blank = subject.kindOf(sum) == ValueKind.NUMBER
                    && subject.reading(operand)
                            .filter(reading -> isFirstGap(reading.column()))
                            .isPresent();
            if (blank || (piece && others.stream().allMatch(ValueKind.NUMBER::equals))) {
                // With two operands the digits come out right, although as text.
                Severity severity = blank && operands.size() == 2 ? Severity.HINT : Severity.WARNING;
                review.report(
                        Rule.TEXT_ADDITION.at(
                                severity,
                                operand.range(),
                                (blank
                                                ? "Where this column is blank it is text, and + joins instead of adding: 5 + blank + 3 is 53."
                                                : "The pieces from split() are text, so + joins instead of adding.")
                                        + " Wrap it in Number()."),
                        rewriter.replace(operand, "Number(" + Rewriter.formula(operand) + ")"));
            }
        }
    }

    /** Whether the column is blank beside other numbers in some row, and has not been judged yet. */
    private boolean isFirstGap(Column column) {
        return summed.add(column.name())
                && review.view().stream()
                        .flatMap(view -> view.list().rows().stream())
                        .anyMatch(row -> row.get(column.name()).isBlank()
                                && row.cells().values().stream().anyMatch(CellValue.Amount.class::isInstance));
    }

    private void checkPercentage(Rewriter rewriter, Call product) {
        Subject subject = rewriter.subject();
        List<Expression> factors = product.operands().stream()
                .filter(operand -> Subject.number(operand) != 100)
                .toList();
        if (product.operands().size() != 2 || factors.size() != 1 || !subject.isShown(product)) {
            return;
        }
        Expression fraction = factors.get(0).isCallOf(Operator.NUMBER)
                ? factors.get(0).operands().get(0)
                : factors.get(0);
        if (!Subject.isColumn(fraction) && !fraction.isCallOf(Operator.DIVIDE)) {
            return;
        }
        List<Fix> fixes = new ArrayList<>();
        subject.parentOf(product)
                .filter(sum -> sum.operator() == Operator.ADD
                        && sum.operands().size() == 2
                        && sum.operands().get(1).literalText().equals(Optional.of("%")))
                .filter(sum -> Subject.isColumn(fraction)
                        && subject.reading(fraction)
                                .map(reading -> reading.column().numbers().percent())
                                .orElse(true))
                .ifPresent(sum -> fixes.add(rewriter.replaceReference(sum, fraction, "displayValue")));
        fixes.add(rewriter.replace(product, "floor(" + Rewriter.formula(product) + " + 0.5)"));
        review.report(
                Rule.FRACTION_TAIL.at(
                        product.range(),
                        "SharePoint prints every digit, so 0.57 * 100 shows as 56.99999999999999. Use a percentage column's .displayValue, or round with floor(x + 0.5)."),
                fixes);
    }

    private void checkLength(Rewriter rewriter, Call call, Expression operand) {
        Subject subject = rewriter.subject();
        boolean blankTest = subject.parentOf(call)
                .filter(outer -> outer.operator() == Operator.AND
                        || outer.operator() == Operator.OR
                        || (outer.operator() == Operator.IF
                                && outer.operands().get(0).range().equals(call.range()))
                        || (outer.operator().compares()
                                && outer.operands().stream()
                                        .anyMatch(other -> Subject.number(other) == 0
                                                || (Subject.number(other) == 1
                                                        && outer.operator() != Operator.GREATER))))
                .isPresent();
        if (subject.kindOf(operand) == ValueKind.TEXT && !blankTest) {
            review.report(
                    Rule.LENGTH_OF_TEXT.at(
                            call.range(),
                            "length() of text is 1, or 0 when it is blank. To count characters, write indexOf(text + '^', '^')."),
                    rewriter.replace(call, "indexOf(" + Rewriter.term(operand) + " + '^', '^')"));
        }
    }
}
