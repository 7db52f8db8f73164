package dev.listwright.convert.box;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import dev.listwright.convert.css.ComputedStyle;
import dev.listwright.convert.css.CssTerm;
import dev.listwright.convert.source.ConversionNotes;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Rebuilds a grid from flex containers. The grid is cut along the lines that no item crosses, into rows and then into
 * columns, until each piece holds one item.
 */
final class GridToFlex {

    private final Box grid;
    private final ConversionNotes notes;
    private final List<GridTrack> rows;
    private final List<GridTrack> columns;
    private final double rowGap;
    private final double columnGap;
    private final String alignItems;
    private final String justifyContent;

    private GridToFlex(Box grid, CssFallbacks.Room room, ConversionNotes notes) {
        this.grid = grid;
        this.notes = notes;
        ComputedStyle style = grid.style();
        rowGap = style.pixels("row-gap").orElse(0);
        columnGap = style.length("column-gap", room.width()).orElse(0);
        alignItems = style.get("align-items");
        justifyContent = style.get("justify-content");
        rows = new ArrayList<>(GridTrack.of(style.terms("grid-template-rows"), 0, rowGap, 1));
        columns = new ArrayList<>(GridTrack.of(
                style.terms("grid-template-columns"),
                room.width(),
                columnGap,
                grid.items().size()));
    }

    static void lower(Box box, CssFallbacks.Room room, ConversionNotes notes) {
        ComputedStyle style = box.style();
        GridToFlex grid = new GridToFlex(box, room, notes);
        box.changed(notes, "display", "SharePoint has no grid, so this one is rebuilt from rows and columns.");
        if (box.items().size() == 1 && grid.rows.isEmpty() && grid.columns.isEmpty()) {
            grid.centre();
            return;
        }
        box.children().replaceAll(child -> child.isText() ? box.inner("block").add(child) : child);
        style.set("display", box.display().replace("grid", "flex")).reset("flex-(direction|wrap)");
        box.items().forEach(item -> item.style().reset("flex-(grow|shrink|basis)"));
        if (!room.exact()
                && style.get("grid-template-columns").startsWith("repeat(auto-")
                && style.terms("grid-template-columns").get(0) instanceof CssTerm.Call repeat) {
            grid.wrap(repeat.arguments().get(repeat.arguments().size() - 1), room);
        } else if (!box.items().isEmpty()) {
            grid.rebuild();
        }
        style.reset("grid-.*|align-content|justify-items");
    }

    /** A grid of one cell only aligns its item. */
    private void centre() {
        ComputedStyle style = grid.style();
        String vertical = alignItems.equals("stretch") ? style.get("align-content") : alignItems;
        String horizontal = style.get("justify-items").matches("|stretch") && !justifyContent.equals("normal")
                ? justifyContent
                : style.get("justify-items");
        style.set("display", grid.display().replace("grid", "flex"))
                .reset("flex-(direction|wrap)|align-content|justify-items")
                .set("align-items", vertical.replaceFirst("^normal", "").replaceFirst("^(start|end)", "flex-$1"))
                .set("justify-content", horizontal.replace("stretch", ""));
        Box item = grid.items().get(0);
        if (horizontal.matches("|stretch") && !item.style().has("width") && !item.isReplaced()) {
            grid.children()
                    .replaceAll(child -> child.isText() ? grid.inner("block").add(child) : child);
            grid.items().get(0).style().set("flex-grow", "1");
        }
    }

    /** With no known width, the number of columns has to be left to the browser. */
    private void wrap(CssTerm track, CssFallbacks.Room room) {
        grid.style().set("flex-wrap", "wrap");
        grid.items()
                .forEach(item -> item.style()
                        .setPixels("flex-basis", GridTrack.least(track, room.width()))
                        .set("flex-grow", GridTrack.of(track).shares() > 0 ? "1" : "0")
                        .set("box-sizing", "border-box"));
    }

    private void rebuild() {
        ComputedStyle style = grid.style();
        int named = GridArea.names(style).stream().mapToInt(List::size).max().orElse(0);
        List<GridArea> areas = layered(GridArea.place(grid, rows.size(), Math.max(columns.size(), named)));
        for (GridArea area : areas) {
            while (rows.size() < area.bottom()) {
                rows.add(GridTrack.of(style.terms("grid-auto-rows").get(0)));
            }
            while (columns.size() < area.right()) {
                columns.add(GridTrack.of(style.terms("grid-auto-columns").get(0)));
            }
        }
        List<Box> absolute = grid.children().stream().filter(Box::isAbsolute).toList();
        String alignContent = style.get("align-content");
        grid.children().clear();
        style.reset("align-items|justify-content");
        if (GridTable.suits(areas, rows, columns)) {
            style.set("display", grid.isInline() ? "inline-block" : "block");
            grid.add(GridTable.of(
                    grid, areas, columns, alignItems, item -> alignmentOf(item).horizontal()));
        } else {
            settleColumns(areas);
            fill(grid, new GridPiece(new GridArea(grid, 0, 0, rows.size(), columns.size()), areas));
        }
        if (!alignContent.matches("|normal|stretch")) {
            style.set(
                    grid.isColumn() ? "justify-content" : "align-items",
                    alignContent.replaceFirst("^(start|end)", "flex-$1"));
        }
        grid.children().addAll(absolute);
    }

