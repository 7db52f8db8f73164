package dev.listwright.cli;

import static dev.listwright.Oversized.MEGABYTE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.listwright.Fixtures;
import dev.listwright.Oversized;
import dev.listwright.Workbooks;
import dev.listwright.text.Wording;
import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each limit from both sides, through each command, in a JVM with a heap of 256 MB. */
class LimitsTest {
    private static final String MILLION = "padEnd('',1000000,'x')";

    @TempDir
    private static Path folder;

    private static Process small;

    private record Result(int status, String said) {}

    /** Runs each line of its input as a command, and answers with a line. */
    static final class Child {
        private Child() {}

        public static void main(String[] args) throws IOException, InterruptedException {
            BufferedReader in = new BufferedReader(new InputStreamReader(System.in, UTF_8));
            for (String line = in.readLine(); line != null; line = in.readLine()) {
                ByteArrayOutputStream said = new ByteArrayOutputStream();
                int status = Listwright.run(said, said, line.split(" "));
                System.out.println(status + Wording.shorten(said.toString(UTF_8), 2_000));
            }
        }
    }

    @BeforeAll
    static void start() throws IOException {
        small = new ProcessBuilder(Fixtures.javaCommand(Child.class, "-Xmx256m"))
                .directory(folder.toFile())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        write("plain.json", Oversized.showing("ok"));
    }

    @AfterAll
    static void stop() throws InterruptedException {
        small.destroyForcibly().waitFor();
    }

    private static String write(String name, String text) throws IOException {
        Files.writeString(folder.resolve(name), text);
        return name;
    }

    private static Result run(String command) throws IOException {
        small.outputWriter(UTF_8).append(command).append('\n').flush();
        String answer = small.inputReader(UTF_8).readLine();
        return new Result(answer.charAt(0) - '0', answer.substring(1));
    }

    private static void assertRefused(String command, int status, String limit) throws IOException {
        Result result = run(command);
        assertThat(result.said()).as(command).contains("limit of " + limit).doesNotContain("Exception", "memory");
        assertThat(result.status()).as(command).isEqualTo(status);
    }

    private static void assertDone(String command, String said) throws IOException {
        Result result = run(command);
        assertThat(result.said()).as(command).contains(said);
        assertThat(result.status()).as(command + ": " + result.said()).isZero();
    }

    private static Arguments sized(String limit, int largest, IntFunction<String> input) {
        return arguments(limit, largest, input);
    }

