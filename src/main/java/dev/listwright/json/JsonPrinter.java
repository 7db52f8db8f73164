package dev.listwright.json;

import dev.listwright.json.Lexeme.Kind;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.Iterator;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Writes JSON with two-space indents. Data is given as maps, lists, strings, numbers and booleans; null members of a map
 * are left out.
 */
public final class JsonPrinter {
    private static final String INDENT = "  ";

    /** Indents stop growing here, or an expression nested thousands deep would be nearly all spaces. */
    private static final int MAX_INDENT = 60;

    private JsonPrinter() {}

    /** JSON text to be written as it is. Its later lines are indented to match the first. */
    public record Verbatim(String json) {}

    /** One member or item a line. */
    public static String print(Object data) {
        StringBuilder out = new StringBuilder();
        write(data, "\n", out);
        return out.append('\n').toString();
    }

    /** The data on a single line, for a part that reads better so. */
    public static Verbatim oneLine(Object data) {
        StringBuilder out = new StringBuilder();
        write(data, "", out);
        return new Verbatim(out.toString());
    }

    /** An object or a list that is being written, with the line breaks before its end and before each entry. */
    private record Open(Iterator<?> entries, char closer, String outer, String inner) {}

    /** Uses no recursion, so that any thread can write the deepest operator object. */
    private static void write(Object data, String newline, StringBuilder out) {
        Deque<Open> open = new ArrayDeque<>();
        boolean first = begin(data, newline, open, out);
        while (!open.isEmpty()) {
            Open container = open.element();
            if (!container.entries.hasNext()) {
                out.append(first ? "" : container.outer).append(open.pop().closer);
                first = false;
                continue;
            }
            out.append(first ? "" : container.inner.isEmpty() ? ", " : ",").append(container.inner);
            Object entry = container.entries.next();
            if (entry instanceof Map.Entry<?, ?> member) {
                out.append(JsonStrings.quote(member.getKey().toString())).append(": ");
                entry = member.getValue();
            }
            first = begin(entry, container.inner, open, out);
        }
    }

    /** Writes a plain value, or opens an object or a list. Says whether it opened one. */
    private static boolean begin(@Nullable Object data, String newline, Deque<Open> open, StringBuilder out) {
        Collection<?> entries = data instanceof Map<?, ?> map
                ? map.entrySet().stream()
                        .filter(entry -> entry.getValue() != null)
                        .toList()
                : data instanceof Collection<?> items ? items : null;
        if (entries == null) {
            writePlain(data, newline, out);
            return false;
        }
        out.append(data instanceof Map ? '{' : '[');
        open.push(new Open(
                entries.iterator(),
                data instanceof Map ? '}' : ']',
                newline,
                newline.isEmpty() ? "" : newline + INDENT));
        return true;
    }

    private static void writePlain(@Nullable Object data, String newline, StringBuilder out) {
        if (data instanceof Verbatim verbatim) {
            out.append(newline.isEmpty() ? verbatim.json() : verbatim.json().replace("\n", newline));
        } else if (data instanceof String text) {
            out.append(JsonStrings.quote(text));
        } else if (data instanceof Double number && number == Math.rint(number) && Math.abs(number) < 1e15) {
            out.append(number.longValue());
        } else {
            out.append(data);
        }
    }

    /** Lays out JSON text afresh. Only white space changes: comments, escapes and digits stay as they are. */
    public static String reformat(String text) {
        StringBuilder out = new StringBuilder();
        JsonLexer lexer = new JsonLexer(text, 0);
        int depth = 0;
        Kind previous = Kind.END;
        for (Lexeme lexeme = lexer.next(); lexeme.kind() != Kind.END; lexeme = lexer.next()) {
            if (lexeme.kind() == Kind.ODD_SPACE) {
                continue;
            }
            boolean opened = previous == Kind.OPEN_OBJECT || previous == Kind.OPEN_LIST;
            depth += (opened ? 1 : 0) - (lexeme.closes() ? 1 : 0);
            if (lexeme.closes() ? !opened : opened || previous == Kind.COMMA || previous == Kind.COMMENT) {
                out.append('\n').append(INDENT.repeat(Math.max(0, Math.min(depth, MAX_INDENT))));
            } else if (previous == Kind.COLON || (lexeme.kind() == Kind.COMMENT && previous != Kind.END)) {
                out.append(' ');
            }
            out.append(lexeme.range().cutFrom(text));
            previous = lexeme.kind();
        }
        return out.append('\n').toString();
    }
}
