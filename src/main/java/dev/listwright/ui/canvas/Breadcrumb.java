package dev.listwright.ui.canvas;

import static java.util.stream.Collectors.toMap;

import dev.listwright.assist.visual.ElementName;
import dev.listwright.formatter.Element;
import dev.listwright.formatter.Formatter;
import dev.listwright.formatter.FormatterKind;
import dev.listwright.render.Drawn;
import dev.listwright.ui.kit.AppIcon;
import dev.listwright.ui.kit.Controls;
import dev.listwright.ui.kit.UserAction;
import dev.listwright.ui.model.VisualEdits;
import dev.listwright.ui.model.Workspace;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Supplier;
import javafx.geometry.Side;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.shape.Rectangle;

/** The bar under the canvas: what to design, the path to the selected element, and what is hidden in its row. */
final class Breadcrumb extends HBox {
    private static final int MOST_STEPS = 6;

    private final Workspace workspace;
    private final CanvasSelection selection;
    private final HBox path = Controls.styled(new HBox(), "path");
    private final Button hidden = upwardMenu("", AppIcon.HIDDEN, this::hiddenItems);
    private List<Object> shownFor = List.of();

    Breadcrumb(VisualEdits edits, CanvasSelection selection) {
        workspace = edits.workspace();
        this.selection = selection;
        getStyleClass().add("breadcrumb");
        Button parts = upwardMenu("Go to", AppIcon.EDIT, new PartChoices(edits)::items);
        parts.setId("design-part");
        parts.setText("Go to…");
        parts.setTooltip(new Tooltip("Design a row, a card, a header, a footer or a column"));
        hidden.setId("hidden-elements");

        hidden.managedProperty().bind(hidden.visibleProperty());
        path.setMinWidth(0);
        path.setPrefWidth(0);
        setHgrow(path, Priority.ALWAYS);
        path.layoutBoundsProperty()
                .subscribe(bounds -> path.setClip(new Rectangle(bounds.getWidth(), bounds.getHeight())));
        getChildren().addAll(parts, path, hidden);
        selection.selectedProperty().subscribe(any -> refresh());
        workspace.selectionProperty().subscribe(any -> refresh());
        workspace.snapshotProperty().subscribe(any -> refresh());
    }

    /** A MenuButton whose items have been replaced misjudges their height, and opens over itself. */
    private static Button upwardMenu(String label, AppIcon icon, Supplier<List<MenuItem>> items) {
        Button button = UserAction.of(label, () -> {}).with(icon).button();
        button.setOnAction(event -> new ContextMenu(items.get().toArray(MenuItem[]::new)).show(button, Side.TOP, 0, 0));
        return button;
    }

    private void refresh() {
        int count = hiddenElements().size();
        hidden.setVisible(count > 0);
        hidden.setText(count + " hidden here");
        ElementBox box = selection.selected().map(CanvasSelection.Selected::box).orElse(null);
        boolean isPlain = workspace
                .snapshot()
                .filter(latest ->
                        latest.viewing().formatted() && latest.page().regions().isEmpty())
                .isPresent();
        List<Object> basis = box == null
                ? List.of(workspace.selection().isPresent(), isPlain)
                : List.of(box.formatter(), box.element().id());
        if (basis.equals(shownFor)) {
            return;
        }
        shownFor = basis;
        path.getChildren().clear();
        if (box == null && isPlain && workspace.selection().isEmpty()) {
            path.getChildren()
                    .addAll(
                            Controls.label("Nothing here is formatted yet. Start with", "muted"),
                            starter("Rows", AppIcon.LIST, FormatterKind.LIST),
                            starter("Gallery cards", AppIcon.VIEW, FormatterKind.GALLERY),
                            starter("Board cards", AppIcon.BOARD, FormatterKind.BOARD));
            return;
        }
        if (box == null) {
            path.getChildren()
                    .add(Controls.label(
                            workspace.selection().isPresent()
                                    ? "The selected element is not drawn here."
                                    : "Click an element to select it, or drag a piece onto the preview.",
                            "muted"));
            return;
        }
        List<Element> ancestry = box.formatter().ancestry(box.element());
        for (Element element : ancestry.subList(0, Math.min(MOST_STEPS, ancestry.size()))) {
            Button step = UserAction.of(nameOf(box.formatter(), element), () -> selection.select(box.slot(), element))
                    .button();
            step.setMinWidth(24);
            if (path.getChildren().isEmpty()) {
                step.getStyleClass().add("current");
            } else {
                path.getChildren().add(0, Controls.label("›", "muted"));
            }
            path.getChildren().add(0, step);
        }
    }

    private Button starter(String label, AppIcon icon, FormatterKind kind) {
        return UserAction.of(
                        label, () -> workspace.startFormatter(workspace.design().slotFor(kind, "")))
                .with(icon)
                .button();
    }

    private String nameOf(Formatter formatter, Element element) {
        return ElementName.of(formatter, element, workspace.design().list());
    }

    /** One drawing of each, however often a loop repeats it. */
    private Collection<Drawn> hiddenElements() {
        return selection.hidden().stream()
                .collect(toMap(
                        drawn -> List.of(
                                drawn.formatter().slot(), drawn.element().id()),
                        drawn -> drawn,
                        (first, next) -> first,
                        LinkedHashMap::new))
                .values();
    }

    private List<MenuItem> hiddenItems() {
        return hiddenElements().stream()
                .map(drawn -> UserAction.of(
                                nameOf(drawn.formatter(), drawn.element()),
                                () -> selection.select(drawn.formatter().slot(), drawn.element()))
                        .menuItem())
                .toList();
    }
}
