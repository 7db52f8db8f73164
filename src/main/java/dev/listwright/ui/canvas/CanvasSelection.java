package dev.listwright.ui.canvas;

import static java.util.stream.Collectors.toSet;

import dev.listwright.formatter.Element;
import dev.listwright.formatter.Formatter;
import dev.listwright.formatter.Slot;
import dev.listwright.render.Drawn;
import dev.listwright.render.page.Page;
import dev.listwright.render.page.PageState;
import dev.listwright.ui.model.Selection;
import dev.listwright.ui.model.Workspace;
import dev.listwright.ui.page.PageView;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.jspecify.annotations.Nullable;

/** Which drawing of the selected element the canvas works on. An element that is hidden there is drawn faintly. */
final class CanvasSelection {
    private final Workspace workspace;
    private final PageView view;
    private final PageGeometry geometry;
    private final ReadOnlyObjectWrapper<@Nullable Selected> selected = new ReadOnlyObjectWrapper<>();
    private String region = "";
    /** Tells one turn of a loop from the others. */
    private String anchor = "";

    private boolean shouldScroll;

    /** A box, and the region that it is in. */
    record Selected(RegionBoxes region, ElementBox box) {}

    CanvasSelection(Workspace workspace, PageView view, PageGeometry geometry) {
        this.workspace = workspace;
        this.view = view;
        this.geometry = geometry;
        view.onLayout(this::refresh);
        workspace.designingProperty().subscribe(designing -> {
            geometry.forget();
            refresh();
        });
        workspace.selectionProperty().subscribe(selection -> {
            shouldScroll = selection != null && selection.origin() != Selection.Origin.PREVIEW;
            refresh();
        });
    }

    ReadOnlyObjectProperty<@Nullable Selected> selectedProperty() {
        return selected.getReadOnlyProperty();
    }

    Optional<Selected> selected() {
        return Optional.ofNullable(selected.get());
    }

    void focusOn(String key) {
        region = key;
    }

    void select(RegionBoxes in, ElementBox box) {
        region = in.key();
        anchor = box.anchor();
        workspace.view(now ->
                now.withPage(page -> page.withOutcome(null).withCallout(in.key().contains("#") ? in.key() : "")));
        workspace.select(new Selection(box.slot(), box.element().id(), Selection.Origin.PREVIEW));
        workspace.inspectedProperty().set(null);
        workspace.inspectedProperty().set(box.drawn().scope());
        refresh();
    }

    /** Selects an element wherever it is, be that in a closed card. */
    void select(Slot slot, Element element) {
        workspace.select(new Selection(slot, element.id(), Selection.Origin.OUTLINE));
    }

    /** Opens the card of the selected element in its own row, and selects what the card holds. */
    void enterCard() {
        selected()
                .map(Selected::box)
                .ifPresent(box -> Optional.ofNullable(box.element().behaviour().card())
                        .ifPresent(card -> {
                            region = box.anchor();
                            workspace.view(now -> now.withPage(page -> page.withCallout(box.anchor())));
                            workspace.select(
                                    new Selection(box.slot(), card.content().id(), Selection.Origin.PREVIEW));
                        }));
    }

    /** Goes from the selected column reference to the formatter that it stands for. */
    void enterColumn() {
        selected()
                .map(own -> own.box().drawn())
                .ifPresent(root -> select(root.formatter().slot(), root.element()));
    }

    /** The outermost elements that are hidden in the row of the selection. */
    List<Drawn> hidden() {
        List<Drawn> hidden = new ArrayList<>();
        selected().ifPresent(own -> addHidden(own.region().boxes().get(0).drawn(), hidden));
        return hidden;
    }

    private static void addHidden(Drawn drawn, List<Drawn> hidden) {
        if (drawn.isHidden()) {
            hidden.add(drawn);
        } else {
            for (Drawn child : drawn.children()) {
                addHidden(child, hidden);
            }
        }
    }

