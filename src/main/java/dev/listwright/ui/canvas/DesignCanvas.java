package dev.listwright.ui.canvas;

import dev.listwright.formatter.ElementType;
import dev.listwright.formatter.Slot;
import dev.listwright.ui.kit.Controls;
import dev.listwright.ui.model.DragAndDrop;
import dev.listwright.ui.model.DragPayload;
import dev.listwright.ui.model.ElementActions;
import dev.listwright.ui.model.VisualEdits;
import dev.listwright.ui.model.Workspace;
import dev.listwright.ui.page.PageView;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Rectangle;
import org.jspecify.annotations.Nullable;

/** Lies over the preview. In Design mode it takes the pointer wherever a formatter has drawn, and leaves the rest to the page. */
public final class DesignCanvas extends Pane {
    private static final double DRAG_DISTANCE = 5;

    private final VisualEdits edits;
    private final Workspace workspace;
    private final DragAndDrop dragging;
    private final PageView view;
    private final PageGeometry geometry;
    private final CanvasSelection selection;
    private final ElementActions actions;
    private final CanvasDrops drops;
    private final Marks hover;
    private final HandleLayer handles;
    private final InPlaceEditor editor;
    private final SelectionToolbar toolbar;
    private @Nullable ElementBox hovered;
    private @Nullable Press press;
    private boolean isMoving;
    private @Nullable ContextMenu menu;

    private record Press(PageGeometry.Hit hit, Point2D onScreen) {}

    public DesignCanvas(VisualEdits edits, DragAndDrop dragging, PageView view) {
        this.edits = edits;
        this.dragging = dragging;
        this.view = view;
        workspace = edits.workspace();
        geometry = new PageGeometry(workspace, view);
        selection = new CanvasSelection(workspace, view, geometry);
        actions = new ElementActions(edits);
        drops = new CanvasDrops(workspace, view, geometry, selection);
        hover = new Marks(geometry);
        handles = new HandleLayer(
                edits, view, geometry, selection, event -> hit(event).ifPresent(hit -> click(hit, event)));
        handles.setOnContextMenuRequested(this::showMenu);
        // The wheel scrolls the page, whatever lies over it.
        handles.setOnScroll(event -> view.web().fireEvent(event.copyFor(view.web(), view.web())));
        editor = new InPlaceEditor(edits, view.web());
        toolbar = new SelectionToolbar(edits, selection, actions::menu);
        new DropFitting(edits, view, geometry).start();
        dragging.addZone(drops);
        getStyleClass().add("canvas");
        getChildren().addAll(hover, handles, drops.marks(), toolbar, editor);
        setPickOnBounds(false);
        setMinSize(0, 0);
        setPrefSize(0, 0);
        layoutBoundsProperty().subscribe(bounds -> setClip(new Rectangle(bounds.getWidth(), bounds.getHeight())));
        handles.visibleProperty()
                .bind(drops.aiming().or(editor.visibleProperty()).not());
        Stream.<ObservableValue<?>>of(selection.selectedProperty(), handles.visibleProperty(), handles.dragging())
                .forEach(value -> value.subscribe(any -> placeToolbar()));
        view.onLayout(() -> showHover(null));
        listen(view.web());
    }

    /** Makes the bar that goes under the canvas. */
    public Node breadcrumb() {
        return new Breadcrumb(edits, selection);
    }

