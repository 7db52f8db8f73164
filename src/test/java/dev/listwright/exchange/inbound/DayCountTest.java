package dev.listwright.exchange.inbound;

import static org.assertj.core.api.Assertions.assertThat;

import dev.listwright.list.Column;
import dev.listwright.list.ColumnType;
import dev.listwright.text.InputException;
import org.junit.jupiter.api.Test;

class DayCountTest {
    @Test
    void excelsCountOfDaysIsADateUnderAHeadingThatMeansOneAndTheUserIsTold() throws InputException {
        ImportedList imported =
                ListImport.read("Title,Due,Amount due\nPens,46105,46105\nInk,46127,46127\n", ImportOptions.DETECT);

        assertThat(imported.settled().list().columns())
                .extracting(Column::type)
                .containsExactly(ColumnType.TEXT, ColumnType.DATE, ColumnType.NUMBER);
        assertThat(imported.notes()).singleElement().asString().contains("2026-03-24");
    }
}
