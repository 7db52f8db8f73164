package dev.listwright.convert.source;

import java.util.Locale;

/** Something in a mockup that the formatter does differently, or not at all. */
public record ConversionNote(Kind kind, SourceLine origin, String message) {

    /** How much of the look survives. */
    public enum Kind {
        CHANGED,
        LOST;

        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