    private void listen(Node web) {
        web.addEventFilter(
                MouseEvent.MOUSE_MOVED,
                event -> showHover(
                        isDesigning() ? hit(event).map(PageGeometry.Hit::box).orElse(null) : null));
        web.addEventFilter(MouseEvent.MOUSE_EXITED, event -> showHover(null));
        web.addEventFilter(MouseEvent.MOUSE_PRESSED, this::pressed);
        web.addEventFilter(MouseEvent.MOUSE_DRAGGED, this::dragged);
        web.addEventFilter(MouseEvent.MOUSE_RELEASED, this::released);
        web.addEventFilter(ContextMenuEvent.CONTEXT_MENU_REQUESTED, this::showMenu);
        CanvasKeys keys = new CanvasKeys(edits, selection, this::activate);
        toolbar.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            // After a click on the toolbar, the keys that it has no use for still go to the selection.
            if (event.getCode() == KeyCode.ESCAPE) {
                web.requestFocus();
                keys.press(event);
            }
            actions.runPressed(event);
        });
        web.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE && handles.cancel()) {
                event.consume();
            } else if (isDesigning()) {
                keys.press(event);
                actions.runPressed(event);
            }
        });
    }

    private boolean isDesigning() {
        return workspace.designingProperty().get();
    }

    private Optional<PageGeometry.Hit> hit(MouseEvent event) {
        return offControls(event).flatMap(geometry::hit);
    }

    private Optional<Point2D> offControls(MouseEvent event) {
        return geometry.onPage(event.getScreenX(), event.getScreenY()).filter(point -> !geometry.hasControlAt(point));
    }

    private void placeToolbar() {
        Optional<CanvasSelection.Selected> shown = selection
                .selected()
                .filter(selected -> handles.isVisible() && !handles.dragging().get())
                .filter(selected ->
                        geometry.onCanvas(selected.box().bounds()).intersects(0, 0, getWidth(), getHeight()));
        toolbar.setVisible(shown.isPresent());
        shown.ifPresent(selected -> toolbar.place(selected, geometry, getLayoutBounds()));
    }

    private void showHover(@Nullable ElementBox box) {
        if (!Objects.equals(box, hovered)) {
            hovered = box;
            hover.clear();
            if (box != null) {
                hover.add(box.bounds(), "hover-mark");
                hover.addTag(box.bounds(), box.name(workspace.design().list()), "hover-tag");
            }
        }
    }

    private void pressed(MouseEvent event) {
        hideMenu();
        if (!isDesigning()) {
            return;
        }
        // Taking the focus may end an edit of text, which puts the page out of date.
        Optional<PageGeometry.Hit> hit = hit(event);
        view.web().requestFocus();
        showHover(null);
        press = hit.map(found -> new Press(found, new Point2D(event.getScreenX(), event.getScreenY())))
                .orElse(null);
        if (hit.isPresent()) {
            event.consume();
        } else if (event.isPrimaryButtonDown() && offControls(event).isPresent()) {
            workspace.select(null);
        }
    }

    private void dragged(MouseEvent event) {
        Press from = press;
        if (from == null) {
            return;
        }
        event.consume();
        if (!isMoving
                && event.isPrimaryButtonDown()
                && from.onScreen().distance(event.getScreenX(), event.getScreenY()) > DRAG_DISTANCE) {
            isMoving = true;
            ElementBox box = pickedUp(from.hit().region(), from.hit().box());
            selection.select(from.hit().region(), box);
            if (!box.isSurface()) {
                dragging.start(
                        new DragPayload.Existing(
                                box.name(workspace.design().list()),
                                box.slot(),
                                box.element().id()),
                        view,
                        event);
            }
        }
        dragging.follow(event);
    }

    /** The selected container, unless it is most of the card. Otherwise the element, with a pill that holds nothing else. */
    private ElementBox pickedUp(RegionBoxes region, ElementBox pressed) {
        List<ElementBox> movable =
                pressed.ancestry().filter(box -> !box.isSurface()).toList();
        return movable.stream()
                .skip(1)
                .filter(box -> Rectangles.area(box.bounds()) < Rectangles.area(region.bounds()) / 2)
                .filter(box -> workspace
                        .selection()
                        .filter(own -> box.draws(own.slot(), own.elementId()))
                        .isPresent())
                .findFirst()
                .or(() -> movable.stream()
                        .takeWhile(box -> box.equals(pressed)
                                || box.element().type() == ElementType.SVG
                                || box.element().children().size() == 1)
                        .reduce((inner, outer) -> outer))
                .orElse(pressed);
    }

    private void released(MouseEvent event) {
        Press from = press;
        boolean hasMoved = isMoving;
        press = null;
        isMoving = false;
        if (from == null) {
            return;
        }
        event.consume();
        if (hasMoved) {
            dragging.release(event);
        } else if (event.getButton() == MouseButton.PRIMARY) {
            click(from.hit(), event);
        }
    }

    private void click(PageGeometry.Hit hit, MouseEvent event) {
        selection.select(hit.region(), hit.box());
        if (event.getClickCount() == 2) {
            activate();
        }
    }

    /** What a double click or Enter does: it goes to what the element shows. */
    private void activate() {
        selection.selected().map(CanvasSelection.Selected::box).ifPresent(box -> {
            if (box.isReference()) {
                selection.enterColumn();
            } else if (InPlaceEditor.suits(box)) {
                editor.open(box, geometry);
            } else if (box.element().behaviour().card() != null) {
                selection.enterCard();
            } else if (box.element().attribute("iconName").isPresent()) {
                toolbar.pickIcon(toolbar);
            }
        });
    }

    /** A right click means that the user wants to design, whichever mode the preview is in. */
    private void showMenu(ContextMenuEvent event) {
        event.consume();
        hideMenu();
        workspace.designingProperty().set(true);
        Optional<Point2D> point = geometry.onPage(event.getScreenX(), event.getScreenY());
        Point2D at = new Point2D(event.getScreenX(), event.getScreenY());
        Optional<PageGeometry.Hit> hit = point.flatMap(geometry::hit);
        if (event.isKeyboardTrigger() && selection.selected().isPresent()) {
            Rectangle2D box =
                    geometry.onCanvas(selection.selected().orElseThrow().box().bounds());
            at = localToScreen(box.getMinX(), box.getMaxY());
            menu = actions.menu();
        } else if (hit.isPresent()) {
            selection.select(hit.get().region(), hit.get().box());
            menu = actions.menu();
        } else {
            menu = partsMenu(point);
        }
        menu.show(getScene().getWindow(), at.getX(), at.getY());
    }

    private ContextMenu partsMenu(Optional<Point2D> point) {
        PartChoices parts = new PartChoices(edits);
        ContextMenu choices = new ContextMenu();
        point.map(own -> view.call("columnAt", own.getX(), own.getY()))
                .flatMap(workspace.design().list()::column)
                .ifPresent(column -> choices.getItems()
                        .add(parts.item("Design " + column.displayName(), Slot.ofColumn(column.name()))));
        choices.getItems().add(Controls.menu("Design", parts::items));
        return choices;
    }

    private void hideMenu() {
        if (menu != null) {
            menu.hide();
        }
    }
}
