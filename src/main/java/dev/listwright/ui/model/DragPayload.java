package dev.listwright.ui.model;

import dev.listwright.assist.visual.Template;
import dev.listwright.design.SavedPiece;
import dev.listwright.formatter.Slot;
import dev.listwright.list.Column;

/** What is being dragged. */
public sealed interface DragPayload {
    String name();

    /** An element of a formatter. */
    record Existing(String name, Slot slot, int elementId) implements DragPayload {}

    /** A piece from the palette. */
    record Piece(Template template) implements DragPayload {
        @Override
        public String name() {
            return template.name();
        }
    }

    /** A piece that the user has saved. */
    record Own(SavedPiece piece) implements DragPayload {
        @Override
        public String name() {
            return piece.name();
        }
    }

    /** The same, once its questions have been answered. */
    record Answered(String name, SavedPiece.Fitted fitted) implements DragPayload {}

    /** The text on the clipboard. */
    record Copied(String text) implements DragPayload {
        @Override
        public String name() {
            return "copied element";
        }
    }

    /** A column, which becomes the piece for its type. */
    record OfColumn(Column column) implements DragPayload {
        @Override
        public String name() {
            return column.displayName();
        }
    }
}
