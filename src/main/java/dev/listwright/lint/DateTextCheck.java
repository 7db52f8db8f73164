package dev.listwright.lint;

import dev.listwright.expression.Evaluator;
import dev.listwright.expression.Expression;
import dev.listwright.expression.Expression.Call;
import dev.listwright.expression.Formulas;
import dev.listwright.expression.Operator;
import dev.listwright.expression.Scope;
import dev.listwright.expression.ValueKind;
import dev.listwright.formatter.ActionType;
import dev.listwright.formatter.Property;
import dev.listwright.list.CellValue;
import dev.listwright.list.Column;
import dev.listwright.list.Context;
import dev.listwright.list.ListView;
import dev.listwright.list.MockList;
import dev.listwright.list.ValueShape;
import dev.listwright.list.ViewSettings;
import dev.listwright.text.Severity;
import dev.listwright.text.Wording;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Dates that pass through text, in either direction, where day and month may change places. */
record DateTextCheck(LintRun review) implements Check {
    private static final Pattern NUMERIC = Pattern.compile("\\s*(\\d{1,2})[/.-](\\d{1,2})[/.-](\\d{4})(?:,? (.*))?");
    private static final Pattern ISO = Pattern.compile("\\s*(\\d{4})-(\\d{1,2})-(\\d{1,2})(\\D.*)?");
    private static final int MONTHS = 12;

    private boolean isDayFirst() {
        return review.view()
                .filter(view -> view.context().regional().isDayFirst())
                .isPresent();
    }

    /** Where the order is the site's, it is a fault on a site that puts the day first, and a risk on any other. */
    private Finding reportOrder(Expression part, String message) {
        return review.report(
                Rule.DATE_ORDER.at(isDayFirst() ? Severity.WARNING : Severity.HINT, part.range(), message));
    }

    @Override
    public void part(LintedValue subject, Expression part) {
        if (!part.isCallOf(Operator.DATE)) {
            return;
        }
        FixBuilder rewriter = new FixBuilder(subject);
        Expression text = part.operands().get(0);
        if (text.literalText().isPresent()) {
            checkReadLiteral(rewriter, part, text);
        } else if (isLocalText(subject, text)) {
            reportOrder(
                            text,
                            "This is text in the order of the viewer's region, and Date() reads the month first, so where the day comes first they change places. Use the date itself; toDateString() drops its time safely.")
                    .fixedByAnyOf(() -> text instanceof Call call
                            ? List.of(rewriter.replace(
                                    text,
                                    (call.operator() == Operator.TO_LOCALE_DATE_STRING ? "toDateString(" : "Number(")
                                            + FixBuilder.formula(call.operands().get(0)) + ")"))
                            : List.of());
        } else if (putsDayFirst(text)) {
            review.report(
                    Rule.DATE_ORDER.at(
                            Severity.WARNING,
                            text.range(),
                            "This puts the day before the month, and Date() reads the month first. Put the month first, or write year-month-day."));
        } else if (holdsNumericDates(subject, text)) {
            reportOrder(
                    text,
                    "Date() reads text such as 1/2/2026 month first, whatever the site's region. Use a date column, or keep the text as year-month-day.");
        }
    }

    private void checkReadLiteral(FixBuilder rewriter, Expression call, Expression literal) {
        String text = literal.literalText().orElseThrow();
        Matcher numeric = NUMERIC.matcher(text);
        if (!text.isEmpty() && Double.isNaN(evaluate(call))) {
            review.report(Rule.INVALID_DATE.at(
                            literal.range(),
                            Wording.quote(text)
                                    + " gives Invalid Date. Date() reads month/day/year, or year-month-day."))
                    .fixedByAnyOf(() -> isoFixes(rewriter, literal, "T00:00", true));
        } else if (numeric.matches() && isAmbiguous(numeric)) {
            reportOrder(
                            literal,
                            "Date() reads this month first, as " + inWords(numeric, false)
                                    + ", whatever the site's region. Year-month-day leaves no doubt.")
                    .fixedByAnyOf(() -> isoFixes(rewriter, literal, "T00:00", isDayFirst()));
        }
    }

    private static double evaluate(Expression constant) {
        ListView none = new ListView(MockList.EMPTY, ViewSettings.DEFAULT, Context.at(Instant.EPOCH));
        return Evaluator.LENIENT
                .evaluate(constant, Scope.ofRow(none, Scope.Item.NONE))
                .number();
    }

    private static boolean isLocalText(LintedValue subject, Expression text) {
        return text.isCallOf(Operator.TO_LOCALE_DATE_STRING)
                || text.isCallOf(Operator.TO_LOCALE_STRING)
                || subject.reading(text)
                        .filter(reading -> reading.shape() == ValueShape.DATE
                                && reading.path().equals(List.of("displayValue")))
                        .isPresent();
    }

    private static boolean putsDayFirst(Expression text) {
        List<Expression> fields = text.isCallOf(Operator.ADD)
                ? text.operands().stream()
                        .filter(piece -> piece.literalText().isEmpty())
                        .limit(2)
                        .toList()
                : List.of();
        return fields.size() == 2
                && text.operands().get(0).literalText().isEmpty()
                && text.operands()
                        .get(1)
                        .literalText()
                        .filter(mark -> mark.matches("[/.-]"))
                        .isPresent()
                && calls(fields.get(0), Operator.GET_DATE)
                && !calls(fields.get(0), Operator.GET_MONTH)
                && calls(fields.get(1), Operator.GET_MONTH)
                && !calls(fields.get(1), Operator.SUBSTRING)
                && !calls(fields.get(1), Operator.IF);
    }

