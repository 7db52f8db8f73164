package dev.listwright.assist.visual;

import dev.listwright.formatter.FormatterKind;
import dev.listwright.json.Json;
import dev.listwright.list.Column;
import dev.listwright.list.ColumnType;
import java.util.List;

/**
 * A ready piece, or the whole formatter of a wizard or a layout, with the questions that fit it to a list. {@link
 * TemplateReader} reads them, and {@link FilledTemplate} explains their placeholders.
 *
 * @param icon the name of the SharePoint icon that stands for a piece
 * @param kind the kind of formatter that a wizard or a layout makes
 * @param defaultFor the types of column that become this piece when they are dropped
 */
public record Template(
        String name,
        String help,
        String icon,
        FormatterKind kind,
        List<Question> questions,
        List<ColumnType> defaultFor,
        Json body) {
    public static final List<Template> PIECES = TemplateReader.templates("pieces");
    public static final List<Template> WIZARDS = TemplateReader.templates("wizards");

    /** The layouts of gallery cards, board cards and rows. The last of each kind is the plain one. */
    public static final List<Template> LAYOUTS = TemplateReader.layouts();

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
     * @param names words that mark a column as the one meant, the surest first
     * @param byName whether a column without such a word is never proposed
     */
    public record Question(
            String key,
            String label,
            Asks asks,
            String usual,
            List<ColumnType> types,
            boolean optional,
            List<String> names,
            boolean byName) {
        public boolean accepts(Column column) {
            return types.isEmpty() || types.contains(column.type());
        }
    }

    /** The piece that shows a column. */
    public static Template showing(Column column) {
        return column.type() == ColumnType.NUMBER && column.numbers().percent()
                ? piece("Progress bar")
                : PIECES.stream()
                        .filter(piece -> piece.defaultFor.contains(column.type()))
                        .findFirst()
                        .orElseThrow();
    }

    public static Template piece(String name) {
        return PIECES.stream()
                .filter(piece -> piece.name.equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** The layouts for a kind of formatter; none for most kinds. */
    public static List<Template> layouts(FormatterKind kind) {
        return LAYOUTS.stream().filter(layout -> layout.kind == kind).toList();
    }

    /** Pieces that only stand for a type of column, or are parts of layouts, have no help text and are not offered by name. */
    public boolean isOffered() {
        return !help.isEmpty();
    }
}
