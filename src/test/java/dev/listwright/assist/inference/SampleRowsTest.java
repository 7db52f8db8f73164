package dev.listwright.assist.inference;

import static org.assertj.core.api.Assertions.assertThat;

import dev.listwright.Fixtures;
import dev.listwright.list.CellValue;
import dev.listwright.list.Column;
import dev.listwright.list.ColumnType;
import dev.listwright.list.MockList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SampleRowsTest {
    @Test
    void believableRowsKeepToTheListsChoicesAndScale() {
        MockList list = Fixtures.listFile(
                        "{`fields`: [{`name`: `Size`, `type`: `choice`, `choices`: [`S`, `M`]}, {`name`: `N`, `type`: `number`}], `rows`: [{`N`: 200}, {`N`: 300}]}")
                .list();
        assertThat(SampleRows.believable(list, 5)).hasSize(5).allSatisfy(cells -> {
            assertThat(cells.get("Size")).isIn(CellValue.text("S"), CellValue.text("M"));
            assertThat(cells.get("N"))
                    .isInstanceOfSatisfying(
                            CellValue.Amount.class,
                            amount -> assertThat(amount.value()).isBetween(200.0, 300.0));
        });
    }

    @Test
    void awkwardRowsFitEveryTypeAndIncludeTheExtremes() {
        List<Map<String, CellValue>> rows = SampleRows.awkward(new MockList(
                "",
                Arrays.stream(ColumnType.values())
                        .map(type -> Column.of(type.key(), type))
                        .toList(),
                List.of()));
        assertThat(rows)
                .contains(Map.of())
                .flatExtracting(Map::values)
                .noneMatch(CellValue.Misfit.class::isInstance)
                .contains(new CellValue.Amount(0), new CellValue.Amount(-42));
        assertThat(rows)
                .anyMatch(cells -> cells.getOrDefault("multiperson", CellValue.blank())
                                .members()
                                .size()
                        > 10);
    }
}
