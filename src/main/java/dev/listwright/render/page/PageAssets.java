package dev.listwright.render.page;

import static java.util.stream.Collectors.toSet;

import dev.listwright.look.Emoji;
import dev.listwright.look.Fonts;
import dev.listwright.look.Icons;
import dev.listwright.look.Look;
import dev.listwright.look.StyleClasses;
import dev.listwright.look.Theme;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** Collects the classes, glyphs, emoji, pictures and font weights that a page uses, so that it carries no others. */
final class PageAssets {
    static final int LARGEST_INLINE_PICTURE = 2_000;
    private static final Pattern SPACE = Pattern.compile("\\s+");

    private final Set<String> classLists = new HashSet<>();
    private final Map<String, Icons.Glyph> glyphs = new TreeMap<>();
    private final Set<String> emoji = new TreeSet<>();
    private final Map<String, String> pictures = new LinkedHashMap<>();
    private final Set<Integer> weights = new TreeSet<>(List.of(400, 600));

    private final Look look;
    private boolean italic;

    PageAssets(Look look) {
        this.look = look;
    }

    Optional<Icons.Glyph> glyph(String name) {
        return Icons.named(name, look);
    }

    void useItalic() {
        italic = true;
    }

    void useClasses(String classes) {
        classLists.add(classes);
    }

    void useWeight(String value) {
        weights.add(Fonts.weightFor(value));
    }

    /** Gives the glyph's id. */
    String useGlyph(Icons.Glyph glyph) {
        String id = "icon-" + glyph.name();
        glyphs.put(id, glyph);
        return id;
    }

    /** Gives the class that shows the emoji. */
    String useEmoji(String key) {
        emoji.add(key);
        return "lw-u" + key;
    }

    /** Gives the class that shows the picture. */
    String usePicture(String dataUri) {
        return pictures.computeIfAbsent(dataUri, unseen -> "lw-picture" + pictures.size());
    }

    Map<String, Icons.Glyph> glyphs() {
        return glyphs;
    }

    /** The fonts that the page needs, as CSS. */
    String fonts() {
        for (String name : classes()) {
            Map<String, String> declared = StyleClasses.declarations(name, Theme.DEFAULT);
            useWeight(declared.getOrDefault("font-weight", ""));
            italic |= declared.containsKey("font-style");
        }
        return Fonts.css(weights, italic);
    }

    String css(Theme theme) {
        StringBuilder css = new StringBuilder(":root{");
        theme.slots()
                .forEach((slot, colour) ->
                        css.append("--").append(slot).append(':').append(colour).append(';'));
        css.append("}\n").append(StyleClasses.css(classes(), theme));
        emoji.forEach(key -> css.append(".lw-u")
                .append(key)
                .append("{background-image:url(")
                .append(PlaceholderPictures.dataUri(Emoji.svg(key)))
                .append(")}\n"));
        pictures.forEach((uri, name) ->
                css.append('.').append(name).append("{content:url(").append(uri).append(")}\n"));
        return css.toString();
    }

    private Set<String> classes() {
        return classLists.stream().flatMap(SPACE::splitAsStream).collect(toSet());
    }
}
