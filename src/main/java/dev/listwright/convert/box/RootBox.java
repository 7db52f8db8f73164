package dev.listwright.convert.box;

import dev.listwright.convert.css.ComputedStyle;
import dev.listwright.convert.source.ConversionNotes;
import dev.listwright.formatter.FormatterKind;
import dev.listwright.list.Context;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Makes a part of a page stand alone as a formatter's root, with the width and the backdrop that the page gave it. */
final class RootBox {
    /** What reaches out further than this is meant to be off the page. */
    private static final double MAX_OVERHANG = 100;

    private RootBox() {}

    /**
     * The room that the boxes around a part leave it.
     *
     * @param limited whether any of them sets a width, as opposed to following the screen
     * @param shrinks whether the part is only as wide as its content
     */
    record Room(double width, boolean limited, boolean shrinks) {
        static Room of(List<Box> path) {
            Room room = new Room(Context.Viewport.DESKTOP.width(), false, false);
            for (int level = 1; level < path.size(); level++) {
                room = room.within(path.get(level - 1), path.get(level));
            }
            return room;
        }

        private Room within(Box parent, Box child) {
            ComputedStyle around = parent.style();
            double inside = SizeEstimate.contentWidth(parent, width);
            boolean isSized = around.pixels("width").isPresent() || (around.has("width") && !shrinks);
            boolean narrows = around.pixels("max-width").isPresent()
                    || (around.has("width") && !around.get("width").matches("100(%|vw)|.*content"));
            int columns = columns(parent, child, inside);
            double gap = around.pixels("column-gap").orElse(0);
            return new Room(
                    (inside + gap) / columns - gap,
                    limited || narrows || columns > 1,
                    (shrinks && !isSized) || shrinks(parent, child));
        }

        private static int columns(Box parent, Box child, double width) {
            if (parent.isGrid()) {
                return Math.max(
                        1,
                        GridTrack.of(
                                        parent.style().terms("grid-template-columns"),
                                        width,
                                        parent.style().pixels("column-gap").orElse(0),
                                        parent.items().size())
                                .size());
            }
            boolean shares =
                    parent.isFlex() && !parent.isColumn() && child.style().has("flex-grow");
            return shares ? Math.max(1, parent.items().size()) : 1;
        }

        private static boolean shrinks(Box parent, Box child) {
            ComputedStyle around = parent.style();
            if (child.style().has("width") && !child.style().get("width").endsWith("content")) {
                return false;
            }
            return !child.isInFlow()
                    || around.get("width").endsWith("content")
                    || (parent.isFlex()
                            && (parent.isColumn()
                                    ? around.has("align-items")
                                    : !child.style().has("flex-grow")))
                    || (parent.isGrid()
                            && (around.get("justify-items").matches("center|.*start|.*end")
                                    || (around.has("justify-content") && !around.has("grid-template-columns"))));
        }
    }

    /** @param path from the body down to the part */
    static Box of(List<Box> path, FormatterKind kind, ConversionNotes notes) {
        Box part = path.get(path.size() - 1);
        if (part.fillsScreen()) {
            bare(part);
        }
        part.style().reset("margin-.*");
        if (part.display().startsWith("table-")) {
            part = inTable(part);
        } else {
            keepWidth(part, Room.of(path));
        }
        Box backed = Backdrop.keep(part, path.subList(0, path.size() - 1), notes);
        boolean overhangs = ComputedStyle.SIDES.stream().anyMatch(side -> overhang(backed, side, 2) > 0);
        return fit(overhangs ? frame(backed, side -> overhang(backed, side, 2)) : backed, kind);
    }

    /** A box around the part that pads it, and follows its width. */
    static Box frame(Box part, ToDoubleFunction<String> padding) {
        Box frame = part.inner("block");
        ComputedStyle style = frame.style();
        ComputedStyle.SIDES.forEach(side -> style.setPixels("padding-" + side, padding.applyAsDouble(side)));
        if (part.isInline() || part.isReplaced() || part.style().get("width").matches(".*(px|content)")) {
            style.set("width", "fit-content");
        } else if (part.style().pixels("max-width").isPresent()) {
            style.setPixels(
                    "max-width",
                    SizeEstimate.contentWidth(part, Context.Viewport.DESKTOP.width())
                            + part.style().inset("left", "right"));
        }
        if (part.isAbsolute()) {
            part.style().set("position", "relative").reset("top|right|bottom|left|transform|translate");
        }
        return frame.add(part);
    }

