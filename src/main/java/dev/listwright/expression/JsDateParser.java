package dev.listwright.expression;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads dates as Chromium does: ISO 8601 first, and otherwise a loose run of numbers and English words, with the month
 * before the day in every locale.
 */
final class JsDateParser {
    private static final Pattern ISO = Pattern.compile(
            "(\\d{4})(?:-(\\d\\d)(?:-(\\d\\d))?)?(?:T(\\d\\d):(\\d\\d)(?::(\\d\\d)(?:\\.(\\d+))?)?(Z|[+-]\\d\\d:?\\d\\d)?)?",
            Pattern.CASE_INSENSITIVE);
    private static final Pattern PIECE = Pattern.compile(
            "\\([^)]*\\)?|(?<hour>\\d{1,2}):(?<minute>\\d{1,2})(?::(?<second>\\d{1,2})(?:\\.(?<fraction>\\d+))?)?|(?<sign>[+-])?(?<number>\\d+)(?::(?<tail>\\d\\d))?|(?<word>\\p{L}+)");
    private static final List<String> MONTHS = List.of("jan feb mar apr may jun jul aug sep oct nov dec".split(" "));
    private static final Map<String, Integer> ZONE_HOURS = Map.ofEntries(
            Map.entry("z", 0),
            Map.entry("ut", 0),
            Map.entry("utc", 0),
            Map.entry("gmt", 0),
            Map.entry("edt", -4),
            Map.entry("est", -5),
            Map.entry("cdt", -5),
            Map.entry("cst", -6),
            Map.entry("mdt", -6),
            Map.entry("mst", -7),
            Map.entry("pdt", -7),
            Map.entry("pst", -8));
    private static final int YEAR_IF_ABSENT = 2001;

    private final List<Integer> numbers = new ArrayList<>();
    private int namedMonth;
    private @Nullable Duration time;
    private @Nullable ZoneOffset offset;

    private JsDateParser() {}

    static double parse(String text, ZoneId zone) {
        try {
            Matcher iso = ISO.matcher(text);
            return iso.matches()
                    ? parseIso(iso, zone)
                    : new JsDateParser().parseLoose(text.toLowerCase(Locale.ROOT), zone);
        } catch (DateTimeException | NumberFormatException | ArithmeticException outOfRange) {
            return Double.NaN;
        }
    }

    private static double parseIso(Matcher iso, ZoneId zone) {
        // A bare day is midnight in UTC; a time without an offset is local.
        ZoneId clock = iso.group(4) == null
                ? ZoneOffset.UTC
                : iso.group(8) == null ? zone : ZoneOffset.of(iso.group(8).toUpperCase(Locale.ROOT));
        return compose(
                number(iso.group(1), 0),
                number(iso.group(2), 1),
                number(iso.group(3), 1),
                clockTime(iso.group(4), iso.group(5), iso.group(6), iso.group(7)),
                clock);
    }

    private double parseLoose(String text, ZoneId zone) {
        Matcher piece = PIECE.matcher(text);
        while (piece.find()) {
            if (piece.group("hour") != null) {
                require(time == null);
                time = clockTime(
                        piece.group("hour"), piece.group("minute"), piece.group("second"), piece.group("fraction"));
            } else if (piece.group("number") != null) {
                acceptNumber(piece);
            } else if (piece.group("word") != null) {
                acceptWord(piece.group("word"));
            }
        }
        require(!numbers.isEmpty());
        ZoneId clock = offset == null ? zone : offset;
        Duration sinceMidnight = time == null ? Duration.ZERO : time;
        int first = numbers.get(0);
        boolean yearFirst = first < 1 || first > 31;
        if (namedMonth > 0) {
            return yearFirst
                    ? compose(year(first), namedMonth, numberAt(1, 1), sinceMidnight, clock)
                    : compose(year(numberAt(1, YEAR_IF_ABSENT)), namedMonth, first, sinceMidnight, clock);
        }
        return yearFirst
                ? compose(year(first), numberAt(1, 1), numberAt(2, 1), sinceMidnight, clock)
                : compose(year(numberAt(2, YEAR_IF_ABSENT)), first, numberAt(1, 1), sinceMidnight, clock);
    }

    private void acceptNumber(Matcher piece) {
        int number = Integer.parseInt(piece.group("number"));
        if (piece.group("sign") != null && (time != null || offset != null)) {
            int sign = piece.group("sign").equals("-") ? -1 : 1;
            boolean hoursAlone = piece.group("number").length() <= 2;
            offset = ZoneOffset.ofHoursMinutes(
                    sign * (hoursAlone ? number : number / 100),
                    sign * (hoursAlone ? number(piece.group("tail"), 0) : number % 100));
        } else {
            require(numbers.size() < 3 && piece.group("tail") == null);
            numbers.add(number);
        }
    }

    private void acceptWord(String word) {
        int month = word.length() < 3 ? -1 : MONTHS.indexOf(word.substring(0, 3));
        Integer zoneHours = ZONE_HOURS.get(word);
        if (time != null && (word.equals("am") || word.equals("pm"))) {
            require(time.toHours() <= 12);
            time = time.minusHours(time.toHours() == 12 ? 12 : 0).plusHours(word.equals("pm") ? 12 : 0);
        } else if (month >= 0) {
            namedMonth = month + 1;
        } else if (zoneHours != null && !numbers.isEmpty()) {
            offset = ZoneOffset.ofHours(zoneHours);
        } else {
            // Words such as "Saturday" are passed over, but only in front.
            require(numbers.isEmpty() && time == null);
        }
    }

    private static Duration clockTime(
            @Nullable String hour, @Nullable String minute, @Nullable String second, @Nullable String fraction) {
        Duration time = Duration.ofHours(number(hour, 0))
                .plusMinutes(number(minute, 0))
                .plusSeconds(number(second, 0))
                .plusMillis(fraction == null ? 0 : Integer.parseInt((fraction + "00").substring(0, 3)));
        require(number(minute, 0) < 60 && number(second, 0) < 60 && time.toMillis() <= JsDates.DAY);
        return time;
    }

    /** A day past the end of its month, such as 30 February, runs on into the next. */
    private static double compose(int year, int month, int day, Duration time, ZoneId zone) {
        require(day >= 1 && day <= 31);
        return JsDates.millis(
                LocalDate.of(year, month, 1).plusDays(day - 1).atStartOfDay().plus(time), zone);
    }

    private static int year(int written) {
        return written + (written < 50 ? 2000 : written < 100 ? 1900 : 0);
    }

    private int numberAt(int index, int otherwise) {
        return index < numbers.size() ? numbers.get(index) : otherwise;
    }

    private static int number(@Nullable String digits, int otherwise) {
        return digits == null ? otherwise : Integer.parseInt(digits);
    }

    private static void require(boolean condition) {
        if (!condition) {
            throw new DateTimeException("Not a date");
        }
    }
}
