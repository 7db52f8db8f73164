package dev.listwright.assist.visual;

import dev.listwright.io.Resource;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * A ready combination of classes and an icon, such as the red of a pill or SharePoint's "blocked" severity.
 *
 * @param suits the choices that it is the natural look of
 */
public record StylePreset(String family, String name, String classes, String icon, Pattern suits) {
    public static final String PILLS = "pills";
    private static final List<StylePreset> ALL = new Resource("assist/looks.tsv")
            .table().stream()
                    .map(row -> new StylePreset(
                            row.get(0),
                            row.get(1),
                            row.get(2),
                            row.get(3),
                            Pattern.compile(row.size() > 4 ? "(?i).*\\b(" + row.get(4) + ").*" : "(?!)")))
                    .toList();

    public static List<StylePreset> family(String family) {
        return ALL.stream().filter(look -> look.family.equals(family)).toList();
    }

    static Optional<StylePreset> named(String family, String name) {
        return family(family).stream().filter(look -> look.name.equals(name)).findFirst();
    }

    /** The look that a choice's wording suggests, as green for "Done". */
    public static Optional<StylePreset> meant(String family, String choice) {
        return family(family).stream()
                .filter(look -> look.suits.matcher(choice).matches())
                .reduce((first, last) -> last);
    }

    /** The same; otherwise the looks that no choice suggests are handed out in turn. */
    static StylePreset suiting(String family, String choice, List<String> choices) {
        return meant(family, choice).orElseGet(() -> {
            List<StylePreset> free = new ArrayList<>(family(family));
            List<String> others = new ArrayList<>();
            choices.forEach(own -> meant(family, own).ifPresentOrElse(free::remove, () -> others.add(own)));
            return family.equals("severities")
                    ? family(family).get(0)
                    : free.get(Math.max(0, others.indexOf(choice)) % free.size());
        });
    }
}
