package dev.listwright.formatter;

import dev.listwright.json.Json;
import java.util.List;
import java.util.Optional;

/** An entry of {@code commandBarProps.commands}: what to change about one command of the bar. */
public record CommandChange(Json source, String key, List<Property> properties) {
    /** The keys that may hold an expression. */
    static final List<String> EVALUATED = List.of("hide", "text", "title", "iconName", "primary", "position");

    public Optional<Property> property(String name) {
        return Element.named(name, properties);
    }

    /** Whether the change applies while this many rows are selected. */
    public boolean appliesTo(int selectedRows) {
        String mode = selectedRows == 0 ? "NoSelection" : selectedRows == 1 ? "SingleSelection" : "MultiSelection";
        List<Json> modes = source.list("selectionModes");
        return modes.isEmpty()
                || modes.stream().anyMatch(given -> given.scalar().equals(Optional.of(mode)));
    }
}
