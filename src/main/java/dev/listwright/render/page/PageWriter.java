package dev.listwright.render.page;

import dev.listwright.expression.Scope;
import dev.listwright.formatter.Element;
import dev.listwright.formatter.Formatter;
import dev.listwright.formatter.FormatterKind;
import dev.listwright.formatter.Part;
import dev.listwright.formatter.Slot;
import dev.listwright.list.Column;
import dev.listwright.list.ListView;
import dev.listwright.list.Row;
import dev.listwright.look.Look;
import dev.listwright.render.Drawing;
import dev.listwright.render.Drawn;
import dev.listwright.render.Sheet;
import dev.listwright.task.Progress;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The page being written, and the pieces that every layout shares. */
final class PageWriter {
    final Sheet sheet;
    final ListView view;
    final PageState state;
    final HtmlWriter html;
    final Pictures pictures;
    final PageAssets assets;
    final Look look;
    final boolean live;
    final LiveLimit limit;

    private final Layout layout;

    private final Map<String, List<Drawn>> regions = new LinkedHashMap<>();

    PageWriter(Sheet sheet, Layout layout, Pictures pictures, PageState state, boolean live) {
        this.layout = layout;
        this.sheet = sheet;
        this.pictures = pictures;
        this.state = state;
        this.live = live;
        limit = new LiveLimit(live);
        view = sheet.view();
        look = pictures.site().look();
        assets = new PageAssets(look);
        html = new HtmlWriter(assets, live);
    }

    /** The formatters that draw a row in this layout. */
    Stream<Formatter> formattersOnShow() {
        return sheet.formatters().all().stream().filter(formatter -> Layout.showing(formatter.kind()) == layout);
    }

    Page write() {
        html.div("lw-page" + (view.settings().compact() ? " lw-compact" : "")
                + (view.settings().library() ? " lw-library" : ""));
        switch (layout) {
            case LIST -> writeView(formatter(FormatterKind.LIST), new ListLayout(this)::write);
            case GALLERY -> {
                GalleryLayout gallery = new GalleryLayout(this);
                writeView(gallery.formatter(), gallery::write);
            }
            case BOARD -> writeView(formatter(FormatterKind.BOARD), new BoardLayout(this)::write);
            case CALENDAR -> writeView(formatter(FormatterKind.CALENDAR), new CalendarLayout(this)::write);
            case DISPLAY_FORM, EDIT_FORM, NEW_FORM -> new FormLayout(this, layout).write();
        }
        limit.notice(
                        layout.isForm()
                                ? view.list().columns().size()
                                : view.columns().size())
                .ifPresent(text -> html.leaf("lw-cut-short", text));
        html.close();
        new Overlays(this).write();
        return new Page(sheet, pictures.site(), html.finish(), assets, regions);
    }

    private void writeView(Formatter formatter, Runnable content) {
        new PageHeader(this).write(formatter, layout);
        html.div("lw-view");
        content.run();
        if (sheet.rows().isEmpty()) {
            html.leaf(
                    "lw-empty",
                    view.list().rows().isEmpty() ? "This list has no rows yet." : "No row passes this view's filter.");
        }
        html.close();
    }

    /** A view's formatter; where the design has none, one that formats nothing. */
    Formatter formatter(FormatterKind kind) {
        return sheet.formatters().of(kind).orElseGet(() -> Formatter.read(Slot.of(kind), "{}"));
    }

    /** Draws an element tree into the element that has just been opened, and closes that. */
    void fill(String key, Formatter formatter, Element root, Scope scope) {
        Drawing drawing = sheet.renderer().draw(formatter, root, scope);
        if (drawing instanceof Drawing.Done done) {
            ElementWriter writer = new ElementWriter(
                    this,
                    state.revealed().region().equals(key) ? state.revealed().marks() : Set.of());
            if (live) {
                html.attribute("data-k", key);
                regions.put(key, writer.written());
            }
            limit.startDrawing();
            done.roots().forEach(writer::write);
        } else {
            writeFailure((Drawing.Failed) drawing);
        }
        html.close();
    }

    List<Drawn> region(String key) {
        return regions.getOrDefault(key, List.of());
    }

    private void writeFailure(Drawing.Failed failed) {
        if (!live) {
            html.text(failed.shownText());
            return;
        }
        html.div("lw-failure")
                .icon("", "Warning")
                .div("")
                .leaf("", failed.problem().message())
                .open("span", "lw-link");
        command(
                PageCommand.REVEAL_TEXT,
                sheet.formatters().all().indexOf(failed.formatter()) + "."
                        + failed.problem().range().start() + "."
                        + failed.problem().range().end());
        html.text("Show in the text").close().close().close();
    }

    /** Makes a click on the element that has just been opened a command of the page. */
    HtmlWriter command(PageCommand name, Object argument) {
        return live ? html.attribute("data-do", name + ":" + argument) : html;
    }

    /** Opens the element of a row, tile or event, which can be hovered and selected. */
    HtmlWriter openItem(String tag, String classes, Row row) {
        Scope.Item item = sheet.item(row);
        if (!live) {
            Progress.report("Drawing rows", item.index(), sheet.rows().size());
        }
        html.open(tag, item.selected() ? classes + " lw-selected" : classes);
        return live ? html.attribute("data-row", String.valueOf(row.id())) : html;
    }

    void writeCheck(Row row) {
        html.div("lw-check");
        command(PageCommand.TOGGLE_ROW, row.id()).icon("", "CheckMark").close();
    }

    /** The root of the column's own formatter. */
    Optional<Element> rootOf(Column column) {
        return sheet.formatters().in(Slot.ofColumn(column.name())).flatMap(Formatter::mainRoot);
    }

    /** A column's value as its own formatter draws it, or else in the look of its type. */
    void writeValue(String place, Column column, Row row) {
        Formatter formatter =
                sheet.formatters().in(Slot.ofColumn(column.name())).orElse(null);
        Element root = formatter == null ? null : formatter.root(Part.BODY).orElse(null);
        if (formatter == null || root == null) {
            new UnformattedValues(this).write(column, row, !place.equals("cell"));
        } else {
            html.div("lw-formatted");
            fill(
                    place + row.id() + "." + view.list().columns().indexOf(column),
                    formatter,
                    root,
                    sheet.scope(formatter, row));
        }
    }
}
