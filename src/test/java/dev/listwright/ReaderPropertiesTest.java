package dev.listwright;

import static org.assertj.core.api.Assertions.assertThat;

import dev.listwright.convert.Conversion;
import dev.listwright.convert.ConvertOptions;
import dev.listwright.convert.MockupPage;
import dev.listwright.convert.MockupsTest;
import dev.listwright.convert.source.Mockup;
import dev.listwright.design.Design;
import dev.listwright.design.DesignFormat;
import dev.listwright.design.Handout;
import dev.listwright.design.Sample;
import dev.listwright.design.Samples;
import dev.listwright.design.StarterTemplates;
import dev.listwright.exchange.inbound.ImportOptions;
import dev.listwright.exchange.inbound.ListImport;
import dev.listwright.exchange.outbound.ListCsv;
import dev.listwright.expression.Evaluator;
import dev.listwright.expression.Expression;
import dev.listwright.expression.ExpressionPrinter;
import dev.listwright.expression.Failure;
import dev.listwright.expression.Formulas;
import dev.listwright.expression.Scope;
import dev.listwright.formatter.Formatter;
import dev.listwright.formatter.FormatterKind;
import dev.listwright.formatter.Formatters;
import dev.listwright.json.JsonDocument;
import dev.listwright.json.JsonPrinter;
import dev.listwright.list.ColumnType;
import dev.listwright.list.ListFile;
import dev.listwright.list.ListView;
import dev.listwright.render.Sheet;
import dev.listwright.render.page.Layout;
import dev.listwright.render.page.Page;
import dev.listwright.render.page.Site;
import dev.listwright.text.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/**
 * Damaged input gives a result or a message, and never an exception. For a longer fuzz, {@code -Dlistwright.rounds=N}
 * tries N inputs for each seed.
 */
class ReaderPropertiesTest {
    private static final int ROUNDS = Integer.getInteger("listwright.rounds", 1);
    private static final String JSON = "\"'\\(),[]{}$@=.:/*-0e \n“";
    private static final List<Sample> SAMPLES = Samples.all();
    private static final List<Formatter> FORMATTERS = SAMPLES.stream()
            .flatMap(sample -> sample.design().readFormatters().all().stream())
            .toList();
    private static final ListView VIEW = StarterTemplates.welcome().viewAt(Fixtures.CONTEXT.now());
    private static final Path FOLDER = Path.of("target");
    private static final List<String> DATES = List.of(
            "2026-07-04T14:05:09.120+02:00",
            "Sat Jul 04 2026 14:05:09 GMT+0000 (UTC)",
            "7/14/2026, 2:05:09 PM",
            "14. Juli 2026 14:05",
            "2026年7月4日",
            "46101.5",
            "today - 12 14:30",
            "now + 999999 days");
    private static final List<String> TABLES = List.of(
            "Title,Due,Cost,Done,Owner\r\n\"Tea, \"\"green\"\"\",2026-03-20 14:05,\"($1,234.50)\",Yes,Ana <ana@contoso.com>\r\nInk,3/21/2026,5e+3,No,bo@contoso.com\r\n",
            "sep=;\nStock\n\nID;Tags;Link;Share;Team\n1;\"[\"\"a\"\",\"\"b\"\"]\";https://contoso.com, Home;57,5%;1;#a\n2;;;1.234,5%;\n",
            "A\tB\tApproval Status\tPhoto\n1;#x;#2;#y\t20.3.26\tApproved\t{\"fileName\": \"a.png\"}\n",
            "ListSchema={\"schemaXmlList\":[\"<Field Name=\\\"N\\\" Type=\\\"Currency\\\" LCID=\\\"1031\\\" Decimals=\\\"2\\\" CustomFormatter=\\\"{}\\\"/>\",\"<Field Name=\\\"S\\\" Type=\\\"MultiChoice\\\"><CHOICE>a</CHOICE></Field>\"]}\nN,S\n1.5,a\n");

    private interface Reader {
        void read(String text) throws InputException, IOException;
    }

    private static void survives(long seed, List<String> originals, String alphabet, Reader reader) {
        Random random = new Random(seed);
        for (int round = 0; round < ROUNDS; round++) {
            String text = Damage.to(originals.get(random.nextInt(originals.size())), alphabet, random);
            try {
                reader.read(text);
            } catch (InputException refusal) {
                assertThat(refusal.reason()).as(text).isNotBlank().doesNotContain("Exception");
            } catch (IOException | RuntimeException | AssertionError fault) {
                throw new AssertionError(fault + " on: " + text, fault);
            }
        }
    }

    @Property(tries = 1_000, seed = "1")
    void json(@ForAll long seed) {
        survives(seed, FORMATTERS.stream().map(Formatter::text).toList(), JSON, text -> {
            JsonDocument document = JsonDocument.read(text);
            assertThat(document.problems()).allMatch(problem -> problem.range().end() <= text.length());
            document.require();
            assertThat(JsonDocument.read(document.strictText()).problems()).isEmpty();
        });
    }

