package dev.listwright.convert.box;

import dev.listwright.convert.css.ComputedStyle;
import dev.listwright.convert.css.CssTerm;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Rebuilds a grid of labels and values as a table, in which alone a column can be as wide as its widest cell. */
final class GridTable {
    private GridTable() {}

    static boolean suits(List<GridArea> areas, List<GridTrack> rows, List<GridTrack> columns) {
        return rows.size() > 1
                && rows.stream().allMatch(GridTrack::fitsContent)
                && columns.stream().anyMatch(GridTrack::fitsContent)
                && columns.stream().filter(track -> track.shares() > 0).count() == 1
                && areas.size() == rows.size() * columns.size()
                && areas.stream().allMatch(area -> area.right() - area.left() == 1 && area.bottom() - area.top() == 1);
    }

    static Box of(
            Box grid,
            List<GridArea> areas,
            List<GridTrack> columns,
            String alignItems,
            Function<ComputedStyle, String> horizontalAlignment) {
        Box table = grid.inner("table");
        table.style().set("width", "100%").reset("border-spacing");
        for (GridArea area : areas.stream()
                .sorted(Comparator.comparingInt(GridArea::top).thenComparingInt(GridArea::left))
                .toList()) {
            while (table.children().size() <= area.top()) {
                table.add(table.inner("table-row"));
            }
            Box item = area.item();
            item.style().set("display", item.display().replace("inline-", "").replace("inline", "block"));
            String horizontal = horizontalAlignment.apply(item.style());
            boolean fillsCell = horizontal.matches("|stretch");
            boolean isBare = fillsCell
                    && item.display().equals("block")
                    && !item.isReplaced()
                    && !item.tag().matches("a|button")
                    && item.style().names().stream()
                            .allMatch(name -> ComputedStyle.isInherited(name) || name.equals("display"));
            Box content = fillsCell ? item : table.inner("flex").add(item);
            if (!fillsCell) {
                content.style().set("justify-content", horizontal);
            }
            Box cell = isBare ? item : table.inner("block").add(content);
            GridTrack track = columns.get(area.left());
            ComputedStyle style = cell.style()
                    .set("display", "table-cell")
                    .set(
                            "vertical-align",
                            Map.of("center", "middle", "flex-end", "bottom", "baseline", "baseline")
                                    .getOrDefault(alignItems, "top"))
                    .set("padding-top", area.top() == 0 ? "0" : grid.style().get("row-gap"))
                    .set("padding-left", area.left() == 0 ? "0" : grid.style().get("column-gap"));
            if (track.fitsContent()) {
                cell.all().forEach(box -> box.style().set("white-space", "nowrap"));
            } else {
                style.set(
                                "width",
                                track.shares() > 0
                                        ? "100%"
                                        : track.percent() > 0 ? CssTerm.Amount.print(track.percent()) + "%" : "auto")
                        .set("min-width", track.pixels() > 0 ? CssTerm.Amount.pixels(track.pixels()) : "auto");
                if (track.shares() > 0
                        && item.all().stream().anyMatch(box -> box.style().is("text-overflow", "ellipsis"))) {
                    // A cell would grow to hold the text that is meant to be cut short.
                    style.set("max-width", "0");
                }
            }
            table.children().get(area.top()).add(cell);
        }
        return table;
    }
}
