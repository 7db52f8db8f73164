package dev.listwright.assist.inference;

import static org.assertj.core.api.Assertions.assertThat;

import dev.listwright.Fixtures;
import dev.listwright.assist.BranchCoverage;
import dev.listwright.formatter.Formatter;
import dev.listwright.formatter.Formatters;
import dev.listwright.formatter.Slot;
import dev.listwright.io.Resource;
import dev.listwright.list.CellDate;
import dev.listwright.list.CellValue;
import dev.listwright.list.Column;
import dev.listwright.list.ColumnType;
import dev.listwright.list.ListView;
import dev.listwright.list.MockList;
import dev.listwright.list.Total;
import dev.listwright.look.Icons;
import dev.listwright.look.StyleClasses;
import dev.listwright.render.Sheet;
import dev.listwright.render.Trial;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ListInferenceTest {
    @ParameterizedTest
    @CsvSource({"Date,\\d{4}-\\d\\d-\\d\\d", "DueDate,\\d{4}-\\d\\d-\\d\\d", "Price,\\d+", "Sponsor,[A-Z]\\w+ [A-Z]\\w+"
    })
    void textThatIsCutUpStillLooksLikeWhatItIsCalled(String name, String pattern) {
        MockList list = ListInference.infer(
                        Fixtures.formatter("{`elmType`:`div`,`txtContent`:`=substring([$" + name + "], 0, 4)`}"),
                        "Title",
                        "")
                .list();
        assertThat(list.column(name).orElseThrow().type()).isEqualTo(ColumnType.TEXT);
        assertThat(((CellValue.Text) list.rows().get(0).get(name)).value()).matches(pattern);
    }

    private static Formatter text(String value) {
        return Fixtures.formatter("{`elmType`: `div`, `txtContent`: `" + value + "`}");
    }

    private static InferredList infer(String formatter) {
        return ListInference.infer(Fixtures.formatter(formatter), null, "");
    }

    private static Column current(InferredList inferred) {
        return inferred.list().column(inferred.currentField()).orElseThrow();
    }

    private static List<CellValue> cells(InferredList inferred, String column) {
        return inferred.list().rows().stream()
                .map(row -> row.get(column))
                .filter(cell -> !cell.isBlank())
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
      @currentField.email | PERSON
      =join(@currentField.title, ', ') | MULTIPERSON
      @currentField.lookupValue | LOOKUP
      @currentField.desc | HYPERLINK
      @currentField.Address.City | LOCATION
      =getThumbnailImage(@currentField, 9, 9) | IMAGE
      =@currentField < @now | DATE
      =(Number(@currentField) - Number(@now)) / 86400000 | DATE
      =toLocaleTimeString(@currentField) | DATETIME
      =if(@currentField, 'a', 'b') | BOOLEAN
      =if(length(@currentField) == 0, '', @currentField == true) | BOOLEAN
      =@currentField > 5 | NUMBER
      =@currentField == 'Done' | CHOICE
      =join(@currentField, ', ') | MULTICHOICE
      =substring(@currentField, 0, 3) | TEXT
      """)
    void theTypeFollowsFromUse(String value, ColumnType type) {
        assertThat(current(ListInference.infer(text(value), null, "")).type()).isEqualTo(type);
    }

    @Test
    void namesDecideWhereUseDoesNot() {
        MockList list = ListInference.infer(
                        text("=if([$A], [$DueDate], if([$B], [$Unit_x0020_Price], [$Owner]))"), "Mine", "")
                .list();
        assertThat(list.columns())
                .extracting(column -> column.name() + " " + column.type().key())
                .containsExactly(
                        "Title text",
                        "Mine text",
                        "A boolean",
                        "DueDate date",
                        "B boolean",
                        "Unit_x0020_Price currency",
                        "Owner text");
    }

    @Test
    void choicesAreTheComparedTextsAndEveryBranchIsTaken() {
        Formatter formatter = text(
                "=if(@currentField == 'Done', 1, if(@currentField == 'Blocked', 2, if(@currentField == 'New' && [$Score] == 731, 3, 4)))");
        InferredList inferred = ListInference.infer(formatter, null, "");
        assertThat(current(inferred).name()).isEqualTo("Status");
        assertThat(current(inferred).choices()).containsExactly("Done", "Blocked", "New");
        assertThat(BranchCoverage.of(
                                formatter.in(Slot.ofColumn("Status")),
                                new Sheet(
                                        new ListView(inferred.list(), inferred.view(), Fixtures.CONTEXT),
                                        Formatters.NONE))
                        .untaken())
                .isEmpty();
        assertThat(inferred.list().rows().get(inferred.list().rows().size() - 1).cells())
                .containsOnlyKeys("Title");
        assertThat(ListInference.infer(formatter, null, "")).isEqualTo(inferred);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '~',
            value = {
                "=@currentField * 100 + '%'|1",
                "=@currentField + '%'|100",
                "=(@currentField / 5) * 100 + '%'|5",
                "@currentField.displayValue|1"
            })
    void aBarIsFilledButNeverOverflows(String width, double most) {
        InferredList inferred = infer("{`elmType`: `div`, `style`: {`width`: `" + width + "`}}");
        assertThat(cells(inferred, inferred.currentField()))
                .extracting(cell -> ((CellValue.Amount) cell).value())
                .contains(most)
                .allMatch(value -> value >= 0 && value <= most);
    }

    @Test
    void datesAreRelativeAndStartsComeBeforeEnds() {
        InferredList inferred = ListInference.infer(
                text("=if([$Start] > addDays(@now, 60), 'far', if([$End] < addDays(@now, -60), 'old', 'near'))"),
                null,
                "");
        assertThat(inferred.list().rows().subList(0, inferred.list().rows().size() - 1))
                .allSatisfy(row -> assertThat(((CellDate.FromToday) row.get("Start")).days())
                        .isLessThanOrEqualTo(((CellDate.FromToday) row.get("End")).days()));
    }

    @Test
    void columnsThatFeedTheLookHoldRealNames() {
        InferredList inferred = infer(
                "{`elmType`: `div`, `style`: {`color`: `[$A]`}, `attributes`: {`iconName`: `[$B]`, `class`: `='ms-bgColor-shared' + [$C] + '10'`}}");
        assertThat(cells(inferred, "A"))
                .isNotEmpty()
                .allMatch(cell -> ((CellValue.Text) cell).value().matches("#\\p{XDigit}{6}"));
        assertThat(cells(inferred, "B"))
                .isNotEmpty()
                .allMatch(cell -> Icons.named(((CellValue.Text) cell).value()).isPresent());
        assertThat(cells(inferred, "C"))
                .isNotEmpty()
                .allMatch(cell ->
                        StyleClasses.names().contains("ms-bgColor-shared" + ((CellValue.Text) cell).value() + "10"));
    }

    @Test
    void textThatIsCutAtMarksHoldsAFieldForEachUse() {
        InferredList inferred = infer(
                "{`elmType`: `a`, `txtContent`: `=substring(@currentField, 0, indexOf(@currentField, ';'))`, `attributes`: {`href`: `=substring(@currentField, indexOf(@currentField, ';') + 1, 999)`}}");
        assertThat(cells(inferred, inferred.currentField()))
                .isNotEmpty()
                .allMatch(cell -> ((CellValue.Text) cell).value().matches("\\w+;https://[^;]+"));
    }

    @Test
    void eachKindOfFormatterGetsWhatItNeedsToBeSeen() {
        InferredList grouped = infer(
                "{`groupProps`: {`headerFormatter`: {`elmType`: `p`, `txtContent`: `@group.fieldData.title`}}, `footerFormatter`: {`elmType`: `p`, `txtContent`: `@columnAggregate.value`}}");
        assertThat(grouped.list().column(grouped.view().groupBy().get(0)).map(Column::type))
                .contains(ColumnType.PERSON);
        assertThat(grouped.view().totals()).containsExactly(Map.entry("Amount", Total.SUM));
        InferredList library = ListInference.infer(text("=if([$File_x0020_Type] == 'vsdx', 'drawing', '')"), null, "");
        assertThat(library.view().library()).isTrue();
        assertThat(cells(library, "FileLeafRef"))
                .extracting(cell -> ((CellValue.Text) cell).value())
                .anyMatch(name -> name.endsWith(".vsdx"))
                .anyMatch(name -> !name.contains("."));
        assertThat(infer("{`formatter`: {`elmType`: `p`}}").list().columns())
                .anyMatch(column -> column.type() == ColumnType.CHOICE);
        assertThat(infer("{`additionalEventClass`: `a`}").list().columns())
                .anyMatch(column -> column.type() == ColumnType.DATE);
        assertThat(infer("{`sections`: [{`fields`: [`Title`, `Due Date`]}]}")
                        .list()
                        .columnNames())
                .containsExactly("Title", "Due_x0020_Date");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "{",
                "[]",
                "=",
                "=[$]",
                "{`elmType`: 3, `txtContent`: `=if([$A] > 1/0, [$A] / 0, split([$B], ''))`}",
                "{`elmType`: `p`, `txtContent`: `=[$Title] > 5 && [$FileLeafRef].x`}",
                "{`elmType`: `p`, `txtContent`: `=getUserImage([$Title], [$Modified.email])`}"
            })
    void anyTextGivesAList(String text) {
        assertThat(infer(text).list().rows()).isNotEmpty();
    }

    @Test
    void everyTopicCanFillAColumnNamedAfterIt() {
        for (List<String> row : new Resource("assist/topics.tsv").table()) {
            MockList list = new MockList(
                    "",
                    Arrays.stream(ColumnType.values())
                            .map(type -> Column.of(type.key(), type).withDisplayName(row.get(0)))
                            .toList(),
                    List.of());
            assertThat(SampleRows.believable(list, 8))
                    .allSatisfy(cells -> assertThat(cells)
                            .hasSameSizeAs(list.columns())
                            .allSatisfy((name, cell) ->
                                    assertThat(cell.members()).noneMatch(CellValue.Misfit.class::isInstance)));
        }
    }

    @Test
    void completingAddsOnlyWhatIsMissing() {
        ListView view = Fixtures.view("{`fields`: [{`name`: `Title`, `type`: `text`}], `rows`: [{`Title`: `A`}, {}]}");
        Formatter formatter = text("=[$Title] + [$ID] + if([$Paid] == true, [$Owner.title], '')");
        assertThat(ListInference.missingColumns(formatter, view)).containsExactly("Paid", "Owner");
        InferredList completed = ListInference.complete(formatter, view);
        assertThat(completed.list().withoutColumn("Paid").withoutColumn("Owner"))
                .isEqualTo(view.list());
        assertThat(cells(completed, "Paid")).containsExactly(new CellValue.Flag(true), new CellValue.Flag(false));
        assertThat(ListInference.complete(
                                formatter, Fixtures.view("{`fields`: [{`name`: `Title`, `type`: `text`}], `rows`: []}"))
                        .list()
                        .rows())
                .hasSize(8);
    }

    private static List<String> failedRows(String text) {
        InferredList inferred = infer(text);
        Formatter formatter = Fixtures.formatter(inferred.currentField(), text);
        Sheet sheet = new Sheet(new ListView(inferred.list(), inferred.view(), Fixtures.CONTEXT), Formatters.NONE);
        assertThat(sheet.rows()).hasSizeGreaterThanOrEqualTo(8);
        return Trial.run(sheet, formatter, sheet.rows()).stream()
                .map(Trial.Fault::place)
                .toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "`style`: {`width`: `=if([$Size] > 900, 'calc(100% - 8px)', '9px')`}",
                "`style`: {`color`: `=if([$Kind] == '', 'rgb(1,2,3)', 'red')`}",
                "`attributes`: {`href`: `=if([$Due] < addDays(@now, -300), 'ftp://old', '/new')`}"
            })
    void aRowThatFailsThroughTheFormatterIsKept(String member) {
        assertThat(failedRows("{`elmType`: `a`, " + member + "}")).hasSizeBetween(1, 4);
    }

    @Test
    void aValueOfOursThatDoesNotFitIsReplaced() {
        // The long way round hides that Notes is an address.
        assertThat(
                        failedRows(
                                "{`elmType`: `a`, `attributes`: {`href`: `=if([$Notes] == '', '/', padStart([$Notes], 1, ' '))`}}"))
                .isEmpty();
    }
}
