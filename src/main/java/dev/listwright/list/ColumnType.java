package dev.listwright.list;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The types of column, by the names that list files use. */
public enum ColumnType {
    TEXT("Single line of text", ValueShape.TEXT),
    NOTE("Multiple lines of text", ValueShape.TEXT),
    NUMBER("Number", ValueShape.NUMBER),
    CURRENCY("Currency", ValueShape.NUMBER),
    BOOLEAN("Yes/No", ValueShape.BOOLEAN),
    DATE("Date", ValueShape.DATE),
    DATETIME("Date and time", ValueShape.DATE),
    CHOICE("Choice", ValueShape.TEXT),
    MULTICHOICE("Choice (several)", ValueShape.TEXT),
    PERSON("Person", ValueShape.PERSON),
    MULTIPERSON("Person (several)", ValueShape.PERSON),
    LOOKUP("Lookup", ValueShape.LOOKUP),
    MULTILOOKUP("Lookup (several)", ValueShape.LOOKUP),
    HYPERLINK("Hyperlink", ValueShape.HYPERLINK),
    IMAGE("Image", ValueShape.IMAGE),
    LOCATION("Location", ValueShape.LOCATION),
    APPROVAL("Approval status", ValueShape.APPROVAL),
    RATING("Rating (0 to 5)", ValueShape.NUMBER),
    LIKES("Likes", ValueShape.NUMBER),
    METADATA("Managed metadata", ValueShape.TEXT),
    CALCULATED("Calculated", ValueShape.TEXT);

    private final String label;
    private final ValueShape shape;
    private final boolean multiple;

    ColumnType(String label, ValueShape shape) {
        this.label = label;
        this.shape = shape;
        multiple = name().startsWith("MULTI");
    }

    public static Optional<ColumnType> withKey(String key) {
        return Arrays.stream(values())
                .filter(type -> type.name().equalsIgnoreCase(key))
                .findFirst();
    }

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String label() {
        return label;
    }

    public ValueShape shape() {
        return shape;
    }

    public boolean isMultiple() {
        return multiple;
    }

    /** Whether values are picked from the column's choices. */
    public boolean hasChoices() {
        return this == CHOICE || this == MULTICHOICE || this == METADATA || shape == ValueShape.LOOKUP;
    }

    /** The type of one member of a multi-value column; otherwise this type. */
    public ColumnType single() {
        return multiple ? valueOf(name().substring("MULTI".length())) : this;
    }
}
