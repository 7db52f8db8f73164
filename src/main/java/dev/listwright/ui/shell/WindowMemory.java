package dev.listwright.ui.shell;

import dev.listwright.ui.model.UserSettings;
import java.util.HashMap;
import java.util.Map;
import javafx.geometry.Orientation;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.control.SplitPane;
import javafx.stage.Screen;
import javafx.stage.Stage;

/** Remembers the window's size and the positions of its dividers. */
final class WindowMemory {
    private final Stage stage;
    private final UserSettings settings;
    private final Map<String, SplitPane.Divider> dividers = new HashMap<>();

    WindowMemory(Stage stage, UserSettings settings) {
        this.stage = stage;
        this.settings = settings;
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        stage.setMinWidth(Math.min(960, screen.getWidth()));
        stage.setMinHeight(Math.min(600, screen.getHeight()));
        stage.setWidth(Math.min(
                screen.getWidth(), Math.max(stage.getMinWidth(), settings.file().number("window.width", 1600))));
        stage.setHeight(Math.min(
                screen.getHeight(),
                Math.max(stage.getMinHeight(), settings.file().number("window.height", 960))));
        stage.setMaximized(
                settings.file().get("window.maximized").filter("true"::equals).isPresent());
    }

    /** Two panes with a divider that stays where the user left it. */
    SplitPane split(String name, Orientation orientation, double usualPosition, Node first, Node second) {
        SplitPane split = new SplitPane(first, second);
        split.setOrientation(orientation);
        double position = Math.max(0.05, Math.min(0.95, settings.file().number("divider." + name, usualPosition)));
        split.setDividerPositions(position);
        dividers.put("divider." + name, split.getDividers().get(0));
        return split;
    }

    void store() {
        Map<String, String> values = new HashMap<>(Map.of("window.maximized", String.valueOf(stage.isMaximized())));
        if (!stage.isMaximized()) {
            values.putAll(Map.of(
                    "window.width",
                    String.valueOf(stage.getWidth()),
                    "window.height",
                    String.valueOf(stage.getHeight())));
        }
        dividers.forEach((key, divider) -> values.put(key, String.valueOf(divider.getPosition())));
        settings.store(values);
    }
}
