package dev.listwright.exchange;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.tuple;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.listwright.Corpus;
import dev.listwright.Damage;
import dev.listwright.Fixtures;
import dev.listwright.design.Design;
import dev.listwright.design.DesignFormat;
import dev.listwright.exchange.definition.DefinitionFile;
import dev.listwright.exchange.definition.ImportedDefinition;
import dev.listwright.exchange.inbound.ImportOptions;
import dev.listwright.exchange.inbound.ImportSetting;
import dev.listwright.exchange.inbound.ImportedList;
import dev.listwright.exchange.inbound.ListImport;
import dev.listwright.exchange.outbound.ExportFormat;
import dev.listwright.formatter.Formatter;
import dev.listwright.formatter.FormatterKind;
import dev.listwright.formatter.Slot;
import dev.listwright.io.TextFile;
import dev.listwright.json.Json;
import dev.listwright.json.JsonDocument;
import dev.listwright.list.CellValue;
import dev.listwright.list.Column;
import dev.listwright.list.ListView;
import dev.listwright.list.MockList;
import dev.listwright.render.Sheet;
import dev.listwright.render.Trial;
import dev.listwright.render.page.Layout;
import dev.listwright.render.page.Page;
import dev.listwright.render.page.Site;
import dev.listwright.text.InputException;
import dev.listwright.text.Range;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class DefinitionFileTest {
    private static final Path TEMPLATES = Corpus.FOLDER.resolveSibling("templates");
    private static final String ELEMENT =
            "{&quot;elmType&quot;:&quot;div&quot;,&quot;txtContent&quot;:&quot;=if([$Size] &gt; 1, left([$Titel]), 2)&quot;}";

    @TempDir
    private Path folder;

    private static ImportedDefinition read(String text) throws InputException {
        return DefinitionFile.read(Fixtures.json(text)).orElseThrow().list(null);
    }

    @ParameterizedTest
    @EnumSource(names = {"SITE_SCRIPT", "PNP_TEMPLATE"})
    void everySampleComesBackAsItWentOut(ExportFormat format) throws InputException {
        for (Design design : RoundTrip.designs()) {
            RoundTrip.assertSame(RoundTrip.read(RoundTrip.export(format, design)), design, format);
        }
    }

    @Test
    void aMisspeltVerbIsPointedOutAndATitleIsFoundAsItIsTyped() throws InputException {
        String script = "{`actions`:[{`verb`:`createSPList`,`listName`:`Cafe\u0301\u00a0menu`,`subactions`:["
                + "{`verb`:`addSpField`,`displayName`:`Price`},{`verb`:`setDescription`}]}]}";
        assertThat(DefinitionFile.read(Fixtures.json(script))
                        .orElseThrow()
                        .list("Café menu")
                        .notes())
                .contains(
                        "The verb \"addSpField\" is unknown, so its action was skipped. Did you mean \"addSPField\"?",
                        "Actions that do not change how the list looks were skipped: setDescription.");
    }

    @Test
    void aViewsFormatterIsStoredUnderItsLayoutsKey() throws InputException {
        List<Json> views = JsonDocument.read(RoundTrip.export(ExportFormat.SITE_SCRIPT, RoundTrip.awkward()))
                .require()
                .list("actions")
                .get(0)
                .list("subactions")
                .stream()
                .filter(action -> action.get("viewType2").isPresent())
                .toList();

        assertThat(views)
                .extracting(view -> view.string("viewType2").orElseThrow() + " "
                        + view.get("formatterJSON").orElseThrow().members().stream()
                                .map(Json.Member::name)
                                .collect(joining(" ")))
                .containsExactly(
                        "COMPACTLIST $schema rowFormatter",
                        "TILES tileProps",
                        "TILES tileProps",
                        "KANBAN kanbanProps",
                        "MODERNCALENDAR calendarProps");
    }

    @Test
    void everyRealTemplateIsDrawnHoweverItWasSaved() throws IOException, InputException {
        assumeTrue(Files.isDirectory(TEMPLATES), "The templates are absent");
        for (String source : Files.readAllLines(TEMPLATES.resolve("sources.tsv")).stream()
                .skip(1)
                .toList()) {
            String name = source.substring(0, source.indexOf('\t'));
            String text = TextFile.read(TEMPLATES.resolve(name), 1).text();
            DefinitionFile original = DefinitionFile.read(text).orElseThrow();
            int formatters = 0;
            for (String title : original.titles()) {
                Design design = Design.of(original.list(title).definition());
                formatters += design.formatters().size();
                for (int index = 0; index < design.views().all().size(); index++) {
                    Sheet sheet = design.atView(index).sheetAt(Fixtures.CONTEXT.now());
                    Layout layout = Layout.showing(
                            FormatterKind.of(design.views().all().get(index).type()));
                    assertThat(sheet.rows())
                            .as("%s, %s, view %d", name, title, index)
                            .isNotEmpty();
                    assertThat(sheet.formatters().all())
                            .allSatisfy(formatter -> assertThat(Trial.run(sheet, formatter, sheet.rows()))
                                    .isEmpty());
                    assertThat(Page.finished(sheet, layout, Site.DEFAULT).body())
                            .contains(Page.escape(sheet.view()
                                    .display(
                                            sheet.rows().get(0),
                                            sheet.view().columns().get(0))
                                    .replaceFirst("\\W.*", "")));
                }
                String changed = "\uFEFF"
                        + text.replaceAll("PnP/\\d{4}/\\d\\d/", "PnP/2018/05/").replace("\n", "\r\n");
                for (Charset charset : List.of(UTF_8, StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE)) {
                    Path saved = Files.write(folder.resolve(name), changed.getBytes(charset));
                    assertThat(Design.of(
                                    ListImport.read(saved, ImportOptions.DETECT.with(ImportSetting.LIST_NAME, title))
                                            .definition()
                                            .definition()))
                            .isEqualTo(design);
                }
            }
            int stated = Pattern.compile("\\d+(?= (column|view|gallery))")
                    .matcher(source)
                    .results()
                    .mapToInt(count -> Integer.parseInt(count.group()))
                    .sum();
            assertThat(formatters).as("the formatters of %s", name).isEqualTo(stated);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<!-- <Field Name='No' /> -->\n<Field Name='Size' Type='Number'\n CustomFormatter='ELEMENT' />",
                "<View DisplayName='A &gt; B'><CustomFormatter>\n{`tileProps`:<![CDATA[{`formatter`:]]>ELEMENT}}</CustomFormatter></View>",
                "{`actions`: [{`verb`: `addSPFieldXml`, `schemaXml`: `<Field Name=\\`Size\\` Type='Number' CustomFormatter='ELEMENT' />`}]}",
                "{`value`: [{`Title`: `V`, `ViewQuery`: ``, `CustomFormatter`: `{\\`rowFormatter\\`:ELEMENT}`}]}",
                "<feed><entry><m:properties><d:InternalName>Size</d:InternalName><d:CustomFormatter>ELEMENT</d:CustomFormatter></m:properties></entry></feed>"
            })
    void aProblemIsPlacedInTheFileItself(String written) throws InputException {
        String text = Fixtures.json(written.replace("ELEMENT", ELEMENT));
        ImportedDefinition imported = read(text);
        Formatter formatter =
                Design.of(imported.definition()).readFormatters().all().get(0);

        assertThat(imported.locate(formatter.slot(), formatter.problems().get(0).range())
                        .start())
                .isEqualTo(text.indexOf("left("));
    }

    @Test
    void aColumnIsInventedOnlyIfTheFileCannotBeWhole() throws InputException {
        String field = "<Field Name='Size' Type='Number' CustomFormatter='" + ELEMENT + "' />";

        assertThat(read(field).definition().list().columnNames()).containsExactly("Title", "Size", "Titel");
        assertThat(read("<ListInstance Title='A' TemplateType='100'><Fields>" + field + "</Fields></ListInstance>")
                        .definition()
                        .list()
                        .columnNames())
                .containsExactly("Title", "Size");
    }

    @Test
    void siteColumnsContentTypesParametersAndRowsAreRead() throws InputException {
        ImportedDefinition imported = read("""
                <p:ProvisioningTemplate><p:Parameters><p:Parameter Key='Who'>Team</p:Parameter></p:Parameters>
                <p:SiteFields><Field ID='{AB}' Name='Tags' Type='MultiChoice' /><Field ID='{CD}' Name='Site' Type='URL' /><Field Name='Unused' Type='Text' /></p:SiteFields>
                <p:ContentType ID='0x0100AA'><p:FieldRefs><p:FieldRef ID='ab' /></p:FieldRefs></p:ContentType>
                <p:ListInstance Title='{parameter:Who} tasks'><p:ContentTypeBinding ContentTypeID='0x0100AA01' />
                  <p:Views><View DisplayName='Mine'><Query><Where><And><Membership Type='CurrentUserGroups' /><Eq><FieldRef Name='Team' />
                    <Value Type='Integer'><UserID /></Value></Eq></And></Where></Query><ColumnWidth><FieldRef Name='Home page' width='180.6' /></ColumnWidth></View></p:Views>
                  <p:Fields><Field Name='Team' Type='User' Mult='TRUE' /></p:Fields>
                  <p:FieldRefs><p:FieldRef ID='cd' DisplayName='Home page' /><p:FieldRef ID='fa564e0f-0c70-4ab9-b863-0177e6ddd247' DisplayName='Task' /></p:FieldRefs>
                  <p:DataRow><p:DataValue FieldName='Title'>One</p:DataValue><p:DataValue FieldName='Tags'>a, b;#c</p:DataValue>
                    <p:DataValue FieldName='Team'>kim@contoso.com,me@contoso.com</p:DataValue><p:DataValue FieldName='Site'>https://contoso.com,Home</p:DataValue></p:DataRow>
                </p:ListInstance></p:ProvisioningTemplate>""");

        ListView view = Design.of(imported.definition()).viewAt(Fixtures.CONTEXT.now());
        assertThat(view.list().title()).isEqualTo("Team tasks");
        assertThat(view.columns()).extracting(Column::displayName).containsExactly("Task", "Tags", "Team", "Home page");
        assertThat(view.columns())
                .extracting(column ->
                        view.rows().get(0).get(column.name()).members().size())
                .containsExactly(1, 2, 2, 1);
        assertThat(view.settings().widths()).isEqualTo(Map.of("Site", 181));
        assertThat(imported.notes()).singleElement().asString().contains("Mine", "Membership");
    }

    @Test
    void inventedRowsPassEachViewsFilter() throws InputException {
        Design design = Design.of(read("""
                <View DisplayName='Mine'><Query><Where><And><Eq><FieldRef Name='Author' /><Value><UserID /></Value></Eq>
                <Gt><FieldRef Name='Due' /><Value Type='DateTime'><Today OffsetDays='400' /></Value></Gt></And></Where></Query></View>""").definition());

        assertThat(design.viewAt(Fixtures.CONTEXT.now()).rows()).hasSize(3);
    }

    @Test
    void aFormLayoutGivesItsThreeParts() throws InputException {
        assertThat(
                        read("{`headerJSONFormatter`: {`elmType`: `p`}, `footerJSONFormatter`: ``, `bodyJSONFormatter`: `{\\`sections\\`: []}`}")
                                .definition()
                                .formatters())
                .containsOnlyKeys(Slot.of(FormatterKind.FORM_HEADER), Slot.of(FormatterKind.FORM_BODY));
    }

    @Test
    void aTitleThatWasRenamedOnItsLinkIsStillTheTitle() throws InputException {
        ImportedList imported = ListImport.read(
                Fixtures.json(
                        "ListSchema={`schemaXmlList`: [`<Field Name='Title' DisplayName='Title' Type='Text' />`,"
                                + " `<Field Name='LinkTitle' DisplayName='Task' Type='Computed' />`]}\nTask,Client name\nOne,Acme\n"),
                ImportOptions.DETECT);

        MockList list = imported.file().list();
        assertThat(list.columns())
                .extracting(Column::name, Column::displayName)
                .startsWith(tuple("Title", "Task"))
                .hasSize(2);
        assertThat(list.rows().get(0).get("Title")).isEqualTo(CellValue.text("One"));
        assertThat(imported.notes()).singleElement().asString().contains("guessed", "Client name (Client_x0020_name");
    }

    static Stream<Arguments> refusals() {
        return Stream.of(
                Arguments.of(
                        "<?xml version='1.0'?>\n<!DOCTYPE a [<!ENTITY b SYSTEM 'file:absent.txt'>]><Field Name='&b;' />",
                        ":2:1: XML with a DOCTYPE"),
                Arguments.of(
                        "<ListInstance>\n  <Field Name='a'>\n</ListInstance>", ":3:3: This XML is not well formed"),
                Arguments.of("<ListInstance><Fields>", "ends before"),
                Arguments.of("<View>" + "<a>".repeat(300), "limit of 200 levels"),
                Arguments.of("<pnp:Provisioning><pnp:ProvisioningTemplate /></pnp:Provisioning>", "defines no list"),
                Arguments.of("{`actions`: [{`verb`: `createSPList`\n`listName`: `A`}]}", ":2:1: A comma is missing"),
                Arguments.of("<ListInstance Title='A' /><ListInstance Title='B' />", "--list-name among: \"A\", \"B\""),
                Arguments.of(
                        IntStream.rangeClosed(0, 2_000)
                                .mapToObj(index -> "<Field Name='F" + index + "' />")
                                .collect(joining()),
                        "limit of 2,000 columns"),
                Arguments.of(
                        "<ListInstance>" + "<DataRow />".repeat(100_001) + "</ListInstance>", "limit of 100,000 rows"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("refusals")
    void whatCannotBeReadIsRefusedWithItsCauseAndPlace(String text, String message) {
        assertThat(catchThrowableOfType(InputException.class, () -> read(text)).describe(""))
                .contains(message);
    }

    @Property(tries = 400, seed = "9")
    void damagedFilesGiveADesignOrAMessage(@ForAll long seed) throws IOException, InputException {
        Random random = new Random(seed);
        for (int round = 0; round < Integer.getInteger("listwright.rounds", 1); round++) {
            String text =
                    Damage.to(Originals.ALL.get(random.nextInt(Originals.ALL.size())), "<>/\"'&;#{}[]:,\\ ", random);
            try {
                Optional<DefinitionFile> file = DefinitionFile.read(text);
                if (file.isPresent()) {
                    use(file.get().list(file.get().titles().get(0)), text);
                }
            } catch (InputException refusal) {
                assertThat(refusal.reason()).as(text).isNotBlank().doesNotContain("Exception");
            } catch (RuntimeException | AssertionError fault) {
                throw new AssertionError(fault + " on: " + text, fault);
            }
        }
    }

    private void use(ImportedDefinition imported, String text) throws InputException {
        Design design = Design.of(imported.definition());
        Path here = Path.of("target");
        assertThatCode(() -> DesignFormat.read(DesignFormat.write(design, here), here))
                .doesNotThrowAnyException();
        IntStream.range(0, design.views().all().size())
                .forEach(index ->
                        Page.finished(design.atView(index).sheetAt(Fixtures.CONTEXT.now()), Layout.LIST, Site.DEFAULT));
        design.formatters()
                .forEach((slot, own) -> assertThat(imported.locate(slot, new Range(own.length(), own.length()))
                                .end())
                        .isBetween(0, text.length()));
        RoundTrip.export(ExportFormat.PNP_TEMPLATE, design);
    }

    /** Made once for all tries. */
    private static final class Originals {
        static final List<String> ALL = make();

        private static List<String> make() {
            try (StandInSharePoint sharePoint = new StandInSharePoint()) {
                StandInSharePoint.RealList list = sharePoint.createList("Orders", false);
                list.one("fields", "Title")
                        .put("CustomFormatter", "{\"elmType\": \"div\", \"txtContent\": \"[$Author.title]\"}");
                String rows =
                        Fixtures.json("{`Row`: [{`ID`: `1`, `Title`: `a`, `Author`: [{`id`: `1`, `title`: `Ana`}]}], ");
                return List.of(
                        RoundTrip.export(ExportFormat.PNP_TEMPLATE, RoundTrip.awkward()),
                        RoundTrip.export(ExportFormat.SITE_SCRIPT, RoundTrip.awkward()),
                        sharePoint.describe("Orders").replaceFirst("\\{", rows));
            } catch (IOException | InputException e) {
                throw new AssertionError(e);
            }
        }
    }
}
