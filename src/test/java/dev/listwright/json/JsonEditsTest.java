package dev.listwright.json;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.listwright.Fixtures;
import dev.listwright.text.TextEdit;
import java.util.List;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;

class JsonEditsTest {
    private static String edit(String text, BiFunction<JsonEdits, Json, TextEdit> change) {
        String json = Fixtures.json(text);
        String changed = change.apply(
                        new JsonEdits(json),
                        requireNonNull(JsonDocument.read(json).root()))
                .applyTo(json);
        assertThat(JsonDocument.read(changed).root()).as(changed).isNotNull();
        return changed.replace('"', '`');
    }

    @Test
    void aNewMemberFollowsTheLayoutAroundIt() {
        assertThat(edit("{`a`:1}", (edits, root) -> edits.set(root, "b", 2))).isEqualTo("{`a`:1,`b`:2}");
        assertThat(edit("{`a`: 1}", (edits, root) -> edits.add(root, 0, "b", "x")))
                .isEqualTo("{`b`: `x`, `a`: 1}");
        assertThat(edit("{\n\t`a`: 1\n}", (edits, root) -> edits.set(root, List.of("style", "color"), "red")))
                .isEqualTo("{\n\t`a`: 1,\n\t`style`: {\n\t\t`color`: `red`\n\t}\n}");
        assertThat(edit("{\n    `style`: {}\n}", (edits, root) -> edits.set(root, List.of("style", "top"), 0)))
                .isEqualTo("{\n    `style`: {\n        `top`: 0\n    }\n}");
    }

    @Test
    void settingAndRenamingTouchOnlyTheirOwnText() {
        assertThat(edit("{ `a` : 1.50, `b` : 2 }", (edits, root) -> edits.set(root, "b", true)))
                .isEqualTo("{ `a` : 1.50, `b` : true }");
        assertThat(edit(
                        "{ `a` : 1.50 }",
                        (edits, root) -> edits.rename(root.members().get(0), "z")))
                .isEqualTo("{ `z` : 1.50 }");
    }

    @Test
    void removingTakesTheCommaAndKeepsComments() {
        assertThat(edit("{\n  `a`: 1,\n  `b`: 2\n}", (edits, root) -> edits.remove(root, "a")))
                .isEqualTo("{\n  `b`: 2\n}");
        assertThat(edit("{\n  `a`: 1, // one\n  `b`: 2\n}", (edits, root) -> edits.remove(root, "b")))
                .isEqualTo("{\n  `a`: 1 // one\n}");
        assertThat(edit("{`a`: 1, // one\n`b`: 2}", (edits, root) -> edits.remove(root, "b")))
                .isEqualTo("{`a`: 1 // one\n}");
        assertThat(edit("{\n  `a`: 1\n}", (edits, root) -> edits.remove(root, "a")))
                .isEqualTo("{}");
        assertThat(edit("{`a`: 1, `b`: 2, `a`: 3}", (edits, root) -> edits.remove(root, "a")))
                .isEqualTo("{`b`: 2}");
        assertThat(edit("{`a`: 1}", (edits, root) -> edits.remove(root, "b"))).isEqualTo("{`a`: 1}");
    }

    @Test
    void itemsAreInsertedRemovedAndMoved() {
        assertThat(edit("[\n  1,\n  3\n]", (edits, root) -> edits.insert(root, 1, 2)))
                .isEqualTo("[\n  1,\n  2,\n  3\n]");
        assertThat(edit("[1, 2, 3]", (edits, root) -> edits.removeAt(root, 2))).isEqualTo("[1, 2]");
        assertThat(edit("[1,  22, 333]", (edits, root) -> edits.move(root, 0, 2)))
                .isEqualTo("[22,  333, 1]");
    }

    @Test
    void aCopyIsIndentedForItsNewPlace() {
        assertThat(edit(
                        "{\n    `a`: {\n        `b`: 1\n    }\n}",
                        (edits, root) ->
                                edits.replace(root, edits.copy(root.get("a").orElseThrow()))))
                .isEqualTo("{\n    `b`: 1\n}");
    }
}
