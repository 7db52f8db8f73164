package dev.listwright.ui.canvas;

import dev.listwright.assist.visual.ValueEdits;
import dev.listwright.formatter.Formatter;
import dev.listwright.text.InputException;
import java.util.List;
import java.util.function.Function;

/** The size that a gallery's formatter gives its tiles, in pixels. */
record TileSize(int width, int height) {
    private static final int SMALLEST = 24;

    static TileSize of(Formatter formatter) {
        return new TileSize(formatter.tileWidth(), formatter.tileHeight());
    }

    TileSize plus(int wider, int higher) {
        return new TileSize(
                wider == 0 ? width : Math.max(SMALLEST, width + wider),
                higher == 0 ? height : Math.max(SMALLEST, height + higher));
    }

    /** The formatter's text with this size. */
    String writeTo(Formatter formatter) throws InputException {
        Function<String, List<String>> path =
                key -> formatter.hasTileProps() ? List.of("tileProps", key) : List.of(key);
        ValueEdits values = ValueEdits.ofSettings(formatter);
        if (width != formatter.tileWidth()) {
            values = values.set(path.apply("width"), width);
        }
        return (height == formatter.tileHeight() ? values : values.set(path.apply("height"), height)).text();
    }
}
