package dev.listwright.convert.bind;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * What the user has said about bindings.
 *
 * @param acceptsAll whether proposals are taken where nothing else is said. What differs between like items is bound anyway
 * @param columns for the key of a {@link Binding}, a column's name; an empty one keeps the text
 * @param field the column that a column formatter is for; may be empty
 */
public record BindChoices(boolean acceptsAll, Map<String, String> columns, String field) {
    public static final BindChoices NONE = new BindChoices(false, Map.of(), "");
    public static final BindChoices ALL = new BindChoices(true, Map.of(), "");

    public BindChoices {
        columns = Collections.unmodifiableMap(new LinkedHashMap<>(columns));
    }
}
