package dev.listwright.convert.box;

import dev.listwright.convert.css.Lengths;
import dev.listwright.convert.css.Term;
import java.util.ArrayList;
import java.util.List;

/**
 * A row or column of a grid, or a run of them.
 *
 * @param shares its part of the free room, in fr
 * @param fitsContent whether it is as large as its content
 */
record Track(double pixels, double percent, double shares, boolean fitsContent) {
    static final Track AUTO = new Track(0, 0, 0, true);
    static final int MAX = 100;

    /** The tracks of a template. A repetition that fills the room is counted out for the given width. */
    static List<Track> of(List<Term> template, double width, double gap, int items) {
        List<Track> tracks = new ArrayList<>();
        for (Term term : template) {
            if (term instanceof Term.Call call
                    && call.name().equals("repeat")
                    && call.arguments().size() > 2) {
                List<Term> repeated =
                        call.arguments().subList(2, call.arguments().size());
                Term count = call.arguments().get(0);
                double fitting = Math.max(1, Math.floor((width + gap) / (least(repeated.get(0), width) + gap)));
                double times = count instanceof Term.Amount given
                        ? given.value()
                        : count.is("auto-fit") ? Math.min(fitting, items) : fitting;
                for (int index = 0; index < Math.min(times, MAX); index++) {
                    repeated.stream().map(Track::of).forEach(tracks::add);
                }
            } else if (!term.text().matches("none|")) {
                tracks.add(of(term));
            }
        }
        return tracks.subList(0, Math.min(tracks.size(), MAX));
    }

    static double least(Term term, double width) {
        Term lower = term instanceof Term.Call call
                        && call.name().equals("minmax")
                        && !call.arguments().isEmpty()
                ? call.arguments().get(0)
                : term;
        return Math.max(1, Lengths.sum(lower, width).map(sum -> sum.of(width)).orElse(width));
    }

    static Track of(Term term) {
        if (term instanceof Term.Call call
                && call.name().equals("minmax")
                && !call.arguments().isEmpty()) {
            return of(call.arguments().get(call.arguments().size() - 1));
        }
        if (term instanceof Term.Amount amount && amount.unit().equals("fr")) {
            return new Track(0, 0, amount.value(), false);
        }
        return Lengths.sum(term, Double.NaN)
                .map(sum -> new Track(sum.pixels(), sum.percent(), 0, false))
                .orElse(AUTO);
    }

    /** The tracks from one line to another, with the gaps between them. */
    static Track span(List<Track> tracks, int from, int to, double gap) {
        return tracks.subList(from, to).stream()
                .reduce((a, b) -> new Track(
                        a.pixels + gap + b.pixels,
                        a.percent + b.percent,
                        a.shares + b.shares,
                        a.fitsContent || b.fitsContent))
                .orElse(AUTO);
    }
}
