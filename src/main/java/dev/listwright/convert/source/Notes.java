package dev.listwright.convert.source;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Collects notes. A rule that styles many elements is still noted once. */
public final class Notes {
    private final Set<Note> notes = new LinkedHashSet<>();

    public void changed(Origin origin, String message) {
        notes.add(new Note(Note.Kind.CHANGED, origin, message));
    }

    public void lost(Origin origin, String message) {
        notes.add(new Note(Note.Kind.LOST, origin, message));
    }

    /** In the order of the source. */
    public List<Note> all() {
        return notes.stream()
                .sorted(Comparator.comparing(
                        Note::origin, Comparator.comparing(Origin::file).thenComparingInt(Origin::line)))
                .toList();
    }
}
