package dev.listwright.assist.inference;

import dev.listwright.list.CellValue;
import dev.listwright.list.Column;
import dev.listwright.list.MockList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The values on hand for a column.
 *
 * @param typical what ordinary rows take, in turn
 * @param candidates what a row may take instead in order to reach a branch, the likeliest first
 * @param extremes what looks wrong in an ordinary row, and is kept for rows at the end
 */
record CandidateValues(
        Column column,
        ColumnTopic topic,
        List<CellValue> typical,
        List<CellValue> candidates,
        List<CellValue> extremes) {
    /** Whether the column names the item, and so is never blank. */
    boolean names() {
        return column.name().equals(MockList.TITLE) || column.name().equals(ExpressionPlace.FILE_NAME);
    }

    CellValue forRow(int index) {
        CellValue value = typical.get(index % typical.size());
        return column.name().equals(MockList.TITLE) && index >= typical.size() && value instanceof CellValue.Text title
                ? CellValue.text(title.value() + " " + (index / typical.size() + 1))
                : value;
    }

    static Map<String, CellValue> row(List<CandidateValues> supplies, int index) {
        Map<String, CellValue> cells = new HashMap<>();
        supplies.forEach(supply -> cells.put(supply.column.name(), supply.forRow(index)));
        cells.values().removeIf(CellValue::isBlank);
        return cells;
    }
}
