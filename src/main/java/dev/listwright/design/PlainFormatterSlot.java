package dev.listwright.design;

import dev.listwright.formatter.Slot;

/**
 * Follows the formatter that came from a plain file through the edits of its design, so that no other is ever written
 * to that file.
 *
 * @param slot where it is, or last was
 * @param text its latest text, by which it is known again when undoing brings it back
 */
record PlainFormatterSlot(Slot slot, String text, boolean isPresent) {
    static PlainFormatterSlot in(Design design, Slot slot) {
        return new PlainFormatterSlot(
                slot, design.textOf(slot), design.formatters().containsKey(slot));
    }

    PlainFormatterSlot follow(Design before, Design after) {
        if (isPresent && after.formatters().containsKey(slot) && !isOverwritten(before, after)) {
            return in(after, slot);
        }
        return after.formatters().keySet().stream()
                .filter(other -> !after.textOf(other).equals(before.formatters().get(other)))
                .filter(other -> after.textOf(other).equals(text) || isRenamedTo(other, before, after))
                .findFirst()
                .map(other -> in(after, other))
                .orElse(new PlainFormatterSlot(slot, text, false));
    }

    /** Another formatter has been moved or converted into this one's place, or taken out of it again. */
    private boolean isOverwritten(Design before, Design after) {
        return !after.textOf(slot).equals(text)
                && after.formatters().size() != before.formatters().size();
    }

    private boolean isRenamedTo(Slot other, Design before, Design after) {
        int position = before.list().columnNames().indexOf(slot.column());
        return isPresent
                && other.kind() == slot.kind()
                && position >= 0
                && position == after.list().columnNames().indexOf(other.column())
                && before.list().column(other.column()).isEmpty();
    }
}