    /** Items that share an area lie on top of one another. The first gives the area its size. */
    private List<GridArea> layered(List<GridArea> areas) {
        Map<List<Integer>, List<GridArea>> byPlace = areas.stream()
                .collect(groupingBy(
                        area -> List.of(area.top(), area.left(), area.bottom(), area.right()),
                        LinkedHashMap::new,
                        toList()));
        return byPlace.values().stream()
                .map(same -> same.size() == 1 ? same.get(0) : asLayers(same))
                .toList();
    }

    private GridArea asLayers(List<GridArea> areas) {
        Box layers = grid.inner("block");
        layers.style().set("position", "relative");
        for (GridArea area : areas) {
            Box item = area.item();
            Alignment alignment = alignmentOf(item.style());
            item.style().reset("align-self|justify-self|grid-(row|column)-.*");
            Box layer = grid.inner("flex").add(item);
            layer.style().set("align-items", alignment.vertical());
            if (!alignment.stretchesAcross()) {
                layer.style().set("justify-content", alignment.horizontal());
            } else if (!item.style().has("width") && !item.isReplaced()) {
                item.style().set("flex-grow", "1");
            }
            if (!layers.children().isEmpty()) {
                ComputedStyle.SIDES.forEach(side -> layer.style().set(side, "0"));
                layer.style().set("position", "absolute");
            }
            layers.add(layer);
        }
        GridArea first = areas.get(0);
        return new GridArea(layers, first.top(), first.left(), first.bottom(), first.right());
    }

    /** Columns that fit their content must still line up from row to row, and without any fr they share the room. */
    private void settleColumns(List<GridArea> areas) {
        boolean stretches = columns.stream().noneMatch(track -> track.shares() > 0) && justifyContent.equals("normal");
        for (int index = 0; index < columns.size() && columns.size() > 1; index++) {
            int column = index;
            List<Box> own = areas.stream()
                    .filter(area -> area.left() == column && area.right() == column + 1)
                    .map(GridArea::item)
                    .toList();
            if (columns.get(index).fitsContent() && own.size() > 1) {
                columns.set(index, new GridTrack(widest(own, index), 0, stretches ? 1 : 0, false));
            } else if (columns.get(index).fitsContent() && stretches) {
                columns.set(index, new GridTrack(0, 0, 1, true));
            }
        }
    }

    private double widest(List<Box> items, int column) {
        if (!items.stream().allMatch(item -> item.style().pixels("width").isPresent())) {
            grid.lost(
                    notes,
                    "grid-template-columns",
                    "Column " + (column + 1)
                            + " of the grid cannot follow its widest item, so its width is estimated.");
        }
        return Math.ceil(items.stream().mapToDouble(SizeEstimate::width).max().orElse(0));
    }

    private void fill(Box container, GridPiece whole) {
        boolean across = isOneRow(whole);
        List<GridPiece> pieces = whole.cut(across);
        double gap = across ? columnGap : rowGap;
        ComputedStyle style =
                container.style().reset("row-gap|column-gap").set("flex-direction", across ? "row" : "column");
        style.setPixels(across ? "column-gap" : "row-gap", pieces.size() == 1 ? 0 : gap);
        if (pieces.size() == 1 && whole.areas().size() > 1) {
            grid.lost(
                    notes,
                    "display",
                    "Items of the grid overlap or interlock, which flex boxes cannot do, so they are stacked.");
            whole.areas().forEach(area -> container.add(area.item()));
            return;
        }
        List<Box> boxes =
                pieces.stream().map(piece -> boxFor(piece, container, across)).toList();
        List<GridTrack> tracks = pieces.stream()
                .map(piece -> GridTrack.span(
                        across ? columns : rows,
                        piece.region().start(across),
                        piece.region().end(across),
                        gap))
                .toList();
        if (across) {
            style.set("justify-content", justifyContent);
            GridSizing.sizeColumns(boxes, tracks);
            keepRowHeight(container, whole.region());
        } else {
            GridSizing.sizeRows(
                    boxes,
                    tracks,
                    isTall(container) && style.get("align-content").matches("|normal|stretch"));
        }
        container.children().addAll(boxes);
    }

