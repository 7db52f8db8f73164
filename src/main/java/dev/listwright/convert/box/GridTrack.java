package dev.listwright.convert.box;

import dev.listwright.convert.css.CssTerm;
import dev.listwright.convert.css.Lengths;
import java.util.ArrayList;
import java.util.List;

/**
 * A row or column of a grid, or a run of them.
 *
 * @param shares its part of the free room, in fr
 * @param fitsContent whether it is as large as its content
 */
record GridTrack(double pixels, double percent, double shares, boolean fitsContent) {
    static final GridTrack AUTO = new GridTrack(0, 0, 0, true);
    static final int MAX = 100;

    /** The tracks of a template. A repetition that fills the room is counted out for the given width. */
    static List<GridTrack> of(List<CssTerm> template, double width, double gap, int items) {
        List<GridTrack> tracks = new ArrayList<>();
        for (CssTerm term : template) {
            if (term instanceof CssTerm.Call call
                    && call.name().equals("repeat")
                    && call.arguments().size() > 2) {
                List<CssTerm> repeated =
                        call.arguments().subList(2, call.arguments().size());
                CssTerm count = call.arguments().get(0);
                double fitting = Math.max(1, Math.floor((width + gap) / (least(repeated.get(0), width) + gap)));
                double times = count instanceof CssTerm.Amount given
                        ? given.value()
                        : count.is("auto-fit") ? Math.min(fitting, items) : fitting;
                for (int index = 0; index < Math.min(times, MAX); index++) {
                    repeated.stream().map(GridTrack::of).forEach(tracks::add);
                }
            } else if (!term.text().matches("none|")) {
                tracks.add(of(term));
            }
        }
        return tracks.subList(0, Math.min(tracks.size(), MAX));
    }

    boolean isFixed() {
        return pixels > 0 && percent == 0 && shares == 0 && !fitsContent;
    }

    static double least(CssTerm term, double width) {
        CssTerm lower = term instanceof CssTerm.Call call
                        && call.name().equals("minmax")
                        && !call.arguments().isEmpty()
                ? call.arguments().get(0)
                : term;
        return Math.max(1, Lengths.sum(lower, width).map(sum -> sum.of(width)).orElse(width));
    }

    static GridTrack of(CssTerm term) {
        if (term instanceof CssTerm.Call call
                && call.name().equals("minmax")
                && !call.arguments().isEmpty()) {
            return of(call.arguments().get(call.arguments().size() - 1));
        }
        if (term instanceof CssTerm.Amount amount && amount.unit().equals("fr")) {
            return new GridTrack(0, 0, amount.value(), false);
        }
        return Lengths.sum(term, Double.NaN)
                .map(sum -> new GridTrack(sum.pixels(), sum.percent(), 0, false))
                .orElse(AUTO);
    }

    /** The tracks from one line to another, with the gaps between them. */
    static GridTrack span(List<GridTrack> tracks, int from, int to, double gap) {
        return tracks.subList(from, to).stream()
                .reduce((a, b) -> new GridTrack(
                        a.pixels + gap + b.pixels,
                        a.percent + b.percent,
                        a.shares + b.shares,
                        a.fitsContent || b.fitsContent))
                .orElse(AUTO);
    }
}
