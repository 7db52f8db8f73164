package dev.listwright.ui.model;

import dev.listwright.assist.visual.ElementEdits;
import dev.listwright.formatter.Element;
import dev.listwright.formatter.Slot;

/** Where something would be dropped. */
public record DropTarget(Slot slot, int elementId, Side side) {
    /** Where, relative to the element. */
    public enum Side {
        BEFORE,
        AFTER,
        INSIDE,
        /** Inside it if it is a container, and otherwise after it. */
        NEAR
    }

    ElementEdits.Gap gapIn(ElementEdits edits, Element element) {
        return switch (side) {
            case BEFORE, AFTER -> edits.beside(element, side == Side.AFTER);
            case INSIDE -> edits.inside(element);
            case NEAR -> edits.near(element);
        };
    }
}
