package dev.listwright.exchange.inbound;

import dev.listwright.list.CellText;
import dev.listwright.text.InputException;
import java.util.List;

/**
 * A row of a file that holds something.
 *
 * @param number its line in a text, or its row in a sheet, from 1
 */
record SourceRow(int number, List<CellText> cells) {

    private static final int MAX_COLUMNS = 2_000;
    private static final int MAX_CELL_LENGTH = 1_000_000;

    CellText cell(int index) {
        return index < cells.size() ? cells.get(index) : CellText.BLANK;
    }

    List<String> filled() {
        return cells.stream()
                .filter(cell -> !cell.isBlank())
                .map(CellText::text)
                .toList();
    }

    /** Adds this unless it is empty, and stops a file that is over a limit before all of it is in memory. */
    void addTo(List<SourceRow> lines) throws InputException {
        if (cells.stream().allMatch(CellText::isBlank)) {
            return;
        }
        if (lines.size() >= RowLimit.MAX_LINES) {
            throw RowLimit.refusal();
        }
        if (cells.stream().skip(MAX_COLUMNS).anyMatch(cell -> !cell.isBlank())) {
            throw new InputException("Row " + number + " is over the limit of 2,000 columns.");
        }
        if (cells.stream().anyMatch(cell -> cell.text().length() > MAX_CELL_LENGTH)) {
            throw new InputException("Row " + number + " has a value over the limit of 1 million characters.");
        }
        lines.add(
                cells.size() > MAX_COLUMNS ? new SourceRow(number, List.copyOf(cells.subList(0, MAX_COLUMNS))) : this);
    }
}
