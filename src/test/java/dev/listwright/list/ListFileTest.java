package dev.listwright.list;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.listwright.Fixtures;
import dev.listwright.json.JsonDocument;
import dev.listwright.json.JsonPrinter;
import dev.listwright.text.InputException;
import dev.listwright.text.Problem;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ListFileTest {
    private static final String EVERY_TYPE = """
            {`title`: `All`, `fields`: [{`name`: `Title`, `type`: `text`}, {`name`: `Due_x0020_Date`, `type`: `date`}, {`name`: `At`, `type`: `datetime`},
              {`name`: `Share`, `type`: `number`, `percent`: true, `decimals`: 1}, {`name`: `Cost`, `type`: `currency`, `currency`: `JPY`}, {`name`: `Ok`, `type`: `boolean`},
              {`name`: `Tags`, `type`: `multichoice`, `choices`: [`A`, `B`]}, {`name`: `Who`, `type`: `multiperson`}, {`name`: `City`, `type`: `lookup`},
              {`name`: `Link`, `type`: `hyperlink`}, {`name`: `State`, `type`: `approval`}],
             `rows`: [{`ID`: 7, `Title`: `a \\`b\\``, `Due_x0020_Date`: `today + 3`, `At`: `2026-07-04T16:05:09+02:00`, `Share`: 0.575, `Cost`: 1200, `Ok`: false, `Tags`: [`A`, `B`],
              `Who`: [{`id`: 3, `title`: `Zoë`, `email`: `z@x.org`}], `City`: {`lookupId`: `3`, `lookupValue`: `Oslo`}, `Link`: {`url`: `https://x.org`, `desc`: `X`}, `State`: 2},
              {`ID`: 2, `Share`: `lots`}],
             `view`: {`hidden`: [`Ok`], `sort`: [{`field`: `Share`, `descending`: true}], `groupBy`: [`City`], `totals`: {`Cost`: `sum`}, `compact`: true}}""";

    @Test
    void showsEachTypeAsSharePointWordsIt() {
        ListView view = Fixtures.view(EVERY_TYPE);

        assertThat(view.list().columns())
                .extracting(column -> view.display(view.list().rows().get(0), column))
                .containsExactly(
                        "a \"b\"",
                        "3/18/2026",
                        "7/4/2026 2:05 PM",
                        "57.5%",
                        "¥1,200",
                        "No",
                        "A, B",
                        "Zoë",
                        "Oslo",
                        "X",
                        "Pending");
        assertThat(view.list().columns().get(1).displayName()).isEqualTo("Due Date");
    }

    @Test
    void survivesWritingAndReading() throws InputException {
        ListFile file = Fixtures.listFile(EVERY_TYPE);
        ListFile again = ListFile.read(JsonDocument.read(JsonPrinter.print(file.toData())));

        assertThat(again.list()).isEqualTo(file.list());
        assertThat(again.view()).isEqualTo(file.view());
        assertThat(again.list().rows()).extracting(Row::id).containsExactly(7, 2);
    }

    @Test
    void everyValueSurvivesBeingEditedAsText() throws InputException {
        MockList list = Fixtures.listFile(EVERY_TYPE).list();
        for (String locale : List.of("en-US", "de-DE", "fr-FR")) {
            CellInput input = new CellInput(list, Regional.of(locale));
            for (Column column : list.columns()) {
                CellValue value = list.rows().get(0).get(column.name());
                assertThat(input.parse(column, input.format(column, value)))
                        .as(locale + " " + column.name())
                        .isEqualTo(value);
            }
        }
    }

    @Test
    void keepsAValueThatDoesNotFitAndSaysSo() {
        ListFile file = Fixtures.listFile(EVERY_TYPE);

        assertThat(file.list().rows().get(1).get("Share")).isEqualTo(new CellValue.Misfit("lots"));
        assertThat(file.warnings()).extracting(Problem::rule).containsExactly("list-misfit");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {`version`: 3, `fields`: [], `rows`: []}                   | 1:13 | newer Listwright
            {`fields`: [{`name`: `A`, `type`: `txt`}], `rows`: []}     | 1:35 | is not a column type
            {`fields`: [{`name`: `A`}], `rows`: []}                    | 1:13 | has no "type"
            {`fields`: []}                                             | 1:1  | has no "rows"
            {`fields`: [], `rows`: [1]}                                | 1:25 | must be an object
            """)
    void refusesAMalformedFileAtThePlace(String text, String place, String cause) {
        assertThatThrownBy(() -> ListFile.read(JsonDocument.read(Fixtures.json(text))))
                .isInstanceOfSatisfying(
                        InputException.class,
                        e -> assertThat(e.describe("f"))
                                .startsWith("f:" + place + ":")
                                .contains(cause));
    }

    @ParameterizedTest
    @CsvSource({"Due Date, Due_x0020_Date", "2nd try, _x0032_nd_x0020_try", "Größe, Gr_x00f6__x00df_e"})
    void derivesInternalNamesAsSharePointDoes(String shown, String internal) {
        assertThat(Column.internalName(shown)).isEqualTo(internal);
    }

    @Test
    void sortsGroupsAndTotals() {
        ListView view = Fixtures.view("""
                {`fields`: [{`name`: `Team`, `type`: `choice`}, {`name`: `N`, `type`: `number`}],
                 `rows`: [{`Team`: `b`, `N`: 2}, {`Team`: `A`, `N`: 9}, {`Team`: `b`, `N`: 10}, {`N`: 3}],
                 `view`: {`groupBy`: `Team`, `sort`: [{`field`: `N`, `descending`: true}], `totals`: {`Team`: `count`, `N`: `variance`}}}""");

        assertThat(view.rows()).extracting(Row::id).containsExactly(4, 2, 3, 1);
        assertThat(view.groups(view.rows(), view.groupColumns().get(0)))
                .extracting(group -> group.rows().size())
                .containsExactly(1, 1, 2);
        assertThat(view.aggregates(view.rows()))
                .extracting(ListView.Aggregate::value)
                .containsExactly("3", "16.66667");
    }
}
