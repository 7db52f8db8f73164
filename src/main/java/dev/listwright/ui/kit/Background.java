package dev.listwright.ui.kit;

import dev.listwright.text.DeepStack;
import dev.listwright.text.InputException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.VBox;

/** Runs long work off the UI thread. If it takes more than a moment, a dialog shows that, and can cancel it. */
public record Background(Dialogs dialogs) {
    private static final javafx.util.Duration PATIENCE = javafx.util.Duration.millis(400);

    /** Work that can be refused with a message for the user. */
    public interface Work<T> {
        T run() throws InputException;
    }

    /**
     * Exactly one of the two callbacks is run, on the UI thread, unless the user cancels.
     *
     * @param activity as in "Reading tasks.xlsx"
     */
    public <T> void run(String activity, Work<T> work, Consumer<T> done, Consumer<InputException> refused) {
        AtomicBoolean over = new AtomicBoolean();
        ProgressBar progress = new ProgressBar();
        progress.setMaxWidth(Double.MAX_VALUE);
        Dialog<ButtonType> dialog = dialogs.create(
                "Listwright",
                Controls.styled(new VBox(Controls.paragraph(activity + "…"), progress), "dialog-body", "message"),
                Dialogs.cancel("Cancel"));
        PauseTransition delay = new PauseTransition(PATIENCE);
        Thread thread = DeepStack.thread(activity, () -> {
            Runnable result = attempt(work, done, refused);
            Platform.runLater(() -> {
                delay.stop();
                if (!over.getAndSet(true)) {
                    dialog.close();
                    result.run();
                }
            });
        });
        dialog.setOnHidden(event -> {
            if (!over.getAndSet(true)) {
                thread.interrupt();
            }
        });
        delay.setOnFinished(event -> dialog.show());
        delay.play();
        thread.start();
    }

    private static <T> Runnable attempt(Work<T> work, Consumer<T> done, Consumer<InputException> refused) {
        try {
            T result = work.run();
            return () -> done.accept(result);
        } catch (InputException e) {
            return () -> refused.accept(e);
        } catch (OutOfMemoryError e) {
            return () -> refused.accept(new InputException("There is not enough memory for this."));
        } catch (RuntimeException | StackOverflowError fault) {
            return () -> {
                throw new IllegalStateException(fault.toString(), fault);
            };
        }
    }
}
