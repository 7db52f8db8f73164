package dev.listwright.ui.kit;

import javafx.geometry.Rectangle2D;
import javafx.scene.control.DialogPane;
import javafx.stage.Screen;
import javafx.stage.Window;

/** A dialog's pane that is never larger than its screen, which at 125% on a small laptop is 1093 by 614. */
final class FittedDialogPane extends DialogPane {

    /** For the window's border and title bar. */
    private static final int FRAME_WIDTH = 16;

    private static final int FRAME_HEIGHT = 44;

    private final Rectangle2D screen;

    FittedDialogPane(Window owner) {
        screen = Screen.getScreensForRectangle(
                        owner.getX() + owner.getWidth() / 2, owner.getY() + owner.getHeight() / 2, 1, 1)
                .stream()
                .findFirst()
                .orElse(Screen.getPrimary())
                .getVisualBounds();
        // Under some X11 window managers a new window falls back to its minimum size.
        setMinSize(USE_PREF_SIZE, USE_PREF_SIZE);
    }

    @Override
    protected double computePrefWidth(double height) {
        return Math.min(super.computePrefWidth(height), screen.getWidth() - FRAME_WIDTH);
    }

    @Override
    protected double computePrefHeight(double width) {
        return Math.min(super.computePrefHeight(width), screen.getHeight() - FRAME_HEIGHT);
    }
}
