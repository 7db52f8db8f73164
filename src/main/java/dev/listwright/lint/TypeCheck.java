package dev.listwright.lint;

import dev.listwright.expression.Expression;
import dev.listwright.expression.Expression.Call;
import dev.listwright.expression.Operator;
import dev.listwright.expression.ValueKind;
import dev.listwright.formatter.Property;
import dev.listwright.lint.Finding.Fix;
import dev.listwright.list.CellValue;
import dev.listwright.list.Column;
import dev.listwright.text.Severity;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Operators and functions that are given another type of value than the author thinks. */
final class TypeCheck implements Check {
    private final LintRun review;
    /** A chart may add the same columns hundreds of times; once is enough to say. */
    private final Set<String> summed = new HashSet<>();

    TypeCheck(LintRun review) {
        this.review = review;
    }

    @Override
    public void part(LintedValue subject, Expression part) {
        if (!(part instanceof Call call)) {
            return;
        }
        FixBuilder rewriter = new FixBuilder(subject);
        Expression first = call.operands().get(0);
        switch (call.operator()) {
            case ADD -> checkSum(rewriter, call);
            case MULTIPLY -> checkPercentage(rewriter, call);
            case LENGTH -> checkLength(rewriter, call, first);
            case JOIN -> {
                if (LintedValue.isColumn(first)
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

    private void checkSum(FixBuilder rewriter, Call sum) {
        LintedValue subject = rewriter.subject();
        List<Expression> operands = sum.operands();
        int numbers = 0;
        for (Expression operand : operands) {
            numbers += subject.kindOf(operand) == ValueKind.NUMBER ? 1 : 0;
        }
        for (Expression operand : operands) {
            boolean blank = subject.kindOf(sum) == ValueKind.NUMBER
                    && subject.reading(operand)
                            .filter(reading -> isFirstGap(reading.column()))
                            .isPresent();
            if (blank
                    || (numbers == operands.size() - 1
                            && subject.isSplitPiece(operand)
                            && subject.kindOf(operand) != ValueKind.NUMBER)) {
                // With two operands the digits come out right, although as text.
                Severity severity = blank && operands.size() == 2 ? Severity.HINT : Severity.WARNING;
                review.report(Rule.TEXT_ADDITION.at(
                                severity,
                                operand.range(),
                                (blank
                                                ? "Where this column is blank it is text, and + joins instead of adding: 5 + blank + 3 is 53."
                                                : "The pieces from split() are text, so + joins instead of adding.")
                                        + " Wrap it in Number()."))
                        .fixedBy(() -> rewriter.replace(operand, "Number(" + FixBuilder.formula(operand) + ")"));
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

    private void checkPercentage(FixBuilder rewriter, Call product) {
        LintedValue subject = rewriter.subject();
        List<Expression> factors = product.operands().stream()
                .filter(operand -> LintedValue.number(operand) != 100)
                .toList();
        if (product.operands().size() != 2 || factors.size() != 1 || !subject.isShown(product)) {
            return;
        }
        Expression fraction = factors.get(0).isCallOf(Operator.NUMBER)
                ? factors.get(0).operands().get(0)
                : factors.get(0);
        if (!LintedValue.isColumn(fraction) && !fraction.isCallOf(Operator.DIVIDE)) {
            return;
        }

        review.report(
                        Rule.FRACTION_TAIL.at(
                                product.range(),
                                "SharePoint prints every digit, so 0.57 * 100 shows as 56.99999999999999. Use a percentage column's .displayValue, or round with floor(x + 0.5)."))
                .perhapsFixedBy(() -> useDisplayValue(rewriter, product, fraction))
                .fixedBy(() -> rewriter.replace(product, "floor(" + FixBuilder.formula(product) + " + 0.5)"));
    }

    private static Optional<Fix> useDisplayValue(FixBuilder rewriter, Call product, Expression fraction) {
        LintedValue subject = rewriter.subject();
        return subject.parentOf(product)
                .filter(sum -> sum.operator() == Operator.ADD
                        && sum.operands().size() == 2
                        && sum.operands().get(1).literalText().equals(Optional.of("%")))
                .filter(sum -> LintedValue.isColumn(fraction)
                        && subject.reading(fraction)
                                .map(reading -> reading.column().numbers().percent())
                                .orElse(true))
                .map(sum -> rewriter.replaceReference(sum, fraction, "displayValue"));
    }

    private void checkLength(FixBuilder rewriter, Call call, Expression operand) {
        LintedValue subject = rewriter.subject();
        boolean blankTest = subject.parentOf(call)
                .filter(outer -> outer.operator() == Operator.AND
                        || outer.operator() == Operator.OR
                        || (outer.operator() == Operator.IF
                                && outer.operands().get(0).range().equals(call.range()))
                        || (outer.operator().compares()
                                && outer.operands().stream()
                                        .anyMatch(other -> LintedValue.number(other) == 0
                                                || (LintedValue.number(other) == 1
                                                        && outer.operator() != Operator.GREATER))))
                .isPresent();
        if (subject.kindOf(operand) == ValueKind.TEXT && !blankTest) {
            review.report(
                            Rule.LENGTH_OF_TEXT.at(
                                    call.range(),
                                    "length() of text is 1, or 0 when it is blank. To count characters, write indexOf(text + '^', '^')."))
                    .fixedBy(() -> rewriter.replace(call, "indexOf(" + FixBuilder.term(operand) + " + '^', '^')"));
        }
    }
}
