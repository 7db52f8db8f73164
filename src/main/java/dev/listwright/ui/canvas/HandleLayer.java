package dev.listwright.ui.canvas;

import dev.listwright.assist.visual.ValueEdits;
import dev.listwright.design.Design;
import dev.listwright.ui.kit.Controls;
import dev.listwright.ui.kit.FrameTiming;
import dev.listwright.ui.model.VisualEdits;
import dev.listwright.ui.page.PageView;
import dev.listwright.ui.rules.RuleBuilder;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.css.PseudoClass;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;

/** The selected element's outline, spacing and handles, and the dragging of those. */
final class HandleLayer extends Pane {
    private static final PseudoClass FORMULA = PseudoClass.getPseudoClass("formula");
    private static final PseudoClass UPRIGHT = PseudoClass.getPseudoClass("upright");

    private final VisualEdits edits;
    private final PageView view;
    private final PageGeometry geometry;
    private final CanvasSelection selection;
    private final Consumer<MouseEvent> clicked;
    private final Marks marks;
    private final Map<Handle, Region> grips = new EnumMap<>(Handle.class);
    private final BooleanProperty dragging = new SimpleBooleanProperty();
    private @Nullable HandleDrag drag;
    private Point2D pressed = Point2D.ZERO;
    private String reading = "";

    /** @param clicked is given a click on a handle that was no drag, since that is meant for what lies under it */
    HandleLayer(
            VisualEdits edits,
            PageView view,
            PageGeometry geometry,
            CanvasSelection selection,
            Consumer<MouseEvent> clicked) {
        this.clicked = clicked;
        this.edits = edits;
        this.view = view;
        this.geometry = geometry;
        this.selection = selection;
        marks = new Marks(geometry);
        setPickOnBounds(false);
        setManaged(false);
        getChildren().add(marks);
        for (Handle handle : Handle.values()) {
            grips.put(handle, grip(handle));
        }
        getChildren().addAll(grips.values());
        selection.selectedProperty().subscribe(any -> draw());
        // After an undo during a drag, the selection may be another element.
        edits.workspace().designProperty().subscribe((was, is) -> cancel());
    }

    BooleanProperty dragging() {
        return dragging;
    }

    private Region grip(Handle handle) {
        String name = handle.name().toLowerCase(Locale.ROOT).replace('_', '-');
        Region grip = Controls.styled(
                new StackPane(Controls.styled(new Region(), "dot"), Controls.label("fx")),
                "handle",
                name.replaceFirst("-.*", ""));
        grip.setId("handle-" + name);
        grip.setManaged(false);
        grip.setPickOnBounds(true);
        grip.setOnMouseEntered(event -> selection
                .selected()
                .filter(any -> drag == null)
                .ifPresent(selected -> say(explain(handle, selected.box()))));
        grip.setOnMouseExited(event -> {
            if (drag == null) {
                say("");
            }
        });
        grip.setOnMousePressed(event -> press(handle, event));
        grip.setOnMouseDragged(this::follow);
        grip.setOnMouseReleased(event -> release(handle, event));
        return grip;
    }

    private static String explain(Handle handle, ElementBox box) {
        if (handle.formulaIn(box.element()).isPresent()) {
            return handle.label() + " is set by a formula. Click to open its rules.";
        }
        return handle.label()
                + (handle.isPadding() ? ". With Shift, on all sides." : handle == Handle.TILE ? " size" : "");
    }

    private void say(String words) {
        reading = words;
        draw();
    }

    private void draw() {
        marks.clear();
        CanvasSelection.Selected selected = selection.selected().orElse(null);
        grips.forEach((handle, grip) -> {
            Optional<Point2D> place = selected == null ? Optional.empty() : handle.placeOn(selected, geometry.zoom());
            // The grip that is held must stay, or the drag would end.
            grip.setVisible(place.isPresent() || (grip.isPressed() && drag != null));
            if (selected != null && place.isPresent()) {
                boolean isFormula = handle.formulaIn(selected.box().element()).isPresent();
                double size = isFormula ? 16 : 11;
                grip.resizeRelocate(
                        snapPositionX(place.get().getX() - size / 2),
                        snapPositionY(place.get().getY() - size / 2),
                        size,
                        size);
                grip.pseudoClassStateChanged(FORMULA, isFormula);
                grip.pseudoClassStateChanged(
                        UPRIGHT,
                        handle == Handle.PADDING_LEFT
                                || handle == Handle.PADDING_RIGHT
                                || (handle == Handle.GAP && selected.box().axis() == Axis.HORIZONTAL));
                grip.setCursor(isFormula ? Cursor.HAND : handle.cursor());
            }
        });
        if (selected != null) {
            marks.addSpacing(selected.box());
            marks.add(selected.box().bounds(), "selection-mark").setId("selection-mark");
            if (!reading.isEmpty()) {
                marks.addTag(selected.box().bounds(), reading, "reading-tag");
            }
        }
    }

    private void press(Handle handle, MouseEvent event) {
        view.web().requestFocus();
        pressed = new Point2D(event.getScreenX(), event.getScreenY());
        drag = selection
                .selected()
                .filter(selected -> event.isPrimaryButtonDown()
                        && geometry.isCurrent(selected.box().slot())
                        && handle.formulaIn(selected.box().element()).isEmpty())
                .map(selected -> new HandleDrag(handle, selected, view))
                .orElse(null);
    }

    private void follow(MouseEvent event) {
        if (drag != null) {
            dragging.set(true);
            reading = drag.moveBy(
                    new Point2D(event.getScreenX(), event.getScreenY())
                            .subtract(pressed)
                            .multiply(1 / geometry.zoom()),
                    event.isShiftDown());
            remeasure();
            FrameTiming.hurry();
        }
    }

    private void remeasure() {
        geometry.forget();
        selection.refresh();
    }

    private void release(Handle handle, MouseEvent event) {
        HandleDrag ended = drag;
        boolean hasMoved = dragging.get();
        drag = null;
        dragging.set(false);
        say("");
        if (ended != null && hasMoved) {
            Design before = edits.workspace().design();
            edits.withSelected(values -> {
                String text = ended.write(values);
                if (!text.equals(values.text())) {
                    edits.workspace()
                            .editText(
                                    "Change " + handle.label().toLowerCase(Locale.ROOT),
                                    values.formatter().slot(),
                                    text);
                }
            });
            // After an edit the trial stays until the new page comes, so that nothing jumps back.
            if (before.equals(edits.workspace().design())) {
                endTrial();
            }
        } else if (ended != null) {
            clicked.accept(event);
        } else if (event.getButton() == MouseButton.PRIMARY) {
            selection
                    .selected()
                    .flatMap(selected -> handle.formulaIn(selected.box().element()))
                    .ifPresent(style -> edits.withSelected(values ->
                            RuleBuilder.open(edits.workspace(), edits.dialogs(), values, ValueEdits.style(style))));
        }
    }

    /** Gives up a drag that is under way, and says whether there was one. */
    boolean cancel() {
        boolean wasDragging = drag != null;
        if (wasDragging) {
            drag = null;
            dragging.set(false);
            reading = "";
            endTrial();
        }
        return wasDragging;
    }

    private void endTrial() {
        view.call("endTrial");
        remeasure();
    }
}
