package dev.listwright.assist.visual;

import static java.util.stream.Collectors.toSet;

import dev.listwright.assist.rules.RuleSet;
import dev.listwright.expression.Expression;
import dev.listwright.formatter.Element;
import dev.listwright.formatter.ElementType;
import dev.listwright.formatter.Formatter;
import dev.listwright.formatter.Property;
import dev.listwright.formatter.Slot;
import dev.listwright.json.Json;
import dev.listwright.json.JsonEdits;
import dev.listwright.text.InputException;
import dev.listwright.text.Wording;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** A place in a formatter's tree, told by an element that is already there. */
public record Placement(int elementId, Side side) {
    private static final String DISPLAY = "display";
    private static final List<String> SHARES_OF_ROOM = List.of("flex", "flex-grow");

    /** Where, relative to the element. */
    public enum Side {
        BEFORE,
        AFTER,
        /** Inside it, before what it holds. */
        FIRST,
        /** Inside it, after what it holds. */
        INSIDE,
        /** Inside it if it is a container, and otherwise after it. */
        NEAR,
        /** This and the next put the two in a new row. */
        LEFT,
        RIGHT,
        /** This and the next put the two in a new stack. */
        ABOVE,
        BELOW;

        boolean makesRow() {
            return this == LEFT || this == RIGHT;
        }

        boolean makesContainer() {
            return makesRow() || this == ABOVE || this == BELOW;
        }

        boolean isInside() {
            return this == FIRST || this == INSIDE;
        }
    }

    /** Inserts an element, given as its JSON text. */
    public ElementEdits.Result insert(Formatter formatter, String element) throws InputException {
        Formatter prepared = prepare(formatter);
        ElementEdits.Gap gap = gapIn(prepared);
        ElementEdits.Result inserted = new ElementEdits(prepared).insert(gap, element);
        return CssDisplay.isRow(ValueEdits.of(prepared, gap.parent()))
                ? sharingTheRow(formatter.slot(), inserted)
                : inserted;
    }

    /** In a row, an element that asks for the whole width would leave its neighbours none. */
    private static ElementEdits.Result sharingTheRow(Slot slot, ElementEdits.Result inserted) throws InputException {
        Formatter formatter = Formatter.read(slot, inserted.text());
        ValueEdits added = ValueEdits.of(
                formatter, formatter.elementAt(inserted.focus() + 1).orElseThrow());
        List<String> width = ValueEdits.style("width");
        return added.typed(width).equals("100%")
                ? new ElementEdits.Result(
                        added.set(ValueEdits.style("flex"), "1")
                                .set(width, null)
                                .text(),
                        inserted.focus())
                : inserted;
    }

    public ElementEdits.Result move(Formatter formatter, Element moved) throws InputException {
        if (moved.range().contains(targetIn(formatter).range()) && side != Side.BEFORE && side != Side.AFTER) {
            throw new InputException("An element cannot go inside itself.");
        }
        Formatter prepared = prepare(formatter);
        int added = prepared.elements().size() - formatter.elements().size();
        Element now = prepared.elements().get(moved.id() + (moved.id() > elementId ? added : 0));
        ElementEdits.Gap gap = gapIn(prepared);
        requireLoops(prepared, now, gap.parent());
        return new ElementEdits(prepared).move(now, gap);
    }

    /** An element that reads the variable of a loop around it must stay in that loop. */
    private static void requireLoops(Formatter formatter, Element moved, Element parent) throws InputException {
        Set<String> read = RuleSet.within(formatter, moved).stream()
                .flatMap(element -> element.properties().stream())
                .flatMap(property -> property.value().parts().stream())
                .filter(Expression.Field.class::isInstance)
                .map(field -> ((Expression.Field) field).name())
                .collect(toSet());
        for (Element outer : formatter.ancestry(moved)) {
            Property loop = outer.loop();
            if (loop != null
                    && outer.id() != moved.id()
                    && read.contains(loop.name())
                    && !outer.range().contains(parent.range())) {
                throw new InputException(
                        "This shows " + Wording.quote(loop.name()) + ", which is known only inside its loop.");
            }
        }
    }

