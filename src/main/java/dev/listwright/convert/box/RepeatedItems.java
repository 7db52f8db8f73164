package dev.listwright.convert.box;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import dev.listwright.convert.css.ComputedStyle;
import dev.listwright.convert.css.CssTerm;
import dev.listwright.convert.source.ConversionNotes;
import dev.listwright.convert.source.Placeholder;
import dev.listwright.formatter.Styles;
import dev.listwright.list.BuiltInField;
import dev.listwright.list.Column;
import dev.listwright.list.ColumnType;
import dev.listwright.list.MockList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Makes one template of several like cards or rows. What differs between them becomes columns. */
final class RepeatedItems {
    private static final Pattern TELLING_CLASS = Pattern.compile("(?:.*(?:__|-))?([a-z]{3,})");
    private static final Pattern UTILITY = Pattern.compile(
            "(text|font|bg|flex|grid|items|justify|align|rounded|border|shadow|inline|block|leading|tracking|overflow|truncate|uppercase|relative|absolute|col|row|btn|small|fw|fs|d|m[a-z]?|p[a-z]?|w|h)(-.*)?");

    private final List<Box> ancestors;
    private final List<Box> items;
    private final Map<List<String>, String> columns = new LinkedHashMap<>();
    private MockList taken = MockList.EMPTY;
    private final Map<Box, String> headings = new HashMap<>();

    private RepeatedItems(List<Box> ancestors, List<Box> items) {
        this.ancestors = ancestors;
        this.items = items;
    }

    /** The like siblings that make up the most of the mockup, if they make up half of it. */
    static Optional<RepeatedItems> find(Box body) {
        List<RepeatedItems> groups = new ArrayList<>();
        shapeOf(body, new ArrayList<>(), groups);
        int size = body.all().size();
        return groups.stream()
                .filter(group ->
                        group.size() * 2 >= size && group.items.get(0).all().size() > 2)
                .max(Comparator.comparingInt(RepeatedItems::size));
    }

    private static int shapeOf(Box box, List<Box> ancestors, List<RepeatedItems> groups) {
        ancestors.add(box);
        Map<Integer, List<Box>> byShape = new LinkedHashMap<>();
        int shape = box.tag().hashCode();
        for (Box child : box.children()) {
            int own = shapeOf(child, ancestors, groups);
            byShape.computeIfAbsent(own, unseen -> new ArrayList<>()).add(child);
            shape = shape * 31 + own;
        }
        byShape.values().stream()
                .filter(like -> like.size() > 1 && !like.get(0).display().equals("table-cell"))
                .forEach(like -> groups.add(new RepeatedItems(List.copyOf(ancestors), like)));
        ancestors.remove(ancestors.size() - 1);
        return shape * 1_000_003 + box.children().size();
    }

    private int size() {
        return items.stream().mapToInt(item -> item.all().size()).sum();
    }

    int count() {
        return items.size();
    }

    /** The first item, with placeholders for what differs. New columns keep clear of those that the list has filled. */
    Box template(MockList list, ConversionNotes notes) {
        taken = list.rows().isEmpty() ? list.withoutColumn(MockList.TITLE) : list;
        Box first = items.get(0);
        Box parent = ancestors.get(ancestors.size() - 1);
        notes.changed(
                first.origin(), items.size() + " like items became one template, with a row of the list for each.");
        if (ancestors.get(0).allText().length()
                > items.stream().mapToInt(item -> item.allText().length()).sum()) {
            notes.lost(parent.origin(), "What surrounds the like items is not part of the template.");
        }
        Box root = first.display().equals("table-row") ? tableAround(first) : first;
        merge(items, "Item", true);
        if (root.equals(first) && (parent.isFlex() || parent.isGrid())) {
            first.style()
                    .setPixels("margin-bottom", parent.style().pixels("row-gap").orElse(0));
        }
        return root;
    }

    /** The text of each column, a map for each item. */
    List<Map<String, String>> rows() {
        return IntStream.range(0, items.size())
                .mapToObj(index -> {
                    Map<String, String> row = new LinkedHashMap<>();
                    columns.forEach((values, name) -> row.put(name, values.get(index)));
                    return row;
                })
                .toList();
    }

    /** Each row will be a table of its own, so its columns need widths to line up. */
    private Box tableAround(Box row) {
        Box table = ancestors.stream()
                .filter(box -> box.display().endsWith("table"))
                .reduce((outer, inner) -> inner)
                .orElse(ancestors.get(0));
        List<Box> head = TableSpans.rowsOf(table).stream()
                .findFirst()
                .filter(top -> !items.contains(top))
                .map(Box::children)
                .orElse(List.of());
        double[] widths = IntStream.range(0, row.children().size())
                .mapToDouble(index -> items.stream()
                                .mapToDouble(item ->
                                        SizeEstimate.width(item.children().get(index)))
                                .max()
                                .orElse(0)
                        + 1)
                .toArray();
        double total = Arrays.stream(widths).sum();
        for (int index = 0; index < widths.length; index++) {
            for (Box item : items) {
                item.children().get(index).style().set("width", Math.round(widths[index] / total * 100) + "%");
            }
            if (index < head.size()) {
                headings.put(row.children().get(index), head.get(index).allText());
            }
        }
        Box around = table.inner("table").add(row);
        around.style()
                .copy("background-color", table.style())
                .set("table-layout", "fixed")
                .set(
                        "width",
                        table.style().has("width")
                                ? table.style().get("width")
                                : CssTerm.Amount.pixels(Math.ceil(total)));
        return around;
    }

