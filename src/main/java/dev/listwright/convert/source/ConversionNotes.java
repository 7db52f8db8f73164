package dev.listwright.convert.source;

import dev.listwright.text.Wording;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Collects notes. A rule that styles many elements is still noted once. */
public final class ConversionNotes {
    private final Set<ConversionNote> notes = new LinkedHashSet<>();

    private final Map<ConversionNote, String> missingSheets = new LinkedHashMap<>();

    public void changed(SourceLine origin, String message) {
        notes.add(new ConversionNote(ConversionNote.Kind.CHANGED, origin, message));
    }

    public void lost(SourceLine origin, String message) {
        notes.add(new ConversionNote(ConversionNote.Kind.LOST, origin, message));
    }

    /** A style sheet that the look depends on could not be read. */
    public void missingSheet(SourceLine origin, String address, String reason) {
        ConversionNote note = new ConversionNote(
                ConversionNote.Kind.LOST,
                origin,
                "The style sheet " + Wording.quote(address) + " was left out. " + reason);
        notes.add(note);
        missingSheets.put(note, address);
    }

    public List<String> missingSheets() {
        return missingSheets.values().stream().distinct().toList();
    }

    /** The missing style sheets first, and then in the order of the source. */
    public List<ConversionNote> all() {
        return notes.stream()
                .sorted(Comparator.comparing((ConversionNote note) -> !missingSheets.containsKey(note))
                        .thenComparing(
                                ConversionNote::origin,
                                Comparator.comparing(SourceLine::file).thenComparingInt(SourceLine::line)))
                .toList();
    }
}
