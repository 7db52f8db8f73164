package dev.listwright.assist.visual;

import static java.util.Objects.requireNonNull;

import dev.listwright.assist.visual.Template.Question;
import dev.listwright.formatter.FormatterKind;
import dev.listwright.io.Resource;
import dev.listwright.json.Json;
import dev.listwright.json.JsonDocument;
import dev.listwright.list.ColumnType;
import java.util.List;
import java.util.stream.Stream;

/** Reads the bundled templates. */
final class TemplateReader {
    private TemplateReader() {}

    static List<Template> templates(String file) {
        return parse(text(file)).items().stream()
                .map(json -> new Template(
                        json.string("name").orElseThrow(),
                        json.string("help").orElse(""),
                        json.string("icon").orElse(""),
                        json.string("kind").flatMap(FormatterKind::withKey).orElse(FormatterKind.COLUMN),
                        json.list("questions").stream()
                                .map(own -> question(own, own.flag("optional")))
                                .toList(),
                        types(json, "defaultFor"),
                        json.get("body").orElseThrow()))
                .toList();
    }

    /**
     * A layout's {@code surface} goes into the frame for each of its {@code kinds}. It {@code asks} for some of the
     * file's {@code columns}, and can do without those that have a question mark.
     */
    static List<Template> layouts() {
        String text = text("layouts");
        Json file = parse(text);
        return file.list("layouts").stream()
                .flatMap(layout -> words(layout, "kinds")
                        .map(kind -> new Template(
                                layout.string("name").orElseThrow(),
                                layout.string("help").orElseThrow(),
                                "",
                                FormatterKind.withKey(kind).orElseThrow(),
                                words(layout, "asks")
                                        .map(asked -> column(file, asked))
                                        .toList(),
                                List.of(),
                                parse(source(file.get("frames").orElseThrow(), kind, text)
                                        .replace("\"WIDTH\"", source(layout, "width", text))
                                        .replace("\"HEIGHT\"", source(layout, "height", text))
                                        .replace("\"SURFACE\"", source(layout, "surface", text))))))
                .toList();
    }

    private static Question column(Json file, String asked) {
        return file.list("columns").stream()
                .map(json -> question(json, asked.endsWith("?")))
                .filter(question -> question.key().equals(asked.replace("?", "")))
                .findFirst()
                .orElseThrow();
    }

    private static Question question(Json json, boolean optional) {
        return new Question(
                json.string("key").orElseThrow(),
                json.string("label").orElse(""),
                Template.Asks.valueOf(json.string("asks").orElse("COLUMN")),
                json.string("usual").orElse(""),
                types(json, "types"),
                optional,
                json.string("names").map(names -> List.of(names.split("\\|"))).orElse(List.of()),
                json.flag("byName"));
    }

    private static List<ColumnType> types(Json owner, String key) {
        return words(owner, key)
                .map(type -> ColumnType.withKey(type).orElseThrow())
                .toList();
    }

    static Stream<String> words(Json owner, String key) {
        return owner.string(key).stream().flatMap(words -> Stream.of(words.split(" ")));
    }

    private static String source(Json owner, String key, String text) {
        return owner.get(key).map(value -> value.range().cutFrom(text)).orElse("");
    }

    private static String text(String file) {
        return new Resource("assist/" + file + ".json").text();
    }

    private static Json parse(String text) {
        return requireNonNull(JsonDocument.read(text).root());
    }
}
