package dev.listwright.assist.inference;

import dev.listwright.io.Resource;
import dev.listwright.list.CellInput;
import dev.listwright.list.CellValue;
import dev.listwright.list.Column;
import dev.listwright.list.MockList;
import dev.listwright.list.Regional;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Made-up rows for any list, as the cells to add. */
public final class SampleRows {
    private static final List<List<String>> AWKWARD = new Resource("assist/awkward.tsv").table();

    private SampleRows() {}

    /** Ordinary rows that carry on from those the list has: its own choices, and numbers of the same size. */
    public static List<Map<String, CellValue>> believable(MockList list, int count) {
        CandidateFactory stock = new CandidateFactory(list, name -> new ColumnClues(), name -> name);
        List<CandidateValues> supplies =
                list.columns().stream().map(stock::supply).toList();
        return IntStream.range(0, count)
                .mapToObj(index -> CandidateValues.row(supplies, list.rows().size() + index))
                .toList();
    }

    /** Rows that break careless layouts: blanks, zero, negatives, very long text, many people and other scripts. */
    public static List<Map<String, CellValue>> awkward(MockList list) {
        CellInput input = new CellInput(list, Regional.US);
        List<Map<String, CellValue>> usual = believable(list, AWKWARD.get(0).size() - 1);
        List<Map<String, CellValue>> rows = new ArrayList<>();
        for (int index = 0; index < usual.size(); index++) {
            Map<String, CellValue> cells = new HashMap<>();
            for (Column column : list.columns()) {
                cells.put(
                        column.name(),
                        awkwardCell(column, index, input)
                                .orElse(usual.get(index).getOrDefault(column.name(), CellValue.blank())));
            }
            cells.values().removeIf(CellValue::isBlank);
            rows.add(cells);
        }
        rows.add(Map.of());
        return rows;
    }

    private static Optional<CellValue> awkwardCell(Column column, int index, CellInput input) {
        if (!column.choices().isEmpty()) {
            return Optional.of(column)
                    .filter(many -> many.type().isMultiple() && index == 0)
                    .map(many -> CellValue.several(many.choices().stream()
                            .map(choice -> input.parseOne(many, choice))
                            .toList()));
        }
        Function<String, Optional<List<String>>> line = key ->
                AWKWARD.stream().filter(row -> row.get(0).equalsIgnoreCase(key)).findFirst();
        return line.apply(column.type().key())
                .or(() -> line.apply(column.type().shape().name()))
                .map(row -> input.parse(column, row.get(index + 1)));
    }
}
