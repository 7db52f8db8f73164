package dev.listwright.ui.shell;

import dev.listwright.ui.kit.AppIcon;
import dev.listwright.ui.kit.Controls;
import dev.listwright.ui.kit.UserAction;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;

/** The switch, the menu items and the keys that arrange the window. */
record LayoutCommands(PaneArranger arranger) {

    Node layoutSwitch() {
        HBox segments = Controls.styled(new HBox(), "segments");
        for (WindowLayout layout : WindowLayout.values()) {
            ToggleButton button = Controls.styled(
                    new ToggleButton(layout.label()),
                    switch (layout) {
                        case DESIGN -> "left-pill";
                        case SPLIT -> "center-pill";
                        case CODE -> "right-pill";
                    });
            button.setId(layout.key() + "-layout");
            button.setMinWidth(Region.USE_PREF_SIZE);
            button.setAccessibleText(layout.label() + " layout");
            button.setTooltip(new Tooltip(layout.help() + " (" + layout.keys().getDisplayText() + ")"));
            follow(button.selectedProperty(), now -> now.layout() == layout);
            button.setOnAction(event -> {
                button.setSelected(true);
                arranger.choose(layout);
            });
            segments.getChildren().add(button);
        }
        MenuButton panes = Controls.styled(new MenuButton("", AppIcon.PANES.node()), "tool", "no-arrow");
        panes.getItems().setAll(paneItems());
        panes.setId("panes");
        panes.setAccessibleText("Panes");
        panes.setTooltip(new Tooltip("Show and hide panes"));
        return Controls.styled(Controls.row(segments, panes), "layout-switch");
    }

    List<MenuItem> menuItems() {
        List<MenuItem> items = new ArrayList<>();
        for (WindowLayout layout : WindowLayout.values()) {
            RadioMenuItem item = new RadioMenuItem(layout.label() + " layout");
            item.setAccelerator(layout.keys());
            follow(item.selectedProperty(), now -> now.layout() == layout);
            item.setOnAction(event -> {
                item.setSelected(true);
                arranger.choose(layout);
            });
            items.add(item);
        }
        Menu panes = new Menu("Panes");
        panes.getItems().setAll(paneItems());
        // Only here, since a second item with the same keys would take them over.
        panes.getItems().stream()
                .filter(item -> WindowPane.DRAWER.label().equals(item.getText()))
                .forEach(item -> item.setAccelerator(KeyCombination.valueOf("Shortcut+J")));
        items.add(panes);
        return items;
    }

    private List<MenuItem> paneItems() {
        return Stream.concat(
                        Stream.of(WindowPane.values())
                                .map(pane -> checkItem(
                                        pane.label(), now -> now.shows(pane), (now, isOn) -> now.with(pane, isOn))),
                        Stream.of(
                                new SeparatorMenuItem(),
                                checkItem(
                                        "Preview in its own window",
                                        Arrangement::isPreviewDetached,
                                        Arrangement::withPreviewDetached),
                                UserAction.of("Reset this layout", arranger::reset)
                                        .menuItem()))
                .toList();
    }

    private MenuItem checkItem(
            String label, Predicate<Arrangement> isOn, BiFunction<Arrangement, Boolean, Arrangement> change) {
        CheckMenuItem item = new CheckMenuItem(label);
        follow(item.selectedProperty(), isOn);
        item.setOnAction(event -> {
            arranger.change(now -> change.apply(now, !isOn.test(now)));
            item.setSelected(isOn.test(arranger.arrangement().get()));
        });
        return item;
    }

    private void follow(BooleanProperty selected, Predicate<Arrangement> isOn) {
        arranger.arrangement().subscribe(now -> selected.set(isOn.test(now)));
    }
}
