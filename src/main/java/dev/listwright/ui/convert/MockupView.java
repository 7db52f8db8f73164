package dev.listwright.ui.convert;

import dev.listwright.convert.MockupPage;
import dev.listwright.io.Resource;
import dev.listwright.render.page.Page;
import dev.listwright.render.page.Site;
import dev.listwright.text.Range;
import dev.listwright.ui.kit.Controls;
import java.util.Optional;
import javafx.beans.property.StringProperty;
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
    private final StringProperty part;
    private String page = "";

    /** Told of a click on a static text. */
    interface Listener {
        /** @param pickPart picks the part around the text, as a click beside the text does */
        void picked(Range source, String text, Point2D onScreen, Runnable pickPart);
    }

    /** @param part is set to the selector of a part that is clicked, which is then outlined */
    MockupView(Listener listener, StringProperty part) {
        this.part = part;
        part.subscribe(this::markPart);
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
        web.addEventHandler(
                MouseEvent.MOUSE_EXITED,
                event -> Optional.ofNullable(window).ifPresent(own -> own.call("outlineBox", (Object) null)));
        web.addEventHandler(MouseEvent.MOUSE_CLICKED, event -> {
            String[] parts = textAt(event).split(":", 3);
            String around = window == null
                    ? ""
                    : String.valueOf(window.call("partAt", event.getX() / web.getZoom(), event.getY() / web.getZoom()));
            if (parts.length < 3) {
                part.set(around);
            } else {
                listener.picked(
                        new Range(Integer.parseInt(parts[0]), Integer.parseInt(parts[1])),
                        parts[2],
                        new Point2D(event.getScreenX(), event.getScreenY()),
                        () -> part.set(around));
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
        markPart();
    }

    private void markPart() {
        if (window != null) {
            window.call("mark", part.get());
        }
    }

    /** Outlines the static text or the part under the pointer, and gives the text as "start:end:text"; empty if there is none. */
    private String textAt(MouseEvent event) {
        return window == null
                ? ""
                : String.valueOf(window.call(
                        "textAt", event.getX() / web.getZoom(), event.getY() / web.getZoom(), MockupPage.TEXTS));
    }
}
