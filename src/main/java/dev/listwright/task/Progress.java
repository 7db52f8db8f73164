package dev.listwright.task;

import dev.listwright.text.InputException;
import java.util.concurrent.CancellationException;

/**
 * Lets long work say how far it is, and stop when its thread is interrupted. Loops call {@link #report} or
 * {@link #check}; whoever starts the work may {@link #watch} it.
 *
 * <pre>{@code
 * for (int row = 0; row < rows.size(); row++) {
 *     Progress.report("Writing rows", row, rows.size());
 * }
 * }</pre>
 */
public final class Progress {
    private static final ThreadLocal<Listener> LISTENER = ThreadLocal.withInitial(() -> (stage, share) -> {});

    private Progress() {}

    /** Is called on the working thread, as often as once a row. */
    public interface Listener {
        /** @param share how much of the stage is done, from 0 to 1; negative if that cannot be counted */
        void reached(String stage, double share);
    }

    /** Runs work on this thread, and passes on what it reports. */
    public static <T> T watch(Listener listener, Work<T> work) throws InputException {
        Listener outer = LISTENER.get();
        LISTENER.set(listener);
        try {
            return work.run();
        } finally {
            LISTENER.set(outer);
        }
    }

    /** @throws CancellationException if the thread has been interrupted */
    public static void check() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
    }

    /** Starts a stage that cannot be counted, and checks. */
    public static void report(String stage) {
        report(stage, -1, 1);
    }

    /** Says how far a stage is, and checks. */
    public static void report(String stage, long done, long total) {
        LISTENER.get().reached(stage, Math.min(1, (double) done / Math.max(1, total)));
        check();
    }
}
