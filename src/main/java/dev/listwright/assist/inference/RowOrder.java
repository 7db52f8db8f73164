package dev.listwright.assist.inference;

import dev.listwright.expression.Token;
import dev.listwright.formatter.Formatter;
import dev.listwright.formatter.Formatters;
import dev.listwright.list.ListView;
import dev.listwright.list.Row;
import dev.listwright.render.Drawing;
import dev.listwright.render.Drawn;
import dev.listwright.render.Sheet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** Puts a row on which the formatter shows something at the top, where it is seen first and is the one that a form shows. */
final class RowOrder {
    private RowOrder() {}

    /** The order stays if the formatter depends on it. */
    static List<Row> visibleFirst(Formatter formatter, FormatterClues evidence, ListView view) {
        List<Row> rows = view.list().rows();
        boolean ordered = evidence.mentions("ID")
                || evidence.sites().stream()
                        .anyMatch(site -> site.property().value().parts().stream()
                                .anyMatch(part -> part.isToken(Token.ROW_INDEX)));
        Sheet sheet = new Sheet(view, Formatters.NONE);
        if (ordered || !isHidden(sheet, formatter, rows.get(0))) {
            return rows;
        }
        List<Row> moved = new ArrayList<>(rows);
        // The last row is the blank one.
        rows.subList(1, rows.size() - 1).stream()
                .filter(row -> !isHidden(sheet, formatter, row))
                .findFirst()
                .ifPresent(row -> Collections.swap(moved, 0, moved.indexOf(row)));
        return IntStream.range(0, moved.size())
                .mapToObj(index -> new Row(index + 1, moved.get(index).cells()))
                .toList();
    }

    private static boolean isHidden(Sheet sheet, Formatter formatter, Row row) {
        return sheet.draw(formatter, row).orElse(null) instanceof Drawing.Done done
                && done.roots().stream().noneMatch(RowOrder::isVisible);
    }

    private static boolean isVisible(Drawn drawn) {
        return !"none".equals(drawn.styles().get("display"))
                && !"hidden".equals(drawn.styles().get("visibility"))
                && (drawn.children().isEmpty() || drawn.children().stream().anyMatch(RowOrder::isVisible));
    }
}
