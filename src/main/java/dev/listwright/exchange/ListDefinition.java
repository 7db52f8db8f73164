package dev.listwright.exchange;

import dev.listwright.formatter.Slot;
import dev.listwright.list.ListViews;
import dev.listwright.list.MockList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * What a real list can hold of a design.
 *
 * @param formatters the text of each, bare, as it is pasted
 */
public record ListDefinition(MockList list, ListViews views, Map<Slot, String> formatters) {
    public ListDefinition {
        formatters = Collections.unmodifiableMap(new LinkedHashMap<>(formatters));
    }
}
