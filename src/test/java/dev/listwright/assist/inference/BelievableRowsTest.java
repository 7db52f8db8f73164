package dev.listwright.assist.inference;

import static org.assertj.core.api.Assertions.assertThat;

import dev.listwright.Fixtures;
import dev.listwright.formatter.Formatter;
import dev.listwright.formatter.Formatters;
import dev.listwright.list.CellDate;
import dev.listwright.list.CellValue;
import dev.listwright.list.Column;
import dev.listwright.list.ColumnType;
import dev.listwright.list.ListView;
import dev.listwright.list.MockList;
import dev.listwright.list.ViewSettings;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A value fits its column's name, the words around it and the space that it is drawn in. */
class BelievableRowsTest {
    private static InferredList infer(String members, String fileName) {
        return ListInference.infer(Fixtures.formatter("{`elmType`: `div`, " + members + "}"), null, fileName);
    }

    private static List<String> shown(InferredList inferred, String name) {
        ListView view = new ListView(inferred.list(), inferred.view(), Fixtures.CONTEXT);
        return view.rows().stream()
                .map(row -> view.display(row, view.column(name).orElseThrow()))
                .filter(text -> !text.isEmpty())
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '^', textBlock = """
            Distance ~ =[$Distance] + ' km' ~ \\d+
            Zork ~ =[$Zork] + ' kg' ~ \\d+
            Size ~ =[$Size] + ' MB' ~ \\d+
            Director ~ [$Director] ~ [A-Z]\\w+ [A-Z]\\w+
            ProjectManagerName ~ [$ProjectManagerName] ~ (Ana|Ben|Chloe|Dev|Elif|Felix|Grace) \\w+
            field_2 ~ ='Phone: ' + [$field_2] ~ \\+[\\d-]+
            zipcode ~ [$zipcode] ~ \\d{5}
            AppVersion ~ [$AppVersion] ~ \\d\\.\\d
            Flavour ~ [$Flavour] ~ Flavour [A-G]
            WidgetType ~ [$WidgetType] ~ Widget type [A-D]
            Year ~ =[$Year] + 1 ~ 20\\d\\d
            Built ~ =if([$Built] > 1987, 'new', 'old') ~ 19\\d\\d
            Zorks ~ =[$Zorks] + ' zorks' ~ \\d+
            Blip ~ =[$Blip] + ' attendees' ~ \\d+
            Zork ~ =[$Zork] + ' says hello' ~ Zork [A-G]
            Zork ~ =[$Zork] + ' zork' ~ Zork [A-G]
            Berth ~ ='Berth ' + [$Berth] ~ \\d
            AskingPrice ~ ='$' + [$AskingPrice.displayValue] ~ \\d+
            Prerequisites ~ [$Prerequisites] ~ .{30,}
            Colour ~ [$Colour] ~ [A-Z][a-z]+
            RiskTitle ~ [$RiskTitle] ~ (?!High|Medium|Low|Critical).*
            Position ~ [$Position] ~ [A-Z][a-z ]+
            Position ~ =[$Position] * 2 ~ \\d
            Projektleiter ~ [$Projektleiter] ~ (Ana|Ben|Chloe|Dev|Elif|Felix|Grace) \\w+
            F_x00e4_lligkeit ~ [$F_x00e4_lligkeit] ~ \\d+/\\d+/\\d+
            Fecha_x0020_de_x0020_inicio ~ [$Fecha_x0020_de_x0020_inicio] ~ \\d+/\\d+/\\d+
            CorreoDelCliente ~ [$CorreoDelCliente] ~ \\w+@contoso.com
            Data ~ [$Data] ~ Data [A-G]
            Weight ~ =floor([$Weight] * 100) / 100 ~ \\d+
            """)
    void aValueFitsItsNameAndTheWordsAroundIt(String column, String formula, String pattern) {
        assertThat(shown(infer("`txtContent`: `" + formula + "`", ""), column))
                .isNotEmpty()
                .allMatch(text -> text.matches(pattern));
    }

    @Test
    void aCalculatedColumnThatIsTakenAsANumberGetsNumbers() {
        ListView empty = Fixtures.view("{`fields`: [{`name`: `Zork`, `type`: `calculated`}], `rows`: []}");
        Formatter bar = Fixtures.formatter("{`elmType`: `div`, `style`: {`width`: `=[$Zork] + '%'`}}");

        assertThat(shown(ListInference.complete(bar, empty), "Zork"))
                .isNotEmpty()
                .allMatch(text -> text.matches("\\d+"));
    }

