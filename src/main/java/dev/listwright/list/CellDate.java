package dev.listwright.list;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.LocalTime;

/** A date in a cell. It may be relative, so that a demo never goes stale. */
public sealed interface CellDate extends CellValue {
    Instant resolve(Context context);

    /** As a list file holds it. */
    String written();

    /** An instant, as in {@code 2026-07-04T14:05:09Z}. */
    record Exact(Instant instant) implements CellDate {
        @Override
        public Instant resolve(Context context) {
            return instant;
        }

        @Override
        public String written() {
            return instant.toString();
        }
    }

    /** A day and time on the site's clock. */
    record Local(LocalDateTime time) implements CellDate {
        @Override
        public Instant resolve(Context context) {
            return time.atZone(context.siteZone()).toInstant();
        }

        @Override
        public String written() {
            return (time.toLocalTime().equals(LocalTime.MIDNIGHT) ? time.toLocalDate() : time).toString();
        }
    }

    /** As in {@code today + 3} or {@code today - 1 14:30}. */
    record FromToday(int days, LocalTime time) implements CellDate {
        @Override
        public Instant resolve(Context context) {
            return context.today()
                    .plusDays(days)
                    .atTime(time)
                    .atZone(context.siteZone())
                    .toInstant();
        }

        @Override
        public String written() {
            return "today" + offset(days) + (time.equals(LocalTime.MIDNIGHT) ? "" : " " + time);
        }
    }

    /** As in {@code now - 45 minutes}. */
    record FromNow(int minutes) implements CellDate {
        @Override
        public Instant resolve(Context context) {
            return context.now().plusSeconds(minutes * 60L);
        }

        @Override
        public String written() {
            return minutes == 0 ? "now" : "now" + offset(minutes) + " minutes";
        }
    }

    private static String offset(int amount) {
        return amount == 0 ? "" : (amount < 0 ? " - " : " + ") + Math.abs(amount);
    }
}
