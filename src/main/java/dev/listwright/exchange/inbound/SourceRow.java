package dev.listwright.exchange.inbound;

import static java.util.stream.Collectors.joining;

import dev.listwright.text.InputException;
import java.text.Normalizer;
import java.util.List;

/**
 * A row of a file that holds something.
 *
 * @param number its line in a text, or its row in a sheet, from 1
 */
record SourceRow(int number, List<Cell> cells) {

    private static final int MAX_COLUMNS = 2_000;
    private static final int MAX_CELL_LENGTH = 1_000_000;

    /**
     * A cell's text, trimmed.
     *
     * @param exact whether it was written from a workbook's number, and so has a decimal point and no grouping
     */
    record Cell(String text, boolean exact) {
        static final Cell BLANK = new Cell("", false);

        static Cell of(String text) {
            int start = 0;
            int end = text.length();
            while (start < end && isSpace(text.charAt(start))) {
                start++;
            }
            while (start < end && isSpace(text.charAt(end - 1))) {
                end--;
            }
            return start == end
                    ? BLANK
                    : new Cell(Normalizer.normalize(text.substring(start, end), Normalizer.Form.NFC), false);
        }

        private static boolean isSpace(char c) {
            return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\u200B' || c == '\uFEFF';
        }

        /** With plain digits, signs and spaces in place of full-width and typographic ones. */
        String plain() {
            return text.chars().allMatch(c -> c < 128)
                    ? text
                    : text.chars()
                            .map(c -> c >= '！' && c <= '～'
                                    ? c - '！' + '!'
                                    : Character.isSpaceChar(c) ? ' ' : c == '−' ? '-' : c == '’' ? '\'' : c)
                            .mapToObj(Character::toString)
                            .collect(joining());
        }

        boolean isBlank() {
            return text.isEmpty();
        }
    }

    Cell cell(int index) {
        return index < cells.size() ? cells.get(index) : Cell.BLANK;
    }

    List<String> filled() {
        return cells.stream().filter(cell -> !cell.isBlank()).map(Cell::text).toList();
    }

    /** Adds this unless it is empty, and stops a file that is over a limit before all of it is in memory. */
    void addTo(List<SourceRow> lines) throws InputException {
        if (cells.stream().allMatch(Cell::isBlank)) {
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
