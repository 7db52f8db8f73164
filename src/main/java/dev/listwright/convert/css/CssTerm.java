package dev.listwright.convert.css;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;

/** One component of a CSS value. */
public sealed interface CssTerm {

    /** As CSS. */
    String text();

    default boolean is(String word) {
        return this instanceof Word own && own.text().equalsIgnoreCase(word);
    }

    static String join(List<CssTerm> terms) {
        StringBuilder out = new StringBuilder();
        terms.forEach(
                term -> out.append(out.isEmpty() || term.is(",") ? "" : " ").append(term.text()));
        return out.toString();
    }

    /** The runs of terms between separators such as "," and "/". */
    static List<List<CssTerm>> split(List<CssTerm> terms, String separator) {
        List<List<CssTerm>> runs = new ArrayList<>(List.of(new ArrayList<>()));
        for (CssTerm term : terms) {
            if (term.is(separator)) {
                runs.add(new ArrayList<>());
            } else {
                runs.get(runs.size() - 1).add(term);
            }
        }
        return runs;
    }

    /** A keyword, an operator, or text that holds a placeholder. */
    record Word(String text) implements CssTerm {}

    /** A number; its unit is empty, {@code %}, or a name in lower case. */
    record Amount(double value, String unit) implements CssTerm {
        public static String print(double value) {
            return BigDecimal.valueOf(Double.isNaN(value) ? 0 : Math.max(-1e7, Math.min(1e7, value)))
                    .setScale(3, RoundingMode.HALF_UP)
                    .stripTrailingZeros()
                    .toPlainString();
        }

        public static String pixels(double value) {
            return new Amount(value, "px").text();
        }

        @Override
        public String text() {
            String digits = print(value);
            return digits.equals("0") && unit.equals("px") ? digits : digits + unit;
        }
    }

    /** A string. */
    record Quoted(String value) implements CssTerm {
        @Override
        public String text() {
            return '"' + value + '"';
        }
    }

    /** A function, {@code url()} included. Plain brackets are a call without a name. */
    record Call(String name, List<CssTerm> arguments) implements CssTerm {
        @Override
        public String text() {
            return name + "(" + join(arguments) + ")";
        }
    }
}
