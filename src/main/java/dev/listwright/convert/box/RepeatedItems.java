package dev.listwright.convert.box;

import dev.listwright.convert.css.CssTerm;
import dev.listwright.convert.source.ConversionNotes;
import dev.listwright.formatter.FormatterKind;
import dev.listwright.task.Progress;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Like cards or rows, of which one template can be made. They may differ in a badge, an icon or a few tags. */
final class RepeatedItems {
    /** The share of their parts that two items must have in common. */
    private static final double ALIKE = 0.6;

    private static final int MAX_GROUPS = 8;
    /** A table with fewer columns may only lay a page out. */
    private static final int CELLS_OF_DATA = 3;

    private final List<Box> ancestors;
    private final List<Box> items;
    private double[] widths = {};

    private RepeatedItems(List<Box> ancestors, List<Box> items) {
        this.ancestors = ancestors;
        this.items = items;
    }

    /**
     * The like siblings that make up the most of a part, if they make up a third of it.
     *
     * @param path from the body down to the part
     */
    static Optional<RepeatedItems> within(List<Box> path) {
        Box part = path.get(path.size() - 1);
        List<RepeatedItems> groups = new ArrayList<>();
        collect(part, new ArrayList<>(path.subList(0, path.size() - 1)), groups, sizeOf(part));
        return groups.stream().max(Comparator.comparingInt(RepeatedItems::size));
    }

    /** The siblings that are like a part, or like the box that holds nothing but the part. */
    static Optional<RepeatedItems> around(List<Box> path) {
        int level = path.size() - 1;
        while (level > 1 && path.get(level - 1).children().size() == 1) {
            level--;
        }
        Box part = path.get(level);
        List<Box> ancestors = path.subList(0, level);
        return level == 0
                ? Optional.empty()
                : groups(path.get(level - 1)).stream()
                        .filter(like -> like.contains(part))
                        .findFirst()
                        .map(like -> new RepeatedItems(ancestors, like));
    }

    private static void collect(Box box, List<Box> ancestors, List<RepeatedItems> found, int whole) {
        ancestors.add(box);
        for (List<Box> like : groups(box)) {
            RepeatedItems group = new RepeatedItems(List.copyOf(ancestors), like);
            if (group.size() * 3 >= whole) {
                found.add(group);
            }
        }
        box.children().stream()
                .filter(child -> !child.isReplaced() && sizeOf(child) * 3 >= whole)
                .forEach(child -> collect(child, ancestors, found, whole));
        ancestors.remove(ancestors.size() - 1);
    }

    private static List<List<Box>> groups(Box parent) {
        List<List<Box>> groups = new ArrayList<>();
        List<Map<Integer, Integer>> models = new ArrayList<>();
        for (Box child : parent.children()) {
            Progress.check();
            if (child.isText()
                    || !child.hasContent()
                    || child.display().equals("table-cell")
                    || (sizeOf(child) < 3 && !child.isPainted())) {
                continue;
            }
            Map<Integer, Integer> parts = new HashMap<>();
            if (child.tag().equals("tr") && child.children().size() >= CELLS_OF_DATA) {
                // The rows of a table of data are alike by their cells, whatever those hold.
                child.children().forEach(cell -> parts.merge(cell.tag().hashCode(), 1, Integer::sum));
            } else {
                countParts(child, 0, parts);
            }
            int index = IntStream.range(0, models.size())
                    .filter(model -> likeness(models.get(model), parts) >= ALIKE)
                    .findFirst()
                    .orElse(models.size());
            if (index == models.size() && index < MAX_GROUPS) {
                models.add(parts);
                groups.add(new ArrayList<>());
            }
            if (index < groups.size()) {
                groups.get(index).add(child);
            }
        }
        return groups.stream().filter(like -> like.size() > 1).toList();
    }

