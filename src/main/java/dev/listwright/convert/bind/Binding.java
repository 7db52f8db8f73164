package dev.listwright.convert.bind;

import dev.listwright.convert.source.SourceLine;
import dev.listwright.list.Column;
import org.jspecify.annotations.Nullable;

/**
 * A text, picture or bar of a mockup, and the column that it shows.
 *
 * @param key how {@link BindChoices} names it: its text, with a number where that occurs again
 * @param column null where it stays as it is
 * @param proposed the column that is made for it if none of the list's is chosen
 */
public record Binding(
        String key, SourceLine origin, @Nullable Column column, Column proposed) {

    /** As in "Due Date (Date)". */
    public static String describe(Column column) {
        return column.displayName() + " ("
                + (column.numbers().percent() ? "Percentage" : column.type().label()) + ")";
    }
}
