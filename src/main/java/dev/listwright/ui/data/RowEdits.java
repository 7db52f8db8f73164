package dev.listwright.ui.data;

import static java.util.stream.Collectors.toSet;

import dev.listwright.assist.inference.SampleRows;
import dev.listwright.exchange.CellBlock;
import dev.listwright.list.CellInput;
import dev.listwright.list.CellValue;
import dev.listwright.list.Column;
import dev.listwright.list.ColumnType;
import dev.listwright.list.MockList;
import dev.listwright.list.Row;
import dev.listwright.ui.kit.Controls;
import dev.listwright.ui.model.Workspace;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/** What can be done to the grid's selected rows and cells, each as one undo step. */
final class RowEdits {
    private final Workspace workspace;
    private final ListGrid grid;

    RowEdits(Workspace workspace, ListGrid grid) {
        this.workspace = workspace;
        this.grid = grid;
    }

    private MockList list() {
        return workspace.design().list();
    }

    void add() {
        append("Add row", List.of(Map.of()));
    }

    void addSamples() {
        append("Add sample rows", SampleRows.believable(list(), 5));
    }

    void addAwkward() {
        append("Add awkward rows", SampleRows.awkward(list()));
    }

    private void append(String label, List<Map<String, CellValue>> rows) {
        insert(label, list().rows().size(), rows, 0);
    }

    void duplicate() {
        List<Integer> selected = grid.selectedRows();
        if (!selected.isEmpty()) {
            insert(
                    "Duplicate rows",
                    selected.get(selected.size() - 1) + 1,
                    selected.stream()
                            .map(index -> list().rows().get(index).cells())
                            .toList(),
                    grid.focusedColumn());
        }
    }

    private void insert(String label, int position, List<Map<String, CellValue>> rows, int column) {
        if (hasRoomFor(list().rows().size() + rows.size())) {
            change(label, list().insertRows(position, rows));
            grid.reveal(position, column);
        }
    }

    private boolean hasRoomFor(int rows) {
        if (rows > MockList.MAX_ROWS) {
            workspace.message().set("That would take the list over the limit of 100,000 rows.");
        }
        return rows <= MockList.MAX_ROWS;
    }

    void delete() {
        change(
                "Delete rows",
                list().withoutRows(grid.selectedRows().stream()
                        .map(index -> list().rows().get(index).id())
                        .collect(toSet())));
    }

    /** @param step -1 for up, 1 for down */
    void shift(int step) {
        int from = grid.focusedRow();
        if (from < 0 || from + step < 0 || from + step >= list().rows().size()) {
            return;
        }
        List<Row> rows = new ArrayList<>(list().rows());
        Collections.swap(rows, from, from + step);
        change("Move row", list().withRows(rows));
        grid.reveal(from + step, grid.focusedColumn());
    }

    void clear() {
        fill("Clear cells", "");
    }

    void copy() {
        CellInput input = grid.input();
        List<Column> columns =
                grid.selectedColumns().stream().map(list().columns()::get).toList();
        Controls.copyToClipboard(CellBlock.write(grid.selectedRows().stream()
                .map(list().rows()::get)
                .map(row -> columns.stream()
                        .map(column -> input.format(column, row.get(column.name())))
                        .toList())
                .toList()));
    }

    /** One value fills the selection. A block starts at the selection's corner, and adds the rows that it needs. */
    void paste() {
        List<List<String>> block = CellBlock.read(Controls.clipboardText());
        int top = grid.selectedRows().stream().findFirst().orElse(list().rows().size());
        int left = grid.selectedColumns().stream().findFirst().orElse(0);
        if (block.size() == 1
                && block.get(0).size() == 1
                && !grid.selectedRows().isEmpty()) {
            fill("Paste", block.get(0).get(0));
        } else if (hasRoomFor(top + block.size())) {
            pasteBlock(block, top, left);
        }
    }

    private void pasteBlock(List<List<String>> block, int top, int left) {
        MockList grown = list().insertRows(
                        list().rows().size(),
                        Collections.nCopies(
                                Math.max(0, top + block.size() - list().rows().size()), Map.of()));
        int width = block.stream().mapToInt(List::size).max().orElse(0);
        while (grown.columns().size() < left + width) {
            grown = grown.addColumn(
                    Column.of(grown.freeName("Column" + (grown.columns().size() + 1)), ColumnType.TEXT));
        }
        CellInput input = grid.input();
        List<Row> rows = new ArrayList<>(grown.rows());
        for (int line = 0; line < block.size(); line++) {
            for (int cell = 0; cell < block.get(line).size(); cell++) {
                Column column = grown.columns().get(left + cell);
                rows.set(
                        top + line,
                        rows.get(top + line)
                                .with(
                                        column.name(),
                                        input.parse(column, block.get(line).get(cell))));
            }
        }
        change("Paste", grown.withRows(rows));
    }

    private void fill(String label, String text) {
        List<Row> rows = new ArrayList<>(list().rows());
        List<Integer> selected = grid.selectedRows();
        for (int index : grid.selectedColumns()) {
            Column column = list().columns().get(index);
            CellValue value = grid.input().parse(column, text);
            selected.forEach(row -> rows.set(row, rows.get(row).with(column.name(), value)));
        }
        change(label, list().withRows(rows));
    }

    private void change(String label, MockList changed) {
        workspace.edit(label, design -> design.withList(changed));
    }
}
