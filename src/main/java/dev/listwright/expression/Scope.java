package dev.listwright.expression;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.listwright.list.CellValue;
import dev.listwright.list.Column;
import dev.listwright.list.Context;
import dev.listwright.list.DisplayText;
import dev.listwright.list.ListView;
import dev.listwright.list.Row;
import dev.listwright.list.ValueShape;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Everything that an expression can read.
 *
 * @param currentField the column behind {@code @currentField}
 * @param variable the innermost loop, if any
 */
public record Scope(
        ListView view,
        Item item,
        String currentField,
        Place place,
        @Nullable Variable variable) {
    /** The row being drawn. Headers and footers have an empty one. */
    public record Item(Row row, int index, boolean selected) {
        public static final Item NONE = new Item(new Row(0, Map.of()), 0, false);
    }

    /** A pass of a {@code forEach} loop. */
    public record Variable(
            String name, Value value, int index, @Nullable Variable outer) {}

    /** Where on the page a formatter is drawn, which decides the tokens that it has. */
    public sealed interface Place {}

    /** A cell, row, card or event. */
    public record InRow() implements Place {}

    /** A form, where lookups are the text {@code id;#value}, and {@link FormLimits} apply.
     *
     * @param inCondition whether it is a show/hide formula, as opposed to the header or the footer
     */
    public record InForm(boolean isNew, boolean inCondition) implements Place {
        public InForm(boolean isNew) {
            this(isNew, false);
        }
    }

    /** A group header or footer. A footer is drawn once for each total. */
    public record InGroup(ListView.Group group, List<ListView.Aggregate> aggregates, ListView.@Nullable Aggregate own)
            implements Place {}

    /** The list's footer, under one column. */
    public record InFooter(ListView.Aggregate own) implements Place {}

    public static Scope ofRow(ListView view, Item item) {
        return new Scope(view, item, view.list().mainColumn(), new InRow(), null);
    }

    public Context context() {
        return view.context();
    }

    /** Whether there is an item for an action to act on. */
    public boolean hasItem() {
        return !(place instanceof InGroup || place instanceof InFooter);
    }

    public Scope forColumn(String name) {
        return new Scope(view, item, name, place, variable);
    }

    public Scope in(Place changed) {
        return new Scope(view, item, currentField, changed, variable);
    }

    public Scope looping(String name, Value value, int index) {
        return new Scope(view, item, currentField, place, new Variable(name, value, index, variable));
    }

    public @Nullable Variable variableNamed(String name) {
        Variable candidate = variable;
        while (candidate != null && !candidate.name().equals(name)) {
            candidate = candidate.outer();
        }
        return candidate;
    }

    /** A loop variable or a column; null if it, or the property, does not exist here. */
    public @Nullable Value readField(String name, List<String> path) {
        Variable loop = variableNamed(name);
        return loop != null ? CellReader.walk(loop.value(), path) : readColumn(view.readable(name), path);
    }

    @Nullable
    Value readCurrentField(List<String> path) {
        return readColumn(view.column(currentField), path);
    }

    private @Nullable Value readColumn(Optional<Column> found, List<String> path) {
        if (found.isEmpty()) {
            return null;
        }
        Column column = found.get();
        CellValue cell = view.cell(item.row(), column.name());
        if (place instanceof InForm form) {
            boolean unfilled = form.isNew() && item.row().get(column.name()).isBlank();
            if (unfilled || !FormLimits.canRead(column, view, form.inCondition())) {
                return null;
            }
            if (FormLimits.garblesDate(column, view) && !cell.isBlank()) {
                return CellReader.walk(new Value.Moment(Double.NaN), path);
            }
            if (column.type().shape() == ValueShape.LOOKUP) {
                return CellReader.walk(Value.of(lookupText(column, cell)), path);
            }
        }
        return CellReader.read(column, cell, path, context());
    }

    private String lookupText(Column column, CellValue cell) {
        return cell.members().stream()
                .map(member -> Stream.of("lookupId", "lookupValue")
                        .map(property -> requireNonNullElse(
                                        CellReader.read(column, member, List.of(property), context()), Value.empty())
                                .text(context()))
                        .collect(joining(";#")))
                .collect(joining(";#"));
    }

    @Nullable
    Value readGroup(List<String> path) {
        if (!(place instanceof InGroup inGroup) || path.isEmpty()) {
            return null;
        }
        ListView.Group group = inGroup.group();
        List<String> rest = path.subList(1, path.size());
        return switch (path.get(0)) {
            case "count" -> Value.of(group.rows().size());
            case "columnDisplayName" -> Value.of(group.column().displayName());
            case "fieldData" ->
                rest.equals(List.of("displayValue"))
                        ? Value.of(DisplayText.of(group.column(), group.value(), context()))
                        : CellReader.read(group.column(), group.value(), rest, context());
            default -> null;
        };
    }

    @Nullable
    Value readColumnAggregate(List<String> path) {
        ListView.Aggregate own =
                place instanceof InFooter footer ? footer.own() : place instanceof InGroup group ? group.own() : null;
        return own == null ? null : CellReader.walk(aggregate(own), path);
    }

    Value readAggregates() {
        return place instanceof InGroup group
                ? new Value.Items(
                        group.aggregates().stream().map(Scope::aggregate).toList(), false)
                : Value.empty();
    }

    private static Value aggregate(ListView.Aggregate aggregate) {
        return new Value.Struct(Map.of(
                "value",
                Value.of(aggregate.value()),
                "type",
                Value.of(aggregate.total().label()),
                "columnDisplayName",
                Value.of(aggregate.column().displayName())));
    }
}
