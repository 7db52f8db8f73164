package dev.listwright.ui.data;

import dev.listwright.list.Row;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableColumnBase;
import javafx.scene.control.TablePosition;
import javafx.scene.control.TableView;
import javafx.scene.control.TableView.TableViewSelectionModel;
import org.jspecify.annotations.Nullable;

/** The grid's selected cells, as a set of rows for each column. JavaFX's own model keeps a sorted object for each cell, and takes minutes to select a column of 100,000. */
final class CellSelection extends TableViewSelectionModel<Row> {
    private final SortedMap<Integer, BitSet> rowsByColumn = new TreeMap<>();

    @SuppressWarnings("rawtypes") // As JavaFX declares it.
    private final ObservableList<TablePosition> lead = FXCollections.observableArrayList();

    CellSelection(TableView<Row> table) {
        super(table);
        setCellSelectionEnabled(true);
        setSelectionMode(SelectionMode.MULTIPLE);
    }

    /** The positions of the rows that have a selected cell, in order. */
    List<Integer> rows() {
        BitSet rows = new BitSet();
        rowsByColumn.values().forEach(rows::or);
        return rows.stream().boxed().toList();
    }

    /** The positions of the table's columns that have a selected cell, in order. */
    List<Integer> columns() {
        return List.copyOf(rowsByColumn.keySet());
    }

    /** Only the cell last touched, while any is selected. Each change replaces it, which has the cells on show ask again. */
    @Override
    @SuppressWarnings("rawtypes")
    public ObservableList<TablePosition> getSelectedCells() {
        return lead;
    }

    @Override
    public boolean isEmpty() {
        return rowsByColumn.isEmpty();
    }

    @Override
    public boolean isSelected(int row, @Nullable TableColumn<Row, ?> column) {
        BitSet rows = rowsByColumn.get(getTableView().getVisibleLeafIndex(column));
        return row >= 0 && rows != null && rows.get(row);
    }

    @Override
    public void select(int row, @Nullable TableColumn<Row, ?> column) {
        selectRange(row, column, row, column);
    }

    @Override
    public void clearAndSelect(int row, @Nullable TableColumn<Row, ?> column) {
        if (exists(row)) {
            rowsByColumn.clear();
            select(row, column);
        }
    }

    /** Without columns, the rows are selected whole. */
    @Override
    public void selectRange(
            int fromRow,
            @Nullable TableColumnBase<Row, ?> fromColumn,
            int toRow,
            @Nullable TableColumnBase<Row, ?> toColumn) {
        if (!exists(fromRow) || !exists(toRow)) {
            return;
        }
        List<TableColumn<Row, ?>> all = getTableView().getColumns();
        int from = Math.max(0, all.indexOf(fromColumn));
        int to = toColumn == null ? all.size() - 1 : Math.max(0, all.indexOf(toColumn));
        for (int column = Math.min(from, to); column <= Math.max(from, to); column++) {
            rowsByColumn
                    .computeIfAbsent(column, unseen -> new BitSet())
                    .set(Math.min(fromRow, toRow), Math.max(fromRow, toRow) + 1);
        }
        getTableView().getFocusModel().focus(toRow, all.get(to));
        setSelectedIndex(toRow);
        lead.setAll(List.of(new TablePosition<>(getTableView(), toRow, all.get(to))));
    }

    @Override
    public void select(int row) {
        select(row, null);
    }

    @Override
    public void clearAndSelect(int row) {
        clearAndSelect(row, null);
    }

    @Override
    public void selectAll() {
        selectRange(0, null, getItemCount() - 1, null);
    }

    @Override
    public void clearSelection() {
        rowsByColumn.clear();
        setSelectedIndex(-1);
        lead.clear();
    }

    @Override
    public void clearSelection(int row, @Nullable TableColumn<Row, ?> column) {
        if (isSelected(row, column)) {
            rowsByColumn.computeIfPresent(getTableView().getVisibleLeafIndex(column), (index, rows) -> {
                rows.clear(row);
                return rows.isEmpty() ? null : rows;
            });
            lead.setAll(isEmpty() ? List.of() : List.copyOf(lead));
        }
    }

    @Override
    public void selectLeftCell() {
        selectBeside(0, -1);
    }

    @Override
    public void selectRightCell() {
        selectBeside(0, 1);
    }

    @Override
    public void selectAboveCell() {
        selectBeside(-1, 0);
    }

    @Override
    public void selectBelowCell() {
        selectBeside(1, 0);
    }

    private void selectBeside(int down, int right) {
        TablePosition<?, ?> focused = getTableView().getFocusModel().getFocusedCell();
        Optional.ofNullable(getTableView().getVisibleLeafColumn(focused.getColumn() + right))
                .ifPresent(column -> select(focused.getRow() + down, column));
    }

    private boolean exists(int row) {
        return row >= 0 && row < getItemCount();
    }
}
