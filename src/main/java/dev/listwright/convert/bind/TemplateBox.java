package dev.listwright.convert.bind;

import dev.listwright.convert.box.Box;
import dev.listwright.convert.source.ConversionNotes;
import dev.listwright.task.Progress;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A box of the template, with the box that stands in its place in each item. One mockup alone is one item. */
final class TemplateBox {
    /** Longer runs of children are paired by position, as matching them up takes their product. */
    private static final int MAX_MATCHED = 60;

    private final Box box;
    private final @Nullable TemplateBox parent;
    private final List<Optional<Box>> inItems;
    private final List<TemplateBox> children = new ArrayList<>();

    private TemplateBox(Box box, @Nullable TemplateBox parent, List<Optional<Box>> inItems, ConversionNotes notes) {
        this.box = box;
        this.parent = parent;
        this.inItems = inItems;
        Progress.report("Comparing the items");
        List<List<Box>> others = inItems.stream()
                .map(other -> List.copyOf(other.map(Box::children).orElse(List.of())))
                .toList();
        if (box.tag().equals("svg")) {
            // A drawing needs as many paths as the fullest of its kind.
            others.forEach(paths -> paths.stream().skip(box.children().size()).forEach(box.children()::add));
        }
        List<List<Optional<Box>>> matched =
                others.stream().map(other -> match(box, other, notes)).toList();
        for (int index = 0; index < box.children().size(); index++) {
            int position = index;
            children.add(new TemplateBox(
                    box.children().get(index),
                    this,
                    matched.stream().map(own -> own.get(position)).toList(),
                    notes));
        }
    }

    /** The fullest item is the template. */
    static TemplateBox of(List<Box> items, ConversionNotes notes) {
        Box fullest = Collections.max(items, Comparator.comparingInt(TemplateBox::weight));
        return new TemplateBox(fullest, null, items.stream().map(Optional::of).toList(), notes);
    }

    private static int weight(Box box) {
        return 1
                + (box.isReplaced()
                        ? 0
                        : box.children().stream().mapToInt(TemplateBox::weight).sum());
    }

    /** For each child of the box, the other's child that is most like it, keeping their order. */
    private static List<Optional<Box>> match(Box box, List<Box> others, ConversionNotes notes) {
        List<Box> own = box.children();
        if (own.equals(others) || box.tag().equals("svg") || Math.max(own.size(), others.size()) > MAX_MATCHED) {
            return IntStream.range(0, own.size())
                    .mapToObj(index -> index < others.size() ? Optional.of(others.get(index)) : Optional.<Box>empty())
                    .toList();
        }
        int[][] best = new int[own.size() + 1][others.size() + 1];
        for (int one = own.size() - 1; one >= 0; one--) {
            for (int other = others.size() - 1; other >= 0; other--) {
                best[one][other] = Math.max(
                        likeness(own.get(one), others.get(other)) + best[one + 1][other + 1],
                        Math.max(best[one + 1][other], best[one][other + 1]));
            }
        }
        List<Optional<Box>> matched = new ArrayList<>();
        for (int other = 0; matched.size() < own.size(); ) {
            int one = matched.size();
            int likeness = other < others.size() ? likeness(own.get(one), others.get(other)) : 0;
            if (likeness > 0 && best[one][other] == likeness + best[one + 1][other + 1]) {
                matched.add(Optional.of(others.get(other++)));
            } else if (best[one][other] == best[one + 1][other]) {
                matched.add(Optional.empty());
            } else {
                other++;
            }
        }
        others.stream()
                .filter(other -> other.hasContent() && !matched.contains(Optional.of(other)))
                .forEach(other -> notes.lost(
                        other.origin(), "Only some of the like items have this, and the template lacks it."));
        return matched;
    }

    private static int likeness(Box one, Box other) {
        if (!one.tag().equals(other.tag()) || one.isIcon() != other.isIcon()) {
            return 0;
        }
        return 2
                + (one.role().equals(other.role()) ? 2 : 0)
                + (one.children().size() == other.children().size() ? 1 : 0)
                + (one.isPainted() == other.isPainted() ? 1 : 0);
    }

    Box box() {
        return box;
    }

    Optional<TemplateBox> parent() {
        return Optional.ofNullable(parent);
    }

    List<TemplateBox> children() {
        return children;
    }

    /** This and the parts around it, the innermost first. */
    Stream<TemplateBox> ancestry() {
        return Stream.iterate(Optional.of(this), Optional::isPresent, outer -> outer.flatMap(TemplateBox::parent))
                .map(Optional::orElseThrow);
    }

    /** This and all within it, in the order of the page. */
    List<TemplateBox> all() {
        List<TemplateBox> all = new ArrayList<>(List.of(this));
        children.forEach(child -> all.addAll(child.all()));
        return all;
    }

    /** The steps up and down the tree to another part. */
    int distanceTo(TemplateBox other) {
        List<TemplateBox> own = ancestry().toList();
        List<TemplateBox> others = other.ancestry().toList();
        return own.size()
                + others.size()
                - 2 * (int) own.stream().filter(others::contains).count();
    }

    /** Something of each item's box; empty where the item has none. */
    List<String> values(Function<Box, String> read) {
        return inItems.stream().map(own -> own.map(read).orElse("")).toList();
    }

    Stream<Box> boxes() {
        return inItems.stream().flatMap(Optional::stream);
    }

    boolean isIn(int item) {
        return inItems.get(item).isPresent();
    }

    int itemCount() {
        return inItems.size();
    }

    /** Whether the values differ between the items that have this part. */
    boolean varies(List<String> values) {
        return IntStream.range(0, values.size())
                        .filter(this::isIn)
                        .mapToObj(values::get)
                        .distinct()
                        .count()
                > 1;
    }
}
