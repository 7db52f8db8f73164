package dev.listwright.assist.inference;

import static java.util.Objects.requireNonNull;

import dev.listwright.formatter.Formatter;
import dev.listwright.formatter.Formatters;
import dev.listwright.list.CellValue;
import dev.listwright.list.ColumnType;
import dev.listwright.list.ListView;
import dev.listwright.list.Row;
import dev.listwright.render.Sheet;
import dev.listwright.render.Trial;
import dev.listwright.text.Range;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Replaces an invented value that makes a row fail, such as a word where an address is needed. A value is at fault only
 * if another one takes the same branches and does not fail. Otherwise the formatter is at fault, and the row stays as it
 * is, to be shown with its reason. A blank is never at fault, since real rows have blanks.
 */
final class UnfitValues {
    private static final int MOST_TRIES = 12;

    private final Formatter formatter;
    private final FormatterClues evidence;
    private final ListView view;
    private final BranchTracker branches;
    private final Map<String, CandidateValues> invented;

    /** @param invented the columns whose values are made up, by name */
    UnfitValues(Formatter formatter, FormatterClues evidence, ListView view, Map<String, CandidateValues> invented) {
        this.formatter = formatter;
        this.evidence = evidence;
        this.view = view;
        this.invented = invented;
        branches = new BranchTracker(formatter, evidence, view);
    }

    Row replaceIn(Row start, int index) {
        Row row = start;
        Set<Range> blamed = new HashSet<>();
        Optional<Range> failing = firstFailure(row);
        while (failing.isPresent() && blamed.add(failing.get())) {
            Optional<Row> mended = replace(row, index, failing.get());
            if (mended.isEmpty()) {
                break;
            }
            row = mended.get();
            failing = firstFailure(row);
        }
        return row;
    }

    private Optional<Row> replace(Row row, int index, Range failing) {
        return evidence.sites().stream()
                .filter(site -> site.property().source().range().contains(failing))
                .flatMap(site -> site.columnsIn(site.property().value()).stream())
                .map(evidence::realName)
                .distinct()
                .filter(name -> invented.containsKey(name) && !row.get(name).isBlank())
                .flatMap(
                        name -> alternatives(requireNonNull(invented.get(name))).map(value -> row.with(name, value)))
                .limit(MOST_TRIES * 3)
                .filter(changed -> branches.takeTheSame(row, changed, index))
                .filter(changed -> !firstFailure(changed).equals(Optional.of(failing)))
                .findFirst();
    }

    private static Stream<CellValue> alternatives(CandidateValues values) {
        Stream<CellValue> address = values.column().type() == ColumnType.TEXT
                ? Stream.of(CellValue.text("https://contoso.com"))
                : Stream.empty();
        return Stream.concat(
                values.candidates().stream().filter(value -> !value.isBlank()).limit(MOST_TRIES), address);
    }

    private Optional<Range> firstFailure(Row row) {
        ListView alone = new ListView(view.list().withRows(List.of(row)), view.settings(), view.context());
        return Trial.run(new Sheet(alone, Formatters.NONE), formatter, List.of(row)).stream()
                .map(fault -> fault.failure().problem().range())
                .findFirst();
    }
}
