package dev.listwright.convert.box;

import dev.listwright.convert.css.ComputedStyle;
import dev.listwright.convert.css.CssTerm;
import dev.listwright.convert.source.ConversionLimit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The lines of a grid between which an item lies, counted from 0.  */
record GridArea(Box item, int top, int left, int bottom, int right) {

    private static final int MAX_CELLS = 100_000;

    int start(boolean across) {
        return across ? left : top;
    }

    int end(boolean across) {
        return across ? right : bottom;
    }

    /** Places the items: by name, by line, or else in the next free cells. */
    static List<GridArea> place(Box grid, int rows, int columns) {
        List<List<String>> names = names(grid.style());
        boolean byColumn = grid.style().get("grid-auto-flow").contains("column");
        int width = Math.max(1, byColumn ? rows : columns);
        Map<Box, GridArea> placed = new HashMap<>();
        Set<List<Integer>> taken = new HashSet<>();
        List<Box> items = new ArrayList<>(grid.items());
        items.sort(Comparator.comparing(item -> !item.style().has("grid-row-start")
                || item.style().get("grid-row-start").startsWith("span")));
        ConversionLimit cells = new ConversionLimit(MAX_CELLS, "100,000 cells in a grid");
        int cursor = 0;
        for (Box item : items) {
            Extent down = Extent.of(item.style(), "grid-row", rows);
            Extent along = Extent.of(item.style(), "grid-column", columns);
            GridArea area = named(item, names).orElse(null);
            for (int cell = down.start() >= 0 ? 0 : cursor; area == null; cell++) {
                int major = cell / width;
                int minor = cell % width;
                int top = down.start() >= 0 ? down.start() : byColumn ? minor : major;
                int left = along.start() >= 0 ? along.start() : down.start() >= 0 ? cell : byColumn ? major : minor;
                GridArea tried = new GridArea(item, top, left, top + down.span(), left + along.span());
                boolean fits = down.start() >= 0
                        || (along.start() >= 0
                                ? byColumn || minor <= left
                                : minor == 0 || (byColumn ? tried.bottom : tried.right) <= width);
                if ((down.start() >= 0 && along.start() >= 0)
                        || (fits && tried.cells().noneMatch(taken::contains))
                        || cell > cursor + GridTrack.MAX * GridTrack.MAX) {
                    area = tried;
                    cursor = down.start() >= 0
                                    || grid.style().get("grid-auto-flow").contains("dense")
                            ? cursor
                            : cell;
                }
            }
            cells.spend((long) (area.bottom - area.top) * (area.right - area.left));
            area.cells().forEach(taken::add);
            placed.put(item, area);
        }
        return grid.items().stream().map(placed::get).toList();
    }

    static List<List<String>> names(ComputedStyle grid) {
        return grid.terms("grid-template-areas").stream()
                .filter(CssTerm.Quoted.class::isInstance)
                .map(row -> List.of(((CssTerm.Quoted) row)
                        .value()
                        .strip()
                        .toLowerCase(Locale.ROOT)
                        .split("\\s+")))
                .toList();
    }

    private static Optional<GridArea> named(Box item, List<List<String>> names) {
        String name = item.style().get("grid-row-start");
        int[] rows = IntStream.range(0, names.size())
                .filter(row -> names.get(row).contains(name))
                .toArray();
        return rows.length == 0
                ? Optional.empty()
                : Optional.of(new GridArea(
                        item,
                        rows[0],
                        names.get(rows[0]).indexOf(name),
                        rows[rows.length - 1] + 1,
                        names.get(rows[0]).lastIndexOf(name) + 1));
    }

    private Stream<List<Integer>> cells() {
        return IntStream.range(top, bottom)
                .boxed()
                .flatMap(row -> IntStream.range(left, right).mapToObj(column -> List.of(row, column)));
    }

    /** Where an item starts on one axis, or -1 for anywhere, and how many tracks it covers. */
    private record Extent(int start, int span) {
        static Extent of(ComputedStyle style, String axis, int tracks) {
            int start = line(style.get(axis + "-start"), tracks);
            int end = line(style.get(axis + "-end"), tracks);
            int span = Stream.of(style.get(axis + "-start"), style.get(axis + "-end"))
                    .filter(value -> value.matches("span [1-9]\\d?"))
                    .mapToInt(value -> Integer.parseInt(value.substring("span ".length())))
                    .findFirst()
                    .orElse(1);
            return start >= 0 && end >= 0
                    ? new Extent(Math.min(start, end), Math.max(1, Math.abs(end - start)))
                    : new Extent(end > 0 ? Math.max(0, end - span) : start, span);
        }

        private static int line(String value, int tracks) {
            int number = value.matches("-?\\d{1,2}") ? Integer.parseInt(value) : 0;
            return number < 0 ? Math.max(0, tracks + 1 + number) : number - 1;
        }
    }
}
