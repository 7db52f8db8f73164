package dev.listwright.list;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the dates that people type and list files hold. */
final class DateInput {
    private static final String CLOCK = "(?:,?\\s+(\\d{1,2})[:.](\\d{2})(?:[:.](\\d{2}))?\\s*(?:([ap])\\.?m\\.?)?)?";
    private static final Pattern FROM_TODAY =
            Pattern.compile("today\\s*?(?:([+-])\\s*(\\d{1,5})(?:\\s*days?)?)?()" + CLOCK);
    private static final Pattern FROM_NOW = Pattern.compile("now\\s*(?:([+-])\\s*(\\d{1,6})\\s*(minute|hour|day)s?)?");
    private static final Pattern NUMERIC = Pattern.compile("(\\d{1,4})[-/.] ?(\\d{1,2})[-/.] ?(\\d{1,4})\\.?" + CLOCK);
    private static final Pattern ISO = Pattern.compile("\\d{4}-\\d\\d-\\d\\d[t ]\\d\\d:[\\d:.]+(z|[+-]\\d\\d:\\d\\d)?");

    private DateInput() {}

    /** ISO 8601, a relative date, or day and month in the locale's order with a four-digit year. */
    static Optional<CellDate> parse(String typed, Regional regional) {
        String text = typed.strip().toLowerCase(Locale.ROOT);
        try {
            Matcher match = ISO.matcher(text);
            if (match.matches()) {
                String iso = text.replace(' ', 'T');
                return Optional.of(
                        match.group(1) == null
                                ? new CellDate.Local(LocalDateTime.parse(iso))
                                : new CellDate.Exact(OffsetDateTime.parse(iso).toInstant()));
            }
            if (match.usePattern(NUMERIC).matches()) {
                return numeric(match, regional);
            }
            if (match.usePattern(FROM_TODAY).matches()) {
                return Optional.of(new CellDate.FromToday(signedAmount(match), time(match)));
            }
            if (match.usePattern(FROM_NOW).matches()) {
                int minutesEach = "day".equals(match.group(3)) ? 24 * 60 : "hour".equals(match.group(3)) ? 60 : 1;
                return Optional.of(new CellDate.FromNow(signedAmount(match) * minutesEach));
            }
            return Optional.empty();
        } catch (DateTimeException noSuchDay) {
            return Optional.empty();
        }
    }

    private static Optional<CellDate> numeric(Matcher match, Regional regional) {
        LocalDate date;
        if (match.group(1).length() == 4) {
            date = LocalDate.of(number(match, 1), number(match, 2), number(match, 3));
        } else if (match.group(3).length() == 4) {
            int dayGroup = regional.isDayFirst() ? 1 : 2;
            date = LocalDate.of(number(match, 3), number(match, 3 - dayGroup), number(match, dayGroup));
        } else {
            return Optional.empty();
        }
        return Optional.of(new CellDate.Local(date.atTime(time(match))));
    }

    private static LocalTime time(Matcher match) {
        int hour = number(match, 4);
        if (match.group(7) != null && hour <= 12) {
            hour = hour % 12 + (match.group(7).equals("p") ? 12 : 0);
        }
        return LocalTime.of(hour, number(match, 5), number(match, 6));
    }

    private static int signedAmount(Matcher match) {
        return "-".equals(match.group(1)) ? -number(match, 2) : number(match, 2);
    }

    private static int number(Matcher match, int group) {
        return match.group(group) == null ? 0 : Integer.parseInt(match.group(group));
    }
}
