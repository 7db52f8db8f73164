package dev.listwright.list;

import static java.util.Objects.requireNonNullElse;

import dev.listwright.io.Resource;
import java.math.BigDecimal;
import java.util.Currency;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A number as people and spreadsheets write it: {@code 1.234,50}, {@code ($1,234.50)}, {@code 57%}.
 *
 * @param currency an ISO code, or empty
 */
public record NumberText(double value, boolean percent, String currency) {
    private static final int MAX_LENGTH = 60;
    private static final String UNIT = "([A-Z]{0,2}\\p{Sc}|[A-Z]{3}|zł|Kč|kr\\.?)?";
    private static final Pattern PARTS = Pattern.compile("([+-]?) ?" + UNIT
            + " ?([+-]?)([\\d.,][\\d.,' ]*?)([eE][+-]\\d{1,3}|(?<=[.,]\\d{1,15})[eE]\\d{1,2})?(-?) ?(%?)" + UNIT);
    private static final Pattern DIGITS =
            Pattern.compile("(\\d*|[1-9]\\d{0,2}([,' ])\\d{3}(\\2\\d{3})*|[1-9]\\d?(,\\d\\d)+,\\d{3})(\\.\\d+)?");
    private static final Pattern CODE = Pattern.compile("[+-]?0\\d[\\d .,]*|\\d{16,}|\\+\\d[\\d ]{7,}");
    private static final Map<String, String> CURRENCIES = currencies();

    private static Map<String, String> currencies() {
        Map<String, String> codes = new HashMap<>();
        Currency.getAvailableCurrencies()
                .forEach(currency -> codes.put(currency.getCurrencyCode(), currency.getCurrencyCode()));
        new Resource("list/currency-signs.tsv").table().forEach(row -> codes.put(row.get(0), row.get(1)));
        return Map.copyOf(codes);
    }

    public static Optional<String> currencyOf(String unit) {
        return Optional.ofNullable(CURRENCIES.get(unit));
    }

    public static boolean isOne(CellText cell) {
        return read(cell, false).isPresent() || read(cell, true).isPresent();
    }

    /** Digits that a number would spoil: leading zeros, a telephone's plus, or more than a double can hold. */
    public static boolean isCode(CellText cell) {
        return CODE.matcher(cell.text()).matches();
    }

    public static Optional<NumberText> read(CellText cell, boolean decimalComma) {
        if (cell.text().length() > MAX_LENGTH) {
            return Optional.empty();
        }
        String text = cell.plain();
        boolean bracketed = text.startsWith("(") && text.endsWith(")");
        Matcher parts = PARTS.matcher(bracketed ? text.substring(1, text.length() - 1) : text);
        if (!parts.matches()) {
            return Optional.empty();
        }
        String signs = (bracketed ? "-" : "") + parts.group(1) + parts.group(3) + parts.group(6);
        String unit = requireNonNullElse(parts.group(2), "") + requireNonNullElse(parts.group(8), "");
        String digits = decimalComma && !cell.exact()
                ? parts.group(4).replace('.', '_').replace(',', '.').replace('_', ',')
                : parts.group(4);
        // "ALL1" and "TOP10" are codes, although their letters name currencies.
        boolean isLabel = !cell.exact()
                && parts.group(2) != null
                && parts.group(2).matches("[A-Z]{3}")
                && !text.contains(parts.group(2) + " ");
        if (signs.length() > 1
                || isLabel
                || !DIGITS.matcher(digits).matches()
                || !(unit.isEmpty() || CURRENCIES.containsKey(unit))) {
            return Optional.empty();
        }
        boolean percent = !parts.group(7).isEmpty();
        double value = new BigDecimal(signs
                        + digits.replace(",", "").replace("'", "").replace(" ", "")
                        + requireNonNullElse(parts.group(5), ""))
                .movePointLeft(percent ? 2 : 0)
                .doubleValue();
        return Double.isFinite(value)
                ? Optional.of(new NumberText(value, percent, CURRENCIES.getOrDefault(unit, "")))
                : Optional.empty();
    }
}
