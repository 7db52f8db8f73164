package dev.listwright.ui.data;

import static java.util.Objects.requireNonNull;

import dev.listwright.design.Design;
import dev.listwright.list.CellInput;
import dev.listwright.list.CellValue;
import dev.listwright.list.Column;
import dev.listwright.list.Context;
import dev.listwright.list.MockList;
import dev.listwright.list.Row;
import dev.listwright.ui.kit.Controls;
import dev.listwright.ui.model.Workspace;
import dev.listwright.ui.values.ValuePopup;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.collections.ObservableList;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;

/** The mock list as a table of cells, worked with the keyboard as a spreadsheet is. */
final class ListGrid {
    /** A table makes every header and lays out every column, seen or not, so a wider list is shown in pages. */
    static final int COLUMNS_AT_ONCE = 40;

    private final Workspace workspace;
    private final TableView<Row> table = Controls.styled(new TableView<>(), "grid", "bordered");
    private final CellSelection selection = new CellSelection(table);
    private final GridColumns columns;
    private final IntegerProperty firstColumn = new SimpleIntegerProperty();
    private @Nullable Design shown;

    private String typed = "";

    ListGrid(Workspace workspace, Function<Column, List<MenuItem>> columnMenu) {
        this.workspace = workspace;
        columns = new GridColumns(this, columnMenu);
        table.setEditable(true);
        table.setAccessibleText("List data");
        table.setFixedCellSize(28);
        table.setSelectionModel(selection);
        table.addEventFilter(KeyEvent.KEY_PRESSED, this::keyPressed);
        table.addEventFilter(KeyEvent.KEY_TYPED, this::keyTyped);
        workspace.designProperty().subscribe(this::show);
    }

    TableView<Row> table() {
        return table;
    }

    Context context() {
        return workspace.design().contextAt(workspace.now());
    }

    CellInput input() {
        return new CellInput(list(), workspace.design().context().regional());
    }

    private MockList list() {
        return workspace.design().list();
    }

    private void show(Design design) {
        Design before = shown;
        shown = design;
        boolean sameColumns = before != null
                && before.list().columns().equals(design.list().columns())
                && before.view().hidden().equals(design.view().hidden())
                && before.context().equals(design.context());
        if (sameColumns
                && requireNonNull(before).list().rows().equals(design.list().rows())) {
            return;
        }
        int row = focusedRow();
        int column = focusedColumn();
        table.getSelectionModel().clearSelection();
        if (!sameColumns) {
            showColumns(firstColumn.get() < list().columns().size() ? firstColumn.get() : 0);
        }
        showRows(design.list().rows());
        if (row >= 0 && column >= 0) {
            select(row, column);
        }
    }

    /** The position among the list's columns of the first that is in the table. */
    ReadOnlyIntegerProperty firstColumn() {
        return firstColumn;
    }

    /** Shows the page of columns that has this one. */
    void showColumns(int wanted) {
        table.getSelectionModel().clearSelection();
        firstColumn.set(wanted - wanted % COLUMNS_AT_ONCE);
        table.getColumns()
                .setAll(columns.of(
                        workspace.listView(),
                        list().columns().stream()
                                .skip(firstColumn.get())
                                .limit(COLUMNS_AT_ONCE)
                                .toList()));
    }

    /** The table is told of one change, however many rows differ. */
    private void showRows(List<Row> rows) {
        ObservableList<Row> items = table.getItems();
        int[] changed = items.size() != rows.size()
                ? new int[0]
                : IntStream.range(0, rows.size())
                        .filter(index -> !items.get(index).equals(rows.get(index)))
                        .limit(2)
                        .toArray();
        if (items.size() != rows.size() || changed.length > 1) {
            items.setAll(rows);
        } else if (changed.length == 1) {
            items.set(changed[0], rows.get(changed[0]));
        }
    }

    int focusedRow() {
        return table.getFocusModel().getFocusedCell().getRow();
    }

    /** Counted among the list's columns; negative on the row numbers or nowhere. */
    int focusedColumn() {
        int inTable = table.getFocusModel().getFocusedCell().getColumn();
        return inTable < 1 ? -1 : firstColumn.get() + inTable - 1;
    }

    Optional<Column> columnInFocus() {
        return Optional.of(focusedColumn())
                .filter(index -> index >= 0 && index < list().columns().size())
                .map(list().columns()::get);
    }

