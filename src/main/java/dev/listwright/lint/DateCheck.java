package dev.listwright.lint;

import dev.listwright.expression.Expression;
import dev.listwright.expression.Expression.Call;
import dev.listwright.expression.Operator;
import dev.listwright.expression.ValueKind;
import dev.listwright.list.ColumnType;
import dev.listwright.list.Context;
import dev.listwright.list.ListView;
import dev.listwright.text.Wording;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;

/** The traps of dates: milliseconds, months from zero and time zones. */
record DateCheck(LintRun review) implements Check {
    /** Ten years in days; as milliseconds, less than four seconds. */
    private static final int MOST_DAYS = 3_660;

    @Override
    public void part(LintedValue subject, Expression part) {
        if (!(part instanceof Call call)) {
            return;
        }
        FixBuilder rewriter = new FixBuilder(subject);
        Expression first = call.operands().get(0);
        switch (call.operator()) {
            case ADD, SUBTRACT -> {
                if (subject.kindOf(call) == ValueKind.DATE) {
                    checkArithmetic(rewriter, call);
                }
            }
            case GET_MONTH -> {
                if (subject.isShown(call)
                        || subject.parentOf(call)
                                .filter(outer -> outer.operator() == Operator.TO_STRING)
                                .flatMap(subject::parentOf)
                                .filter(outer -> outer.operator() == Operator.PAD_START && subject.isShown(outer))
                                .isPresent()) {
                    reportMonth(rewriter, call);
                }
            }
            case TO_LOCALE_STRING -> {
                if (subject.kindOf(first) == ValueKind.NUMBER
                        && first.parts().stream()
                                .noneMatch(inner -> subject.kindOf(inner) == ValueKind.DATE
                                        || (LintedValue.isColumn(inner)
                                                && subject.reading(inner).isEmpty()))) {
                    review.report(
                                    Rule.NUMBER_AS_DATE.at(
                                            call.range(),
                                            "toLocaleString() takes a number for milliseconds, so SharePoint will probably show a date in 1970. Use the column's .displayValue."))
                            .fixedByAnyOf(() -> LintedValue.isColumn(first)
                                    ? List.of(rewriter.replaceReference(call, first, "displayValue"))
                                    : List.of());
                }
            }
            default -> {}
        }
        if (call.operator().arity() == 1
                && call.operator().signature().parameters().get(0).kind() == ValueKind.DATE) {
            checkZone(subject, call, first);
        }
    }

    private void checkArithmetic(FixBuilder rewriter, Call call) {
        LintedValue subject = rewriter.subject();
        List<Expression> dates = call.operands().stream()
                .filter(operand -> subject.kindOf(operand) == ValueKind.DATE)
                .toList();
        boolean adds = call.operator() == Operator.ADD;
        if (adds
                && call.operands().stream()
                        .anyMatch(operand -> subject.kindOf(operand) == ValueKind.TEXT
                                && !operand.literalText().equals(Optional.of("")))) {
            dates.stream()
                    .filter(date -> !date.isCallOf(Operator.SUBTRACT) && !date.isCallOf(Operator.ADD))
                    .forEach(date -> review.report(
                                    Rule.DATE_AS_TEXT.at(
                                            date.range(),
                                            "Text joined to a date gave \"Invalid Date\" in older SharePoint; today's result is uncertain. Format it first, with toLocaleDateString()."))
                            .fixedBy(() ->
                                    rewriter.replace(date, "toLocaleDateString(" + FixBuilder.formula(date) + ")")));
        } else if (!adds && dates.size() == 2) {
            if (subject.consumerOf(call)
                    .map(outer -> Set.of(Operator.ADD, Operator.EQUAL, Operator.NOT_EQUAL, Operator.TO_STRING)
                                    .contains(outer.operator())
                            && !isOffset(subject, outer))
                    .orElse(true)) {
                review.report(
                                Rule.DATE_DIFFERENCE.at(
                                        call.range(),
                                        "In SharePoint a date minus a date is again a date. Wrap it in Number() for milliseconds, and divide by 86400000 for days."))
                        .fixedBy(() ->
                                rewriter.replace(call, "floor(Number(" + FixBuilder.formula(call) + ") / 86400000)"))
                        .fixedBy(() -> rewriter.replace(call, "Number(" + FixBuilder.formula(call) + ")"));
            }
        } else if (call.operands().size() == 2 && dates.size() == 1 && !isDifference(subject, dates.get(0))) {
            Expression amount =
                    call.operands().get(subject.kindOf(call.operands().get(0)) == ValueKind.DATE || !adds ? 1 : 0);
            double size = Math.abs(LintedValue.number(amount));
            if ((size > 0 && size <= MOST_DAYS)
                    || (LintedValue.isColumn(amount) && subject.kindOf(amount) == ValueKind.NUMBER)) {
                String sign = adds ? "" : LintedValue.number(amount) > 0 ? "-" : "0 - ";
                UnaryOperator<String> mended =
                        date -> "addDays(" + date + ", " + sign + FixBuilder.formula(amount) + ")";
                review.report(Rule.DATE_MILLISECONDS.at(
                                call.range(),
                                "SharePoint counts this in milliseconds, not days. Write "
                                        + Wording.shorten(mended.apply(FixBuilder.brief(dates.get(0))), 60) + "."))
                        .fixedBy(() -> rewriter.replace(call, mended.apply(FixBuilder.formula(dates.get(0)))));
            }
        }
    }

    private static boolean isDifference(LintedValue subject, Expression part) {
        return part.isCallOf(Operator.SUBTRACT)
                && part.operands().stream().allMatch(operand -> subject.kindOf(operand) == ValueKind.DATE);
    }

    /** Whether the call goes on with the arithmetic, in milliseconds. */
    private static boolean isOffset(LintedValue subject, Call call) {
        return call.operator() == Operator.ADD
                && call.operands().stream().noneMatch(operand -> subject.kindOf(operand) == ValueKind.TEXT);
    }

    private void reportMonth(FixBuilder rewriter, Call month) {
        // After text, "+ 1" is joined as a digit, and the cure is brackets and not another 1.
        boolean oneFollows = rewriter.subject()
                .parentOf(month)
                .filter(sum -> sum.operands().stream().anyMatch(operand -> LintedValue.number(operand) == 1))
                .isPresent();
        review.report(Rule.MONTH_FROM_ZERO.at(
                        month.range(),
                        "getMonth() counts from 0, so January shows as 0. Write ("
                                + Wording.shorten(FixBuilder.brief(month), 40) + " + 1), brackets included."))
                .fixedByAnyOf(() ->
                        oneFollows ? List.of() : List.of(rewriter.replace(month, FixBuilder.formula(month) + " + 1")));
    }

    private void checkZone(LintedValue subject, Call call, Expression date) {
        Context context = review.view().map(ListView::context).orElse(null);
        if (context != null
                && !context.zone().getRules().equals(context.siteZone().getRules())
                && subject.reading(date)
                        .filter(reading -> reading.column().type() == ColumnType.DATE)
                        .isPresent()
                && subject.isShown(call)) {
            review.report(
                    Rule.TIME_ZONE.at(
                            call.nameRange(),
                            call.operator().written()
                                    + "() uses the viewer's time zone and the column uses the site's, so the day may be off by one. To show the date, use its .displayValue."));
        }
    }
}
