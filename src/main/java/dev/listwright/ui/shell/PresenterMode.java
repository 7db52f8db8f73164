package dev.listwright.ui.shell;

import dev.listwright.design.Design;
import dev.listwright.render.page.PageState;
import dev.listwright.ui.kit.AppIcon;
import dev.listwright.ui.kit.Controls;
import dev.listwright.ui.kit.UserAction;
import dev.listwright.ui.lesson.LessonPlayer;
import dev.listwright.ui.model.Workspace;
import java.util.Set;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/** Presenter mode: only the editor and the preview, in large type, with the controls that a demo needs. */
final class PresenterMode {
    private static final int PREVIEW_ZOOM_STEPS = 1;

    private final Workspace workspace;
    private final BooleanProperty presenting = new SimpleBooleanProperty();
    private Design beforeDemo;

    PresenterMode(MainWindow window) {

        workspace = window.workspace();
        beforeDemo = workspace.design();
        workspace.onOpened(() -> beforeDemo = workspace.design());
        presenting.subscribe((was, is) -> {
            beforeDemo = workspace.design();
            window.editor().setLarge(is);
            window.preview().zoomBy(is ? PREVIEW_ZOOM_STEPS : -PREVIEW_ZOOM_STEPS);
            window.stage().getScene().getRoot().pseudoClassStateChanged(PseudoClass.getPseudoClass("presenting"), is);
            workspace.view(now -> now.withFormatted(true));
        });
    }

    BooleanProperty presenting() {
        return presenting;
    }

    UserAction toggle() {
        return UserAction.of("Present", () -> presenting.set(!presenting.get()))
                .with(AppIcon.PRESENT)
                .keys("F5");
    }

    Node bar() {
        CheckBox formatted = new CheckBox("Formatting");
        workspace.viewingProperty().subscribe(viewing -> formatted.setSelected(viewing.formatted()));
        formatted.setOnAction(event -> workspace.view(now -> now.withFormatted(formatted.isSelected())));
        formatted.setTooltip(new Tooltip("Shows the list with and without its formatting (F6)"));
        Label title = Controls.label("", "pane-title");
        title.textProperty()
                .bind(workspace.designProperty().map(design -> design.list().title()));
        return Controls.styled(
                Controls.row(
                        title,
                        Controls.spacer(),
                        formatted,
                        UserAction.of("Reset", this::reset).with(AppIcon.UNDO).button(),
                        UserAction.of("Leave (F5)", () -> presenting.set(false)).button()),
                "presenter-bar");
    }

    /** Back to the design as it was when presenting began. This too can be undone. */
    private void reset() {
        workspace.edit("Reset the demo", design -> beforeDemo);
        workspace.view(now -> now.withFormatted(true).withSelectedRows(Set.of()).withPage(page -> PageState.INITIAL));
    }

    /** A clicker sends Page Up and Page Down, which must not scroll the editor instead. */
    void takeKeys(Scene scene, LessonPlayer lesson) {
        scene.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            boolean steps = (event.getCode() == KeyCode.PAGE_DOWN || event.getCode() == KeyCode.PAGE_UP)
                    && !workspace.design().teaching().steps().isEmpty();
            if (presenting.get() && (steps || event.getCode() == KeyCode.F6)) {
                event.consume();
                if (steps) {
                    lesson.move(event.getCode() == KeyCode.PAGE_DOWN ? 1 : -1);
                } else {
                    workspace.view(now -> now.withFormatted(!now.formatted()));
                }
            }
        });
    }
}
