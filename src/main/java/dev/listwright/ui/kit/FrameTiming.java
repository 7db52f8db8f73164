package dev.listwright.ui.kit;

import com.sun.javafx.scene.NodeHelper;
import com.sun.javafx.tk.RenderJob;
import com.sun.javafx.tk.Toolkit;
import java.lang.reflect.Method;
import java.util.Optional;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.layout.Pane;
import javafx.scene.paint.Color;
import javafx.scene.shape.Rectangle;

/** When things are painted. JavaFX has no public way to ask or tell it that. Call on the UI thread. */
public final class FrameTiming {
    private static final Optional<Method> POST_PULSE = postPulse();

    private FrameTiming() {}

    /** Runs work on the UI thread, once what has been changed so far can be seen. */
    public static void afterNext(Runnable work) {
        new AnimationTimer() {
            @Override
            public void handle(long now) {
                stop();
                // Once this pulse has handed its frame to the render thread, a job queued there follows that frame.
                Platform.runLater(() -> afterRendering(work));
            }
        }.start();
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The job only passes the work on, which cannot fail.
    private static void afterRendering(Runnable work) {
        Toolkit.getToolkit().addRenderJob(new RenderJob(() -> Platform.runLater(work)));
    }

    /** Paints as soon as the present event has been handled, not at the next of sixty ticks a second. Says whether it could. */
    public static boolean hurry() {
        Platform.requestNextPulse();
        try {
            if (POST_PULSE.isPresent()) {
                POST_PULSE.get().invoke(Toolkit.getToolkit());
            }
            return POST_PULSE.isPresent();
        } catch (ReflectiveOperationException refused) {
            return false;
        }
    }

    /**
     * JavaFX paints the whole window again for a frame in which nothing visible has changed, and the editor causes such a
     * frame after most keys. An invisible pixel that changes then is all that it paints instead.
     */
    public static void spareEmptyFrames(Scene scene, Pane root) {
        Rectangle speck = new Rectangle(1, 1, Color.TRANSPARENT);
        speck.setManaged(false);
        speck.setMouseTransparent(true);
        root.getChildren().add(speck);
        scene.addPreLayoutPulseListener(() -> {
            if (!NodeHelper.isDirtyEmpty(root)) {
                speck.setX(1 - speck.getX());
            }
        });
    }

    private static Optional<Method> postPulse() {
        try {
            return Optional.of(Toolkit.getToolkit().getClass().getDeclaredMethod("postPulse"))
                    .filter(Method::trySetAccessible);
        } catch (NoSuchMethodException anotherJavaFx) {
            return Optional.empty();
        }
    }
}
