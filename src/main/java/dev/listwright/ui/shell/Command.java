package dev.listwright.ui.shell;

import dev.listwright.ui.kit.NodeVisibility;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.event.Event;
import javafx.event.EventHandler;
import javafx.scene.Node;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import org.jspecify.annotations.Nullable;

/**
 * A menu item as the command palette lists it.
 *
 * @param place the menus that lead to it, as in "File › Export"
 */
record Command(String place, MenuItem item) {

    /** The commands of some items, with those of their submenus. */
    static Stream<Command> allOf(String place, List<MenuItem> items) {
        return List.copyOf(items).stream()
                .filter(item -> item.isVisible() && item.getText() != null)
                .flatMap(item -> {
                    if (item instanceof Menu menu) {
                        return menu.isDisable()
                                ? Stream.empty()
                                : allOf(
                                        (place.isEmpty() ? "" : place + " › ") + labelOf(menu),
                                        filled(menu.getOnShowing(), menu.getItems()));
                    }
                    return Stream.of(new Command(place, item));
                });
    }

    /** The commands of every menu button that can be seen in a part of the window. */
    static Stream<Command> ofMenuButtons(String place, Node part) {
        return part.lookupAll(".menu-button").stream()
                .filter(node -> NodeVisibility.of(node).getValue() && !node.isDisabled())
                .flatMap(node -> node instanceof MenuButton button
                        ? allOf(place + " › " + nameOf(button), filled(button.getOnShowing(), button.getItems()))
                        : Stream.empty());
    }

    private static String nameOf(MenuButton button) {
        return Stream.of(
                        button.getAccessibleText(),
                        button.getTooltip() == null ? null : button.getTooltip().getText(),
                        button.getText())
                .filter(Objects::nonNull)
                .min(Comparator.comparing(name -> name.length() > 30))
                .orElse("");
    }

    /** Many menus get their items only as they open. */
    private static List<MenuItem> filled(@Nullable EventHandler<Event> onShowing, List<MenuItem> items) {
        if (onShowing != null) {
            onShowing.handle(new Event(Menu.ON_SHOWING));
        }
        return items;
    }

    private static String labelOf(MenuItem item) {
        return item.isMnemonicParsing() ? item.getText().replaceFirst("^_", "") : item.getText();
    }

    String label() {
        return labelOf(item);
    }

    String keys() {
        return item.getAccelerator() == null ? "" : item.getAccelerator().getDisplayText();
    }

    boolean isOn() {
        return item instanceof CheckMenuItem check
                ? check.isSelected()
                : item instanceof RadioMenuItem radio && radio.isSelected();
    }

    /** Does what a click on the item does. */
    void run() {
        if (item instanceof CheckMenuItem check) {
            check.setSelected(!check.isSelected());
        } else if (item instanceof RadioMenuItem radio) {
            radio.setSelected(true);
        }
        item.fire();
    }

    /** Those that have every word of a search, the likeliest first. */
    static List<Command> matching(List<Command> commands, String search) {
        String sought = search.strip().toLowerCase(Locale.ROOT);
        List<String> words = List.of(sought.split("\\s+"));
        return commands.stream()
                .filter(command -> words.stream()
                        .allMatch((command.place + " " + command.label()).toLowerCase(Locale.ROOT)::contains))
                .sorted(Comparator.<Command, Boolean>comparing(command -> command.item.isDisable())
                        .thenComparingInt(command -> command.distance(sought, words)))
                .toList();
    }

    private int distance(String sought, List<String> words) {
        String label = label().toLowerCase(Locale.ROOT).replace("…", "");
        if (label.startsWith(sought)) {
            return label.equals(sought) ? 0 : 1;
        }
        return 2
                + (int) words.stream()
                        .filter(word -> !(" " + label).contains(" " + word))
                        .count();
    }
}
