package dev.listwright.json;

import dev.listwright.text.InputException;
import dev.listwright.text.Problem;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The outcome of reading a text as JSON.
 *
 * @param root null when the text is broken; the last problem then says why
 */
public record JsonDocument(String text, @Nullable Json root, List<Problem> problems) {
    /** Reads any text; mistakes come back as problems, never as exceptions. */
    public static JsonDocument read(String text) {
        return new JsonReader(text).read();
    }

    /** The root, for callers that cannot go on without one. */
    public Json require() throws InputException {
        if (root == null) {
            Problem cause = problems.get(problems.size() - 1);
            throw new InputException(text, cause.range(), cause.message());
        }
        return root;
    }

    /** The same text as strict JSON: without comments and trailing commas, and with control characters escaped. */
    public String strictText() {
        return NonStandardJson.remove(text);
    }
}
