package dev.listwright.expression;

import dev.listwright.list.ApprovalStatus;
import dev.listwright.list.CellDate;
import dev.listwright.list.CellValue;
import dev.listwright.list.Column;
import dev.listwright.list.ColumnType;
import dev.listwright.list.Context;
import dev.listwright.list.DisplayText;
import dev.listwright.list.ValueShape;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a formatter sees of a cell. */
final class CellReader {
    private CellReader() {}

    /** The cell's value, or the property that the path leads to; null if there is no such property. */
    static @Nullable Value read(Column column, CellValue cell, List<String> path, Context context) {
        ValueShape shape = column.type().shape();
        if (cell.isBlank()) {
            return shape == ValueShape.DATE && path.isEmpty() ? Value.nothing() : Value.empty();
        }
        if (path.isEmpty()) {
            return value(column, cell, context);
        }
        if (path.get(0).equals("displayValue") && shape.properties().contains("displayValue")) {
            return walk(Value.of(DisplayText.of(column, cell, context)), path.subList(1, path.size()));
        }
        if (path.get(0).equals("desc") && shape == ValueShape.HYPERLINK) {
            return walk(Value.of(DisplayText.of(column, cell, context)), path.subList(1, path.size()));
        }
        return walk(value(column, cell, context), path);
    }

    static @Nullable Value walk(Value start, List<String> path) {
        Value value = start;
        for (int step = 0; step < path.size() && value != null; step++) {
            value = value.property(path.get(step));
        }
        return value;
    }

    private static Value value(Column column, CellValue cell, Context context) {
        if (cell instanceof CellValue.Text text) {
            return Value.of(text.value());
        }
        if (cell instanceof CellValue.Amount amount) {
            return column.type() == ColumnType.APPROVAL
                    ? ApprovalStatus.withCode(amount.value())
                            .<Value>map(Value.Approval::new)
                            .orElse(Value.empty())
                    : Value.of(amount.value());
        }
        if (cell instanceof CellValue.Flag flag) {
            return Value.of(flag.value());
        }
        if (cell instanceof CellDate date) {
            return new Value.Moment((double) date.resolve(context).toEpochMilli());
        }
        if (cell instanceof CellValue.Misfit misfit) {
            return Value.of(misfit.text());
        }
        if (cell instanceof CellValue.Entity entity) {
            return column.type() == ColumnType.HYPERLINK
                    ? Value.of(entity.text("url"))
                    : entity(column, entity, context);
        }
        return new Value.Items(
                cell.members().stream()
                        .map(member -> value(column, member, context))
                        .toList(),
                false);
    }

    /** SharePoint fills properties that mock data usually leaves out. */
    private static Value entity(Column column, CellValue.Entity entity, Context context) {
        Map<String, Value> properties = new HashMap<>();
        if (column.type().shape() == ValueShape.PERSON) {
            ValueShape.PERSON.properties().forEach(name -> properties.put(name, Value.empty()));
            properties.put("sip", Value.of(entity.text("email")));
        } else if (column.type() == ColumnType.IMAGE) {
            properties.put("serverRelativeUrl", Value.of(context.webPath() + "/SiteAssets/" + entity.text("fileName")));
            properties.put("serverUrl", Value.of(context.origin()));
        }
        entity.properties().forEach((name, property) -> properties.put(name, value(column, property, context)));
        return new Value.Struct(properties);
    }
}