    private static boolean calls(Expression expression, Operator operator) {
        return expression.parts().stream().anyMatch(part -> part.isCallOf(operator));
    }

    private boolean holdsNumericDates(LintedValue subject, Expression text) {
        return subject.reading(text)
                .filter(reading ->
                        reading.shape() == ValueShape.TEXT && reading.path().isEmpty())
                .flatMap(reading -> review.view()
                        .map(view -> view.list().rows().stream()
                                .limit(Linter.ROWS_TRIED)
                                .anyMatch(row -> row.get(reading.column().name()) instanceof CellValue.Text cell
                                        && NUMERIC.matcher(cell.value()).matches())))
                .orElse(false);
    }

    @Override
    public void value(LintedValue subject) {
        boolean setsValue = subject.property().role() == Property.Role.ACTION
                && subject.element()
                        .map(element -> element.behaviour().action())
                        .filter(action -> action.type() == ActionType.SET_VALUE)
                        .isPresent();
        if (!setsValue) {
            return;
        }
        Optional<Column> target =
                review.view().flatMap(view -> view.column(subject.property().name()));
        boolean intoDate = target.filter(column -> column.type().shape() == ValueShape.DATE)
                .isPresent();
        FixBuilder rewriter = new FixBuilder(subject);
        for (Expression outcome : subject.property().value().outcomes()) {
            if (subject.kindOf(outcome) == ValueKind.DATE && (intoDate || target.isEmpty())) {
                reportOrder(
                                outcome,
                                "setValue is reported to write a date month first and read it in the site's order, so where the day comes first, 12 January is stored as 1 December and the 23rd is refused. Year-month-day is safe, but has no time of day.")
                        .fixedBy(() -> new Finding.Fix(
                                "Write it as year-month-day",
                                rewriter.replace(outcome, Formulas.isoDate(FixBuilder.formula(outcome)))
                                        .edit()));
            } else if (intoDate
                    && outcome.literalText().filter(text -> !text.isBlank()).isPresent()) {
                checkWrittenLiteral(rewriter, outcome);
            }
        }
    }

    private void checkWrittenLiteral(FixBuilder rewriter, Expression literal) {
        String text = literal.literalText().orElseThrow();
        Matcher numeric = NUMERIC.matcher(text);
        Matcher iso = ISO.matcher(text);
        boolean valid = numeric.matches()
                ? dateOf(numeric, isDayFirst()).isPresent()
                : iso.matches()
                        ? dateOf(iso.group(1), iso.group(2), iso.group(3)).isPresent()
                        : text.matches("(?s).*\\d{4}.*");
        if (!valid) {
            review.report(Rule.INVALID_DATE.at(
                            literal.range(),
                            Wording.quote(text)
                                    + " is no date on this site, so setValue is refused. Write year-month-day."))
                    .fixedByAnyOf(() -> isoFixes(rewriter, literal, "", !isDayFirst()));
        } else if (numeric.matches() && isAmbiguous(numeric)) {
            review.report(Rule.DATE_ORDER.at(
                            literal.range(),
                            "This site reads that as " + inWords(numeric, isDayFirst())
                                    + ", and one in another region may not. Year-month-day leaves no doubt."))
                    .fixedByAnyOf(() -> isoFixes(rewriter, literal, "", isDayFirst()));
        }
    }

    private static boolean isAmbiguous(Matcher numeric) {
        Optional<LocalDate> monthFirst = dateOf(numeric, false);
        Optional<LocalDate> dayFirst = dateOf(numeric, true);
        return monthFirst.isPresent() && dayFirst.isPresent() && !monthFirst.equals(dayFirst);
    }

    private static String inWords(Matcher numeric, boolean dayFirst) {
        return DateTimeFormatter.ofPattern("d MMMM y", Locale.ENGLISH)
                .format(dateOf(numeric, dayFirst).orElseThrow());
    }

    /** One for each order in which the text is a date, the likelier first. A text with a time of day gets none. */
    private static List<Finding.Fix> isoFixes(FixBuilder rewriter, Expression literal, String time, boolean dayFirst) {
        Matcher numeric = NUMERIC.matcher(literal.literalText().orElseThrow());
        return !numeric.matches() || numeric.group(4) != null
                ? List.of()
                : Stream.of(dayFirst, !dayFirst)
                        .flatMap(order -> dateOf(numeric, order).stream())
                        .distinct()
                        .map(date -> rewriter.replaceText(literal, date + time))
                        .toList();
    }

    private static Optional<LocalDate> dateOf(Matcher numeric, boolean dayFirst) {
        return dateOf(numeric.group(3), numeric.group(dayFirst ? 2 : 1), numeric.group(dayFirst ? 1 : 2));
    }

    private static Optional<LocalDate> dateOf(String year, String month, String day) {
        int number = Integer.parseInt(month);
        return Optional.of(number)
                .filter(valid -> valid >= 1 && valid <= MONTHS)
                .map(valid -> YearMonth.of(Integer.parseInt(year), valid))
                .filter(whole -> whole.isValidDay(Integer.parseInt(day)))
                .map(whole -> whole.atDay(Integer.parseInt(day)));
    }
}
