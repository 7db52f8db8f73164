package dev.listwright.look;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import dev.listwright.io.Resource;
import java.util.LinkedHashMap;
import java.util.Map;

/** The tables of named colours that class families are made from. */
final class Palettes {
    private static final Map<String, Map<String, String>> TABLES = new Resource("look/colours.tsv")
            .table().stream()
                    .collect(groupingBy(
                            row -> row.get(0),
                            toMap(
                                    row -> row.get(1),
                                    row -> row.get(2),
                                    (first, second) -> second,
                                    LinkedHashMap::new)));

    private Palettes() {}

    static Map<String, String> table(String name) {
        return requireNonNull(TABLES.get(name), name);
    }

    /** The theme's slots, then the named tables, in one map. */
    static Map<String, String> withSlots(String... tables) {
        Map<String, String> all = new LinkedHashMap<>();
        Theme.SLOT_NAMES.forEach(slot -> all.put(slot, "{" + slot + "}"));
        for (String name : tables) {
            table(name)
                    .forEach((colour, value) ->
                            all.putIfAbsent(colour, name.equals("semantic") ? "{" + colour + "}" : value));
        }
        return all;
    }
}
