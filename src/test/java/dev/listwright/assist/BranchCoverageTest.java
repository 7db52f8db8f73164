package dev.listwright.assist;

import static org.assertj.core.api.Assertions.assertThat;

import dev.listwright.Fixtures;
import dev.listwright.assist.inference.ListInference;
import dev.listwright.formatter.Formatter;
import dev.listwright.formatter.Formatters;
import dev.listwright.list.CellValue;
import dev.listwright.list.ListView;
import dev.listwright.render.Sheet;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class BranchCoverageTest {
    private static final String LIST =
            "{`fields`: [{`name`: `Title`, `type`: `text`}, {`name`: `Score`, `type`: `number`}], `rows`: [{`Title`: `A`, `Score`: 5}]}";

    @Test
    void untakenBranchesAreListedWithTheirText() {
        Formatter formatter = Fixtures.formatter(
                "{`elmType`: `div`, `txtContent`: `=if([$Score] > 70, 'high', if([$Score] > 2, 'mid', 'low'))`}");
        BranchCoverage coverage = BranchCoverage.of(formatter, Fixtures.sheet(LIST, formatter));
        assertThat(List.of(coverage.total(), coverage.taken())).containsExactly(4, 2);
        assertThat(coverage.untaken())
                .extracting(range -> range.cutFrom(formatter.text()))
                .containsExactly("'high'", "'low'");
    }

    @Test
    void cardsAndSelectionCount() {
        Formatter formatter = Fixtures.formatter(
                "{`elmType`: `div`, `customCardProps`: {`formatter`: {`elmType`: `p`, `txtContent`: `=if(@isSelected, 'a', 'b')`}}}");
        assertThat(BranchCoverage.of(formatter, Fixtures.sheet(LIST, formatter)))
                .isEqualTo(new BranchCoverage(2, List.of()));
    }

    @Test
    void rowsAreFoundForUntakenBranchesAndOnlyForThose() {
        Formatter formatter = Fixtures.formatter(
                "{`elmType`: `div`, `txtContent`: `=if([$Score] == 731 && [$Title] == 'Z', 'rare', if([$Score] < 0, 'debt', 'usual'))`}");
        ListView view = Fixtures.view(LIST);
        List<Map<String, CellValue>> added = ListInference.rowsForUntakenBranches(formatter, view);
        ListView grown = new ListView(view.list().insertRows(1, added), view.settings(), view.context());
        assertThat(added).hasSize(2);
        assertThat(BranchCoverage.of(formatter, new Sheet(grown, Formatters.NONE))
                        .untaken())
                .isEmpty();
        assertThat(ListInference.rowsForUntakenBranches(formatter, grown)).isEmpty();
    }
}
