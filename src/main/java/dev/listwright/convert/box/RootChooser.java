package dev.listwright.convert.box;

import dev.listwright.convert.css.ComputedStyle;
import dev.listwright.convert.source.ConversionNotes;
import dev.listwright.formatter.FormatterKind;
import java.util.stream.Stream;

/** Chooses the formatter's root, leaving behind what only placed the mockup on its page. */
final class RootChooser {
    private RootChooser() {}

    static Box choose(Box body, ConversionNotes notes) {
        ComputedStyle page = body.style().reset("margin-.*|(min-)?height|overflow-.*");
        if (body.children().size() > 1 || body.children().get(0).isText()) {
            return page.get("background-color").matches("#ffffff|white|transparent") && !page.has("background-image")
                    ? bare(body)
                    : body;
        }
        Box only = body.children().get(0);
        // Light text needs the dark page that it was drawn on.
        boolean isOnPage = !only.style().has("background-color")
                && !only.style().has("background-image")
                && (page.has("background-image")
                        || page.colour("background-color")
                                .filter(colour -> colour.alpha() > 0 && colour.isDark())
                                .isPresent());
        if (isOnPage) {
            return body;
        }
        if (body.isPainted() && !page.get("background-color").matches("#ffffff|white")) {
            body.changed(notes, "background-color", "The page's own background is left out.");
        }
        ComputedStyle style = only.style().reset("margin-.*");
        boolean shrinks = body.isFlex()
                ? (body.isColumn() ? page.has("align-items") : !style.has("flex-grow"))
                : body.isGrid() && page.has("justify-items");
        if (shrinks && !style.has("width") && !only.isReplaced() && !only.isInline()) {
            style.set("width", "fit-content");
        }
        if (!style.has("width") && !only.isInline()) {
            Stream.of("width", "max-width")
                    .filter(name -> page.pixels(name).isPresent() && !style.has(name))
                    .forEach(name -> style.copy(name, page));
        }
        return only;
    }

    private static Box bare(Box body) {
        body.style().reset("background-color|padding-.*");
        return body;
    }

    /** SharePoint's root is a flex row as high as the cell, with its items centred: right for a badge, but not for a card. */
    static Box fit(Box content, FormatterKind kind) {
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
