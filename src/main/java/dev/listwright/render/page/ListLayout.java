package dev.listwright.render.page;

import dev.listwright.expression.Scope;
import dev.listwright.formatter.Element;
import dev.listwright.formatter.Formatter;
import dev.listwright.formatter.FormatterKind;
import dev.listwright.formatter.Part;
import dev.listwright.list.BuiltInField;
import dev.listwright.list.Column;
import dev.listwright.list.ListView;
import dev.listwright.list.Row;
import dev.listwright.look.StyleClasses;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The list and compact list layouts: a header, rows of cells or of a {@code rowFormatter}, groups and totals. */
final class ListLayout {

    private final PageWriter page;
    private final HtmlWriter html;
    private final Formatter formatter;
    private final @Nullable Element rowRoot;
    private final List<Column> columns;
    private final boolean selectable;
    private final PageSections bands;
    private final ListHeader header;
    private final List<String> cellClasses;
    private final boolean fileIcons;

    ListLayout(PageWriter page) {
        this.page = page;
        html = page.html;
        formatter = page.formatter(FormatterKind.LIST);
        rowRoot = formatter.root(Part.ROW).orElse(null);
        columns = page.limit.admit(page.view.columns());
        header = new ListHeader(page);
        cellClasses = columns.stream()
                .map(column -> "lw-cell" + (column.namesTheItem() ? " lw-title" : "")
                        + (page.rootOf(column).isPresent() ? " lw-custom" : "")
                        + (header.fits(column) ? " lw-fit" : "") + (header.asksForMuchRoom(column) ? " lw-sized" : ""))
                .toList();
        fileIcons = rowRoot == null && columns.stream().anyMatch(ListHeader::isFileName);
        selectable = !formatter.settings().flag("hideSelection");
        bands = new PageSections(page, 1, PageSections.rowsPerChunk(page));
    }

    void write() {

        boolean headed = !formatter.settings().flag("hideColumnHeader")
                && !formatter.settings().flag("hideListHeader");
        html.open(
                "table",
                (rowRoot == null ? "lw-list" : "lw-list lw-rows" + (floats(rowRoot) ? " lw-floating" : ""))
                        + (headed ? "" : " lw-headless"));
        writeHeader();
        bands.write(true, this::writeBand);
        if (!formatter.settings().flag("hideFooter")) {
            html.open("tfoot");
            writeTotals(
                    "footer",
                    Part.FOOTER,
                    page.view.aggregates(page.sheet.rows()),
                    total -> page.sheet.scope(new Scope.InFooter(total)));
            html.close();
        }
        html.close();
    }

    /** Whether rows ask to flow side by side, which only some looks allow. */
    private boolean floats(Element root) {
        return !selectable
                && root.style("float")
                        .flatMap(side -> side.value().literalText())
                        .filter("left"::equals)
                        .isPresent();
    }

    private void writeHeader() {
        html.open("thead").open("tr");
        writeGutter("th");
        if (fileIcons) {
            html.open("th", "lw-type").icon("", "Page").close();
        }
        writeAcross("th", column -> header.writeHeading(column, rowRoot == null));
        html.close().close();
    }

    /** Something for each column: in the table's own cells, or where formatted rows span the page, packed to the left. */
    private void writeAcross(String tag, Consumer<Column> content) {
        if (rowRoot != null) {
            html.open(tag).div("lw-packed");
            columns.forEach(content);
            html.close().close();
            return;
        }
        for (Column column : columns) {
            html.open(tag);
            content.accept(column);
            html.close();
        }
        html.open(tag, "lw-filler").close();
    }

    private void writeGutter(String tag) {
        html.open(tag, selectable ? "lw-gutter" : "lw-no-gutter").close();
    }

    private void writeBand(PageSections.Band band) {
        if (band instanceof PageSections.Rows rows) {
            rows.rows().forEach(this::writeRow);
        } else if (band instanceof PageSections.Header group) {
            int span = rowRoot != null ? 2 : columns.size() + (fileIcons ? 3 : 2);
            html.open("tr").open("td").attribute("colspan", String.valueOf(span));
            bands.writeHeader(group, formatter);
            html.close().close();
        } else if (band instanceof PageSections.Footer footer
                && formatter
                        .settings()
                        .get("groupProps")
                        .filter(props -> props.flag("hideFooter"))
                        .isEmpty()) {
            List<ListView.Aggregate> totals =
                    page.view.aggregates(footer.group().rows());
            writeTotals(
                    footer.key() + ".footer",
                    Part.GROUP_FOOTER,
                    totals,
                    total -> page.sheet.scopeOf(footer.group(), totals, total));
        }
    }

    private void writeRow(Row row) {
        Scope scope = page.sheet.scope(formatter, row);
        page.openItem(
                "tr",
                rowRoot != null
                        ? "lw-custom-row"
                        : StyleClasses.HOVERABLE_ROW
                                + formatter
                                        .formula()
                                        .map(rowClass -> " " + page.sheet.evaluateOrBlank(rowClass, scope))
                                        .orElse(""),
                row);
        html.open("td", selectable ? "lw-gutter" : "lw-no-gutter");
        if (selectable) {
            page.writeCheck(row);
        }
        html.close();
        if (rowRoot != null) {
            html.open("td").div("lw-row-formatted");
            page.fill("row" + row.id(), formatter, rowRoot, scope);
            html.close();
        } else {
            writeCells(row);
        }
        html.close();
    }

    private void writeCells(Row row) {
        if (fileIcons) {
            String name = page.view.display(row, BuiltInField.FILE_NAME.column());
            html.open("td", "lw-type")
                    .image("", PlaceholderPictures.fileIcon(PlaceholderPictures.extension(name), 20))
                    .close()
                    .close();
        }
        for (int index = 0; index < columns.size(); index++) {
            html.open("td").div(cellClasses.get(index));
            page.writeValue("cell", columns.get(index), row);
            html.close().close();
        }
        html.open("td").close();
    }

    private void writeTotals(
            String key, Part part, List<ListView.Aggregate> totals, Function<ListView.Aggregate, Scope> scope) {
        if (totals.isEmpty()) {
            return;
        }
        Element root = formatter.root(part).orElse(null);
        html.open("tr", "lw-totals");
        writeGutter("td");
        if (fileIcons) {
            html.open("td").close();
        }
        writeAcross("td", column -> {
            ListView.Aggregate total = totals.stream()
                    .filter(own -> own.column().equals(column))
                    .findFirst()
                    .orElse(null);
            html.div(total == null ? "" : header.fits(column) ? "lw-total lw-fit" : "lw-total")
                    .style(rowRoot == null ? "" : "width:" + header.width(column) + "px");
            if (total == null) {
                html.close();
            } else if (root == null) {
                html.leaf("lw-faint", total.total().label())
                        .leaf("lw-total-value", total.value())
                        .close();
            } else {
                page.fill(key + "." + columns.indexOf(column), formatter, root, scope.apply(total));
            }
        });
        html.close();
    }
}
