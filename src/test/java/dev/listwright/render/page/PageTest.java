package dev.listwright.render.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.listwright.Fixtures;
import dev.listwright.formatter.Formatter;
import dev.listwright.formatter.FormatterKind;
import dev.listwright.formatter.Slot;
import dev.listwright.json.JsonDocument;
import dev.listwright.look.Theme;
import dev.listwright.render.Sheet;
import dev.listwright.text.InputException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Collections;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PageTest {
    private static final String LIST = """
            {`fields`: [{`name`: `Title`, `type`: `text`}, {`name`: `Status`, `type`: `choice`, `choices`: [`Open`, `Done`, `Lost`]}, {`name`: `Cost`, `type`: `number`}, {`name`: `Due`, `type`: `date`}],
             `rows`: [{`Title`: `<b>\\`A\\`</b> 😀`, `Status`: `Open`, `Cost`: 2, `Due`: `today`}, {`Title`: `B`, `Status`: `Done`, `Cost`: 5}, {`Title`: `C`, `Status`: `Open`, `Cost`: 1.5}],
             `view`: {VIEW}}""";

    private static Document page(String view, Formatter... formatters) {
        return page(Site.DEFAULT, view, formatters);
    }

    private static Document page(Site site, String view, Formatter... formatters) {
        return Jsoup.parse(Page.finished(
                        Fixtures.sheet(LIST.replace("VIEW", view), formatters),
                        Layout.showing(formatters[0].kind()),
                        site)
                .document());
    }

    private static Formatter formatter(FormatterKind kind, String column, String text) {
        return Formatter.read(new Slot(kind, column), Fixtures.json(text));
    }

    @Test
    void textStaysText() {
        Document page = page(
                "",
                Fixtures.formatter(
                        "{`elmType`: `div`, `txtContent`: `@currentField`, `attributes`: {`title`: `@currentField`, `class`: `@currentField`, `onclick`: `x`}}"));

        assertThat(page.select("b, script, [onclick]")).isEmpty();
        assertThat(page.selectFirst(".sp-field-customFormatter").text()).isEqualTo("<b>\"A\"</b> 😀");
        assertThat(page.selectFirst(".sp-field-customFormatter").attr("title")).isEqualTo("<b>\"A\"</b> 😀");
    }

    @Test
    void carriesOnlyTheAssetsThatItUses() throws InputException {
        Document page = page(
                new Site(Theme.named("dark blue"), null, false),
                "",
                Fixtures.formatter(
                        "Cost",
                        "{`elmType`: `div`, `attributes`: {`iconName`: `trash`, `class`: `ms-bgColor-themePrimary--hover`}}"));

        assertThat(page.select("symbol").eachAttr("id")).contains("icon-Trash").hasSizeLessThan(10);
        assertThat(page.select("#used").html())
                .contains(".ms-bgColor-themePrimary--hover:hover{background-color:#3a96dd}", ".lw-u1f600")
                .doesNotContain("ms-fontColor");
        assertThat(page.html()).doesNotContain("font-weight:700;src");
    }

    @Test
    void keepsNestingsThatAParserWouldTearApart() {
        Document page = page(
                "",
                Fixtures.formatter(
                        "{`elmType`: `button`, `children`: [{`elmType`: `p`, `children`: [{`elmType`: `div`, `children`: [{`elmType`: `button`, `txtContent`: `in`}]}]}]}"));

        assertThat(page.select("button > .lw-p > div > .lw-button").eachText()).containsExactly("in", "in", "in");
    }

    @Test
    void drawsGroupsTotalsAndRowClasses() {
        Document page = page("`groupBy`: `Status`, `totals`: {`Cost`: `sum`}", Fixtures.formatter("""
                {`additionalRowClass`: `='row' + @rowIndex`, `footerFormatter`: {`elmType`: `div`, `txtContent`: `=@columnAggregate.type + ' ' + @columnAggregate.value`},
                 `groupProps`: {`footerFormatter`: {`elmType`: `div`, `txtContent`: `@columnAggregate.value`}, `headerFormatter`: {`elmType`: `div`, `children`: [
                   {`elmType`: `p`, `txtContent`: `=@group.fieldData + ' x' + @group.count`}, {`elmType`: `p`, `forEach`: `t in @aggregates`, `txtContent`: `=[$t.columnDisplayName] + [$t.value]`}]}}}"""));

        assertThat(page.select(".lw-group").eachText()).containsExactly("Done x1 Cost5", "Open x2 Cost3.5");
        assertThat(page.select(".lw-total").eachText()).containsExactly("5", "3.5", "Sum 8.5");
        assertThat(page.select("tr.row0 .lw-title").text()).isEqualTo("B");
    }

    @Test
    void changesTheCommandBar() {
        Document page = page(
                "",
                Fixtures.formatter(
                        "{`commandBarProps`: {`commands`: [{`key`: `new`, `hide`: `=@me != ''`}, {`key`: `share`, `text`: `Send`, `position`: 0, `primary`: true}, {`key`: `undo`, `hide`: true, `selectionModes`: [`MultiSelection`]}]}}"));

        assertThat(page.select(".lw-command").eachText())
                .startsWith("Send", "Edit in grid view", "Undo")
                .doesNotContain("New");
        assertThat(page.select(".lw-primary").text()).isEqualTo("Send");
    }

    @Test
    void drawsGalleriesBoardsAndCalendars() {
        String card = "`formatter`: {`elmType`: `div`, `txtContent`: `[$Cost]`}";

        assertThat(page("", Fixtures.formatter("{`tileProps`: {`width`: `90`, `height`: 70, " + card + "}}"))
                        .select(".lw-gallery[style=--tracks:90px;--height:70px] .lw-tile")
                        .eachText())
                .containsExactly("2", "5", "1.5");
        assertThat(page("", Fixtures.formatter("{" + card + "}"))
                        .select(".lw-bucket")
                        .eachText())
                .containsExactly("Open (2) 2 1.5", "Done (1) 5", "Lost (0)");
        assertThat(page("", Fixtures.formatter("{`additionalEventClass`: `='is' + [$Status]`}"))
                        .select(".lw-day:has(.isOpen) .lw-date")
                        .eachText())
                .containsExactly("15");
    }

    @Test
    void laysOutAForm() {
        Document page = page(
                "",
                Fixtures.formatter(
                        "{`sections`: [{`displayname`: `First`, `fields`: [`Due`, `Title`]}, {`displayname`: `Rest`, `fields`: [`Due`]}]}"),
                formatter(FormatterKind.FORM_FOOTER, "", "{`elmType`: `div`, `txtContent`: `='Is ' + [$Status]`}"),
                formatter(FormatterKind.CONDITION, "Cost", "=if([$Status] == 'Done', 'true', 'false')"));

        assertThat(page.select(".lw-section-name, .lw-field-name, .lw-form-part")
                        .eachText())
                .containsExactly("First", "Due", "Title", "Rest", "Status", "Is Open");
    }

    @Test
    void findsPicturesInTheSiteFolderAndNowhereElse(@TempDir Path outside) throws IOException {
        Path folder =
                Files.createDirectories(outside.resolve("site/SiteAssets")).getParent();
        Files.writeString(folder.resolve("SiteAssets/a b.png"), "inside");
        Files.createSymbolicLink(
                folder.resolve("link.png"), Files.writeString(outside.resolve("other.png"), "outside"));
        UnaryOperator<String> source = path -> page(
                        new Site(Theme.DEFAULT, folder, false),
                        "",
                        Fixtures.formatter(
                                "{`elmType`: `img`, `attributes`: {`src`: `=@currentWeb + '" + path + "'`}}"))
                .selectFirst("img")
                .attr("src");

        assertThat(source.apply("/SiteAssets/a%20b.png?v=1"))
                .isEqualTo("data:image/png;base64," + Base64.getEncoder().encodeToString("inside".getBytes(UTF_8)));
        assertThat(Stream.of(
                                "/../other.png",
                                "/%2E%2E/other.png",
                                "/..%5Cother.png",
                                "/link.png",
                                "/" + outside.resolve("other.png").toString().replace('\\', '/'))
                        .map(source))
                .allMatch(uri -> uri.startsWith("data:image/svg+xml"));
    }

    @Test
    void loadsRemotePicturesOnlyWhenAllowed() {
        Formatter picture =
                Fixtures.formatter("{`elmType`: `img`, `attributes`: {`src`: `https://example.org/a.png`}}");

        assertThat(page("", picture).selectFirst("img").attr("src")).startsWith("data:");
        assertThat(page(new Site(Theme.DEFAULT, null, true), "", picture)
                        .selectFirst("img")
                        .attr("src"))
                .isEqualTo("https://example.org/a.png");
    }

    @Test
    void aLivePageDrawsOnlyTheRowsInSight() {
        Sheet sheet = Fixtures.sheet("{`fields`: [{`name`: `Title`, `type`: `text`}], `rows`: ["
                + String.join(",", Collections.nCopies(5_000, "{}")) + "]}");
        Document page =
                Jsoup.parse(Page.live(sheet, Layout.LIST, Site.DEFAULT, PageState.INITIAL.withChunks(Set.of(156)))
                        .body());

        assertThat(page.select("[data-row]").eachAttr("data-row")).hasSize(8).endsWith("5000");
        assertThat(page.select(".lw-gap").eachAttr("style")).containsExactly("--bands:4992");
    }

    @Test
    void aPageOfSeveralMegabytesKeepsEveryRowInOrder() throws IOException {
        Page page = Page.finished(
                Fixtures.sheet(
                        "{`fields`: [{`name`: `Title`, `type`: `text`}], `rows`: ["
                                + String.join(",", Collections.nCopies(3_000, "{}")) + "]}",
                        Fixtures.formatter("{`elmType`: `p`, `txtContent`: `=padEnd('é' + [$ID], 6000, ' ')`}")),
                Layout.LIST,
                Site.DEFAULT);
        ByteArrayOutputStream written = new ByteArrayOutputStream();
        page.writeTo(written);

        assertThat(written.toString(UTF_8)).hasSizeGreaterThan(18_000_000).isEqualTo(page.document());
        assertThat(Jsoup.parse(page.document()).select("p").eachText())
                .isEqualTo(
                        IntStream.rangeClosed(1, 3_000).mapToObj(id -> "é" + id).toList());
    }

    @Test
    void onlyTheElementsThatDifferAreChanges() {
        String text =
                "{`elmType`: `div`, `style`: {`color`: `red`}, `children`: [{`elmType`: `p`, `txtContent`: `same`}, {`elmType`: `p`, `txtContent`: `old`}]}";
        Function<String, Markup> drawn = formatter -> Page.live(
                        Fixtures.sheet(
                                "{`fields`: [{`name`: `Title`, `type`: `text`}], `rows`: [{}]}",
                                Fixtures.formatter(formatter)),
                        Layout.LIST,
                        Site.DEFAULT,
                        PageState.INITIAL)
                .markup();

        assertThat(drawn.apply(text).changesFrom(drawn.apply(text))).isEmpty();
        assertThat(drawn.apply(text.replace("old", "new").replace("red", "blue"))
                        .changesFrom(drawn.apply(text)))
                .extracting(Markup.Change::whole, Markup.Change::html)
                .containsExactly(
                        tuple(false, "<div class=\"sp-field-customFormatter\" style=\"color:blue;\" data-e=\"0.0\">"),
                        tuple(true, "<p data-e=\"0.2\">new</p>"));
    }

    @Test
    void aLivePageLeavesOutWhatIsHiddenUnlessItOpensACard() {
        String hidden =
                "{`elmType`: `div`, `style`: {`display`: `none`}, `children`: [{`elmType`: `p`, `txtContent`: `secret`CARD}]}";
        Function<String, Sheet> sheet =
                card -> Fixtures.sheet(LIST.replace("VIEW", ""), Fixtures.formatter(hidden.replace("CARD", card)));

        assertThat(Page.live(sheet.apply(""), Layout.LIST, Site.DEFAULT, PageState.INITIAL)
                        .body())
                .doesNotContain("secret");
        assertThat(Page.finished(sheet.apply(""), Layout.LIST, Site.DEFAULT).body())
                .contains("secret");
        assertThat(Page.live(
                                sheet.apply(", `customCardProps`: {`formatter`: {`elmType`: `p`}}"),
                                Layout.LIST,
                                Site.DEFAULT,
                                PageState.INITIAL)
                        .body())
                .contains("secret");
    }

    @Test
    void aHeavyFormatterIsDrawnFewerRowsAtATime() {
        Formatter heavy = Fixtures.formatter(
                "{`elmType`: `div`, `children`: [{`elmType`: `span`, `forEach`: `x in split(padEnd('',1000,'x'),'')`}]}");
        Sheet sheet = Fixtures.sheet(LIST.replace("VIEW", ""), heavy);

        assertThat(Jsoup.parse(Page.live(sheet, Layout.LIST, Site.DEFAULT, PageState.INITIAL)
                                .body())
                        .select("[data-row]"))
                .hasSize(1);
    }

    @Test
    void aTenantThemeNeedsOnlyItsPrimaryColour() throws InputException {
        String text = "{\"palette\": {\"themePrimary\": \"#800000\", \"themeDark\": \"#100\"}}";
        Theme theme = Theme.read(text, JsonDocument.read(text).require());

        assertThat(theme.resolve("{themeDark} {themeLight} {bodyText}")).isEqualTo("#100 #e3c7c7 #323130");
        assertThatThrownBy(() -> Theme.read(
                        "{}", JsonDocument.read("{\"themePrimary\": \"red;}\"}").require()))
                .hasMessageContaining("must be a colour");
    }
}
