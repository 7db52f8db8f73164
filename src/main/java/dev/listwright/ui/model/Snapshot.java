package dev.listwright.ui.model;

import dev.listwright.design.Design;
import dev.listwright.formatter.Formatter;
import dev.listwright.formatter.Formatters;
import dev.listwright.render.Sheet;
import dev.listwright.render.page.Page;
import java.util.List;

/**
 * Everything derived from one state of the design.
 *
 * @param typed the formatters as they are written, broken or not
 * @param sheet the list with the formatters that are drawn: for a broken one, its last good version
 */
public record Snapshot(Design design, PreviewOptions viewing, Formatters typed, Sheet sheet, Page page) {
    /** The formatters whose text is broken, so that the preview is out of date. */
    public List<Formatter> broken() {
        return typed.all().stream().filter(Formatter::isBroken).toList();
    }
}
