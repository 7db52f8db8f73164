package dev.listwright.convert.framework;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What one version of Tailwind generates, by kind and name. {@code tools/frameworks} makes the tables, and describes them. */
final class TailwindTable {
    private final Map<String, Map<String, Entry>> kinds = new HashMap<>();

    /**
     * A row of the table.
     *
     * @param rank its place in Tailwind's output, where the later rule wins
     */
    record Entry(int rank, String css) {
        Entry with(String slot, String value) {
            return new Entry(rank, css.replace(slot, value));
        }
    }

    TailwindTable(Framework version) {
        for (List<String> row : version.resource().table()) {
            all(row.get(0)).put(row.get(1), new Entry(Integer.parseInt(row.get(2)), row.get(3)));
        }
    }

    /** The rows of a kind, to read or to change. */
    Map<String, Entry> all(String kind) {
        return kinds.computeIfAbsent(kind, unseen -> new LinkedHashMap<>());
    }

    Optional<Entry> get(String kind, String name) {
        return Optional.ofNullable(all(kind).get(name));
    }

    /** Changes a row's CSS, and keeps its rank. */
    void set(String kind, String name, String css) {
        all(kind).put(name, new Entry(get(kind, name).map(Entry::rank).orElse(0), css));
    }

    /** Adds the classes that a value of the theme gives: {@code spacing.18} gives {@code p-18}, {@code w-18} and more. */
    void addThemeValue(String key, String name, String value, String moreCss) {
        all("theme").forEach((owner, pattern) -> {
            if (owner.startsWith(key + " ")) {
                all("class")
                        .put(
                                owner.substring(key.length() + 1) + (name.equals("DEFAULT") ? "" : "-" + name),
                                new Entry(
                                        pattern.rank(),
                                        pattern.with("$value", value).css() + moreCss));
            }
        });
    }

    void addScreen(String name, String width) {
        int rank = get("variant", name)
                .or(() -> get("variant", "min-[]"))
                .map(Entry::rank)
                .orElse(0);
        all("variant").put(name, new Entry(rank, "@media (min-width: " + width + "){$body}"));
    }

    void darkByClass() {
        set("variant", "dark", "&:is(.dark, .dark *){$body}");
    }
}
