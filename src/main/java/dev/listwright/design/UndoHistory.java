package dev.listwright.design;

import dev.listwright.formatter.Slot;
import dev.listwright.text.TextEdit;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;

/**
 * The design and the one undo history of all its edits, typed or otherwise. Text steps keep only what changed, so long
 * work on a large formatter stays small.
 */
public final class UndoHistory {
    private static final int MAX_STEPS = 2_000;
    /** An edit of a list keeps a reference to each row, so a long list has room for fewer steps. */
    private static final long MAX_ROWS_KEPT = 20_000_000;

    private static final String TYPING = "Typing";

    private final Deque<Step> done = new ArrayDeque<>();
    private final Deque<Step> undone = new ArrayDeque<>();
    private Design design;
    private boolean stillTyping;

    public UndoHistory(Design design) {
        this.design = design;
    }

    /** One undoable change. */
    public sealed interface Step {
        String label();

        Step inverse();

        Design applyTo(Design design);
    }

    /** A change within one formatter's text. */
    public record TextStep(String label, Slot slot, TextEdit edit) implements Step {
        @Override
        public Step inverse() {
            return new TextStep(label, slot, edit.inverse());
        }

        @Override
        public Design applyTo(Design design) {
            return design.withFormatter(slot, edit.applyTo(design.textOf(slot)));
        }
    }

    private record DesignStep(String label, Design before, Design after, int rowsKept) implements Step {
        @Override
        public Step inverse() {
            return new DesignStep(label, after, before, rowsKept);
        }

        @Override
        public Design applyTo(Design design) {
            return after;
        }
    }

    public Design design() {
        return design;
    }

    /** Turning to another view is no step. Undoing one goes back to the view in which it was made. */
    public void showView(int index) {
        design = design.atView(index);
    }

    public void change(String label, Design changed) {
        if (!changed.equals(design)) {
            int rowsKept = changed.list().equals(design.list())
                    ? 0
                    : design.list().rows().size();
            record(new DesignStep(label, design, changed, rowsKept));
        }
    }

    public void changeText(String label, Slot slot, String text) {
        String before = design.formatters().get(slot);
        if (before == null) {
            change(label, design.withFormatter(slot, text));
        } else if (!before.equals(text)) {
            record(new TextStep(label, slot, TextEdit.between(before, text)));
        }
    }

    /** Takes a change of a formatter's text into the last step. */
    public void amendText(Slot slot, String text) {
        Design amended = design.withFormatter(slot, text);
        Step last = done.pop();
        design = last.inverse().applyTo(design);
        if (last instanceof TextStep step && step.slot().equals(slot)) {
            changeText(last.label(), slot, text);
        } else {
            change(last.label(), amended);
        }
    }

    /** A keystroke. A run of them in one place, up to the end of a word, is undone as one. */
    public void type(Slot slot, String text) {
        String before = design.textOf(slot);
        TextEdit edit = TextEdit.between(before, text);
        boolean isKeystroke = edit.inserted().length() + edit.removed().length() == 1;
        if (stillTyping
                && isKeystroke
                && done.peek() instanceof TextStep last
                && last.slot().equals(slot)
                && continues(last.edit(), edit)) {
            design = done.pop().inverse().applyTo(design);
        }
        changeText(TYPING, slot, text);
        stillTyping = edit.inserted().length() <= 1
                && done.peek() instanceof TextStep last
                && last.label().equals(TYPING)
                && !edit.inserted().matches("\\s");
    }

    private static boolean continues(TextEdit last, TextEdit next) {
        boolean sameDirection = last.inserted().isEmpty() == next.inserted().isEmpty();
        // Among equal characters an edit's place is ambiguous, hence the slack.
        return sameDirection && Math.abs(next.start() - last.insertedEnd()) <= 1;
    }

    private void record(Step step) {
        design = step.applyTo(design);
        done.push(step);
        undone.clear();
        stillTyping = false;
        long rowsKept = done.stream().mapToLong(UndoHistory::rowsKeptBy).sum();
        while (done.size() > MAX_STEPS || rowsKept > MAX_ROWS_KEPT) {
            rowsKept -= rowsKeptBy(done.removeLast());
        }
    }

    private static int rowsKeptBy(Step step) {
        return step instanceof DesignStep change ? change.rowsKept() : 0;
    }

    public Optional<String> undoLabel() {
        return Optional.ofNullable(done.peek()).map(Step::label);
    }

    public Optional<String> redoLabel() {
        return Optional.ofNullable(undone.peek()).map(Step::label);
    }

    /** Gives the change that undoing made. */
    public Optional<Step> undo() {
        return move(done, undone);
    }

    public Optional<Step> redo() {
        return move(undone, done);
    }

    private Optional<Step> move(Deque<Step> from, Deque<Step> to) {
        Optional<Step> reversal = Optional.ofNullable(from.poll()).map(Step::inverse);
        reversal.ifPresent(step -> {
            design = step.applyTo(design);
            to.push(step);
        });
        stillTyping = false;
        return reversal;
    }
}
