package dev.listwright.ui.editor;

import dev.listwright.formatter.Slot;
import dev.listwright.text.Wording;
import dev.listwright.ui.kit.AppIcon;
import dev.listwright.ui.kit.Controls;
import dev.listwright.ui.kit.UserAction;
import dev.listwright.ui.model.Workspace;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.geometry.Orientation;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.Separator;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;

/** Does the job of the editor's tabs while the editor is hidden: it names the active formatter, and switches, adds and removes. */
public final class FormatterPicker extends HBox {

    private final Workspace workspace;

    public FormatterPicker(Workspace workspace) {
        this.workspace = workspace;
        MenuButton choice = Controls.menuButton("", AppIcon.EDIT, this::items);
        choice.setId("formatter-picker");
        choice.setMnemonicParsing(false);
        choice.setAccessibleHelp("The formatter that is being edited");
        choice.setTooltip(new Tooltip("The formatter that is being edited"));
        choice.textProperty()
                .bind(Bindings.createStringBinding(
                        () -> workspace
                                .activeSlot()
                                .map(slot -> Wording.shorten(workspace.design().titleOf(slot), 22))
                                .orElse("No formatter"),
                        workspace.activeSlotProperty(),
                        workspace.designProperty()));
        MenuButton add =
                Controls.styled(Controls.menuButton("", AppIcon.ADD, () -> FormatterMenu.items(workspace)), "no-arrow");
        add.setAccessibleText("Add a formatter");
        add.setTooltip(new Tooltip("Add a formatter"));
        getStyleClass().addAll("pane-bar", "formatter-picker");
        getChildren().addAll(choice, add, new Separator(Orientation.VERTICAL));
    }

    /** An item for each formatter of the design, with the icon of its worst problem. */
    public static List<MenuItem> choices(Workspace workspace) {
        return workspace.design().formatters().keySet().stream()
                .map(slot -> choice(workspace, slot))
                .toList();
    }

    private static MenuItem choice(Workspace workspace, Slot slot) {
        RadioMenuItem item = new RadioMenuItem(workspace.design().titleOf(slot));
        item.setMnemonicParsing(false);
        item.setSelected(workspace.activeSlot().equals(Optional.of(slot)));
        item.setOnAction(event -> workspace.activate(slot));
        workspace
                .analysis()
                .flatMap(analysis -> analysis.of(slot))
                .flatMap(FormatterTab::worstOf)
                .ifPresent(severity -> item.setGraphic(AppIcon.of(severity).node()));
        return item;
    }

    private List<MenuItem> items() {
        List<MenuItem> items = new ArrayList<>(choices(workspace));
        if (!items.isEmpty()) {
            items.add(new SeparatorMenuItem());
        }
        items.add(Controls.menu("Add a formatter", () -> FormatterMenu.items(workspace)));
        workspace
                .activeSlot()
                .ifPresent(slot ->
                        items.add(UserAction.of("Remove this formatter", () -> FormatterMenu.remove(workspace, slot))
                                .menuItem()));
        return items;
    }
}
