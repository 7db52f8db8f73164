package dev.listwright.ui.canvas;

import static java.util.stream.Collectors.joining;

import dev.listwright.assist.visual.Spacing;
import dev.listwright.assist.visual.ValueEdits;
import dev.listwright.text.InputException;
import dev.listwright.ui.page.PageView;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;

/** One drag of a handle. The page tries each value on the one element, and the last becomes an edit of the text. */
final class HandleDrag {
    private final Handle handle;
    private final CanvasSelection.Selected start;
    private final PageView view;
    /** The styles that the drag sets, and those without which they would have no effect. */
    private final Map<String, String> styles = new LinkedHashMap<>();

    private TileSize tile;

    HandleDrag(Handle handle, CanvasSelection.Selected start, PageView view) {
        this.handle = handle;
        this.start = start;
        this.view = view;
        tile = TileSize.of(start.box().formatter());
    }

    /**
     * Shows the result of a drag so far, and gives it in words.
     *
     * @param by in the page's pixels
     */
    String moveBy(Point2D by, boolean even) {
        if (handle == Handle.TILE) {
            return moveTile(by);
        }
        ElementBox box = start.box();
        Map<String, Double> pixels = handle.dragged(box, by, even);
        styles.clear();
        pixels.forEach((style, value) -> styles.put(style, length(style, value)));
        Rectangle2D tried = tryStyles();
        Rectangle2D content = box.style("box-sizing").equals("border-box") ? box.bounds() : box.contentBounds();
        boolean isHeldBack = handle.isSize()
                && pixels.entrySet().stream().anyMatch(size -> {
                    Axis axis = size.getKey().equals("width") ? Axis.HORIZONTAL : Axis.VERTICAL;
                    return Math.abs(axis.size(tried) - axis.size(box.bounds()) - (size.getValue() - axis.size(content)))
                            > 2;
                });
        if (isHeldBack) {
            release(box);
            tryStyles();
        }
        return handle.label() + " " + pixels.keySet().stream().map(styles::get).collect(joining(" × "));
    }

    /** Lets a size count, where a line of text or a flex container would overrule it. */
    private void release(ElementBox box) {
        if (box.style("display").equals("inline") && !box.element().computesStyle("display")) {
            styles.put("display", "inline-block");
        } else if (box.parent().filter(ElementBox::isFlex).isPresent()
                && Stream.of("flex", "flex-grow", "flex-shrink")
                        .noneMatch(style -> box.element().computesStyle(style))) {
            styles.put("flex", "none");
        }
    }

    /** A size that was written as a percentage stays one. */
    private String length(String style, double pixels) {
        ElementBox box = start.box();
        String written = box.drawn().styles().getOrDefault(style, "");
        double whole = box.parent()
                .map(ElementBox::contentBounds)
                .orElse(start.region().bounds())
                .getWidth();
        return style.equals("width") && written.endsWith("%") && whole > 0
                ? Math.round(pixels / whole * 100) + "%"
                : Math.round(pixels) + "px";
    }

    private Rectangle2D tryStyles() {
        return Rectangles.parse(view.call(
                "tryOnElement",
                start.box().anchor(),
                styles.entrySet().stream()
                        .map(style -> style.getKey() + ":" + style.getValue())
                        .collect(joining(";"))));
    }

    /** A little wobble leaves the other side alone. */
    private String moveTile(Point2D by) {
        TileSize before = TileSize.of(start.box().formatter());
        DoubleUnaryOperator steady = distance -> Math.abs(distance) < 5 ? 0 : Math.round(distance);
        tile = before.plus((int) steady.applyAsDouble(by.getX()), (int) steady.applyAsDouble(by.getY()));
        view.call(
                "tryOnTile",
                start.region().key(),
                "z-index:5;height:" + tile.height() + "px;width:"
                        + (start.region().bounds().getWidth() + tile.width() - before.width()) + "px");
        return "Tile " + tile.width() + " × " + tile.height();
    }

    /** The formatter's text with the result. */
    String write(ValueEdits selected) throws InputException {
        if (handle == Handle.TILE) {
            return tile.writeTo(selected.formatter());
        }
        ValueEdits values = selected;
        for (Map.Entry<String, String> style : styles.entrySet()) {
            String name = style.getKey();
            values = name.startsWith("padding-")
                    ? new Spacing(values, "padding").set(name.substring("padding-".length()), style.getValue())
                    : withoutLonghands(values, name).type(ValueEdits.style(name), style.getValue());
        }
        return values.text();
    }

    /** Constants for a part of what a style sets would outvote it. */
    private ValueEdits withoutLonghands(ValueEdits given, String style) throws InputException {
        List<String> longhands = switch (style) {
            case "flex" -> List.of("flex-grow", "flex-shrink", "flex-basis");
            case "padding" ->
                Spacing.SIDES.stream().map(side -> "padding-" + side).toList();
            case "gap" -> List.of(start.box().axis() == Axis.HORIZONTAL ? "column-gap" : "row-gap");
            default -> List.of();
        };
        ValueEdits values = given;
        for (String longhand : longhands) {
            if (!start.box().element().computesStyle(longhand)) {
                values = values.set(ValueEdits.style(longhand), null);
            }
        }
        return values;
    }
}
