package dev.listwright.assist.inference;

import dev.listwright.assist.inference.Clue.Kind;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The numbers that a column is expected to hold. */
record NumberRange(double low, double high) {
    /** Shares of the range, in an order that looks unplanned. None grows a tail of digits when multiplied by 100. */
    private static final List<Double> SHARES =
            List.of(0.72, 0.45, 1.0, 0.18, 0.64, 0.88, 0.31, 0.5, 0.09, 0.95, 0.25, 0.81, 0.4);

    private static final int FIRST_YEAR = 1900;
    private static final int LAST_YEAR = 2100;

    /** @param usual the range to fall back on where the formatter gives no scale */
    static NumberRange expectedBy(ColumnClues clues, NumberRange usual) {
        NumberRange range = byScale(clues, usual);
        boolean marked = clues.direct().anyMatch(Clue::isMark);
        double widest = clues.figures(Kind.ROOM).stream()
                .mapToDouble(digits -> Math.pow(10, digits) - 1)
                .filter(most -> !marked && most > range.low && most >= 9)
                .min()
                .orElse(range.high);
        double high = Math.min(range.high, widest);
        double least = clues.figures(Kind.MINIMUM).stream()
                .mapToDouble(mark -> mark)
                .filter(mark -> mark < high * 0.8)
                .max()
                .orElse(range.low);
        return new NumberRange(Math.max(range.low, least == range.low || high <= 1 ? least : Math.ceil(least)), high);
    }

    private static NumberRange byScale(ColumnClues clues, NumberRange usual) {
        List<Double> marks = clues.figures(Kind.THRESHOLD, Kind.EXACTLY);
        double top = marks.stream().mapToDouble(Math::abs).max().orElse(0);
        double least = marks.stream().mapToDouble(mark -> mark).min().orElse(0);
        // As a style's whole value, only a percentage's display text has a unit.
        boolean percentage = clues.stream()
                .anyMatch(clue -> clue.kind() == Kind.STYLE && clue.property().equals("displayValue"));
        double limit = percentage
                ? 1
                : clues.figures(Kind.MAXIMUM).stream()
                        .mapToDouble(mark -> mark)
                        .filter(mark -> mark > 0)
                        .min()
                        .orElse(0);
        if (limit == 0 && least >= FIRST_YEAR && top <= LAST_YEAR && (usual.isYears() || least % 50 != 0)) {
            return new NumberRange(least - 3, top + 3);
        }
        boolean fractions = top <= 1 && marks.stream().anyMatch(mark -> mark != Math.rint(mark));
        double high;
        if (limit > 0 && top > 2 * limit && limit >= 10) {
            // The limit was only a guess at a width in pixels, and the formatter names larger numbers.
            high = top;
        } else if (limit > 0) {
            high = fractions || (limit >= 1 && limit < 2.5) ? 1 : limit >= 2.5 ? Math.floor(limit) : limit;
        } else if (fractions) {
            high = 1;
        } else if (top == 0 || (top <= usual.high && top >= usual.low + (usual.high - usual.low) / 5)) {
            return least < 0 ? new NumberRange(-usual.high, usual.high) : usual;
        } else {
            high = top <= 5 ? 5 : top <= 10 ? 10 : top >= 50 && top <= 100 ? 100 : Math.ceil(top * 1.25);
        }
        return new NumberRange(least < 0 ? -high : 0, high);
    }

    boolean contains(double number) {
        return low <= number && number <= high;
    }

    boolean isYears() {
        return low >= FIRST_YEAR - 3 && high <= LAST_YEAR + 3;
    }

    boolean isFraction() {
        return high <= 1 && low >= -1;
    }

    List<Double> spread() {
        return SHARES.stream().map(share -> round(low + (high - low) * share)).toList();
    }

    /** Each mark, the numbers on either side of it, and the whole range in steps. */
    List<Double> around(List<Double> marks) {
        double step = isFraction() ? 0.01 : 1;
        Stream<Double> near = marks.stream()
                .flatMap(mark -> Stream.of(mark, round(mark + step), round(mark - step), round(mark + step * 5)));
        Stream<Double> steps = IntStream.rangeClosed(0, 20).mapToObj(index -> round(high - (high - low) * index / 20));
        Stream<Double> halves = high <= 10 && !isFraction()
                ? IntStream.range(0, (int) Math.max(0, high)).mapToObj(whole -> whole + 0.5)
                : Stream.empty();
        return Stream.of(spread().stream(), near, steps, halves, Stream.of(0.0, round(high * 1.2), -step * 5))
                .flatMap(numbers -> numbers)
                .filter(Double::isFinite)
                .distinct()
                .toList();
    }

    private double round(double number) {
        double unit = high - low > 2_000 && number % 1 != 0 ? 10 : 1;
        return (isFraction() ? Math.rint(number * 100) / 100 : Math.rint(number / unit) * unit) + 0.0;
    }
}
