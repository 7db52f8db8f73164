package dev.listwright.ui.data;

import dev.listwright.list.CellValue;
import dev.listwright.list.Column;
import dev.listwright.list.ListView;
import dev.listwright.list.MockList;
import dev.listwright.list.Row;
import dev.listwright.ui.kit.AppIcon;
import dev.listwright.ui.kit.Controls;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TableColumn;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;

/** Makes the grid's columns with their headers, and remembers the widths that the user gave them. */
final class GridColumns {
    private final ListGrid grid;
    private final Function<Column, List<MenuItem>> columnMenu;
    private final Map<String, Double> widths = new HashMap<>();

    GridColumns(ListGrid grid, Function<Column, List<MenuItem>> columnMenu) {
        this.grid = grid;
        this.columnMenu = columnMenu;
    }

    /** The rows' IDs, and then these columns. */
    List<TableColumn<Row, ?>> of(ListView view, List<Column> shown) {
        List<TableColumn<Row, ?>> columns = new ArrayList<>(List.of(numberColumn(view.list())));
        shown.forEach(column -> columns.add(tableColumn(column, view)));
        return columns;
    }

    private TableColumn<Row, Integer> numberColumn(MockList list) {
        TableColumn<Row, Integer> numbers = new TableColumn<>("ID");
        numbers.setCellValueFactory(
                cell -> new ReadOnlyObjectWrapper<>(cell.getValue().id()));
        numbers.getStyleClass().add("row-number");
        numbers.setPrefWidth(list.rows().size() > 900 ? 64 : 44);
        numbers.setEditable(false);
        return fixed(numbers);
    }

    private TableColumn<Row, CellValue> tableColumn(Column column, ListView view) {
        boolean hidden = view.settings().hidden().contains(column.name());
        TableColumn<Row, CellValue> own = fixed(new TableColumn<>());
        Label name = new Label(column.displayName(), hidden ? AppIcon.HIDDEN.node() : null);
        name.setMnemonicParsing(false);
        name.setTooltip(new Tooltip(
                "[$" + column.name() + "]\n" + column.type().label() + (hidden ? "\nNot in the view" : "")));
        MenuButton menu = Controls.styled(
                Controls.menuButton("", AppIcon.EXPAND, () -> columnMenu.apply(column)), "no-arrow", "column-menu");
        menu.setAccessibleText("Column " + column.displayName());
        menu.setFocusTraversable(false);
        HBox header = Controls.styled(new HBox(name, Controls.spacer(), menu), "grid-header");
        header.prefWidthProperty().bind(own.widthProperty());
        header.setOnContextMenuRequested(event -> menu.show());
        own.setGraphic(header);

        own.setCellValueFactory(
                cell -> new ReadOnlyObjectWrapper<>(cell.getValue().get(column.name())));
        own.setCellFactory(any -> new GridCell(grid, column));
        double fitting = fittingWidth(column, view);
        own.setPrefWidth(widths.getOrDefault(column.name(), fitting));
        own.widthProperty().subscribe((was, is) -> {
            if (is.doubleValue() != fitting) {
                widths.put(column.name(), is.doubleValue());
            }
        });
        return own;
    }

    private static double fittingWidth(Column column, ListView view) {

        int longest = view.list().rows().stream()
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
}