    @Property(tries = 1_000, seed = "2")
    void formulas(@ForAll long seed) {
        List<String> formulas = FORMATTERS.stream()
                .flatMap(formatter -> formatter.properties().stream())
                .flatMap(property -> property.source().scalar().stream())
                .filter(text -> text.startsWith("="))
                .toList();
        Sheet sheet = new Sheet(VIEW, Formatters.NONE);
        survives(seed, formulas, "'\\(),[]$@!=.&|<>+-*/%?:0 ", text -> {
            Expression expression = Formulas.read(text);
            assertThat(ExpressionPrinter.value(expression)).isNotNull();
            try {
                Evaluator.LENIENT
                        .evaluate(
                                expression,
                                Scope.ofRow(VIEW, sheet.item(sheet.rows().get(0))))
                        .print(VIEW.context());
            } catch (Failure failure) {
                assertThat(failure.problem().message()).isNotBlank();
            }
        });
    }

    @Property(tries = 500, seed = "3")
    void datesInTables(@ForAll long seed) {
        survives(seed, DATES, "0123456789:/-+. TZ(", text -> {
            ListFile list = ListImport.read(
                            "Due\n\"" + text + "\"\n2026-01-01\n",
                            ImportOptions.DETECT.withType("Due", ColumnType.DATETIME))
                    .file();
            use(Design.of(list));
        });
    }

    @Property(tries = 500, seed = "4")
    void delimitedText(@ForAll long seed) {
        survives(
                seed,
                TABLES,
                "\",;\t|\n#[]{}<>@%$.0 ",
                text -> use(
                        Design.of(ListImport.read(text, ImportOptions.DETECT).file())));
    }

    @Property(tries = 100, seed = "5")
    void workbooks(@ForAll long seed) {
        survives(seed, List.of(Workbooks.TABLE), "<>/'-.E0123456789", text -> {
            Path file = Workbooks.write(Files.createTempFile("damaged", ".xlsx"), text);
            try {
                use(Design.of(ListImport.read(file, ImportOptions.DETECT).file()));
            } finally {
                Files.delete(file);
            }
        });
    }

    @Property(tries = 300, seed = "6")
    void listFiles(@ForAll long seed) {
        List<String> lists = SAMPLES.stream()
                .map(Sample::design)
                .map(design -> JsonPrinter.oneLine(new ListFile(design.list(), design.view()).toData())
                        .json())
                .toList();
        survives(
                seed,
                lists,
                JSON,
                text -> use(
                        Design.of(ListImport.read(text, ImportOptions.DETECT).file())));
    }

    @Property(tries = 200, seed = "7")
    void designs(@ForAll long seed) throws IOException {
        List<String> designs = List.of(
                Files.readString(Path.of("src/test/resources/formats/design-1.listwright")),
                DesignFormat.write(StarterTemplates.welcome(), FOLDER),
                DesignFormat.write(Samples.named("lessons/columns").design(), FOLDER));
        survives(seed, designs, JSON, text -> {
            Design design = DesignFormat.read(text, FOLDER);
            use(design);
            assertThat(Handout.write(design, Fixtures.CONTEXT.now())).endsWith("</html>\n");
        });
    }

    @Property(tries = 100, seed = "8")
    void mockups(@ForAll long seed) throws IOException {
        List<String> mockups = new ArrayList<>();
        for (Path file : MockupsTest.all()) {
            mockups.add(Files.readString(file));
        }
        survives(seed, mockups, "<>/\"'{}();:,-.%#&*@0 ", text -> {
            Conversion conversion = Conversion.of(
                    Mockup.of(text), ConvertOptions.of(FormatterKind.GALLERY).withTemplate(text.length() % 2 == 0));
            assertThat(conversion.formatter("").isBroken()).isFalse();
            assertThat(org.jsoup.Jsoup.parse(MockupPage.of(Mockup.of(text), VIEW, Site.DEFAULT))
                            .select("script, iframe, [^on]"))
                    .isEmpty();
        });
    }

    /** What was accepted can be drawn, exported, saved and opened again. */
    private static void use(Design design) {
        Sheet sheet = design.sheetAt(Fixtures.CONTEXT.now());
        assertThat(Page.finished(sheet, Layout.LIST, Site.DEFAULT).body()).contains("lw-list");
        assertThat(ListCsv.write(design.list(), sheet.view().context())).isNotEmpty();
        org.assertj.core.api.Assertions.assertThatCode(
                        () -> DesignFormat.read(DesignFormat.write(design, FOLDER), FOLDER))
                .doesNotThrowAnyException();
    }
}