    void refresh() {
        Selection selection = workspace
                .selection()
                .filter(any -> workspace.designingProperty().get())
                .orElse(null);
        Page page = view.shown().orElse(null);
        if (selection == null || page == null) {
            selected.set(null);
            reveal(PageState.Revealed.NONE);
        } else if (geometry.isCurrent(selection.slot())) {
            locate(selection, page);
        } else if (workspace
                        .formatter(selection.slot())
                        .filter(Formatter::isBroken)
                        .isPresent()
                || !isAbout(selection)) {
            // While the page catches up with an edit of the same element, its marks stay.
            selected.set(null);
        }
    }

    private boolean isAbout(Selection selection) {
        return selected()
                .filter(own -> own.box().draws(selection.slot(), selection.elementId()))
                .isPresent();
    }

    private void locate(Selection selection, Page page) {
        Element element = page.sheet().formatters().in(selection.slot()).stream()
                .flatMap(formatter -> formatter.elements().stream().skip(selection.elementId()))
                .findFirst()
                .orElse(null);
        Function<String, List<Drawn>> pathIn = key -> page.regions().getOrDefault(key, List.of()).stream()
                .findFirst()
                .map(root -> element == null ? List.<Drawn>of() : pathTo(root, selection.slot(), element))
                .orElse(List.of());
        if (pathIn.apply(region).isEmpty()) {
            region = otherRegion(page, pathIn).orElse(region);
        }
        if (shouldScroll && !pathIn.apply(region).isEmpty()) {
            shouldScroll = false;
            view.call("scrollToRegion", region);
            geometry.forget();
        }
        Set<String> hidden = pathIn.apply(region).stream()
                .filter(Drawn::isHidden)
                .map(drawn -> Page.mark(
                        page.sheet().formatters(),
                        drawn.formatter().slot(),
                        drawn.element().id()))
                .collect(toSet());
        selected.set(geometry.region(region)
                .flatMap(boxes -> Stream.concat(
                                anchor.isEmpty() ? Stream.empty() : boxes.at(anchor).stream(), boxes.boxes().stream())
                        .filter(box -> box.draws(selection.slot(), selection.elementId())
                                && (box.isShown() || hidden.isEmpty()))
                        .findFirst()
                        .map(box -> new Selected(boxes, box)))
                .orElse(null));
        reveal(hidden.isEmpty() ? PageState.Revealed.NONE : new PageState.Revealed(region, hidden));
    }

    /** The row from which a card was opened, or else the best of those that have the element: one in sight that shows it. */
    private Optional<String> otherRegion(Page page, Function<String, List<Drawn>> pathIn) {
        String opener = region.substring(0, Math.max(0, region.lastIndexOf('#')));
        Set<String> inSight = Set.copyOf(geometry.regionsInSight());
        return page.regions().keySet().stream()
                .filter(key -> !pathIn.apply(key).isEmpty())
                .min(Comparator.comparing((String key) -> !key.equals(opener))
                        .thenComparing(key -> !inSight.contains(key))
                        .thenComparing(key -> pathIn.apply(key).stream().anyMatch(Drawn::isHidden)));
    }

    /** From a root down to a drawing of the element, or for a column reference, to its parent; empty if there is none. */
    private static List<Drawn> pathTo(Drawn drawn, Slot slot, Element element) {
        boolean isOwn = drawn.formatter().slot().equals(slot);
        if (isOwn
                && (drawn.element().id() == element.id()
                        || (element.reference() != null
                                && drawn.element().children().stream()
                                        .anyMatch(child -> child.id() == element.id())))) {
            return List.of(drawn);
        }
        if (isOwn && !drawn.element().range().contains(element.range())) {
            return List.of();
        }
        return drawn.children().stream()
                .map(child -> pathTo(child, slot, element))
                .filter(path -> !path.isEmpty())
                .min(Comparator.comparing(path -> path.stream().anyMatch(Drawn::isHidden)))
                .map(path -> Stream.concat(Stream.of(drawn), path.stream()).toList())
                .orElse(List.of());
    }

    private void reveal(PageState.Revealed revealed) {
        workspace.view(now -> now.withPage(page -> page.withRevealed(revealed)));
    }
}
