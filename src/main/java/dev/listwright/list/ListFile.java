package dev.listwright.list;

import dev.listwright.json.JsonDocument;
import dev.listwright.json.JsonPrinter;
import dev.listwright.text.InputException;
import dev.listwright.text.Problem;
import java.util.List;
import java.util.Map;

/**
 * What a list file holds.
 *
 * @param formatters the JSON text of each column's formatter, by internal name
 * @param warnings what was kept or passed over without being understood
 * @param views the named views, of which the first has {@code view} as its settings; none in a file of version 1
 */
public record ListFile(
        MockList list,
        ViewSettings view,
        Map<String, String> formatters,
        List<Problem> warnings,
        List<NamedView> views) {
    /** Of a file with one view, which has no name. */
    public static final int VERSION = 1;

    public static final int VERSION_WITH_VIEWS = 2;
    public static final int MAX_MEGABYTES = 100;

    public ListFile(MockList list, ViewSettings view, Map<String, String> formatters, List<Problem> warnings) {
        this(list, view, formatters, warnings, List.of());
    }

    public ListFile(MockList list, ViewSettings view) {
        this(list, view, Map.of(), List.of());
    }

    public static ListFile read(JsonDocument document) throws InputException {
        return new ListReader(document).read();
    }

    /** The columns of any file that has {@code fields} as a list file has; none if it has no such key. */
    public static List<Column> readFields(JsonDocument document) throws InputException {
        return new ListReader(document).readFields();
    }

    /** The file's members, in order, for {@link JsonPrinter}. */
    public Map<String, Object> toData() {
        return ListWriter.write(this);
    }
}
