package dev.listwright.ui.model;

import dev.listwright.task.DeepStack;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.application.Platform;
import org.jspecify.annotations.Nullable;

/**
 * Does one kind of work off the UI thread. A request replaces any that has not started, and results are handed to the UI
 * thread in order.
 */
public final class LatestOnlyWorker implements AutoCloseable {
    private final ScheduledExecutorService thread;
    private final Duration pause;
    private final AtomicReference<@Nullable Runnable> waiting = new AtomicReference<>();
    private @Nullable Future<?> scheduled;

    /** @param pause how long a request waits for a newer one */
    public LatestOnlyWorker(String name, Duration pause) {
        this.pause = pause;
        thread = Executors.newSingleThreadScheduledExecutor(work -> DeepStack.thread(name, work));
    }

    /** Call on the UI thread. An exception in the work is thrown again there, where it is reported. */
    public <T> void request(Supplier<T> work, Consumer<T> show) {
        if (thread.isShutdown()) {
            return;
        }
        if (scheduled != null) {
            scheduled.cancel(false);
        }
        scheduled = thread.schedule(() -> perform(work, show), pause.toMillis(), TimeUnit.MILLISECONDS);
    }

    /** Drops the latest request, and stops its work if that has started. */
    public void abandon() {
        if (scheduled != null) {
            scheduled.cancel(true);
        }
    }

    private <T> void perform(Supplier<T> work, Consumer<T> show) {
        try {
            T result = work.get();
            publish(() -> show.accept(result));
        } catch (CancellationException abandoned) {
            // Nobody is waiting for the result.
        } catch (RuntimeException | Error fault) {
            Platform.runLater(() -> {
                if (!thread.isShutdown()) {
                    throw new IllegalStateException(fault.toString(), fault);
                }
            });
        }
    }

    private void publish(Runnable show) {
        if (waiting.getAndSet(show) == null) {
            Platform.runLater(() -> {
                Runnable latest = waiting.getAndSet(null);
                if (latest != null && !thread.isShutdown()) {
                    latest.run();
                }
            });
        }
    }

    @Override
    public void close() {
        thread.shutdownNow();
    }
}
