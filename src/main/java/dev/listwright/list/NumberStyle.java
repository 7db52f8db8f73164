package dev.listwright.list;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.text.NumberFormat;
import java.util.Currency;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * How a number or currency column shows its values.
 *
 * @param decimals null for as many as the value needs
 * @param currency an ISO 4217 code; only currency columns use it
 * @param separator whether thousands are set apart, as they are not in a year
 */
public record NumberStyle(@Nullable Integer decimals, boolean percent, String currency, boolean separator) {
    public static final NumberStyle PLAIN = new NumberStyle(null, false, "USD");
    public static final NumberStyle PERCENT = new NumberStyle(null, true, "USD");
    /** The most that SharePoint offers. */
    public static final int MAX_DECIMALS = 5;

    public NumberStyle(@Nullable Integer decimals, boolean percent, String currency) {
        this(decimals, percent, currency, true);
    }

    public NumberStyle withSeparator(boolean changed) {
        return new NumberStyle(decimals, percent, currency, changed);
    }

    public static boolean isCurrency(String code) {
        return Currency.getAvailableCurrencies().stream()
                .anyMatch(known -> known.getCurrencyCode().equals(code));
    }

    String format(double value, boolean money, Locale locale) {
        NumberFormat format;
        if (money) {
            Currency unit = Currency.getInstance(currency);
            int digits = Math.max(0, unit.getDefaultFractionDigits());
            format = NumberFormat.getCurrencyInstance(locale);
            format.setCurrency(unit);
            format.setMinimumFractionDigits(digits);
            format.setMaximumFractionDigits(digits);
        } else {
            format = percent ? NumberFormat.getPercentInstance(locale) : NumberFormat.getNumberInstance(locale);
            format.setMaximumFractionDigits(MAX_DECIMALS);
        }
        if (decimals != null) {
            format.setMinimumFractionDigits(decimals);
            format.setMaximumFractionDigits(decimals);
        }
        format.setGroupingUsed(separator);
        format.setRoundingMode(RoundingMode.HALF_UP);
        return Double.isFinite(value) ? format.format(BigDecimal.valueOf(value)) : format.format(value);
    }
}
