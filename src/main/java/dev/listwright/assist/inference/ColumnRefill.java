package dev.listwright.assist.inference;

import dev.listwright.formatter.Formatter;
import dev.listwright.formatter.Formatters;
import dev.listwright.list.BuiltInField;
import dev.listwright.list.Column;
import dev.listwright.list.ColumnType;
import dev.listwright.list.MockList;
import dev.listwright.list.Row;
import dev.listwright.list.ValueShape;
import java.util.ArrayList;
import java.util.List;

/** Fills one column with made-up values again, where its type or its meaning was guessed wrong. */
public final class ColumnRefill {
    private ColumnRefill() {}

    /** A kind of value that a column can be filled with, such as "Job title" in the group "People". */
    public record Kind(String group, String label, String topic) {}

    /** A built-in field keeps its type. */
    public static List<Kind> kindsFor(Column column) {
        return ColumnTopic.offered().stream()
                .filter(topic -> BuiltInField.named(column.name()).isEmpty() || topic.suits(column.type()))
                .map(topic ->
                        new Kind(topic.label().split(": ")[0], topic.label().split(": ")[1], topic.name()))
                .toList();
    }

    /** With values of another type that suit the column's name, and the scale and the choices that its formatters expect. */
    public static MockList asType(MockList list, Column column, ColumnType type, Formatters formatters) {
        ColumnClues clues = new ColumnClues();
        for (Formatter formatter : formatters.all()) {
            FormatterClues evidence = new FormatterClues(formatter);
            evidence.identify(ExpressionPlace.CURRENT, formatter.slot().currentField(list));
            evidence.about(column.name()).stream().forEach(clues::add);
        }
        Column changed = Column.of(column.name(), type).withDisplayName(column.displayName());
        return fill(list, column, factory(list, changed, clues).supplyNew(changed, column.displayName()));
    }

    /** The column keeps its type if that can hold such values. */
    public static MockList asKind(MockList list, Column column, Kind kind) {
        ColumnTopic topic = ColumnTopic.named(kind.topic());
        boolean keepsType = BuiltInField.named(column.name()).isPresent()
                || (topic.suits(column.type())
                        && topic.type().shape() == ValueShape.TEXT
                        && (column.type().isMultiple() || column.type().shape() == ValueShape.LOOKUP));
        Column changed = Column.of(column.name(), keepsType ? column.type() : topic.type())
                .withDisplayName(column.displayName());
        ColumnClues clues = new ColumnClues();
        clues.add(Clue.topic(topic.name()));
        return fill(list, column, factory(list, changed, clues).supplyNew(changed, topic.name()));
    }

    private static CandidateFactory factory(MockList list, Column column, ColumnClues clues) {
        return new CandidateFactory(
                new MockList(list.title(), List.of(column), List.of()), name -> clues, name -> name);
    }

    /** A cell that was blank among filled ones stays so, since it shows what the formatter does with a blank. */
    private static MockList fill(MockList list, Column old, CandidateValues values) {
        boolean wasEmpty =
                list.rows().stream().allMatch(row -> row.get(old.name()).isBlank());
        List<Row> rows = new ArrayList<>();
        for (Row row : list.rows()) {
            rows.add(
                    !wasEmpty && row.get(old.name()).isBlank()
                            ? row
                            : row.with(old.name(), values.forRow(rows.size())));
        }
        return list.withColumns(list.columns().stream()
                        .map(column -> column.name().equals(old.name()) ? values.column() : column)
                        .toList())
                .withRows(rows);
    }
}