    private Element targetIn(Formatter formatter) {
        return formatter.elements().get(elementId);
    }

    /** A new container takes the number of the element that it wraps. */
    private ElementEdits.Gap gapIn(Formatter prepared) {
        ElementEdits edits = new ElementEdits(prepared);
        Element target = targetIn(prepared);
        return switch (side) {
            case BEFORE, AFTER -> edits.beside(target, side == Side.AFTER);
            case FIRST, LEFT, ABOVE -> new ElementEdits.Gap(target, 0);
            case INSIDE, RIGHT, BELOW -> edits.inside(target);
            case NEAR -> edits.near(target);
        };
    }

    /** The formatter with the container that this place needs. */
    private Formatter prepare(Formatter formatter) throws InputException {
        ValueEdits target = ValueEdits.of(formatter, targetIn(formatter));
        if (side.makesContainer()) {
            return wrapped(target);
        }
        boolean landsInside = side.isInside() || target.isRoot();
        return landsInside && holdsOnlyText(targetIn(formatter)) ? withTextAsChild(target) : formatter;
    }

    private static boolean holdsOnlyText(Element element) {
        return element.text() != null && element.children().isEmpty() && element.reference() == null;
    }

    /** SharePoint draws either an element's text or its children. */
    private static Formatter withTextAsChild(ValueEdits target) throws InputException {
        Map<String, Object> text = new LinkedHashMap<>(Map.of("elmType", "span"));
        text.put(
                "txtContent",
                new JsonEdits(target.text()).copy(target.get(ValueEdits.TEXT).orElseThrow()));
        ValueEdits holder = target;
        Element element = target.element().orElseThrow();
        if (element.style(DISPLAY).isEmpty() && !CssDisplay.isFlex(target)) {
            holder = holder.set(ValueEdits.style(DISPLAY), CssDisplay.isInline(target) ? "inline-flex" : "flex");
            holder = withDefault(holder, "align-items", "center");
        }
        return withDefault(holder, "gap", "8px")
                .set(List.of("children"), List.of(text))
                .set(ValueEdits.TEXT, null)
                .formatter();
    }

    private static ValueEdits withDefault(ValueEdits values, String style, String value) throws InputException {
        return values.get(ValueEdits.style(style)).isPresent() ? values : values.set(ValueEdits.style(style), value);
    }

    /** The new container takes over the element's share of the room, and the element goes on filling what it filled. */
    private Formatter wrapped(ValueEdits target) throws InputException {
        Map<String, Object> style = new LinkedHashMap<>();
        style.put(DISPLAY, CssDisplay.isInline(target) ? "inline-flex" : "flex");
        style.put(side.makesRow() ? "align-items" : "flex-direction", side.makesRow() ? "center" : "column");
        style.put("gap", side.makesRow() ? "8px" : "4px");
        if (side.makesRow() && target.typed(ValueEdits.style("text-align")).equals("center")) {
            style.put("justify-content", "center");
        }
        ValueEdits inner = target;
        for (String share : SHARES_OF_ROOM) {
            Optional<Json> value = target.get(ValueEdits.style(share));
            if (value.isPresent()) {
                style.put(share, new JsonEdits(target.text()).copy(value.get()));
                style.put("min-width", "0");
                inner = inner.set(ValueEdits.style(share), null);
            }
        }
        if (side.makesRow() && hasNoWidthOfItsOwn(target)) {
            inner = inner.set(ValueEdits.style("flex-grow"), "1");
        }
        return Formatter.read(
                target.formatter().slot(),
                new ElementEdits(inner.formatter())
                        .wrap(inner.element().orElseThrow(), style)
                        .text());
    }

    private static boolean hasNoWidthOfItsOwn(ValueEdits values) {
        Element element = values.element().orElseThrow();
        return element.type() == ElementType.DIV
                && element.reference() == null
                && element.text() == null
                && element.attribute("iconName").isEmpty()
                && Stream.of("width", "align-self")
                        .allMatch(style -> element.style(style).isEmpty())
                && !CssDisplay.isInline(values);
    }
}
