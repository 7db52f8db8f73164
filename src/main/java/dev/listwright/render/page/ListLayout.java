package dev.listwright.render.page;

import dev.listwright.expression.Scope;
import dev.listwright.formatter.Element;
import dev.listwright.formatter.Formatter;
import dev.listwright.formatter.FormatterKind;
import dev.listwright.formatter.Part;
import dev.listwright.formatter.Slot;
import dev.listwright.list.Column;
import dev.listwright.list.ColumnType;
import dev.listwright.list.ListView;
import dev.listwright.list.MockList;
import dev.listwright.list.Row;
import dev.listwright.look.StyleClasses;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The list and compact list layouts: a header, rows of cells or of a {@code rowFormatter}, groups and totals. */
final class ListLayout {
    private static final int HEADER_COLUMN_WIDTH = 150;

    private final PageWriter page;
    private final HtmlWriter html;
    private final Formatter formatter;
    private final @Nullable Element rowRoot;
    private final List<Column> columns;
    private final boolean selectable;
    private final PageSections bands;

    ListLayout(PageWriter page) {
        this.page = page;
        html = page.html;
        formatter = page.formatter(FormatterKind.LIST);
        rowRoot = formatter.root(Part.ROW).orElse(null);
        columns = rowRoot == null ? page.view.columns() : columnsThatFit(page.view);
        selectable = !formatter.settings().flag("hideSelection");
        bands = new PageSections(page, 1, PageSections.rowsPerChunk(page));
    }

    /** Formatted rows are as wide as the page, so their header has only so much room. */
    private static List<Column> columnsThatFit(ListView view) {
        int room = Math.max(1, view.context().window().width() / HEADER_COLUMN_WIDTH - 1);
        return view.columns().stream()
                .filter(column -> view.columns().indexOf(column) < room
                        || view.settings().totals().containsKey(column.name()))
                .toList();
    }

    void write() {
        page.writeCommandBar(formatter);
        boolean headed = !formatter.settings().flag("hideColumnHeader")
                && !formatter.settings().flag("hideListHeader");
        html.open("table", (rowRoot == null ? "lw-list" : "lw-list lw-rows") + (headed ? "" : " lw-headless"));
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

    private void writeHeader() {
        html.open("thead").open("tr");
        writeGutter("th");
        for (Column column : columns) {
            html.open("th").div("lw-heading" + headingClass(column)).text(column.displayName());
            page.view.settings().sort().stream()
                    .filter(key -> key.column().equals(column.name()))
                    .findFirst()
                    .ifPresent(key -> html.icon("", key.descending() ? "SortDown" : "SortUp"));
            html.icon("", "ChevronDown").close().close();
        }
        html.open("th", "lw-filler").close().close().close();
    }

    /** In SharePoint people drag a column wider. Here a formatter gets some room, and more if it stretches to fill its cell. */
    private String headingClass(Column column) {
        return page.sheet
                .formatters()
                .in(Slot.ofColumn(column.name()))
                .flatMap(Formatter::mainRoot)
                .map(root ->
                        Stream.concat(Stream.of(root), root.children().stream()).anyMatch(ListLayout::stretches)
                                ? " lw-stretching"
                                : " lw-roomy")
                .orElse(column.type() == ColumnType.NUMBER || column.type() == ColumnType.CURRENCY ? " lw-number" : "");
    }

    private static boolean stretches(Element element) {
        return !element.children().isEmpty()
                && element.style("width")
                        .flatMap(width -> width.value().literalText())
                        .filter("100%"::equals)
                        .isPresent();
    }

    private void writeGutter(String tag) {
        if (selectable) {
            html.open(tag, "lw-gutter").close();
        }
    }

    private void writeBand(PageSections.Band band) {
        if (band instanceof PageSections.Rows rows) {
            rows.rows().forEach(this::writeRow);
        } else if (band instanceof PageSections.Header header) {
            html.open("tr").open("td").attribute("colspan", String.valueOf(columns.size() + (selectable ? 2 : 1)));
            bands.writeHeader(header, formatter);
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
        if (selectable) {
            html.open("td", "lw-gutter");
            page.writeCheck(row);
            html.close();
        }
        if (rowRoot != null) {
            html.open("td")
                    .attribute("colspan", String.valueOf(columns.size() + 1))
                    .div("lw-row-formatted");
            page.fill("row" + row.id(), formatter, rowRoot, scope);
        } else {
            for (Column column : columns) {
                html.open("td")
                        .div(
                                column.name().equals(MockList.TITLE)
                                                || column.name().equals("FileLeafRef")
                                        ? "lw-cell lw-title"
                                        : "lw-cell");
                page.writeValue("cell", column, row);
                html.close().close();
            }
            html.open("td");
        }
        html.close().close();
    }

    private void writeTotals(
            String key, Part part, List<ListView.Aggregate> totals, Function<ListView.Aggregate, Scope> scope) {
        if (totals.isEmpty()) {
            return;
        }
        Element root = formatter.root(part).orElse(null);
        html.open("tr", "lw-totals");
        writeGutter("td");
        for (Column column : columns) {
            html.open("td");
            totals.stream()
                    .filter(total -> total.column().equals(column))
                    .findFirst()
                    .ifPresent(total -> {
                        html.div("lw-total");
                        if (root == null) {
                            html.leaf("lw-faint", total.total().label())
                                    .leaf("lw-total-value", total.value())
                                    .close();
                        } else {
                            page.fill(key + "." + columns.indexOf(column), formatter, root, scope.apply(total));
                        }
                    });
            html.close();
        }
        html.open("td").close().close();
    }
}
