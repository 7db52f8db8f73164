package dev.listwright.ui.data;

import static java.util.stream.Collectors.toCollection;

import dev.listwright.ui.kit.AppIcon;
import dev.listwright.ui.kit.Controls;
import dev.listwright.ui.kit.Dialogs;
import dev.listwright.ui.kit.LazyPane;
import dev.listwright.ui.kit.UserAction;
import dev.listwright.ui.model.Workspace;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.binding.DoubleExpression;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Orientation;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Separator;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;

/** The grid of the mock list, and the commands that work on it. */
public final class DataPane extends StackPane {
    private static final int ALL_TOOLS_WIDTH = 330;

    private final ListGrid grid;
    private final RowEdits rows;
    private final ColumnEdits columns;
    private final List<UserAction> onSelection;
    private final Node pages;

    public DataPane(Workspace workspace, Dialogs dialogs) {
        columns = new ColumnEdits(workspace, dialogs);
        grid = new ListGrid(workspace, columns::itemsFor);
        rows = new RowEdits(workspace, grid);
        BooleanBinding nothingSelected =
                Bindings.isEmpty(grid.table().getSelectionModel().getSelectedCells());
        onSelection = Stream.of(
                        UserAction.of("Copy", rows::copy).keys("Shortcut+C"),
                        UserAction.of("Cut", this::cut).keys("Shortcut+X"),
                        UserAction.of("Paste", rows::paste).keys("Shortcut+V"),
                        UserAction.of("Clear cells", rows::clear).keys("Delete"),
                        UserAction.of("Duplicate rows", rows::duplicate)
                                .with(AppIcon.COPY)
                                .keys("Shortcut+D"),
                        UserAction.of("Move row up", () -> rows.shift(-1))
                                .with(AppIcon.UP)
                                .keys("Shortcut+Shift+Up"),
                        UserAction.of("Move row down", () -> rows.shift(1))
                                .with(AppIcon.DOWN)
                                .keys("Shortcut+Shift+Down"),
                        UserAction.of("Delete rows", rows::delete)
                                .with(AppIcon.DELETE)
                                .keys("Shortcut+Delete"))
                .map(action -> action.unless(nothingSelected))
                .toList();
        grid.table().addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (!grid.isEditing()) {
                UserAction.runPressed(onSelection.stream(), event);
            }
        });
        // Not the table's own context menu, whose shortcuts would then apply to the whole window.
        ContextMenu menu = new ContextMenu();
        grid.table().setOnContextMenuRequested(event -> {
            menu.getItems().setAll(selectionItems());
            menu.show(getScene().getWindow(), event.getScreenX(), event.getScreenY());
        });
        grid.table()
                .setPlaceholder(Controls.emptyState(
                        AppIcon.COLUMN,
                        "This list has no rows yet.",
                        UserAction.of("Add sample rows", rows::addSamples)
                                .with(AppIcon.ADD)
                                .button()));
        getChildren().add(grid.table());
        ObservableValue<Integer> count =
                workspace.designProperty().map(design -> design.list().columns().size());
        pages = LazyPane.shownWhile(count.map(all -> all > ListGrid.COLUMNS_AT_ONCE), () -> pageMenu(count));
    }

    private Node pageMenu(ObservableValue<Integer> count) {
        IntFunction<String> label = first ->
                "Columns " + (first + 1) + " to " + Math.min(first + ListGrid.COLUMNS_AT_ONCE, count.getValue());
        MenuButton menu = Controls.menuButton(
                "",
                AppIcon.COLUMN,
                () -> IntStream.iterate(0, first -> first < count.getValue(), first -> first + ListGrid.COLUMNS_AT_ONCE)
                        .mapToObj(first -> UserAction.of(label.apply(first), () -> grid.showColumns(first))
                                .menuItem())
                        .toList());
        menu.textProperty()
                .bind(Bindings.createStringBinding(
                        () -> label.apply(grid.firstColumn().get()), grid.firstColumn(), count));
        return menu;
    }

    /** The buttons for the strip above the grid. Those that have no room are in its menu. */
    public Region tools(DoubleExpression room) {
        BooleanBinding hasRoomForAll = room.greaterThan(ALL_TOOLS_WIDTH);
        MenuButton more = Controls.styled(
                Controls.menuButton("", AppIcon.MORE, () -> hasRoomForAll.get() ? moreItems() : commands()),
                "no-arrow");
        more.setId("more-data");
        more.setTooltip(new Tooltip("Sample rows, awkward rows and built-in fields"));
        more.setAccessibleText("More");
        HBox adding = new HBox(
                UserAction.of("Row", rows::add).with(AppIcon.ADD).button(),
                UserAction.of("Column", columns::add).with(AppIcon.ADD).button());
        HBox forRows = new HBox(new Separator(Orientation.VERTICAL));
        onSelection.stream()
                .filter(action -> action.symbol() != null)
                .forEach(action -> forRows.getChildren().add(action.iconButton()));
        Stream.of(adding, forRows).forEach(group -> group.setAlignment(Pos.CENTER_LEFT));
        return Controls.row(
                pages,
                Controls.shownWhile(room.greaterThan(ALL_TOOLS_WIDTH / 2), adding),
                Controls.shownWhile(hasRoomForAll, forRows),
                more);
    }

    private List<MenuItem> moreItems() {
        return List.of(
                UserAction.of("Add sample rows", rows::addSamples).menuItem(),
                UserAction.of("Add awkward rows", rows::addAwkward).menuItem(),
                Controls.menu("Add a built-in field", columns::builtInItems));
    }

    /** The menu of the column's header is among them, since the keyboard cannot reach that. */
    private List<MenuItem> selectionItems() {
        List<MenuItem> items = onSelection.stream().map(UserAction::menuItem).collect(toCollection(ArrayList::new));
        grid.columnInFocus()
                .ifPresent(column -> items.addAll(List.of(
                        new SeparatorMenuItem(), Controls.menu("This column", () -> columns.itemsFor(column)))));
        return items;
    }

    /** Everything that the buttons and the menus of the grid do. */
    public List<MenuItem> commands() {
        return Stream.of(
                        List.of(
                                UserAction.of("Add a row", rows::add).menuItem(),
                                UserAction.of("Add a column…", columns::add).menuItem()),
                        moreItems(),
                        selectionItems())
                .flatMap(List::stream)
                .toList();
    }

    public void copy() {
        rows.copy();
    }

    public void cut() {
        rows.copy();
        rows.clear();
    }

    public void paste() {
        rows.paste();
    }
}
