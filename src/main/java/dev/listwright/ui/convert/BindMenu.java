package dev.listwright.ui.convert;

import dev.listwright.list.Column;
import dev.listwright.list.MockList;
import dev.listwright.text.InputException;
import dev.listwright.text.Wording;
import dev.listwright.ui.kit.Dialogs;
import dev.listwright.ui.kit.FormGrid;
import dev.listwright.ui.kit.UserAction;
import java.util.function.Consumer;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TextField;

/** Asks which column a text of the mockup stands for. */
final class BindMenu {
    private BindMenu() {}

    /** @param bind is given the column's internal name */
    static ContextMenu of(String text, MockList list, Dialogs dialogs, Consumer<String> bind, Runnable pickPart) {
        ContextMenu menu = new ContextMenu(
                UserAction.of("Convert only this part", pickPart).menuItem(),
                new SeparatorMenuItem(),
                UserAction.of("New column…", () -> askName(text, dialogs, bind)).menuItem());
        if (!list.columns().isEmpty()) {
            menu.getItems().add(new SeparatorMenuItem());
        }
        list.columns()
                .forEach(column -> menu.getItems()
                        .add(UserAction.of(column.displayName(), () -> bind.accept(column.name()))
                                .menuItem()));
        return menu;
    }

    private static void askName(String text, Dialogs dialogs, Consumer<String> bind) {
        TextField name = new TextField();
        name.setId("bound-column");
        name.setPrefColumnCount(24);
        dialogs.edit(
                "Bind " + Wording.quote(Wording.shorten(text, 24)),
                new FormGrid().with("Column name", name),
                "Bind",
                () -> {
                    if (name.getText().isBlank()) {
                        throw new InputException("Give the column a name.");
                    }
                    bind.accept(Column.internalName(name.getText()));
                });
    }
}
