package dev.listwright.convert.bind;

import dev.listwright.list.Regional;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A text as the value in it and the words around that: "Due: " and "2025-03-01", or "40%" and " complete". */
record TextValue(String before, String value, String after, TextKind kind) {
    static final String MONTH =
            "(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)(?:uary|ruary|ch|il|e|y|ust|t|tember|ober|ember)?\\b\\.?";
    private static final String DAY = "\\d{1,2}(?:st|nd|rd|th)?\\b";
    private static final String AMOUNT = "(?:\\d{1,3}(?:,\\d{3}){1,4}|\\d{1,12})(?:\\.\\d{1,4})?";
    private static final Map<TextKind, Pattern> PATTERNS = new EnumMap<>(Map.of(
            TextKind.DATE,
                    Pattern.compile("(?i)\\b(?:\\d{4}-\\d\\d-\\d\\d|\\d{1,2}[/.]\\d{1,2}[/.]\\d{4}|" + MONTH + " " + DAY
                            + "(?:,? \\d{4})?|" + DAY + " " + MONTH + "(?:,? \\d{4})?)"),
            TextKind.PERCENT, Pattern.compile("(?<![\\w.,])[-−]?" + AMOUNT + " ?%"),
            TextKind.MONEY, Pattern.compile("-?[$€£¥₹] ?" + AMOUNT + "(?![\\w,])"),
            TextKind.NUMBER, Pattern.compile("(?<![\\w.,#:/-])-?(?!0\\d)" + AMOUNT + "(?![\\w,:-])"),
            TextKind.EMAIL, Pattern.compile("[\\w.+-]++@[\\w-]++(?:\\.[\\w-]++)++")));
    private static final Pattern LABELLED =
            Pattern.compile("(\\p{L}[\\p{L} ]{0,24}: |(?i:by|assigned to|posted by|created by|owned by) )(.+)");
    private static final Pattern ORNAMENT = Pattern.compile("(?s)([\\s\\u00A0•·|—–●]*+)(.*?)([\\s\\u00A0•·|—–]{0,9})");
    private static final int MAX_WORDS_AROUND = 3;
    private static final int MAX_PARSED = 80;

    static TextValue of(String text) {
        Matcher bare = ORNAMENT.matcher(text);
        if (!bare.matches()) {
            return new TextValue("", text, "", TextKind.TEXT);
        }
        String core = bare.group(2);
        for (Map.Entry<TextKind, Pattern> pattern :
                core.length() > MAX_PARSED ? Set.<Map.Entry<TextKind, Pattern>>of() : PATTERNS.entrySet()) {
            Matcher found = pattern.getValue().matcher(core);
            if (found.find()) {
                TextValue typed = new TextValue(
                        bare.group(1) + core.substring(0, found.start()),
                        found.group(),
                        core.substring(found.end()) + bare.group(3),
                        pattern.getKey());
                if (typed.standsOut()) {
                    return typed;
                }
            }
        }
        Matcher labelled = LABELLED.matcher(core);
        return labelled.matches() && core.length() <= MAX_PARSED
                ? new TextValue(bare.group(1) + labelled.group(1), labelled.group(2), bare.group(3), TextKind.TEXT)
                : new TextValue(bare.group(1), core, bare.group(3), TextKind.TEXT);
    }

    /** The whole text as one value, but for the spaces at its ends. */
    static TextValue whole(String text) {
        String core = text.strip();
        int start = text.indexOf(core);
        return new TextValue(text.substring(0, start), core, text.substring(start + core.length()), TextKind.TEXT);
    }

    /** Whether the words around the value only say what it is. "Phase 2" and "3 days ago" are texts. */
    private boolean standsOut() {
        String around = before + " " + after;
        if (before.matches(".*[+↑↓▲▼] ?")) {
            // The sign changes with the figure, so it cannot stay behind as a fixed word.
            return false;
        }
        if (kind == TextKind.NUMBER
                && (before.matches(".*\\p{L} ?") || after.matches("(?i:.*\\b(ago|am|pm)\\b.*)| \\p{Lu}.* .*"))) {
            return false;
        }
        return around.strip().split("\\s+").length <= MAX_WORDS_AROUND
                && (kind != TextKind.DATE || date(2000, Regional.US).isPresent())
                && !around.replaceFirst("(/| of | out of ) ?\\d+", "").matches(".*\\d.*");
    }

    /** The words that say what the value is, if any. */
    String label() {
        return (before.matches(".*\\p{L}.*")
                        ? before
                        : after.matches("(?i) ?(/|of |out of|from|vs|since|per|this|than|off).*") ? "" : after)
                .replaceAll("[^\\p{L} ]", "")
                .strip();
    }

    /** As it is written, without its sign of currency or percent. */
    double number() {
        return Double.parseDouble(value.replace('−', '-').replaceAll("[^\\d.-]", ""));
    }

    int decimals() {
        return value.contains(".") ? value.replaceAll(".*\\.|\\D", "").length() : 0;
    }

    /** @param year for a date that names none */
    Optional<LocalDate> date(int year, Regional regional) {
        int[] numbers = Pattern.compile("\\d+")
                .matcher(value)
                .results()
                .mapToInt(found -> Integer.parseInt(found.group()))
                .toArray();
        Optional<Month> month = Arrays.stream(Month.values())
                .filter(each ->
                        value.toUpperCase(Locale.ROOT).contains(each.name().substring(0, 3)))
                .findFirst();
        try {
            if (month.isPresent()) {
                return Optional.of(LocalDate.of(numbers.length > 1 ? numbers[1] : year, month.get(), numbers[0]));
            }
            boolean dayFirst = numbers[0] > 12 || (numbers[1] <= 12 && (value.contains(".") || regional.isDayFirst()));
            return Optional.of(
                    value.contains("-")
                            ? LocalDate.of(numbers[0], numbers[1], numbers[2])
                            : LocalDate.of(numbers[2], numbers[dayFirst ? 1 : 0], numbers[dayFirst ? 0 : 1]));
        } catch (DateTimeException noSuchDay) {
            return Optional.empty();
        }
    }
}
