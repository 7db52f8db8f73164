package dev.listwright.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.listwright.Fixtures;
import dev.listwright.text.InputException;
import dev.listwright.text.Problem;
import dev.listwright.text.Severity;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JsonDocumentTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            {`a`: 1 /* note */}       | json-comment
            {`a`: 1,}                 | json-trailing-comma
            {`a`: [1, ], `b`: `//`}   | json-trailing-comma
            {`a`:\u00a01}             | json-odd-space
            """)
    void acceptsWhatPeoplePasteWithAWarning(String text, String rule) {
        JsonDocument document = JsonDocument.read(Fixtures.json(text));

        assertThat(document.root()).isNotNull();
        assertThat(document.problems())
                .extracting(Problem::rule, Problem::severity)
                .containsExactly(tuple(rule, Severity.WARNING));
        assertThat(JsonDocument.read(document.strictText()).problems()).isEmpty();
    }

    @Test
    void keepsALineBreakInsideAString() {
        JsonDocument document = JsonDocument.read("{\"a\": \"one\ntwo\"}");

        assertThat(document.root().string("a")).contains("one\ntwo");
        assertThat(document.strictText()).isEqualTo("{\"a\": \"one\\ntwo\"}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            {`a`: 1 `b`: 2}   | 1:9  | comma
            {`a` 1}           | 1:2  | colon
            {“a”: 1}          | 1:2  | curly
            {'a': 1}          | 1:2  | double quotes
            {`a`: [1, 2}      | 1:12 | ]
            {`a`: 1           | 1:7  | still open
            {`a`: `x\\q`}     | 1:9  | backslash
            {`a`: 1}}         | 1:9  | end
            """)
    void explainsBrokenJsonAtItsPlace(String text, String place, String cause) {
        assertThatThrownBy(() -> JsonDocument.read(Fixtures.json(text)).require())
                .isInstanceOfSatisfying(
                        InputException.class,
                        e -> assertThat(e.describe("f"))
                                .startsWith("f:" + place + ": ")
                                .containsIgnoringCase(cause));
    }

    @Test
    void everyKeyAndValueKnowsItsText() {
        String text = "{ \"k\\\"ey\" : [ -1.5e3, true, \"a\\n\\u0062c\" ] }";
        Json.Member member = JsonDocument.read(text).root().members().get(0);
        Json.Str string = (Json.Str) member.value().items().get(2);

        assertThat(member.keyRange().cutFrom(text)).isEqualTo("\"k\\\"ey\"");
        assertThat(member.value().items())
                .extracting(item -> item.range().cutFrom(text))
                .containsExactly("-1.5e3", "true", "\"a\\n\\u0062c\"");
        assertThat(string.content().rangeOf(2, 3).cutFrom(text)).isEqualTo("\\u0062");
    }

    @Test
    void refusesNestingPastTheLimit() {
        assertThat(JsonDocument.read("[".repeat(5_500) + "]".repeat(5_500)).root())
                .isNotNull();
        assertThat(JsonDocument.read("[".repeat(50_000)).problems())
                .extracting(Problem::rule)
                .containsExactly("limit");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{\n  \"a\": 1\n}\n",
                "{\"a\":1}",
                "{\n\t\"a\": [\n\n\t]\n}\n",
                "{ broken\n",
                "",
                "=if([$A], 'true', 'false')\n",
                "{\"a\": 1 // note\n}\n"
            })
    void embedsAnyTextExactly(String text) {
        String outer = JsonPrinter.print(Map.of("list", List.of(Map.of("inner", EmbeddedJson.embed(text)))));

        assertThat(JsonDocument.read(outer).problems()).isEmpty();
        assertThat(EmbeddedJson.extract(
                        outer,
                        JsonDocument.read(outer)
                                .root()
                                .list("list")
                                .get(0)
                                .get("inner")
                                .orElseThrow()))
                .isEqualTo(text);
    }
}
