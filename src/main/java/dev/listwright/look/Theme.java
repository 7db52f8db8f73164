package dev.listwright.look;

import static java.util.stream.Collectors.joining;

import dev.listwright.io.Resource;
import dev.listwright.json.Json;
import dev.listwright.text.InputException;
import dev.listwright.text.Wording;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A site's colours, by slot: {@code themePrimary}, {@code neutralLight} and so on. */
public record Theme(String name, Map<String, String> slots) {
    private static final List<List<String>> TABLE = new Resource("look/themes.tsv").table();
    private static final Pattern HEX = Pattern.compile("#(\\p{XDigit}{3}|\\p{XDigit}{6})");
    private static final Pattern SLOT = Pattern.compile("\\{(\\w+)}");
    public static final List<String> SLOT_NAMES =
            TABLE.get(0).subList(1, TABLE.get(0).size());
    public static final List<Theme> STANDARD =
            TABLE.stream().skip(1).map(Theme::fromRow).toList();
    public static final Theme DEFAULT = STANDARD.get(0);

    private static Theme fromRow(List<String> row) {
        Map<String, String> slots = new LinkedHashMap<>();
        IntStream.range(0, SLOT_NAMES.size()).forEach(index -> slots.put(SLOT_NAMES.get(index), row.get(index + 1)));
        return new Theme(row.get(0), Collections.unmodifiableMap(slots));
    }

    /** A standard theme, whatever the case and spacing of its name. */
    public static Theme named(String name) throws InputException {
        return STANDARD.stream()
                .filter(theme -> fold(theme.name).equals(fold(name)))
                .findFirst()
                .orElseThrow(() -> new InputException("There is no theme " + Wording.quote(name) + ". Use one of: "
                        + STANDARD.stream().map(Theme::name).collect(joining(", ")) + "."));
    }

    private static String fold(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[ _-]", "");
    }

    /**
     * A tenant's theme, as the Fluent theme designer or {@code Get-SPOTheme} gives it: the slots alone, or under
     * {@code palette}. Missing shades are mixed from {@code themePrimary}, and missing neutrals are the standard ones.
     */
    public static Theme read(String text, Json json) throws InputException {
        Json palette = json.get("palette").or(() -> json.get("Palette")).orElse(json);
        Map<String, String> given = new HashMap<>();
        for (String slot : SLOT_NAMES) {
            Json value = palette.get(slot).orElse(null);
            if (value != null) {
                given.put(
                        slot,
                        value.scalar()
                                .map(String::strip)
                                .filter(HEX.asMatchPredicate())
                                .orElseThrow(() -> new InputException(
                                        text, value.range(), slot + " must be a colour such as #0078d4.")));
            }
        }
        String primary = given.get("themePrimary");
        if (primary == null) {
            throw new InputException(
                    text, palette.range(), "A theme needs at least \"themePrimary\", such as \"#0078d4\".");
        }
        boolean dark = Colour.ofHex(given.getOrDefault("white", "#fff")).isDark();
        Map<String, String> slots = new LinkedHashMap<>(STANDARD.stream()
                .filter(theme -> theme.isDark() == dark)
                .findFirst()
                .orElse(DEFAULT)
                .slots);
        Colour page = Colour.ofHex(dark ? "#1f1f1f" : "#fff");
        Colour ink = Colour.ofHex(dark ? "#fff" : "#000");
        Map.of(
                        "themeLighterAlt",
                        0.94,
                        "themeLighter",
                        0.87,
                        "themeLight",
                        0.78,
                        "themeTertiary",
                        0.44,
                        "themeSecondary",
                        0.17)
                .forEach((slot, share) ->
                        slots.put(slot, Colour.ofHex(primary).mix(page, share).hex()));
        Map.of("themeDarkAlt", 0.1, "themeDark", 0.25, "themeDarker", 0.43)
                .forEach((slot, share) ->
                        slots.put(slot, Colour.ofHex(primary).mix(ink, share).hex()));
        slots.putAll(given);
        return new Theme(
                json.string("name").or(() -> json.string("Name")).orElse("Custom"), Collections.unmodifiableMap(slots));
    }

    public boolean isDark() {
        return Colour.ofHex(resolve("{white}")).isDark();
    }

    /** Replaces each {@code {slot}} in a CSS value with this theme's colour. */
    public String resolve(String value) {
        return value.indexOf('{') < 0
                ? value
                : SLOT.matcher(value).replaceAll(slot -> resolve(colourOf(slot.group(1))));
    }

    private String colourOf(String slot) {
        String own = slots.get(slot);
        if (own != null) {
            return own;
        }
        Stream<String> tables =
                isDark() ? Stream.of("semanticDark", "semantic", "named") : Stream.of("semantic", "named");
        return tables.flatMap(table -> Stream.ofNullable(Palettes.table(table).get(slot)))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("No slot " + slot));
    }
}
