package dev.listwright.exchange;

import static java.util.stream.Collectors.joining;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.util.List;

/** A rectangle of cells as spreadsheets put it on the clipboard: tabs between cells, and quotes around awkward ones. */
public final class CellBlock {
    private CellBlock() {}

    public static String write(List<List<String>> rows) {
        return rows.stream()
                .map(row -> row.stream()
                        .map(cell -> quoted(cell.matches("-?[\\d.,]+%?") ? cell : FormulaGuard.add(cell)))
                        .collect(joining("\t")))
                .collect(joining("\n"));
    }

    private static String quoted(String cell) {
        return cell.matches("(?s)\".*|.*[\t\n\r].*") ? '"' + cell.replace("\"", "\"\"") + '"' : cell;
    }

    public static List<List<String>> read(String text) {
        try {
            return CsvReader.builder()
                    .fieldSeparator('\t')
                    .skipEmptyLines(false)
                    .extraFieldStrategy(de.siegmar.fastcsv.reader.FieldMismatchStrategy.IGNORE)
                    .missingFieldStrategy(de.siegmar.fastcsv.reader.FieldMismatchStrategy.IGNORE)
                    .ofCsvRecord(text)
                    .stream()
                    .map(CsvRecord::getFields)
                    .map(row -> row.stream().map(FormulaGuard::remove).toList())
                    .toList();
        } catch (CsvParseException strayQuote) {
            return text.lines().map(line -> List.of(line.split("\t", -1))).toList();
        }
    }
}
