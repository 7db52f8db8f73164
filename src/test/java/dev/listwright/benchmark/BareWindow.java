package dev.listwright.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.application.Platform;
import javafx.geometry.Rectangle2D;
import javafx.scene.Scene;
import javafx.scene.control.SplitPane;
import javafx.scene.web.WebView;
import javafx.stage.Screen;
import javafx.stage.Stage;
import org.fxmisc.flowless.VirtualizedScrollPane;
import org.fxmisc.richtext.CodeArea;

/** The floor for the start: a window of the designer's size, with a code area and a WebView that shows a saved page. */
public final class BareWindow {
    private BareWindow() {}

    public static void main(String[] args) throws IOException {
        String page = Files.readString(Path.of(args[0]));
        Platform.startup(() -> {
            WebView web = new WebView();
            web.getEngine().loadContent(page);
            Rectangle2D screen = Screen.getPrimary().getVisualBounds();
            Stage stage = new Stage();
            stage.setScene(new Scene(
                    new SplitPane(new VirtualizedScrollPane<>(new CodeArea("{}")), web),
                    Math.min(1600, screen.getWidth()),
                    Math.min(920, screen.getHeight())));
            stage.show();
        });
    }
}
