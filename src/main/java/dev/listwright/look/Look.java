package dev.listwright.look;

import static java.util.stream.Collectors.joining;

import dev.listwright.text.InputException;
import dev.listwright.text.Wording;
import java.util.Arrays;
import java.util.Locale;

/** A generation of SharePoint's design for lists. */
public enum Look {
    ONLINE("SharePoint Online"),
    SERVER("SharePoint Server");

    public static final Look DEFAULT = ONLINE;

    private final String label;

    Look(String label) {
        this.label = label;
    }

    /** The look with this {@link #key}, in any case. */
    public static Look named(String name) throws InputException {
        return Arrays.stream(values())
                .filter(look -> look.name().equalsIgnoreCase(name.strip()))
                .findFirst()
                .orElseThrow(() -> new InputException("There is no look " + Wording.quote(name) + ". Use one of: "
                        + Arrays.stream(values()).map(Look::key).collect(joining(", ")) + "."));
    }

    /** Its name in files and on the command line. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String label() {
        return label;
    }
}
