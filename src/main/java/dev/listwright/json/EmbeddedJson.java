package dev.listwright.json;

import static java.util.stream.Collectors.joining;

import dev.listwright.text.TextFile;
import java.util.List;

/**
 * A JSON text kept inside another, character for character. Strict JSON is nested as it stands, which reads and diffs
 * well; any other text, broken or half typed, is kept as a list of its lines.
 */
public final class EmbeddedJson {
    private EmbeddedJson() {}

    /** Data for {@link JsonPrinter}. */
    public static Object embed(String text) {
        JsonDocument document = JsonDocument.read(text);
        boolean nestsCleanly = document.root() instanceof Json.Obj root
                && document.problems().isEmpty()
                && text.equals(root.range().cutFrom(text) + "\n");
        return nestsCleanly ? new JsonPrinter.Verbatim(text.stripTrailing()) : List.of(text.split("\n", -1));
    }

    /** The text held by a value of the outer text: an object, a list of lines or a single string. */
    public static String extract(String outer, Json value) {
        if (value instanceof Json.Str string) {
            return TextFile.normalize(string.value());
        }
        if (value instanceof Json.Arr) {
            return value.items().stream().map(line -> line.scalar().orElse("")).collect(joining("\n"));
        }
        int lineStart = outer.lastIndexOf('\n', value.range().start()) + 1;
        int indentEnd = lineStart;
        while (outer.charAt(indentEnd) == ' ' || outer.charAt(indentEnd) == '\t') {
            indentEnd++;
        }
        return value.range().cutFrom(outer).replace("\n" + outer.substring(lineStart, indentEnd), "\n") + "\n";
    }
}
