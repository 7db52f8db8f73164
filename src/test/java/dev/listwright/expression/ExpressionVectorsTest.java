package dev.listwright.expression;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.listwright.Fixtures;
import dev.listwright.formatter.Formatter;
import dev.listwright.formatter.Formatters;
import dev.listwright.formatter.Slot;
import dev.listwright.json.Json;
import dev.listwright.json.JsonDocument;
import dev.listwright.list.ListFile;
import dev.listwright.list.ListView;
import dev.listwright.list.MockList;
import dev.listwright.list.ViewSettings;
import dev.listwright.render.Drawing;
import dev.listwright.render.Sheet;
import dev.listwright.text.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Expressions with the text that SharePoint shows for them. */
class ExpressionVectorsTest {
    @TestFactory
    Stream<DynamicTest> eachShowsItsText() throws IOException {
        return Files.readAllLines(Path.of("src/test/resources/expressions.jsonl")).stream()
                .map(line -> {
                    Json vector = JsonDocument.read(line).root();
                    return dynamicTest(vector.string("id").orElseThrow(), () -> {
                        Drawing drawing = draw(line, vector);
                        assertThat(drawing instanceof Drawing.Failed)
                                .isEqualTo(vector.string("id").orElseThrow().startsWith("fails-"));
                        assertThat(
                                        drawing instanceof Drawing.Done done
                                                ? done.roots().get(0).text()
                                                : "")
                                .isEqualTo(vector.string("expect").orElseThrow());
                    });
                });
    }

    private static Drawing draw(String line, Json vector) throws InputException {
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
        Formatter formatter = Formatter.read(
                Slot.ofColumn(vector.string("current").orElse("Title")),
                "{\"elmType\":\"div\",\"txtContent\":"
                        + vector.get("expr").orElseThrow().range().cutFrom(line) + "}");
        return new Sheet(new ListView(list, ViewSettings.DEFAULT, Fixtures.CONTEXT), Formatters.NONE)
                .draw(formatter, list.rows().get(0))
                .orElseThrow();
    }
}
