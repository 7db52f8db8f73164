package dev.listwright.list;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The layouts that a view can have. */
public enum ViewType {
    LIST("List"),
    COMPACT("Compact list"),
    GALLERY("Gallery"),
    BOARD("Board"),
    CALENDAR("Calendar");

    private final String label;

    ViewType(String label) {
        this.label = label;
    }

    public static Optional<ViewType> withKey(String key) {
        return Arrays.stream(values())
                .filter(type -> type.name().equalsIgnoreCase(key))
                .findFirst();
    }

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String label() {
        return label;
    }

    /** A compact list is formatted as a list is. */
    public ViewType layout() {
        return this == COMPACT ? LIST : this;
    }
}
