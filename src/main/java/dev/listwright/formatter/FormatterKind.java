package dev.listwright.formatter;

import dev.listwright.json.Json;
import dev.listwright.json.JsonDocument;
import dev.listwright.list.ViewType;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Where in a list a formatter is applied. */
public enum FormatterKind {
    COLUMN("Column formatter", "column"),
    LIST("List view", "row"),
    GALLERY("Gallery view", "tile"),
    BOARD("Board view", "board"),
    CALENDAR("Calendar view", "calendar"),
    FORM_HEADER("Form header", ""),
    FORM_BODY("Form body", ""),
    FORM_FOOTER("Form footer", ""),
    /** A bare formula, not JSON, that shows or hides a column on the form. */
    CONDITION("Show/hide formula", "");

    private static final List<String> VIEW_KEYS = List.of(
            "additionalRowClass",
            "footerFormatter",
            "groupProps",
            "commandBarProps",
            "hideSelection",
            "hideColumnHeader",
            "hideListHeader",
            "hideFooter");

    private final String label;
    private final String schemaName;

    FormatterKind(String label, String schemaName) {
        this.label = label;
        this.schemaName = schemaName;
    }

    public static Optional<FormatterKind> withKey(String key) {
        return Arrays.stream(values())
                .filter(kind -> kind.key().equalsIgnoreCase(key))
                .findFirst();
    }

    /**
     * Tells the kind from the keys. A form's header and footer look like column formatters, so for those the file's name
     * decides.
     */
    public static FormatterKind detect(String text, String fileName) {
        return detect(JsonDocument.read(text), fileName);
    }

    /** The same, for a text that has been read already. */
    public static FormatterKind detect(JsonDocument document, String fileName) {
        String text = document.text();
        if (text.stripLeading().startsWith("=")) {
            return CONDITION;
        }
        Json root = document.root();
        if (root == null) {
            return text.contains("\"rowFormatter\"") ? LIST : COLUMN;
        }
        if (root.get("elmType").isEmpty()) {
            return detectView(root);
        }
        String name = fileName.toLowerCase(Locale.ROOT);
        int header = name.lastIndexOf("header");
        int footer = name.lastIndexOf("footer");
        return text.contains("@currentField") || header == footer
                ? COLUMN
                : header > footer ? FORM_HEADER : FORM_FOOTER;
    }

    private static FormatterKind detectView(Json root) {
        Predicate<String> has = key -> root.member(key).isPresent();
        String schema = root.string("$schema").or(() -> root.string("schema")).orElse("");
        if (has.test("sections") || has.test("fieldsettings")) {
            return FORM_BODY;
        }
        if (has.test("rowFormatter")) {
            return LIST;
        }
        Optional<FormatterKind> stored =
                StorageKeys.kindsIn(root).stream().findFirst().filter(kind -> kind != GALLERY);
        if (stored.isPresent()) {
            return stored.get();
        }
        if (has.test("additionalEventClass") || schema.contains("calendar-formatting")) {
            return CALENDAR;
        }
        if (schema.contains("board-formatting")) {
            return BOARD;
        }
        if (Stream.of("tileProps", "width", "height", "fillHorizontally").anyMatch(has)
                || schema.contains("tile-formatting")) {
            return GALLERY;
        }
        if (has.test("formatter")) {
            return BOARD;
        }
        return VIEW_KEYS.stream().anyMatch(has)
                        || schema.contains("row-formatting")
                        || schema.contains("view-formatting")
                ? LIST
                : COLUMN;
    }

    /** The name in files and on the command line. */
    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public String label() {
        return label;
    }

    /** The {@code $schema} that editors use for this kind, if it has one. */
    public Optional<String> schema() {
        return schemaName.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        "https://developer.microsoft.com/json-schemas/sp/v2/" + schemaName + "-formatting.schema.json");
    }

    public static FormatterKind of(ViewType type) {
        return switch (type) {
            case LIST, COMPACT -> LIST;
            case GALLERY -> GALLERY;
            case BOARD -> BOARD;
            case CALENDAR -> CALENDAR;
        };
    }

    /** The type of view that this formats, if it formats a view. */
    public Optional<ViewType> viewType() {
        return Arrays.stream(ViewType.values()).filter(type -> of(type) == this).findFirst();
    }

    public boolean belongsToColumn() {
        return this == COLUMN || this == CONDITION;
    }

    public boolean isView() {
        return this == LIST || this == GALLERY || this == BOARD || this == CALENDAR;
    }

    public boolean isForm() {
        return !isView() && this != COLUMN;
    }

    /** Whether the document as a whole is an element. */
    public boolean isElement() {
        return this == COLUMN || this == FORM_HEADER || this == FORM_FOOTER;
    }
}
