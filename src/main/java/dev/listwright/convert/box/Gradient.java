package dev.listwright.convert.box;

import dev.listwright.convert.css.ComputedStyle;
import dev.listwright.convert.css.CssColours;
import dev.listwright.convert.css.CssTerm;
import dev.listwright.convert.source.Placeholder;
import dev.listwright.look.Colour;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A CSS gradient, as the runs of colour along it.
 *
 * @param angle in degrees, clockwise from the top: where a linear one points, or where a conic one starts
 */
record Gradient(Form form, double angle, List<Run> runs) {
    private static final int MAX_STOPS = 50;
    private static final int BANDS = 12;
    /** A blend this short only smooths an edge. */
    private static final double EDGE = 1.5;

    enum Form {
        LINEAR,
        RADIAL,
        CONIC,
        REPEATING
    }

    /**
     * A stretch, in percent, over which one colour blends into another.
     *
     * @param placeholder where it ends, if a column says so; else empty
     */
    record Run(Colour from, Colour to, double start, double end, String placeholder) {
        Colour at(double position) {
            return from.mix(to, end == start ? 0 : (position - start) / (end - start));
        }
    }

    private record Stop(Colour colour, double position, String placeholder) {}

    /** Nothing for a picture, or for a gradient without a colour that can be read. */
    static Optional<Gradient> of(CssTerm term, ComputedStyle style) {
        if (!(term instanceof CssTerm.Call call) || !call.name().endsWith("gradient")) {
            return Optional.empty();
        }
        Form form = call.name().contains("repeating")
                ? Form.REPEATING
                : call.name().contains("conic")
                        ? Form.CONIC
                        : call.name().contains("radial") ? Form.RADIAL : Form.LINEAR;
        List<List<CssTerm>> arguments = CssTerm.split(call.arguments(), ",");
        double angle = angleOf(arguments.get(0), call.name().startsWith("-"), form == Form.CONIC ? 0 : 180);
        double length = style.pixels(isAcross(angle) || form == Form.RADIAL ? "width" : "height")
                        .orElse(Double.NaN)
                / (form == Form.RADIAL ? 2 : 1);
        List<Stop> stops = arguments.stream()
                .limit(MAX_STOPS)
                .flatMap(argument -> stopsOf(argument, length))
                .toList();
        return stops.isEmpty() ? Optional.empty() : Optional.of(new Gradient(form, angle, runsOf(stops)));
    }

    private static double angleOf(List<CssTerm> terms, boolean namesStart, double otherwise) {
        if (terms.stream().anyMatch(term -> CssColours.of(term).isPresent())) {
            return otherwise;
        }
        for (CssTerm term : terms) {
            if (term instanceof CssTerm.Amount amount && amount.unit().matches("deg|turn|g?rad")) {
                return (CssColours.degrees(term) % 360 + 360) % 360;
            }
        }
        String words = CssTerm.join(terms);
        int across = words.contains("right") ? 1 : words.contains("left") ? -1 : 0;
        int up = words.contains("top") ? 1 : words.contains("bottom") ? -1 : 0;
        return (across == 0 && up == 0) || words.contains("at ")
                ? otherwise
                : (Math.toDegrees(Math.atan2(across, up)) + (namesStart ? 180 : 360)) % 360;
    }

    private static Stream<Stop> stopsOf(List<CssTerm> terms, double length) {
        Colour colour = terms.isEmpty() ? null : CssColours.of(terms.get(0)).orElse(null);
        if (colour == null) {
            return Stream.empty();
        }
        return terms.size() == 1
                ? Stream.of(new Stop(colour, Double.NaN, ""))
                : terms.stream()
                        .skip(1)
                        .map(term -> Placeholder.occursIn(term.text())
                                ? new Stop(colour, 50, term.text())
                                : new Stop(colour, percent(term, length), ""));
    }

    private static double percent(CssTerm term, double length) {
        if (!(term instanceof CssTerm.Amount amount)) {
            return Double.NaN;
        }
        return amount.value() == 0 || amount.unit().equals("%")
                ? amount.value()
                : amount.unit().equals("px") ? amount.value() / length * 100 : CssColours.degrees(term) / 3.6;
    }

    /** As CSS has it: no stop lies before an earlier one, and those without a place are spread evenly. */
    private static List<Run> runsOf(List<Stop> stops) {
        List<Run> runs = new ArrayList<>();
        Stop last = new Stop(stops.get(0).colour(), 0, "");
        for (int index = 0; index < stops.size(); index++) {
            int placed = index;
            while (placed < stops.size() - 1 && Double.isNaN(stops.get(placed).position())) {
                placed++;
            }
            Stop stop = stops.get(index);
            double next = Double.isNaN(stops.get(placed).position())
                    ? 100
                    : stops.get(placed).position();
            double position = index == 0 && Double.isNaN(stop.position())
                    ? 0
                    : last.position() + (next - last.position()) / (placed - index + 1);
            position = Math.min(100, Math.max(last.position(), position));
            runs.add(new Run(last.colour(), stop.colour(), last.position(), position, stop.placeholder()));
            last = new Stop(stop.colour(), position, "");
        }
        runs.add(new Run(last.colour(), last.colour(), last.position(), 100, ""));
        return runs;
    }

    private static boolean isAcross(double angle) {
        return Math.abs(Math.sin(Math.toRadians(angle))) > 0.7;
    }

    boolean isAcross() {
        return isAcross(angle);
    }

    /** Whether it runs to the left or upwards. */
    boolean isReversed() {
        return isAcross() ? angle > 180 : angle < 90 || angle > 270;
    }

    /** Whether it is made of flat colours with sharp edges, which boxes can draw exactly. */
    boolean isStepped() {
        return (form == Form.LINEAR ? angle % 90 == 0 : form != Form.REPEATING)
                && runs.stream().anyMatch(run -> !run.from().equals(run.to()))
                && runs.stream().allMatch(run -> run.from().equals(run.to()) || run.end() - run.start() <= EDGE);
    }

    /** The nearest flat colour. */
    Colour mean() {
        Colour mean = runs.get(0).from();
        for (Run run : runs) {
            mean = run.end() == 0
                    ? mean
                    : mean.mix(run.from().mix(run.to(), 0.5), (run.end() - run.start()) / run.end());
        }
        return mean;
    }

    /** Flat runs from end to end: its own if it is stepped, and else even bands. An empty step stays, as a bar at 0% does. */
    List<Run> steps() {
        List<Run> steps = new ArrayList<>();
        for (Run run : isStepped() ? runs : bands()) {
            Run last = steps.isEmpty() ? null : steps.get(steps.size() - 1);
            if (last != null && last.from().equals(run.to())) {
                steps.set(steps.size() - 1, new Run(run.to(), run.to(), last.start(), run.end(), run.placeholder()));
            } else {
                steps.add(new Run(run.to(), run.to(), run.start(), run.end(), run.placeholder()));
            }
        }
        return steps;
    }

    private List<Run> bands() {
        return IntStream.range(0, BANDS)
                .mapToObj(band -> {
                    double middle = (band + 0.5) * 100 / BANDS;
                    Colour colour = runs.stream()
                            .filter(run -> run.end() >= middle)
                            .findFirst()
                            .orElseThrow()
                            .at(middle);
                    return new Run(colour, colour, band * 100.0 / BANDS, (band + 1) * 100.0 / BANDS, "");
                })
                .toList();
    }
}
