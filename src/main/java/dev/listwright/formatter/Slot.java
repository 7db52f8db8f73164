package dev.listwright.formatter;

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
}
