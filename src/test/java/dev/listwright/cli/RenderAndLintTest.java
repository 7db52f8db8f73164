package dev.listwright.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.listwright.Fixtures;
import dev.listwright.json.Json;
import dev.listwright.json.JsonDocument;
import dev.listwright.text.LineIndex;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import javax.imageio.ImageIO;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RenderAndLintTest {
    private static final String LIST =
            "{`fields`: [{`name`: `Title`, `type`: `text`}, {`name`: `Link`, `type`: `text`}], `rows`: [{`Title`: `Zoë`, `Link`: `/a`}, {`Title`: `Two\\nlines`, `Link`: `file:x`}]}";

    @TempDir
    private Path folder;

    private record Result(int status, String out, String err) {}

    private Result run(String... args) throws InterruptedException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Listwright.run(out, err, args);
        UnaryOperator<String> tidy =
                text -> text.replace(folder + File.separator, "").replace("\r\n", "\n");
        return new Result(status, tidy.apply(out.toString(UTF_8)), tidy.apply(err.toString(UTF_8)));
    }

    private String file(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), Fixtures.json(text)).toString();
    }

    private String showing(String value) throws IOException {
        return file("f.json", "{`elmType`: `div`, `txtContent`: `" + value + "`}");
    }

    @Test
    void onlyKnownRulesCanBeSwitchedOff() throws Exception {
        Result refused = run("lint", showing("a"), "--disable", "json-coment");
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains("\"json-coment\" is not a rule", "json-comment");
        assertThat(run("lint", showing("a"), "--disable", "encoding,json-comment")
                        .status())
                .isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"text", "html"})
    void anInferredRowThatTheFormatterFailsIsReportedOnce(String format) throws Exception {
        Result result = run(
                "render",
                file(
                        "f.json",
                        "{`elmType`:`a`,`txtContent`:`[$Kind]`,`attributes`:{`href`:`=if([$Kind] == 'Web', 'https://contoso.com', 'file://srv/' + [$Title])`}}"),
                "--format",
                format);
        assertThat(result.status()).isEqualTo(1);
        assertThat(result.out()).contains("Web");
        assertThat(result.err().lines())
                .hasSizeGreaterThan(3)
                .doesNotHaveDuplicates()
                .allMatch(line -> line.contains("file://srv/"))
                .noneMatch(line -> line.contains("row 1:"));
    }

    @Test
    void textIsOneLineARow() throws Exception {
        assertThat(run("render", showing("@currentField"), "--list", file("l.json", LIST), "--format", "text"))
                .isEqualTo(new Result(0, "Zoë\nTwo lines\n", ""));
        assertThat(run(
                                "render",
                                showing("@currentField"),
                                "--list",
                                file("l.json", LIST),
                                "--field",
                                "Link",
                                "--format",
                                "text")
                        .out())
                .isEqualTo("/a\nfile:x\n");
    }

    @Test
    void optionsSetTheContext() throws Exception {
        Result result = run(
                "render",
                showing("=@me + ' ' + toLocaleString(@now) + ' ' + @currentWeb"),
                "--list",
                file("l.json", LIST),
                "--format",
                "text",
                "--me",
                "a@b.c",
                "--now",
                "2026-03-15T23:30:00Z",
                "--locale",
                "en-GB",
                "--zone",
                "Asia/Tokyo",
                "--web",
                "https://x.org/s/");

        assertThat(result.out()).startsWith("a@b.c 16/03/2026, 08:30:00 https://x.org/s\n");
    }

    @Test
    void aFailedRowIsEmptyAndReported() throws Exception {
        Result result = run(
                "render",
                file("f.json", "{`elmType`: `a`, `txtContent`: `go`, `attributes`: {`href`: `[$Link]`}}"),
                "--list",
                file("l.json", LIST),
                "--format",
                "text");

        assertThat(result.status()).isEqualTo(1);
        assertThat(result.out()).isEqualTo("go\n\n");
        assertThat(result.err()).startsWith("f.json: row 2: ").contains("file:").hasLineCount(1);
    }

    @Test
    void aBadFileDoesNotStopTheOthers() throws Exception {
        Result result = run(
                "render",
                showing("one"),
                file("bad.json", "{\n  `a` 1}"),
                file("sub/f.json", "{`elmType`: `div`, `txtContent`: `two`}"),
                "-o",
                folder.resolve("out").toString());

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).startsWith("bad.json:2:3: ");
        assertThat(folder.resolve("out").toFile().list()).containsExactlyInAnyOrder("f.html", "f-2.html");
        assertThat(Jsoup.parse(folder.resolve("out/f-2.html"))
                        .select(".sp-field-customFormatter")
                        .eachText())
                .isNotEmpty()
                .containsOnly("two");
    }

    @ParameterizedTest
    @CsvSource({
        "--zone, Mars/Base, not a time zone",
        "--locale, xx, not supported",
        "--now, soon, not a date",
        "--theme, Pink, no theme",
        "--field, Nope, no column",
        "--format, pdf, --format",
        "--kind, tall, --kind"
    })
    void refusesABadOption(String option, String value, String cause) throws Exception {
        Result result = run("render", showing("x"), "--list", file("l.json", LIST), option, value);

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.out()).isEmpty();
        assertThat(result.err()).contains(cause);
    }

    @Test
    void pngShowsTheFormatterInTheTheme() throws Exception {
        Path png = folder.resolve("a.png");
        // In a process of its own, since JavaFX starts only once, and the window tests must be the ones to start it.
        Process process = startWithoutDisplay(
                "render",
                file(
                        "f.json",
                        "{`hideColumnHeader`: true, `rowFormatter`: {`elmType`: `div`, `style`: {`height`: `400px`}, `attributes`: {`class`: `ms-bgColor-themePrimary`}}}"),
                "--list",
                file("l.json", LIST),
                "--format",
                "png",
                "--theme",
                "teal",
                "--width",
                "500",
                "-o",
                png.toString());
        String said = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(said).isZero();
        BufferedImage image = ImageIO.read(png.toFile());

        assertThat(image.getWidth()).isEqualTo(500);
        assertThat(image.getHeight()).isBetween(840, 880);
        assertThat(image.getRGB(250, 780) & 0xffffff).isEqualTo(0x03787c);
    }

    @Test
    void lintReportsInBothFormats() throws Exception {
        String path = file("f.json", "{\n  `elmType`: `table`,\n}");
        Json report =
                JsonDocument.read(run("lint", path, "--format", "json").out()).require();

        assertThat(run("lint", path).status()).isEqualTo(1);
        assertThat(run("lint", path).out())
                .matches("f.json:2:14: error: .+ \\[element-type]\nf.json:2:21: warning: .+ \\[json-trailing-comma]\n");
        assertThat(report.items().get(0).members())
                .extracting(Json.Member::name)
                .containsExactly("file", "line", "column", "severity", "rule", "message");
        assertThat(run("lint", showing("fine"), "--format", "json")).isEqualTo(new Result(0, "[]\n", ""));
    }

    @Test
    void takesADesign() throws Exception {
        String design = file("d.listwright", Files.readString(Path.of("samples/project-tasks.listwright")));

        assertThat(run("render", design, "--field", "Progress", "--format", "text")
                        .out())
                .startsWith("100%\n35%\n");
        assertThat(run("render", design, "--format", "text").out()).startsWith("Draft launch plan Done 100% ");
        assertThat(run("lint", design)).isEqualTo(new Result(0, "", ""));

        String faulty = Files.readString(Path.of(design)).replace("\"img\"", "\"pic\"");
        assertThat(run("lint", file("d.listwright", faulty)).out())
                .startsWith("d.listwright:" + new LineIndex(faulty).positionOf(faulty.indexOf("\"pic\""))
                        + ": error: Owner: ");
    }

    @Test
    void hasHelpAndAVersion() throws Exception {
        assertThat(run("--version").out()).matches("Listwright \\d+\\.\\d+\\.\\d+\\s+");
        assertThat(run("render", "--help").out()).contains("--list", "--now", "Exit status");
        assertThat(run("rendr").err()).contains("neither a file nor a command");
    }

    @Test
    void withoutADisplayTheWindowPointsToRender() throws Exception {
        assumeTrue(System.getProperty("os.name").equals("Linux"), "Only X11 has DISPLAY");
        Process process = startWithoutDisplay();

        assertThat(new String(process.getInputStream().readAllBytes(), UTF_8))
                .contains("needs a display", "listwright render")
                .hasLineCount(1);
        assertThat(process.waitFor()).isEqualTo(2);
    }

    private static Process startWithoutDisplay(String... args) throws IOException {
        ProcessBuilder start = new ProcessBuilder(
                        Fixtures.javaCommand(Listwright.class, "-XX:TieredStopAtLevel=1", args))
                .redirectErrorStream(true);
        start.environment().remove("DISPLAY");
        return start.start();
    }

    @Test
    void wildcardsThatTheShellHasLeftAreExpanded() throws Exception {
        for (String name : List.of("a/one.json", "a/TWO.JSON", "b/one.json", "b/one.json.bak")) {
            file(name, "{`elmType`: `div`, `txtContent`: `" + name + "`}");
        }
        String in = folder + File.separator;

        assertThat(run("render", in + "?/*.json", "--format", "text").out())
                .contains("a/one.json", "a/TWO.JSON", "b/one.json")
                .doesNotContain("bak");
        assertThat(run("convert", in + "*/one.json").err()).contains("matches 2 files");
        Result none = run("lint", in + "a/x*.json");
        assertThat(none.status()).isEqualTo(2);
        assertThat(none.err()).contains("x*.json");
    }
}
