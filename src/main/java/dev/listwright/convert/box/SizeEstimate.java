package dev.listwright.convert.box;

import dev.listwright.convert.css.ComputedStyle;
import dev.listwright.task.Progress;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;

/** Rough sizes without a browser, erring on the large side. All include padding, border and margin. */
final class SizeEstimate {
    /** The width of a character and the height of a line, in em. */
    private static final double CHARACTER = 0.56;

    private static final double LINE = 1.33;
    /** Wrapped lines are not full. */
    private static final double RAGGED = 1.15;

    private static final double PICTURE = 150;

    private SizeEstimate() {}

    /** The width that the box takes when nothing wraps. */
    static double width(Box box) {
        Progress.check();
        ComputedStyle style = box.style();
        double content = contentSize(style, "width", Double.NaN).orElseGet(() -> naturalWidth(box));
        return Math.min(content, contentSize(style, "max-width", Double.NaN).orElse(content))
                + style.inset("left", "right")
                + style.margin("left", "right");
    }

    private static double naturalWidth(Box box) {
        ComputedStyle style = box.style();
        if (box.isText()) {
            return box.text().lines().mapToInt(String::length).max().orElse(0) * style.fontSize() * CHARACTER;
        }
        if (box.isReplaced()) {
            return style.pixels("height").orElse(PICTURE);
        }
        double widest = 0;
        double line = box.isIcon() ? style.fontSize() : 0;
        for (Box child : box.items()) {
            boolean continues = isRow(box) || (!box.isFlex() && child.isInline());
            line = continues
                    ? line
                            + width(child)
                            + (line > 0 ? style.pixels("column-gap").orElse(0) : 0)
                    : 0;
            widest = Math.max(widest, continues ? line : width(child));
        }
        return Math.max(widest, line);
    }

    /** A declared size, less what border-box counts in. */
    static OptionalDouble contentSize(ComputedStyle style, String name, double whole) {
        double inset = !style.has("box-sizing")
                ? 0
                : name.endsWith("width") ? style.inset("left", "right") : style.inset("top", "bottom");
        return style.length(name, whole).stream()
                .map(size -> Math.max(0, size - inset))
                .findFirst();
    }

    /** The width of the content, given the room that the box has. */
    static double contentWidth(Box box, double room) {
        ComputedStyle style = box.style();
        double width = contentSize(style, "width", room)
                .orElse(room - style.inset("left", "right") - style.margin("left", "right"));
        return Math.max(1, Math.min(width, contentSize(style, "max-width", room).orElse(width)));
    }

    static double height(Box box, double room) {
        ComputedStyle style = box.style();
        double content =
                contentSize(style, "height", Double.NaN).orElseGet(() -> naturalHeight(box, contentWidth(box, room)));
        content = Math.min(content, contentSize(style, "max-height", Double.NaN).orElse(content));
        return Math.max(content, contentSize(style, "min-height", Double.NaN).orElse(0))
                + style.inset("top", "bottom")
                + style.margin("top", "bottom");
    }

    static double lineHeight(ComputedStyle style) {
        double given = style.pixels("line-height").orElse(LINE);
        return style.get("line-height").endsWith("px") ? given : given * style.fontSize();
    }

    private static double naturalHeight(Box box, double width) {
        ComputedStyle style = box.style();
        List<Box> items = box.items();
        if (box.isReplaced()) {
            return width * (box.tag().equals("svg") ? 1 : 0.75);
        }
        if (box.isText() || box.isIcon()) {
            return linesHeight(box, List.of(box), width);
        }
        if (isRow(box)) {
            return rowsHeight(box, width);
        }
        double height = box.isFlex() ? style.pixels("row-gap").orElse(0) * Math.max(0, items.size() - 1) : 0;
        double marginAbove = 0;
        List<Box> line = new ArrayList<>();
        for (Box child : items) {
            if (child.isInline() && !box.isFlex()) {
                line.add(child);
            } else {
                height += linesHeight(box, line, width)
                        + height(child, width)
                        - (box.isFlex()
                                ? 0
                                : Math.min(marginAbove, child.style().margin("top")));
                marginAbove = child.style().margin("bottom");
                line.clear();
            }
        }
        return height + linesHeight(box, line, width);
    }

    private static double rowsHeight(Box box, double room) {
        double gap = box.style().pixels("column-gap").orElse(0);
        double height = 0;
        double used = 0;
        List<Box> line = new ArrayList<>();
        for (Box item : box.items()) {
            if (box.style().has("flex-wrap") && !line.isEmpty() && used + basis(item, room) > room + 1) {
                height += rowHeight(line, room, gap)
                        + box.style().pixels("row-gap").orElse(0);
                line.clear();
                used = 0;
            }
            line.add(item);
            used += basis(item, room) + gap;
        }
        return height + rowHeight(line, room, gap);
    }

    /** Spare room goes to the items that grow, and a lack of it is borne by the wide ones. */
    private static double rowHeight(List<Box> items, double room, double gap) {
        double free = room
                - gap * (items.size() - 1)
                - items.stream().mapToDouble(item -> basis(item, room)).sum();
        ToDoubleFunction<Box> weight =
                item -> free >= 0 ? item.style().pixels("flex-grow").orElse(0) : Math.pow(basis(item, room), 2);
        double total = Math.max(1, items.stream().mapToDouble(weight).sum());
        return items.stream()
                .mapToDouble(item -> height(
                        item,
                        item.style().get("width").endsWith("%")
                                ? room
                                : Math.max(
                                        room / items.size() / 2,
                                        basis(item, room) + free * weight.applyAsDouble(item) / total)))
                .max()
                .orElse(0);
    }

    /** What each unit of {@code flex-grow} adds to an item of a row; 0 where nothing grows. */
    static double widthPerShare(Box row, double room) {
        List<Box> items = row.items();
        double shares = items.stream()
                .mapToDouble(item -> item.style().pixels("flex-grow").orElse(0))
                .sum();
        if (shares == 0 || !isRow(row) || row.style().has("flex-wrap")) {
            return 0;
        }
        double gaps = row.style().pixels("column-gap").orElse(0) * (items.size() - 1);
        return (room
                        - gaps
                        - items.stream().mapToDouble(item -> basis(item, room)).sum())
                / shares;
    }

    private static double basis(Box item, double room) {
        ComputedStyle style = item.style();
        return style.get("width").endsWith("%")
                ? style.length("width", room).orElse(room)
                : style.length("flex-basis", room).orElseGet(() -> width(item));
    }

    private static double linesHeight(Box container, List<Box> inline, double width) {
        double length = inline.stream().mapToDouble(SizeEstimate::width).sum();
        double tallest = inline.stream()
                .mapToDouble(
                        box -> box.isText() || box.isIcon() || (box.display().equals("inline") && !box.isReplaced())
                                ? lineHeight(box.style())
                                : height(box, Math.min(width, width(box))))
                .max()
                .orElse(0);
        double wrapped = container.style().get("white-space").matches("nowrap|pre")
                ? 1
                : Math.max(1, Math.ceil(length / width * (length > width * 1.05 ? RAGGED : 1) - 0.01));
        long breaks = inline.stream()
                .flatMapToInt(box -> box.allText().chars())
                .filter(c -> c == '\n')
                .count();
        return inline.isEmpty() ? 0 : Math.max(tallest, lineHeight(container.style())) * wrapped * (breaks + 1);
    }

    private static boolean isRow(Box box) {
        return box.isFlex() ? !box.isColumn() : box.display().equals("table-row");
    }
}
