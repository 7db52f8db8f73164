package dev.listwright.convert;

import static java.util.stream.Collectors.joining;

import dev.listwright.convert.css.ComputedStyle;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Writes the longhands that must be set as a person would: with a shorthand wherever that is shorter. */
final class StyleText {
    private final ComputedStyle style;
    private final ComputedStyle unstyled;
    private final Set<String> pending;
    private final Map<String, String> written = new LinkedHashMap<>();

    private StyleText(ComputedStyle style, ComputedStyle unstyled, Set<String> changed) {
        this.style = style;
        this.unstyled = unstyled;
        pending = new HashSet<>(changed);
    }

    /** @param unstyled what the element has anyway */
    static Map<String, String> of(ComputedStyle style, ComputedStyle unstyled, Set<String> changed) {
        StyleText text = new StyleText(style, unstyled, changed);
        ComputedStyle.ordered(changed).stream().filter(text.pending::contains).forEachOrdered(text::write);
        return text.written;
    }

    /** Formulas for styles, with one for all four sides of a border written once. */
    static Map<String, String> withShorthands(Map<String, String> formulas) {
        Map<String, String> merged = new LinkedHashMap<>(formulas);
        List<String> sides = ComputedStyle.SIDES.stream()
                .map(side -> "border-" + side + "-color")
                .toList();
        if (merged.keySet().containsAll(sides)
                && sides.stream().map(merged::get).distinct().count() == 1) {
            merged.put("border-color", merged.getOrDefault(sides.get(0), ""));
            sides.forEach(merged::remove);
        }
        return merged;
    }

    private void write(String name) {
        if (name.matches("(margin|padding)-.*")) {
            String shorthand = name.substring(0, name.indexOf('-'));
            around(
                    shorthand,
                    ComputedStyle.SIDES.stream()
                            .map(side -> shorthand + "-" + side)
                            .toList());
        } else if (name.endsWith("-radius")) {
            around(
                    "border-radius",
                    ComputedStyle.CORNERS.stream()
                            .map(corner -> "border-" + corner + "-radius")
                            .toList());
        } else if (name.matches("border-(top|right|bottom|left)-.*")) {
            border();
        } else if (name.matches("(outline|text-decoration)-.*")) {
            String shorthand = name.substring(0, name.lastIndexOf('-'));
            pending.removeIf(other -> other.startsWith(shorthand));
            written.put(shorthand, line(shorthand, shorthand.equals("outline") ? "-width" : "-line"));
        } else if (name.matches("overflow-[xy]") && style.is("overflow-x", style.get("overflow-y"))) {
            written.put("overflow", style.get(name));
        } else if (name.endsWith("-gap")
                && style.get("display").endsWith("flex")
                && (!style.has("flex-wrap") || style.is("row-gap", style.get("column-gap")))) {
            written.put("gap", style.get(name));
        } else if (name.matches("flex-(grow|shrink|basis)") && style.has("flex-basis")) {
            written.put(
                    "flex",
                    style.get("flex-grow")
                            + (!style.has("flex-shrink") && style.is("flex-basis", "0%")
                                    ? ""
                                    : " " + style.get("flex-shrink") + " " + style.get("flex-basis")));
        } else {
            written.put(
                    name,
                    name.equals("text-align") && style.is(name, "start") && !style.has("direction")
                            ? "left"
                            : style.get(name));
        }
    }

    private void around(String shorthand, List<String> names) {
        List<String> values = new ArrayList<>(names.stream().map(style::get).toList());
        if (names.stream().filter(pending::contains).count() < 2
                || values.stream().anyMatch(value -> value.matches("\\S+ \\S+"))) {
            names.stream().filter(pending::contains).forEach(name -> written.put(name, style.get(name)));
        } else {
            while (values.size() > 1
                    && values.get(values.size() - 1).equals(values.get(Math.max(0, values.size() - 3)))) {
                values.remove(values.size() - 1);
            }
            written.put(shorthand, String.join(" ", values));
        }
        names.forEach(pending::remove);
    }

    private void border() {
        Function<String, List<String>> part = suffix -> ComputedStyle.SIDES.stream()
                .map(side -> "border-" + side + suffix)
                .toList();
        // A shorthand would override the colour that a class gives, and with it the theme.
        if (part.apply("-color").stream().noneMatch(pending::contains)
                && part.apply("-color").stream()
                        .anyMatch(name -> unstyled.has(name) && !unstyled.has(name.replace("color", "style")))) {
            Stream.of("-width", "-style").forEach(suffix -> around("border" + suffix, part.apply(suffix)));
            return;
        }
        List<String> lines =
                part.apply("").stream().map(side -> line(side, "-width")).toList();
        String usual = lines.stream()
                .filter(line -> Collections.frequency(lines, line) > 2)
                .findFirst()
                .orElse("");
        boolean shared = !usual.isEmpty()
                && ComputedStyle.SIDES.stream().filter(this::isBorderChanged).count() > 2;
        if (shared) {
            written.put("border", usual);
        }
        for (int index = 0; index < lines.size(); index++) {
            if (shared ? !lines.get(index).equals(usual) : isBorderChanged(ComputedStyle.SIDES.get(index))) {
                written.put("border-" + ComputedStyle.SIDES.get(index), lines.get(index));
            }
        }
        pending.removeIf(name -> name.matches("border-(top|right|bottom|left)-(width|style|color)"));
    }

    private boolean isBorderChanged(String side) {
        return Stream.of("-width", "-style", "-color").anyMatch(suffix -> pending.contains("border-" + side + suffix));
    }

    /** A border, outline or underline: its first part, its style and its colour. */
    private String line(String prefix, String first) {
        if (!style.has(prefix + (first.equals("-line") ? first : "-style"))) {
            return "none";
        }
        return Stream.of(first, "-style", "-color")
                .filter(suffix -> suffix.equals(first) || style.has(prefix + suffix))
                .map(suffix -> style.get(prefix + suffix))
                .collect(joining(" "));
    }
}
