package dev.listwright.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.listwright.task.Progress;
import dev.listwright.text.EngineRule;
import dev.listwright.text.Excerpt;
import dev.listwright.text.Problem;
import dev.listwright.text.Range;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Builds the tree from Jackson's tokens. It uses no recursion, since expression objects nest thousands deep. */
final class JsonReader {
    /** Room for an expression nested 2,500 deep in elements nested 200 deep: each takes an object and a list. */
    static final int MAX_DEPTH = 5_500;

    private static final int LONG_TEXT = 500_000;
    private static final int MOST_SHARED = 10_000;
    private static final JsonFactory JACKSON = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS)
            .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(MAX_DEPTH + 1)
                    .build())
            .build();

    private final String text;
    private final Deque<Container> open = new ArrayDeque<>();
    private final Map<String, String> shared = new HashMap<>();
    private @Nullable Json root;
    private Range last = Range.START;

    JsonReader(String text) {
        this.text = text;
    }

    JsonDocument read() {
        List<NonStandardJson.Lapse> lapses = NonStandardJson.find(text);
        try (JsonParser parser = JACKSON.createParser(blankOut(lapses))) {
            for (JsonToken token = parser.nextToken();
                    token != null;
                    token = root == null ? parser.nextToken() : null) {
                // Only in a long text: the bundled ones are read in static initialisers, which must not be cut short.
                if (last.end() > LONG_TEXT) {
                    Progress.check();
                }
                accept(token, parser);
                if (open.size() > MAX_DEPTH) {
                    return broken(Problem.error(
                            EngineRule.LIMIT, last, "The JSON is nested deeper than the limit of 5,500 levels."));
                }
            }
        } catch (IOException refusal) {
            // Jackson speaks to programmers, and often of a later place than the mistake.
            return broken(diagnose());
        }
        if (root == null || new JsonLexer(text, last.end()).nextSignificant().kind() != Lexeme.Kind.END) {
            return broken(diagnose());
        }
        return new JsonDocument(
                text, root, lapses.stream().map(NonStandardJson.Lapse::problem).toList());
    }

    /** Spaces in place of comments and the like keep every offset true. */
    private char[] blankOut(List<NonStandardJson.Lapse> lapses) {
        char[] chars = text.toCharArray();
        lapses.stream()
                .filter(lapse -> !lapse.isInsideString())
                .map(lapse -> lapse.problem().range())
                .forEach(range -> Arrays.fill(chars, range.start(), range.end(), ' '));
        return chars;
    }

    private JsonDocument broken(Problem problem) {
        return new JsonDocument(text, null, List.of(problem));
    }

    private void accept(JsonToken token, JsonParser parser) throws IOException {
        String value = parser.getText();
        int start = (int) parser.currentTokenLocation().getCharOffset();
        last = new JsonLexer(text, start).next().range();
        switch (token) {
            case START_OBJECT, START_ARRAY -> open.push(new Container(token == JsonToken.START_OBJECT, last));
            case END_OBJECT, END_ARRAY -> add(open.pop().close(last));
            case FIELD_NAME -> open.element().key = new Json.Str(Excerpt.at(start + 1, share(value)), last);
            case VALUE_STRING ->
                add(new Json.Str(
                        value.length() == last.length() - 2
                                ? Excerpt.at(start + 1, share(value))
                                : JsonStrings.content(text, last),
                        last));
            case VALUE_TRUE, VALUE_FALSE -> add(new Json.Bool(token == JsonToken.VALUE_TRUE, last));
            case VALUE_NULL -> add(new Json.Null(last));
            default -> add(new Json.Num(value, last));
        }
    }

    /** Keys and most values repeat. The collector stops the window for as long as it takes to copy what was read. */
    private String share(String value) {
        String known = shared.size() < MOST_SHARED ? shared.putIfAbsent(value, value) : shared.get(value);
        return known == null ? value : known;
    }

    private void add(Json value) {
        if (open.isEmpty()) {
            root = value;
        } else {
            open.element().add(value);
        }
    }

    private Problem diagnose() {
        Container inner = open.peek();
        List<ExpectedToken> next =
                inner != null ? inner.expected() : List.of(root == null ? ExpectedToken.VALUE : ExpectedToken.END);
        return new SyntaxErrorExplainer(text, inner == null ? null : inner.opening).explain(last, next);
    }

    /** An object or list whose end has not been reached. */
    private static final class Container {
        private final boolean isObject;
        private final Range opening;
        private final List<Json.Member> members = new ArrayList<>();
        private final List<Json> items = new ArrayList<>();
        private Json.@Nullable Str key;

        Container(boolean isObject, Range opening) {
            this.isObject = isObject;
            this.opening = opening;
        }

        void add(Json value) {
            if (key == null) {
                items.add(value);
            } else {
                members.add(new Json.Member(key.value(), key.range(), value));
                key = null;
            }
        }

        Json close(Range closing) {
            Range range = opening.union(closing);
            return isObject ? new Json.Obj(List.copyOf(members), range) : new Json.Arr(List.copyOf(items), range);
        }

        List<ExpectedToken> expected() {
            if (key != null) {
                return List.of(ExpectedToken.COLON, ExpectedToken.VALUE);
            }
            List<ExpectedToken> entry = isObject
                    ? List.of(ExpectedToken.COMMA, ExpectedToken.KEY, ExpectedToken.COLON, ExpectedToken.VALUE)
                    : List.of(ExpectedToken.COMMA, ExpectedToken.VALUE);
            return members.isEmpty() && items.isEmpty() ? entry.subList(1, entry.size()) : entry;
        }
    }
}
