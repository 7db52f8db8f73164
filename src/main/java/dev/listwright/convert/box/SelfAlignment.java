package dev.listwright.convert.box;

import dev.listwright.convert.css.ComputedStyle;
import dev.listwright.convert.source.ConversionNotes;
import java.util.function.Function;

/** SharePoint drops {@code align-self}; automatic margins do the same. */
final class SelfAlignment {
    private SelfAlignment() {}

    static void lower(Box container, ConversionNotes notes) {
        ComputedStyle style = container.style();
        String usual = style.get("align-items");
        String size = container.isColumn() ? "width" : "height";
        Function<Box, String> wanted = item -> item.style().get("align-self").matches("|auto")
                ? usual
                : item.style().get("align-self");
        // A margin can stop an item from stretching, but cannot make it stretch.
        if (container.items().stream()
                .anyMatch(item ->
                        wanted.apply(item).equals("stretch") && !item.style().has(size))) {
            style.reset("align-items");
        }
        for (Box item : container.items()) {
            String alignment =
                    wanted.apply(item).replace("stretch", item.style().has(size) ? "flex-start" : "stretch");
            boolean startsAnyway =
                    alignment.equals("flex-start") && item.style().has(size) && !style.has("align-items");
            if (alignment.equals("baseline") && !style.is("align-items", alignment)) {
                item.lost(notes, "align-self", "SharePoint cannot align a single item by its baseline.");
            } else if (!style.is("align-items", alignment) && !startsAnyway) {
                align(item.style(), alignment, container.isColumn());
            }
        }
    }

    static void align(ComputedStyle item, String alignment, boolean horizontally) {
        String start = horizontally ? "margin-left" : "margin-top";
        String end = horizontally ? "margin-right" : "margin-bottom";
        if (item.is(start, "auto") || item.is(end, "auto")) {
            return;
        }
        if (alignment.matches("center|.*end|right")) {
            item.set(start, "auto");
        }
        if (alignment.matches("center|.*start|left")) {
            item.set(end, "auto");
        }
    }
}
