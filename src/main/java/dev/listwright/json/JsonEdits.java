package dev.listwright.json;

import static java.util.Objects.requireNonNull;

import dev.listwright.text.LineIndex;
import dev.listwright.text.Range;
import dev.listwright.text.TextEdit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Small edits of a JSON text that leave its layout, comments and key order alone. Nodes must have been read from this
 * very text, and new values are data as {@link JsonPrinter} takes it.
 *
 * <pre>{@code
 * TextEdit edit = new JsonEdits(text).set(element, "txtContent", "[$Title]");
 * }</pre>
 */
public record JsonEdits(String text) {
    private static final String PRINTED_INDENT = "  ";
    private static final Pattern FIRST_INDENT = Pattern.compile("\n([ \t]+)\\S");
    private static final Pattern INDENTS = Pattern.compile("\n([ \t]+)");

    public TextEdit replace(Json value, Object data) {
        return splice(value.range(), print(data, value.range().start(), !(data instanceof String) && isMultiline()));
    }

    /** Replaces a stretch inside a string, escaping what JSON requires. */
    public TextEdit replaceInString(Range range, String content) {
        String quoted = JsonStrings.quote(content);
        return splice(range, quoted.substring(1, quoted.length() - 1));
    }

    /** Changes the member of that name, or adds one at the end. */
    public TextEdit set(Json object, String key, Object data) {
        return object.member(key)
                .map(member -> replace(member.value(), data))
                .orElseGet(() -> add(object, object.members().size(), key, data));
    }

    /** Sets a member of a nested object, such as {@code style}, making the objects on the way where they are missing. */
    public TextEdit set(Json object, List<String> path, Object data) {
        Optional<Json> inner = object.get(path.get(0)).filter(Json.Obj.class::isInstance);
        if (path.size() > 1 && inner.isPresent()) {
            return set(inner.get(), path.subList(1, path.size()), data);
        }
        Object nested = data;
        for (int step = path.size() - 1; step > 0; step--) {
            nested = Map.of(path.get(step), nested);
        }
        return set(object, path.get(0), nested);
    }

    /** Adds a member before the one at that position. */
    public TextEdit add(Json object, int index, String key, Object data) {
        return insertEntry(
                object, index, JsonStrings.quote(key) + (isMultiline() || text.contains("\": ") ? ": " : ":"), data);
    }

    public TextEdit rename(Json.Member member, String key) {
        return splice(member.keyRange(), JsonStrings.quote(key));
    }

    /** Removes every member of that name; an edit that changes nothing if there is none. */
    public TextEdit remove(Json object, String key) {
        List<Json.Member> members = object.members();
        List<Integer> doomed = IntStream.range(0, members.size())
                .filter(index -> members.get(index).name().equals(key))
                .boxed()
                .toList();
        if (doomed.size() == 1) {
            return removeAt(object, doomed.get(0));
        }
        String own = object.range().cutFrom(text);
        for (int index = doomed.size() - 1; index >= 0; index--) {
            own = new JsonEdits(own)
                    .removeAt(requireNonNull(JsonDocument.read(own).root()), doomed.get(index))
                    .applyTo(own);
        }
        return within(object.range(), own);
    }

    /** Adds an item to a list, before the one at that position. */
    public TextEdit insert(Json list, int index, Object data) {
        return insertEntry(list, index, "", data);
    }

    /** Removes the item of a list, or the member of an object, at that position. */
    public TextEdit removeAt(Json container, int index) {
        List<Range> entries = entries(container);
        Range entry = entries.get(index);
        Lexeme after = new JsonLexer(text, entry.end()).nextSignificant();
        if (after.kind() == Lexeme.Kind.COMMA) {
            return splice(new Range(entry.start(), skipSpace(after.range().end())), "");
        }
        if (index == 0) {
            boolean bare = skipSpace(container.range().start() + 1) == entry.start()
                    && skipSpace(entry.end()) == after.range().start();
            return splice(
                    bare
                            ? new Range(
                                    container.range().start() + 1, after.range().start())
                            : entry,
                    "");
        }
        Range comma = new JsonLexer(text, entries.get(index - 1).end())
                .nextSignificant()
                .range();
        String between = text.substring(comma.end(), entry.start());
        boolean lineEndsAfter =
                text.substring(entry.end(), skipSpace(entry.end())).contains("\n");
        return splice(comma.union(entry), between.isBlank() || lineEndsAfter ? between.stripTrailing() : between);
    }

