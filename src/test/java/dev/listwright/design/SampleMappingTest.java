package dev.listwright.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.listwright.formatter.Slot;
import dev.listwright.list.CellValue;
import dev.listwright.list.Column;
import dev.listwright.list.ColumnType;
import dev.listwright.list.MockList;
import dev.listwright.list.Row;
import dev.listwright.list.Total;
import dev.listwright.list.ViewSettings;
import dev.listwright.text.InputException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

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
}
