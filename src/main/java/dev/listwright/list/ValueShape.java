package dev.listwright.list;

import java.util.List;

/** What one value of a column is made of. Several column types may share a shape. */
public enum ValueShape {
    TEXT("", "length"),
    NUMBER("", "displayValue"),
    BOOLEAN("", "displayValue"),
    DATE("", "displayValue"),
    APPROVAL("", "displayValue numeric"),
    PERSON("title", "title email id sip picture department jobTitle"),
    LOOKUP("lookupValue", "lookupValue lookupId"),
    HYPERLINK("url", "desc"),
    IMAGE("fileName", "fileName serverRelativeUrl serverUrl"),
    LOCATION(
            "DisplayName",
            "DisplayName LocationUri Address.Street Address.City Address.State Address.CountryOrRegion Address.PostalCode Coordinates.Latitude Coordinates.Longitude");

    private final String mainProperty;
    private final List<String> properties;

    ValueShape(String mainProperty, String properties) {
        this.mainProperty = mainProperty;
        this.properties = List.of(properties.split(" "));
    }

    /** Whether a value is a {@link CellValue.Entity}. */
    public boolean isEntity() {
        return !mainProperty.isEmpty();
    }

    /** The property that names an entity to people. */
    public String mainProperty() {
        return mainProperty;
    }

    /** What a formatter may write after the column's name and a dot. */
    public List<String> properties() {
        return properties;
    }
}
