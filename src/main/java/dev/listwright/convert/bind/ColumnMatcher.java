package dev.listwright.convert.bind;

import static java.util.stream.Collectors.toSet;

import dev.listwright.list.CellInput;
import dev.listwright.list.CellValue;
import dev.listwright.list.Column;
import dev.listwright.list.ColumnType;
import dev.listwright.list.ListView;
import dev.listwright.task.Progress;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Pairs a mockup's fields with a list's columns, by name, type and value. The surest pairs are made first. */
final class ColumnMatcher {
    private static final int ROWS_READ = 200;
    private static final int SURE_ENOUGH = 2;

    private ColumnMatcher() {}

    private record Pair(Field field, Column column, int score) {}

    /** @param formatted the column that a column formatter is for */
    static Map<Field, Column> match(List<Field> fields, List<Column> columns, ListView view, String formatted) {
        CellInput input = new CellInput(view.list(), view.context().regional());
        List<List<String>> names = fields.stream().map(ColumnNames::of).toList();
        List<Pair> pairs = new ArrayList<>();
        for (Column column : columns) {
            Progress.report("Proposing columns");
            Set<String> values = Stream.concat(
                            column.choices().stream(),
                            view.list().rows().stream()
                                    .limit(ROWS_READ)
                                    .map(row -> row.get(column.name()))
                                    .filter(cell -> !cell.isBlank())
                                    .map(cell -> cell instanceof CellValue.Entity entity
                                            ? entity.text(column.type().shape().mainProperty())
                                            : input.format(column, cell)))
                    .map(value -> value.toLowerCase(Locale.ROOT))
                    .collect(toSet());
            for (int index = 0; index < fields.size(); index++) {
                int bonus = column.name().equals(formatted) && fields.size() == 1 ? SURE_ENOUGH : 0;
                Field field = fields.get(index);
                boolean isKnownPerson = column.type() == ColumnType.PERSON
                        && values.contains(field.sample().value().toLowerCase(Locale.ROOT));
                if (field.kind().fits(column.type()) || isKnownPerson) {
                    pairs.add(new Pair(field, column, bonus + score(field, names.get(index), column, values)));
                }
            }
        }
        Map<Field, Column> matched = new HashMap<>();
        pairs.stream()
                .filter(pair -> pair.score() >= SURE_ENOUGH)
                .sorted(Comparator.comparingInt(pair -> -pair.score()))
                .filter(pair -> !matched.containsKey(pair.field()) && !matched.containsValue(pair.column()))
                .forEachOrdered(pair -> matched.put(pair.field(), pair.column()));
        return matched;
    }

    private static int score(Field field, List<String> names, Column column, Set<String> values) {
        TextKind kind = field.kind();
        int byName = names.stream()
                .mapToInt(name -> ColumnNames.likeness(name, column))
                .max()
                .orElse(0);
        boolean byValue = field.values().stream()
                .limit(ROWS_READ)
                .anyMatch(value -> values.contains(value.toLowerCase(Locale.ROOT)));
        // A figure that is labelled as one thing is not another, whatever the column's type.
        boolean isNamedOtherwise = byName == 0 && !field.hints().isEmpty() && kind.isNumber();
        boolean byType = kind.suggests(column.type())
                && !isNamedOtherwise
                && (kind == TextKind.PERCENT) == column.numbers().percent();
        return byName * 2 + (byValue ? (kind.isNumber() ? 1 : 5) : 0) + (byType ? 2 : 0);
    }
}
