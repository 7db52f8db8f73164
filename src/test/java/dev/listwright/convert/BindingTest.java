package dev.listwright.convert;

import static dev.listwright.convert.Conversions.ROW;
import static dev.listwright.convert.Conversions.convert;
import static dev.listwright.convert.Conversions.json;
import static dev.listwright.convert.Conversions.shown;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.listwright.Fixtures;
import dev.listwright.convert.bind.BindChoices;
import dev.listwright.convert.source.Mockup;
import dev.listwright.list.CellValue;
import dev.listwright.list.ListView;
import dev.listwright.text.InputException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BindingTest {
    private static final ConvertOptions BOUND = ROW.withBindings(BindChoices.ALL);

    private static Conversion mockup(String name, ConvertOptions options) throws InputException {
        return Conversion.of(Mockup.read(Path.of("src/test/resources/mockups/frameworks", name + ".html")), options);
    }

    private static String columns(Conversion conversion) {
        return conversion.list().columns().stream()
                .map(column -> column.name() + " " + column.type().key())
                .collect(joining(", "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            tailwind-task-card | Priority choice, Title text, Description note, Progress number, Person person, Date date
            bootstrap-profile  | Person person, Role text, Location text, Projects number, Followers number
            bootstrap-alert    | Title text, Priority choice, Description note, Owner person, Due date
            plain-glass-tile   | Title text, Progress number, Spent currency, Remaining currency
            tailwind2-table    | Requester person, Amount currency, Status choice, Submitted date
            plain-grid-rows    | Title text, Progress number, Status choice
            tailwind-badges    | Status choice
            """)
    void withoutAListTheColumnsAreTypedAndNamed(String name, String columns) throws Exception {
        assertThat(columns(mockup(name, BOUND.withTemplate(true)))).isEqualTo(columns);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Due: 1 March 2025 | Due date        | Due: 3/1/2025
            31.12.2025        | Date date       | 12/31/2025
            2025-02-30        | Text text       | 2025-02-30
            12.5% complete    | Progress number | 12.5% complete
            £1,200 / year     | Price currency  | £1,200 / year
            3 days ago        | Title text      | 3 days ago
            Phase 2           | Title text      | Phase 2
            007               | Text text       | 007
            """)
    void aValueIsToldFromTheWordsAroundIt(String text, String column, String shows) throws Exception {
        Conversion conversion = Conversion.of(Mockup.of("<p>" + text), BOUND);
        assertThat(columns(conversion)).isEqualTo(column);
        assertThat(shown(conversion)).containsExactly(shows);
    }

    @Test
    void anOpenListsColumnsAreMatchedAndNoneIsAdded() throws Exception {
        ListView view = Fixtures.view("""
                {`fields`: [{`name`: `Title`, `type`: `text`}, {`name`: `Stage`, `type`: `choice`, `choices`: [`New`]},
                  {`name`: `Rank`, `type`: `choice`, `choices`: [`High`, `Low`]}, {`name`: `PercentComplete`, `type`: `number`},
                  {`name`: `Lead`, `type`: `person`}, {`name`: `Deadline`, `type`: `date`}],
                 `rows`: [{`Title`: `Tea`, `Rank`: `Low`, `PercentComplete`: 75, `Lead`: `Bo Li`, `Deadline`: `2026-03-20`}]}""");

        Conversion conversion = mockup("tailwind-task-card", BOUND.withView(view));

        assertThat(conversion.list()).isEqualTo(view.list());
        assertThat(shown(conversion).get(0))
                .startsWith("LowTeaCollect feedback")
                .endsWith("Progress75%Bo Li3/20/2026EditShare");
        assertThat(json(conversion))
                .contains("width: =[$PercentComplete] + '%'", "src: =getUserImage([$Lead.email], 'S')");
    }

    @Test
    void theUserHasTheLastWord() throws Exception {
        Conversion conversion = Conversion.of(
                Mockup.of("<h3>Tea</h3><p>40%</p><p>Green"),
                ROW.withBindings(new BindChoices(true, Map.of("Tea", "", "40%", "Share sold"), "")));
        assertThat(json(conversion)).contains("txtContent: Tea", "[$ShareSold.displayValue]");
        assertThat(conversion.list().rows().get(0).get("ShareSold")).isEqualTo(new CellValue.Amount(0.4));
    }

    @Test
    void aFigureDrivesItsBarOrRing() throws Exception {
        assertThat(json(mockup("plain-grid-rows", ROW.withTemplate(true)))).contains("width: =[$Progress] * 100 + '%'");
        assertThat(json(mockup("plain-glass-tile", BOUND))).contains("sin([$Progress] * 6.2832)");
        assertThat(json(Conversion.of(Mockup.of("""
                <svg viewBox="0 0 40 40" style="rotate:-90deg"><circle cx=20 cy=20 r=16 fill=none stroke=red stroke-width=4
                  stroke-dasharray=100.5 stroke-dashoffset=25 /></svg><b>75%</b>"""), BOUND)))
                .contains("d: ='M20 2A18 18 0 0 1 ' + (20 + 18 * sin([$Progress] * 3.1416))");
    }

    @Test
    void whatVariesWithATextBecomesRulesOnItsColumn() throws Exception {
        Conversion conversion = mockup("bootstrap-rows", ROW.withTemplate(true));
        assertThat(columns(conversion)).isEqualTo("Title text, Category choice, Progress number, Status choice");
        assertThat(json(conversion))
                .contains(
                        "iconName: =if([$Status] == 'Done', 'CompletedSolid', if([$Status] == 'In progress', 'HourGlass', ",
                        "background-color: =if([$Status] == 'Done', '#198754', ",
                        "display: =if([$Category] == '', 'none', 'inline-block')",
                        "customRowAction: {action: editProps}",
                        "customRowAction: {action: delete}")
                .doesNotContain("radius: =");
        assertThat(json(mockup("tailwind4-dashboard", ROW.withTemplate(true))))
                .contains(
                        "=if(startsWith([$Change], '+'), 'Market', 'MarketDown')",
                        "=if([$Title] == 'Open tickets', 'Ticket'");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            li+li{border-top:1px solid red}              | border-top: 1px solid red
            li:not(:last-child){border-bottom:1px solid} | border-bottom: 1px solid
            li:first-child{border-radius:9px 9px 0 0}    | txtContent: [$Title]
            li:nth-child(odd){background:#eee}           | =if(@rowIndex % 2 == 0, '#eeeeee', 'transparent')
            """)
    void aDifferenceOfPlaceIsNoColumn(String css, String kept) throws Exception {
        for (String items : List.of("Tea Coffee Cocoa", "Tea Coffee Cocoa Water")) {
            Conversion conversion = Conversion.of(
                    Mockup.of("<style>" + css + "</style><ul>" + items.replaceAll("(\\w+) ?", "<li><b>$1</b>")),
                    ROW.withTemplate(true));
            assertThat(columns(conversion)).isEqualTo("Title text");
            assertThat(json(conversion)).contains(kept).doesNotContain("=if([$", "radius");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <button>Edit</button>                                | editProps
            <a href="#">Share item</a>                           | share
            <button><i class="fa fa-trash"></i></button>         | delete
            <div class="btn">View details →</div>                | defaultClick
            <a href="https://contoso.com">View</a>               | ''
            <button>Edition</button>                             | ''
            """)
    void aButtonGetsTheActionThatItNames(String button, String action) throws Exception {
        assertThat(json(convert(button)).replaceFirst(".*customRowAction: \\{action: (\\w+).*|.*", "$1"))
                .isEqualTo(action);
    }

    @Test
    void theRowsOfATableAreOneTemplateWhateverTheirCellsHold() throws InputException {
        String table = "<table><tr><td>Tea<td><b><i><u>4</u></i></b><td><p><span>a</span><span>b</span></p>"
                + "<tr><td>Coffee<td>7<td><img src='https://contoso.com/a.png'></table>";

        assertThat(Conversion.of(Mockup.of(table), ROW.withTemplate(true))
                        .list()
                        .rows())
                .hasSize(2);
    }

    @Test
    void fixedWordsAreNotProposedAsColumns() throws InputException {
        assertThat(columns(Conversion.of(Mockup.of("<h3>Tea</h3><b>Note!</b><a href='#'>Read</a>"), BOUND)))
                .isEqualTo("Title text");
    }
}
