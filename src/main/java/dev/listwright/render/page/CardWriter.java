package dev.listwright.render.page;

import dev.listwright.formatter.Formatter;
import dev.listwright.list.Column;
import dev.listwright.list.ColumnType;
import dev.listwright.list.Row;
import java.util.List;
import java.util.Optional;

/** Writes the cards of a gallery or a board, from the view's formatter or in the default design. */
final class CardWriter {
    private static final int FIELDS_ON_A_CARD = 4;
    private static final int FIELD_HEIGHT = 54;
    private static final int IMAGE_HEIGHT = 200;

    private final PageWriter page;
    private final Formatter formatter;
    private final List<Column> fields;
    private final Optional<Column> image;

    CardWriter(PageWriter page, Formatter formatter) {
        this.page = page;
        this.formatter = formatter;
        fields = page.view.columns().stream()
                .filter(column -> column.type() != ColumnType.IMAGE)
                .limit(FIELDS_ON_A_CARD)
                .toList();
        image = page.view.columns().stream()
                .filter(column -> column.type() == ColumnType.IMAGE)
                .findFirst();
    }

    int plainHeight() {
        return 24 + fields.size() * FIELD_HEIGHT + (image.isPresent() ? IMAGE_HEIGHT : 0);
    }

    void write(String classes, Row row) {
        page.openItem("div", classes, row).div("lw-card-formatted");
        formatter
                .card()
                .ifPresentOrElse(
                        root -> page.fill("card" + row.id(), formatter, root, page.sheet.scope(formatter, row)),
                        () -> writePlain(row));
        if (!formatter.cardSettings().flag("hideSelection")) {
            page.writeCheck(row);
        }
        page.html.close();
    }

    private void writePlain(Row row) {
        page.html.div("lw-card");
        image.ifPresent(column -> {
            page.html.div("lw-card-image");
            new UnformattedValues(page).write(column, row, false);
            page.html.close();
        });
        for (Column column : fields) {
            page.html.div("lw-card-field").leaf("lw-label", column.displayName());
            page.writeValue("field", column, row);
            page.html.close();
        }
        page.html.close().close();
    }
}
