package dev.listwright.list;

import static java.util.Objects.requireNonNullElse;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Month;
import java.time.ZoneOffset;
import java.time.format.TextStyle;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads dates as people and spreadsheets write them: in digits or with a month's name, with or without a time. */
public final class DateText {
    private static final int MAX_LENGTH = 60;
    private static final Pattern TIME = Pattern.compile(
            "(.*?)(?:,? (?:at )?|(?<=\\d)t)(\\d{1,2})(?:(?::|(?<!\\. \\d|\\. \\d\\d)\\.)(\\d\\d)(?:[:.](\\d\\d)(?:[.,](\\d{1,9}))?)?|(?= ?[ap]))(?: ?([ap])\\.? ?m\\.?)?(?: ?(z|utc|gmt|[+-]\\d\\d(?::?\\d\\d)?))?");
    private static final Pattern YEAR_FIRST = Pattern.compile("(\\d{4})[-/.年] ?(\\d{1,2})[-/.月] ?(\\d{1,2})[.日]?");
    /** With dots, a short year needs two digits in each part, or version numbers would be dates. */
    private static final Pattern YEAR_LAST = Pattern.compile(
            "(?=.*(?:[-/]|\\d{4})|.{8}$)(\\d{1,2})([-/.]) ?(\\d{1,2})(?:\\2|[-/.](?= ?\\d{4})) ?(\\d{4}|\\d\\d)\\.?");

    private static final String WEEKDAY = "(?:\\p{L}+\\.?,? )?";
    private static final String DAY = "(?<day>\\d{1,2})(?:st|nd|rd|th|er|\\.)?";
    private static final String MONTH = "(?<month>\\p{L}{3,})\\.?";
    private static final List<Pattern> NAMED = List.of(
            Pattern.compile(WEEKDAY + DAY + "[-/ ]?(?:de |of )?" + MONTH + ",?[-/ ]?(?:de )?(?<year>\\d{4}|\\d\\d)"),
            Pattern.compile(WEEKDAY + MONTH + "[-/ ]" + DAY + ",?[-/ ](?<year>\\d{4}|\\d\\d)"),
            Pattern.compile("(?<year>\\d{4})[-/ ]" + MONTH + "[-/ ]" + DAY));
    private static final Map<String, Month> MONTHS = months();

    private DateText() {}

    private static Map<String, Month> months() {
        Map<String, Month> months =
                new HashMap<>(Map.of("sept", Month.SEPTEMBER, "mrz", Month.MARCH, "mär", Month.MARCH));
        for (String language : List.of("en", "de", "fr", "es", "it", "nl", "pt", "sv", "da")) {
            for (Month month : Month.values()) {
                for (TextStyle style : List.of(TextStyle.FULL, TextStyle.SHORT)) {
                    months.putIfAbsent(
                            month.getDisplayName(style, Locale.forLanguageTag(language))
                                    .toLowerCase(Locale.ROOT)
                                    .replace(".", ""),
                            month);
                }
            }
        }
        return Map.copyOf(months);
    }

    public static boolean isOne(CellText cell) {
        return read(cell, false).isPresent() || read(cell, true).isPresent();
    }

    public static Optional<CellDate> read(CellText cell, boolean dayFirst) {
        if (cell.text().length() > MAX_LENGTH) {
            return Optional.empty();
        }
        String text = cell.plain().toLowerCase(Locale.ROOT).replaceAll("\\s+", " ");
        Matcher time = TIME.matcher(text);
        try {
            return time.matches()
                    ? day(time.group(1), dayFirst).map(day -> at(day, time))
                    : day(text, dayFirst).map(day -> new CellDate.Local(day.atStartOfDay()));
        } catch (DateTimeException noSuchDay) {
            return Optional.empty();
        }
    }

    /** A date that has lost its format: Excel's count of days, from 1954 to 2119, or eight digits. */
    public static Optional<CellDate> readDigits(CellText cell) {
        if (cell.text().matches("(19|20)\\d{6}")) {
            return read(CellText.of(cell.text().replaceFirst("(....)(..)", "$1-$2-")), false);
        }
        return Optional.of(cell.text())
                .filter(text -> text.matches("[2-7]\\d{4}([.,]\\d+)?"))
                .map(days -> new CellDate.Local(LocalDate.of(1899, 12, 30)
                        .atStartOfDay()
                        .plusSeconds(Math.round(Double.parseDouble(days.replace(',', '.')) * 86_400))));
    }

    private static CellDate at(LocalDate day, Matcher time) {
        int hour = number(time.group(2));
        if (time.group(6) != null && hour <= 12) {
            hour = hour % 12 + (time.group(6).equals("p") ? 12 : 0);
        }
        int nanos = number((requireNonNullElse(time.group(5), "") + "000000000").substring(0, 9));
        LocalDateTime local = day.atTime(hour, number(time.group(3)), number(time.group(4)), nanos);
        String zone = time.group(7);
        return zone == null
                ? new CellDate.Local(local)
                : new CellDate.Exact(
                        local.toInstant(Character.isLetter(zone.charAt(0)) ? ZoneOffset.UTC : ZoneOffset.of(zone)));
    }

    private static Optional<LocalDate> day(String text, boolean dayFirst) {
        Matcher match = YEAR_FIRST.matcher(text);
        if (match.matches()) {
            return Optional.of(LocalDate.of(number(match.group(1)), number(match.group(2)), number(match.group(3))));
        }
        if (match.usePattern(YEAR_LAST).matches()) {
            return Optional.of(LocalDate.of(
                    year(match.group(4)),
                    number(match.group(dayFirst ? 3 : 1)),
                    number(match.group(dayFirst ? 1 : 3))));
        }
        for (Pattern pattern : NAMED) {
            Month month = match.usePattern(pattern).matches() ? MONTHS.get(match.group("month")) : null;
            if (month != null) {
                return Optional.of(LocalDate.of(year(match.group("year")), month, number(match.group("day"))));
            }
        }
        return Optional.empty();
    }

    /** Two digits stand for 1950 to 2049. */
    private static int year(String digits) {
        int year = number(digits);
        return digits.length() > 2 ? year : year + (year < 50 ? 2000 : 1900);
    }

    private static int number(@Nullable String digits) {
        return digits == null ? 0 : Integer.parseInt(digits);
    }
}
