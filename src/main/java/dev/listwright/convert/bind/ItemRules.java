package dev.listwright.convert.bind;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import dev.listwright.convert.box.Box;
import dev.listwright.convert.box.IdleStyles;
import dev.listwright.convert.css.ComputedStyle;
import dev.listwright.convert.framework.FluentIcons;
import dev.listwright.convert.source.ConversionNotes;
import dev.listwright.convert.source.Placeholder;
import dev.listwright.formatter.Attributes;
import dev.listwright.formatter.Styles;
import dev.listwright.list.CellValue;
import dev.listwright.list.Column;
import dev.listwright.list.ColumnType;
import dev.listwright.look.Colour;
import dev.listwright.task.Progress;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Deals with the styles, icons and parts that differ between like items. */
final class ItemRules {
    /** What the first or last of a series often has or lacks for that reason alone. */
    private static final Pattern POSITIONAL = Pattern.compile("(margin|padding)-.*|border-.*-(width|style|radius)");

    private static final Pattern COLOUR = Pattern.compile("(.*-)?color|fill|stroke");

    private final List<Binder.Bound> bound;
    private final RuleFormula rules;
    private final NewColumns columns;
    private final ConversionNotes notes;
    private final Map<List<String>, String> ownColumns = new HashMap<>();

    ItemRules(List<Binder.Bound> bound, NewColumns columns, ConversionNotes notes) {
        this.bound = bound;
        this.columns = columns;
        this.notes = notes;
        rules = new RuleFormula(bound);
    }

    void apply(TemplateBox part) {
        Progress.report("Making rules");
        Box box = part.box();
        if (box.isText()) {
            return;
        }
        List<Integer> items = itemsOf(part);
        // Children are compared with this box's styles, so they go before any of those change.
        part.children().forEach(this::apply);
        Set<String> names = new HashSet<>();
        part.boxes().forEach(own -> names.addAll(own.style().names()));
        Map<String, List<String>> styles = new LinkedHashMap<>();
        ComputedStyle.ordered(names).stream()
                .filter(name -> Styles.named(name).isPresent()
                        && !name.equals("display")
                        && !box.styleFormulas().containsKey(name))
                .forEach(name -> styles.put(name, part.values(own -> shown(own, name))));
        styles.forEach((name, values) -> style(part, name, values, items));
        part.boxes()
                .flatMap(own -> own.attributes().keySet().stream())
                .distinct()
                .toList()
                .forEach(name -> attribute(part, name, items));
        List<String> classes = part.values(own -> String.join(" ", own.classes()));
        if (part.varies(classes)) {
            box.formulas().put("class", formula(part, classes, items, "", "Class"));
        }
        presence(part);
    }

    /** Empty for the colour of a border that is not drawn. */
    private static String shown(Box box, String name) {
        boolean isBorderColour = name.matches("border-\\w+-color");
        return isBorderColour && !box.style().hasBorder(name.split("-", -1)[1])
                ? ""
                : name.equals("box-shadow")
                        ? IdleStyles.visibleShadows(box.style())
                        : box.style().get(name);
    }

    private void style(TemplateBox part, String name, List<String> values, List<Integer> present) {
        Box box = part.box();
        List<Integer> items =
                present.stream().filter(item -> !values.get(item).isEmpty()).toList();
        List<String> own = items.stream().map(values::get).toList();
        if (own.isEmpty()
                || own.stream()
                        .anyMatch(value -> Placeholder.occursIn(value)
                                || Styles.refusal(name, value).isPresent())) {
            return;
        }
        boolean varies = own.stream().distinct().count() > 1;
        Optional<List<String>> inherited = part.parent()
                .filter(outer -> ComputedStyle.isInherited(name))
                .map(outer -> outer.values(around -> around.style().get(name)));
        if (inherited
                .filter(around ->
                        items.stream().allMatch(item -> around.get(item).equals(values.get(item))))
                .isPresent()) {
            return;
        }
        if (!varies) {
            if (inherited.filter(part::varies).isPresent()) {
                // It must not follow the rules of the box around it.
                box.styleFormulas().put(name, own.get(0));
            }
            if (name.startsWith("border-") && !box.style().is(name, own.get(0))) {
                box.style().set(name, own.get(0));
            }
        } else if (POSITIONAL.matcher(name).matches() && differsOnlyAtEnds(own)) {
            box.style().set(name, usual(name, own));
        } else if (name.equals("background-color")
                && alternates(own)
                && !box.isInline()
                && box.allText().length() > 0
                && part.ancestry().count() <= 2
                && own.stream().allMatch(ItemRules::isGrey)) {
            box.styleFormulas().put(name, "=if(@rowIndex % 2 == 0, '" + own.get(0) + "', '" + own.get(1) + "')");
        } else if (COLOUR.matcher(name).matches()) {
            box.styleFormulas().put(name, formula(part, values, items, neutral(own), "Colour"));
        } else {
            rules.of(part, values, items, name.equals("box-shadow") ? "none" : commonest(own))
                    .ifPresentOrElse(formula -> box.styleFormulas().put(name, formula), () -> {
                        box.style().set(name, commonest(own));
                        notes.lost(
                                box.origin(),
                                "The items differ in " + name + ", which no column tells, so all have " + commonest(own)
                                        + ".");
                    });
        }
    }

