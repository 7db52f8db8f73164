package dev.listwright.convert.source;

import dev.listwright.task.Progress;

/** How much of something a conversion may use. A small mockup can multiply itself: by selectors, spans or {@code use}. */
public final class ConversionLimit {
    private final String limit;
    private long left;

    /** @param limit as in "20,000 elements" */
    public ConversionLimit(long amount, String limit) {
        left = amount;
        this.limit = limit;
    }

    /** Ends the conversion, from however deep within it. */
    public static final class Exceeded extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private Exceeded(String limit) {
            super("The mockup is over the limit of " + limit + ".");
        }
    }

    /** Also the place at which a cancelled conversion stops. */
    public void spend(long amount) {
        Progress.check();
        left -= amount;
        if (left < 0) {
            throw new Exceeded(limit);
        }
    }
}