    private void merge(List<Box> like, String outerName, boolean isItem) {
        Box first = like.get(0);
        String name = nameOf(first, outerName);
        if (first.isText()) {
            List<String> texts = like.stream().map(Box::text).toList();
            boolean before = texts.stream().allMatch(text -> text.startsWith(" ") && !text.isBlank());
            boolean after = texts.stream().allMatch(text -> text.endsWith(" ") && !text.isBlank());
            first.setText((before ? " " : "")
                    + column(
                            texts.stream()
                                    .map(text -> text.substring(before ? 1 : 0, text.length() - (after ? 1 : 0)))
                                    .toList(),
                            name)
                    + (after ? " " : ""));
        }
        for (String property : ComputedStyle.ordered(
                like.stream().flatMap(box -> box.style().names().stream()).collect(toSet()))) {
            List<String> values =
                    like.stream().map(box -> box.style().get(property)).toList();
            // The first and last of a series often lack a rule or a margin, which is layout rather than data.
            if (isItem
                    && property.matches("margin-.*|border-.*-(width|style)")
                    && values.stream().distinct().count() > 1) {
                first.style()
                        .copy(
                                property,
                                like.get(values.get(0).matches("0|none") ? 1 : 0)
                                        .style());
            } else if (Styles.named(property).isPresent()
                    && !property.equals("display")
                    && values.stream()
                            .allMatch(value -> Styles.refusal(property, value).isEmpty())) {
                String value = column(
                        values,
                        name
                                + capitalise(property.replaceFirst("background-color", "background")
                                        .replaceFirst("-(top|right|bottom|left)-", "-")));
                if (!value.equals(values.get(0))) {
                    first.style().set(property, value);
                }
            }
        }
        for (String attribute : like.stream()
                .flatMap(box -> box.attributes().keySet().stream())
                .distinct()
                .toList()) {
            first.attributes()
                    .put(
                            attribute,
                            column(
                                    like.stream()
                                            .map(box -> box.attributes().getOrDefault(attribute, ""))
                                            .toList(),
                                    Map.of("src", "Picture", "href", "Link", "iconName", "Icon", "d", "Shape")
                                            .getOrDefault(attribute, name + capitalise(attribute))));
        }
        String classes =
                column(like.stream().map(box -> String.join(" ", box.classes())).toList(), name + "Class");
        if (classes.startsWith("{{")) {
            first.classes().clear();
            first.classes().add(classes);
        }
        for (int index = 0; index < first.children().size(); index++) {
            int position = index;
            merge(
                    like.stream().map(box -> box.children().get(position)).toList(),
                    isItem && first.children().size() > 1 ? "Text" : name,
                    false);
        }
    }

    /** The value if all share it, else the placeholder of a column that holds these values. */
    private String column(List<String> values, String name) {
        if (values.stream().distinct().count() == 1 || values.stream().anyMatch(Placeholder::occursIn)) {
            return values.get(0);
        }
        return "{{"
                + columns.computeIfAbsent(values, unseen -> {
                    String wanted = name.equals(MockList.TITLE)
                            ? (taken.column(name).isPresent() ? "Heading" : name)
                            : BuiltInField.named(name).isPresent() ? "Item" + name : name;
                    String free = taken.freeName(wanted);
                    taken = taken.addColumn(Column.of(free, ColumnType.TEXT));
                    return free;
                })
                + "}}";
    }

    private String nameOf(Box box, String outerName) {
        String heading = capitalise(headings.getOrDefault(box, ""));
        if (heading.matches("[A-Z]\\w{0,24}")) {
            return heading;
        }
        if (box.tag().matches("h[1-6]")) {
            return MockList.TITLE;
        }
        boolean underHeading =
                headings.values().stream().anyMatch(known -> capitalise(known).equals(outerName));
        return Arrays.stream(box.role().split("\\s+"))
                .filter(name -> !underHeading && !UTILITY.matcher(name).matches())
                .map(TELLING_CLASS::matcher)
                .filter(Matcher::matches)
                .map(match -> capitalise(match.group(1)))
                .findFirst()
                .orElse(outerName);
    }

    private static String capitalise(String words) {
        return Arrays.stream(words.split("[^A-Za-z0-9]+"))
                .filter(word -> !word.isEmpty())
                .map(word -> word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1))
                .collect(joining());
    }
}
