package dev.listwright.list;

import static java.util.stream.Collectors.joining;

import java.time.LocalDateTime;

/** The text of an unformatted cell, which formatters read as {@code .displayValue}. */
public final class DisplayText {
    private DisplayText() {}

    public static String of(Column column, CellValue value, Context context) {
        if (value instanceof CellValue.Text text) {
            return text.value();
        }
        if (value instanceof CellValue.Misfit misfit) {
            return misfit.text();
        }
        if (value instanceof CellValue.Flag flag) {
            return flag.value() ? "Yes" : "No";
        }
        if (value instanceof CellValue.Amount amount) {
            return column.type() == ColumnType.APPROVAL
                    ? ApprovalStatus.withCode(amount.value())
                            .map(ApprovalStatus::label)
                            .orElse("")
                    : column.numbers()
                            .format(
                                    amount.value(),
                                    column.type() == ColumnType.CURRENCY,
                                    context.regional().locale());
        }
        if (value instanceof CellDate date) {
            LocalDateTime local = LocalDateTime.ofInstant(date.resolve(context), context.siteZone());
            String day = context.regional().date(local);
            return column.type() == ColumnType.DATE
                    ? day
                    : day + " " + context.regional().shortTime(local);
        }
        if (value instanceof CellValue.Entity entity) {
            return entity.text("desc").isEmpty()
                    ? entity.text(column.type().shape().mainProperty())
                    : entity.text("desc");
        }
        String separator = column.type() == ColumnType.MULTICHOICE ? ", " : "; ";
        return value.members().stream()
                .map(member -> of(column, member, context))
                .collect(joining(separator));
    }
}
