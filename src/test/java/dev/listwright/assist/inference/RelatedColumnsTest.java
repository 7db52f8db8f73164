package dev.listwright.assist.inference;

import static org.assertj.core.api.Assertions.assertThat;

import dev.listwright.Fixtures;
import dev.listwright.formatter.Formatter;
import dev.listwright.list.MockList;
import org.junit.jupiter.api.Test;

class RelatedColumnsTest {
    private static MockList infer(String formula) {
        return ListInference.infer(
                        Fixtures.formatter(
                                "{`rowFormatter`: {`elmType`: `div`, `children`: [{`elmType`: `p`, `forEach`: `x in [$Ayes]`, `txtContent`: `"
                                        + formula + "`}, {`elmType`: `p`, `forEach`: `y in [$Noes]`}]}}"),
                        null,
                        "")
                .list();
    }

    @Test
    void twoColumnsDoNotAlwaysHaveTheSameCount() {
        assertThat(infer("x").rows().subList(0, 3))
                .anyMatch(row -> row.get("Ayes").members().size()
                        != row.get("Noes").members().size());
    }

    @Test
    void aHeaderThatReadsYesGroupsByTheYesNoColumnThatTheRowsUse() {
        Formatter formatter = Fixtures.formatter("""
                {`rowFormatter`: {`elmType`: `div`, `txtContent`: `=if([$Paid] == true, [$Title], '')`},
                 `groupProps`: {`headerFormatter`: {`elmType`: `div`, `txtContent`: `=if(@group.fieldData.displayValue == 'Yes', 'a', 'b')`}}}""");

        assertThat(ListInference.infer(formatter, null, "").view().groupBy()).containsExactly("Paid");
    }

    @Test
    void membersThatAreSoughtAreTheChoicesEvenIfTheyAreDigits() {
        assertThat(infer("=indexOf([$Ayes], '1') + indexOf([$Ayes], '2') + indexOf([$Ayes], '3')")
                        .column("Ayes")
                        .orElseThrow()
                        .choices())
                .containsExactly("1", "2", "3");
    }
}
