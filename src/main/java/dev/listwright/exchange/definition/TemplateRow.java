package dev.listwright.exchange.definition;

import dev.listwright.json.Json;
import dev.listwright.json.JsonDocument;
import dev.listwright.list.CellInput;
import dev.listwright.list.CellValue;
import dev.listwright.list.Column;
import dev.listwright.list.ColumnType;
import dev.listwright.list.NumberStyle;
import dev.listwright.list.People;
import dev.listwright.list.ValueShape;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** A {@code DataRow} of a provisioning template, where every value is text. */
record TemplateRow(Map<String, String> values) implements StoredValues {
    @Override
    public int id() {
        return 0;
    }

    @Override
    public Set<String> names() {
        return values.keySet();
    }

    @Override
    public CellValue valueIn(Column column, CellInput input) {
        String text = values.getOrDefault(column.name(), "");
        ValueShape shape = column.type().shape();
        if (!column.type().isMultiple()) {
            return single(column, text, input);
        }
        return CellValue.several(Stream.of(text.split(shape == ValueShape.TEXT || text.contains(";#") ? ";#" : "[,;]"))
                .map(member -> single(column, member.strip(), input))
                .toList());
    }

    private static CellValue single(Column column, String text, CellInput input) {
        ValueShape shape = column.type().shape();
        if (shape.isEntity()
                && text.stripLeading().startsWith("{\"")
                && JsonDocument.read(text).root() instanceof Json.Obj object) {
            return CellValue.Entity.read(object);
        }
        boolean isId = text.strip().matches("[0-9]{1,9}");
        String typed = switch (shape) {
            case PERSON ->
                isId
                        ? People.signature(People.CAST.get(Integer.parseInt(text.strip()) % People.CAST.size()))
                        : text.replaceFirst("^i:0#\\.f\\|membership\\|", "");
            case LOOKUP -> isId ? text.strip() + ";#" + column.displayName() + " " + text.strip() : text;
            case HYPERLINK -> text.replaceFirst(", ?", ", ");
            case TEXT ->
                column.type() == ColumnType.METADATA ? text.replaceAll("-?\\d+;#|\\|[-\\p{XDigit}]{36}", "") : text;
            case NUMBER, BOOLEAN, DATE, APPROVAL, IMAGE, LOCATION -> text;
        };
        return input.parseOne(column.withNumbers(NumberStyle.PLAIN), typed);
    }
}
