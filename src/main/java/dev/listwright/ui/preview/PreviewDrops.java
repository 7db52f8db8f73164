package dev.listwright.ui.preview;

import dev.listwright.render.page.Page;
import dev.listwright.ui.model.DragAndDrop;
import dev.listwright.ui.model.DropTarget;
import dev.listwright.ui.page.PageView;
import java.util.Optional;
import javafx.geometry.Point2D;

/** Finds the element in the preview that is being dragged over, and outlines it. */
final class PreviewDrops implements DragAndDrop.Zone {
    private final PageView view;
    private final Runnable restoreHighlight;
    private boolean marking;

    PreviewDrops(PageView view, Runnable restoreHighlight) {
        this.view = view;
        this.restoreHighlight = restoreHighlight;
    }

    @Override
    public Optional<DropTarget> aimAt(Point2D screen) {
        Optional<DropTarget> aim = view.drawnAt(screen)
                .map(drawn ->
                        new DropTarget(drawn.formatter().slot(), drawn.element().id(), DropTarget.Side.NEAR));
        if (aim.isPresent()) {
            view.highlight(
                    Page.mark(
                            view.shown().orElseThrow().sheet().formatters(),
                            aim.get().slot(),
                            aim.get().elementId()),
                    true);
        } else if (marking) {
            restoreHighlight.run();
        }
        marking = aim.isPresent();
        return aim;
    }
}
