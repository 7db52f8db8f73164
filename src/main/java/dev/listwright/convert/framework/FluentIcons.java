package dev.listwright.convert.framework;

import static java.util.stream.Collectors.toMap;

import dev.listwright.io.Resource;
import dev.listwright.look.Icons;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Finds what stands for an icon of another set in a formatter. */
public final class FluentIcons {
    /** Shown where SharePoint has nothing like the icon. */
    public static final String PLACEHOLDER = "CircleRing";

    private static final Pattern STYLE = Pattern.compile(
            "-(fill|filled|o|outline|outlined|alt|line|solid|sharp|round|rounded|lg|sm|thin|bold|simple|big)(?=-|$)|-?\\d+(?=-|$)");
    private static final Pattern FRAME = Pattern.compile("^(circle|square)-|-(circle|square|f|in|p|alt)$");

    private final Map<String, String> nearest = new HashMap<>();
    private final Map<String, List<String>> awesome = byName("font-awesome.tsv.gz");
    private final Map<String, List<String>> logos = byName("logos.tsv.gz");

    /** Reads the tables, so make one only once an icon is met. */
    public FluentIcons() {
        for (List<String> row : new Resource("convert/icons.tsv").table()) {
            Arrays.stream(row.get(1).split(" ")).forEach(name -> nearest.put(name, row.get(0)));
        }
    }

    private static Map<String, List<String>> byName(String file) {
        return new Resource("convert/frameworks/" + file)
                .table().stream()
                        .collect(toMap(row -> row.get(0), row -> row.subList(1, row.size()), (first, second) -> first));
    }

    /** The Fluent icon with the icon's name or meaning; else that of its leading words, as "calendar" for "calendar-heart". */
    public Optional<String> nearest(IconFont icon) {
        String plain = STYLE.matcher(icon.name()).replaceAll("");
        List<String> names = new ArrayList<>(List.of(icon.name(), plain));
        Optional.ofNullable(awesome.get(plain)).filter(row -> icon.isAwesome()).ifPresent(row -> names.add(row.get(0)));
        String core = FRAME.matcher(plain).replaceAll("");
        List<String> words = List.of(core.split("-"));
        for (int count = Math.min(words.size(), 5); count > 0; count--) {
            names.add(String.join("-", words.subList(0, count)));
        }
        words.stream().skip(1).filter(word -> word.length() > 3).forEach(names::add);
        return names.stream()
                .flatMap(name -> Optional.ofNullable(nearest.get(name)).or(() -> drawn(name.replace("-", ""))).stream())
                .findFirst()
                .map(name -> !icon.filled() || icon.name().contains("half")
                        ? name
                        : drawn(name + "Solid").or(() -> drawn(name + "Fill")).orElse(name));
    }

    private static Optional<String> drawn(String name) {
        return Icons.named(name).filter(Icons.Glyph::exact).map(Icons.Glyph::name);
    }

    /** The outlines of a company's logo, in a box 16 wide and high; none for any other icon. */
    public List<String> logo(IconFont icon) {
        String name = FRAME.matcher(STYLE.matcher(icon.name()).replaceAll(""))
                .replaceAll("")
                .replaceAll("^(logo|brand)-|-(logo|plus(-g)?|plane|alien|box)$", "");
        return logos.getOrDefault(name.equals("x-twitter") ? "twitter-x" : name, List.of());
    }

    /** The icon's own width, in em. A Fluent icon's is 1. */
    public double width(IconFont icon) {
        List<String> row = icon.isAwesome() ? awesome.get(icon.name().replaceFirst("-o$", "")) : null;
        return row == null ? 1 : Double.parseDouble(row.get(1));
    }
}