    static Stream<Arguments> formatters() {
        return Stream.of(
                // A design adds a line end to the text, so the two sides are two bytes apart.
                sized("5 MB", 0, over -> Oversized.formatterOfBytes(5 * MEGABYTE - 1 + 2 * over)),
                sized("200 levels", 200, Oversized::nestedElements),
                sized("2,500 levels", 2_500, Oversized::nestedCalls),
                sized("2,500 levels", 2_500, Oversized::nestedObjects),
                sized(
                        "5,500 levels",
                        5_400,
                        depth -> Oversized.showing("ok")
                                .replace(
                                        "}",
                                        ", \"x\": " + "[".repeat(depth > 5_400 ? 5_500 : depth)
                                                + "]".repeat(depth > 5_400 ? 5_500 : depth) + "}")));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("formatters")
    void aFormatterOnItsOwnAndInADesign(String limit, int largest, IntFunction<String> formatter) throws IOException {
        for (String file : List.of(
                write("a.json", formatter.apply(largest)),
                write("a.listwright", Oversized.design(1, formatter.apply(largest))))) {
            assertDone("render --format text " + file, "ok");
            assertDone("lint " + file, "");
            assertDone("export --as ast -o out.json " + file, "");
        }
        for (String file : List.of(
                write("a.json", formatter.apply(largest + 1)),
                write("a.listwright", Oversized.design(1, formatter.apply(largest + 1))))) {
            assertRefused("render " + file, 2, limit);
            assertRefused("export --as powershell " + file, 2, limit);
            // A design's other formatters are still checked, so there it is an error like any other.
            assertRefused("lint " + file, file.endsWith(".json") || limit.startsWith("5,500") ? 2 : 1, limit);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "padStart('',1000001,'x')",
                "padEnd('',1000001,'x')",
                "M + 'x'",
                "replace(M,'x','xx')",
                "replaceAll(M,'x',M)",
                "join(split(M,''),M)",
                "replace(split(M,''),'x',M)",
                "appendTo(M,M)",
                "toUpperCase(padEnd('',600000,'ß'))",
                "toLowerCase(padEnd('',600000,'İ'))",
                "getUserImage(M,'s')"
            })
    void everyFunctionThatCanGrowAValue(String formula) throws IOException {
        assertRefused(
                "render --format text "
                        + write(
                                "a.listwright",
                                Oversized.design(1, Oversized.showing("=" + formula.replace("M", MILLION)))),
                1,
                "1 million characters");
    }

    @Test
    void aValueOfAMillionCharacters() throws IOException {
        assertDone(
                "render --format text "
                        + write(
                                "a.listwright",
                                Oversized.design(1, Oversized.showing("=lastIndexOf(" + MILLION + ",'x')"))),
                "999999");
    }

    static Stream<Arguments> rows() {
        String idle = Fixtures.json("{`elmType`: `p`, `forEach`: `y in split('','')`}");
        String card = Oversized.looping(
                400, Fixtures.json("{`elmType`: `p`, `customCardProps`: {`openOnEvent`: `click`, `formatter`: CARD}}"));
        return Stream.of(
                arguments("100,000 elements", Oversized.looping(100_000, "")),
                arguments("100,000 elements", Oversized.looping(400, Oversized.loop(400, Oversized.loop(400, "")))),
                arguments(
                        "100,000 elements",
                        Oversized.looping(90_000, String.join(",", Collections.nCopies(20_000, idle)))),
                arguments(
                        "100,000 elements",
                        card.replace("CARD", card.replace("CARD", card.replace("CARD", Oversized.showing("ok"))))),
                arguments("20 million", Oversized.looping(40_000, Oversized.showing("=" + MILLION))));
    }

    @ParameterizedTest(name = "{index}: {0}")
    @MethodSource("rows")
    void loops(String limit, String formatter) throws IOException {
        assertRefused("render --format text " + write("a.listwright", Oversized.design(1, formatter)), 1, limit);
    }

    @Test
    void aRowOfExactlyAHundredThousandElements() throws IOException {
        assertDone(
                "render -o out.html " + write("a.listwright", Oversized.design(1, Oversized.looping(99_999, ""))), "");
    }

    private static void assertListRefused(String file, String limit) throws IOException {
        for (String command : List.of(
                "import ",
                "render plain.json --list ",
                "lint plain.json --list ",
                "export plain.json --as json --list ")) {
            assertRefused(command + file, 2, limit);
        }
    }

    @Test
    void theRowsOfAList() throws IOException {
        String row = Workbooks.row(Workbooks.number(0, "1"));
        String heading = Workbooks.row(Workbooks.words("N"));
        for (int rows : List.of(100_000, 100_001)) {
            Workbooks.write(folder.resolve("a.xlsx"), heading + row.repeat(rows));
            for (String file : List.of(
                    "a.xlsx",
                    write("a.csv", Oversized.table(rows)),
                    write("a.listwright", Oversized.design(rows, "{}")))) {
                if (rows == 100_000) {
                    assertDone("import --format csv -o out.csv " + file, "");
                    assertThat(Files.readString(folder.resolve("out.csv")).split("\r\n"))
                            .hasSize(100_001);
                } else {
                    assertRefused("import " + file, 2, "100,000 rows");
                }
            }
        }
    }

    @Test
    void aListThatWouldNotFitInMemoryIsStillRefusedByItsRows() throws IOException {
        assertListRefused(write("a.csv", Oversized.table(5_500_000)), "100,000 rows");
        assertListRefused(write("a.listwright", Oversized.design(3_000_000, "{}")), "100,000 rows");
        assertRefused("render a.listwright", 2, "100,000 rows");
    }

    @Test
    void theSizeOfAList() throws IOException {
        try (java.io.RandomAccessFile file =
                new java.io.RandomAccessFile(folder.resolve("large.listwright").toFile(), "rw")) {
            file.setLength(100L * MEGABYTE + 1);
        }
        assertListRefused("large.listwright", "100 MB");
        assertRefused("render large.listwright", 2, "100 MB");

        String[] sheets = Collections.nCopies(25, " ".repeat(4 * MEGABYTE)).toArray(String[]::new);
        Workbooks.write(folder.resolve("a.xlsx"), sheets);
        assertListRefused("a.xlsx", "100 MB");
        sheets[0] = Workbooks.TABLE;
        Workbooks.write(folder.resolve("a.xlsx"), sheets);
        assertDone("import a.xlsx", "Tea");
    }

    @Test
    void theColumnsAndValuesOfATable() throws IOException {
        IntFunction<String> headings = count ->
                IntStream.range(0, count).mapToObj(index -> "C" + index).collect(joining(","));
        assertDone("import " + write("a.csv", headings.apply(2_000)), "C0");
        assertListRefused(write("a.csv", headings.apply(2_001)), "2,000 columns");
        assertListRefused(write("a.csv", headings.apply(20_000)), "2,000 columns");
        assertDone("import " + write("a.csv", "A\n" + "x".repeat(1_000_000)), "xxx");
        assertListRefused(write("a.csv", "A\n" + "x".repeat(1_000_001)), "1 million characters");
        assertRefused("import " + write("a.csv", "A\n" + "x".repeat(17_000_000)), 2, "1 million characters");
    }

    static Stream<Arguments> mockups() {
        return Stream.of(
                sized("5 MB", 5 * MEGABYTE, bytes -> "ok" + " ".repeat(bytes - 2)),
                sized("200 levels", 200, depth -> "<div style='padding:1px'>".repeat(depth) + "ok"),
                sized("200 levels", 200, depth -> "ok<svg>" + "<g>".repeat(depth - 2) + "<rect width='1' height='1'/>"),
                sized("20,000 elements", 20_000, count -> "ok" + "<meta>".repeat(count)),
                sized("100,000 tags", 100_000, count -> "ok" + "</i>".repeat(count)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("mockups")
    void aMockup(String limit, int largest, IntFunction<String> mockup) throws IOException {
        assertDone("convert -o out.json " + write("a.html", mockup.apply(largest)), "");
        assertDone("render --format text out.json", "ok");
        assertRefused("convert " + write("a.html", mockup.apply(largest + 1)), 2, limit);
    }

    static Stream<Arguments> multiplyingMockups() {
        String uses = IntStream.range(0, 7)
                .mapToObj(level ->
                        "<g id='a" + (level + 1) + "'>" + ("<use href='#a" + level + "'/>").repeat(10) + "</g>")
                .collect(joining());
        String scribble = IntStream.range(0, 20_000)
                .mapToObj(index -> "L" + index * 7919 % 1000 + " " + index * 541 % 997)
                .collect(joining());
        return Stream.of(
                arguments(
                        "20 million characters",
                        "<style>p::before{content:'" + "x".repeat(900_000) + "'}</style>" + "<p>a".repeat(1_000)),
                arguments(
                        "20 million characters",
                        "<svg><defs><path id='a0' d='M0 0" + "L1 2L3 1".repeat(50_000) + "'/>" + uses
                                + "</defs><use href='#a7'/></svg>"),
                arguments("20 million characters", "<table>" + "<td colspan=100 rowspan=100>a".repeat(100)),
                arguments(
                        "1 million matches",
                        "<style>" + "p{color:red}".repeat(2_000) + "</style>" + "<p>a".repeat(1_000)),
                arguments(
                        "5 million characters of nested selectors",
                        "<style>p{" + ("&".repeat(20) + "{").repeat(8) + "color:red}</style><p>a"),
                arguments(
                        "100,000 cells",
                        "<div style='display:grid'>" + "<p style='grid-area:span 99/span 99'>a".repeat(100)),
                arguments(
                        "500,000 possible crossings",
                        "<svg><path fill-rule='evenodd' d='M0 0" + scribble + "'/></svg>"),
                arguments(
                        "2,000 different placeholders",
                        IntStream.rangeClosed(0, 2_000)
                                .mapToObj(index -> "{{C" + index + "}}")
                                .collect(joining())));
    }

    @ParameterizedTest(name = "{index}: {0}")
    @MethodSource("multiplyingMockups")
    void aSmallMockupThatMultipliesItself(String limit, String mockup) throws IOException {
        assertRefused("convert " + write("a.html", mockup), 2, limit);
    }

    @Test
    void styleSheets() throws IOException {
        IntFunction<String> nested = depth -> "<style>" + "@media all{".repeat(depth - 1) + "p{color:red}</style><p>ok";
        assertDone("convert " + write("a.html", nested.apply(30)), "\"red\"");
        assertRefused("convert " + write("a.html", nested.apply(31)), 0, "30 levels");
        assertRefused(
                "convert "
                        + write(
                                "a.html",
                                "<style>" + ":is(".repeat(50_000) + "p" + ")".repeat(50_000)
                                        + "{color:red}</style><p>ok"),
                0,
                "2,000 characters");

        write("large.css", " ".repeat(5 * MEGABYTE + 1));
        assertRefused("convert a.html --css large.css", 2, "5 MB");
        assertRefused("convert " + write("a.html", "<link rel=stylesheet href=large.css><p>ok"), 0, "5 MB");
    }
}
