package dev.listwright.convert;

import static dev.listwright.convert.Conversions.ROW;
import static dev.listwright.convert.Conversions.convert;
import static dev.listwright.convert.Conversions.shown;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.listwright.Fixtures;
import dev.listwright.convert.bind.BindChoices;
import dev.listwright.convert.source.ConversionNote;
import dev.listwright.convert.source.Mockup;
import dev.listwright.convert.source.SourceLine;
import dev.listwright.formatter.Formatter;
import dev.listwright.formatter.FormatterKind;
import dev.listwright.json.Json;
import dev.listwright.json.JsonPrinter;
import dev.listwright.lint.Finding;
import dev.listwright.lint.Linter;
import dev.listwright.list.CellValue;
import dev.listwright.list.ColumnType;
import dev.listwright.list.ListView;
import dev.listwright.list.MockList;
import dev.listwright.look.Theme;
import dev.listwright.text.InputException;
import dev.listwright.text.Problem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConversionTest {
    /** The root's children, without JSON's quotes. */
    private static String inside(Conversion conversion) {
        return JsonPrinter.oneLine(conversion.element().get("children")).json().replace("\"", "");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            #a{color:red} .b{color:blue}                             | color: red
            .b{color:blue!important} #a{color:red}                   | color: blue
            .b{color:red} .b{color:blue} :where(#a){color:green}     | color: blue
            @layer x{#a{color:red}} div{} .b{color:blue}             | color: blue
            .b{color:red} @media (max-width:600px){.b{color:blue}}   | color: red
            .b{--c:red;--d:var(--c)} #a{color:var(--d)}              | color: red
            .b{--c:var(--d);--d:var(--c);color:var(--c,red)}         | color: red
            .b{color:hsl(120deg 100% 25%)}                           | color: #008000
            .b{color:#ff000080}                                      | color: rgba(255, 0, 0, 0.502)
            .b{color:oklch(62.8% .2577 29.23)}                       | color: #ff0000
            .b{width:calc((2rem + 4px) * 2 - 1em)}                   | width: 56px
            .b{width:min(100%,20rem)}                                | width: 100%, max-width: 320px
            .b{padding-inline:4px 8px;padding-block:2px}             | padding: 2px 8px 2px 4px
            .b{font:italic 700 12pt/1.5 "Open Sans",'Sans 3',serif}  | font-family: Open Sans, serif, font-weight: bold, font-style: italic, line-height: 1.5
            .b{border:1px solid red;border-top:0}                    | border: 1px solid red, border-top: none
            .b{transform:translateY(-50%) scale(1)}                  | transform: translate(0, -50%)
            .b{background:linear-gradient(#000,#fff)}                | background-color: #808080
            .b{margin:2px;box-sizing:border-box;top:1px;gap:2px}     | margin: 2px
            .b{margin:2px;color:black;font-size:1rem;opacity:1}      | margin: 2px
            .b{margin:2px;color:lab(50% 40 59)}                      | margin: 2px
            .b{margin:2px;content:attr()}                            | margin: 2px
            .b{width:{{Share}}%}                                     | width: =[$Share] + '%'
            .b{border:2px solid {{Colour}}}                          | border: ='2px solid ' + [$Colour]
            """)
    void bringsStylesDownToWhatSharePointAllows(String css, String style) throws Exception {
        assertThat(inside(convert("<style>" + css + "</style>x<div id=a class=b>y</div>")))
                .endsWith("txtContent: y, style: {" + style + "}}]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <p>  a <b> b </b> c<br> d </p>                | a b c~d
            =1+1                                          | =1+1
            ==@me                                         | ==@me
            @me                                           | @me
            [$Title]                                      | [$Title]
            <b>it's \\</b>                                | it's \\
            a<script>b()</script><i hidden>c</i>&lt;d&gt; | a<d>
            <ol type=I start=4><li>a<li>b</ol>            | IV. aV. b
            <div><p>unclosed <b>tags</div></p></span>     | unclosed tags
            """)
    void textShowsAsTyped(String html, String text) throws Exception {
        assertThat(shown(convert(html))).containsOnly(text.replace('~', '\n'));
    }

    @Test
    void dropsNeedlessWrappers() throws Exception {
        assertThat(
                        inside(
                                convert(
                                        "<div><section><div><h4 style='margin:0'><span>a</span></h4></div></section><div><span><span>b</span>c</span></div></div>")))
                .isEqualTo(
                        "[{elmType: div, txtContent: a, style: {font-weight: bold}}, {elmType: div, txtContent: bc}]");
    }

    @Test
    void keepsSharePointsClassesAndIcons() throws Exception {
        assertThat(inside(convert("<i class='ms-Icon ms-Icon--Mail ms-fontColor-red ms-2 own'></i>a")))
                .isEqualTo(
                        "[{elmType: span, attributes: {class: ms-fontColor-red, iconName: Mail}}, {elmType: span, txtContent: a}]");
    }

    @Test
    void snapsOnlyNearColoursToTheTheme() throws Exception {
        assertThat(inside(Conversion.of(
                        Mockup.of("a<span style='color:#0277d0;background:#dff6dd'>b</span>"),
                        ROW.withSnapTo(Theme.DEFAULT))))
                .endsWith("attributes: {class: ms-fontColor-themePrimary}, style: {background-color: #dff6dd}}]");
    }

    @Test
    void placeholdersBecomeColumns() throws Exception {
        Conversion conversion = convert(
                "<a href='mailto:{{Owner.email}}'>{{Owner.title}}</a><b>{{ Status }}</b>{{A}}{{B}} on {{Due Date}}");
        assertThat(inside(conversion))
                .contains(
                        "txtContent: [$Owner.title]",
                        "href: ='mailto:' + [$Owner.email]",
                        "txtContent: [$Status]",
                        "=[$A] + '' + [$B] + ' on ' + [$Due_x0020_Date");
        assertThat(conversion.list().columnNames()).contains("Owner", "Status", "A", "B", "Due_x0020_Date");
        assertThat(conversion.list().column("Owner").orElseThrow().type()).isEqualTo(ColumnType.PERSON);
    }

    @Test
    void placeholdersFitTheColumnsThatExist() throws Exception {
        ListView view = Fixtures.view(
                "{`fields`: [{`name`: `f1`, `displayName`: `Due Date`, `type`: `date`}, {`name`: `Who`, `type`: `person`}], `rows`: [{`f1`: `2026-03-20`, `Who`: `Bo Li`}]}");
        assertThat(shown(Conversion.of(
                        Mockup.of("{{Who}} by {{Due Date}}"),
                        new ConvertOptions(FormatterKind.LIST, view, false, null))))
                .containsExactly("Bo Li by 3/20/2026");
    }

    @Test
    void likeRowsBecomeOneTemplate() throws Exception {
        Conversion conversion = Conversion.of(
                Mockup.read(Path.of("src/test/resources/mockups/data-table.html")), ROW.withTemplate(true));
        assertThat(conversion.list().columnNames()).contains("Depot", "Manager", "Units");
        assertThat(shown(conversion))
                .containsExactly("LeedsTom Ashby1,204", "PortoInês Carvalho87", "GdańskOla Wrona3,950");
    }

    @Test
    void aTemplateLeavesTheListsOwnCellsAlone() throws Exception {
        ListView view = Fixtures.view("{`fields`: [{`name`: `Title`, `type`: `text`}], `rows`: [{`Title`: `Mine`}]}");
        MockList list = Conversion.of(
                        Mockup.read(Path.of("src/test/resources/mockups/kanban-cards.html")),
                        new ConvertOptions(FormatterKind.GALLERY, view, true, null))
                .list();
        assertThat(list.rows()).hasSize(4);
        assertThat(list.rows().get(0).cells())
                .containsEntry("Title", CellValue.text("Mine"))
                .containsEntry("Summary", CellValue.text("Happens after a password reset."));
    }

    @Test
    void notesPointAtTheirLines() throws Exception {
        List<ConversionNote> notes = Conversion.of(
                        Mockup.read(Path.of("src/test/resources/mockups/lossy/hero.html"))
                                .withSheet("\np { mix-blend-mode: screen }"),
                        ROW)
                .notes();
        Map.of(
                        "nothing is fetched",
                        2,
                        "became an img",
                        5,
                        ":hover",
                        6,
                        "rotate(-4deg)",
                        7,
                        "filter: blur",
                        7,
                        "onclick",
                        10,
                        "javascript:",
                        13,
                        "no script.",
                        14)
                .forEach((words, line) -> assertThat(notes)
                        .filteredOn(note -> note.message().contains(words))
                        .extracting(ConversionNote::origin)
                        .containsExactly(new SourceLine("", line)));
        assertThat(notes)
                .filteredOn(note -> note.message().contains("mix-blend-mode"))
                .extracting(ConversionNote::origin)
                .containsExactly(new SourceLine(Mockup.SHEET, 2));
    }

    @Test
    void aDrawingKeepsItsViewBoxAndLosesItsGroups(@TempDir Path folder) throws Exception {
        Files.writeString(
                folder.resolve("mark.svg"),
                "<svg viewBox='0 0 9 9'><g fill='red' transform='translate(1 2) scale(2)'><rect width='1' height='3'/></g></svg>");
        assertThat(inside(Conversion.of(new Mockup("<img src=mark.svg width=18>", "", folder), ROW)))
                .contains(
                        "elmType: svg, attributes: {viewBox: 0 0 9 9}",
                        "elmType: path, attributes: {d: M1 2L3 2L3 8L1 8Z}, style: {fill: red}");
    }

    @Test
    void aTileIsSizedWithinSharePointsProportions() throws Exception {
        Json tile = Conversion.of(
                        Mockup.of("<div style='width:592px;height:40px'>a</div>"),
                        ConvertOptions.of(FormatterKind.GALLERY))
                .formatter("")
                .settings();
        assertThat(List.of(
                        tile.string("width").orElseThrow(),
                        tile.string("height").orElseThrow()))
                .containsExactly("600", "200");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", " \n", "<!-- a -->", "<style>p{}</style><script>a</script>", "<div"})
    void saysWhenThereIsNothingToShow(String html) {
        assertThatThrownBy(() -> convert(html)).hasMessageContaining("nothing to show");
    }

    @Test
    void aDamagedMockupGivesAResultOrAMessage() throws Exception {
        Random random = new Random(7);
        for (Path file : MockupsTest.all()) {
            String whole = Files.readString(file);
            for (int round = 0; round < Integer.getInteger("listwright.rounds", 10); round++) {
                int from = random.nextInt(whole.length());
                String damaged = whole.substring(0, from)
                        + whole.substring(
                                round % 2 == 0
                                        ? random.nextInt(whole.length())
                                        : Math.min(whole.length(), from + random.nextInt(1, 6)));
                try {
                    Formatter formatter = Conversion.of(
                                    Mockup.read(file).withHtml(damaged),
                                    ROW.withTemplate(round % 3 == 0)
                                            .withBindings(round % 4 == 1 ? BindChoices.ALL : BindChoices.NONE))
                            .formatter("");
                    assertThat(Linter.DEFAULT.check(formatter, null))
                            .extracting(Finding::problem)
                            .as(damaged)
                            .noneMatch(Problem::isError);
                } catch (InputException refusal) {
                    assertThat(refusal).hasMessageContaining("nothing to show");
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <div style="width:40px;height:20px;background:red;clip-path:polygon(0 0,calc(100% - 10px) 0,100% 50%)"></div> | d: M0 0L30 0L40 10Z
            <img src="https://contoso.com/a.png" style="clip-path:circle(50%)">                                         | border-radius: 50%
            <div style="background:#fff;filter:drop-shadow(0 2px 4px #000)">y</div>                                     | box-shadow: 0 2px 4px #000000
            <div style="width:6px;height:8px;background:red;transform:rotate(90deg)"></div>                             | d: M9 2L9 8L1 8L1 2Z
            <i class="fa fa-chevron-down" style="transform:rotate(-90deg)"></i>                                         | iconName: ChevronRight
            <div style="height:4px;background:red;transform:scaleX(.6);transform-origin:left"></div> | width: 60%
            <div style="border:2px solid;border-image:linear-gradient(#000,#fff) 1">y</div> | border: 2px solid #808080
            <div style="border:2px solid transparent;background:linear-gradient(#fff,#fff) padding-box,linear-gradient(#000,#fff)">y</div> | border: 2px solid #808080
            <div style="display:grid"><b style="grid-area:1/1">a</b><b style="grid-area:1/1">b</b></div> | position: absolute
            <input type="range" value="30"> | width: 30%
            <i class="fa fa-user fa-fw"></i>                                                                            | text-align: center
            <div style="width:30px;overflow:hidden">★★★★★</div>                                                         | white-space: nowrap
            <div style="width:400px;display:grid;grid-template-columns:repeat(4,1fr)"><b style="aspect-ratio:1">y</b></div> | height: 100px
            <dl style="display:grid;grid-template-columns:auto 1fr"><dt>a<dd style="justify-self:end">b<dt>c<dd>d</dl>  | justify-content: flex-end
            <dl style="display:grid;grid-template-columns:auto 1fr"><dt>a<dd style="overflow:hidden;text-overflow:ellipsis">b<dt>c<dd>d</dl> | max-width: 0
            """)
    void whatSharePointLacksIsRebuilt(String html, String expected) throws Exception {
        assertThat(Conversions.json(convert("x" + html))).contains(expected);
    }

    @Test
    void aSummaryHasItsMarkerOnlyAsAListItem() throws Exception {
        String details = "<details open><summary STYLE>a</summary></details>";

        assertThat(shown(convert(details.replace("STYLE", "")))).containsOnly("▾ a");
        assertThat(shown(convert(details.replace("STYLE", "style='list-style:none'"))))
                .containsOnly("a");
    }

    @Test
    void whiteCardsWithNoEdgeKeepThePageBehindThem() throws Exception {
        String page =
                "<style>body{background:#eeeeee} p{background:#fff;border-radius:8px;EDGE}</style><div><p>a<p>b</div>";

        assertThat(Conversions.json(convert(page.replace("EDGE", "")))).contains("#eeeeee");
        assertThat(Conversions.json(convert(page.replace("EDGE", "border:1px solid"))))
                .doesNotContain("#eeeeee");
    }
}