    /** A part is known by the tags on the way down to it. */
    private static void countParts(Box box, int above, Map<Integer, Integer> parts) {
        int own = above * 31 + box.tag().hashCode() + 1;
        parts.merge(own, 1, Integer::sum);
        if (!box.isReplaced()) {
            box.children().forEach(child -> countParts(child, own, parts));
        }
    }

    private static double likeness(Map<Integer, Integer> one, Map<Integer, Integer> other) {
        double shared = one.entrySet().stream()
                .mapToInt(part -> Math.min(part.getValue(), other.getOrDefault(part.getKey(), 0)))
                .sum();
        return shared
                / (Stream.concat(one.values().stream(), other.values().stream())
                                .mapToInt(count -> count)
                                .sum()
                        - shared);
    }

    private static int sizeOf(Box box) {
        return 1
                + (box.isReplaced()
                        ? 0
                        : box.children().stream()
                                .mapToInt(RepeatedItems::sizeOf)
                                .sum());
    }

    private int size() {
        return items.stream().mapToInt(RepeatedItems::sizeOf).sum();
    }

    int count() {
        return items.size();
    }

    /** The items, ready to be merged. */
    List<Box> prepare(ConversionNotes notes) {
        Box first = items.get(0);
        notes.changed(
                first.origin(), items.size() + " like items became one template, with a row of the list for each.");
        if (ancestors.get(0).allText().length()
                > items.stream().mapToInt(item -> item.allText().length()).sum()) {
            notes.lost(parent().origin(), "What surrounds the like items is not part of the template.");
        }
        if (isTableRow()) {
            lineUpCells();
        }
        return items;
    }

    List<Box> pathTo(Box item) {
        return Stream.concat(ancestors.stream(), Stream.of(item)).toList();
    }

    /** The root for the item that stands for all. The space between the items stays, below each. */
    Box root(Box item, FormatterKind kind, ConversionNotes notes) {
        double gap = Math.max(
                parent().isFlex() || parent().isGrid()
                        ? parent().style().pixels("row-gap").orElse(0)
                        : 0,
                items.stream()
                        .mapToDouble(other -> Math.max(
                                other.style().margin("top"), other.style().margin("bottom")))
                        .max()
                        .orElse(0));
        Box root = RootBox.of(pathTo(item), kind, notes);
        if (isTableRow()) {
            root.pathTo(item::equals).stream()
                    .filter(box -> box.display().equals("table"))
                    .forEach(table -> table.style()
                            .copy("background-color", table().style())
                            .set("table-layout", "fixed")
                            .set(
                                    "width",
                                    table().style().has("width")
                                            ? table().style().get("width")
                                            : CssTerm.Amount.pixels(Math.ceil(
                                                    Arrays.stream(cellWidths()).sum()))));
        } else if (kind == FormatterKind.LIST) {
            root.style().setPixels(root.children().equals(List.of(item)) ? "padding-bottom" : "margin-bottom", gap);
        }
        return root;
    }

    private Box parent() {
        return ancestors.get(ancestors.size() - 1);
    }

    private boolean isTableRow() {
        return items.get(0).display().equals("table-row");
    }

    private Box table() {
        return ancestors.stream()
                .filter(box -> box.display().endsWith("table"))
                .reduce((outer, inner) -> inner)
                .orElse(ancestors.get(0));
    }

    /** Each row will be a table of its own, so its columns need widths to line up. */
    private void lineUpCells() {
        double total = Arrays.stream(cellWidths()).sum();
        for (Box item : items) {
            for (int index = 0; index < item.children().size(); index++) {
                item.children().get(index).style().set("width", Math.round(widths[index] / total * 100) + "%");
            }
        }
    }

    private double[] cellWidths() {
        if (widths.length == 0) {
            widths = new double
                    [items.stream()
                            .mapToInt(item -> item.children().size())
                            .max()
                            .orElse(0)];
            for (Box item : items) {
                for (int index = 0; index < item.children().size(); index++) {
                    widths[index] = Math.max(
                            widths[index], SizeEstimate.width(item.children().get(index)) + 1);
                }
            }
        }
        return widths;
    }
}