    @Test
    void aBarLeavesRoomForItsLabel() {
        assertThat(shown(infer("`txtContent`: `[$Title]`, `style`: {`width`: `=[$Step] * 4 + 'px'`}", ""), "Step"))
                .isNotEmpty()
                .allSatisfy(text -> assertThat(Integer.parseInt(text) * 4).isBetween(80, 260));
    }

    @Test
    void smallBoxesGetShortValues() {
        InferredList inferred = infer(
                "`children`: [{`elmType`: `div`, `forEach`: `x in [$Tags]`, `txtContent`: `[$x]`, `style`: {`width`: `18px`}}]",
                "");
        assertThat(inferred.list().column("Tags").orElseThrow().choices())
                .hasSizeGreaterThan(2)
                .allMatch(choice -> choice.length() <= 2);
    }

    @Test
    void theRangeOfAChartHoldsItsTasksWhateverItsEndsAreCalled() {
        InferredList inferred = infer(
                "`children`: [{`elmType`: `div`, `style`: {`width`: `=(Number([$End]) - Number([$Start])) / (Number([$PhaseEnd]) - Number([$PhaseStart])) * 100 + '%'`}}]",
                "");
        assertThat(inferred.list().rows().subList(0, 7))
                .allSatisfy(row -> assertThat(Stream.of("PhaseStart", "Start", "End", "PhaseEnd")
                                .map(name -> ((CellDate) row.get(name)).resolve(Fixtures.CONTEXT))
                                .toList())
                        .isSorted());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '^', textBlock = """
            Stage ~ `txtContent`: `=if(@currentField == 'Won', 1, 2)`, `style`: {`color`: `=if([$Stage] == 'Won', 'red', '')`}
            Mood ~ `txtContent`: `@currentField`, `style`: {`color`: `=if([$Mood] == 'Sad', 'red', '')`}
            Votes ~ `txtContent`: `@currentField`, `customRowAction`: {`action`: `setValue`, `actionInput`: {`Voter`: `@me`, `Votes`: `=@currentField + 1`}}
            State ~ `txtContent`: `=if(@currentField == 'On', [$State], '')`, `customRowAction`: {`action`: `setValue`, `actionInput`: {`State`: `Off`}}
            Lead ~ `txtContent`: `@currentField.title`, `attributes`: {`title`: `=if([$Lead.email] == @me, 'You', '')`}
            Level ~ `txtContent`: `=[$Level] * 2`
            Score ~ `txtContent`: `=if(@currentField > [$Target], 'over', 'under')`
            """)
    void theFormattersOwnColumnIsOneThatItTreatsAlike(String column, String members) {
        InferredList inferred = infer(members, "");
        assertThat(inferred.currentField()).isEqualTo(column);
        assertThat(inferred.view().widths()).containsEntry(column, ViewSettings.FIT);
    }

    @Test
    void theFormulaOutweighsTheFilesName() {
        InferredList inferred = infer("`txtContent`: `=@currentField + ' km'`", "date-status.json");
        assertThat(inferred.currentField()).isEqualTo("Distance");
        assertThat(infer("`style`: {`width`: `=@currentField + '%'`}", "due-date.json")
                        .currentField())
                .isEqualTo("Progress");
        assertThat(infer("`txtContent`: `@currentField`", "phone.json").currentField())
                .isEqualTo("Phone");
    }

    @Test
    void aBackgroundBehindDarkTextIsPale() {
        assertThat(shown(infer("`txtContent`: `a`, `style`: {`background-color`: `[$Fill]`}", ""), "Fill"))
                .isNotEmpty()
                .allMatch(colour -> colour.matches("#([c-f].){3}"));
    }

    @Test
    void everyKindAndTypeFillsAColumnAndKeepsItsBlankRow() {
        MockList list = infer("`txtContent`: `[$Thing]`", "").list();
        Column column = list.column("Thing").orElseThrow();
        assertThat(Stream.concat(
                        ColumnRefill.kindsFor(column).stream().map(kind -> ColumnRefill.asKind(list, column, kind)),
                        Stream.of(ColumnType.values())
                                .map(type -> ColumnRefill.asType(list, column, type, Formatters.NONE))))
                .hasSizeGreaterThan(80)
                .allSatisfy(filled -> {
                    assertThat(filled.rows().subList(0, 7))
                            .extracting(row -> row.get("Thing"))
                            .noneMatch(cell -> cell.isBlank() || cell instanceof CellValue.Misfit);
                    assertThat(filled.rows().get(7)).isEqualTo(list.rows().get(7));
                });
    }

