package dev.listwright.ui.canvas;

import dev.listwright.formatter.Element;
import dev.listwright.formatter.Formatter;
import dev.listwright.ui.model.VisualEdits;
import dev.listwright.ui.model.Workspace;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/** The keys that walk the tree from the selected element. */
record CanvasKeys(VisualEdits edits, CanvasSelection selection, Runnable activate) {
    void press(KeyEvent event) {
        if (event.isShortcutDown() || event.isAltDown() || event.isShiftDown()) {
            return;
        }
        Workspace workspace = edits.workspace();
        if (workspace.selection().isEmpty()) {
            if (event.getCode() == KeyCode.ENTER) {
                event.consume();
                workspace
                        .activeSlot()
                        .ifPresent(slot -> edits.formatter(slot)
                                .flatMap(Formatter::mainRoot)
                                .ifPresent(root -> selection.select(slot, root)));
            }
            return;
        }
        edits.withSelected(values -> {
            Element element = values.element().orElseThrow();
            Consumer<Element> select =
                    other -> selection.select(values.formatter().slot(), other);
            Optional<Element> parent =
                    values.formatter().ancestry(element).stream().skip(1).findFirst();
            switch (event.getCode()) {
                case ESCAPE -> parent.ifPresentOrElse(select, () -> workspace.select(null));
                case ENTER -> element.inner().stream().findFirst().ifPresentOrElse(select, activate);
                case LEFT, UP -> parent.map(own -> sibling(own, element, -1)).ifPresent(select);
                case RIGHT, DOWN -> parent.map(own -> sibling(own, element, 1)).ifPresent(select);
                default -> {
                    return;
                }
            }
            event.consume();
        });
    }

    private static Element sibling(Element parent, Element child, int step) {
        List<Element> all = parent.inner();
        return all.get(Math.floorMod(all.stream().map(Element::id).toList().indexOf(child.id()) + step, all.size()));
    }
}
