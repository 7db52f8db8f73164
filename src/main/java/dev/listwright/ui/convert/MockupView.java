package dev.listwright.ui.convert;

import dev.listwright.convert.MockupPage;
import dev.listwright.io.Resource;
import dev.listwright.render.page.Page;
import dev.listwright.render.page.Site;
import dev.listwright.text.Range;
import dev.listwright.ui.kit.Controls;
import javafx.concurrent.Worker;
import javafx.geometry.Point2D;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.StackPane;
import javafx.scene.web.WebView;
import netscape.javascript.JSObject;
import org.jspecify.annotations.Nullable;

/**
 * Shows a mockup in a sandboxed frame, where no script runs and no link or form leads anywhere, under a policy that
 * lets nothing load.
 */
final class MockupView extends StackPane {
    private final WebView web = Controls.webView("Mockup");
    private @Nullable JSObject window;
    private String page = "";

    /** Told of a click on a static text. */
    interface Listener {
        void picked(Range source, String text, Point2D onScreen);
    }

    MockupView(Listener listener) {
        web.setId("mockup");
        web.getEngine().getLoadWorker().stateProperty().subscribe(state -> {
            if (state == Worker.State.SUCCEEDED && window == null) {
                web.getEngine().executeScript(new Resource("ui/mockup.js").text());
                window = (JSObject) web.getEngine().executeScript("window");
                window.call("show", page);
            }
        });
        web.getEngine().loadContent(Page.shell(Site.DEFAULT, ""));
        web.addEventHandler(MouseEvent.MOUSE_MOVED, this::textAt);
        web.addEventHandler(MouseEvent.MOUSE_CLICKED, event -> {
            String[] parts = textAt(event).split(":", 3);
            if (parts.length == 3) {
                listener.picked(
                        new Range(Integer.parseInt(parts[0]), Integer.parseInt(parts[1])),
                        parts[2],
                        new Point2D(event.getScreenX(), event.getScreenY()));
            }
        });
        getChildren().add(web);
    }

    WebView web() {
        return web;
    }

    void show(String changed) {
        if (window != null && !changed.equals(page)) {
            window.call("show", changed);
        }
        page = changed;
    }

    /** Outlines the static text under the pointer, and gives it as "start:end:text"; empty if there is none. */
    private String textAt(MouseEvent event) {
        return window == null
                ? ""
                : String.valueOf(window.call(
                        "textAt", event.getX() / web.getZoom(), event.getY() / web.getZoom(), MockupPage.TEXTS));
    }
}
