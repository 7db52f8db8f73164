package dev.listwright.ui.canvas;

import dev.listwright.assist.visual.ValueEdits;
import dev.listwright.formatter.Element;
import dev.listwright.formatter.Formatter;
import dev.listwright.formatter.Slot;
import dev.listwright.render.Drawn;
import dev.listwright.text.InputException;
import dev.listwright.ui.model.VisualEdits;
import dev.listwright.ui.model.Workspace;
import dev.listwright.ui.page.PageView;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Makes room for an element that was dropped, as a part of the same edit: a row that has become too full wraps, and a
 * gallery's tiles grow taller. What was cut off before the drop is meant to be, and is left alone.
 */
final class DropFitting {
    private static final int REGIONS_CHECKED = 8;
    private static final double NARROWEST_TEXT = 32;

    private final VisualEdits edits;
    private final Workspace workspace;
    private final PageView view;
    private final PageGeometry geometry;
    private @Nullable Pending pending;

    /**
     * @param fullRows how many rows were too full before the edit
     * @param heights what the content of each tile needed before it
     */
    private record Pending(Slot slot, String text, int fullRows, List<Integer> heights) {}

    DropFitting(VisualEdits edits, PageView view, PageGeometry geometry) {
        this.edits = edits;
        this.view = view;
        this.geometry = geometry;
        workspace = edits.workspace();
    }

    void start() {
        workspace.onRestructured(slot -> pending =
                new Pending(slot, workspace.design().textOf(slot), fullRows().size(), freeHeights()));
        view.onLayout(this::fit);
    }

    private void fit() {
        Pending edit = pending;
        if (edit == null || !edit.text().equals(workspace.design().formatters().get(edit.slot()))) {
            pending = null;
        } else if (geometry.isCurrent(edit.slot())) {
            pending = null;
            edits.attempt(() -> {
                if (wrapFullRow(edit)) {
                    pending = new Pending(
                            edit.slot(), workspace.design().textOf(edit.slot()), Integer.MAX_VALUE, edit.heights());
                } else {
                    growTiles(edit);
                }
            });
        }
    }

    private boolean wrapFullRow(Pending edit) throws InputException {
        List<ElementBox> full = fullRows();
        Optional<Element> dropped = workspace
                .selection()
                .filter(selection -> selection.slot().equals(edit.slot()) && full.size() > edit.fullRows())
                .flatMap(selection -> edits.formatter(edit.slot())
                        .map(formatter -> formatter.elements().get(selection.elementId())));
        String text = edit.text();
        for (ElementBox row : full) {
            if (row.slot().equals(edit.slot())
                    && dropped.filter(element -> row.element().id() != element.id()
                                    && row.element().range().contains(element.range()))
                            .isPresent()) {
                text = withStyle(text, row, "flex-wrap", "wrap");
                // An element that may shrink to nothing would never be the one to start a new line.
                for (ElementBox child : row.flow()) {
                    text = isSqueezed(child) && !child.isReference()
                            ? withStyle(text, child, "min-width", "64px")
                            : text;
                }
            }
        }
        if (!text.equals(edit.text())) {
            workspace.amendText(edit.slot(), text);
            workspace.say("The row had no more room, so it now runs on to a new line.");
        }
        return !text.equals(edit.text());
    }

    private static String withStyle(String text, ElementBox box, String style, String value) throws InputException {
        Formatter formatter = Formatter.read(box.slot(), text);
        return box.element().computesStyle(style)
                ? text
                : ValueEdits.of(
                                formatter,
                                formatter.elements().get(box.element().id()))
                        .type(ValueEdits.style(style), value)
                        .text();
    }

    private List<ElementBox> fullRows() {
        List<ElementBox> full = new ArrayList<>();
        geometry.regionsInSight().stream()
                .flatMap(key -> geometry.region(key).stream())
                .filter(region -> workspace
                        .activeSlot()
                        .filter(slot -> region.boxes().stream()
                                .anyMatch(box -> box.slot().equals(slot)))
                        .isPresent())
                .limit(REGIONS_CHECKED)
                .forEach(region -> region.boxes().stream()
                        .distinct()
                        .filter(box -> isFullRow(box, region))
                        .forEach(full::add));
        return full;
    }

    private static boolean isFullRow(ElementBox box, RegionBoxes region) {
        double right = box.ancestry()
                .mapToDouble(outer -> outer.bounds().getMaxX())
                .reduce(region.bounds().getMaxX(), Math::min);
        return box.isFlex()
                && box.axis() == Axis.HORIZONTAL
                && box.flow().size() > 1
                && box.flow().stream().anyMatch(child -> child.bounds().getMaxX() > right + 1 || isSqueezed(child));
    }

    private static boolean isSqueezed(ElementBox box) {
        return box.bounds().getWidth() < Math.min(NARROWEST_TEXT, 4.0 * longestText(box.drawn()));
    }

    private static int longestText(Drawn drawn) {
        return drawn.isHidden()
                ? 0
                : drawn.children().stream()
                        .mapToInt(DropFitting::longestText)
                        .reduce(drawn.text() == null ? 0 : drawn.text().length(), Math::max);
    }

    private List<Integer> freeHeights() {
        return view.call("freeTileHeights").lines().map(Integer::valueOf).toList();
    }

    private void growTiles(Pending edit) throws InputException {
        Formatter formatter = edits.values(edit.slot(), -1).formatter();
        TileSize size = TileSize.of(formatter);
        List<Integer> needed = formatter.card().isPresent() ? freeHeights() : List.of();
        int more = IntStream.range(0, Math.min(needed.size(), edit.heights().size()))
                .map(tile -> needed.get(tile)
                        - Math.max(size.height(), edit.heights().get(tile)))
                .max()
                .orElse(0);
        if (more > 0) {
            workspace.amendText(edit.slot(), size.plus(0, more).writeTo(formatter));
            workspace.say("The tiles are now " + (size.height() + more) + " px high, to make room.");
        }
    }
}
