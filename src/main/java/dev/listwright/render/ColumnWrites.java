package dev.listwright.render;

import dev.listwright.list.BuiltInField;
import dev.listwright.list.Column;
import dev.listwright.list.ColumnType;
import dev.listwright.text.Wording;
import java.util.Optional;

/** Which columns a formatter can change. Microsoft lists the types for each of the two ways; community samples edit links and locations in place too. */
public enum ColumnWrites {
    SET_VALUE("setValue"),
    INLINE_EDIT("inlineEditField");

    private final String written;

    ColumnWrites(String written) {
        this.written = written;
    }

    /** Why the column cannot be changed this way, as a sentence; nothing if it can. */
    public Optional<String> refusal(Column column) {
        String start = written + " cannot change " + Wording.quote(column.displayName()) + ", ";
        if (column.type() == ColumnType.CALCULATED) {
            return Optional.of(start + "which is calculated.");
        }
        if (BuiltInField.named(column.name()).filter(BuiltInField::isReadOnly).isPresent()) {
            return Optional.of(start + "which SharePoint alone sets.");
        }
        if (column.richText()) {
            return Optional.of(start + "which holds rich text.");
        }
        return supports(column.type())
                ? Optional.empty()
                : Optional.of(
                        start + "whose type is " + Wording.quote(column.type().label()) + ".");
    }

    private boolean supports(ColumnType type) {
        return type != ColumnType.IMAGE
                && type != ColumnType.METADATA
                && type != (this == SET_VALUE ? ColumnType.LOCATION : ColumnType.APPROVAL);
    }
}
