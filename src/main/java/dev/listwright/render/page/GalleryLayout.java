package dev.listwright.render.page;

import dev.listwright.formatter.Formatter;
import dev.listwright.formatter.FormatterKind;
import dev.listwright.list.MockList;
import dev.listwright.look.Look;

/** The gallery layout: tiles of one size, in lines. */
final class GalleryLayout {

    private final PageWriter page;
    private final Formatter formatter;
    private final CardWriter cards;

    GalleryLayout(PageWriter page) {
        this.page = page;
        // The legacy tileProps may sit beside a rowFormatter.
        formatter = page.sheet
                .formatters()
                .of(FormatterKind.GALLERY)
                .or(() -> page.sheet.formatters().of(FormatterKind.LIST))
                .orElseGet(() -> page.formatter(FormatterKind.GALLERY));
        cards = new CardWriter(page, formatter);
    }

    Formatter formatter() {
        return formatter;
    }

    void write() {
        int width = formatter.tileWidth();
        int height = formatter.card().isPresent() ? formatter.tileHeight() : cards.plainHeight();
        String tracks = formatter.cardSettings().flag("fillHorizontally")
                ? "minmax(min(" + width + "px,100%),1fr)"
                : width + "px";
        Look.Metrics metrics = page.look.metrics();
        int perLine = Math.max(
                1,
                (page.view.context().window().width() - metrics.galleryMargins() + metrics.tileGap())
                        / (width + metrics.tileGap()));
        int perChunk = PageSections.rowsPerChunk(page);
        // A short or finished gallery is one grid, which flows at any width.
        PageSections bands = new PageSections(
                page, page.live && page.sheet.rows().size() > perChunk ? perLine : MockList.MAX_ROWS, perChunk);

        page.html.div("lw-gallery").style("--tracks:" + tracks + ";--height:" + height + "px");
        bands.write(false, band -> {
            if (band instanceof PageSections.Header header) {
                bands.writeHeader(header, formatter);
            } else if (band instanceof PageSections.Rows rows) {
                page.html.div("lw-tiles");
                rows.rows().forEach(row -> cards.write("lw-tile", row));
                page.html.close();
            }
        });
        page.html.close();
    }
}
