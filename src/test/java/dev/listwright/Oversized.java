package dev.listwright;

import dev.listwright.json.JsonStrings;
import java.util.Collections;

/** Inputs of a chosen size, for trying the limits. */
public final class Oversized {
    public static final int MEGABYTE = 1024 * 1024;

    private Oversized() {}

    public static String showing(String value) {
        return "{\"elmType\": \"div\", \"txtContent\": " + JsonStrings.quote(value) + "}";
    }

    /** Shows "ok", like the others. */
    public static String formatterOfBytes(int bytes) {
        String small = showing("ok");
        return small.replace("}", " ".repeat(bytes - small.length()) + "}");
    }

    public static String nestedElements(int depth) {
        return "{\"elmType\": \"div\", \"children\": [".repeat(depth - 1) + showing("ok") + "]}".repeat(depth - 1);
    }

    public static String nestedCalls(int depth) {
        return showing("=" + "toString(".repeat(depth) + "'ok'" + ")".repeat(depth));
    }

    public static String nestedObjects(int depth) {
        return showing("ok")
                .replace(
                        "\"ok\"",
                        "{\"operator\": \"toString()\", \"operands\": [".repeat(depth) + "\"ok\"" + "]}".repeat(depth));
    }

    /** A root whose child is repeated. */
    public static String looping(int passes, String child) {
        return "{\"elmType\": \"div\", \"children\": [" + loop(passes, child) + "]}";
    }

    public static String loop(int passes, String child) {
        return "{\"elmType\": \"div\", \"forEach\": \"x in split(padEnd(''," + passes + ",'x'),'')\", \"children\": ["
                + child + "]}";
    }

    public static String table(int rows) {
        return "Title,Note\n" + "Tea,\"two\nlines\"\n".repeat(rows);
    }

    public static String design(int rows, String formatter) {
        return Fixtures.json("{`fields`: [{`name`: `Title`, `type`: `text`}], `rows`: ["
                        + String.join(",", Collections.nCopies(rows, "{`Title`: `Tea`}"))
                        + "], `formatters`: [{`kind`: `column`, `formatter`: ")
                + formatter + "}]}";
    }
}
