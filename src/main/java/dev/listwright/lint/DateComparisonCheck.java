package dev.listwright.lint;

import dev.listwright.expression.Expression;
import dev.listwright.expression.Expression.Call;
import dev.listwright.expression.Operator;
import dev.listwright.expression.Token;
import dev.listwright.expression.ValueKind;
import dev.listwright.lint.Finding.Fix;
import dev.listwright.list.BuiltInField;
import dev.listwright.list.Column;
import dev.listwright.list.ValueShape;
import dev.listwright.text.Severity;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Comparisons of dates that trip over a blank, or over the milliseconds of {@code @now}. */
final class DateComparisonCheck implements Check {
    private final LintRun review;
    private final Set<String> guarded = new HashSet<>();

    private final Set<String> reported = new HashSet<>();

    DateComparisonCheck(LintRun review) {
        this.review = review;
    }

    /** A test for a blank anywhere counts, since it often hides the whole element. */
    @Override
    public void document() {
        if (review.view().isEmpty()) {
            return;
        }
        for (LintedValue subject : review.subjects()) {
            for (Expression part : subject.parts()) {
                subject.reading(part)
                        .filter(reading -> reading.shape() == ValueShape.DATE && isBlankTest(subject, part))
                        .ifPresent(reading -> guarded.add(reading.column().name()));
            }
        }
    }

    private static boolean isBlankTest(LintedValue subject, Expression part) {
        Expression inner = part;
        for (Call outer = subject.parentOf(part).orElse(null);
                outer != null;
                outer = subject.parentOf(outer).orElse(null)) {
            Operator operator = outer.operator();
            if (operator == Operator.AND || operator == Operator.OR || operator == Operator.LENGTH) {
                return true;
            }
            if (operator.compares()) {
                return outer.operands().stream()
                        .anyMatch(other -> LintedValue.number(other) == 0
                                || other.literalText().equals(Optional.of("")));
            }
            if (operator.arity() != 1) {
                return operator == Operator.IF
                        && outer.operands().get(0).range().equals(inner.range());
            }
            inner = outer;
        }
        return false;
    }

    @Override
    public void part(LintedValue subject, Expression part) {
        if (part instanceof Call call && call.operator().compares()) {
            FixBuilder rewriter = new FixBuilder(subject);
            checkComparison(
                    rewriter, call, call.operands().get(0), call.operands().get(1));
            checkComparison(
                    rewriter, call, call.operands().get(1), call.operands().get(0));
        }
    }

    private void checkComparison(FixBuilder rewriter, Call call, Expression date, Expression other) {
        LintedValue subject = rewriter.subject();
        boolean equality = call.operator() == Operator.EQUAL || call.operator() == Operator.NOT_EQUAL;
        if (!other.isToken(Token.NOW) && subject.kindOf(date) != ValueKind.DATE) {
            return;
        }
        String operator = " " + call.operator().written() + " ";
        if (equality && other.isToken(Token.NOW)) {
            review.report(
                            Rule.DATE_EQUALS_NOW.at(
                                    call.range(),
                                    "@now is exact to the millisecond, so no date equals it. To test for today, compare the days with toDateString()."))
                    .fixedBy(() -> rewriter.replace(
                            call, "toDateString(" + FixBuilder.formula(date) + ")" + operator + "toDateString(@now)"));
        }
        if (subject.kindOf(date) != ValueKind.DATE || !LintedValue.isColumn(date)) {
            return;
        }
        Column column = subject.reading(date).orElseThrow().column();
        if (equality && other.literalText().equals(Optional.of(""))) {
            review.report(Rule.BLANK_DATE.at(
                            call.range(),
                            "A blank date is not '' in SharePoint, so this never finds one. Write Number("
                                    + FixBuilder.formula(date) + ")" + operator + "0."))
                    .fixedBy(() -> rewriter.replace(call, "Number(" + FixBuilder.formula(date) + ")" + operator + "0"));
        } else if (!equality
                && !guarded.contains(column.name())
                && BuiltInField.named(column.name()).isEmpty()
                && other.parts().stream().anyMatch(inner -> inner.isToken(Token.NOW))
                && reported.add(column.name())) {
            boolean heldByBlank = (call.operator() == Operator.LESS || call.operator() == Operator.AT_MOST)
                    == date.range().equals(call.operands().get(0).range());
            review.report(Rule.UNGUARDED_DATE.at(
                            heldByBlank && review.hasBlank(column) ? Severity.WARNING : Severity.HINT,
                            call.range(),
                            "A blank date counts as 1970, so SharePoint treats a row without one as long past. Test Number("
                                    + FixBuilder.formula(date) + ") == 0 first."))
                    .fixedByAnyOf(() -> heldByBlank
                            ? List.of(rewriter.replace(
                                    call,
                                    "Number(" + FixBuilder.formula(date) + ") != 0 && " + FixBuilder.formula(call)))
                            : List.<Fix>of());
        }
    }
}
