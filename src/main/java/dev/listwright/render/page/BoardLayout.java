package dev.listwright.render.page;

import dev.listwright.formatter.Formatter;
import dev.listwright.formatter.FormatterKind;
import dev.listwright.list.Column;
import dev.listwright.list.Row;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The board layout: a bucket of cards for each choice of one column. */
final class BoardLayout {
    /** Buckets cannot be drawn piecemeal as lists are, so a live one stops here. */
    private static final int LIVE_CARDS_PER_BUCKET = 50;

    private final PageWriter page;
    private final Formatter formatter;

    BoardLayout(PageWriter page) {
        this.page = page;
        formatter = page.formatter(FormatterKind.BOARD);
    }

    void write() {

        CardWriter cards = new CardWriter(page, formatter);
        page.html.div("lw-board");
        buckets().forEach((name, rows) -> {
            page.html
                    .div("lw-bucket")
                    .div("lw-bucket-name")
                    .text((name.isEmpty() ? "Unassigned items" : name) + " (" + rows.size() + ")")
                    .close();
            int shown = page.live ? Math.min(rows.size(), LIVE_CARDS_PER_BUCKET) : rows.size();
            rows.subList(0, shown).forEach(row -> cards.write("lw-board-card", row));
            if (shown < rows.size()) {
                page.html.leaf("lw-empty", "and " + (rows.size() - shown) + " more");
            }
            page.html.close();
        });
        page.html.close();
    }

    private Map<String, List<Row>> buckets() {
        Optional<Column> column = page.view.bucketColumn();
        Map<String, List<Row>> buckets = new LinkedHashMap<>();
        buckets.put("", new ArrayList<>());
        column.ifPresent(own -> own.choices().forEach(choice -> buckets.put(choice, new ArrayList<>())));
        page.sheet
                .rows()
                .forEach(row -> buckets.computeIfAbsent(
                                column.map(own -> page.view.display(row, own)).orElse(""), unseen -> new ArrayList<>())
                        .add(row));
        buckets.remove("", List.of());
        return buckets;
    }
}
