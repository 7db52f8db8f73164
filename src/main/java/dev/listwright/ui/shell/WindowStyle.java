package dev.listwright.ui.shell;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import dev.listwright.io.Resource;
import dev.listwright.ui.kit.FrameTiming;
import dev.listwright.ui.kit.SkippedLayouts;
import java.util.stream.Stream;
import javafx.application.Application;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.Scene;
import javafx.scene.image.Image;
import javafx.scene.layout.Pane;
import javafx.scene.text.Font;
import javafx.stage.Stage;

/** Gives a window the application's icon, fonts and style sheets, light or dark. */
final class WindowStyle {

    private static final PseudoClass DARK = PseudoClass.getPseudoClass("dark");

    private WindowStyle() {}

    static Scene newScene(Stage stage, Pane root, ObservableValue<Boolean> dark) {
        Scene scene = new Scene(root);
        // The style sheets name this font. The logical "Monospaced" differs on each system, and is poor on Windows.
        Font.loadFont(urlOf("icons/code-font/SourceCodePro-Regular.ttf"), 0);
        Stream.of("window", "editor", "visual", "canvas", "teaching")
                .forEach(sheet -> scene.getStylesheets().add(urlOf("ui/" + sheet + ".css")));
        stage.getIcons().add(new Image(urlOf("icons/application/listwright.png")));
        dark.subscribe(isDark -> {
            Application.setUserAgentStylesheet(
                    (isDark ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet());
            root.pseudoClassStateChanged(DARK, isDark);
        });
        FrameTiming.spareEmptyFrames(scene, root);
        SkippedLayouts.serveIn(scene);
        return scene;
    }

    private static String urlOf(String resource) {
        return new Resource(resource).url().toExternalForm();
    }
}
