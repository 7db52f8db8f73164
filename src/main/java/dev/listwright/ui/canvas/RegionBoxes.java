package dev.listwright.ui.canvas;

import dev.listwright.formatter.Element;
import dev.listwright.formatter.Slot;
import dev.listwright.render.Drawn;
import dev.listwright.ui.page.PageView;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javafx.geometry.Rectangle2D;

/**
 * The boxes of one cell, row, card or header.
 *
 * @param boxes by position in the region. All that a column reference draws is one box, unless that column's formatter is
 *     the active one
 */
record RegionBoxes(String key, Rectangle2D bounds, boolean isTile, List<ElementBox> boxes) {
    static Optional<RegionBoxes> measure(String key, PageView view, List<Drawn> drawn, Optional<Slot> active) {
        List<List<String>> lines = view.call("measureRegion", key)
                .lines()
                .map(line -> List.of(line.split("\t")))
                .toList();
        if (drawn.isEmpty() || lines.size() != drawn.size() + 1) {
            return Optional.empty();
        }
        List<ElementBox> boxes = new ArrayList<>();
        for (Drawn own : drawn) {
            List<String> measures = lines.get(boxes.size() + 1);
            int outer = Integer.parseInt(measures.get(0));
            String anchor = key + "#" + boxes.size();
            ElementBox parent = outer < 0 ? null : boxes.get(outer);
            UnaryOperator<String> stylesAt = at -> view.call("stylesAt", at);
            Slot slot = own.formatter().slot();
            if (parent != null && parent.isReference()) {
                boxes.add(parent);
            } else if (parent == null || parent.slot().equals(slot)) {
                boxes.add(new ElementBox(anchor, own, own.formatter(), own.element(), parent, measures, stylesAt));
            } else {
                boxes.add(referenceTo(own, parent)
                        .filter(any -> active.filter(slot::equals).isEmpty())
                        .map(reference ->
                                new ElementBox(anchor, own, parent.formatter(), reference, parent, measures, stylesAt))
                        .orElseGet(() ->
                                new ElementBox(anchor, own, own.formatter(), own.element(), null, measures, stylesAt)));
            }
        }
        return Optional.of(new RegionBoxes(
                key,
                Rectangles.parse(lines.get(0).get(0)),
                Boolean.parseBoolean(lines.get(0).get(1)),
                boxes));
    }

    /** Of several references to one column, it is the first that has no box yet. */
    private static Optional<Element> referenceTo(Drawn root, ElementBox parent) {
        List<Element> references = parent.element().children().stream()
                .filter(child -> child.reference() != null
                        && child.reference()
                                .column(parent.drawn().scope().currentField())
                                .filter(root.formatter().slot().column()::equals)
                                .isPresent())
                .toList();
        return references.stream()
                .filter(reference -> parent.flow().stream().noneMatch(box -> box.draws(parent.slot(), reference.id())))
                .findFirst()
                .or(() -> references.stream().findFirst());
    }

    Optional<ElementBox> at(String anchor) {
        int position = Integer.parseInt(anchor.substring(anchor.lastIndexOf('#') + 1));
        return anchor.equals(key + "#" + position) && position < boxes.size()
                ? Optional.of(boxes.get(position))
                : Optional.empty();
    }

    /** The box that the eye takes for the whole. */
    ElementBox surface() {
        ElementBox surface = boxes.get(0);
        while (surface.flow().size() == 1 && surface.flow().get(0).isSurface()) {
            surface = surface.flow().get(0);
        }
        return surface;
    }
}
