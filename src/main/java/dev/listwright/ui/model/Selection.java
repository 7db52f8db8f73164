package dev.listwright.ui.model;

import dev.listwright.formatter.Slot;

/** The selected element, and the pane in which it was picked, which need not move to show it. */
public record Selection(Slot slot, int elementId, Origin origin) {
    /** The panes that share the selection. */
    public enum Origin {
        EDITOR,
        OUTLINE,
        PREVIEW
    }
}
