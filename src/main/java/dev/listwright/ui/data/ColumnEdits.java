package dev.listwright.ui.data;

import dev.listwright.formatter.Slot;
import dev.listwright.list.BuiltInField;
import dev.listwright.list.Column;
import dev.listwright.list.ListView;
import dev.listwright.text.Wording;
import dev.listwright.ui.kit.Dialogs;
import dev.listwright.ui.kit.UserAction;
import dev.listwright.ui.model.Workspace;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;

/** The menus that add, change, move and remove columns. */
final class ColumnEdits {
    private final Workspace workspace;
    private final Dialogs dialogs;

    ColumnEdits(Workspace workspace, Dialogs dialogs) {
        this.workspace = workspace;
        this.dialogs = dialogs;
    }

    void add() {
        new ColumnDialog(workspace, null).show(dialogs);
    }

    /** An item for each built-in field that is not a column yet. It starts with the values that formatters have been seeing. */
    List<MenuItem> builtInItems() {
        ListView view = workspace.listView();
        return Stream.of(BuiltInField.values())
                .filter(field -> field != BuiltInField.ID)
                .map(BuiltInField::column)
                .filter(column -> view.list().column(column.name()).isEmpty())
                .map(column -> UserAction.of(
                                column.displayName() + "  (" + column.name() + ")",
                                () -> workspace.edit(
                                        "Add column",
                                        design -> design.withList(design.list()
                                                .addColumn(column)
                                                .mapRows(row ->
                                                        row.with(column.name(), view.cell(row, column.name()))))))
                        .menuItem())
                .toList();
    }

    List<MenuItem> itemsFor(Column column) {
        int position = workspace.design().list().columns().indexOf(column);
        boolean hidden = workspace.design().view().hidden().contains(column.name());
        return List.of(
                UserAction.of("Format this column", () -> workspace.openFormatter(Slot.ofColumn(column.name())))
                        .menuItem(),
                UserAction.of("Column settings…", () -> new ColumnDialog(workspace, column).show(dialogs))
                        .menuItem(),
                UserAction.of(
                                hidden ? "Show in the view" : "Hide from the view",
                                () -> workspace.edit(
                                        hidden ? "Show column" : "Hide column",
                                        design -> design.withView(design.view().withShown(column.name(), hidden))))
                        .menuItem(),
                new SeparatorMenuItem(),
                UserAction.of("Move left", () -> swap(position, position - 1))
                        .unless(new SimpleBooleanProperty(position == 0))
                        .menuItem(),
                UserAction.of("Move right", () -> swap(position, position + 1))
                        .unless(new SimpleBooleanProperty(
                                position == workspace.design().list().columns().size() - 1))
                        .menuItem(),
                new SeparatorMenuItem(),
                UserAction.of("Delete column", () -> {
                            workspace.edit("Delete column", design -> design.withoutColumn(column.name()));
                            workspace
                                    .message()
                                    .set("Deleted the column " + Wording.quote(column.displayName())
                                            + ". Undo brings it back.");
                        })
                        .menuItem());
    }

    private void swap(int first, int second) {
        List<Column> columns = new ArrayList<>(workspace.design().list().columns());
        Collections.swap(columns, first, second);
        workspace.edit("Move column", design -> design.withList(design.list().withColumns(columns)));
    }
}
