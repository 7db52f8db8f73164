package dev.listwright.convert.box;

import static java.util.stream.Collectors.toSet;

import dev.listwright.convert.css.ComputedStyle;
import dev.listwright.convert.css.CssTerm;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Gives the flex items of a rebuilt grid the sizes of the tracks that they stand for. */
final class GridSizing {
    private GridSizing() {}

    /** Padding would give an item more than its share, so then every share starts from a basis in proportion that is large enough to hold it. */
    static void sizeColumns(List<Box> boxes, List<GridTrack> tracks) {
        Set<Double> padded = IntStream.range(0, boxes.size())
                .filter(index ->
                        tracks.get(index).shares() > 0 && !tracks.get(index).fitsContent())
                .mapToObj(index -> (boxes.get(index).style().inset("left", "right")
                                + boxes.get(index).style().margin("left", "right"))
                        / tracks.get(index).shares())
                .collect(toSet());
        boolean even =
                padded.size() <= 1 && tracks.stream().allMatch(track -> track.shares() == 0 || track.pixels() == 0);
        double perShare = even || padded.isEmpty() ? 0 : Math.ceil(Collections.max(padded));
        for (int index = 0; index < boxes.size(); index++) {
            GridTrack track = tracks.get(index);
            ComputedStyle style = boxes.get(index).style().set("flex-grow", CssTerm.Amount.print(track.shares()));
            if (track.shares() == 0) {
                style.set("flex-shrink", "0");
            }
            if (track.fitsContent() || style.has("width")) {
                continue;
            }
            String basis = track.percent() > 0
                    ? CssTerm.Amount.print(track.percent()) + "%"
                    : CssTerm.Amount.pixels(track.pixels() + track.shares() * perShare - style.margin("left", "right"));
            if (track.shares() > 0 && even) {
                style.set("flex-basis", "0%").set("min-width", "0");
            } else {
                style.set(track.shares() > 0 ? "flex-basis" : "width", basis)
                        .set("min-width", track.shares() > 0 ? "0" : "auto");
                toBorderBox(style);
            }
        }
    }

    /** @param stretch whether the rows share the room that their container has to spare */
    static void sizeRows(List<Box> boxes, List<GridTrack> tracks, boolean stretch) {
        boolean shared = tracks.stream().anyMatch(track -> track.shares() > 0);
        for (int index = 0; index < boxes.size(); index++) {
            GridTrack track = tracks.get(index);
            ComputedStyle style = boxes.get(index).style();
            if (style.has("height") || style.is("margin-top", "auto") || style.is("margin-bottom", "auto")) {
                continue;
            }
            if (track.shares() == 0 && !track.fitsContent()) {
                toBorderBox(style);
                style.set(
                        "height",
                        track.percent() > 0
                                ? CssTerm.Amount.print(track.percent()) + "%"
                                : CssTerm.Amount.pixels(track.pixels() - style.margin("top", "bottom")));
            } else if (stretch) {
                style.set("flex-grow", shared ? CssTerm.Amount.print(track.shares()) : "1");
            }
        }
    }

    private static void toBorderBox(ComputedStyle style) {
        if (!style.has("box-sizing")) {
            Stream.of("height", "min-height", "max-height")
                    .forEach(name -> style.pixels(name)
                            .ifPresent(size -> style.setPixels(name, size + style.inset("top", "bottom"))));
            style.set("box-sizing", "border-box");
        }
    }
}