    @Test
    void largeTypeGetsWordsThatFitAWidthInAnyUnitOrFurtherOut() {
        assertThat(shown(
                        infer(
                                "`txtContent`: `[$Category]`, `style`: {`width`: `200px`, `font-size`: `3rem`, `text-transform`: `uppercase`}",
                                ""),
                        "Category"))
                .isNotEmpty()
                .allMatch(text -> text.matches("\\p{L}{3,5}"));
        assertThat(shown(
                        infer(
                                "`style`: {`width`: `20%`}, `children`: [{`elmType`: `div`, `style`: {`width`: `100%`}, `children`: [{`elmType`: `p`, `txtContent`: `[$Title]`, `style`: {`font-size`: `28px`}}]}]",
                                ""),
                        "Title"))
                .isNotEmpty()
                .allMatch(text -> text.length() <= 11);
    }

    @Test
    void aDrawingWithNoSizeKeepsTheUsualColumnWidth() {
        String drawing =
                "`children`: [{`elmType`: `svg`, `attributes`: {`viewBox`: `0 0 9 9`}, `style`: {`opacity`: `@currentField`SIZE}}]";

        assertThat(infer(drawing.replace("SIZE", ""), "").view().widths()).isEmpty();
        assertThat(infer(drawing.replace("SIZE", ", `width`: `400px`"), "")
                        .view()
                        .widths())
                .containsValue(ViewSettings.FIT);
    }

    @Test
    void aTestOfAFoldersContentsGetsALibraryWithFolders() {
        InferredList inferred = infer(
                "`txtContent`: `@currentField`, `style`: {`color`: `=if([$FolderChildCount] > 0, 'red', '')`}", "");

        assertThat(inferred.view().library()).isTrue();
        assertThat(shown(inferred, inferred.currentField()))
                .filteredOn(name -> !name.contains("."))
                .hasSizeGreaterThan(3);
    }

    @Test
    void rowsThatCoverEachOtherDoNotEndInABlankOne() {
        InferredList inferred = ListInference.infer(
                Fixtures.formatter(
                        "{`rowFormatter`: {`elmType`: `div`, `txtContent`: `[$Notes]`, `style`: {`position`: `absolute`}}}"),
                null,
                "");

        assertThat(shown(inferred, "Notes")).hasSameSizeAs(inferred.list().rows());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '^', textBlock = """
            field_1 ~ `attributes`: {`iconName`: `Mail`} ~ field_1 ~ \\w+@contoso.com
            field_2 ~ `txtContent`: `Phone:` ~ Phone ~ \\+[\\d-]+
            k7ab ~ `txtContent`: `Flavour` ~ Flavour ~ Flavour [A-G]
            Zork ~ `txtContent`: `City` ~ Zork ~ Seattle|London|Tokyo|Sydney|Toronto|Madrid|Nairobi
            Version ~ `attributes`: {`iconName`: `Mail`} ~ Version ~ \\d\\.\\d
            """)
    void aNameThatSaysNothingIsExplainedByTheElementBeforeIt(
            String column, String before, String heading, String pattern) {
        InferredList inferred = infer(
                "`children`: [{`elmType`: `span`, " + before + "}, {`elmType`: `span`, `txtContent`: `[$" + column
                        + "]`}], `attributes`: {`title`: `@currentField.email`}",
                "");

        assertThat(inferred.list().column(column).orElseThrow().displayName()).isEqualTo(heading);
        assertThat(shown(inferred, column)).isNotEmpty().allMatch(text -> text.matches(pattern));
    }

    @Test
    void theLowerEndOfARangeIsBelowTheUpper() {
        InferredList inferred = infer("`txtContent`: `=[$Title] + [$TempMin] + '° to ' + [$TempMax] + '°'`", "");

        assertThat(shown(inferred, "TempMin").stream()
                        .mapToInt(Integer::parseInt)
                        .max()
                        .orElseThrow())
                .isLessThanOrEqualTo(shown(inferred, "TempMax").stream()
                        .mapToInt(Integer::parseInt)
                        .min()
                        .orElseThrow());
    }
}
