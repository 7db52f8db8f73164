package dev.listwright.expression;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Numbers to text and back, as JavaScript does it. */
public final class JsNumbers {
    private static final Pattern DECIMAL =
            Pattern.compile("[+-]?(Infinity|(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d++)?)");
    private static final Pattern RADIX =
            Pattern.compile("0(?:[xX]([0-9a-fA-F]{1,300})|[oO]([0-7]{1,400})|[bB]([01]{1,1100}))");

    private JsNumbers() {}

    public static String print(double number) {
        if (Math.abs(number) < 1e15 && number == Math.rint(number)) {
            return Long.toString((long) number);
        }
        if (!Double.isFinite(number)) {
            return Double.toString(number);
        }
        // Double.toString does not always give the shortest digits before JDK 19; Jackson's writer does.
        String shortest = NumberOutput.toString(number, true);
        if (shortest.indexOf('E') < 0) {
            return shortest;
        }
        BigDecimal decimal = new BigDecimal(shortest).stripTrailingZeros();
        int exponent = decimal.precision() - decimal.scale() - 1;
        if (exponent >= -6 && exponent < 21) {
            return decimal.toPlainString();
        }
        return decimal.movePointLeft(exponent).stripTrailingZeros().toPlainString()
                + (exponent < 0 ? "e" : "e+")
                + exponent;
    }

    public static double parse(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isSpace(text.charAt(start))) {
            start++;
        }
        while (start < end && isSpace(text.charAt(end - 1))) {
            end--;
        }
        if (start == end) {
            return 0;
        }
        String trimmed = text.substring(start, end);
        if (DECIMAL.matcher(trimmed).matches()) {
            return Double.parseDouble(trimmed);
        }
        Matcher radix = RADIX.matcher(trimmed);
        if (!radix.matches()) {
            return Double.NaN;
        }
        return new BigInteger(trimmed.substring(2), radix.group(1) != null ? 16 : radix.group(2) != null ? 8 : 2)
                .doubleValue();
    }

    static boolean isSpace(char c) {
        return (c >= '\t' && c <= '\r') || Character.isSpaceChar(c) || c == '\uFEFF';
    }
}
