package dev.listwright.ui.kit;

import dev.listwright.text.InputException;
import dev.listwright.text.Work;
import java.util.function.Consumer;
import javafx.animation.PauseTransition;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.VBox;

/** Runs long work off the UI thread. If it takes more than a moment, a dialog shows how far it is, and can cancel it. */
public record Background(Dialogs dialogs) {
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
        Job job = Job.start(activity, work, done, refused);
        PauseTransition delay = new PauseTransition(PATIENCE);
        delay.setOnFinished(event -> {
            if (job.running().get()) {
                show(activity, job, cancelled);
            }
        });
        delay.play();
    }

    private void show(String activity, Job job, Runnable cancelled) {
        ProgressBar bar = new ProgressBar();
        bar.setMaxWidth(Double.MAX_VALUE);
        bar.setAccessibleText(activity);
        bar.progressProperty().bind(job.share());
        Label stage = Controls.label("", "muted");
        stage.textProperty().bind(job.stage());
        Dialog<ButtonType> dialog = dialogs.create(
                "Listwright",
                Controls.styled(new VBox(Controls.paragraph(activity + "…"), bar, stage), "dialog-body", "message"),
                Dialogs.cancel("Cancel"));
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
