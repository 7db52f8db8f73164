package dev.listwright.benchmark;

import dev.listwright.design.Design;
import dev.listwright.design.SettingsFile;
import dev.listwright.ui.shell.MainWindow;
import dev.listwright.ui.shell.OpenWindows;
import java.awt.AWTException;
import java.awt.Rectangle;
import java.io.IOException;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.application.Platform;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.fxmisc.richtext.CodeArea;

/** Puts windows on the real screen, one at a time, for a typist. */
final class Bench {
    private final Display display = new Display();

    Bench() throws AWTException {
        Logger.getLogger("javafx").setLevel(Level.SEVERE);
        try {
            Platform.startup(() -> {});
        } catch (IllegalStateException alreadyRunning) {
            // An earlier part has started it.
        }
        Platform.setImplicitExit(false);
    }

    static <T> T onUiThread(Supplier<T> work) {
        return CompletableFuture.supplyAsync(work, Platform::runLater).join();
    }

    static void onUiThread(Runnable work) {
        CompletableFuture.runAsync(work, Platform::runLater).join();
    }

    MainWindow open(Design design) throws IOException {
        SettingsFile settings = new SettingsFile(Launch.newFolder());
        MainWindow window = onUiThread(() -> new OpenWindows(settings, Clock.systemUTC()).start(newStage(), null));
        onUiThread(() -> window.workspace().open(design));
        display.await("the design", 100, () -> onUiThread(window::isSettled));
        return window;
    }

    /** A window of the designer's size that holds nothing but one node, of the size of its counterpart there. */
    void openBare(Parent node, Region asLargeAs) {
        onUiThread(() -> {
            Stage stage = newStage();
            node.setManaged(false);
            node.resize(asLargeAs.getWidth(), asLargeAs.getHeight());
            stage.setScene(new Scene(
                    new Pane(node),
                    asLargeAs.getScene().getWidth(),
                    asLargeAs.getScene().getHeight()));
            stage.show();
            node.requestFocus();
        });
    }

    void placeCaret(CodeArea area, int offset) {
        display.pause(500);
        onUiThread(() -> {
            area.moveTo(offset);
            area.showParagraphAtCenter(area.getCurrentParagraph());
            area.requestFollowCaret();
            area.requestFocus();
        });
        display.pause(500);
    }

    /** Times keys until they show within these bounds of the screen. */
    Optional<Readings> type(Supplier<Bounds> onScreen) {
        Bounds bounds = onUiThread(onScreen);
        onUiThread(() -> Window.getWindows().get(0).requestFocus());
        display.pointAt(2, 2);
        return new Typist(display)
                .time(new Rectangle((int) bounds.getMinX(), (int) bounds.getMinY(), (int) bounds.getWidth(), (int)
                        bounds.getHeight()));
    }

    void closeWindows() {
        onUiThread(() -> List.copyOf(Window.getWindows()).forEach(Window::hide));
    }

    static Bounds onScreen(Node node) {
        return node.localToScreen(node.getLayoutBounds());
    }

    private static Stage newStage() {
        Stage stage = new Stage();
        stage.setX(0);
        stage.setY(0);
        return stage;
    }
}
