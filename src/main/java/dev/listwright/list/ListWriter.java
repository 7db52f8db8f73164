package dev.listwright.list;

import dev.listwright.json.EmbeddedJson;
import dev.listwright.json.JsonPrinter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns a list into the data of its file: one line a row, and nothing that merely repeats a default. */
final class ListWriter {
    private ListWriter() {}

    static Map<String, Object> write(ListFile file) {
        MockList list = file.list();
        Map<String, Object> data = new LinkedHashMap<>();
        data.put("version", file.views().isEmpty() ? ListFile.VERSION : ListFile.VERSION_WITH_VIEWS);
        putUnless(data, "title", list.title(), MockList.DEFAULT_TITLE);
        data.put(
                "fields",
                list.columns().stream()
                        .map(column -> field(column, file.formatters().get(column.name())))
                        .toList());
        List<Object> rows = new ArrayList<>();
        int highestId = 0;
        for (Row row : list.rows()) {
            Map<String, Object> cells = new LinkedHashMap<>();
            putUnless(cells, "ID", row.id(), list.column("ID").isPresent() ? row.id() : highestId + 1);
            highestId = Math.max(highestId, row.id());
            list.columnNames().stream()
                    .filter(row.cells()::containsKey)
                    .forEach(name -> cells.put(name, cell(row.get(name))));
            rows.add(JsonPrinter.oneLine(cells));
        }
        data.put("rows", rows);
        if (file.views().isEmpty()) {
            putUnless(data, "view", ViewWriter.settings(file.view()), Map.of());
        } else {
            putUnless(data, "library", file.view().library(), false);
            data.put("views", file.views().stream().map(ViewWriter::named).toList());
        }
        return data;
    }

    private static Object field(Column column, @Nullable String formatter) {
        Map<String, Object> field = new LinkedHashMap<>();
        field.put("name", column.name());
        putUnless(
                field,
                "displayName",
                column.displayName(),
                Column.of(column.name(), column.type()).displayName());
        field.put("type", column.type().key());
        if (!column.choices().isEmpty()) {
            field.put("choices", JsonPrinter.oneLine(column.choices()));
        }
        putUnless(field, "decimals", column.numbers().decimals(), "");
        putUnless(field, "percent", column.numbers().percent(), false);
        putUnless(field, "currency", column.numbers().currency(), NumberStyle.PLAIN.currency());
        putUnless(field, "separator", column.numbers().separator(), true);
        putUnless(field, "richText", column.richText(), false);
        if (formatter == null) {
            return JsonPrinter.oneLine(field);
        }
        field.put("formatter", EmbeddedJson.embed(formatter));
        return field;
    }

    static Object cell(CellValue value) {
        if (value instanceof CellValue.Text text) {
            return text.value();
        }
        if (value instanceof CellValue.Misfit misfit) {
            return misfit.text();
        }
        if (value instanceof CellValue.Amount amount) {
            return amount.value();
        }
        if (value instanceof CellValue.Flag flag) {
            return flag.value();
        }
        if (value instanceof CellDate date) {
            return date.written();
        }
        if (value instanceof CellValue.Entity entity) {
            Map<String, Object> properties = new LinkedHashMap<>();
            entity.properties().forEach((name, property) -> properties.put(name, cell(property)));
            return properties;
        }
        return value.members().stream().map(ListWriter::cell).toList();
    }

    static void putUnless(Map<String, Object> data, String key, @Nullable Object value, Object usual) {
        if (value != null && !value.equals(usual)) {
            data.put(key, value);
        }
    }
}
