package dev.listwright.assist.visual;

import dev.listwright.io.Resource;
import java.util.List;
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

    /** The look that a choice's wording suggests; otherwise the family's looks are handed out in turn. */
    static StylePreset suiting(String family, String choice, int position) {
        List<StylePreset> looks = family(family);
        return looks.stream()
                .filter(look -> look.suits.matcher(choice).matches())
                .reduce((first, last) -> last)
                .orElse(looks.get(family.equals("severities") ? 0 : position % looks.size()));
    }
}