    /** Moves an item or member so that it ends up at the given position. */
    public TextEdit move(Json container, int from, int to) {
        List<Range> places = entries(container);
        List<Range> order = new ArrayList<>(places);
        order.add(to, order.remove(from));
        StringBuilder moved = new StringBuilder();
        int copied = container.range().start();
        for (int index = 0; index < places.size(); index++) {
            moved.append(text, copied, places.get(index).start())
                    .append(order.get(index).cutFrom(text));
            copied = places.get(index).end();
        }
        return within(
                container.range(),
                moved.append(text, copied, container.range().end()).toString());
    }

    /** A value as it is written, as data to put somewhere else. */
    public JsonPrinter.Verbatim copy(Json value) {
        String flush = value.range()
                .cutFrom(text)
                .replace("\n" + indentAt(value.range().start()), "\n");
        return new JsonPrinter.Verbatim(reindent(flush, indentUnit(), PRINTED_INDENT));
    }

    private TextEdit insertEntry(Json container, int index, String key, Object data) {
        List<Range> entries = entries(container);
        int inside = container.range().start() + 1;
        if (entries.isEmpty()) {
            String outer = "\n" + indentAt(inside);
            Range space = new Range(inside, skipSpace(inside));
            return isMultiline()
                    ? splice(
                            space,
                            outer
                                    + indentUnit()
                                    + key
                                    + print(data, inside, true).replace("\n", "\n" + indentUnit())
                                    + outer)
                    : splice(space, key + print(data, inside, false));
        }
        Range neighbour = entries.get(Math.min(index, entries.size() - 1));
        boolean ownLines = text.substring(inside, entries.get(0).start()).contains("\n");
        String gap = ownLines ? "\n" + indentAt(neighbour.start()) : isMultiline() || text.contains("\": ") ? " " : "";
        String entry = key
                + print(
                        data,
                        neighbour.start(),
                        ownLines || neighbour.cutFrom(text).contains("\n"));
        return index < entries.size()
                ? new TextEdit(neighbour.start(), "", entry + "," + gap)
                : new TextEdit(neighbour.end(), "", "," + gap + entry);
    }

    private static List<Range> entries(Json container) {
        return Stream.concat(
                        container.members().stream().map(Json.Member::range),
                        container.items().stream().map(Json::range))
                .toList();
    }

    private String print(Object data, int offset, boolean laidOut) {
        return laidOut
                ? reindent(JsonPrinter.print(data).stripTrailing(), PRINTED_INDENT, indentUnit())
                        .replace("\n", "\n" + indentAt(offset))
                : JsonPrinter.oneLine(data).json();
    }

    private static String reindent(String json, String from, String to) {
        return from.equals(to)
                ? json
                : INDENTS.matcher(json).replaceAll(line -> "\n" + line.group(1).replace(from, to));
    }

    private boolean isMultiline() {
        return text.strip().indexOf('\n') >= 0;
    }

    private String indentUnit() {
        Matcher first = FIRST_INDENT.matcher(text);
        return first.find() ? first.group(1) : PRINTED_INDENT;
    }

    /** The white space that starts the line of an offset. */
    public String indentAt(int offset) {
        return LineIndex.indentAt(text, offset);
    }

    private int skipSpace(int from) {
        int end = from;
        while (end < text.length() && Character.isWhitespace(text.charAt(end))) {
            end++;
        }
        return end;
    }

    private TextEdit splice(Range range, String inserted) {
        return new TextEdit(range.start(), range.cutFrom(text), inserted);
    }

    private TextEdit within(Range range, String changed) {
        TextEdit inner = TextEdit.between(range.cutFrom(text), changed);
        return new TextEdit(range.start() + inner.start(), inner.removed(), inner.inserted());
    }
}
