package dev.listwright.ui;

import static org.assertj.core.api.Assertions.assertThat;

import dev.listwright.Fixtures;
import dev.listwright.design.Sample;
import dev.listwright.design.Samples;
import dev.listwright.formatter.Slot;
import dev.listwright.list.MockList;
import dev.listwright.render.page.Page;
import dev.listwright.ui.kit.FrameTiming;
import java.util.Collections;
import java.util.List;
import netscape.javascript.JSObject;
import org.junit.jupiter.api.Test;

/** The preview is only ever told what has changed, so it must end up as a fresh page would be. */
class PatchingTest extends WindowTest {
    @Test
    void eachSampleCanBePatchedIntoTheNext() {
        for (Sample sample : Samples.all()) {
            open(sample.design());
            assertShowsItsPage(sample.name());
        }
    }

    @Test
    void editsOfTextAttributesAndStructureArePatchedInDrawingsAndOutOfThem() {
        String start =
                "{`elmType`: `div`, `children`: [{`elmType`: `span`, `txtContent`: `a`}, {`elmType`: `svg`, `attributes`: {`viewBox`: `0 0 9 9`}, `children`: [{`elmType`: `path`, `attributes`: {`d`: `M0 0h1`}}]}]}";
        open("{`fields`: [{`name`: `Title`, `type`: `text`}], `rows`: [{}, {}]}", Fixtures.formatter(start));
        for (String edit : List.of(
                "`a`>`a\\nb 🚀`",
                "h1>h2",
                "9 9>8 8",
                "`span`>`img`",
                "`path`>`a`",
                "[{`elmType`: `path`>[{`elmType`: `path`}, {`elmType`: `path`",
                "`div`,>`div`, `style`: {`display`: `none`},",
                "`div`>`none`")) {
            String[] sides = edit.split(">");
            interact(() -> workspace.editText(
                    "Edit", Slot.ofColumn("Title"), Fixtures.json(start.replace(sides[0], sides[1]))));
            assertShowsItsPage(edit);
        }
    }

    @Test
    void theMiddleOfTheLongestListCanBeScrolledTo() {
        open(
                "{`fields`: [{`name`: `Title`, `type`: `text`}], `rows`: ["
                        + String.join(",", Collections.nCopies(MockList.MAX_ROWS, "{}")) + "]}",
                Fixtures.formatter("{`elmType`: `div`, `style`: {`height`: `500px`}, `txtContent`: `[$ID]`}"));

        script("scrollTo(0, document.body.scrollHeight / 2)");
        eventually(() -> assertThat(previewed(".sp-field-customFormatter"))
                .hasSizeLessThan(100)
                .contains("50000"));
        eventually(() -> {
            script("scrollTo(0, document.body.scrollHeight)");
            assertThat(previewed(".sp-field-customFormatter")).endsWith("100000");
        });
    }

    @Test
    void thisJavaFxCanBeToldToPaintAtOnce() {
        assertThat(onUiThread(FrameTiming::hurry)).isTrue();
    }

    private void assertShowsItsPage(String what) {
        settle();
        eventually(() -> {
            Page page = window.preview().view().shown().orElseThrow();
            ((JSObject) script("window")).setMember("expected", page.body());
            assertThat(
                            script(
                                    "(fresh => { fresh.innerHTML = expected; return [...fresh.children].every((child, index) => child.isEqualNode(document.body.children[index])) })(document.createElement('body'))"))
                    .as(what)
                    .isEqualTo(true);
        });
    }
}
