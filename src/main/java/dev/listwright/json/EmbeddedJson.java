package dev.listwright.json;

import static java.util.stream.Collectors.joining;

import dev.listwright.io.TextFile;
import dev.listwright.text.LineIndex;
import dev.listwright.text.Position;
import dev.listwright.text.Range;
import java.util.List;

/**
 * A JSON text kept inside another, character for character. Strict JSON is nested as it stands, which reads and diffs
 * well; any other text, broken or half typed, is kept as a list of its lines.
 */
public final class EmbeddedJson {
    private static final int OUTER_DEPTH = 10;

    private EmbeddedJson() {}

    /** Data for {@link JsonPrinter}. */
    public static Object embed(String text) {
        JsonDocument document = JsonDocument.read(text);
        boolean nestsCleanly = document.root() instanceof Json.Obj root
                && document.problems().isEmpty()
                && text.equals(root.range().cutFrom(text) + "\n")
                && leavesRoomAround(text);
        return nestsCleanly ? new JsonPrinter.Verbatim(text.stripTrailing()) : List.of(text.split("\n", -1));
    }

    /** Whether the outer text stays within the limit of depth. Each level takes two brackets, so a short text must. */
    private static boolean leavesRoomAround(String text) {
        return text.length() / 2 + OUTER_DEPTH <= JsonReader.MAX_DEPTH
                || JsonDocument.read("[".repeat(OUTER_DEPTH) + text + "]".repeat(OUTER_DEPTH))
                                .root()
                        != null;
    }

    /** The text held by a value of the outer text: an object, a list of lines or a single string. */
    public static String extract(String outer, Json value) {
        if (value instanceof Json.Str string) {
            return TextFile.normalize(string.value());
        }
        if (value instanceof Json.Arr) {
            return value.items().stream().map(line -> line.scalar().orElse("")).collect(joining("\n"));
        }
        return value.range()
                        .cutFrom(outer)
                        .replace("\n" + LineIndex.indentAt(outer, value.range().start()), "\n") + "\n";
    }

    /** Where an offset of the extracted text is in the outer text: exactly in nested JSON, and to the line otherwise. */
    public static Range locate(String outer, Json value, int offset) {
        Position position = new LineIndex(extract(outer, value)).positionOf(offset);
        if (!(value instanceof Json.Obj)) {
            return value.items().stream()
                    .skip(position.line() - 1)
                    .findFirst()
                    .orElse(value)
                    .range();
        }
        int start = Math.min(
                value.range().end(),
                value.range().start()
                        + offset
                        + (position.line() - 1)
                                * LineIndex.indentAt(outer, value.range().start())
                                        .length());
        return new Range(start, start);
    }
}
