package dev.listwright.ui.kit;

import dev.listwright.task.Progress;
import dev.listwright.task.Work;
import dev.listwright.text.InputException;
import java.time.Duration;
import java.util.function.Consumer;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyDoubleWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.scene.control.ProgressIndicator;

/** One run of long work on a worker of its own, with its progress. Apart from the work, everything happens on the UI thread. */
public final class BackgroundJob {
    static final javafx.util.Duration REFRESH = javafx.util.Duration.millis(100);

    private final ReadOnlyStringWrapper stage = new ReadOnlyStringWrapper("");
    private final ReadOnlyDoubleWrapper share = new ReadOnlyDoubleWrapper(ProgressIndicator.INDETERMINATE_PROGRESS);
    private final ReadOnlyBooleanWrapper running = new ReadOnlyBooleanWrapper(true);
    private final Timeline refreshing = new Timeline(new KeyFrame(REFRESH, event -> refresh()));
    private final LatestOnlyWorker worker;
    private volatile String latestStage = "";
    private volatile double latestShare = ProgressIndicator.INDETERMINATE_PROGRESS;

    private BackgroundJob(String name) {
        worker = new LatestOnlyWorker(name, Duration.ZERO);
    }

    /** One of the two callbacks is run, unless the job is cancelled. An unexpected exception is thrown again on the UI thread, where it is reported. */
    public static <T> BackgroundJob start(
            String name, Work<T> work, Consumer<T> done, Consumer<InputException> refused) {
        BackgroundJob job = new BackgroundJob(name);
        job.refreshing.setCycleCount(Animation.INDEFINITE);
        job.refreshing.play();
        job.worker.request(() -> job.attempt(work, done, refused), job::finish);
        return job;
    }

    /** What the work is doing; empty until it says. */
    public ReadOnlyStringProperty stage() {
        return stage.getReadOnlyProperty();
    }

    /** For a progress bar. */
    public ReadOnlyDoubleProperty share() {
        return share.getReadOnlyProperty();
    }

    public ReadOnlyBooleanProperty running() {
        return running.getReadOnlyProperty();
    }

    /** The work stops at its next {@link Progress#check}. */
    public void cancel() {
        finish(() -> {});
    }

    private void finish(Runnable outcome) {
        if (running.get()) {
            worker.close();
            refreshing.stop();
            running.set(false);
            outcome.run();
        }
    }

    private void refresh() {
        stage.set(latestStage);
        share.set(latestShare);
    }

    private <T> Runnable attempt(Work<T> work, Consumer<T> done, Consumer<InputException> refused) {
        try {
            T result = Progress.watch(
                    (reachedStage, reachedShare) -> {
                        latestStage = reachedStage;
                        latestShare = reachedShare;
                    },
                    work);
            return () -> done.accept(result);
        } catch (InputException e) {
            return () -> refused.accept(e);
        } catch (OutOfMemoryError e) {
            return () -> refused.accept(InputException.outOfMemory());
        } catch (RuntimeException | Error fault) {
            return () -> {
                throw new IllegalStateException(fault.toString(), fault);
            };
        }
    }
}
