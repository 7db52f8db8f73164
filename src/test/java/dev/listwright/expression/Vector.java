package dev.listwright.expression;

import static java.util.stream.Collectors.joining;

import dev.listwright.Fixtures;
import dev.listwright.formatter.Formatter;
import dev.listwright.formatter.Formatters;
import dev.listwright.formatter.Slot;
import dev.listwright.json.Json;
import dev.listwright.json.JsonDocument;
import dev.listwright.list.ListFile;
import dev.listwright.list.ListView;
import dev.listwright.list.MockList;
import dev.listwright.list.Row;
import dev.listwright.list.ViewSettings;
import dev.listwright.render.Sheet;
import dev.listwright.text.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A line of expressions.jsonl: an expression as the text of a formatter, the row that it reads, and what SharePoint shows. */
public record Vector(String id, Formatter formatter, Sheet sheet, String expected) {
    public static List<Vector> all() throws IOException, InputException {
        List<Vector> vectors = new ArrayList<>();
        for (String line : Files.readAllLines(Path.of("src/test/resources/expressions.jsonl"))) {
            vectors.add(read(line));
        }
        return vectors;
    }

    public Row row() {
        return sheet.rows().get(0);
    }

    private static Vector read(String line) throws InputException {
        Json vector = JsonDocument.read(line).require();
        List<Json.Member> fields = vector.get("fields").map(Json::members).orElse(List.of());
        String columns = fields.stream()
                .map(field -> "{\"name\":\"" + field.name() + "\",\"type\":\""
                        + field.value().string("type").orElseThrow() + "\"}")
                .collect(joining(","));
        String cells = fields.stream()
                .map(field -> "\"" + field.name() + "\":"
                        + field.value()
                                .member("value")
                                .orElseThrow()
                                .value()
                                .range()
                                .cutFrom(line))
                .collect(joining(","));
        MockList list = ListFile.read(JsonDocument.read("{\"fields\":[" + columns + "],\"rows\":[{" + cells + "}]}"))
                .list();
        return new Vector(
                vector.string("id").orElseThrow(),
                Formatter.read(
                        Slot.ofColumn(vector.string("current").orElse("Title")),
                        "{\"elmType\":\"div\",\"txtContent\":"
                                + vector.get("expr").orElseThrow().range().cutFrom(line) + "}"),
                new Sheet(new ListView(list, ViewSettings.DEFAULT, Fixtures.CONTEXT), Formatters.NONE),
                vector.string("expect").orElseThrow());
    }
}
