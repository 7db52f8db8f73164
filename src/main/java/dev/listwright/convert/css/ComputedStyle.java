package dev.listwright.convert.css;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toUnmodifiableMap;
import static java.util.stream.Collectors.toUnmodifiableSet;

import dev.listwright.convert.source.SourceLine;
import dev.listwright.io.Resource;
import dev.listwright.look.Colour;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The computed style of an element: longhands only, with lengths in pixels and colours in hex or {@code rgba()}. */
public final class ComputedStyle {
    public static final List<String> SIDES = List.of("top", "right", "bottom", "left");
    public static final List<String> CORNERS = List.of("top-left", "top-right", "bottom-right", "bottom-left");
    private static final List<List<String>> TABLE = new Resource("convert/properties.tsv").table();
    private static final List<String> ORDER =
            TABLE.stream().map(row -> row.get(0)).toList();
    private static final Map<String, String> INITIAL =
            TABLE.stream().collect(toUnmodifiableMap(row -> row.get(0), row -> row.get(1)));
    private static final Set<String> INHERITED =
            TABLE.stream().filter(row -> row.size() > 2).map(row -> row.get(0)).collect(toUnmodifiableSet());
    private static final Pattern NUMBER = Pattern.compile("(-?\\d+(?:\\.\\d+)?)(px|%|)");

    private final Map<String, Entry> entries = new HashMap<>();
    private final CustomProperties variables;

    private record Entry(
            List<CssTerm> terms, String text, @Nullable SourceLine origin) {}

    ComputedStyle(CustomProperties variables) {
        this.variables = variables;
    }

    /** Every property at its initial value. */
    public static ComputedStyle initial() {
        return new ComputedStyle(CustomProperties.NONE);
    }

    public static boolean isInherited(String name) {
        return INHERITED.contains(name);
    }

    /** Puts names in the order in which people write them: layout, box, paint, text. */
    public static List<String> ordered(Collection<String> names) {
        return Stream.concat(
                        ORDER.stream().filter(names::contains),
                        names.stream()
                                .filter(name -> !INITIAL.containsKey(name))
                                .sorted())
                .toList();
    }

    /** The style of a child that declares nothing. */
    public ComputedStyle inherit() {
        return inherit(variables);
    }

    ComputedStyle inherit(CustomProperties own) {
        ComputedStyle child = new ComputedStyle(own);
        entries.forEach((name, entry) -> {
            if (isInherited(name)) {
                child.entries.put(name, entry);
            }
        });
        return child;
    }

    CustomProperties variables() {
        return variables;
    }

    /** The properties that are not at their initial value. */
    public Set<String> names() {
        return Set.copyOf(entries.keySet());
    }

    /** How many characters all the values take. */
    public int textLength() {
        return entries.values().stream()
                .mapToInt(entry -> entry.text().length())
                .sum();
    }

    public boolean has(String name) {
        return entries.containsKey(name);
    }

    /** The value; empty for an unset property whose initial value does not matter. */
    public String get(String name) {
        Entry entry = entries.get(name);
        return entry != null ? entry.text() : INITIAL.getOrDefault(name, "");
    }

    public boolean is(String name, String value) {
        return get(name).equals(value);
    }

    public List<CssTerm> terms(String name) {
        Entry entry = entries.get(name);
        return entry != null ? entry.terms() : List.of(new CssTerm.Word(get(name)));
    }

    /** Where the value was declared. */
    public SourceLine origin(String name, SourceLine otherwise) {
        Entry entry = entries.get(name);
        return entry == null || SourceLine.BUNDLED.equals(entry.origin())
                ? otherwise
                : requireNonNullElse(entry.origin(), otherwise);
    }

    /** The value in pixels, or as a bare number; nothing for a percentage or a keyword. */
    public OptionalDouble pixels(String name) {
        return length(name, Double.NaN);
    }

    /** The value in pixels, where 100% is the given length. */
    public OptionalDouble length(String name, double whole) {
        Matcher number = NUMBER.matcher(get(name));
        double value = number.matches()
                ? Double.parseDouble(number.group(1)) * (number.group(2).equals("%") ? whole / 100 : 1)
                : Double.NaN;
        return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    public Optional<Colour> colour(String name) {
        return CssColours.of(terms(is(name, "currentcolor") ? "color" : name).get(0))
                .or(() -> CssColours.of(new CssTerm.Word(get(name))));
    }

    public double fontSize() {
        return pixels("font-size").orElse(Lengths.MEDIUM);
    }

    public boolean hasBorder(String side) {
        return has("border-" + side + "-style")
                && !is("border-" + side + "-style", "hidden")
                && !is("border-" + side + "-width", "0");
    }

    /** The padding and border on these sides, in pixels. */
    public double inset(String... sides) {
        return Arrays.stream(sides)
                .mapToDouble(side -> pixels("padding-" + side).orElse(0)
                        + (hasBorder(side) ? pixels("border-" + side + "-width").orElse(0) : 0))
                .sum();
    }

    public double margin(String... sides) {
        return Arrays.stream(sides)
                .mapToDouble(side -> pixels("margin-" + side).orElse(0))
                .sum();
    }

    public ComputedStyle set(String name, String value) {
        set(name, List.of(new CssTerm.Word(value)), null);
        return this;
    }

    /** Changes a value, and keeps its place in the source. */
    public void replace(String name, String value) {
        Entry old = entries.get(name);
        if (old != null && !old.text().equals(value)) {
            set(name, List.of(new CssTerm.Word(value)), old.origin());
        }
    }

    /** Takes the calls of a function out of a value. */
    public void removeCalls(String name, String function) {
        Entry old = entries.get(name);
        if (old != null) {
            set(
                    name,
                    old.terms().stream()
                            .filter(term -> !(term instanceof CssTerm.Call call
                                    && call.name().equals(function)))
                            .toList(),
                    old.origin());
        }
    }

    public ComputedStyle setPixels(String name, double value) {
        return set(name, CssTerm.Amount.pixels(value));
    }

    void set(String name, List<CssTerm> terms, @Nullable SourceLine origin) {
        String text = CssTerm.join(terms);
        entries.compute(
                name,
                (same, old) ->
                        text.isEmpty() || text.equals(INITIAL.get(name)) ? null : new Entry(terms, text, origin));
    }

    /** Takes a property from another style, with its place in the source. */
    public ComputedStyle copy(String name, ComputedStyle from) {
        entries.compute(name, (same, old) -> from.entries.get(name));
        return this;
    }

    /** Sets back every property whose name matches a regular expression. */
    public ComputedStyle reset(String names) {
        entries.keySet().removeIf(Pattern.compile(names).asMatchPredicate());
        return this;
    }
}
