package dev.listwright.ui.page;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toUnmodifiableSet;

import dev.listwright.io.Resource;
import dev.listwright.render.page.Markup;
import dev.listwright.render.page.Page;
import dev.listwright.render.page.PageCommand;
import dev.listwright.render.page.Site;
import dev.listwright.ui.kit.Controls;
import dev.listwright.ui.kit.FrameTiming;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.concurrent.Worker;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.scene.layout.StackPane;
import javafx.scene.web.WebView;
import netscape.javascript.JSObject;
import org.jspecify.annotations.Nullable;

/** A WebView that shows live pages. It loads one empty document and patches in what differs from page to page, so nothing flickers. */
public final class PageView extends StackPane {
    private final WebView web = Controls.webView("Preview");
    /** The page holds its bridge only weakly. */
    private final Bridge bridge;

    private final CompletableFuture<Boolean> firstPage = new CompletableFuture<>();
    private final List<Runnable> layoutListeners = new ArrayList<>();
    private @Nullable JSObject window;
    private @Nullable Page wanted;
    private @Nullable Page shown;
    private Site loadedFor = Site.DEFAULT;
    private boolean framed;
    private String mark = "";
    private boolean designing;
    private boolean fromTop;

    /** What the page reports. Anchors are explained at {@link Page}. */
    public interface Listener {
        /** A click on one of the page's own controls, whose place on the screen is given. */
        default void command(PageCommand command, String argument, Bounds onScreen) {}

        /** A click on an element with a behaviour, whose place on the screen is given. */
        default void act(String anchor, Bounds onScreen) {}

        /** A click on any other element. */
        default void pick(String anchor) {}

        /** The pointer has come to rest on a card's opener, inside a card, or with an empty anchor, on neither. */
        default void hover(String anchor) {}

        default void scrolledTo(Set<Integer> chunks) {}

        /** The columns that clip their content, in order, each with a width that would not. */
        default void clipped(Map<String, Integer> widths) {}
    }

    public PageView(Listener listener) {
        bridge = new Bridge(listener);
        web.getEngine().getLoadWorker().stateProperty().subscribe(state -> {
            if (state == Worker.State.SUCCEEDED) {
                connect();
            }
        });
        getChildren().add(web);
        web.getEngine().loadContent(shell());
    }

    /** Shows the list's title and panel as well. Call it before the first page. */
    public void showFrame() {
        framed = true;
    }

    public WebView web() {
        return web;
    }

    /** Completes on the UI thread, when the first page has been patched in and has its fonts. */
    public CompletionStage<?> firstPage() {
        return firstPage;
    }

    /** The page that is on the screen, to which anchors refer. */
    public Optional<Page> shown() {
        return Optional.ofNullable(shown);
    }

    /** @param startAtTop true for another layout or list, false to keep the scroll position */
    public void show(Page page, boolean startAtTop) {
        wanted = page;
        fromTop |= startAtTop;
        if (loadedFor.remoteImages() != page.site().remoteImages()
                || loadedFor.look() != page.site().look()) {
            load(page.site());
        }
        patch();
    }

    /** Outlines every drawing of an element, given by {@link Page#mark}; none for an empty mark. */
    public void highlight(String elementMark, boolean isDesigning) {
        mark = elementMark;
        designing = isDesigning;
        if (window != null) {
            window.call("highlight", mark, designing);
        }
    }

    /** Calls a function of the page's script, and gives its answer; an empty one while no page is on show. */
    public String call(String function, Object... arguments) {
        return window == null || shown == null ? "" : String.valueOf(window.call(function, arguments));
    }

    /** The listener is told of each new page, and in Design mode whenever the page is scrolled or laid out again. */
    public void onLayout(Runnable listener) {
        layoutListeners.add(listener);
    }

    private void load(Site site) {
        loadedFor = site;
        bridge.listener.clipped(Map.of());
        window = null;
        shown = null;
        web.getEngine().loadContent(shell());
    }

    private String shell() {
        return Page.shell(loadedFor, new Resource("ui/preview/page.css").text());
    }

    private void connect() {
        JSObject connected = (JSObject) web.getEngine().executeScript("window");
        connected.setMember("listwright", bridge);
        web.getEngine().executeScript(PageScript.text());
        web.getEngine().executeScript("document.documentElement.classList.toggle('lw-framed', " + framed + ")");
        window = connected;
        patch();
        highlight(mark, designing);
    }

    private void patch() {
        if (window == null || wanted == null) {
            return;
        }
        Page before = shown;
        shown = wanted;
        boolean sameCss = before != null && before.css().equals(wanted.css());
        List<Markup.Change> changes =
                before == null ? wanted.markup().everything() : wanted.markup().changesFrom(before.markup());
        if (!changes.isEmpty() || !sameCss || fromTop) {
            window.call(
                    "patch",
                    changes.stream().map(PageView::line).collect(joining("\n")),
                    sameCss ? null : wanted.css(),
                    fromTop);
            FrameTiming.hurry();
        } else {
            window.call("endTrial");
        }
        fromTop = false;
        layoutListeners.forEach(Runnable::run);
    }

    /** As in {@code 0.2.1=<div>…</div>}, or with a colon for attributes alone. A page's HTML has no line breaks. */
    private static String line(Markup.Change change) {
        return change.path().stream().map(String::valueOf).collect(joining("."))
                + (change.whole() ? "=" : ":")
                + change.html();
    }

    /** The object that the page's script calls. Its calls are put off, so that none re-enters the script. */
    public final class Bridge {
        private final Listener listener;

        private Bridge(Listener listener) {
            this.listener = listener;
        }

        public void command(String text, double x, double y, double width, double height) {
            String[] parts = text.split(":", 2);
            Platform.runLater(
                    () -> listener.command(PageCommand.valueOf(parts[0]), parts[1], onScreen(x, y, width, height)));
        }

        public void act(String anchor, double x, double y, double width, double height) {
            Platform.runLater(() -> listener.act(anchor, onScreen(x, y, width, height)));
        }

        private Bounds onScreen(double x, double y, double width, double height) {
            double zoom = web.getZoom();
            return web.localToScreen(new BoundingBox(x * zoom, y * zoom, width * zoom, height * zoom));
        }

        public void clipped(String lines) {
            Map<String, Integer> widths = new LinkedHashMap<>();
            lines.lines()
                    .map(line -> line.split(":", 2))
                    .filter(parts -> parts.length == 2 && parts[0].matches("\\d{1,4}"))
                    .forEach(parts -> widths.put(parts[1], Integer.valueOf(parts[0])));
            Platform.runLater(() -> listener.clipped(widths));
        }

        public void moved() {
            Platform.runLater(() -> layoutListeners.forEach(Runnable::run));
        }

        public void whole() {
            Platform.runLater(() -> firstPage.complete(true));
        }

        public void pick(String anchor) {
            Platform.runLater(() -> listener.pick(anchor));
        }

        public void hover(String anchor) {
            Platform.runLater(() -> listener.hover(anchor));
        }

        public void chunks(String numbers) {
            Platform.runLater(() -> listener.scrolledTo(
                    Stream.of(numbers.split(",")).map(Integer::valueOf).collect(toUnmodifiableSet())));
        }
    }
}
