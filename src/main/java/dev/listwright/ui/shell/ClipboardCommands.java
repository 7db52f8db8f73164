package dev.listwright.ui.shell;

import dev.listwright.ui.data.DataPane;
import dev.listwright.ui.editor.EditorPane;
import dev.listwright.ui.kit.UserAction;
import dev.listwright.ui.model.ElementActions;
import java.util.List;
import java.util.function.Consumer;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextInputControl;

/** Cut, Copy and Paste in the Edit menu, which act on whatever has the focus. */
record ClipboardCommands(MainWindow window) {

    List<MenuItem> menuItems() {
        return List.of(
                item(
                        "Cut",
                        "X",
                        TextInputControl::cut,
                        ElementActions::cut,
                        DataPane::cut,
                        editor -> editor.activeEditor()
                                .ifPresent(active -> active.area().cut())),
                item(
                        "Copy",
                        "C",
                        TextInputControl::copy,
                        ElementActions::copy,
                        DataPane::copy,
                        editor -> editor.activeEditor()
                                .ifPresent(active -> active.area().copy())),
                item("Paste", "V", TextInputControl::paste, ElementActions::paste, DataPane::paste, EditorPane::paste));
    }

    private MenuItem item(
            String label,
            String key,
            Consumer<TextInputControl> inField,
            Consumer<ElementActions> onElement,
            Consumer<DataPane> inGrid,
            Consumer<EditorPane> inEditor) {
        WindowPanes panes = window.panes();
        return UserAction.of(label, () -> {
                    if (window.activeStage().getScene().getFocusOwner() instanceof TextInputControl field) {
                        inField.accept(field);
                    } else if (PaneFocus.isIn(panes.drawer().data())) {
                        inGrid.accept(panes.drawer().data());
                    } else if (PaneFocus.isIn(panes.of(WindowPane.OUTLINE))
                            || panes.editor().getScene() == null) {
                        onElement.accept(panes.elementActions());
                    } else {
                        inEditor.accept(panes.editor());
                    }
                })
                .keys("Shortcut+" + key)
                .menuItem();
    }
}
