package dev.listwright.ui.shell;

import static javafx.geometry.Orientation.HORIZONTAL;
import static javafx.geometry.Orientation.VERTICAL;

import dev.listwright.ui.kit.Controls;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;

/** The middle of the window, where the panes are laid out as an {@link Arrangement} says. */
final class PaneArea extends BorderPane {

    private static final int DESIGN_LEFT = 250;
    private static final int SIDEBAR = 280;

    private final WindowPanes panes;
    private final Dividers dividers;

    /** The containers of the present arrangement, each of which must let go of its panes before the next. */
    private final List<Runnable> releases = new ArrayList<>();

    private final Runnable paneNeeded;

    /** @param paneNeeded is run when a tab shows a pane that may not have been made yet */
    PaneArea(WindowPanes panes, Dividers dividers, Runnable paneNeeded) {
        this.panes = panes;
        this.dividers = dividers;
        this.paneNeeded = paneNeeded;
        setMinSize(0, 0);
    }

    void clear() {
        setCenter(null);
        dividers.release();
        releases.forEach(Runnable::run);
        releases.clear();
    }

    /** Only the editor and the preview. Call {@link #clear} first, as for the next. */
    void present(Arrangement arrangement) {
        setCenter(dividers.split(
                "presenter.divider.preview",
                HORIZONTAL,
                width -> 0.5,
                withNotices(WindowPane.EDITOR),
                arrangement.isPreviewDetached() ? null : panes.preview()));
    }

    void show(Arrangement arrangement) {
        WindowLayout layout = arrangement.layout();
        String key = layout == WindowLayout.SPLIT ? "divider." : layout.key() + ".divider.";
        Function<WindowPane, @Nullable Node> shown = pane -> arrangement.shows(pane) ? panes.of(pane) : null;
        Node middle = middle(arrangement, key);
        if (layout == WindowLayout.DESIGN) {
            Node left = dividers.split(
                    key + "pieces",
                    VERTICAL,
                    height -> 0.4,
                    shown.apply(WindowPane.OUTLINE),
                    titled(arrangement, WindowPane.PIECES));
            Node right = dividers.split(
                    key + "inspector",
                    HORIZONTAL,
                    width -> 1 - SIDEBAR / width,
                    middle,
                    titled(arrangement, WindowPane.PROPERTIES));
            setCenter(dividers.split(key + "outline", HORIZONTAL, width -> DESIGN_LEFT / width, left, right));
        } else {
            Node left = dividers.split(
                    key + "inspector", VERTICAL, height -> 0.45, shown.apply(WindowPane.OUTLINE), sidebar(arrangement));
            setCenter(dividers.split(key + "outline", HORIZONTAL, width -> SIDEBAR / width, left, middle));
        }
    }

    private @Nullable Node middle(Arrangement arrangement, String key) {
        boolean hasEditor = arrangement.shows(WindowPane.EDITOR);
        Node preview = !arrangement.shows(WindowPane.PREVIEW)
                ? null
                : hasEditor ? panes.preview() : withNotices(WindowPane.PREVIEW);
        Node pair = dividers.split(
                key + "preview",
                HORIZONTAL,
                width -> arrangement.layout() == WindowLayout.CODE ? 0.66 : 0.41,
                hasEditor ? withNotices(WindowPane.EDITOR) : null,
                preview);
        Region drawer = panes.of(WindowPane.DRAWER);
        if (pair == null) {
            return withNotices(WindowPane.DRAWER);
        }
        if (arrangement.shows(WindowPane.DRAWER)) {
            return dividers.split(key + "drawer", VERTICAL, height -> 0.7, pair, drawer);
        }
        BorderPane folded = Controls.styled(holder(drawer), "folded-drawer");
        BorderPane both = holder(pair);
        both.setBottom(folded);
        return both;
    }

    /** The editor's notices are about the formatter, so they go under another pane while the editor is hidden. */
    private Node withNotices(WindowPane pane) {
        BorderPane holder = holder(panes.of(pane));
        holder.setBottom(panes.editor().notices());
        return holder;
    }

    private @Nullable Node titled(Arrangement arrangement, WindowPane pane) {
        if (!arrangement.shows(pane)) {
            return null;
        }
        BorderPane holder = holder(panes.of(pane));
        holder.setTop(Controls.bar(Controls.label(pane.label(), "pane-title")));
        return holder;
    }

    private BorderPane holder(Node content) {
        BorderPane holder = new BorderPane(content);
        holder.setMinSize(0, 0);
        releases.add(holder.getChildren()::clear);
        return holder;
    }

    private @Nullable Node sidebar(Arrangement arrangement) {
        if (!arrangement.shows(WindowPane.PROPERTIES) || !arrangement.shows(WindowPane.PIECES)) {
            return titled(
                    arrangement, arrangement.shows(WindowPane.PIECES) ? WindowPane.PIECES : WindowPane.PROPERTIES);
        }
        TabPane tabs = new TabPane(Stream.of(WindowPane.PROPERTIES, WindowPane.PIECES)
                .map(pane -> new Tab(pane.label(), holder(panes.of(pane))))
                .toArray(Tab[]::new));
        tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        tabs.setId("sidebar");
        tabs.getSelectionModel().selectedItemProperty().subscribe(() -> Platform.runLater(paneNeeded));
        return tabs;
    }
}
