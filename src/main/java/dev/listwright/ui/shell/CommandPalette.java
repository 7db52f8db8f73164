package dev.listwright.ui.shell;

import dev.listwright.ui.kit.AppIcon;
import dev.listwright.ui.kit.Controls;
import java.util.List;
import javafx.application.Platform;
import javafx.event.Event;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.TextField;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Popup;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/** A search box over all the commands. The focus stays where it was, so a command acts as it would from its menu. */
final class CommandPalette {

    private static final int WIDTH = 620;

    private final TextField search = new TextField();
    private final javafx.scene.control.ListView<Command> list = new javafx.scene.control.ListView<>();
    private final VBox body = Controls.styled(new VBox(search, list), "command-palette");
    private final Popup popup = Controls.popup(body);

    CommandPalette(List<Command> commands) {
        search.setPromptText("Type a command");
        search.setAccessibleText("Command");
        search.textProperty().subscribe(text -> {
            list.getItems().setAll(Command.matching(commands, text));
            select(0);
            list.scrollTo(0);
        });
        list.setAccessibleText("Commands");
        list.setFocusTraversable(false);
        list.setPlaceholder(Controls.label("No command has these words.", "muted"));
        list.setCellFactory(view -> new CommandCell());
        list.focusedProperty().subscribe(search::requestFocus);
        body.addEventFilter(KeyEvent.KEY_PRESSED, this::pressed);
        // A key that a popup leaves goes on to the window behind it.
        body.addEventHandler(KeyEvent.ANY, Event::consume);
    }

    void show(Window owner) {
        Scene scene = owner.getScene();
        double width = Math.min(WIDTH, scene.getWidth() - 24);
        body.setStyle("-fx-pref-width: " + (int) width + "px;");
        popup.show(
                owner, owner.getX() + scene.getX() + (scene.getWidth() - width) / 2, owner.getY() + scene.getY() + 30);
        search.requestFocus();
    }

    private void pressed(KeyEvent event) {
        int at = list.getSelectionModel().getSelectedIndex();
        switch (event.getCode()) {
            case DOWN, TAB -> select(at + (event.isShiftDown() ? -1 : 1));
            case UP -> select(at - 1);
            case PAGE_DOWN -> select(at + 10);
            case PAGE_UP -> select(at - 10);
            case ENTER -> run(list.getSelectionModel().getSelectedItem());
            case ESCAPE -> popup.hide();
            default -> {
                return;
            }
        }
        event.consume();
    }

    private void select(int index) {
        list.getSelectionModel().select(Math.max(0, Math.min(list.getItems().size() - 1, index)));
        if (list.lookup(".virtual-flow") instanceof VirtualFlow<?> flow
                && !list.getItems().isEmpty()) {
            flow.scrollTo(list.getSelectionModel().getSelectedIndex());
        }
    }

    private void run(@Nullable Command command) {
        if (command != null && !command.item().isDisable()) {
            popup.hide();
            Platform.runLater(command::run);
        }
    }

    private final class CommandCell extends ListCell<Command> {

        CommandCell() {
            // With no width of its own, the cell takes the list's.
            setPrefWidth(0);
            setOnMouseClicked(event -> run(getItem()));
        }

        @Override
        protected void updateItem(@Nullable Command command, boolean empty) {
            super.updateItem(command, empty);
            setGraphic(empty || command == null ? null : lineOf(command));
            setAccessibleText(empty || command == null ? null : command.label() + ", in " + command.place());
        }

        private Node lineOf(Command command) {
            Label keys = Controls.label(command.keys(), "muted");
            keys.setMinWidth(USE_PREF_SIZE);
            Label name = new Label(command.label(), command.isOn() ? AppIcon.FINE.node() : null);
            name.setContentDisplay(ContentDisplay.RIGHT);
            HBox line = Controls.row(
                    name, Controls.label(command.place(), "muted", "command-place"), Controls.spacer(), keys);
            line.setDisable(command.item().isDisable());
            return line;
        }
    }
}
