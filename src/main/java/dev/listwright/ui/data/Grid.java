package dev.listwright.ui.data;

import static java.util.Objects.requireNonNull;

import dev.listwright.design.Design;
import dev.listwright.list.CellInput;
import dev.listwright.list.CellValue;
import dev.listwright.list.Column;
import dev.listwright.list.Context;
import dev.listwright.list.ListView;
import dev.listwright.list.MockList;
import dev.listwright.list.Row;
import dev.listwright.ui.kit.Controls;
import dev.listwright.ui.kit.Symbol;
import dev.listwright.ui.model.Workspace;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;

/** The mock list as a table of cells, worked with the keyboard as a spreadsheet is. */
final class Grid {
    private final Workspace workspace;
    private final TableView<Row> table = Controls.styled(new TableView<>(), "grid", "bordered");
    private final Function<Column, List<MenuItem>> columnMenu;
    private final Map<String, Double> widths = new HashMap<>();
    private @Nullable Design shown;
    private String typed = "";

    Grid(Workspace workspace, Function<Column, List<MenuItem>> columnMenu) {
        this.workspace = workspace;
        this.columnMenu = columnMenu;
        table.setEditable(true);
        table.setAccessibleText("List data");
        table.setFixedCellSize(28);
        table.getSelectionModel().setCellSelectionEnabled(true);
        table.getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
        table.addEventFilter(KeyEvent.KEY_PRESSED, this::keyPressed);
        table.addEventFilter(KeyEvent.KEY_TYPED, this::keyTyped);
        workspace.designProperty().subscribe(this::show);
    }

    TableView<Row> table() {
        return table;
    }

    Context context() {
        return workspace.listView().context();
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
            table.getColumns().setAll(List.of(numberColumn()));
            design.list()
                    .columns()
                    .forEach(own -> table.getColumns()
                            .add(tableColumn(own, design.view().hidden().contains(own.name()))));
        }
        if (table.getItems().size() != design.list().rows().size()) {
            table.getItems().setAll(design.list().rows());
        } else {
            IntStream.range(0, table.getItems().size())
                    .filter(index -> !table.getItems()
                            .get(index)
                            .equals(design.list().rows().get(index)))
                    .forEach(index ->
                            table.getItems().set(index, design.list().rows().get(index)));
        }
        if (row >= 0 && column >= 0) {
            select(row, column);
        }
    }

    private TableColumn<Row, Integer> numberColumn() {
        TableColumn<Row, Integer> numbers = new TableColumn<>("ID");
        numbers.setCellValueFactory(
                cell -> new ReadOnlyObjectWrapper<>(cell.getValue().id()));
        numbers.getStyleClass().add("row-number");
        numbers.setPrefWidth(list().rows().size() > 900 ? 64 : 44);
        numbers.setEditable(false);
        return fixed(numbers);
    }

    private TableColumn<Row, CellValue> tableColumn(Column column, boolean hidden) {
        TableColumn<Row, CellValue> own = fixed(new TableColumn<>());
        Label name = new Label(column.displayName(), hidden ? Symbol.HIDDEN.node() : null);
        name.setMnemonicParsing(false);
        name.setTooltip(new Tooltip(
                "[$" + column.name() + "]\n" + column.type().label() + (hidden ? "\nNot in the view" : "")));
        MenuButton menu = Controls.styled(
                Controls.menuButton("", Symbol.EXPAND, () -> columnMenu.apply(column)), "no-arrow", "column-menu");
        menu.setAccessibleText("Column " + column.displayName());
        menu.setFocusTraversable(false);
        HBox header = Controls.styled(new HBox(name, Controls.spacer(), menu), "grid-header");
        header.prefWidthProperty().bind(own.widthProperty());
        header.setOnContextMenuRequested(event -> menu.show());
        own.setGraphic(header);
        own.setCellValueFactory(
                cell -> new ReadOnlyObjectWrapper<>(cell.getValue().get(column.name())));
        own.setCellFactory(any -> new GridCell(this, column));
        own.setPrefWidth(widths.getOrDefault(column.name(), fittingWidth(column)));
        own.widthProperty().subscribe((was, is) -> widths.put(column.name(), is.doubleValue()));
        return own;
    }

    private double fittingWidth(Column column) {
        ListView view = workspace.listView();
        int longest = list().rows().stream()
                .limit(30)
                .mapToInt(row -> view.display(row, column).length())
                .max()
                .orElse(0);
        return Math.max(
                90,
                Math.min(260, Math.max(longest * 7.0 + 36, column.displayName().length() * 8.0 + 50)));
    }

    private static <T> TableColumn<Row, T> fixed(TableColumn<Row, T> column) {
        column.setSortable(false);
        column.setReorderable(false);
        return column;
    }

    int focusedRow() {
        return table.getFocusModel().getFocusedCell().getRow();
    }

    /** Counted among the list's columns; negative on the row numbers or nowhere. */
    int focusedColumn() {
        return table.getFocusModel().getFocusedCell().getColumn() - 1;
    }

    /** The positions of the rows that have a selected cell, in order. */
    List<Integer> selectedRows() {
        return table.getSelectionModel().getSelectedCells().stream()
                .map(cell -> cell.getRow())
                .distinct()
                .sorted()
                .toList();
    }

    /** The positions of the columns that have a selected cell, in order; all of them for a row number. */
    List<Integer> selectedColumns() {
        List<Integer> columns = table.getSelectionModel().getSelectedCells().stream()
                .map(cell -> cell.getColumn() - 1)
                .distinct()
                .sorted()
                .toList();
        return columns.equals(List.of(-1))
                ? IntStream.range(0, list().columns().size()).boxed().toList()
                : columns.stream().filter(index -> index >= 0).toList();
    }

    void select(int row, int column) {
        if (!table.getItems().isEmpty()) {
            table.getSelectionModel()
                    .clearAndSelect(
                            Math.max(0, Math.min(row, table.getItems().size() - 1)),
                            table.getColumns()
                                    .get(Math.min(
                                            Math.max(0, column) + 1,
                                            table.getColumns().size() - 1)));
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
            table.scrollToColumnIndex(Math.max(0, focusedColumn()));
        }
        table.requestFocus();
    }

    void move(int rows, int columns) {
        int count = Math.max(1, list().columns().size());
        int cell = Math.max(
                0,
                Math.min(
                        list().rows().size() * count - 1,
                        focusedRow() * count + Math.max(0, focusedColumn()) + columns));
        reveal(cell / count + rows, cell % count);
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
        int columnIndex = table.getColumns().indexOf(tableColumn) - 1;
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
                            focusedRow(),
                            table.getColumns().get(focusedColumn() + 1),
                            cell.localToScreen(cell.getLayoutBounds())));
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
            table.edit(focusedRow(), table.getColumns().get(focusedColumn() + 1));
            event.consume();
        }
    }
}
