package dev.listwright.assist.inference;

import static java.util.stream.Collectors.joining;

import dev.listwright.list.CellInput;
import dev.listwright.list.CellValue;
import dev.listwright.list.Column;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Puts single values together, for a column that holds several or for text that is split.
 *
 * @param separator empty for a multi-value column */
record MultiValues(Column column, String separator, CellInput input) {
    private static final List<Integer> SIZES = List.of(2, 3, 1, 4, 2, 1, 3);
    private static final int MAX_MEMBERS = 12;

    /** @param turn how many such columns come before. Each goes through the sizes from another place, so that their counts can be told apart in a row. */
    CandidateValues from(CandidateValues singles, int turn) {
        List<Integer> sizes = new ArrayList<>(SIZES);
        Collections.rotate(sizes, -turn);
        List<CellValue> groups = new ArrayList<>();
        int start = 0;
        for (int size : sizes) {
            groups.add(run(singles.typical(), start, size));
            start += size;
        }
        List<CellValue> members = singles.candidates();
        Set<CellValue> candidates = new LinkedHashSet<>(groups);
        IntStream.range(0, members.size()).forEach(from -> candidates.add(run(members, from, 3)));
        IntStream.range(0, members.size()).forEach(from -> candidates.add(run(members, from, 1)));
        IntStream.rangeClosed(2, MAX_MEMBERS).forEach(size -> candidates.add(run(members, 0, size)));
        return new CandidateValues(column, singles.topic(), groups, List.copyOf(candidates), List.of());
    }

    private CellValue run(List<CellValue> values, int from, int size) {
        List<CellValue> members = IntStream.range(0, Math.min(size, values.size()))
                .mapToObj(index -> values.get((from + index) % values.size()))
                .toList();
        return separator.isEmpty()
                ? CellValue.several(members)
                : CellValue.text(members.stream()
                        .map(member -> input.format(column, member))
                        .collect(joining(separator)));
    }
}
