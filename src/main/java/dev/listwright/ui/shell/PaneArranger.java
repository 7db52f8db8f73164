package dev.listwright.ui.shell;

import dev.listwright.design.SettingsFile;
import dev.listwright.ui.kit.FrameTiming;
import dev.listwright.ui.model.Workspace;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.layout.Region;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;

/** Holds a window's arrangement, remembers it, and moves the panes when it changes. */
final class PaneArranger {

    private final Workspace workspace;
    private final WindowPanes panes;
    private final ObservableValue<Boolean> presenting;
    private final Dividers dividers;
    private final PaneArea area;
    private final Runnable arranged;
    private final Supplier<PreviewWindow> newPreviewWindow;
    private final ReadOnlyObjectWrapper<Arrangement> arrangement;
    private @Nullable PreviewWindow previewWindow;

    /** The preview's mode from before the Design layout; null outside that layout. */
    private @Nullable Boolean wasDesigning;

    /** @param arranged is run when other panes may have come into sight */
    PaneArranger(
            Workspace workspace,
            WindowPanes panes,
            ObservableValue<Boolean> presenting,
            Supplier<PreviewWindow> newPreviewWindow,
            Runnable arranged) {
        this.workspace = workspace;
        this.panes = panes;
        this.presenting = presenting;
        this.newPreviewWindow = newPreviewWindow;
        this.arranged = arranged;
        SettingsFile settings = workspace.settings().file();
        dividers = new Dividers(workspace.settings());
        area = new PaneArea(panes, dividers, arranged);
        arrangement = new ReadOnlyObjectWrapper<>(Arrangement.read(settings).withPreviewDetached(false));
        followLayoutWithMode();
        area.show(arrangement.get());
        presenting.subscribe((was, is) -> arrange());
        panes.editor().onNeeded(() -> change(Arrangement::withEditor));
    }

    Node area() {
        return area;
    }

    ReadOnlyObjectProperty<Arrangement> arrangement() {
        return arrangement.getReadOnlyProperty();
    }

    /** Gives the preview its own window again, if it had one and that window's screen is still there. */
    void restorePreviewWindow() {
        SettingsFile settings = workspace.settings().file();
        if (Arrangement.read(settings).isPreviewDetached()
                && PreviewWindow.lastPlace(settings).isPresent()) {
            change(now -> now.withPreviewDetached(true));
        }
    }

    Optional<Stage> previewStage() {
        return Optional.ofNullable(previewWindow).map(PreviewWindow::stage).filter(Stage::isShowing);
    }

    void choose(WindowLayout layout) {
        change(now -> now.with(layout));
        if (layout == WindowLayout.DESIGN) {
            workspace.designingProperty().set(true);
        }
    }

    /** The preview is a canvas in the Design layout, and afterwards goes back to what it was. */
    private void followLayoutWithMode() {
        boolean isCanvas = arrangement.get().layout() == WindowLayout.DESIGN && !presenting.getValue();
        if (isCanvas && wasDesigning == null) {
            wasDesigning = workspace.designingProperty().get();
            workspace.designingProperty().set(true);
        } else if (!isCanvas && wasDesigning != null) {
            workspace.designingProperty().set(wasDesigning);
            wasDesigning = null;
        }
    }

    void change(UnaryOperator<Arrangement> change) {
        Arrangement changed = change.apply(arrangement.get());
        if (!changed.equals(arrangement.get())) {
            arrangement.set(changed);
            workspace.settings().store(changed.asSettings());
            arrange();
        }
    }

    void reset() {
        change(Arrangement::reset);
        dividers.forget();
        arrange();
    }

    private void arrange() {
        Arrangement now = arrangement.get();
        Node focused = area.getScene().getFocusOwner();
        followLayoutWithMode();
        area.clear();
        if (now.isPreviewDetached()) {
            previewWindow = Objects.requireNonNullElseGet(previewWindow, newPreviewWindow);
            previewWindow.show(panes.preview());
        } else if (previewWindow != null) {
            previewWindow.hide();
        }
        if (presenting.getValue()) {
            area.present(now);
        } else {
            area.show(now);
        }
        // A split pane takes in its panes only once it has its skin.
        area.applyCss();
        arranged.run();
        redrawScrollBars();
        if (focused != null && area.getScene().equals(focused.getScene())) {
            focused.requestFocus();
        } else {
            focusWork();
        }
    }

    /** A WebView that has been moved and resized at once may keep its old scroll bars, until its size changes again. */
    private void redrawScrollBars() {
        Region view = panes.preview().view();
        FrameTiming.afterNext(() -> {
            view.setPadding(new Insets(0, 1, 1, 0));
            FrameTiming.afterNext(() -> view.setPadding(Insets.EMPTY));
        });
    }

    /** Puts the focus in the editor, or else in the preview. */
    void focusWork() {
        Stream.of(WindowPane.EDITOR, WindowPane.PREVIEW, WindowPane.DRAWER)
                .map(panes::of)
                .filter(pane -> area.getScene().equals(pane.getScene()))
                .findFirst()
                .ifPresent(PaneFocus::enter);
    }

    void close() {
        if (previewWindow != null) {
            previewWindow.hide();
        }
    }
}
