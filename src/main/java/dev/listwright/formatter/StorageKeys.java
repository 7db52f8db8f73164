package dev.listwright.formatter;

import dev.listwright.json.Json;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The keys under which SharePoint stores a formatter. A view keeps one document for all its layouts, and a content type
 * one for the three parts of its form. The box that people paste into takes the bare formatter.
 */
public final class StorageKeys {
    private StorageKeys() {}

    /** From the top of the stored document down; none for a kind that is stored as it is. */
    public static List<String> of(FormatterKind kind) {
        return switch (kind) {
            case COLUMN, LIST, CONDITION -> List.of();
            case GALLERY -> List.of("tileProps");
            case BOARD -> List.of("kanbanProps");
            case CALENDAR -> List.of("calendarProps", "monthProps");
            case FORM_HEADER -> List.of("headerJSONFormatter");
            case FORM_BODY -> List.of("bodyJSONFormatter");
            case FORM_FOOTER -> List.of("footerJSONFormatter");
        };
    }

    /** The kinds that a document has a wrapper for. */
    public static List<FormatterKind> kindsIn(Json document) {
        return Arrays.stream(FormatterKind.values())
                .filter(kind ->
                        of(kind).stream().anyMatch(key -> document.member(key).isPresent()))
                .toList();
    }

    /** The document, and then each of the kind's wrappers that it has. */
    public static List<Json> layers(FormatterKind kind, Json document) {
        List<Json> layers = new ArrayList<>(List.of(document));
        for (String key : of(kind)) {
            layers.get(layers.size() - 1)
                    .get(key)
                    .filter(Json.Obj.class::isInstance)
                    .ifPresent(layers::add);
        }
        return layers;
    }
}
