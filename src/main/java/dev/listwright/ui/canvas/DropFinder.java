package dev.listwright.ui.canvas;

import dev.listwright.assist.visual.Placement.Side;
import dev.listwright.formatter.Element;
import dev.listwright.formatter.ElementType;
import dev.listwright.ui.model.DragPayload;
import dev.listwright.ui.model.DropTarget;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;

/** Works out where something that is let go at a point lands, and the line or box that shows it beforehand. */
final class DropFinder {
    /** This near to a container's end, a drop goes beside it and not into it. */
    private static final double EDGE = 6;
    /** A box that is given less than this, such as a bar or a badge, has no room for anything more. */
    private static final double ROOMY = 48;

    private final Point2D point;
    private final Predicate<ElementBox> isDragged;

    /**
     * @param container the box that will hold what is dropped, or that will be paired with it
     * @param indicator a line, which has no thickness, or else the empty box that will be filled
     */
    record Drop(DropTarget target, ElementBox container, Rectangle2D indicator) {}

    DropFinder(Point2D point, DragPayload payload) {
        this.point = point;
        isDragged = box -> payload instanceof DragPayload.Existing existing
                && box.ancestry()
                        .anyMatch(own -> own.parent().isPresent() && own.draws(existing.slot(), existing.elementId()));
    }

    /** @param under the topmost box at the point */
    Optional<Drop> find(ElementBox under) {
        if (under.parent().isEmpty() && under.style("display").equals("none")) {
            return Optional.empty();
        }
        // Nothing goes into a drawing, a small box, something that floats, or what is being dragged.
        ElementBox box = under.ancestry()
                .filter(own -> own.isSurface()
                        ? own.element().type() == ElementType.SVG
                        : isClosed(own) || isDragged.test(own))
                .reduce((inner, outer) -> outer)
                .orElse(under);
        ElementBox parent = box.parent().orElse(null);
        if (parent == null || box.isSurface()) {
            return isContainer(box) || canKeepText(box)
                    ? Optional.of(inside(box))
                    : Optional.of(box)
                            .filter(own -> own.element().type() != ElementType.PATH)
                            .map(own -> paired(own, Axis.HORIZONTAL));
        }
        if (box.isOutOfFlow() || isDragged.test(box)) {
            return Optional.of(inside(parent));
        }
        return Optional.of(atEdgeOfContainer(box).orElseGet(() -> at(box, parent)));
    }

    /** The end of a container is also the end of its first or last child, and the outer one is the harder to hit. */
    private Optional<Drop> atEdgeOfContainer(ElementBox box) {
        return box.ancestry()
                .filter(own -> !own.isSurface() && isContainer(own) && !own.isOutOfFlow())
                .filter(own -> {
                    Axis axis = own.parent().orElseThrow().axis();
                    return -axis.outside(point, own.bounds()) < Math.min(EDGE, axis.size(own.bounds()) / 4);
                })
                .findFirst()
                .map(own -> beside(own, own.parent().orElseThrow()));
    }

    private Drop at(ElementBox box, ElementBox parent) {
        if (isContainer(box)) {
            return inside(box);
        }
        Axis along = parent.axis();
        Axis across = along.across();
        Rectangle2D seen = seen(box);
        boolean isLevel = isLevelWith(box, along);
        boolean isAtSide = -across.outside(point, seen) < Math.min(across.size(seen) * 0.2, 2 * EDGE);
        if (isLevel && isAtSide && box.element().loop() == null) {
            return paired(box, across);
        }
        return isLevel && box.isPainted() && canKeepText(box) && !isClosed(box) ? inside(box) : beside(box, parent);
    }

    /** Plain text is seen as its words, however wide its element is. */
    private static Rectangle2D seen(ElementBox box) {
        return box.isPainted() ? box.bounds() : box.textBounds();
    }

    private static boolean isContainer(ElementBox box) {
        Element element = box.element();
        return !box.holdsText()
                && !box.isReference()
                && !Set.of(ElementType.IMG, ElementType.FILEPREVIEW, ElementType.PATH, ElementType.SVG)
                        .contains(element.type())
                && (element.attribute("iconName").isEmpty()
                        || !element.children().isEmpty())
                && (box.isSurface() || !isClosed(box));
    }

    private static boolean canKeepText(ElementBox box) {
        return box.holdsText()
                && box.element().children().isEmpty()
                && box.element().attribute("src").isEmpty();
    }

