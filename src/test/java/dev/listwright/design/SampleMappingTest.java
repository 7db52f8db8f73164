package dev.listwright.design;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.listwright.Fixtures;
import dev.listwright.formatter.Slot;
import dev.listwright.list.CellValue;
import dev.listwright.list.Column;
import dev.listwright.list.ColumnType;
import dev.listwright.list.MockList;
import dev.listwright.list.Row;
import dev.listwright.list.Total;
import dev.listwright.list.ValueShape;
import dev.listwright.list.ViewSettings;
import dev.listwright.render.page.Layout;
import dev.listwright.render.page.Page;
import dev.listwright.text.InputException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SampleMappingTest {
    private static final Column TITLE = Column.of("Title", ColumnType.TEXT);

    private static Design listOf(Column... columns) {
        return Design.of(
                new MockList("Mine", List.of(columns), List.of(new Row(1, Map.of()), new Row(2, Map.of()))),
                ViewSettings.DEFAULT);
    }

    private static SampleMapping of(String sample, Design target) {
        return new SampleMapping(Samples.named(sample).design(), target);
    }

    @Test
    void asksOnlyForColumnsThatTheSampleDependsOn() {
        assertThat(of("data-bars", listOf()).needed()).extracting(Column::name).containsExactly("Sales", "Target");
        assertThat(of("alternating-rows", listOf()).needed()).isEmpty();
        assertThat(of("team-calendar", listOf()).needed())
                .extracting(Column::name)
                .containsExactly("Start", "End", "Kind");
    }

    @Test
    void guessesByNameBeforeType() {
        Column goal = Column.of("SalesTarget", ColumnType.CURRENCY).withDisplayName("Yearly target");
        Column income = Column.of("Income", ColumnType.CURRENCY);
        assertThat(of("data-bars", listOf(Column.of("Sales", ColumnType.PERSON), goal, income))
                        .guess())
                .isEqualTo(Map.of("Sales", income, "Target", goal));
    }

    @Test
    void doesNotTakeTheTitleForAnyOtherText() {
        assertThat(of("inline-editing", listOf(TITLE)).guess()).isEmpty();
    }

    @Test
    void columnsCanSwapNames() throws InputException {
        Column sales = Column.of("Sales", ColumnType.NUMBER);
        Column target = Column.of("Target", ColumnType.NUMBER);
        Design applied = of("data-bars", listOf(sales, target)).apply(Map.of("Sales", target, "Target", sales));
        assertThat(applied.formatters()).containsOnlyKeys(Slot.ofColumn("Target"));
        assertThat(applied.formatters().get(Slot.ofColumn("Target")))
                .contains("[$Sales]")
                .doesNotContain("[$Target]");
    }

    @Test
    void addsWhatIsUnmatchedUnderAFreeNameWithValues() throws InputException {
        SampleMapping adaptation = of("data-bars", listOf(Column.of("Sales", ColumnType.PERSON)));
        Design applied = adaptation.apply(Map.of());
        assertThat(applied.list().columnNames()).containsExactly("Sales", "Sales0", "Target");
        assertThat(applied.list().rows().get(1).get("Sales0")).isEqualTo(new CellValue.Amount(46_500));
        assertThat(applied.formatters()).containsOnlyKeys(adaptation.leadingSlot(Map.of()));
    }

    @Test
    void bringsGroupsAndTotalsAndShowsHiddenColumns() throws InputException {
        Design mine = listOf(TITLE, Column.of("Team", ColumnType.CHOICE), Column.of("Cost", ColumnType.CURRENCY))
                .withView(ViewSettings.DEFAULT.withHidden(Set.of("Title", "Cost")));
        SampleMapping adaptation = of("group-totals", mine);
        assertThat(adaptation.apply(adaptation.guess()).view())
                .isEqualTo(ViewSettings.DEFAULT
                        .withHidden(Set.of("Title"))
                        .withGroupBy(List.of("Team"))
                        .withTotals(Map.of("Cost", Total.SUM)));
    }

    @Test
    void refusesOneColumnForTwo() {
        Column cost = Column.of("Cost", ColumnType.NUMBER);
        assertThatThrownBy(() -> of("data-bars", listOf(cost)).apply(Map.of("Sales", cost, "Target", cost)))
                .hasMessageContaining("chosen twice");
    }

    private static Column choice(String name, String... choices) {
        return Column.of(name, ColumnType.CHOICE).withChoices(List.of(choices));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Not started,In progress,Blocked,Done | Complete,Active,New | New,Active,-,Complete",
                "Not started,In progress,Blocked,Done | Idea,Build,Live | Idea,Build,-,Live",
                "Critical,High,Medium,Low | low,Normal,high | -,high,Normal,low",
                "High,Normal,Low | P1,P2,P3 | P1,P2,P3",
                "Draft,Sent,Signed | Eins,Zwei,Drei,Vier,Ende | Eins,Drei,Ende"
            })
    void proposesChoicesByWordingThenMeaningThenOrder(String wanted, String own, String expected) {
        List<String> choices = List.of(wanted.split(","));
        Map<String, String> proposed = ChoiceMatches.propose(choices, List.of(own.split(",")));

        assertThat(choices.stream().map(choice -> proposed.getOrDefault(choice, "-")))
                .containsExactly(expected.split(","));
    }

    @Test
    void rewritesTestsActionsAndListsOfChoicesButNotIconsOrOtherColumns() throws InputException {
        Design sample = listOf(choice("Kind", "Phone", "Mail"), choice("Reply", "Phone", "Mail"))
                .withFormatter(
                        Slot.ofColumn("Kind"),
                        Fixtures.json(
                                "{`elmType`: `div`, `attributes`: {`iconName`: `=if(@currentField == 'Phone', 'Phone', if([$Reply] == 'Phone', 'Mail', ''))`},"
                                        + " `customRowAction`: {`action`: `setValue`, `actionInput`: {`Kind`: `Mail`, `Reply`: `Mail`}},"
                                        + " `children`: [{`elmType`: `p`, `forEach`: `x in split('Phone,Mail',',')`, `txtContent`: {`operator`: `==`, `operands`: [`[$Kind]`, `Phone`]}}]}"));
        Column way = choice("Way", "Post", "Won't \"call\"", "Visit");

        assertThat(new SampleMapping(sample, listOf(way))
                        .apply(Map.of("Kind", way), Map.of("Kind", Map.of("Phone", "Won't \"call\"", "Mail", "Post")))
                        .textOf(Slot.ofColumn("Way")))
                .contains(
                        Fixtures.json(
                                "@currentField == 'Won\\\\'t \\`call\\`', 'Phone', if([$Reply] == 'Phone', 'Mail'"),
                        Fixtures.json("{`Way`: `Post`, `Reply`: `Mail`}"),
                        "split('Post,Won",
                        Fixtures.json("[`[$Way]`, `Won't \\`call\\``]"));
    }

    @Test
    void everySampleLooksTheSameOverRenamedChoices() throws InputException {
        int compared = 0;
        for (Sample sample : Samples.all()) {
            Design own = sample.design();
            if (sample.isLesson()
                    || own.list().columns().stream()
                            .allMatch(column -> column.choices().isEmpty())) {
                continue;
            }
            MockList renamed = own.list();
            for (Column column : own.list().columns().stream()
                    .filter(any -> !any.choices().isEmpty() && any.type().shape() == ValueShape.TEXT)
                    .toList()) {
                renamed = renamed.replaceColumn(
                                column,
                                column.withChoices(column.choices().stream()
                                        .map(choice -> choice + "~")
                                        .toList()))
                        .mapRows(row -> row.with(column.name(), marked(row.get(column.name()), column)));
            }
            SampleMapping mapping =
                    new SampleMapping(own, own.withFormatters(Map.of()).withList(renamed));
            assertThat(drawn(mapping.apply(mapping.guess())).replace("~", ""))
                    .as(sample.name())
                    .isEqualTo(drawn(own));
            compared++;
        }
        assertThat(compared).isGreaterThan(10);
    }

    private static CellValue marked(CellValue value, Column column) {
        List<CellValue> members = value.members().stream()
                .<CellValue>map(
                        one -> one instanceof CellValue.Text text ? new CellValue.Text(text.value() + "~") : one)
                .toList();
        return value.isBlank() ? value : column.type().isMultiple() ? CellValue.several(members) : members.get(0);
    }

    private static String drawn(Design design) {
        return design.formatters().keySet().stream()
                .map(slot -> Page.finished(
                                design.showing(slot).sheetAt(Fixtures.CONTEXT.now()),
                                Layout.showing(slot.kind()),
                                design.site(false))
                        .body())
                .collect(joining());
    }
}