    /** The positions of the rows that have a selected cell, in order. */
    List<Integer> selectedRows() {
        return selection.rows();
    }

    /** The positions of the columns that have a selected cell, in order; all of them for a row number. */
    List<Integer> selectedColumns() {
        List<Integer> selected =
                selection.columns().stream().map(index -> index - 1).toList();
        boolean isWholeRow = selected.equals(List.of(-1)) || selected.size() > COLUMNS_AT_ONCE;
        return isWholeRow
                ? IntStream.range(0, list().columns().size()).boxed().toList()
                : selected.stream()
                        .filter(index -> index >= 0)
                        .map(index -> index + firstColumn.get())
                        .toList();
    }

    private TableColumn<Row, ?> tableColumn(int column) {
        return table.getColumns()
                .get(Math.min(
                        Math.max(0, column - firstColumn.get()) + 1,
                        table.getColumns().size() - 1));
    }

    void select(int row, int column) {
        if (column >= 0 && column < list().columns().size() && column - column % COLUMNS_AT_ONCE != firstColumn.get()) {
            showColumns(column);
        }
        if (!table.getItems().isEmpty()) {
            table.getSelectionModel()
                    .clearAndSelect(Math.max(0, Math.min(row, table.getItems().size() - 1)), tableColumn(column));
        }
    }

    /** Selects a cell, scrolls to it and takes the focus. */
    void reveal(int row, int column) {
        select(row, column);
        table.layout();
        if (focusedCell()
                .filter(cell ->
                        table.localToScene(table.getLayoutBounds()).contains(cell.localToScene(cell.getLayoutBounds())))
                .isEmpty()) {
            table.scrollTo(Math.max(0, focusedRow() - 2));
            table.scrollToColumnIndex(Math.max(0, focusedColumn() - firstColumn.get()));
        }
        table.requestFocus();
    }

    void move(int down, int right) {
        int count = Math.max(1, list().columns().size());
        int cell = Math.max(
                0,
                Math.min(
                        list().rows().size() * count - 1, focusedRow() * count + Math.max(0, focusedColumn()) + right));
        reveal(cell / count + down, cell % count);
    }

    private Optional<Node> focusedCell() {
        return table.lookupAll(".table-cell").stream()
                .filter(node -> node instanceof GridCell cell
                        && cell.getIndex() == focusedRow()
                        && cell.isSelected()
                        && cell.getTableRow().isVisible())
                .findFirst();
    }

    void set(Row row, Column column, CellValue value) {
        workspace.edit("Edit cell", design -> design.withCells(row.id(), Map.of(column.name(), value)));
    }

    void pick(int rowIndex, TableColumn<Row, ?> tableColumn, Bounds onScreen) {
        int columnIndex = firstColumn.get() + table.getColumns().indexOf(tableColumn) - 1;
        Row row = list().rows().get(rowIndex);
        Column column = list().columns().get(columnIndex);
        select(rowIndex, columnIndex);
        ValuePopup.show(
                table,
                onScreen,
                workspace.listView(),
                column,
                row.get(column.name()),
                value -> set(row, column, value));
    }

    /** The character that started an edit, which replaces the cell's text. */
    String takeTyped() {
        String first = typed;
        typed = "";
        return first;
    }

    boolean isEditing() {
        return table.getEditingCell() != null && table.getEditingCell().getRow() >= 0;
    }

    private void keyPressed(KeyEvent event) {
        if (isEditing() || focusedRow() < 0) {
            return;
        }
        if (event.getCode() == KeyCode.TAB && !event.isControlDown()) {
            move(0, event.isShiftDown() ? -1 : 1);
        } else if (event.getCode() == KeyCode.DOWN && event.isAltDown()) {
            focusedCell()
                    .ifPresent(cell -> pick(
                            focusedRow(), tableColumn(focusedColumn()), cell.localToScreen(cell.getLayoutBounds())));
        } else {
            return;
        }
        event.consume();
    }

    private void keyTyped(KeyEvent event) {
        // AltGr arrives as Ctrl and Alt together, and types a character.
        boolean isShortcut = event.isShortcutDown() != event.isAltDown();
        if (!isEditing()
                && !isShortcut
                && focusedRow() >= 0
                && focusedColumn() >= 0
                && event.getCharacter().matches("\\P{Cc}+")) {
            typed = event.getCharacter();
            table.edit(focusedRow(), tableColumn(focusedColumn()));
            event.consume();
        }
    }
}
