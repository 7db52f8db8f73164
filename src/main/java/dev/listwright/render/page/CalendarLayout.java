package dev.listwright.render.page;

import dev.listwright.formatter.Formatter;
import dev.listwright.formatter.FormatterKind;
import dev.listwright.list.CellDate;
import dev.listwright.list.Column;
import dev.listwright.list.Context;
import dev.listwright.list.Row;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.time.format.TextStyle;
import java.time.temporal.WeekFields;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The month of a calendar view.  */
final class CalendarLayout {
    private static final int EVENTS_PER_DAY = 4;

    private final PageWriter page;
    private final HtmlWriter html;
    private final Formatter formatter;
    private final Locale locale;
    private final Column start;
    private final Column end;

    CalendarLayout(PageWriter page) {
        this.page = page;
        html = page.html;
        formatter = page.formatter(FormatterKind.CALENDAR);
        locale = page.view.context().regional().locale();
        start = page.view.eventColumns().get(0);
        end = page.view.eventColumns().get(1);
    }

    private record Event(Row row, LocalDate first, LocalDate last) {
        boolean occursOn(LocalDate day) {
            return first.equals(day) || (first.isBefore(day) && !last.isBefore(day));
        }
    }

    void write() {
        LocalDate today = page.view.context().today();
        YearMonth month = YearMonth.from(today).plusMonths(page.state.month());

        html.div("lw-month");
        if (page.live) {
            html.div("lw-chevron");
            page.command(PageCommand.SHOW_MONTH, page.state.month() - 1)
                    .icon("", "ChevronLeft")
                    .close()
                    .div("lw-chevron");
            page.command(PageCommand.SHOW_MONTH, page.state.month() + 1)
                    .icon("", "ChevronRight")
                    .close();
        }
        html.text(DateTimeFormatter.ofPattern("LLLL y", locale).format(month))
                .close()
                .div("lw-calendar");
        List<Event> events = page.sheet.rows().stream()
                .flatMap(row -> dayOf(row, start)
                        .map(day -> new Event(row, day, dayOf(row, end).orElse(day)))
                        .stream())
                .toList();
        LocalDate first = month.atDay(1).with(WeekFields.of(locale).dayOfWeek(), 1);
        first.datesUntil(first.plusWeeks(1))
                .forEach(day -> html.leaf("lw-weekday", day.getDayOfWeek().getDisplayName(TextStyle.SHORT, locale)));
        first.datesUntil(month.atEndOfMonth()
                        .with(WeekFields.of(locale).dayOfWeek(), 7)
                        .plusDays(1))
                .forEach(day -> {
                    html.div(YearMonth.from(day).equals(month) ? "lw-day" : "lw-day lw-faint")
                            .leaf(
                                    day.equals(today) ? "lw-date lw-primary" : "lw-date",
                                    String.valueOf(day.getDayOfMonth()));
                    writeEvents(events.stream()
                            .filter(event -> event.occursOn(day))
                            .map(Event::row)
                            .toList());
                    html.close();
                });
        html.close();
    }

    private void writeEvents(List<Row> rows) {
        for (Row row : rows.subList(0, Math.min(rows.size(), EVENTS_PER_DAY))) {
            page.openItem(
                    "div",
                    "lw-event "
                            + formatter
                                    .formula()
                                    .map(eventClass ->
                                            page.sheet.evaluateOrBlank(eventClass, page.sheet.scope(formatter, row)))
                                    .orElse(""),
                    row);
            page.command(PageCommand.TOGGLE_ROW, row.id())
                    .text(page.view.titleOf(row))
                    .close();
        }
        if (rows.size() > EVENTS_PER_DAY) {
            html.leaf("lw-faint", "+" + (rows.size() - EVENTS_PER_DAY));
        }
    }

    private Optional<LocalDate> dayOf(Row row, Column column) {
        Context context = page.view.context();
        return page.view.cell(row, column.name()) instanceof CellDate date
                ? Optional.of(LocalDate.ofInstant(date.resolve(context), context.siteZone()))
                : Optional.empty();
    }
}
