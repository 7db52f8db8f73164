package dev.listwright.convert.css;

import dev.listwright.list.Context;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Works out lengths and {@code calc()} in pixels, for an element's font size and the page's. */
public record Lengths(double em, double rem) {
    /** The font size that a browser starts from. */
    static final double MEDIUM = 16;

    private static final Map<String, Double> PIXELS = Map.of(
            "px", 1.0, "pt", 4 / 3.0, "pc", 16.0, "in", 96.0, "cm", 96 / 2.54, "mm", 9.6 / 2.54, "q", 2.4 / 2.54);
    private static final Set<String> FUNCTIONS = Set.of("calc", "min", "max", "clamp", "");

    /** Pixels plus a percentage, or a bare number. */
    public record Sum(double pixels, double percent, boolean isNumber) {
        Sum times(double factor) {
            return new Sum(pixels * factor, percent * factor, isNumber);
        }

        Sum plus(Sum other) {
            return new Sum(pixels + other.pixels, percent + other.percent, isNumber && other.isNumber);
        }

        /** In pixels, where 100% is the given length. */
        public double of(double whole) {
            return pixels + percent * whole / 100;
        }
    }

    static boolean isCalculation(CssTerm term) {
        return term instanceof CssTerm.Call call && FUNCTIONS.contains(call.name());
    }

    /** The term with what can be known worked out. A calculation that depends on a percentage stays a calculation. */
    CssTerm resolve(CssTerm term) {
        if (term instanceof CssTerm.Amount amount) {
            double size = amount.unit().equals("em")
                    ? em
                    : amount.unit().equals("rem") ? rem : PIXELS.getOrDefault(amount.unit(), Double.NaN);
            return Double.isNaN(size) ? term : new CssTerm.Amount(amount.value() * size, "px");
        }
        if (!(term instanceof CssTerm.Call call)) {
            return term;
        }
        CssTerm.Call resolved = new CssTerm.Call(
                call.name(), call.arguments().stream().map(this::resolve).toList());
        return sum(resolved, Double.NaN)
                .filter(sum -> sum.percent() == 0 || sum.pixels() == 0)
                .<CssTerm>map(sum -> sum.percent() == 0
                        ? new CssTerm.Amount(sum.pixels(), sum.isNumber() ? "" : "px")
                        : new CssTerm.Amount(sum.percent(), "%"))
                .orElse(resolved);
    }

    /**
     * The value of a resolved term.
     *
     * @param whole what 100% is, for comparing in {@code min()} and its kin; NaN if unknown
     */
    public static Optional<Sum> sum(CssTerm term, double whole) {
        if (term instanceof CssTerm.Amount amount) {
            String unit = amount.unit().replaceFirst("^[dsl]v", "v");
            return Optional.ofNullable(
                    switch (unit) {
                        case "", "px" -> new Sum(amount.value(), 0, unit.isEmpty());
                        case "%" -> new Sum(0, amount.value(), false);
                        case "vw", "vmax" -> new Sum(amount.value() * Context.Viewport.DESKTOP.width() / 100, 0, false);
                        case "vh", "vmin" ->
                            new Sum(amount.value() * Context.Viewport.DESKTOP.height() / 100, 0, false);
                        default -> null;
                    });
        }
        if (term.is("infinity")) {
            return Optional.of(new Sum(9_999, 0, true));
        }
        if (!(term instanceof CssTerm.Call call) || !isCalculation(call)) {
            return Optional.empty();
        }
        List<List<CssTerm>> arguments = CssTerm.split(call.arguments(), ",");
        List<Sum> sums = arguments.stream()
                .flatMap(argument -> expression(argument, whole).stream())
                .toList();
        if (sums.size() < arguments.size()
                || (sums.size() > 1 && Double.isNaN(whole) && sums.stream().anyMatch(sum -> sum.percent() != 0))) {
            return Optional.empty();
        }
        List<Sum> sorted = sums.stream()
                .sorted(Comparator.comparingDouble(sum -> sum.of(Double.isNaN(whole) ? 0 : whole)))
                .toList();
        return Optional.of(sorted.get(
                call.name().equals("min") ? 0 : call.name().equals("clamp") ? sorted.size() / 2 : sorted.size() - 1));
    }

    private static Optional<Sum> expression(List<CssTerm> terms, double whole) {
        Sum total = new Sum(0, 0, true);
        Sum product = total;
        for (int index = 0; index < terms.size(); index += 2) {
            Sum operand = sum(terms.get(index), whole).orElse(null);
            if (operand == null) {
                return Optional.empty();
            }
            String operator = index == 0 ? "+" : terms.get(index - 1).text();
            if (operator.equals("*")) {
                product = operand.isNumber() ? product.times(operand.pixels()) : operand.times(product.pixels());
            } else if (operator.equals("/")) {
                product = product.times(1 / operand.pixels());
            } else {
                total = total.plus(product);
                product = operand.times(operator.equals("-") ? -1 : 1);
            }
        }
        return terms.size() % 2 == 0 ? Optional.empty() : Optional.of(total.plus(product));
    }
}
