package dev.listwright.design;

import dev.listwright.formatter.FormatterKind;
import dev.listwright.formatter.Slot;
import dev.listwright.io.Resource;
import dev.listwright.list.Column;
import dev.listwright.list.ColumnType;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A bundled design to learn from or to reuse.
 *
 * @param name its path under {@code samples/}, without the extension
 */
public record Sample(String name, Design design) {
    private static final String WORD_START = "(?:(?<!\\p{L})|(?=\\p{Lu}))";

    public String title() {
        return design.list().title();
    }

    public boolean isLesson() {
        return !design.teaching().steps().isEmpty();
    }

    public Resource thumbnail() {
        return new Resource("samples/thumbnails/" + name.substring(name.lastIndexOf('/') + 1) + ".png");
    }

    /** The kinds of its formatters, in the order of their tabs. */
    public List<FormatterKind> kinds() {
        return design.formatters().keySet().stream().map(Slot::kind).distinct().toList();
    }

    /** The types of the columns that it formats, or if it leads with a view or a form, of those that it reads. */
    public List<ColumnType> columnTypes() {
        Stream<Column> shown = kinds().get(0) == FormatterKind.COLUMN
                ? design.list().columns().stream()
                        .filter(column -> design.formatters().containsKey(Slot.ofColumn(column.name())))
                : SampleMapping.columnsNeededBy(design).stream();
        return shown.map(Column::type).distinct().toList();
    }

    /** Whether every word of a search starts a word of its title, its explanation or its tags: "flow" is not in "overflow". */
    public boolean mentions(String search) {
        String text = String.join(
                " ",
                title(),
                design.teaching().about(),
                String.join(" ", design.teaching().tags()));
        return Arrays.stream(search.split("\\s+"))
                .allMatch(word -> Pattern.compile(WORD_START + "(?iu:" + Pattern.quote(word) + ")")
                        .matcher(text)
                        .find());
    }
}
