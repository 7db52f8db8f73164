package dev.listwright.assist.visual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.listwright.Fixtures;
import dev.listwright.assist.inference.SampleRows;
import dev.listwright.design.Design;
import dev.listwright.design.StarterTemplates;
import dev.listwright.formatter.Formatter;
import dev.listwright.formatter.FormatterKind;
import dev.listwright.formatter.Formatters;
import dev.listwright.formatter.Slot;
import dev.listwright.json.JsonDocument;
import dev.listwright.lint.Finding;
import dev.listwright.lint.Linter;
import dev.listwright.list.Column;
import dev.listwright.list.ColumnType;
import dev.listwright.list.ListView;
import dev.listwright.list.MockList;
import dev.listwright.list.Row;
import dev.listwright.list.ViewSettings;
import dev.listwright.render.PlainText;
import dev.listwright.render.Sheet;
import dev.listwright.render.Trial;
import dev.listwright.text.InputException;
import dev.listwright.text.Severity;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TemplatesTest {
    private static final MockList EVERY_TYPE = everyType();

    private static MockList everyType() {
        MockList columns = new MockList(
                "",
                Stream.concat(
                                Stream.of(Column.of("Title", ColumnType.TEXT), Column.of("Before", ColumnType.NUMBER)),
                                Stream.of(ColumnType.values())
                                        .map(type -> Column.of("My_" + type.key(), type)
                                                .withChoices(
                                                        type.hasChoices()
                                                                ? List.of("Open", "Won't fix", "Done")
                                                                : List.of())))
                        .toList(),
                List.of());
        MockList filled = columns.insertRows(0, SampleRows.believable(columns, 5));
        return filled.insertRows(5, SampleRows.awkward(filled));
    }

    private static void assertClean(Formatter formatter, MockList list) {
        Sheet sheet = new Sheet(
                new ListView(list, ViewSettings.DEFAULT, Fixtures.CONTEXT), new Formatters(List.of(formatter)));

        assertThat(Linter.DEFAULT.check(formatter, sheet))
                .extracting(Finding::problem)
                .as(formatter.text())
                .allMatch(problem -> problem.severity() == Severity.HINT);
        assertThat(Trial.run(sheet, formatter, sheet.rows())).isEmpty();
        assertThat(sheet.rows().stream().map(row -> PlainText.ofRow(sheet, formatter, row)))
                .noneMatch(text -> text.matches(".*(NaN|Invalid Date|object Object|\\{\\{).*"));
    }

    private static Formatter inRow(String piece) {
        return Formatter.read(
                Slot.of(FormatterKind.LIST),
                "{\"rowFormatter\": {\"elmType\": \"div\", \"children\": [" + piece + "]}}");
    }

    @TestFactory
    Stream<DynamicTest> everyPieceIsCleanOnAwkwardRows() {
        return Template.PIECES.stream()
                .map(piece -> dynamicTest(
                        piece.name(),
                        () -> assertClean(
                                inRow(FilledTemplate.start(piece, EVERY_TYPE, "")
                                        .write(Slot.of(FormatterKind.LIST), Set.of())),
                                EVERY_TYPE)));
    }

    @ParameterizedTest
    @EnumSource(ColumnType.class)
    void aDroppedColumnGetsThePieceForItsType(ColumnType type) {
        String piece = FilledTemplate.showing(
                EVERY_TYPE.column("My_" + type.key()).orElseThrow(), EVERY_TYPE, Slot.of(FormatterKind.LIST), Set.of());

        assertThat(piece).contains("[$My_" + type.key());
        assertClean(inRow(piece), EVERY_TYPE);
    }

    @TestFactory
    Stream<DynamicTest> everyWizardIsCleanOnAwkwardRowsAndAddsTheColumnsThatItLacks() {
        MockList bare = new MockList("", List.of(), List.of(new Row(1, Map.of()), new Row(2, Map.of())));
        return Template.WIZARDS.stream()
                .map(wizard -> dynamicTest(wizard.name(), () -> {
                    for (FilledTemplate filling : List.of(
                            FilledTemplate.start(wizard, EVERY_TYPE, "My_choice"),
                            FilledTemplate.start(wizard, bare, ""))) {
                        assertClean(
                                Formatter.read(filling.slot(), filling.writeFormatter(Formatters.NONE)),
                                filling.list());
                    }
                }));
    }

    @TestFactory
    Stream<DynamicTest> everyLayoutIsCleanOnAwkwardRowsAndOnAListWithNoColumns() {
        MockList bare = new MockList("", List.of(), List.of(new Row(1, Map.of())));
        return Template.LAYOUTS.stream()
                .map(layout -> dynamicTest(layout.kind() + " " + layout.name(), () -> {
                    for (MockList list : List.of(
                            EVERY_TYPE,
                            bare,
                            StarterTemplates.fresh(layout.kind()).list())) {
                        Design design = StarterTemplates.withLayout(Design.of(list, ViewSettings.DEFAULT), layout);
                        Formatter formatter =
                                design.readFormatters().of(layout.kind()).orElseThrow();
                        assertClean(formatter, design.list());
                        assertThat(Linter.DEFAULT.check(formatter, design.sheetAt(Fixtures.CONTEXT.now())))
                                .extracting(Finding::problem)
                                .isEmpty();
                        assertThat(formatter.elements())
                                .noneMatch(element -> element.text() != null
                                        && !element.children().isEmpty());
                    }
                }));
    }

    private static FilledTemplate layout(String name, MockList list) {
        return FilledTemplate.start(
                Template.layouts(FormatterKind.GALLERY).stream()
                        .filter(layout -> layout.name().equals(name))
                        .findFirst()
                        .orElseThrow(),
                list,
                "");
    }

    @Test
    void aLayoutTakesColumnsByNameBeforeTypeAndShrinksWithoutThem() throws InputException {
        MockList list = new MockList(
                "",
                List.of(
                        Column.of("Code", ColumnType.TEXT),
                        Column.of("SalesTarget", ColumnType.NUMBER),
                        Column.of("Sold", ColumnType.NUMBER),
                        Column.of("Title", ColumnType.TEXT)),
                List.of());
        FilledTemplate figure = layout("Figure", list);

        assertThat(figure.answers())
                .isEqualTo(Map.of("title", "Title", "figure", "Sold", "goal", "SalesTarget", "icon", ""));
        assertThat(layout("Figure", list.withoutColumn("SalesTarget").addColumn(Column.of("Nights", ColumnType.NUMBER)))
                        .answer("goal"))
                .isEmpty();
        assertThat(figure.writeFormatter(Formatters.NONE)).contains("\"height\": 160", "Goal bar");
        assertThat(figure.with("goal", "").writeFormatter(Formatters.NONE))
                .contains("\"height\": 124")
                .doesNotContain("Goal");
    }

    @Test
    void aDroppedChoiceGetsAColourForEachValueAndAPercentageABar() {
        MockList list = StarterTemplates.fresh(FormatterKind.LIST).list();
        Column stage = Column.of("Stage", ColumnType.CHOICE).withChoices(List.of("Lead", "Active", "Won"));

        assertThat(FilledTemplate.showing(stage, list.addColumn(stage), Slot.of(FormatterKind.LIST), Set.of()))
                .contains(
                        "'Lead', 'sp-css-backgroundColor-BgMauve",
                        "'Active', 'sp-css-backgroundColor-BgCornflowerBlue",
                        "'Won', 'sp-css-backgroundColor-BgMintGreen");
        assertThat(FilledTemplate.showing(
                        list.column("Progress").orElseThrow(), list, Slot.of(FormatterKind.LIST), Set.of()))
                .contains("floor([$Progress] / 1 * 100)");
    }

    private static FilledTemplate wizard(String name, MockList list) {
        return FilledTemplate.start(
                Template.WIZARDS.stream()
                        .filter(wizard -> wizard.name().equals(name))
                        .findFirst()
                        .orElseThrow(),
                list,
                "");
    }

    @Test
    void theCountdownCountsWholeDays() throws InputException {
        Sheet sheet = Fixtures.sheet(
                "{`fields`: [{`name`: `Due`, `type`: `datetime`}], `rows`: [{`Due`: `today 23:00`}, {`Due`: `today + 1`}, {`Due`: `today - 3 18:00`}, {}]}");
        FilledTemplate filling = wizard("Due date countdown", sheet.view().list());
        Formatter formatter = Formatter.read(filling.slot(), filling.writeFormatter(Formatters.NONE));

        assertThat(sheet.rows())
                .extracting(row -> PlainText.ofRow(sheet, formatter, row))
                .containsExactly("Today", "1 day left", "3 days overdue", "");
    }

    @Test
    void answersStayTextAndAViewKeepsItsOtherKeys() throws InputException {
        String flow = wizard("Flow button", EVERY_TYPE)
                .with("header", "Ana's \"big\" one")
                .writeFormatter(Formatters.NONE);
        String params = Fixtures.formatter(flow)
                .elements()
                .get(1)
                .behaviour()
                .action()
                .params()
                .source()
                .scalar()
                .orElseThrow();
        String view = wizard("Alternating rows", EVERY_TYPE)
                .writeFormatter(new Formatters(List.of(Fixtures.formatter("{`hideSelection`: true}"))));

        assertThat(JsonDocument.read(params).require().string("headerText")).contains("Ana's \"big\" one");
        assertThat(view).startsWith("{\"hideSelection\": true, \"additionalRowClass\": \"=if(@rowIndex");
    }
}
