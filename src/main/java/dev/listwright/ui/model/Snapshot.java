package dev.listwright.ui.model;

import dev.listwright.design.Design;
import dev.listwright.formatter.Formatter;
import dev.listwright.formatter.Formatters;
import dev.listwright.formatter.Slot;
import dev.listwright.render.Sheet;
import dev.listwright.render.page.Page;
import java.util.List;

/**
 * Everything derived from one state of the design.
 *
 * @param typed the formatters as they are written, broken or not
 * @param drawn the same, but for a broken one, its last good version
 * @param sheet the current view, with those that are drawn in it
 */
public record Snapshot(
        Design design, PreviewOptions viewing, Formatters typed, Formatters drawn, Sheet sheet, Page page) {
    /** The sheet of the view in which a formatter can be seen, which need not be the current one. */
    public Sheet sheetShowing(Slot slot) {
        Design showing = design.showing(slot);
        return showing.views().currentIndex() == design.views().currentIndex()
                ? sheet
                : new Sheet(showing.viewAt(sheet.view().context().now()), drawn.drawnIn(showing.views()));
    }

    /** The formatters whose text is broken, so that the preview is out of date. */
    public List<Formatter> broken() {
        return typed.all().stream().filter(Formatter::isBroken).toList();
    }
}
