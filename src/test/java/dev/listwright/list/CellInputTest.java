package dev.listwright.list;

import static org.assertj.core.api.Assertions.assertThat;

import dev.listwright.text.InputException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CellInputTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            datetime | en-US | 3/20/2026, 2:05 PM      | 2026-03-20T14:05
            datetime | de-DE | 20.3.2026 14.05.09      | 2026-03-20T14:05:09
            datetime | de-DE | 20/3-2026               | 2026-03-20
            datetime | de-DE | 20. 3. 2026.            | 2026-03-20
            datetime | ja-JP | 2026. 3. 20.            | 2026-03-20
            datetime | en-US | 20 Mar 2026             | 2026-03-20
            datetime | en-US | 2026-03-20T14:05+02:00  | 2026-03-20T12:05:00Z
            datetime | en-US | Today - 1 2:30 p.m.     | today - 1 14:30
            datetime | en-US | today+3 days            | today + 3
            number   | en-US | 1e3                     | 1000
            number   | en-US | -$1,234.50              | -1234.5
            number   | en-US | .5%                     | 0.005
            number   | de-DE | 1.234,5 €               | 1234.5
            number   | fr-FR | −1 234,5                | -1234.5
            """)
    void typedTextIsReadAsATablesIs(String type, String locale, String typed, String stored) throws InputException {
        Column column = Column.of("A", ColumnType.withKey(type).orElseThrow());

        CellValue value = new CellInput(MockList.EMPTY, Regional.of(locale)).parse(column, typed);

        assertThat(value).isNotInstanceOf(CellValue.Misfit.class);
        assertThat(new CellInput(MockList.EMPTY, Regional.US).format(column, value))
                .isEqualTo(stored);
    }
}
