package dev.listwright.list;

import dev.listwright.io.Resource;
import dev.listwright.text.InputException;
import dev.listwright.text.Wording;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.temporal.ChronoField;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A locale, with the date patterns that browsers use for it. */
public final class Regional {
    private static final List<List<String>> TABLE = new Resource("list/locales.tsv").table();
    public static final Regional US = new Regional(TABLE.get(0), Locale.US);

    private final Locale locale;
    private final int lcid;
    private final boolean dayFirst;
    private final DateTimeFormatter date;
    private final DateTimeFormatter time;
    private final DateTimeFormatter dateAndTime;
    private final DateTimeFormatter shortTime;

    private Regional(List<String> row, Locale locale) {
        this.locale = locale;
        lcid = Integer.parseInt(row.get(1));
        dayFirst = row.get(2).startsWith("d");
        Map<Long, String> halves = Map.of(0L, row.get(6), 1L, row.get(7));
        date = pattern(row.get(2), halves);
        time = pattern(row.get(3), halves);
        dateAndTime = pattern(row.get(4), halves);
        shortTime = pattern(row.get(5), halves);
    }

    /** The locale for a tag such as {@code de-DE}, {@code de_DE} or {@code de}. */
    public static Regional of(String tag) throws InputException {
        Locale asked = Locale.forLanguageTag(tag.strip().replace('_', '-'));
        List<String> row = TABLE.stream()
                .filter(known -> known.get(0).equals(asked.toLanguageTag()))
                .findFirst()
                .or(() -> TABLE.stream()
                        .filter(known -> known.get(0).startsWith(asked.getLanguage() + "-"))
                        .findFirst())
                .orElseThrow(() -> new InputException("The locale " + Wording.quote(tag)
                        + " is not supported. Use one of: " + String.join(", ", tags()) + "."));
        return new Regional(row, asked.getCountry().isEmpty() ? Locale.forLanguageTag(row.get(0)) : asked);
    }

    /** The locale with that Windows culture id. */
    public static Optional<Regional> withLcid(String lcid) {
        return TABLE.stream()
                .filter(row -> row.get(1).equals(lcid))
                .findFirst()
                .map(row -> new Regional(row, Locale.forLanguageTag(row.get(0))));
    }

    public static List<String> tags() {
        return TABLE.stream().map(row -> row.get(0)).toList();
    }

    private static DateTimeFormatter pattern(String pattern, Map<Long, String> halves) {
        int half = pattern.contains("h:") || pattern.contains("h.") ? pattern.indexOf('a') : -1;
        DateTimeFormatterBuilder builder = new DateTimeFormatterBuilder();
        if (half < 0) {
            builder.appendPattern(pattern);
        } else {
            builder.appendPattern(pattern.substring(0, half))
                    .appendText(ChronoField.AMPM_OF_DAY, halves)
                    .appendPattern(pattern.substring(half + 1));
        }
        return builder.toFormatter(Locale.ROOT);
    }

    public Locale locale() {
        return locale;
    }

    public String tag() {
        return locale.toLanguageTag();
    }

    /** The Windows culture id, 1033 for en-US. */
    public int lcid() {
        return lcid;
    }

    public boolean isDayFirst() {
        return dayFirst;
    }

    public String date(LocalDateTime moment) {
        return date.format(moment);
    }

    public String time(LocalDateTime moment) {
        return time.format(moment);
    }

    public String dateAndTime(LocalDateTime moment) {
        return dateAndTime.format(moment);
    }

    /** The time without seconds, as a cell shows it. */
    public String shortTime(LocalDateTime moment) {
        return shortTime.format(moment);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Regional that && locale.equals(that.locale);
    }

    @Override
    public int hashCode() {
        return locale.hashCode();
    }

    @Override
    public String toString() {
        return tag();
    }
}
