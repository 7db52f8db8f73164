package dev.listwright.exchange.inbound;

import dev.listwright.list.CellText;
import dev.listwright.list.Column;
import dev.listwright.list.ColumnType;
import dev.listwright.task.Progress;
import dev.listwright.text.Wording;
import java.util.List;

/** A column of the file: what it will be in the list, and its cells as written. */
final class SourceColumn {
    private final Column column;
    private final List<SourceRow> lines;
    private final int index;

    SourceColumn(Column column, List<SourceRow> lines, int index) {
        this.column = column;
        this.lines = lines;
        this.index = index;
    }

    Column column() {
        return column;
    }

    ColumnType type() {
        return column.type();
    }

    SourceColumn as(Column changed) {
        return new SourceColumn(changed, lines, index);
    }

    int size() {
        return lines.size();
    }

    CellText cell(int row) {
        Progress.check();
        return lines.get(row).cell(index);
    }

    List<CellText> filled() {
        return lines.stream()
                .map(line -> line.cell(index))
                .filter(cell -> !cell.isBlank())
                .toList();
    }

    /** As in: In row 3, "1.234" under Price */
    String place(int row) {
        return "In row " + lines.get(row).number() + ", "
                + Wording.quote(cell(row).text()) + " under " + Wording.shorten(column.displayName(), 40);
    }
}
