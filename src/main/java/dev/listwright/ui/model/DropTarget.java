package dev.listwright.ui.model;

import dev.listwright.assist.visual.Placement;
import dev.listwright.formatter.Slot;

/** Where something would be dropped. */
public record DropTarget(Slot slot, Placement placement) {
    public DropTarget(Slot slot, int elementId, Placement.Side side) {
        this(slot, new Placement(elementId, side));
    }
}
