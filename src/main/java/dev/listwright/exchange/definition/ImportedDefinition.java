package dev.listwright.exchange.definition;

import dev.listwright.exchange.ListDefinition;
import dev.listwright.formatter.Slot;
import dev.listwright.text.Excerpt;
import dev.listwright.text.Range;
import java.util.List;
import java.util.Map;

/**
 * A list as it was read from a file that describes it.
 *
 * @param label the kind of file, as in "site script"
 * @param notes what was skipped, guessed or made up
 * @param sources each formatter's text, with its places in the file
 *
 */
public record ImportedDefinition(
        ListDefinition definition, String label, List<String> notes, Map<Slot, Excerpt> sources) {
    public ImportedDefinition with(ListDefinition changed) {
        return new ImportedDefinition(changed, label, notes, sources);
    }

    /** Where a place in one of the formatters is in the file. */
    public Range locate(Slot slot, Range inFormatter) {
        Excerpt source = sources.get(slot);
        int start =
                source == null ? 0 : Math.min(inFormatter.start(), source.text().length());
        return source == null ? Range.START : source.rangeOf(start, start);
    }
}
