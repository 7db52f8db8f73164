package dev.listwright.assist.inference;

import dev.listwright.assist.inference.Clue.Kind;
import dev.listwright.list.CellDate;
import dev.listwright.list.CellValue;
import dev.listwright.list.Column;
import dev.listwright.list.ColumnType;
import java.time.Instant;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The dates that may take a row into another branch. */
final class DateValues {
    private DateValues() {}

    private static final List<Integer> DAYS = List.of(
            0, 1, -1, 2, -2, 5, -5, 10, -10, 20, -20, 31, -31, 61, 92, 122, 153, 183, -61, -92, -122, -153, -400, 400,
            -4_000);

    private static final int DAYS_IN_SPAN = 30;

    /** From the topic ProjectStart to the topic ProjectEnd. */
    static final int DAYS_OF_SPAN = 75;

    /** Spreads dates that lie weeks apart over months. */
    static CellValue overMonths(CellValue date) {
        return date instanceof CellDate.FromToday relative
                ? new CellDate.FromToday(relative.days() * 4, relative.time())
                : date;
    }

    static boolean isOutsideSpan(CellValue date) {
        return date instanceof CellDate.FromToday relative
                && (relative.days() < -DAYS_IN_SPAN || relative.days() > DAYS_OF_SPAN - DAYS_IN_SPAN);
    }

    /** Whether it is an end of the period that all rows share and lie within, as on a Gantt chart. */
    static boolean isSpan(ColumnTopic topic) {
        return topic.name().matches("Project(Start|End)");
    }

    private static void addDates(Column column, ColumnClues known, List<CellValue> dates) {
        LocalTime time = column.type() == ColumnType.DATE ? LocalTime.MIDNIGHT : LocalTime.of(9, 30);
        Stream<Integer> marks = known.figures(Kind.DAYS_AWAY).stream()
                .filter(days -> Math.abs(days) < 50_000)
                .map(days -> (int) Math.round(days))
                .flatMap(days -> Stream.of(days, days + 1, days - 1, -days, -days - 1, 1 - days));
        Stream.concat(DAYS.stream(), marks)
                .sorted(Comparator.comparingInt(Math::abs))
                .forEach(days -> dates.add(new CellDate.FromToday(days, time)));
        if (column.type() == ColumnType.DATETIME) {
            Stream.of(0, -20, 20, -180, 180, 600).forEach(minutes -> dates.add(new CellDate.FromNow(minutes)));
        }
        known.figures(Kind.INSTANT).stream()
                .filter(millis -> millis > ExpressionFacts.DAY && millis < 1e14)
                .forEach(millis -> IntStream.of(0, 1, -1)
                        .forEach(days -> dates.add(new CellDate.Exact(
                                Instant.ofEpochMilli((long) (millis + days * ExpressionFacts.DAY))))));
    }

    /** @param withinSpan whether to keep to the period that all rows lie within */
    static List<CellValue> sought(Column column, ColumnClues known, boolean withinSpan) {
        List<CellValue> dates = new ArrayList<>();
        addDates(column, known, dates);
        dates.removeIf(date -> withinSpan
                && (!(date instanceof CellDate.FromToday relative) || Math.abs(relative.days()) > DAYS_IN_SPAN));
        return dates;
    }
}
