package dev.listwright.ui.model;

import dev.listwright.assist.visual.ElementEdits;
import dev.listwright.assist.visual.Placement;
import dev.listwright.assist.visual.ValueEdits;
import dev.listwright.formatter.Element;
import dev.listwright.formatter.Formatter;
import dev.listwright.formatter.Slot;
import dev.listwright.list.MockList;
import dev.listwright.text.InputException;
import dev.listwright.ui.kit.Dialogs;
import java.util.Optional;

/** Turns a gesture into one undoable edit of the text, or says in the status bar why it cannot be done. */
public record VisualEdits(Workspace workspace, Dialogs dialogs) {
    /** One change of an element's values, made to the text as it is at that moment. */
    public interface Change {
        ValueEdits apply(ValueEdits values) throws InputException;
    }

    /** Something done with an element's values as they now are. */
    public interface Use {
        void accept(ValueEdits values) throws InputException;
    }

    /** A change of the tree around one element. */
    public interface Restructuring {
        ElementEdits.Result apply(ElementEdits edits, Element element) throws InputException;
    }

    /** The model of a formatter's present text, unless that is broken. */
    public Optional<Formatter> formatter(Slot slot) {
        return workspace
                .formatter(slot)
                .or(() -> Optional.ofNullable(workspace.design().formatters().get(slot))
                        .map(text -> Formatter.read(slot, text)))
                .filter(formatter -> !formatter.isBroken());
    }

    /** @param elementId negative for the formatter's own settings */
    public ValueEdits values(Slot slot, int elementId) throws InputException {
        Formatter formatter =
                formatter(slot).orElseThrow(() -> new InputException("The text is not valid JSON. Mend it first."));
        if (elementId >= formatter.elements().size()) {
            throw new InputException("There is no element here yet.");
        }
        return elementId < 0
                ? ValueEdits.ofSettings(formatter)
                : ValueEdits.of(formatter, formatter.elements().get(elementId));
    }

    /** Runs a gesture, and reports a refusal. */
    public void attempt(Dialogs.Attempt gesture) {
        try {
            gesture.run();
        } catch (InputException e) {
            workspace.message().set(e.reason());
        }
    }

    public void withSelected(Use use) {
        workspace
                .selection()
                .ifPresent(selection -> attempt(() -> use.accept(values(selection.slot(), selection.elementId()))));
    }

    public void changeSelected(String label, Change change) {
        withSelected(values -> {
            String text = change.apply(values).text();
            if (!text.equals(values.text())) {
                workspace.editText(label, values.formatter().slot(), text);
            }
        });
    }

    public void onSelection(String label, Restructuring change) {
        withSelected(values -> apply(
                label,
                values.formatter().slot(),
                change.apply(
                        new ElementEdits(values.formatter()), values.element().orElseThrow()),
                workspace.design().list()));
    }

    /** Puts something at the selected element, or with nothing selected, in the root. */
    public void add(DragPayload load) {
        attempt(() -> {
            Slot slot = workspace.activeSlot().orElseThrow(() -> new InputException("Add a formatter first."));
            drop(
                    load,
                    new DropTarget(
                            slot,
                            workspace.selection().map(Selection::elementId).orElse(0),
                            Placement.Side.NEAR));
        });
    }

    public void drop(DragPayload load, DropTarget aim) throws InputException {
        plan(load, aim);
        Optional<DragPayload> answered = new PayloadWriter(workspace.design(), aim.slot()).answered(load, dialogs);
        if (answered.isPresent()) {
            plan(answered.get(), aim).run();
        }
    }

    /** What a drop would do, worked out but not done; or the reason why it would be refused. */
    Runnable plan(DragPayload load, DropTarget aim) throws InputException {
        Formatter formatter = values(aim.slot(), aim.placement().elementId()).formatter();
        if (load instanceof DragPayload.Existing existing) {
            if (!existing.slot().equals(aim.slot())) {
                throw new InputException("This belongs to another formatter. Cut and paste it instead.");
            }
            ElementEdits.Result moved = aim.placement()
                    .move(
                            formatter,
                            values(existing.slot(), existing.elementId())
                                    .element()
                                    .orElseThrow());
            return () ->
                    apply("Move element", aim.slot(), moved, workspace.design().list());
        }
        PayloadWriter.Written written = new PayloadWriter(workspace.design(), aim.slot()).write(load);
        ElementEdits.Result inserted = aim.placement().insert(formatter, written.json());
        return () -> apply("Insert " + load.name(), aim.slot(), inserted, written.list());
    }

    private void apply(String label, Slot slot, ElementEdits.Result result, MockList list) {
        workspace.restructure(label, slot, result.text(), list);
        workspace.select(Formatter.read(slot, result.text()).elements().stream()
                .filter(element -> element.range().start() == result.focus())
                .findFirst()
                .map(element -> new Selection(slot, element.id(), Selection.Origin.OUTLINE))
                .orElse(null));
    }
}
