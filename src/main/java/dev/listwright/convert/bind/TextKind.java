package dev.listwright.convert.bind;

import dev.listwright.list.ColumnType;
import dev.listwright.list.ValueShape;
import java.util.Arrays;
import java.util.List;

/** What a value of a mockup looks like, and the columns that can hold it. */
enum TextKind {
    DATE("Date", ColumnType.DATE, "date datetime"),
    PERCENT("Progress", ColumnType.NUMBER, "number"),
    MONEY("Price", ColumnType.CURRENCY, "currency number"),
    NUMBER("Count", ColumnType.NUMBER, "number currency rating likes"),
    EMAIL("Email", ColumnType.TEXT, "text person"),
    PERSON("Person", ColumnType.PERSON, "person text"),
    CHOICE("Status", ColumnType.CHOICE, "choice lookup metadata text"),
    TITLE("Title", ColumnType.TEXT, "text"),
    NOTE("Description", ColumnType.NOTE, "note text"),
    TEXT("Text", ColumnType.TEXT, "text choice note lookup metadata location"),
    PICTURE("Picture", ColumnType.HYPERLINK, "image hyperlink"),
    LINK("Link", ColumnType.HYPERLINK, "hyperlink");

    private final String columnName;
    private final ColumnType type;
    private final List<ColumnType> fitting;

    TextKind(String columnName, ColumnType type, String fitting) {
        this.columnName = columnName;
        this.type = type;
        this.fitting = Arrays.stream(fitting.split(" "))
                .map(key -> ColumnType.withKey(key).orElseThrow())
                .toList();
    }

    /** For a column about which nothing more is known. */
    String columnName() {
        return columnName;
    }

    ColumnType type() {
        return type;
    }

    boolean isNumber() {
        return type.shape() == ValueShape.NUMBER;
    }

    boolean fits(ColumnType other) {
        return fitting.contains(other);
    }

    /** Whether the type alone is a reason to choose a column. */
    boolean suggests(ColumnType other) {
        return type != ColumnType.TEXT && (fitting.get(0) == other || (this == DATE && fits(other)));
    }
}
