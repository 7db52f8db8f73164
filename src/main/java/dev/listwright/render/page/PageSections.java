package dev.listwright.render.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.listwright.formatter.Element;
import dev.listwright.formatter.Formatter;
import dev.listwright.formatter.Part;
import dev.listwright.list.Column;
import dev.listwright.list.DisplayText;
import dev.listwright.list.ListView;
import dev.listwright.list.Row;
import dev.listwright.render.Drawing;
import dev.listwright.render.Drawn;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.Consumer;

/**
 * Cuts a view into the horizontal bands that are stacked down the page: group headers, runs of rows and group footers.
 * A live page draws only the chunks of bands near the viewport, and leaves gaps of the right height for the others, so its size does not depend on the list's.
 */
final class PageSections {
    private static final int MAX_ROWS_PER_CHUNK = 32;
    /** About what the WebView lays out and paints without a noticeable pause. */
    private static final int ELEMENTS_PER_CHUNK = 800;

    /** A long text counts as one more element for each so many characters. */
    private static final int CHARACTERS_PER_ELEMENT = 1_000;

    private final PageWriter page;
    private final int rowsPerBand;
    private final int rowsPerChunk;
    private final List<Band> bands = new ArrayList<>();

    /** One band. */
    sealed interface Band {}

    /** @param key names the group among all, and stays the same from one page to the next */
    record Header(String key, int depth, ListView.Group group, boolean collapsed) implements Band {}

    record Rows(List<Row> rows) implements Band {}

    record Footer(String key, ListView.Group group) implements Band {}

    PageSections(PageWriter page, int rowsPerBand, int rowsPerChunk) {
        this.rowsPerChunk = rowsPerChunk;
        this.page = page;
        this.rowsPerBand = rowsPerBand;
        add(page.sheet.rows(), page.view.groupColumns(), "group");
    }

    private void add(List<Row> rows, List<Column> groupBy, String parentKey) {
        if (groupBy.isEmpty()) {
            for (int from = 0; from < rows.size(); from += rowsPerBand) {
                bands.add(new Rows(rows.subList(from, Math.min(rows.size(), from + rowsPerBand))));
            }
            return;
        }
        for (ListView.Group group : page.view.groups(rows, groupBy.get(0))) {
            String key = parentKey + "/"
                    + URLEncoder.encode(DisplayText.of(group.column(), group.value(), page.view.context()), UTF_8);
            boolean collapsed = page.state.collapsed().contains(key);
            bands.add(new Header(key, page.view.groupColumns().size() - groupBy.size(), group, collapsed));
            if (!collapsed) {
                add(group.rows(), groupBy.subList(1, groupBy.size()), key);
                bands.add(new Footer(key, group));
            }
        }
    }

    /** Fewer for heavy formatters. A power of two, so that it seldom changes while a formatter is being typed. */
    static int rowsPerChunk(PageWriter page) {
        long elementsPerRow = page.sheet.rows().stream()
                        .limit(page.live ? 1 : 0)
                        .flatMap(row ->
                                page.formattersOnShow().flatMap(formatter -> page.sheet.draw(formatter, row).stream()))
                        .filter(Drawing.Done.class::isInstance)
                        .flatMap(done -> ((Drawing.Done) done).roots().stream())
                        .mapToLong(PageSections::weight)
                        .sum()
                + page.limit.admit(page.view.columns()).size();
        return Integer.highestOneBit((int)
                Math.max(1, Math.min(MAX_ROWS_PER_CHUNK, ELEMENTS_PER_CHUNK / Math.max(1, elementsPerRow))));
    }

    private static long weight(Drawn drawn) {
        long weight = 1L + (drawn.text() == null ? 0 : drawn.text().length() / CHARACTERS_PER_ELEMENT);
        for (Drawn child : drawn.children()) {
            weight += weight(child);
        }
        return weight;
    }

    /** @param inTable whether the bands are rows of a table */
    void write(boolean inTable, Consumer<Band> writer) {
        int stride = Math.max(1, rowsPerChunk / rowsPerBand);
        int chunks = (bands.size() + stride - 1) / stride;
        NavigableSet<Integer> near = new TreeSet<>(page.state.chunks());
        near.add(chunks);
        int chunk = 0;
        while (chunk < chunks) {
            boolean drawn = !page.live || near.contains(chunk);
            int next = drawn ? chunk + 1 : requireNonNull(near.higher(chunk));
            List<Band> members = bands.subList(chunk * stride, Math.min(bands.size(), next * stride));
            page.html.open(inTable ? "tbody" : "div");
            if (page.live) {
                page.html
                        .attribute("data-chunk", String.valueOf(chunk))
                        .attribute("data-bands", String.valueOf(members.size()))
                        .attribute("data-stride", String.valueOf(stride));
            }
            if (drawn) {
                members.forEach(writer);
            } else {
                page.html
                        .open(inTable ? "tr" : "div", "lw-gap")
                        .style("--bands:" + members.size())
                        .open(inTable ? "td" : "div")
                        .close()
                        .close();
            }
            page.html.close();
            chunk = next;
        }
    }

    /** A header formatter replaces the text, and the chevron stays. */
    void writeHeader(Header header, Formatter formatter) {
        ListView.Group group = header.group();
        page.html
                .div(header.collapsed() ? "lw-group" : "lw-group lw-expanded")
                .style(header.depth() == 0 ? "" : "padding-left:36px")
                .div("lw-chevron");
        page.command(PageCommand.TOGGLE_GROUP, header.key())
                .icon("", header.collapsed() ? "ChevronRight" : "ChevronDown")
                .close();
        Element root = formatter.root(Part.GROUP_HEADER).orElse(null);
        if (root == null) {
            String value = DisplayText.of(group.column(), group.value(), page.view.context());
            page.html.leaf(
                    "lw-group-name",
                    group.column().displayName() + " : " + (value.isEmpty() ? "Unassigned" : value) + " ("
                            + group.rows().size() + ")");
        } else {
            page.html.div("lw-group-formatted");
            page.fill(
                    header.key(), formatter, root, page.sheet.scopeOf(group, page.view.aggregates(group.rows()), null));
        }
        page.html.close();
    }
}
