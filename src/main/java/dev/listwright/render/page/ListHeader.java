package dev.listwright.render.page;

import dev.listwright.expression.JsNumbers;
import dev.listwright.formatter.Element;
import dev.listwright.list.BuiltInField;
import dev.listwright.list.Column;
import dev.listwright.list.ViewSettings;
import java.util.stream.Stream;

/** The headings of a list, which give its columns their widths. */
final class ListHeader {
    private static final int ROOM_FOR_TEXT = 600;

    private final PageWriter page;
    private final HtmlWriter html;

    ListHeader(PageWriter page) {
        this.page = page;
        html = page.html;
    }

    static boolean isFileName(Column column) {
        return column.name().equals(BuiltInField.FILE_NAME.column().name());
    }

    /** Whether the column is as wide as its content. */
    boolean fits(Column column) {
        return page.view.settings().widths().getOrDefault(column.name(), -1) == ViewSettings.FIT;
    }

    /** In pixels; for a column that fits its content, the width that SharePoint starts it with. */
    int width(Column column) {
        int usual = page.look.widthOf(column);
        return fits(column) ? usual : page.view.settings().widths().getOrDefault(column.name(), usual);
    }

    /** @param overCells false above rows that a formatter draws, where no content can set the width */
    void writeHeading(Column column, boolean overCells) {
        boolean fits = overCells && fits(column);
        html.div("lw-heading" + (fits ? " lw-fit" + (stretches(column) ? " lw-stretching" : "") : ""))
                .style(fits ? "" : "width:" + width(column) + "px");
        if (page.live) {
            html.attribute("data-column", column.name());
        }
        page.command(PageCommand.OPEN_COLUMN_MENU, column.name()).leaf("lw-column-name", column.displayName());
        page.view.settings().sort().stream()
                .filter(key -> key.column().equals(column.name()))
                .findFirst()
                .ifPresent(key -> html.icon("", key.descending() ? "SortDown" : "SortUp"));
        html.icon("lw-column-menu", "ChevronDown");
        if (page.live) {
            html.div("lw-grip").close();
        }
        html.close();
    }

    /** A formatter that fills its cell, as a bar does, has no width of its own, so it is given some room. */
    private boolean stretches(Column column) {
        return page.rootOf(column).stream()
                .flatMap(root -> Stream.concat(Stream.of(root), root.children().stream()))
                .anyMatch(element -> !element.children().isEmpty()
                        && element.style("width")
                                .flatMap(width -> width.value().literalText())
                                .filter("100%"::equals)
                                .isPresent());
    }

    /** Whether the widths that the column's formatter states, or repeats in a loop, may add up to more than text is given. */
    boolean asksForMuchRoom(Column column) {
        return page.rootOf(column)
                .filter(root -> statedWidth(root) > ROOM_FOR_TEXT)
                .isPresent();
    }

    private static double statedWidth(Element element) {
        double own = Math.max(pixels(element, "width"), pixels(element, "min-width"));
        double within = 0;
        for (Element child : element.children()) {
            within += statedWidth(child);
        }
        double widest = Math.max(own, within);
        double stated = element.loop() != null && widest > 0 ? Double.POSITIVE_INFINITY : widest;
        return element.style("flex-wrap").isPresent() ? own : stated;
    }

    private static double pixels(Element element, String style) {
        return element.style(style)
                .flatMap(width -> width.value().literalText())
                .filter(text -> text.endsWith("px"))
                .map(text -> JsNumbers.parse(text.replace("px", "")))
                .filter(Double::isFinite)
                .orElse(0.0);
    }
}
