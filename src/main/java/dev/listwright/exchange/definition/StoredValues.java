package dev.listwright.exchange.definition;

import dev.listwright.list.CellInput;
import dev.listwright.list.CellValue;
import dev.listwright.list.Column;
import java.util.Set;

/** The values of one row, as a file holds them. */
interface StoredValues {
    /** The row's ID, or 0 if it has none. */
    int id();

    Set<String> names();

    default boolean has(String column) {
        return names().contains(column);
    }

    CellValue valueIn(Column column, CellInput input);
}
