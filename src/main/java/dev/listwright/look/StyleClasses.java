package dev.listwright.look;

import static java.util.stream.Collectors.joining;

import dev.listwright.io.Resource;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** The catalogue of {@code ms-} and {@code sp-} classes. */
public final class StyleClasses {
    /** The class that SharePoint puts on every root element. */
    public static final String ROOT = "sp-field-customFormatter";
    /** On any row whose hovering changes the tints within it. */
    public static final String HOVERABLE_ROW = "lw-row";

    /** Fabric's classes are qualified by html and body, and so outrank SharePoint's own. */
    private static final String FABRIC = "html body .";

    private static final StyleClasses ALL = new StyleClasses();

    private final Map<String, List<Rule>> rules = new LinkedHashMap<>();
    private int count;

    /**
     * One CSS rule of a class.
     *
     * @param declarations CSS in which {@code {slot}} stands for a colour of the theme
     */
    public record Rule(int order, String selector, String declarations) {
        /** Whether it applies without hovering or focus. */
        public boolean isResting() {
            return selector.indexOf(':') < 0;
        }
    }

    private StyleClasses() {
        for (List<String> row : new Resource("look/classes.tsv").table()) {
            List<String> steps = List.of(row.get(0).split(" "));
            steps.forEach(step -> rules.computeIfAbsent(withoutState(step), name -> new ArrayList<>()));
            add(withoutState(steps.get(steps.size() - 1)), "." + String.join(" .", steps), row.get(1));
        }
        addSharePointColours();
        addFabricColours("bgColor", "background-color", "msStatusBackground");
        addFabricColours("fontColor", "color", "msStatusFont");
        addFabricColours("borderColor", "border-color", "named");
        addFabricFonts();
    }

    public static Set<String> names() {
        return Collections.unmodifiableSet(ALL.rules.keySet());
    }

    public static List<Rule> rulesOf(String name) {
        return Collections.unmodifiableList(ALL.rules.getOrDefault(name, List.of()));
    }

    /** What a class declares for an element at rest, by property, in a theme's colours. */
    public static Map<String, String> declarations(String name, Theme theme) {
        Map<String, String> declared = new LinkedHashMap<>();
        rulesOf(name).stream()
                .filter(Rule::isResting)
                .flatMap(rule -> Arrays.stream(rule.declarations().split(";")))
                .filter(text -> !text.isEmpty())
                .forEach(text -> declared.put(
                        text.substring(0, text.indexOf(':')), theme.resolve(text.substring(text.indexOf(':') + 1))));
        return declared;
    }

    /** The style sheet for just these classes. */
    public static String css(Collection<String> used, Theme theme) {
        return used.stream()
                .flatMap(name -> rulesOf(name).stream())
                .sorted(Comparator.comparingInt(Rule::order))
                .map(rule -> rule.selector() + "{" + theme.resolve(rule.declarations()) + "}\n")
                .collect(joining());
    }

    private static String withoutState(String step) {
        return step.indexOf(':') < 0 ? step : step.substring(0, step.indexOf(':'));
    }

    private void addSharePointColours() {
        Map<String, String> colours = Palettes.withSlots("semantic", "spText", "spNamed");
        colours.remove("neutralSecondaryAlt");
        Map<String, String> fills = new LinkedHashMap<>(colours);
        fills.putAll(Palettes.table("spFill"));
        fills.putAll(Palettes.table("spTint"));
        fills.forEach((name, colour) -> addPlain("sp-css-backgroundColor-" + name, "background-color:" + colour));
        Palettes.table("spRowHover")
                .forEach((name, colour) -> add(
                        "sp-css-backgroundColor-" + name,
                        "." + HOVERABLE_ROW + ":hover .sp-css-backgroundColor-" + name,
                        "background-color:" + colour));
        colours.forEach((name, colour) -> addPlain("sp-css-color-" + name, "color:" + colour));
        for (String side : List.of("", "Top", "Right", "Bottom", "Left")) {
            String property = side.isEmpty() ? "border-color:" : "border-" + side.toLowerCase(Locale.ROOT) + "-color:";
            colours.forEach((name, colour) -> addPlain("sp-css-border" + side + "Color-" + name, property + colour));
        }
        Palettes.table("spText").forEach((name, colour) -> {
            if (name.endsWith("Font")) {
                addPlain("sp-css-borderTop-" + name, "border-top:2px solid " + colour);
            }
        });
    }

    private void addFabricColours(String family, String property, String extraTable) {
        Palettes.withSlots("named", "shared", "gray", "communication", "contrast", extraTable)
                .forEach((colourName, colour) -> {
                    String name = "ms-" + family + "-" + colourName;
                    add(name, FABRIC + name, property + ":" + colour);
                    add(name + "--hover", FABRIC + name + "--hover:hover", property + ":" + colour);
                });
    }

    private void addFabricFonts() {
        for (List<String> row : new Resource("look/fonts.tsv").table()) {
            add(row.get(0), (row.get(0).startsWith("ms-fontSize") ? FABRIC : ".") + row.get(0), row.get(1));
        }
    }

    private void addPlain(String name, String declarations) {
        add(name, "." + name, declarations);
    }

    private void add(String name, String selector, String declarations) {
        rules.computeIfAbsent(name, unseen -> new ArrayList<>()).add(new Rule(count++, selector, declarations));
    }
}
