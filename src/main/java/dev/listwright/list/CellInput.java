package dev.listwright.list;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import dev.listwright.list.CellValue.Entity;
import java.math.BigDecimal;
import java.text.DecimalFormatSymbols;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Cell values as people type them, in both directions. Reading never fails: text that does not fit the column comes
 * back as a {@link CellValue.Misfit}.
 */
public final class CellInput {
    private static final Set<String> YES = Set.of("yes", "true", "1", "y");
    private static final Set<String> NO = Set.of("no", "false", "0", "n");
    private static final Pattern LOOKUP = Pattern.compile("(\\d{1,9});#(.*)");

    private final MockList list;
    private final Regional regional;
    private final Map<Column, Map<String, Entity>> entities = new HashMap<>();
    private @Nullable Function<String, Entity> people;
    private @Nullable DecimalFormatSymbols symbols;

    /** @param list supplies the people and lookup items that a name may refer to */
    public CellInput(MockList list, Regional regional) {
        this.list = list;
        this.regional = regional;
    }

    /** What to type into a column, for prompts and for messages about misfits. */
    public static String expectation(Column column) {
        String one = switch (column.type().shape()) {
            case TEXT -> "text";
            case NUMBER -> column.numbers().percent() ? "a percentage" : "a number";
            case BOOLEAN -> "Yes or No";
            case DATE -> "a date such as 2026-03-20 or today + 3";
            case APPROVAL -> "Approved, Denied, Pending, Draft or Scheduled";
            case PERSON -> "a name or an email address";
            case LOOKUP -> "the name of the item looked up";
            case HYPERLINK -> "an address, then a comma, a space and its description";
            case IMAGE -> "a file name";
            case LOCATION -> "the name of a place";
        };
        return column.type().isMultiple() ? one + ", several separated by semicolons" : one;
    }

    public CellValue parse(Column column, String typed) {
        if (!column.type().isMultiple()) {
            return parseOne(column, typed);
        }
        return CellValue.several(Arrays.stream(typed.split(";(?!#)"))
                .map(member -> parseOne(column, member.strip()))
                .toList());
    }

    /** One value, or one member of a multi-value column. */
    public CellValue parseOne(Column column, String typed) {
        String text = typed.strip();
        if (text.isEmpty() && column.type().shape() != ValueShape.TEXT) {
            return CellValue.blank();
        }
        Optional<? extends CellValue> value = switch (column.type().shape()) {
            case TEXT -> Optional.of(CellValue.text(typed));
            case NUMBER -> number(text, column.numbers().percent());
            case BOOLEAN -> flag(text.toLowerCase(Locale.ROOT));
            case DATE -> DateInput.parse(text, regional);
            case APPROVAL -> ApprovalStatus.parse(text).map(status -> new CellValue.Amount(status.code()));
            case PERSON -> Optional.of(person(text));
            case LOOKUP -> Optional.of(lookup(column, text));
            case HYPERLINK -> Optional.of(hyperlink(text));
            case IMAGE, LOCATION ->
                Optional.of(entityNamed(column, text)
                        .orElseGet(() -> Entity.EMPTY.with(column.type().shape().mainProperty(), text)));
        };
        return value.isPresent() ? value.get() : new CellValue.Misfit(typed);
    }

    /** The text to edit, which {@link #parse} reads back as the same value. */
    public String format(Column column, CellValue value) {
        if (value instanceof CellValue.Text text) {
            return text.value();
        }
        if (value instanceof CellValue.Misfit misfit) {
            return misfit.text();
        }
        if (value instanceof CellValue.Flag flag) {
            return flag.value() ? "Yes" : "No";
        }
        if (value instanceof CellDate date) {
            return date.written();
        }
        if (value instanceof CellValue.Amount amount) {
            return formatAmount(column, amount.value());
        }
        if (value instanceof Entity entity) {
            String main = entity.text(column.type().shape().mainProperty());
            String description = entity.text("desc");
            if (column.type().shape() == ValueShape.PERSON && !person(main).equals(entity)) {
                return People.signature(entity);
            }
            return description.isEmpty() || description.equals(main) ? main : main + ", " + description;
        }
        return value.members().stream().map(member -> format(column, member)).collect(joining("; "));
    }

    /** The value as another type of column would read it. */
    public CellValue convert(CellValue value, Column from, Column to) {
        if (from.type().shape() == to.type().shape()
                && from.type().shape() != ValueShape.TEXT
                && value.members().size() == 1) {
            return to.type().isMultiple()
                    ? CellValue.several(value.members())
                    : value.members().get(0);
        }
        return parse(to, format(from, value));
    }

    private String formatAmount(Column column, double amount) {
        if (column.type() == ColumnType.APPROVAL) {
            return ApprovalStatus.withCode(amount).map(ApprovalStatus::label).orElse("");
        }
        boolean percent = column.numbers().percent();
        String digits = BigDecimal.valueOf(amount)
                .movePointRight(percent ? 2 : 0)
                .stripTrailingZeros()
                .toPlainString();
        return digits.replace('.', symbols().getDecimalSeparator()) + (percent ? "%" : "");
    }

    private DecimalFormatSymbols symbols() {
        if (symbols == null) {
            symbols = DecimalFormatSymbols.getInstance(regional.locale());
        }
        return symbols;
    }

    private Optional<CellValue> number(String text, boolean percentColumn) {
        // In a column of numbers, 1e3 can only be one.
        CellText typed =
                CellText.of(text.replaceFirst("(?<=\\d[eE])(?=\\d{1,2}$)", "+").replaceAll("\\p{Sc}", ""));
        return NumberText.read(typed, symbols().getDecimalSeparator() == ',')
                .map(number -> new CellValue.Amount(BigDecimal.valueOf(number.value())
                        .movePointLeft(percentColumn && !number.percent() ? 2 : 0)
                        .doubleValue()));
    }

    private static Optional<CellValue> flag(String text) {
        return YES.contains(text) || NO.contains(text)
                ? Optional.of(new CellValue.Flag(YES.contains(text)))
                : Optional.empty();
    }

    private Entity person(String text) {
        if (people == null) {
            people = People.directory(list);
        }
        return people.apply(text);
    }

    private Entity lookup(Column column, String text) {
        Matcher withId = LOOKUP.matcher(text);
        if (withId.matches()) {
            return lookupItem(Integer.parseInt(withId.group(1)), withId.group(2));
        }
        int choice = column.choices().indexOf(text);
        return entityNamed(column, text)
                .orElseGet(() ->
                        lookupItem(choice >= 0 ? choice + 1 : 100 + Math.floorMod(text.hashCode(), 9_900), text));
    }

    public static Entity lookupItem(int id, String value) {
        return Entity.EMPTY.with("lookupId", new CellValue.Amount(id)).with("lookupValue", value);
    }

    private Optional<Entity> entityNamed(Column column, String name) {
        return Optional.ofNullable(
                entities.computeIfAbsent(column, this::entitiesIn).get(name));
    }

    private Map<String, Entity> entitiesIn(Column column) {
        return list.rows().stream()
                .flatMap(row -> row.get(column.name()).members().stream())
                .filter(Entity.class::isInstance)
                .map(Entity.class::cast)
                .collect(toMap(
                        known -> known.text(column.type().shape().mainProperty()),
                        known -> known,
                        (first, later) -> first));
    }

    private static Entity hyperlink(String text) {
        int comma = text.indexOf(", ");
        return comma < 0
                ? Entity.EMPTY.with("url", text)
                : Entity.EMPTY.with("url", text.substring(0, comma)).with("desc", text.substring(comma + 2));
    }
}
