package dev.listwright.ui.shell;

import dev.listwright.ui.model.UserSettings;
import java.util.HashMap;
import java.util.Map;
import javafx.animation.PauseTransition;
import javafx.geometry.Rectangle2D;
import javafx.scene.Scene;
import javafx.scene.layout.Region;
import javafx.stage.Screen;
import javafx.stage.Stage;

/** Remembers the window's size. */
final class WindowGeometry {
    private static final int MIN_WIDTH = 1000;
    private static final int MIN_HEIGHT = 600;
    private static final int TITLE_BAR = 32;

    private final Stage stage;
    private final UserSettings settings;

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

    void store() {
        Map<String, String> values = new HashMap<>(Map.of("window.maximized", String.valueOf(stage.isMaximized())));
        if (!stage.isMaximized()) {
            values.putAll(Map.of(
                    "window.width",
                    String.valueOf(stage.getScene().getWidth()),
                    "window.height",
                    String.valueOf(stage.getScene().getHeight())));
        }

        settings.store(values);
    }
}
