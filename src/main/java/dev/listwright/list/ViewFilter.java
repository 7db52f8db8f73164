package dev.listwright.list;

import java.time.LocalTime;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Which rows a view shows. */
public sealed interface ViewFilter {
    /** Shows every row. */
    Group NONE = new Group(false, List.of());

    /** Follows a column to its new name, or drops its conditions when that is null. */
    Optional<ViewFilter> rename(String from, @Nullable String to);

    List<Condition> conditions();

    /** What a condition asks of a value, by the names that design files use. */
    enum Test {
        EQUALS("is"),
        DIFFERS("is not"),
        ABOVE("is greater than"),
        AT_LEAST("is at least"),
        BELOW("is less than"),
        AT_MOST("is at most"),
        BEGINS_WITH("begins with"),
        CONTAINS("contains"),
        BLANK("is blank"),
        FILLED("is not blank");

        private final String label;

        Test(String label) {
            this.label = label;
        }

        public String key() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }

        public String label() {
            return label;
        }

        public boolean takesValue() {
            return this != BLANK && this != FILLED;
        }
    }

    /** @param any whether one part is enough, or all must hold */
    record Group(boolean any, List<ViewFilter> parts) implements ViewFilter {
        public Group {
            parts = List.copyOf(parts);
            any &= parts.size() > 1;
        }

        @Override
        public Optional<ViewFilter> rename(String from, @Nullable String to) {
            return Optional.<ViewFilter>of(renamed(from, to)).filter(group -> !group.equals(NONE));
        }

        Group renamed(String from, @Nullable String to) {
            return new Group(
                    any,
                    parts.stream()
                            .flatMap(part -> part.rename(from, to).stream())
                            .toList());
        }

        @Override
        public List<Condition> conditions() {
            return parts.stream().flatMap(part -> part.conditions().stream()).toList();
        }
    }

    /** @param value as a list file holds it; or as SharePoint's view settings take it, {@code [Me]} or {@code [Today]+7} */
    record Condition(String column, Test test, String value) implements ViewFilter {
        public static final String ME = "[Me]";
        private static final Pattern TODAY = Pattern.compile("(?i)\\[today] *(?:([+-]) *(\\d{1,5}))?");

        public static String today(int days) {
            return "[Today]" + (days == 0 ? "" : days > 0 ? "+" + days : String.valueOf(days));
        }

        public boolean isMe() {
            return value.strip().equalsIgnoreCase(ME);
        }

        public OptionalInt daysFromToday() {
            Matcher today = TODAY.matcher(value.strip());
            return !today.matches()
                    ? OptionalInt.empty()
                    : OptionalInt.of(today.group(1) == null ? 0 : Integer.parseInt(today.group(1) + today.group(2)));
        }

        /** What the column is compared with, as one of its values. */
        public CellValue valueIn(Column own, Context context) {
            OptionalInt days = daysFromToday();
            return days.isPresent()
                    ? new CellDate.FromToday(days.getAsInt(), LocalTime.MIDNIGHT)
                    : new CellInput(MockList.EMPTY, Regional.US)
                            .parseOne(own.withNumbers(NumberStyle.PLAIN), isMe() ? context.me() : value);
        }

        @Override
        public Optional<ViewFilter> rename(String from, @Nullable String to) {
            return Optional.ofNullable(column.equals(from) ? to : column).map(name -> new Condition(name, test, value));
        }

        @Override
        public List<Condition> conditions() {
            return List.of(this);
        }
    }
}
