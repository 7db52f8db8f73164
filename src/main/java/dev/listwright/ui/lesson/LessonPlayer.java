package dev.listwright.ui.lesson;

import dev.listwright.design.Design;
import dev.listwright.design.TeachingNotes;
import dev.listwright.formatter.Slot;
import dev.listwright.ui.model.Workspace;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;

/** The step of the design's lesson that is on show. */
public final class LessonPlayer {
    private final Workspace workspace;
    private final IntegerProperty current = new SimpleIntegerProperty(-1);

    public LessonPlayer(Workspace workspace) {
        this.workspace = workspace;
        workspace.designProperty().subscribe(this::follow);
        workspace.onOpened(() -> {
            current.set(-1);
            follow(workspace.design());
        });
    }

    /** Opening, undoing and redoing can all put a step's formatters in place. Edits made within a step leave it current. */
    private void follow(Design design) {
        List<TeachingNotes.Step> steps = design.teaching().steps();
        IntPredicate isShown = index -> steps.get(index).formatters().equals(design.formatters());
        int kept = Math.min(current.get(), steps.size() - 1);
        current.set(
                kept >= 0 && isShown.test(kept)
                        ? kept
                        : IntStream.range(0, steps.size())
                                .filter(isShown)
                                .findFirst()
                                .orElse(kept));
    }

    Workspace workspace() {
        return workspace;
    }

    /** Negative before the first step. */
    ReadOnlyIntegerProperty currentProperty() {
        return current;
    }

    List<TeachingNotes.Step> steps() {
        return workspace.design().teaching().steps();
    }

    Optional<TeachingNotes.Step> step() {
        return current.get() < 0 || current.get() >= steps().size()
                ? Optional.empty()
                : Optional.of(steps().get(current.get()));
    }

    public void move(int steps) {
        show(current.get() + steps);
    }

    /** Puts a step's formatters in place, undoably, and points out what the step has changed. */
    void show(int index) {
        if (index < 0 || index >= steps().size()) {
            return;
        }
        TeachingNotes.Step step = steps().get(index);
        Map<Slot, String> before = workspace.design().teaching().stateBefore(index);
        boolean isEdited = step().filter(
                        left -> !left.formatters().equals(workspace.design().formatters()))
                .isPresent();
        if (isEdited) {
            workspace.say("The edits made in the last step were set aside. Undo brings them back.");
        }
        current.set(index);
        workspace.edit("Go to step " + (index + 1), design -> design.withFormatters(step.formatters()));
        step.subject(before).ifPresent(slot -> workspace.reveal(slot, step.changeIn(slot, before)));
    }

    /** Changes the steps, and makes one of them the current one without touching the formatters. */
    void edit(String label, int thenCurrent, Consumer<List<TeachingNotes.Step>> change) {
        workspace.edit(label, design -> design.withTeaching(design.teaching().withSteps(change)));
        current.set(Math.min(thenCurrent, steps().size() - 1));
    }
}