    /** Whether a piece cannot be cut into rows, and has columns to be cut into. */
    private boolean isOneRow(GridPiece piece) {
        GridArea region = piece.region();
        return piece.cut(false).size() == 1
                && (region.right() - region.left() > 1
                        || !columns.get(region.left()).fitsContent())
                && !piece.isCovered(columns);
    }

    /** A grid that is a single flex row has no box for the row but itself. */
    private void keepRowHeight(Box container, GridArea region) {
        GridTrack row = GridTrack.span(rows, region.top(), region.bottom(), rowGap);
        ComputedStyle style = container.style();
        if (container.equals(grid) && row.isFixed() && !style.has("height")) {
            style.setPixels("height", row.pixels() + (style.has("box-sizing") ? style.inset("top", "bottom") : 0));
        }
    }

    private Box boxFor(GridPiece piece, Box container, boolean across) {
        if (piece.areas().isEmpty()) {
            return grid.inner("block");
        }
        if (!isFilled(piece, across)) {
            Box cell = grid.inner("flex");
            fill(cell, piece);
            return cell;
        }
        GridArea area = piece.areas().get(0);
        Alignment alignment = alignmentOf(area.item().style());
        area.item().style().reset("align-self|justify-self|grid-(row|column)-.*");
        return across ? asColumn(area, alignment, container) : asRow(area, alignment, container);
    }

    /** Whether one item takes the whole piece, which then needs no more cutting. */
    private boolean isFilled(GridPiece piece, boolean across) {
        GridArea area = piece.areas().get(0);
        if (piece.areas().size() > 1) {
            return false;
        }
        return across
                ? area.top() == piece.region().top()
                        && area.bottom() == piece.region().bottom()
                : piece.isCovered(columns)
                        || (columns.size() == 1 && columns.get(0).fitsContent());
    }

    /** Where an item lies in its area. */
    private record Alignment(String vertical, String horizontal) {
        boolean stretchesAcross() {
            return horizontal.matches("|stretch");
        }
    }

    private Alignment alignmentOf(ComputedStyle item) {
        String horizontal = item.get("justify-self").matches("|auto")
                ? grid.style().get("justify-items")
                : item.get("justify-self");
        return new Alignment(
                item.get("align-self").matches("|auto") ? alignItems : item.get("align-self"),
                columns.size() == 1 && !justifyContent.equals("normal") ? justifyContent : horizontal);
    }

    private Box asRow(GridArea area, Alignment alignment, Box container) {
        Box item = area.item();
        boolean isUsual = alignment.horizontal().isEmpty() || (alignment.stretchesAcross() && !item.isReplaced());
        item.style().set("align-self", isUsual ? "auto" : alignment.horizontal());
        if (rows.get(area.top()).isFixed()
                && (!alignment.vertical().equals("stretch") || item.style().has("height"))) {
            // The item does not fill its row, so another box must hold the row's height.
            Box row = grid.inner("flex").add(item);
            row.style()
                    .set("flex-direction", "column")
                    .set("justify-content", alignment.vertical().replaceFirst("stretch|baseline", ""));
            return row;
        }
        if (isTall(container) || !rows.get(area.top()).fitsContent()) {
            SelfAlignment.align(item.style(), alignment.vertical(), false);
        }
        return item;
    }

    private Box asColumn(GridArea area, Alignment alignment, Box container) {
        Box item = area.item();
        ComputedStyle style = item.style();
        container.style().set("align-items", alignItems);
        boolean isOwnSize = (style.has("width") && !style.is("width", "100%"))
                || style.has("max-width")
                || !alignment.stretchesAcross();
        boolean fitsTrack = columns.get(area.left()).equals(GridTrack.AUTO)
                || GridTrack.span(columns, area.left(), area.right(), columnGap)
                        .equals(new GridTrack(SizeEstimate.width(item), 0, 0, false));
        if (isOwnSize && !fitsTrack) {
            Box cell = grid.inner("flex").add(item);
            cell.style()
                    .set("justify-content", alignment.stretchesAcross() ? "flex-start" : alignment.horizontal())
                    .set("align-self", alignment.vertical());
            // A block fills its cell up to its own limit, and a flex item would not.
            style.set(
                    "flex-grow",
                    alignment.stretchesAcross()
                                    && !style.has("width")
                                    && !item.isReplaced()
                                    && !style.is("margin-left", "auto")
                            ? "1"
                            : "0");
            return cell;
        }
        style.set("align-self", alignment.vertical()).reset(isOwnSize ? "" : "width");
        return item;
    }

    /** Whether it may be taller than its rows need: by its own size, or as a column beside a taller one. */
    private boolean isTall(Box container) {
        return container.style().has("height") || container.style().has("min-height") || !container.equals(grid);
    }
}
