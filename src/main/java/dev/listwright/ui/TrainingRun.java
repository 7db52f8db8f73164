package dev.listwright.ui;

import dev.listwright.design.DesignFile;
import dev.listwright.design.SettingsFile;
import dev.listwright.design.StarterTemplates;
import dev.listwright.text.InputException;
import dev.listwright.ui.model.Selection;
import dev.listwright.ui.model.Workspace;
import dev.listwright.ui.shell.MainWindow;
import dev.listwright.ui.shell.OpenWindows;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.application.Platform;
import javafx.scene.input.KeyCombination;
import javafx.stage.Stage;
import org.fxmisc.richtext.CodeArea;

/**
 * Uses the window briefly, without a display. Packaging runs this to learn which classes belong in the class archive.
 */
public final class TrainingRun {

    private static final int PATIENCE_MINUTES = 5;

    private TrainingRun() {}

    /** @param args an empty folder, for the settings */
    public static void main(String[] args) throws InputException {
        Path folder = Path.of(args[0]);
        Path file = DesignFile.saveDesign(StarterTemplates.welcome(), folder.resolve("training.listwright"))
                .path();
        Launcher.startHeadless();
        CompletableFuture<Boolean> done = new CompletableFuture<>();
        Platform.runLater(() -> {
            MainWindow window = new OpenWindows(new SettingsFile(folder), Clock.systemUTC()).start(new Stage(), null);
            Workspace workspace = window.workspace();
            play(
                    window,
                    new ArrayDeque<>(List.of(
                            () -> window.files().open(file),
                            () -> ((CodeArea) window.stage().getScene().lookup(".code-area")).replaceSelection(" "),
                            workspace::undo,
                            () -> workspace.showView(1),
                            () -> Optional.ofNullable(window.stage()
                                            .getScene()
                                            .getAccelerators()
                                            .get(KeyCombination.valueOf("Shortcut+1")))
                                    .orElseThrow()
                                    .run(),
                            () -> workspace.select(
                                    new Selection(workspace.activeSlot().orElseThrow(), 1, Selection.Origin.OUTLINE)),
                            () -> done.complete(true))));
        });
        // JavaFX's threads would keep the process alive.
        boolean isDone = done.completeOnTimeout(false, PATIENCE_MINUTES, TimeUnit.MINUTES)
                .join();
        System.exit(isDone ? 0 : 1);
    }

    /** Each step waits until the window has caught up with the one before. */
    private static void play(MainWindow window, Deque<Runnable> steps) {
        Timeline ticks = new Timeline(new KeyFrame(javafx.util.Duration.seconds(1), event -> {
            if (window.isSettled() && !steps.isEmpty()) {
                steps.pop().run();
            }
        }));
        ticks.setCycleCount(Animation.INDEFINITE);
        ticks.play();
    }
}
