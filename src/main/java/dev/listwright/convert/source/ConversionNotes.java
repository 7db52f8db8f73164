package dev.listwright.convert.source;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Collects notes. A rule that styles many elements is still noted once. */
public final class ConversionNotes {
    private final Set<ConversionNote> notes = new LinkedHashSet<>();

    public void changed(SourceLine origin, String message) {
        notes.add(new ConversionNote(ConversionNote.Kind.CHANGED, origin, message));
    }

    public void lost(SourceLine origin, String message) {
        notes.add(new ConversionNote(ConversionNote.Kind.LOST, origin, message));
    }

    /** In the order of the source. */
    public List<ConversionNote> all() {
        return notes.stream()
                .sorted(Comparator.comparing(
                        ConversionNote::origin,
                        Comparator.comparing(SourceLine::file).thenComparingInt(SourceLine::line)))
                .toList();
    }
}