    private static boolean differsOnlyAtEnds(List<String> values) {
        return values.subList(1, values.size() - 1).stream().distinct().count() <= 1;
    }

    /** That of the items in the middle. Of only two, the one with the line or the space, and the one without the corner. */
    private static String usual(String name, List<String> values) {
        boolean firstLacks = values.get(0).matches("0|none")
                || (name.endsWith("-width") && values.get(0).equals("3px"));
        return values.get(values.size() > 2 || firstLacks != name.endsWith("radius") ? 1 : 0);
    }

    private static boolean alternates(List<String> values) {
        return values.size() > 2
                && IntStream.range(2, values.size())
                        .allMatch(index -> values.get(index).equals(values.get(index - 2)));
    }

    /** A pale tint is told from a grey by less than a strong colour is. */
    private static boolean isGrey(String css) {
        return Colour.parse(css)
                .filter(colour -> Math.max(colour.red(), Math.max(colour.green(), colour.blue()))
                                - Math.min(colour.red(), Math.min(colour.green(), colour.blue()))
                        <= (colour.luminance() > 0.6 ? 9 : 40))
                .isPresent();
    }

    private static String commonest(List<String> values) {
        Map<String, Long> counts = values.stream().collect(groupingBy(value -> value, LinkedHashMap::new, counting()));
        return Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
    }

    /** For a value that the mockup does not have: a grey about as light as its colours, so that what lies on it stays readable. */
    private static String neutral(List<String> colours) {
        Colour mean = Colour.average(colours.stream()
                        .distinct()
                        .flatMap(css -> Colour.parse(css).stream())
                        .toList())
                .orElse(Colour.BLACK);
        List<String> greys = colours.stream().filter(ItemRules::isGrey).toList();
        int level = (int) Math.round(0.3 * mean.red() + 0.59 * mean.green() + 0.11 * mean.blue());
        return greys.isEmpty() ? new Colour(level, level, level, mean.alpha()).css() : commonest(greys);
    }

    private void attribute(TemplateBox part, String name, List<Integer> present) {
        Box box = part.box();
        List<String> values = part.values(own -> own.attributes().getOrDefault(name, ""));
        // A path that an item's drawing lacks is an empty one.
        List<Integer> items = name.equals("d") ? itemsOf(part.parent().orElse(part)) : present;
        if (box.formulas().containsKey(name)
                || Attributes.isAddress(name)
                || items.stream().map(values::get).distinct().count() < 2
                || values.stream().anyMatch(Placeholder::occursIn)) {
            return;
        }
        if (name.matches("iconName|d|viewBox")) {
            String otherwise = name.equals("iconName")
                    ? FluentIcons.PLACEHOLDER
                    : name.equals("d") ? "" : values.get(items.get(0));
            box.formulas()
                    .put(name, formula(part, values, items, otherwise, name.equals("iconName") ? "Icon" : "Shape"));
        } else {
            // A tooltip or a label for screen readers would be wrong for the other rows, unless a column holds it.
            box.attributes()
                    .compute(
                            name,
                            (same, old) -> bound.stream()
                                    .filter(key -> key.field().values().equals(values))
                                    .map(key -> "{{" + key.column().name() + "}}")
                                    .findFirst()
                                    .orElse(name.equals("alt") ? "" : null));
        }
    }

    private static List<Integer> itemsOf(TemplateBox part) {
        return IntStream.range(0, part.itemCount()).filter(part::isIn).boxed().toList();
    }

    /** A part that some items lack shows where its own column is filled, or by rules. */
    private void presence(TemplateBox part) {
        List<Integer> items = itemsOf(part.parent().orElse(part));
        List<Integer> lacking = items.stream().filter(item -> !part.isIn(item)).toList();
        boolean joinsNeighbours = !part.box().hasContent()
                && part.box().isAbsolute()
                && lacking.size() == 1
                && (lacking.get(0) == 0 || lacking.get(0) == part.itemCount() - 1);
        if (lacking.isEmpty() || joinsNeighbours || part.box().tag().equals("path")) {
            return;
        }
        String display = part.box().display();
        part.box()
                .styleFormulas()
                .put(
                        "display",
                        bound.stream()
                                .filter(key -> key.field().part().ancestry().anyMatch(part::equals))
                                .findFirst()
                                .map(key -> "=if("
                                        + (key.field().kind().isNumber()
                                                ? "toString([$" + key.column().name() + "])"
                                                : "[$" + key.column().name() + "]")
                                        + " == '', 'none', '" + display + "')")
                                .orElseGet(() -> formula(
                                        part,
                                        part.values(own -> display).stream()
                                                .map(shown -> shown.isEmpty() ? "none" : shown)
                                                .toList(),
                                        items,
                                        "none",
                                        "Display")));
    }

    /** Rules, or where no column tells the value, a column of its own. */
    private String formula(
            TemplateBox part, List<String> values, List<Integer> items, String otherwise, String columnName) {
        return rules.of(part, values, items, otherwise)
                .orElseGet(() -> ownColumns.computeIfAbsent(values, unseen -> {
                    Column column = columns.named(List.of(columnName), ColumnType.TEXT);
                    columns.fill(column, values.stream().map(CellValue::text).toList());
                    return "[$" + column.name() + "]";
                }));
    }
}
