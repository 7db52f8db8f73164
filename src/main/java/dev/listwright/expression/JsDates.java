package dev.listwright.expression;

import dev.listwright.list.Context;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.ToIntFunction;

/** JavaScript's dates, which are milliseconds in a double, and NaN when invalid. */
final class JsDates {
    static final long DAY = 86_400_000;
    private static final double MAX_MILLIS = 8.64e15;
    private static final DateTimeFormatter DAY_TEXT = DateTimeFormatter.ofPattern("EEE MMM dd uuuu", Locale.US);
    private static final DateTimeFormatter FULL_TEXT =
            DateTimeFormatter.ofPattern("EEE MMM dd uuuu HH:mm:ss 'GMT'xx (zzzz)", Locale.US);
    private static final String INVALID = "Invalid Date";

    private JsDates() {}

    /** Whole milliseconds within the range of a date. */
    static double clip(double millis) {
        return Math.abs(millis) <= MAX_MILLIS ? (double) (long) millis : Double.NaN;
    }

    /** As {@code new Date(value)}. */
    static double from(Value value, Context context) {
        boolean textual = value instanceof Value.Text || value instanceof Value.Items;
        return clip(textual ? JsDateParser.parse(value.text(context), context.zone()) : value.number());
    }

    static String format(double millis, ZoneId zone, Function<LocalDateTime, String> format) {
        return Double.isNaN(millis) ? INVALID : format.apply(local(millis, zone));
    }

    static String dayText(LocalDateTime moment) {
        return DAY_TEXT.format(moment);
    }

    static String fullText(double millis, ZoneId zone) {
        return Double.isNaN(millis)
                ? INVALID
                : FULL_TEXT.format(Instant.ofEpochMilli((long) millis)
                        .atZone(zone.equals(ZoneOffset.UTC) ? ZoneId.of("UTC") : zone));
    }

    static double part(double millis, ZoneId zone, ToIntFunction<LocalDateTime> part) {
        return Double.isNaN(millis) ? Double.NaN : part.applyAsInt(local(millis, zone));
    }

    /** By the calendar, so the time of day stays the same when the clocks change. */
    static double addDays(double millis, double days, ZoneId zone) {
        return Double.isNaN(clip(millis + days * DAY)) || Double.isNaN(millis)
                ? Double.NaN
                : millis(local(millis, zone).plusDays((long) Math.floor(days)), zone);
    }

    static double millis(LocalDateTime moment, ZoneId zone) {
        return (double) moment.atZone(zone).toInstant().toEpochMilli();
    }

    private static LocalDateTime local(double millis, ZoneId zone) {
        return LocalDateTime.ofInstant(Instant.ofEpochMilli((long) millis), zone);
    }
}
