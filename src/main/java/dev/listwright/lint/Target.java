package dev.listwright.lint;

import java.util.Arrays;
import java.util.Optional;

/** The SharePoint that a formatter is meant for. */
public enum Target {
    ONLINE("online", "SharePoint Online"),
    SERVER_2019("2019", "SharePoint 2019");

    private final String key;
    private final String label;

    Target(String key, String label) {
        this.key = key;
        this.label = label;
    }

    public static Optional<Target> withKey(String key) {
        return Arrays.stream(values())
                .filter(target -> target.key.equalsIgnoreCase(key))
                .findFirst();
    }

    public String key() {
        return key;
    }

    public String label() {
        return label;
    }
}
