package dev.listwright.ui.shell;

import dev.listwright.design.SettingsFile;
import dev.listwright.ui.model.UserSettings;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.binding.Bindings;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.layout.BorderPane;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.Window;

/** A window for the preview alone, as on a second screen. It remembers where it was. */
final class PreviewWindow {

    private static final String KEY = "preview.window.";
    private static final int MIN_SIZE = 360;

    /** So much of the title bar must be on a screen, for the window to be dragged by it. */
    private static final int GRIP = 60;

    private final Stage stage = new Stage();
    private final BorderPane root = new BorderPane();
    private final UserSettings settings;

    /**
     * @param prepare gives the scene what the main window's has besides its shortcuts
     * @param closed is run when the user closes the window
     */
    PreviewWindow(Stage owner, UserSettings settings, Consumer<Scene> prepare, Runnable closed) {
        this.settings = settings;
        stage.initOwner(owner);
        stage.titleProperty().bind(owner.titleProperty().map(title -> "Preview of " + title));
        stage.setScene(WindowStyle.newScene(stage, root, settings.dark()));
        Bindings.bindContent(
                stage.getScene().getAccelerators(), owner.getScene().getAccelerators());
        prepare.accept(stage.getScene());
        stage.setOnCloseRequest(event -> {
            event.consume();
            closed.run();
        });
    }

    /** Where the window last was, if there is still a screen there. */
    static Optional<Rectangle2D> lastPlace(SettingsFile settings) {
        Rectangle2D place = new Rectangle2D(
                settings.number(KEY + "x", -Double.MAX_VALUE),
                settings.number(KEY + "y", 0),
                Math.max(MIN_SIZE, settings.number(KEY + "width", 0)),
                Math.max(MIN_SIZE, settings.number(KEY + "height", 0)));
        return Optional.of(place)
                .filter(own -> !Screen.getScreensForRectangle(
                                own.getMinX() + GRIP, own.getMinY() + GRIP / 4.0, own.getWidth() - 2 * GRIP, 1)
                        .isEmpty());
    }

    /** Most of another screen if there is one, or else the right half of the main window's. */
    private Rectangle2D firstPlace() {
        Window owner = stage.getOwner();
        List<Screen> taken = Screen.getScreensForRectangle(
                owner.getX() + owner.getWidth() / 2, owner.getY() + owner.getHeight() / 2, 1, 1);
        Optional<Screen> other = Screen.getScreens().stream()
                .filter(screen -> !taken.isEmpty() && !taken.contains(screen))
                .findFirst();
        Rectangle2D screen = other.orElse(Screen.getPrimary()).getVisualBounds();
        double width = screen.getWidth() * (other.isPresent() ? 0.9 : 0.5);
        return new Rectangle2D(
                screen.getMaxX() - width - screen.getWidth() * 0.05,
                screen.getMinY() + screen.getHeight() * 0.15,
                width,
                screen.getHeight() * 0.75);
    }

    void show(Node preview) {
        root.setCenter(preview);
        if (!stage.isShowing()) {
            Rectangle2D place = lastPlace(settings.file()).orElseGet(this::firstPlace);
            stage.setX(place.getMinX());
            stage.setY(place.getMinY());
            stage.setWidth(place.getWidth());
            stage.setHeight(place.getHeight());
            stage.setMinWidth(MIN_SIZE);
            stage.setMinHeight(MIN_SIZE);
            stage.show();
        }
    }

    void hide() {
        if (stage.isShowing()) {
            settings.store(Map.of(
                    KEY + "x", String.valueOf(stage.getX()),
                    KEY + "y", String.valueOf(stage.getY()),
                    KEY + "width", String.valueOf(stage.getWidth()),
                    KEY + "height", String.valueOf(stage.getHeight())));
            root.setCenter(null);
            stage.hide();
        }
    }

    Stage stage() {
        return stage;
    }
}
