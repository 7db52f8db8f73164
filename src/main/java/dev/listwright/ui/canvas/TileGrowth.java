package dev.listwright.ui.canvas;

import dev.listwright.formatter.FormatterKind;
import dev.listwright.formatter.Slot;
import dev.listwright.ui.model.VisualEdits;
import dev.listwright.ui.model.Workspace;
import dev.listwright.ui.page.PageView;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Makes a gallery's tiles taller when an element that was dropped needs the room, as a part of the same edit. */
final class TileGrowth {
    private final VisualEdits edits;
    private final PageView view;
    private @Nullable Pending pending;

    /** @param heights what the content of each tile needed before the edit */
    private record Pending(Slot slot, String text, List<Integer> heights) {}

    TileGrowth(VisualEdits edits, PageView view) {
        this.edits = edits;
        this.view = view;
    }

    void start() {
        edits.workspace()
                .onRestructured(slot -> pending = slot.kind() == FormatterKind.GALLERY
                        ? new Pending(slot, edits.workspace().design().textOf(slot), freeHeights())
                        : null);
        view.onLayout(this::grow);
    }

    private List<Integer> freeHeights() {
        return view.call("freeTileHeights").lines().map(Integer::valueOf).toList();
    }

    private void grow() {
        Pending edit = pending;
        Workspace workspace = edits.workspace();
        if (edit == null || !edit.text().equals(workspace.design().formatters().get(edit.slot()))) {
            pending = null;
            return;
        }
        view.shown()
                .flatMap(page -> page.sheet().formatters().in(edit.slot()))
                .filter(shown -> shown.text().equals(edit.text()))
                .ifPresent(formatter -> {
                    pending = null;
                    TileSize size = TileSize.of(formatter);
                    List<Integer> needed = freeHeights();
                    // Content that was cut off before the edit is meant to be.
                    int more = IntStream.range(
                                    0, Math.min(needed.size(), edit.heights().size()))
                            .map(tile -> needed.get(tile)
                                    - Math.max(size.height(), edit.heights().get(tile)))
                            .max()
                            .orElse(0);
                    if (more > 0) {
                        edits.attempt(() -> workspace.amendText(
                                edit.slot(), size.plus(0, more).writeTo(formatter)));
                        workspace.say("The tiles are now " + (size.height() + more) + " px high, to make room.");
                    }
                });
    }
}
