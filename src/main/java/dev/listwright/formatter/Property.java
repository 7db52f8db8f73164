package dev.listwright.formatter;

import dev.listwright.expression.Expression;
import dev.listwright.expression.Token;
import dev.listwright.json.Json;
import dev.listwright.text.Range;
import java.util.Optional;

/**
 * A key whose value is evaluated.
 *
 * @param source the value as written
 */
public record Property(Role role, String name, Range keyRange, Json source, Expression value) {
    /** What the value is used for. */
    public enum Role {
        TEXT,
        STYLE,
        ATTRIBUTE,
        /** The source of a {@code forEach}; the property is named after the loop's variable. */
        LOOP,
        /** A member of {@code actionInput}, or {@code actionParams}. */
        ACTION,
        /** The column of {@code columnFormatterReference}, {@code inlineEditField} or {@code defaultHoverField}. */
        COLUMN,
        /** {@code additionalRowClass} or {@code additionalEventClass}. */
        ROW_CLASS,
        COMMAND,
        /** A show/hide formula. */
        CONDITION
    }

    /** The column that the value names, if it is just a column or {@code @currentField}. */
    public Optional<String> column(String currentField) {
        if (value instanceof Expression.Field field) {
            return Optional.of(field.name());
        }
        return value.isToken(Token.CURRENT_FIELD) ? Optional.of(currentField) : Optional.empty();
    }
}
