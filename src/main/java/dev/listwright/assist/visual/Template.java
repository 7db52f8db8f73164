package dev.listwright.assist.visual;

import static java.util.Objects.requireNonNull;

import dev.listwright.formatter.FormatterKind;
import dev.listwright.io.Resource;
import dev.listwright.json.Json;
import dev.listwright.json.JsonDocument;
import dev.listwright.list.Column;
import dev.listwright.list.ColumnType;
import java.util.List;
import java.util.stream.Stream;

/**
 * A ready piece, or a wizard's whole formatter, with the questions that fit it to a list. {@code pieces.json} and
 * {@code wizards.json} hold them, and {@link FilledTemplate} explains their placeholders.
 *
 * @param kind the kind of formatter that a wizard makes
 * @param defaultFor the types of column that become this piece when they are dropped
 */
public record Template(
        String name,
        String help,
        FormatterKind kind,
        List<Question> questions,
        List<ColumnType> defaultFor,
        Json body) {
    public static final List<Template> PIECES = load("pieces");
    public static final List<Template> WIZARDS = load("wizards");

    /** What a question is answered with. */
    public enum Asks {
        COLUMN,
        NUMBER,
        TEXT,
        ICON,
        LOOK,
        LOOK_FOR_EACH_CHOICE
    }

    /**
     * One thing that a template needs to know.
     *
     * @param usual the default answer; for a column, the name that one is given if it has to be added; for looks, their family
     * @param types the types of column that will do; empty for any
     */
    public record Question(
            String key, String label, Asks asks, String usual, List<ColumnType> types, boolean optional) {
        public boolean accepts(Column column) {
            return types.isEmpty() || types.contains(column.type());
        }
    }

    private static List<Template> load(String file) {
        return requireNonNull(JsonDocument.read(new Resource("assist/" + file + ".json").text())
                        .root())
                .items()
                .stream()
                .map(json -> new Template(
                        json.string("name").orElseThrow(),
                        json.string("help").orElse(""),
                        json.string("kind").flatMap(FormatterKind::withKey).orElse(FormatterKind.COLUMN),
                        json.list("questions").stream().map(Template::question).toList(),
                        types(json, "defaultFor"),
                        json.get("body").orElseThrow()))
                .toList();
    }

    private static Question question(Json json) {
        return new Question(
                json.string("key").orElseThrow(),
                json.string("label").orElse(""),
                Asks.valueOf(json.string("asks").orElse("COLUMN")),
                json.string("usual").orElse(""),
                types(json, "types"),
                json.flag("optional"));
    }

    private static List<ColumnType> types(Json owner, String key) {
        return owner.string(key).stream()
                .flatMap(keys -> Stream.of(keys.split(" ")))
                .map(type -> ColumnType.withKey(type).orElseThrow())
                .toList();
    }

    /** The piece that shows a column of this type. */
    public static Template showing(ColumnType type) {
        return PIECES.stream()
                .filter(piece -> piece.defaultFor.contains(type))
                .findFirst()
                .orElseThrow();
    }

    /** Pieces that only stand for a type of column have no help text, and are not offered by name. */
    public boolean isOffered() {
        return !help.isEmpty();
    }
}
