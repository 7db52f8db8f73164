package dev.listwright.assist.visual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.listwright.Fixtures;
import dev.listwright.design.StarterTemplates;
import dev.listwright.formatter.Element;
import dev.listwright.formatter.Formatter;
import dev.listwright.formatter.FormatterKind;
import dev.listwright.formatter.Slot;
import dev.listwright.text.InputException;
import dev.listwright.text.Range;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VisualEditsTest {
    private static final String TREE = Fixtures.json("""
            {
              `$schema`: `s`,
              `elmType`: `div`,
              `children`: [
                {`elmType`: `span`, `txtContent`: `a`, `mine`:   [1]},
                {
                  `elmType`: `div`, // kept
                  `children`: [
                    {`elmType`: `p`, `forEach`: `t in [$Tags]`}
                  ]
                }
              ]
            }
            """);
    private static final String NEW = "{\n  \"elmType\": \"div\"\n}";

    private final Formatter tree = Fixtures.formatter(TREE);
    private final ElementEdits edits = new ElementEdits(tree);

    private Element element(int id) {
        return tree.elements().get(id);
    }

    private static ValueEdits values(String keys) {
        Formatter formatter = Fixtures.formatter("{`elmType`: `div`, `children`: [{`elmType`: `div`" + keys + "}]}");
        return ValueEdits.of(formatter, formatter.elements().get(1));
    }

    private static String own(ValueEdits values) {
        return values.element().orElseThrow().range().cutFrom(values.text()).replace('"', '`');
    }

    @Test
    void refusesWhatSharePointWouldNotHonour() {
        assertThatThrownBy(() -> edits.insert(edits.inside(element(1)), NEW))
                .hasMessageContaining("children of an element that has text");
        assertThatThrownBy(() -> edits.move(element(2), edits.inside(element(3))))
                .hasMessageContaining("inside itself");
        assertThatThrownBy(() -> edits.insert(edits.inside(element(0)), "{\"elmType\": \"path\"}"))
                .hasMessageContaining("only inside an svg");
        assertThatThrownBy(() -> ValueEdits.of(tree, element(0)).set(List.of("forEach"), "t in [$Tags]"))
                .hasMessageContaining("loop on the root");
        assertThatThrownBy(() -> ValueEdits.of(tree, element(2)).type(ValueEdits.TEXT, "x"))
                .hasMessageContaining("hide this element's children");
        assertThatThrownBy(() -> values("").type(ValueEdits.style("width"), "calc(1px)"))
                .hasMessageContaining("calc()");
    }

    @Test
    void wrappingTheRootLeavesTheSchemaOnTopAndUnwrappingRestoresTheText() throws InputException {
        Formatter wrapped = Fixtures.formatter(edits.wrap(element(0)).text());

        assertThat(wrapped.elements())
                .extracting(element -> element.source().string("$schema").isPresent())
                .containsExactly(true, false, false, false, false);
        assertThat(new ElementEdits(wrapped).unwrap(wrapped.elements().get(0)).text())
                .isEqualTo(TREE);
    }

    @Test
    void valuesAreWrittenAsAPersonWould() throws InputException {
        assertThat(own(values("").arrange("gap", "8")))
                .isEqualTo("{`elmType`: `div`, `style`: {`display`: `flex`, `gap`: `8px`}}");
        assertThat(own(values(", `style`: {`top`: 0}").type(ValueEdits.style("top"), "")))
                .isEqualTo("{`elmType`: `div`}");
        assertThat(own(new Spacing(values(", `style`: {`padding`: `4px 8px`}"), "padding").set("bottom", "0")))
                .contains("`4px 8px 0`");
        assertThat(own(new Spacing(values(", `style`: {`padding`: `4px 8px 4px 9px`}"), "padding").set("left", "8")))
                .contains("`4px 8px`");
        assertThat(own(values(", `txtContent`: {`operator`: `+`, `operands`: [1, 2]}")
                        .type(ValueEdits.TEXT, "=1 * 3")))
                .contains("{`operator`: `*`, `operands`: [1, 3]}");
    }

    @Test
    void aThemeColourReplacesTheOldOneAndLeavesComputedClassesAlone() throws InputException {
        ValueEdits painted = ClassList.paint(
                values(
                        ", `style`: {`color`: `red`}, `attributes`: {`class`: `='mine ms-fontColor-red ' + if([$A], 'x', 'y')`}"),
                ClassList.Paint.TEXT,
                "ms-fontColor-themePrimary");

        assertThat(own(painted))
                .isEqualTo(
                        "{`elmType`: `div`, `attributes`: {`class`: `='mine ms-fontColor-themePrimary ' + if([$A], 'x', 'y')`}}");
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6})
    void randomEditsKeepTheTextValidAndChangeNothingElse(long seed) {
        Random random = new Random(seed);
        String gallery = StarterTemplates.welcome().formatters().get(Slot.of(FormatterKind.GALLERY));
        Formatter formatter =
                Fixtures.formatter(List.of(TREE, gallery, gallery.replaceAll("\n *", ""), gallery.replace("  ", "\t"))
                        .get((int) seed % 4));
        int applied = 0;
        for (int step = 0; step < 300; step++) {
            try {
                formatter = editAtRandom(formatter, random);
                applied++;
            } catch (InputException refused) {
                assertThat(refused.reason()).endsWith(".");
            }
        }
        assertThat(applied).isGreaterThan(120);
    }

    private static Formatter editAtRandom(Formatter before, Random random) throws InputException {
        ElementEdits edits = new ElementEdits(before);
        List<Element> all = before.elements();
        Element element = all.get(random.nextInt(all.size()));
        Element other = all.get(random.nextInt(all.size()));
        ElementEdits.Gap gap = random.nextBoolean() ? edits.inside(other) : edits.beside(other, random.nextBoolean());
        int size = (int) all.stream()
                .filter(inner -> element.range().contains(inner.range()))
                .count();
        int gesture = all.size() > 60 ? 0 : random.nextInt(8);
        if (gesture == 0 && edits.parentOf(element).isEmpty()) {
            throw new InputException("The root stays.");
        }
        ElementEdits.Result result = switch (gesture) {
            case 0 -> edits.delete(element);
            case 1 -> edits.insert(gap, NEW);
            case 2 -> edits.duplicate(element);
            case 3 -> edits.move(element, gap);
            case 4 -> edits.wrap(element);
            case 5 -> edits.unwrap(element);
            default ->
                new ElementEdits.Result(
                        ValueEdits.of(before, element)
                                .type(
                                        random.nextBoolean() ? ValueEdits.style("top") : ValueEdits.attribute("title"),
                                        random.nextBoolean() ? "" : "=[$Title] + '\"'")
                                .text(),
                        element.range().start());
        };
        Formatter after = Formatter.read(before.slot(), result.text());
        assertThat(after.document().problems())
                .as(result.text())
                .allMatch(problem -> problem.rule().equals("json-comment"));
        assertThat(after.elements())
                .hasSize(all.size() + List.of(-size, 1, size, 0, 1, -1, 0, 0).get(gesture));
        Range focus = after.elements().stream()
                .map(Element::range)
                .filter(range -> range.start() == result.focus())
                .findFirst()
                .orElseThrow();
        if (gesture == 4 || gesture >= 6) {
            assertThat(without(result.text(), focus)).isEqualTo(without(before.text(), element.range()));
        } else if (gesture == 5) {
            assertThat(result.text())
                    .startsWith(before.text().substring(0, element.range().start()))
                    .endsWith(before.text().substring(element.range().end()));
        } else {
            String rest = gesture == 0 || gesture == 3 ? without(before.text(), element.range()) : before.text();
            assertThat(bare(gesture == 0 ? result.text() : without(result.text(), focus)))
                    .isEqualTo(bare(rest));
        }
        return after;
    }

    private static String without(String text, Range range) {
        return text.substring(0, range.start()) + text.substring(range.end());
    }

    /** Without what separates elements: commas, the space around them, and a list of children that has none. */
    private static String bare(String text) {
        return text.replaceAll("\"children\": ?\\[\\s*]", "")
                .replaceAll("[,\\s]*([\\[\\]{}])[,\\s]*", "$1")
                .replaceAll("(,\\s*)+", ",");
    }
}
