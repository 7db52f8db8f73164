package dev.listwright.convert.box;

import dev.listwright.convert.css.ComputedStyle;
import dev.listwright.convert.source.ConversionNotes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** CSS can make a table of any elements, but cannot make a cell span. Spans are rebuilt from what it can do. */
final class TableSpans {
    private TableSpans() {}

    static List<Box> rowsOf(Box table) {
        return table.children().stream()
                .flatMap(child -> child.display().endsWith("-group") ? child.children().stream() : Stream.of(child))
                .filter(row -> row.display().equals("table-row"))
                .toList();
    }

    static void lower(Box table, ConversionNotes notes) {
        List<Box> rows = rowsOf(table);
        int width = rows.stream()
                .mapToInt(
                        row -> row.children().stream().mapToInt(Box::columnSpan).sum())
                .max()
                .orElse(0);
        Predicate<Box> isBanner = row -> row.children().size() == 1
                && width > 1
                && row.children().get(0).columnSpan() == width
                && row.children().get(0).rowSpan() == 1;
        if (rows.stream().anyMatch(isBanner)) {
            split(table, rows, isBanner, notes);
        } else {
            fillSpans(rows, notes);
        }
    }

    /** A row with one cell across all columns becomes a table of its own, within a box that takes the table's look. */
    private static void split(Box table, List<Box> rows, Predicate<Box> isBanner, ConversionNotes notes) {
        ComputedStyle style = table.style();
        table.children().stream()
                .filter(group ->
                        group.display().endsWith("-group") && group.style().has("background-color"))
                .forEach(group -> group.children().stream()
                        .filter(row -> !row.isPainted())
                        .forEach(row -> row.style().copy("background-color", group.style())));
        List<Box> parts = new ArrayList<>(table.children().stream()
                .filter(child -> child.display().equals("table-caption"))
                .toList());
        parts.forEach(caption -> caption.style().set("display", "block"));
        double spacing = style.has("border-collapse")
                ? 0
                : style.pixels("border-spacing").orElse(0);
        boolean afterBanner = true;
        int bodies = 0;
        for (Box row : rows) {
            boolean banner = isBanner.test(row);
            if (banner || afterBanner) {
                Box part = table.inner("table");
                double sharedBorder = style.has("border-collapse")
                                && !row.children().isEmpty()
                                && row.children().get(0).style().hasBorder("top")
                        ? row.children()
                                .get(0)
                                .style()
                                .pixels("border-top-width")
                                .orElse(0)
                        : 0;
                part.style()
                        .set("width", "100%")
                        .copy("table-layout", style)
                        .setPixels("margin-top", row.equals(rows.get(0)) ? 0 : -spacing - sharedBorder);
                parts.add(part);
                bodies += banner ? 0 : 1;
            }
            if (banner) {
                row.children().get(0).setSpans(1, 1);
            }
            parts.get(parts.size() - 1).add(row);
            afterBanner = banner;
        }
        if (bodies > 1) {
            notes.lost(
                    table.origin(),
                    "Rows that span the table cut it in parts, whose columns line up only if they have widths.");
        }
        style.set("display", table.isInline() ? "inline-block" : "block")
                .set("width", style.has("width") ? style.get("width") : "fit-content");
        table.replaceChildren(parts);
    }

    /** Empty cells take the places that a cell spanned, so that the others stay in their columns. */
    private static void fillSpans(List<Box> rows, ConversionNotes notes) {
        Map<Integer, Box> above = new HashMap<>();
        for (Box row : rows) {
            List<Box> cells = new ArrayList<>();
            Map<Integer, Box> continuing = new HashMap<>();
            for (Iterator<Box> given = row.children().iterator();
                    given.hasNext() || above.containsKey(cells.size()); ) {
                Box cell = above.containsKey(cells.size()) ? below(above.get(cells.size())) : given.next();
                if (cell.columnSpan() > 1 || cell.rowSpan() > 1) {
                    notes.lost(
                            cell.origin(),
                            "A formatter's cell cannot span others, so it keeps one place and the rest are left empty.");
                }
                if (cell.rowSpan() > 1) {
                    continuing.put(cells.size(), cell);
                }
                cells.addAll(spread(cell));
            }
            row.replaceChildren(cells);
            above = continuing;
        }
    }

    private static Box below(Box cell) {
        Box filler = filler(cell);
        filler.setSpans(cell.columnSpan(), cell.rowSpan() - 1);
        filler.style().reset("border-top-.*");
        cell.style().reset("border-bottom-.*");
        return filler;
    }

    private static List<Box> spread(Box cell) {
        List<Box> cells = new ArrayList<>();
        IntStream.range(1, cell.columnSpan()).forEach(index -> cells.add(filler(cell)));
        cells.add(cell.style().is("text-align", "right") ? cells.size() : 0, cell);
        for (int index = 1; index < cells.size(); index++) {
            cells.get(index - 1).style().reset("border-right-.*");
            cells.get(index).style().reset("border-left-.*");
        }
        return cells;
    }

    private static Box filler(Box cell) {
        Box filler = cell.inner("table-cell");
        cell.style().names().stream()
                .filter(name -> name.matches("border-.*|background-color"))
                .forEach(name -> filler.style().copy(name, cell.style()));
        return filler;
    }
}
