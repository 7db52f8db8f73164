package dev.listwright.ui.kit;

import java.util.stream.Stream;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;

/** Something that the user can do, declared once and shown as a menu item, a button or both. */
public record UserAction(
        String label,
        Runnable work,
        @Nullable AppIcon symbol,
        @Nullable KeyCombination keys,
        ObservableValue<Boolean> disabled) {
    public static UserAction of(String label, Runnable work) {
        return new UserAction(label, work, null, null, new SimpleBooleanProperty());
    }

    public UserAction with(AppIcon shown) {
        return new UserAction(label, work, shown, keys, disabled);
    }

    /** @param combination as in "Shortcut+Shift+S" */
    public UserAction keys(String combination) {
        return new UserAction(label, work, symbol, KeyCombination.valueOf(combination), disabled);
    }

    public UserAction unless(ObservableValue<Boolean> condition) {
        return new UserAction(label, work, symbol, keys, condition);
    }

    /** Runs the action whose keys were pressed, if there is one, and consumes the event. */
    public static void runPressed(Stream<UserAction> actions, KeyEvent event) {
        actions.filter(action -> action.keys != null && action.keys.match(event))
                .findFirst()
                .ifPresent(action -> {
                    event.consume();
                    action.work.run();
                });
    }

    public MenuItem menuItem() {
        MenuItem item = new MenuItem(label);
        item.setMnemonicParsing(false);
        item.setAccelerator(keys);
        item.disableProperty().bind(disabled);
        item.setOnAction(event -> work.run());
        return item;
    }

    /** A flat button with the label, and the icon if there is one. */
    public Button button() {
        Button button = new Button(label.replace("…", ""), symbol == null ? null : symbol.node());
        button.getStyleClass().add("tool");
        button.setMnemonicParsing(false);
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.disableProperty().bind(disabled);
        button.setOnAction(event -> work.run());
        if (keys != null) {
            button.setTooltip(tooltip());
        }
        return button;
    }

    /** A flat button with the icon alone; the label is its tooltip and its accessible name. */
    public Button iconButton() {
        Button button = button();
        button.setContentDisplay(ContentDisplay.GRAPHIC_ONLY);
        button.setAccessibleText(label);
        button.setTooltip(tooltip());
        return button;
    }

    private Tooltip tooltip() {
        return new Tooltip(keys == null ? label : label + " (" + keys.getDisplayText() + ")");
    }
}