    /** Whether whatever went into it would be cut off, or would not show. */
    private static boolean isClosed(ElementBox box) {
        Map<String, String> styles = box.drawn().styles();
        return box.element().type() == ElementType.SVG
                || box.isOutOfFlow()
                || (!box.style("overflow-y").equals("visible")
                        && (box.declares("height")
                                || box.flow().stream()
                                        .anyMatch(child -> "100%"
                                                .equals(child.drawn().styles().get("height")))
                                || !box.style("max-height").equals("none")))
                || (styles.containsKey("height") && box.bounds().getHeight() < 20)
                || (styles.containsKey("width") && box.bounds().getWidth() < ROOMY);
    }

    private Drop inside(ElementBox container) {
        Axis axis = container.axis();
        if (container.holdsText()) {
            boolean isAtEnd = axis.of(point) > axis.middle(container.textBounds());
            return new Drop(
                    target(container, isAtEnd != container.isReversed() ? Side.INSIDE : Side.FIRST),
                    container,
                    axis.strip(
                            isAtEnd ? axis.end(container.textBounds()) : axis.start(container.textBounds()),
                            0,
                            container.contentBounds()));
        }
        // Where children run on to further lines, the line comes first.
        return container.flow().stream()
                .min(Comparator.<ElementBox>comparingDouble(child ->
                                wraps(container) ? Math.max(0, axis.across().outside(point, child.bounds())) : 0)
                        .thenComparingDouble(child -> axis.outside(point, child.bounds())))
                .map(nearest ->
                        isLevelWith(nearest, axis) && nearest.element().loop() == null && !isDragged.test(nearest)
                                ? paired(nearest, axis.across())
                                : beside(nearest, container))
                .orElseGet(() -> new Drop(target(container, Side.INSIDE), container, container.contentBounds()));
    }

    /** Whether the point is at the middle of an element, and not at one of its ends. */
    private boolean isLevelWith(ElementBox box, Axis axis) {
        Rectangle2D seen = seen(box);
        return Math.abs(axis.of(point) - axis.middle(seen))
                < Math.max(axis.size(seen) / 4, axis.size(seen) / 2 - 2 * EDGE);
    }

    private static boolean wraps(ElementBox container) {
        return container.isFlex()
                ? !container.style("flex-wrap").equals("nowrap")
                : container.axis() == Axis.HORIZONTAL;
    }

    private Drop beside(ElementBox child, ElementBox container) {
        Axis axis = container.axis();
        boolean isAtEnd = axis.of(point) > axis.middle(seen(child));
        if (!container.isFlex()
                && axis == Axis.HORIZONTAL
                && child.element().loop() == null
                && !isDragged.test(child)) {
            // A block that was put into a line of text would start a line of its own.
            return paired(child, axis);
        }
        boolean isAfter = isAtEnd != container.isReversed();
        // Nothing can come between the turns of a loop.
        List<ElementBox> flow = container.flow();
        List<ElementBox> turns = flow.stream()
                .filter(own -> own.draws(child.slot(), child.element().id()))
                .toList();
        ElementBox edge = turns.isEmpty() ? child : turns.get(isAfter ? turns.size() - 1 : 0);
        double at = isAtEnd ? axis.end(edge.bounds()) : axis.start(edge.bounds());
        double toGap =
                container.isFlex() && !edge.equals(flow.isEmpty() ? edge : flow.get(isAfter ? flow.size() - 1 : 0))
                        ? container.gap() / 2
                        : 0;
        return new Drop(
                target(child, isAfter ? Side.AFTER : Side.BEFORE),
                container,
                axis.strip(
                        at + (isAtEnd ? toGap : -toGap),
                        0,
                        wraps(container) ? edge.bounds() : container.contentBounds()));
    }

    private Drop paired(ElementBox box, Axis axis) {
        Rectangle2D seen = seen(box);
        boolean isAtEnd = axis.of(point) > axis.middle(seen);
        Side side = axis == Axis.HORIZONTAL ? (isAtEnd ? Side.RIGHT : Side.LEFT) : (isAtEnd ? Side.BELOW : Side.ABOVE);
        return new Drop(
                target(box, side), box, axis.strip(isAtEnd ? axis.end(seen) : axis.start(seen), 0, box.bounds()));
    }

    private static DropTarget target(ElementBox box, Side side) {
        return new DropTarget(box.slot(), box.element().id(), side);
    }
}
