package dev.listwright.list;

import static java.util.Objects.requireNonNullElse;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the dates that people type and list files hold: relative ones, and those that {@link DateText} knows. */
final class DateInput {
    private static final Pattern FROM_TODAY =
            Pattern.compile("today\\s*?(?:([+-])\\s*(\\d{1,5})(?:\\s*days?)?)?(,?\\s+\\d.*)?");
    private static final Pattern FROM_NOW = Pattern.compile("now\\s*(?:([+-])\\s*(\\d{1,6})\\s*(minute|hour|day)s?)?");

    private DateInput() {}

    static Optional<CellDate> parse(String typed, Regional regional) {
        Matcher match = FROM_TODAY.matcher(typed.strip().toLowerCase(Locale.ROOT));
        if (match.matches()) {
            // The time of day is read as that of any other day.
            return DateText.read(CellText.of("2000-01-01" + requireNonNullElse(match.group(3), "")), false)
                    .filter(CellDate.Local.class::isInstance)
                    .map(date -> new CellDate.FromToday(
                            signedAmount(match), ((CellDate.Local) date).time().toLocalTime()));
        }
        if (match.usePattern(FROM_NOW).matches()) {
            int minutesEach = "day".equals(match.group(3)) ? 24 * 60 : "hour".equals(match.group(3)) ? 60 : 1;
            return Optional.of(new CellDate.FromNow(signedAmount(match) * minutesEach));
        }
        return DateText.read(CellText.of(typed), regional.isDayFirst());
    }

    private static int signedAmount(Matcher match) {
        return match.group(1) == null ? 0 : Integer.parseInt(match.group(1) + match.group(2));
    }
}
