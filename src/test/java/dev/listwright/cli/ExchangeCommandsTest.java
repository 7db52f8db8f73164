package dev.listwright.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.listwright.Fixtures;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExchangeCommandsTest {
    @TempDir
    Path folder;

    private record Result(int status, String out, String err) {}

    private static Result run(String... args) throws InterruptedException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        return new Result(Listwright.run(out, err, args), out.toString(UTF_8), err.toString(UTF_8));
    }

    private String file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), Fixtures.json(text)).toString();
    }

    @Test
    void importRefusesUntilTheOptionIsGiven() throws Exception {
        String data = file("data.csv", "Title,Due\nTea,1/2/2026");
        Result refused = run("import", data);
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains("row 2", "1/2/2026", "--dates day-first");
        assertThat(run("import", data, "--dates", "day-first").out()).contains("\"Due\": \"2026-02-01\"");
    }

    @Test
    void aPnpPackageIsAnsweredWithTheWayToItsTemplate() throws Exception {
        String archive = file("site.PNP", "PK");

        assertThat(run("import", archive).err()).contains("open the .xml file under Files");
        assertThat(run("lint", archive).err()).contains("open the .xml file under Files");
    }

    @Test
    void renderSaysWhenAPngFileWillHoldHtml() throws Exception {
        assertThat(run(
                                "render",
                                file("f.json", "{`elmType`: `div`}"),
                                "-o",
                                folder.resolve("a.png").toString())
                        .err())
                .contains("--format png");
    }

    @Test
    void convertFollowsALinkToASheetInANeighbouringFolder() throws Exception {
        Files.createDirectories(folder.resolve("pages"));
        file("site.css", "p { color: #123456 }");

        assertThat(run("convert", file("pages/card.html", "<link rel=stylesheet href=../site.css><p>a"))
                        .out())
                .contains("#123456");
    }

    @Test
    void renderNamesASiteFolderOutsideTheDesignsOwn() throws Exception {
        String design = "{`fields`: [], `rows`: [], `site`: {`folder`: `FOLDER`}}";

        assertThat(run("render", file("far.listwright", design.replace("FOLDER", ".."))))
                .satisfies(result -> assertThat(result.status()).isZero())
                .extracting(Result::err)
                .asString()
                .contains("outside the design's own folder");
        assertThat(run("render", file("near.listwright", design.replace("FOLDER", ".")))
                        .err())
                .isEmpty();
    }

    @Test
    void renderTakesATableAsItsList() throws Exception {
        assertThat(run(
                        "render",
                        file("f.json", "{`elmType`: `div`, `txtContent`: `=[$N] + 1`}"),
                        "--list",
                        file("data.csv", "Title;N\nTea;1,500"),
                        "--decimal",
                        "comma",
                        "--format",
                        "text"))
                .isEqualTo(new Result(0, "2.5\n", ""));
    }

    @Test
    void convertReportsLossesByFileAndLine() throws Exception {
        String css = file("own.css", "\np { color: red; filter: blur(2px) }");
        Result result = run("convert", file("card.html", "<p>{{Status}}</p>"), "--css", css, "--kind", "tile");
        assertThat(result.status()).isZero();
        assertThat(result.out()).contains("tile-formatting", "\"txtContent\": \"[$Status]\"", "\"color\": \"red\"");
        assertThat(result.err()).startsWith(css + ":2: lost: \"filter: blur(2px)\"");
    }

    @Test
    void convertSelectsAndBindsToAList() throws Exception {
        String page =
                file("page.html", "<h1>Shop</h1><div class=card><h3>Tea</h3><p>2025-03-01</p><p>Loose leaf</p></div>");
        String list = file("shop.csv", "Title,Expires,Kind\nCoffee,2026-01-31,Beans");

        Result result = run(
                "convert",
                page,
                "--select",
                ".card",
                "--list",
                list,
                "--bind",
                "--bind-as",
                "Loose leaf=Kind",
                "--bind-as",
                "Tea=");

        assertThat(result.out())
                .contains("\"Tea\"", "[$Expires.displayValue]", "[$Kind]")
                .doesNotContain("Shop");
        assertThat(result.err()).contains("bound: \"2025-03-01\" shows the column Expires (Date).");
        assertThat(run("convert", page, "--bind-as", "Tee=Title").err()).contains("\"Tee\" is not among", "\"Tea\"");
        assertThat(run("convert", page, "--select", ".nothing").status()).isEqualTo(2);
    }

    @Test
    void convertWarnsFirstOfAMissingSheet() throws Exception {
        String page = file(
                "page.html",
                "<p style='filter:blur(1px)'>a</p>\n<link rel=stylesheet href=https://cdn.example/bulma.css>");
        assertThat(run("convert", page).err())
                .startsWith(page + ": WARNING: The result lacks the styles of \"bulma.css\"");
    }

    @Test
    void convertReadsAPageInTheCodePageThatItNames() throws Exception {
        Path page = Files.writeString(
                folder.resolve("word.html"),
                "<meta content='text/html; charset=windows-1250'><p>Łódź",
                Charset.forName("windows-1250"));

        assertThat(run("convert", page.toString()).out()).contains("Łódź");
    }

    @Test
    void importTakesAListFileInACodeFence() throws Exception {
        Path list = Files.writeString(
                folder.resolve("list.json"),
                "```json\n" + Fixtures.json("{`fields`: [{`name`: `A`, `type`: `text`}], `rows`: [{`A`: `Tea`}]}")
                        + "\n```\n");

        assertThat(run("import", list.toString()).out()).contains("{\"A\": \"Tea\"}");
    }

    @Test
    void aScriptAsksForAColumnThatItWasNotTold() throws Exception {
        String formatter = file("f.json", "{`elmType`: `div`}");
        assertThat(run("export", formatter, "--as", "powershell").out()).contains("-Identity $Column");
        assertThat(run("export", formatter, "--as", "powershell", "--field", "Status")
                        .out())
                .contains("-Identity 'Status'");
    }

    @Test
    void aWholeDesignGoesIntoAScriptOnly() throws Exception {
        String design = file("d.listwright", """
                {`title`: `Tasks`, `fields`: [{`name`: `A`, `type`: `text`, `formatter`: {`elmType`: `div`}}], `rows`: [],
                 `formatters`: [{`kind`: `form-header`, `formatter`: {`elmType`: `b`}}]}""");
        Result script = run("export", design, "--as", "m365");
        assertThat(script.out()).contains("list='Tasks'", "--internalName 'A'", "set_form_part headerJSONFormatter");
        assertThat(script.err()).contains(":2:", "Form header", "[element-type]");
        assertThat(run("export", design, "--as", "json").err()).contains("--field, --view or --kind");
    }

    private static final String TEMPLATE = """
            <Lists><ListInstance Title='Orders' TemplateType='100'>
              <Views>
                <View DisplayName='Big'><Query><Where><Gt><FieldRef Name='Size' /><Value Type='Number'>5</Value></Gt></Where></Query>
                  <ViewType2>KANBAN</ViewType2>
                  <CustomFormatter>{`kanbanProps`: {`formatter`: {`elmType`: `div`, `txtContent`: `='No. ' + [$Size]`}}}</CustomFormatter></View>
                <View DisplayName='Everything' DefaultView='TRUE' />
              </Views>
              <Fields><Field Name='Size' Type='Number' CustomFormatter='{`elmType`: ' /></Fields>
              <DataRows><DataRow><DataValue FieldName='Size'>3</DataValue></DataRow><DataRow><DataValue FieldName='Size'>8</DataValue></DataRow></DataRows>
            </ListInstance><ListInstance Title='Other' /></Lists>""";

    @Test
    void aTemplateIsLintedAndDrawnInSpiteOfOneBrokenFormatter() throws Exception {
        String template = file("site.xml", TEMPLATE);

        assertThat(run("lint", template))
                .satisfies(result -> assertThat(result.status()).isEqualTo(2))
                .extracting(Result::err)
                .asString()
                .contains("--list-name", "Orders", "Other");
        assertThat(run("lint", template, "--list-name", "orders").out())
                .startsWith(template + ":8:")
                .contains("[json-syntax]");
        Result drawn = run("render", template, "--list-name", "Orders", "--view", "big", "--format", "text");
        assertThat(drawn.out()).isEqualTo("No. 8\n");
        assertThat(drawn.status()).isEqualTo(1);
        assertThat(run("render", template, "--list-name", "Orders", "--view", "Bog")
                        .err())
                .contains("Everything, Big");
    }

    @Test
    void anImportedViewsFormatterIsExportedBareForPastingAndWrappedInAScript() throws Exception {
        String design = folder.resolve("orders.listwright").toString();
        assertThat(run(
                                "import",
                                file("site.xml", TEMPLATE.replace("{`elmType`: '", "'")),
                                "--list-name",
                                "Orders",
                                "--format",
                                "design",
                                "-o",
                                design)
                        .status())
                .isZero();

        assertThat(run("export", design, "--view", "Big", "--as", "json").out())
                .contains("board-formatting", "No. ")
                .doesNotContain("kanbanProps");
        assertThat(run("export", design, "--as", "site-script").out()).contains("kanbanProps", "KANBAN");
        assertThat(run("export", design, "--as", "pnp-template", "--rows").out())
                .contains(">8</pnp:DataValue>");
        assertThat(run("export", design, "--as", "pnp-template").out()).doesNotContain("DataValue");
    }
}
