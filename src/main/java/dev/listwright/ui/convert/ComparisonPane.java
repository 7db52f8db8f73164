package dev.listwright.ui.convert;

import dev.listwright.list.Context;
import dev.listwright.ui.kit.Controls;
import dev.listwright.ui.kit.UserAction;
import dev.listwright.ui.page.PageView;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.StringProperty;
import javafx.concurrent.Worker;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.BorderPane;

/** The mockup beside the formatter's rendering, at one scale. */
final class ComparisonPane extends SplitPane {
    /** Beside the content: the list's gutter, a scroll bar and some air. */
    private static final int MARGINS = 72;

    private static final double LEAST_ZOOM = 0.4;
    private static final int MOST_ACROSS = 3;
    private static final String TALLEST_TILE =
            "Math.ceil(Math.max(0, ...[...document.querySelectorAll('.lw-card-formatted > *')].map(root => Math.max(root.scrollHeight, root.offsetHeight ?? 0))))";

    private final MockupView mockup;
    private final PageView formatter = new PageView(new PageView.Listener() {});
    private final IntegerProperty contentWidth = new SimpleIntegerProperty(1);
    private final Label scale = Controls.label("", "muted");
    private boolean isCut;
    private int itemsAcross = 1;

    /**
     * Makes both panes.
     *
     * @param part the selector of the part to convert; empty for the whole mockup
     * @param ready is run once the formatter's pane can be measured
     */
    ComparisonPane(MockupView.Listener picked, StringProperty part, Runnable ready) {
        mockup = new MockupView(picked, part);
        Node partTools = Controls.row(
                Controls.shownWhile(
                        part.isEmpty(), Controls.label("Click a part to convert it, or a text to bind it", "muted")),
                Controls.shownWhile(
                        part.isNotEmpty(),
                        Controls.styled(
                                UserAction.of(
                                                "Larger part",
                                                () -> part.set(part.get().replaceFirst("(^body)? > [^>]*$", "")))
                                        .button(),
                                "small",
                                "flat")),
                Controls.shownWhile(
                        part.isNotEmpty(),
                        Controls.styled(
                                UserAction.of("Whole mockup", () -> part.set(""))
                                        .button(),
                                "small",
                                "flat")));
        formatter.web().setId("converted");
        formatter.web().getEngine().getLoadWorker().stateProperty().subscribe(state -> {
            if (state == Worker.State.SUCCEEDED) {
                Platform.runLater(ready);
            }
        });
        getItems().addAll(titled("Mockup", partTools, mockup), titled("Formatter", scale, formatter));
        Stream.of(contentWidth, mockup.widthProperty(), formatter.widthProperty())
                .forEach(size -> size.subscribe(this::fit));
    }

    private static Node titled(String title, Node remark, Node content) {
        Label name = Controls.label(title, "pane-title");
        name.setMinWidth(USE_PREF_SIZE);
        BorderPane pane = new BorderPane(content);
        pane.setTop(Controls.bar(name, Controls.spacer(), remark));
        pane.setMinWidth(0);
        return pane;
    }

    void show(ConversionState draft) {
        isCut = draft.isCut();
        // A template is one item wide, and its mockup may have several side by side.
        itemsAcross = draft.request().options().template()
                        && draft.conversion().size().width() < Context.Viewport.DESKTOP.width() / 2
                ? Math.max(1, Math.min(MOST_ACROSS, draft.conversion().likeItems()))
                : 1;
        contentWidth.set(draft.conversion().size().width());
        mockup.show(draft.mockupPage());
        formatter.show(draft.preview(), false);
        formatter.setVisible(true);
        fit();
    }

    void clear() {
        mockup.show("");
        formatter.setVisible(false);
    }

    /** The height of the tallest tile's content as drawn; 0 where no tile is. */
    int tileHeight() {
        return formatter.shown().isEmpty()
                ? 0
                : ((Number) formatter.web().getEngine().executeScript(TALLEST_TILE)).intValue();
    }

    private void fit() {
        double zoom = Math.max(
                LEAST_ZOOM,
                Math.min(
                        1,
                        Math.floor(Math.min(mockup.getWidth(), formatter.getWidth())
                                        / (contentWidth.get() + MARGINS)
                                        * 20)
                                / 20));
        mockup.web().setZoom(Math.max(LEAST_ZOOM, zoom / itemsAcross));
        formatter.web().setZoom(zoom);
        scale.setText(
                isCut
                        ? "Both show only the start of this large mockup"
                        : zoom == 1 ? "" : (itemsAcross == 1 ? "Both at " : "At ") + Math.round(zoom * 100) + "%");
    }
}
