package dev.listwright.ui.kit;

import dev.listwright.task.DeepStack;
import dev.listwright.task.Work;
import dev.listwright.text.InputException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.PauseTransition;
import javafx.animation.Timeline;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.VBox;

/** Runs long work off the UI thread. If it takes more than a moment, a dialog shows how far it is, and can cancel it. */
public record BackgroundTasks(Dialogs dialogs) {
    private static final javafx.util.Duration PATIENCE = javafx.util.Duration.millis(400);

    /**
     * Exactly one of the two callbacks is run, on the UI thread, unless the user cancels.
     *
     * @param activity as in "Reading tasks.xlsx"
     */
    public <T> void run(String activity, Work<T> work, Consumer<T> done, Consumer<InputException> refused) {
        run(activity, work, done, refused, () -> {});
    }

    /** The same, with a third callback for when the user cancels. */
    public <T> void run(
            String activity, Work<T> work, Consumer<T> done, Consumer<InputException> refused, Runnable cancelled) {
        BackgroundJob job = BackgroundJob.start(activity, work, done, refused);
        PauseTransition delay = new PauseTransition(PATIENCE);
        delay.setOnFinished(event -> {
            if (job.running().get()) {
                show(activity, job, cancelled);
            }
        });
        delay.play();
    }

    /** For work that cannot be left half done, and that the caller needs to go on. The window is painted meanwhile, but takes no input. */
    public <T> T await(String activity, Work<T> work) throws InputException {
        FutureTask<T> task = new FutureTask<>(work::run);
        DeepStack.thread(activity, task).start();
        try {
            return resultOf(activity, task);
        } catch (ExecutionException | InterruptedException e) {
            if (e.getCause() instanceof InputException refusal) {
                throw refusal;
            }
            if (e.getCause() instanceof OutOfMemoryError) {
                throw InputException.outOfMemory();
            }
            throw new IllegalStateException(e.getMessage(), e);
        }
    }

    private <T> T resultOf(String activity, Future<T> task) throws ExecutionException, InterruptedException {
        try {
            return task.get((long) PATIENCE.toMillis(), TimeUnit.MILLISECONDS);
        } catch (TimeoutException slow) {
            Dialog<ButtonType> dialog = dialogs.create("Listwright", body(activity, new ProgressBar()));
            Timeline watch = new Timeline(new KeyFrame(BackgroundJob.REFRESH, event -> {
                if (task.isDone()) {
                    // Only a result closes a dialog that has no buttons.
                    dialog.setResult(ButtonType.OK);
                }
            }));
            watch.setCycleCount(Animation.INDEFINITE);
            watch.play();
            dialog.showAndWait();
            watch.stop();
            return task.get();
        }
    }

    private static VBox body(String activity, ProgressBar bar) {
        bar.setMaxWidth(Double.MAX_VALUE);
        bar.setAccessibleText(activity);
        return Controls.styled(new VBox(Controls.paragraph(activity + "…"), bar), "dialog-body", "message");
    }

    private void show(String activity, BackgroundJob job, Runnable cancelled) {
        ProgressBar bar = new ProgressBar();
        bar.progressProperty().bind(job.share());
        Label stage = Controls.label("", "muted");
        stage.textProperty().bind(job.stage());
        VBox body = body(activity, bar);
        body.getChildren().add(stage);
        Dialog<ButtonType> dialog = dialogs.create("Listwright", body, Dialogs.cancel("Cancel"));
        job.running().subscribe(dialog::close);
        dialog.setOnHidden(event -> {
            if (job.running().get()) {
                job.cancel();
                cancelled.run();
            }
        });
        dialog.show();
    }
}
