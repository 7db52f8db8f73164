package dev.listwright.benchmark;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.application.Platform;

/** Measures how long the UI thread keeps an event waiting. */
final class StallWatch implements AutoCloseable {
    private static final boolean SHOWS_STACKS = Boolean.getBoolean("stacks");

    private final Thread ui = Bench.onUiThread(Thread::currentThread);
    private final Thread prober = new Thread(this::probe, "stall watch");
    private final AtomicLong longest = new AtomicLong();

    StallWatch() {
        prober.setDaemon(true);
        prober.start();
    }

    /** The longest wait since this was last asked. */
    long takeLongestMillis() {
        return longest.getAndSet(0);
    }

    private void probe() {
        try {
            while (true) {
                CountDownLatch served = new CountDownLatch(1);
                long start = System.nanoTime();
                Platform.runLater(served::countDown);
                List<String> stacks = new ArrayList<>();
                while (!served.await(60, TimeUnit.MILLISECONDS)) {
                    if (SHOWS_STACKS) {
                        stacks.add(summary(ui.getStackTrace()));
                    }
                }
                long millis = (System.nanoTime() - start) / 1_000_000;
                longest.accumulateAndGet(millis, Math::max);
                if (SHOWS_STACKS && millis > StallsPart.MOST_MILLIS) {
                    stacks.stream()
                            .collect(groupingBy(stack -> stack, LinkedHashMap::new, Collectors.counting()))
                            .forEach((stack, count) ->
                                    System.err.println("  " + millis + " ms, " + count + " × " + stack));
                }
                Thread.sleep(5);
            }
        } catch (InterruptedException closed) {
            // The run is over.
        }
    }

    /** The innermost frames of ours, or else those of the libraries. */
    private static String summary(StackTraceElement[] stack) {
        boolean hasOurs =
                Stream.of(stack).anyMatch(frame -> frame.getClassName().startsWith("dev.listwright"));
        return Stream.of(stack)
                .filter(frame -> hasOurs
                        ? frame.getClassName().startsWith("dev.listwright")
                        : !frame.getClassName().startsWith("java."))
                .map(frame -> frame.getClassName().replaceFirst(".*\\.", "") + "." + frame.getMethodName())
                .limit(4)
                .collect(joining(" < "));
    }

    @Override
    public void close() {
        prober.interrupt();
    }
}
