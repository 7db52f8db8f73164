package dev.listwright.assist.visual;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.listwright.Fixtures;
import dev.listwright.assist.visual.Placement.Side;
import dev.listwright.formatter.Formatter;
import dev.listwright.text.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlacementTest {
    private static final String NEW = Fixtures.json("{`elmType`: `p`}");

    private static Formatter stackOf(String children) {
        return Fixtures.formatter(
                "{`elmType`: `div`, `style`: {`flex-direction`: `column`}, `children`: [" + children + "]}");
    }

    private static String children(ElementEdits.Result result) {
        return result.text()
                .replace('"', '`')
                .replaceFirst("^.*?`children`: \\[", "")
                .replaceFirst("]}$", "");
    }

    @Test
    void besideAnElementOfAStackTheTwoMakeARow() throws InputException {
        assertThat(children(new Placement(1, Side.RIGHT).insert(stackOf("{`elmType`: `div`, `txtContent`: `a`}"), NEW)))
                .isEqualTo(
                        "{`elmType`: `div`, `style`: {`display`: `flex`, `align-items`: `center`, `gap`: `8px`}, `children`: [{`elmType`: `div`, `txtContent`: `a`}, {`elmType`: `p`}]}");
    }

    @Test
    void aNewStackTakesOverTheElementsShareOfTheRoom() throws InputException {
        assertThat(children(new Placement(1, Side.ABOVE)
                        .insert(stackOf("{`elmType`: `div`, `style`: {`flex`: `2`}}"), NEW)))
                .contains("`flex-direction`: `column`, `gap`: `4px`, `flex`: `2`, `min-width`: `0`}")
                .endsWith("[{`elmType`: `p`}, {`elmType`: `div`}]}");
    }

    @Test
    void textIsKeptAsAChildInItsOwnSyntax() throws InputException {
        String formula = "{`operator`: `+`, `operands`: [`a`, `b`]}";
        assertThat(children(new Placement(1, Side.FIRST)
                        .insert(stackOf("{`elmType`: `a`, `txtContent`: " + formula + "}"), NEW)))
                .containsOnlyOnce("txtContent")
                .endsWith("`children`: [{`elmType`: `p`}, {`elmType`: `span`, `txtContent`: " + formula + "}]}");
    }

    @Test
    void aFullWidthPieceSharesARow() throws InputException {
        String wide = Fixtures.json("{`elmType`: `p`, `style`: {`width`: `100%`}}");
        Formatter stack = stackOf("{`elmType`: `div`, `txtContent`: `a`}");
        assertThat(children(new Placement(1, Side.LEFT).insert(stack, wide)))
                .contains("`style`: {`flex`: `1`}")
                .doesNotContain("100%");
        assertThat(children(new Placement(1, Side.BEFORE).insert(stack, wide))).contains("100%");
    }

    @ParameterizedTest
    @CsvSource({"1, 3, RIGHT, bca", "3, 1, LEFT, cab", "1, 2, INSIDE, bac", "3, 2, FIRST, acb", "2, 1, BELOW, abc"})
    void aMoveIntoANewContainerKeepsEveryText(int moved, int target, Side side, String order) throws InputException {
        Formatter stack = stackOf(
                "{`elmType`: `p`, `txtContent`: `a`}, {`elmType`: `p`, `txtContent`: `b`}, {`elmType`: `p`, `txtContent`: `c`}");
        ElementEdits.Result result =
                new Placement(target, side).move(stack, stack.elements().get(moved));
        Formatter after = Formatter.read(stack.slot(), result.text());
        assertThat(after.elements().stream()
                        .flatMap(element -> element.source().string("txtContent").stream())
                        .collect(joining()))
                .isEqualTo(order);
        assertThat(after.elementAt(result.focus() + 1).orElseThrow().source().string("txtContent"))
                .contains("abc".substring(moved - 1, moved));
    }

    @Test
    void anElementStaysInTheLoopThatItReads() {
        Formatter loop = stackOf(
                "{`elmType`: `div`, `forEach`: `tag in [$Tags]`, `children`: [{`elmType`: `p`, `txtContent`: `[$tag]`}]}");
        assertThatThrownBy(() ->
                        new Placement(1, Side.AFTER).move(loop, loop.elements().get(2)))
                .hasMessageContaining("only inside its loop");
    }
}
