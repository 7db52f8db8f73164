package dev.listwright.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.listwright.Fixtures;
import dev.listwright.formatter.Formatter;
import dev.listwright.formatter.FormatterKind;
import dev.listwright.formatter.Slot;
import dev.listwright.look.Look;
import dev.listwright.look.Theme;
import dev.listwright.render.page.Layout;
import dev.listwright.render.page.Page;
import dev.listwright.render.page.Site;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** How SharePoint's own boxes contain, size, clip and break what a formatter draws, in each look. */
class HostBoxesTest {
    private static final String ROOT = ".sp-field-customFormatter";
    private static final String LIST =
            "{`fields`: [{`name`: `Title`, `type`: `text`}, {`name`: `Year`, `type`: `number`}], `rows`: [{`Title`: `Pens`, `Year`: 2026}, {`Title`: `Ink`, `Year`: 2025}], `view`: {VIEW}}";
    private static final String GROUPED = "`groupBy`: [`Title`], `totals`: {`Year`: `sum`}";
    private static MeasuredPage page;

    @BeforeAll
    static void open() throws Exception {
        page = new MeasuredPage(1000, 600);
    }

    @AfterAll
    static void close() {
        page.close();
    }

    private static void show(Look look, String view, Formatter formatter) throws Exception {
        page.load(Page.finished(
                        Fixtures.sheet(LIST.replace("VIEW", view), formatter),
                        Layout.showing(formatter.kind()),
                        new Site(Theme.DEFAULT, null, false, look))
                .document());
    }

    private static Formatter header(String text) {
        return Formatter.read(Slot.of(FormatterKind.FORM_HEADER), Fixtures.json(text));
    }

    @ParameterizedTest
    @EnumSource
    void whatIsPlacedAbsolutelyStaysInItsHost(Look look) throws Exception {
        String cover =
                "{`elmType`: `div`, `style`: {`position`: `absolute`, `top`: `0`, `bottom`: `0`, `width`: `100%`}}";
        Map<String, String> hosts = Map.of(
                ".lw-list .lw-group",
                "{`groupProps`: {`headerFormatter`: %s}}",
                ".lw-gallery .lw-group",
                "{`width`: 99, `formatter`: {`elmType`: `p`}, `groupProps`: {`headerFormatter`: %s}}",
                ".lw-total",
                "{`groupProps`: {`footerFormatter`: %s}}",
                ".lw-cell",
                "%s",
                ".lw-tile",
                "{`width`: 99, `height`: 80, `formatter`: %s}");
        for (Map.Entry<String, String> host : hosts.entrySet()) {
            show(look, GROUPED, Fixtures.formatter(host.getValue().formatted(cover)));
            assertThat(page.box(host.getKey() + " " + ROOT, 0).height())
                    .as(host.getKey())
                    .isCloseTo(page.box(host.getKey(), 0).height(), within(1.0))
                    .isBetween(30.0, 90.0);
        }
    }

    @ParameterizedTest
    @EnumSource
    void aRootFillsItsTileAndACardClipsItsContent(Look look) throws Exception {
        show(
                look,
                "",
                Fixtures.formatter(
                        "{`width`: 200, `height`: 120, `formatter`: {`elmType`: `div`, `style`: {`border`: `2px solid`}, `attributes`: {`class`: `=if(@rowIndex == 0, 'sp-card-container', '')`}, `children`: [{`elmType`: `div`, `style`: {`min-width`: `=if(@rowIndex == 0, '300px', '0')`, `height`: `20px`, `position`: `relative`, `z-index`: `5`}}]}}"));
        assertThat(page.box(ROOT, 1).sides()).isEqualTo(page.box(".lw-tile", 1).sides());
        MeasuredPage.Box wide = page.box(ROOT + " > div", 0);
        assertThat(page.run("document.elementFromPoint(" + (wide.left() + 280) + ", " + (wide.top() + 10)
                        + ").closest('.sp-card-container')"))
                .isEqualTo("null");
    }

    @ParameterizedTest
    @EnumSource
    void aWordWiderThanItsBoxBreaks(Look look) throws Exception {
        String narrow =
                "{`elmType`: `div`, `children`: [{`elmType`: `div`, `txtContent`: `2026`, `style`: {`width`: `10px`}}]}";
        for (String host : List.of(
                "%s",
                "{`rowFormatter`: %s}",
                "{`width`: 99, `formatter`: %s}",
                "{`formatter`: %s}",
                "{`footerFormatter`: %s}")) {
            show(look, GROUPED, Fixtures.formatter(host.formatted(narrow)));
            assertThat(page.box(ROOT + " > div", 0).height()).as(host).isGreaterThan(50);
        }
    }

    @ParameterizedTest
    @EnumSource
    void columnsHaveTheirWidthsWhateverTheyHold(Look look) throws Exception {
        Formatter wide = Fixtures.formatter("Year", "{`elmType`: `div`, `style`: {`width`: `700px`}}");
        show(look, "", wide);
        assertThat(List.of(
                        page.box(".lw-cell", 0).width(), page.box(".lw-cell", 1).width()))
                .containsExactly(300.0, 130.0);
        show(look, "`widths`: {`Title`: 90, `Year`: `fit`}", wide);
        assertThat(page.box(".lw-cell", 0).width()).isEqualTo(90);
        assertThat(page.box(".lw-cell", 1).width()).isBetween(700.0, 725.0);
        show(look, "", Fixtures.formatter("{`rowFormatter`: {`elmType`: `div`}}"));
        assertThat(page.box(".lw-heading", 1).left()
                        - page.box(".lw-heading", 0).left())
                .isEqualTo(300);
    }

    @Test
    void drawingsWithOnlyProportionsGetTheRoomThatChromiumGivesThem() throws Exception {
        show(
                Look.ONLINE,
                "",
                Fixtures.formatter(
                        "{`elmType`: `div`, `children`: [{`elmType`: `div`, `style`: {`display`: `flex`, `height`: `25px`}, `children`: [{`elmType`: `div`, `children`: [{`elmType`: `svg`, `style`: {`height`: `100%`}, `attributes`: {`viewBox`: `0 0 9 9`}}]}]}]}"));
        assertThat(page.box(ROOT + " > div", 0).width()).isEqualTo(25);
        show(
                Look.ONLINE,
                "",
                Fixtures.formatter(
                        "Year",
                        "{`elmType`: `div`, `children`: [{`elmType`: `svg`, `attributes`: {`viewBox`: `0 0 9 9`}}]}"));
        assertThat(page.box(ROOT + " > svg", 0).width()).isEqualTo(130);
    }

    @Test
    void aFormLeavesAThumbnailItsSizeAndHasAnItalicFont() throws Exception {
        show(
                Look.ONLINE,
                "",
                header(
                        "{`elmType`: `div`, `children`: [{`elmType`: `img`, `attributes`: {`src`: `=getUserImage(@me, 'M')`, `class`: `sp-card-userThumbnail`}}, {`elmType`: `p`, `txtContent`: `a`, `style`: {`font-style`: `italic`, `font-family`: `Listwright Sans`}}]}"));
        assertThat(page.box("img", 0).width()).isEqualTo(72);
        assertThat(page.run("[...document.fonts].some(face => face.style == 'italic' && face.status == 'loaded')"))
                .isEqualTo("true");
    }
}
