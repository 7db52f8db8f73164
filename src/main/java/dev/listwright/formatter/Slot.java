package dev.listwright.formatter;

import dev.listwright.list.MockList;

/**
 * The place of one formatter in a design.
 *
 * @param column the internal name, for the kinds that belong to a column; otherwise empty
 */
public record Slot(FormatterKind kind, String column) {
    public Slot {
        column = kind.belongsToColumn() ? column : "";
    }

    public static Slot of(FormatterKind kind) {
        return new Slot(kind, "");
    }

    public static Slot ofColumn(String name) {
        return new Slot(FormatterKind.COLUMN, name);
    }

    /** The column that {@code @currentField} reads here. */
    public String currentField(MockList list) {
        return kind.belongsToColumn() ? column : list.mainColumn();
    }

    /** The column that generated text should call {@code @currentField}; empty unless this formats a column. */
    public String formattedColumn() {
        return kind == FormatterKind.COLUMN ? column : "";
    }
}