    /** How far a badge or an avatar reaches out over a side, where a cell or a tile would cut it off. */
    private static double overhang(Box box, String side, int depth) {
        double most = 0;
        for (Box child : depth == 0 || box.style().has("overflow-x") ? List.<Box>of() : box.children()) {
            ComputedStyle style = child.style();
            boolean leads = side.equals("top") && child.equals(box.children().get(0));
            double reach = -style.margin(side)
                    - (style.has("position") ? style.pixels(side).orElse(0) : 0);
            if (child.isAbsolute()
                    && style.pixels(side).isPresent()
                    && (child.hasContent() || style.pixels("width").orElse(0) < MAX_OVERHANG)) {
                most = Math.max(most, reach);
            } else if (!child.isAbsolute() && (leads || side.equals("left"))) {
                // The negative margin of a bare box, such as a grid's row, only undoes its columns' padding.
                boolean shows = child.isPainted()
                        || child.isReplaced()
                        || (leads && child.children().stream().anyMatch(Box::isReplaced));
                most = Math.max(
                        most,
                        (shows ? reach : Math.min(0, reach))
                                + overhang(child, side, depth - 1)
                                - box.style().inset(side));
            }
        }
        return most > MAX_OVERHANG ? 0 : most;
    }

    private static Box inTable(Box part) {
        Box table = part.inner("table").add(part);
        table.style().set("width", "100%");
        return table;
    }

    /** A white page's padding goes, and its content keeps the width that it had. */
    private static void bare(Box page) {
        ComputedStyle style = page.style().reset("(min-)?height|overflow-.*");
        if (style.get("background-color").matches("#ffffff|white|transparent") && !style.has("background-image")) {
            Stream.of("width", "max-width")
                    .forEach(name -> SizeEstimate.contentSize(style, name, Double.NaN)
                            .ifPresent(size -> style.setPixels(name, size)));
            style.reset("background-color|padding-.*");
        }
    }

    private static void keepWidth(Box part, Room room) {
        ComputedStyle style = part.style();
        if (part.isInline() && !part.isReplaced()) {
            return;
        }
        if (room.shrinks() && !part.isReplaced() && (!style.has("width") || style.is("width", "100%"))) {
            style.set("width", "fit-content");
        }
        double limit = room.width();
        if (style.get("width").matches("[\\d.]+%") && !style.is("width", "100%")) {
            limit = style.length("width", limit).orElse(limit);
            style.set("width", "100%");
        } else if (!room.limited() || style.pixels("width").isPresent()) {
            return;
        } else if (!style.has("box-sizing") && !style.is("width", "100%")) {
            limit -= style.inset("left", "right");
        }
        style.setPixels(
                "max-width",
                Math.min(limit, style.length("max-width", room.width()).orElse(limit)));
    }

    /** SharePoint's root is a flex row as high as the cell, with its items centred: right for a badge, but not for a card. */
    private static Box fit(Box content, FormatterKind kind) {
        ComputedStyle style = content.style().reset("flex-(grow|shrink|basis)|float");
        Stream.of("height", "min-height")
                .filter(name -> style.get(name).matches(".*(vh|%)"))
                .forEach(style::reset);
        if (style.get("width").endsWith("vw")) {
            style.reset("width");
        }
        if (content.isAbsolute()) {
            style.set("position", "relative").reset("top|right|bottom|left|transform");
        }
        if (kind == FormatterKind.GALLERY) {
            style.reset("margin-.*");
        }
        if (content.display().equals("list-item")) {
            style.set("display", "block");
        }
        if (content.isInline() || content.isReplaced()) {
            if (content.display().equals("inline") && !content.isReplaced()) {
                content.all().forEach(box -> box.style().reset("line-height"));
            }
            Box row = content.inner("flex").add(content);
            row.style().set("align-items", "center").set("min-height", "inherit");
            return row;
        }
        boolean showsHeight = content.isPainted()
                || content.isFlex()
                || content.isGrid()
                || style.has("height")
                || !content.classes().isEmpty()
                || content.display().equals("table");
        if (!style.has("min-height") && !(kind == FormatterKind.COLUMN && showsHeight)) {
            style.set("min-height", "inherit");
        }
        return content;
    }
}
