package dev.listwright.ui.shell;

import dev.listwright.io.Resource;
import dev.listwright.ui.model.UserSettings;
import java.util.HashMap;
import java.util.Map;
import javafx.animation.PauseTransition;
import javafx.geometry.Orientation;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.SplitPane;
import javafx.scene.image.Image;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import javafx.stage.Screen;
import javafx.stage.Stage;

/** Remembers the window's size and the positions of its dividers. */
final class WindowGeometry {
    private static final int MIN_WIDTH = 1000;
    private static final int MIN_HEIGHT = 600;
    private static final int TITLE_BAR = 32;

    private final Stage stage;
    private final UserSettings settings;
    private final Map<String, Double> dividers = new HashMap<>();

    WindowGeometry(Stage stage, UserSettings settings) {
        this.stage = stage;
        this.settings = settings;
    }

    /** Shows the window as it was left, within the screen that there is now. */
    void show(Scene scene) {
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        double width = Math.max(MIN_WIDTH, settings.file().number("window.width", 1600));
        double height = Math.max(MIN_HEIGHT, settings.file().number("window.height", 920));
        stage.setMinWidth(Math.min(width, screen.getWidth()));
        stage.setMinHeight(Math.min(height, screen.getHeight() - TITLE_BAR));
        ((Region) scene.getRoot()).setPrefSize(stage.getMinWidth(), stage.getMinHeight());
        stage.getIcons()
                .add(new Image(
                        new Resource("icons/application/listwright.png").url().toExternalForm()));
        stage.setScene(scene);
        stage.show();
        // Under some X11 window managers a new window falls back to its minimum size, so that is lowered only later.
        PauseTransition settling = new PauseTransition(javafx.util.Duration.seconds(2));
        settling.setOnFinished(event -> {
            stage.setMinWidth(Math.min(MIN_WIDTH, screen.getWidth()));
            stage.setMinHeight(Math.min(MIN_HEIGHT, screen.getHeight()));
        });
        settling.play();
        stage.setMaximized(
                settings.file().get("window.maximized").filter("true"::equals).isPresent());
    }

    /** Two panes with a divider that stays where the user left it. */
    SplitPane split(String name, Orientation orientation, double usualPosition, Node first, Node second) {
        SplitPane split = new SplitPane(first, second);
        split.setOrientation(orientation);
        String key = "divider." + name;
        dividers.put(key, Math.max(0.05, Math.min(0.95, settings.file().number(key, usualPosition))));
        // Left to itself, a divider stays wherever a moment in a small window has pushed it.
        split.layoutBoundsProperty()
                .subscribe(bounds -> split.setDividerPositions(dividers.getOrDefault(key, usualPosition)));
        split.addEventFilter(MouseEvent.MOUSE_RELEASED, event -> dividers.put(key, split.getDividerPositions()[0]));
        return split;
    }

    void store() {
        Map<String, String> values = new HashMap<>(Map.of("window.maximized", String.valueOf(stage.isMaximized())));
        if (!stage.isMaximized()) {
            values.putAll(Map.of(
                    "window.width",
                    String.valueOf(stage.getScene().getWidth()),
                    "window.height",
                    String.valueOf(stage.getScene().getHeight())));
        }
        dividers.forEach((key, position) -> values.put(key, String.valueOf(position)));
        settings.store(values);
    }
}
