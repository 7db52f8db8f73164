package dev.listwright.task;

/** Makes threads with room for the deepest input that the limits allow. */
public final class DeepStack {
    private static final long STACK_BYTES = 64L * 1024 * 1024;

    private DeepStack() {}

    public static Thread thread(String name, Runnable work) {
        Thread thread = new Thread(null, work, name, STACK_BYTES);
        thread.setDaemon(true);
        return thread;
    }
}
