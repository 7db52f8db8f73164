package dev.listwright.convert.css;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toUnmodifiableMap;

import dev.listwright.io.Resource;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Expands shorthands and logical properties into physical longhands, for text that runs from left to right. */
final class Shorthands {
    private static final List<CssTerm> INITIAL = List.of(new CssTerm.Word("initial"));
    private static final Pattern LOGICAL =
            Pattern.compile("(margin|padding|inset|border)-(inline|block)(?:-(start|end))?(-width|-style|-color)?");
    private static final Set<String> LINE_STYLES = Set.of(
            "none", "hidden", "solid", "dashed", "dotted", "double", "groove", "ridge", "inset", "outset", "wavy",
            "auto");
    private static final Map<String, List<String>> ALIASES = new Resource("convert/aliases.tsv")
            .table().stream().collect(toUnmodifiableMap(row -> row.get(0), row -> row.subList(1, row.size())));

    private final Map<String, List<CssTerm>> longhands = new LinkedHashMap<>();

    private Shorthands() {}

    /** Every longhand that the property sets; those that the value leaves out are {@code initial}. */
    static Map<String, List<CssTerm>> expand(String name, List<CssTerm> value) {
        Shorthands expansion = new Shorthands();
        expansion.add(name, value);
        return expansion.longhands;
    }

    private void put(String name, List<CssTerm> value) {
        longhands.put(name, value.isEmpty() ? INITIAL : value);
    }

    private void put(String name, List<CssTerm> value, Predicate<CssTerm> belongs) {
        put(name, value.stream().filter(belongs).toList());
    }

    private void add(String name, List<CssTerm> value) {
        switch (name) {
            case "margin", "padding" -> around(value, ComputedStyle.SIDES, side -> name + "-" + side);
            case "inset" -> around(value, ComputedStyle.SIDES, side -> side);
            case "border-width", "border-style", "border-color" ->
                around(value, ComputedStyle.SIDES, side -> name.replace("-", "-" + side + "-"));
            case "border" -> ComputedStyle.SIDES.forEach(side -> add("border-" + side, value));
            case "border-top", "border-right", "border-bottom", "border-left", "outline" -> {
                put(name + "-width", value, term -> !isLineStyle(term) && !isColour(term));
                put(name + "-style", value, Shorthands::isLineStyle);
                put(name + "-color", value, Shorthands::isColour);
            }
            case "border-radius" -> radius(CssTerm.split(value, "/"));
            case "background" -> {
                put("background-color", value, Shorthands::isColour);
                put(
                        "background-image",
                        value,
                        term -> term instanceof CssTerm.Call call
                                && (call.name().equals("url") || call.name().endsWith("gradient")));
                put("background-size", value, term -> term.is("cover") || term.is("contain"));
            }
            case "text-decoration" -> {
                put(name + "-line", value, term -> term.text().matches("(?i)underline|overline|line-through"));
                put(name + "-style", value, term -> isLineStyle(term) && !term.is("none") && !term.is("auto"));
                put(name + "-color", value, Shorthands::isColour);
            }
            case "list-style" -> {
                put(name + "-position", value, term -> term.is("inside") || term.is("outside"));
                put(
                        name + "-type",
                        value,
                        term -> !term.is("inside") && !term.is("outside") && !(term instanceof CssTerm.Call));
            }
            case "flex-flow" -> {
                put("flex-direction", value, term -> !term.text().contains("wrap"));
                put("flex-wrap", value, term -> term.text().contains("wrap"));
            }
            case "flex" -> flex(value);
            case "font" -> font(value);
            case "grid-area", "grid-row", "grid-column", "grid-template" -> grid(name, CssTerm.split(value, "/"));
            default -> renamed(name, value);
        }
    }

    private void renamed(String name, List<CssTerm> value) {
        Matcher logical = LOGICAL.matcher(name);
        List<String> names = ALIASES.get(name);
        if (logical.matches()) {
            List<String> sides =
                    logical.group(2).equals("inline") ? List.of("left", "right") : List.of("top", "bottom");
            names = sides.stream()
                    .filter(side -> logical.group(3) == null
                            || sides.indexOf(side) == (logical.group(3).equals("start") ? 0 : 1))
                    .map(side -> (logical.group(1) + "-" + side).replace("inset-", "")
                            + requireNonNullElse(logical.group(4), ""))
                    .toList();
        }
        if (names == null) {
            put(name, value);
        } else if (names.size() == 1 || name.matches("border-(inline|block)")) {
            names.forEach(each -> add(each, value));
        } else {
            around(value, names, each -> each);
        }
    }

