package dev.listwright.text;

import java.util.Locale;

/** How much a problem matters. */
public enum Severity {
    /** SharePoint would show nothing, or the raw formula. */
    ERROR,
    /** SharePoint would probably not do what the author meant. */
    WARNING,
    HINT;

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
