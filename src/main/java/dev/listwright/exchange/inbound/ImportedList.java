package dev.listwright.exchange.inbound;

import dev.listwright.exchange.definition.ImportedDefinition;
import dev.listwright.list.ListFile;
import dev.listwright.text.InputException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A list as read, with what a dialog needs to show before it is taken.
 *
 * @param decisions the settings that matter to this file
 * @param notes what was skipped, assumed or kept as text
 * @param json the text of a list file or design, for callers that want its other keys; null for a table
 * @param definition all that was read, if the file describes a real list
 */
public record ImportedList(
        ListFile file,
        List<SettingChoice> decisions,
        List<String> notes,
        @Nullable String json,
        @Nullable ImportedDefinition definition) {

    /** The decisions that are only guesses. While there is one, the list must not be taken. */
    public List<SettingChoice> questions() {
        return decisions.stream().filter(decision -> decision.doubt() != null).toList();
    }

    /** The list, for callers that cannot ask: an open question is a refusal that names its option. */
    public ListFile settled() throws InputException {
        if (!questions().isEmpty()) {
            throw new InputException(questions().get(0).refusal());
        }
        return file;
    }
}
