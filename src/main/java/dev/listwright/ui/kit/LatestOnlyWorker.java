package dev.listwright.ui.kit;

import static java.util.Objects.requireNonNull;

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
    private final Duration ceiling;
    private final AtomicReference<@Nullable Runnable> waiting = new AtomicReference<>();
    private @Nullable Future<?> scheduled;

    /** When the oldest request that has not started was made, by {@link System#nanoTime}. */
    private final AtomicReference<@Nullable Long> waitingSince = new AtomicReference<>();

    private int abandonings;

    /** @param pause how long a request waits for a newer one */
    public LatestOnlyWorker(String name, Duration pause) {
        this(name, pause, Duration.ofDays(1));
    }

    /** @param ceiling how long a steady stream of requests can put the work off */
    public LatestOnlyWorker(String name, Duration pause, Duration ceiling) {
        this.pause = pause;
        this.ceiling = ceiling;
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
        long now = System.nanoTime();
        long waited = now - requireNonNull(waitingSince.updateAndGet(since -> since == null ? now : since));
        int era = abandonings;
        Consumer<T> showIfWanted = result -> {
            if (era == abandonings) {
                show.accept(result);
            }
        };
        scheduled = thread.schedule(
                () -> perform(work, showIfWanted),
                Math.min(pause.toNanos(), ceiling.toNanos() - waited),
                TimeUnit.NANOSECONDS);
    }

    /** Drops every request so far: no result of theirs is shown, and the latest is stopped if it has started. */
    public void abandon() {
        abandonings++;
        if (scheduled != null) {
            scheduled.cancel(true);
        }
    }

    private <T> void perform(Supplier<T> work, Consumer<T> show) {
        waitingSince.set(null);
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
