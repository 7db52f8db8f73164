package dev.listwright.ui.shell;

import dev.listwright.ui.editor.EditorPane;
import dev.listwright.ui.editor.FormatterPicker;
import dev.listwright.ui.inspector.InspectorPane;
import dev.listwright.ui.kit.Controls;
import dev.listwright.ui.kit.Dialogs;
import dev.listwright.ui.kit.LazyPane;
import dev.listwright.ui.model.DragAndDrop;
import dev.listwright.ui.model.ElementActions;
import dev.listwright.ui.model.VisualEdits;
import dev.listwright.ui.model.Workspace;
import dev.listwright.ui.outline.OutlinePane;
import dev.listwright.ui.pieces.PiecesPane;
import dev.listwright.ui.preview.PreviewPane;
import dev.listwright.ui.views.ViewTabs;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** The panes of one window. The editor and the preview are made at once, and the others when they are first needed. */
final class WindowPanes implements AutoCloseable {

    private final EditorPane editor;
    private final PreviewPane preview;
    private final VisualEdits visualEdits;
    private final LazyPane<Node> formatterPicker;
    private final LazyPane<Node> previewControls;
    private final LazyPane<Node> viewTabs;
    private final LazyPane<OutlinePane> outline;
    private final LazyPane<Node> pieces;
    private final LazyPane<Node> properties;
    private final LazyPane<BottomDrawer> drawer;
    private @Nullable ElementActions elementActions;

    WindowPanes(Workspace workspace, Dialogs dialogs, FileActions files, Supplier<BottomDrawer> newDrawer) {
        editor = new EditorPane(workspace, dialogs, files::isUntouched, files::takePaste);
        visualEdits = new VisualEdits(workspace, dialogs);
        DragAndDrop dragging = new DragAndDrop(visualEdits);
        preview = new PreviewPane(visualEdits, dragging);
        outline = new LazyPane<>(() -> new OutlinePane(visualEdits, dragging));
        pieces = new LazyPane<>(() -> new PiecesPane(visualEdits, dragging));
        properties = new LazyPane<>(() -> new InspectorPane(visualEdits, dialogs));
        drawer = new LazyPane<>(newDrawer);
        formatterPicker = new LazyPane<>(() -> new FormatterPicker(workspace));
        previewControls = LazyPane.bar(37, () -> preview.controls(dialogs));
        viewTabs = LazyPane.bar(
                33, () -> new ViewTabs(workspace, dialogs, () -> drawer.get().showViewSettings()));
        HBox.setHgrow(previewControls, Priority.ALWAYS);
        // The editor's tabs do the picker's job while they can be seen.
        preview.setTop(new VBox(
                new HBox(Controls.shownWhile(editor.sceneProperty().isNull(), formatterPicker), previewControls),
                viewTabs));
    }

    /** What the first frame does not wait for, in the order in which it follows. */
    Stream<LazyPane<?>> lazy() {
        return Stream.of(
                editor.addButton(), formatterPicker, previewControls, viewTabs, drawer, outline, properties, pieces);
    }

    /** Without the formatter picker, whose commands are in the menu bar too. */
    Stream<Node> previewParts() {
        return Stream.of(previewControls, viewTabs, preview.getCenter(), preview.getBottom())
                .filter(Objects::nonNull);
    }

    Region of(WindowPane pane) {
        return switch (pane) {
            case OUTLINE -> outline;
            case PIECES -> pieces;
            case PROPERTIES -> properties;
            case EDITOR -> editor;
            case PREVIEW -> preview;
            case DRAWER -> drawer;
        };
    }

    EditorPane editor() {
        return editor;
    }

    PreviewPane preview() {
        return preview;
    }

    BottomDrawer drawer() {
        return drawer.get();
    }

    ElementActions elementActions() {
        if (elementActions == null) {
            elementActions = new ElementActions(visualEdits);
        }
        return elementActions;
    }

    @Override
    public void close() {
        editor.close();
        drawer.ifMade().ifPresent(BottomDrawer::close);
        outline.ifMade().ifPresent(OutlinePane::close);
    }
}
