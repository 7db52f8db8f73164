package dev.listwright.look;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toUnmodifiableMap;

import dev.listwright.io.Resource;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The catalogue of {@code iconName} glyphs. As in SharePoint, names match in any case. */
public final class Icons {
    /** A rounded square, for real icons whose glyphs may not be shipped, so that layouts hold. */
    private static final String PLACEHOLDER =
            "M512 256h1024q256 0 256 256v1024q0 256-256 256H512q-256 0-256-256V512q0-256 256-256zm0 128q-128 0-128 128v1024q0 128 128 128h1024q128 0 128-128V512q0-128-128-128z";

    private static final Map<String, Glyph> BY_NAME = load();

    private static final Map<Look, Map<String, Glyph>> BY_LOOK = Stream.of(Look.values())
            .collect(toUnmodifiableMap(
                    look -> look, look -> look.glyphTable().map(Icons::read).orElse(Map.of())));

    private Icons() {}

    /**
     * An icon's outline, in a box {@link #HEIGHT} high.
     *
     * @param exact false where another glyph, or a placeholder, stands in for SharePoint's
     */
    public record Glyph(String name, int width, String path, boolean exact) {
        public static final int HEIGHT = 2048;

        public String svg() {
            return "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 " + width + " " + HEIGHT + "'><path d='" + path
                    + "'/></svg>";
        }
    }

    public static Optional<Glyph> named(String name) {
        return Optional.ofNullable(BY_NAME.get(name.toLowerCase(Locale.ROOT)));
    }

    /** The icon as a look draws it. */
    public static Optional<Glyph> named(String name, Look look) {
        return Optional.ofNullable(BY_LOOK.getOrDefault(look, Map.of()).get(name.toLowerCase(Locale.ROOT)))
                .or(() -> named(name));
    }

    public static List<Glyph> all() {
        return BY_NAME.values().stream()
                .sorted(Comparator.comparing(Glyph::name, String.CASE_INSENSITIVE_ORDER))
                .toList();
    }

    private static Map<String, Glyph> load() {
        Map<String, Glyph> glyphs = new HashMap<>();
        Consumer<Glyph> add = glyph -> glyphs.put(glyph.name().toLowerCase(Locale.ROOT), glyph);
        new Resource("icons/glyphs/undrawn.txt")
                .text()
                .lines()
                .forEach(name -> add.accept(new Glyph(name, Glyph.HEIGHT, PLACEHOLDER, false)));
        glyphs.putAll(read("icons/glyphs/glyphs.tsv"));
        for (List<String> row : new Resource("look/icon-stand-ins.tsv").table()) {
            Glyph drawn = requireNonNull(glyphs.get(row.get(1).toLowerCase(Locale.ROOT)), row.get(1));
            add.accept(new Glyph(row.get(0), drawn.width(), drawn.path(), row.size() > 2));
        }
        return glyphs;
    }

    private static Map<String, Glyph> read(String table) {
        Map<String, Glyph> glyphs = new HashMap<>();
        for (List<String> row : new Resource(table).table()) {
            glyphs.put(
                    row.get(0).toLowerCase(Locale.ROOT),
                    new Glyph(row.get(0), Integer.parseInt(row.get(1)), row.get(2), true));
        }
        return glyphs;
    }
}
