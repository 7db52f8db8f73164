package dev.listwright.assist.inference;

import dev.listwright.list.CellDate;
import dev.listwright.list.CellValue;
import dev.listwright.list.Context;
import dev.listwright.list.Row;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Set;

/** Keeps a row's start dates before its end dates. */
final class DateOrder {
    private static final int USUAL_DAYS = 9;

    private final List<String> starts;
    private final List<String> ends;
    private final Context context;

    DateOrder(List<CandidateValues> supplies, Context context) {
        starts = about(supplies, "Start");
        ends = about(supplies, "End|Due");
        this.context = context;
    }

    private static List<String> about(List<CandidateValues> supplies, String topics) {
        return supplies.stream()
                .filter(supply -> supply.topic().name().matches(topics))
                .map(supply -> supply.column().name())
                .toList();
    }

    /** Whether the dates among these columns are in order. */
    boolean holds(Row row, Set<String> columns) {
        List<String> due = ends.stream().filter(columns::contains).toList();
        return starts.stream()
                .filter(columns::contains)
                .noneMatch(start -> due.stream().anyMatch(end -> reversed(row, start, end)));
    }

    /** Puts the dates in order by moving those that are not settled. */
    Row repair(Row row, Set<String> settled) {
        Row repaired = row;
        for (String start : starts) {
            for (String end : ends) {
                if (reversed(repaired, start, end)) {
                    repaired = settled.contains(end)
                            ? repaired.with(start, moved(repaired.get(end), -USUAL_DAYS))
                            : repaired.with(end, moved(repaired.get(start), USUAL_DAYS));
                }
            }
        }
        return repaired;
    }

    private boolean reversed(Row row, String start, String end) {
        return row.get(start) instanceof CellDate from
                && row.get(end) instanceof CellDate to
                && from.resolve(context).isAfter(to.resolve(context));
    }

    private CellValue moved(CellValue date, int days) {
        if (date instanceof CellDate.Exact exact) {
            return new CellDate.Exact(exact.instant().plus(Duration.ofDays(days)));
        }
        return date instanceof CellDate.FromToday relative
                ? new CellDate.FromToday(relative.days() + days, relative.time())
                : new CellDate.FromToday(
                        (int) ChronoUnit.DAYS.between(
                                        context.today(),
                                        LocalDate.ofInstant(((CellDate) date).resolve(context), context.siteZone()))
                                + days,
                        LocalTime.MIDNIGHT);
    }
}