    /** One to four values, repeated as CSS repeats them. */
    private void around(List<CssTerm> value, List<String> places, UnaryOperator<String> naming) {
        for (int place = 0; place < places.size(); place++) {
            put(naming.apply(places.get(place)), pick(value, place));
        }
    }

    private static List<CssTerm> pick(List<CssTerm> value, int place) {
        return value.isEmpty()
                ? value
                : List.of(value.get(place < value.size() ? place : place == 3 && value.size() > 1 ? 1 : 0));
    }

    private void radius(List<List<CssTerm>> axes) {
        for (String corner : ComputedStyle.CORNERS) {
            put(
                    "border-" + corner + "-radius",
                    axes.stream()
                            .flatMap(axis -> pick(axis, ComputedStyle.CORNERS.indexOf(corner)).stream())
                            .toList());
        }
    }

    private void flex(List<CssTerm> value) {
        List<CssTerm> factors = value.stream()
                .filter(term ->
                        (term instanceof CssTerm.Amount amount && amount.unit().isEmpty())
                                || term.text().endsWith("}}"))
                .limit(2)
                .toList();
        List<CssTerm> basis = new ArrayList<>(value);
        factors.forEach(basis::remove);
        boolean none = value.stream().anyMatch(term -> term.is("none"));
        CssTerm usual = new CssTerm.Amount(none ? 0 : 1, "");
        put("flex-grow", List.of(factors.isEmpty() ? usual : factors.get(0)));
        put("flex-shrink", List.of(factors.size() < 2 ? usual : factors.get(1)));
        put("flex-basis", none ? INITIAL : basis.isEmpty() ? List.of(new CssTerm.Amount(0, "%")) : basis);
    }

    private void font(List<CssTerm> value) {
        int size = IntStream.range(0, value.size())
                .filter(index -> value.get(index) instanceof CssTerm.Amount amount
                        ? !amount.unit().isEmpty() || amount.value() == 0
                        : Lengths.isCalculation(value.get(index))
                                || value.get(index).text().matches("(x+-)?(small|large)(e?r)?|medium"))
                .findFirst()
                .orElse(-1);
        List<CssTerm> before = value.subList(0, Math.max(0, size));
        boolean hasHeight = size + 2 < value.size() && value.get(size + 1).is("/");
        put("font-style", before, term -> term.is("italic") || term.is("oblique"));
        put("font-variant", before, term -> term.is("small-caps"));
        put("font-weight", before, term -> term.text().matches("(?i)bold(er)?|lighter|\\d+"));
        put("font-size", value.subList(Math.max(0, size), size + 1));
        put("line-height", hasHeight ? List.of(value.get(size + 2)) : INITIAL);
        put("font-family", value.subList(size + (hasHeight ? 3 : 1), value.size()));
    }

    private void grid(String name, List<List<CssTerm>> parts) {
        List<String> names = name.equals("grid-area")
                ? List.of("grid-row-start", "grid-column-start", "grid-row-end", "grid-column-end")
                : name.equals("grid-template")
                        ? List.of(name + "-rows", name + "-columns")
                        : List.of(name + "-start", name + "-end");
        for (int index = 0; index < names.size(); index++) {
            put(
                    names.get(index),
                    index < parts.size() ? parts.get(index) : INITIAL,
                    term -> !(term instanceof CssTerm.Quoted));
        }
        if (name.equals("grid-template")) {
            put(name + "-areas", parts.get(0), CssTerm.Quoted.class::isInstance);
        }
    }

    private static boolean isLineStyle(CssTerm term) {
        return LINE_STYLES.contains(term.text().toLowerCase(Locale.ROOT));
    }

    /** A placeholder without a unit is taken for a colour. */
    private static boolean isColour(CssTerm term) {
        return term.is("currentcolor")
                || CssColours.of(term).isPresent()
                || (term instanceof CssTerm.Call call
                        ? call.name().matches("rgba?|hsla?|color.*|ok.*|light-dark")
                        : term.text().matches(".*}}\\)?"));
    }
}
