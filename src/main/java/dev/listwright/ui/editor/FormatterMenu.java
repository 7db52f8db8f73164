package dev.listwright.ui.editor;

import dev.listwright.formatter.FormatterKind;
import dev.listwright.formatter.Slot;
import dev.listwright.text.Wording;
import dev.listwright.ui.kit.UserAction;
import dev.listwright.ui.model.Workspace;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;

/** Adding and removing a design's formatters. */
public final class FormatterMenu {
    private FormatterMenu() {}

    /** An item for each kind of formatter. One that the design has already is brought to the front. */
    public static List<MenuItem> items(Workspace workspace) {
        List<MenuItem> items = new ArrayList<>();
        for (FormatterKind kind : FormatterKind.values()) {
            if (kind == FormatterKind.LIST || kind == FormatterKind.FORM_HEADER) {
                items.add(new SeparatorMenuItem());
            }
            items.add(
                    kind.belongsToColumn()
                            ? columnMenu(workspace, kind)
                            : UserAction.of(
                                            kind.label(),
                                            () -> workspace.startFormatter(
                                                    workspace.design().slotFor(kind, "")))
                                    .menuItem());
        }
        return items;
    }

    private static Menu columnMenu(Workspace workspace, FormatterKind kind) {
        Menu menu = new Menu(kind.label());
        workspace
                .design()
                .list()
                .columns()
                .forEach(column -> menu.getItems()
                        .add(UserAction.of(
                                        column.displayName(),
                                        () -> workspace.openFormatter(new Slot(kind, column.name())))
                                .menuItem()));
        menu.setDisable(menu.getItems().isEmpty());
        return menu;
    }

    public static void remove(Workspace workspace, Slot slot) {
        workspace.edit("Remove formatter", design -> design.withFormatter(slot, null));
        workspace
                .message()
                .set("Removed the formatter " + Wording.quote(workspace.design().titleOf(slot))
                        + ". Undo brings it back.");
    }
}
