package dev.listwright.exchange.definition;

import dev.listwright.text.InputException;
import java.util.List;

/** Reads one kind of file that describes lists. A new kind is one more class, named in {@link DefinitionFile}. */
interface DefinitionImporter {
    /** As in "PnP provisioning template". */
    String label();

    boolean recognises(DefinitionSource source);

    /** The lists, in the order of the file. */
    List<StoredList> read(DefinitionSource source) throws InputException;
}
