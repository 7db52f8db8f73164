package dev.listwright.look;

import static java.util.stream.Collectors.joining;

import dev.listwright.io.Resource;
import dev.listwright.list.Column;
import dev.listwright.text.InputException;
import dev.listwright.text.Wording;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A generation of SharePoint's design for lists. Every look has the same markup; a look is its constant here and its
 * style sheet, {@code look/KEY.css}.
 */
public enum Look {
    ONLINE("SharePoint Online", new Metrics(300, 130, 0, 40), "Add new item", "icons/glyphs/rounded.tsv"),
    SERVER("SharePoint Server", new Metrics(300, 130, 8, 32), "New", null);

    public static final Look DEFAULT = ONLINE;

    private final String label;
    private final Metrics metrics;
    private final String newItemLabel;
    private final @Nullable String glyphTable;

    /**
     * The sizes, in pixels, that are needed before there is a page to measure.
     *
     * @param galleryMargins the room beside a line of tiles, on both sides together
     */
    public record Metrics(int titleWidth, int columnWidth, int tileGap, int galleryMargins) {}

    /** @param glyphTable the icons that this look draws in its own way */
    Look(String label, Metrics metrics, String newItemLabel, @Nullable String glyphTable) {
        this.label = label;
        this.metrics = metrics;
        this.newItemLabel = newItemLabel;
        this.glyphTable = glyphTable;
    }

    /** The look with this {@link #key}, in any case. */
    public static Look named(String name) throws InputException {
        return Arrays.stream(values())
                .filter(look -> look.name().equalsIgnoreCase(name.strip()))
                .findFirst()
                .orElseThrow(() -> new InputException("There is no look " + Wording.quote(name) + ". Use one of: "
                        + Arrays.stream(values()).map(Look::key).collect(joining(", ")) + "."));
    }

    /** Its name in files and on the command line. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String label() {
        return label;
    }

    /** The width in pixels that SharePoint gives a new column. */
    public int widthOf(Column column) {
        return column.namesTheItem() ? metrics.titleWidth() : metrics.columnWidth();
    }

    public Metrics metrics() {
        return metrics;
    }

    /** The text of the command that adds an item to a list. */
    public String newItemLabel() {
        return newItemLabel;
    }

    public String css() {
        return new Resource("look/" + key() + ".css").text();
    }

    Optional<String> glyphTable() {
        return Optional.ofNullable(glyphTable);
    }
}
