package dev.listwright.list;

import java.util.HashMap;
import java.util.Map;

/**
 * An item of the list.
 *
 * @param id the item's ID, which stays the same when rows are moved or removed
 * @param cells by internal name; blanks are left out
 */
public record Row(int id, Map<String, CellValue> cells) {
    public Row {
        cells = Map.copyOf(cells);
    }

    public CellValue get(String column) {
        return cells.getOrDefault(column, CellValue.blank());
    }

    public Row with(String column, CellValue value) {
        Map<String, CellValue> changed = new HashMap<>(cells);
        changed.compute(column, (name, old) -> value.isBlank() ? null : value);
        return new Row(id, changed);
    }
}
