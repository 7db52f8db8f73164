package dev.listwright.ui.page;

import dev.listwright.design.Design;
import dev.listwright.formatter.Slot;
import dev.listwright.list.Column;
import dev.listwright.list.Context;
import dev.listwright.list.ListView;
import dev.listwright.render.Sheet;
import dev.listwright.render.page.Layout;
import dev.listwright.render.page.Page;
import dev.listwright.render.page.PageState;
import dev.listwright.task.Work;
import dev.listwright.text.InputException;
import dev.listwright.ui.kit.Controls;
import dev.listwright.ui.kit.LatestOnlyWorker;
import dev.listwright.ui.model.Workspace;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import javafx.scene.layout.StackPane;

/** Shows a design that has not been accepted yet, beside the controls that make it. */
public final class DraftPreview extends StackPane implements AutoCloseable {
    private final Workspace workspace;
    private final PageView view = new PageView(new PageView.Listener() {});
    private final LatestOnlyWorker drawing = new LatestOnlyWorker("trial", Duration.ZERO);

    public DraftPreview(Workspace workspace) {
        this.workspace = workspace;
        getStyleClass().add("trial-view");
        getChildren().add(view);
        setPrefSize(440, 400);
        setMinWidth(280);
        Controls.onWindowClosed(this, this::close);
    }

    /** Makes a design off the UI thread, and shows it. If that is refused, the last one stays. */
    public void show(Work<Design> draft, Slot slot) {
        Context context = workspace.listView().context().withWindow(new Context.Viewport((int) getPrefWidth(), (int)
                getPrefHeight()));
        drawing.<Runnable>request(
                () -> {
                    try {
                        Page page = draw(draft.run(), slot, context);
                        return () -> view.show(page, false);
                    } catch (InputException e) {
                        return () -> workspace.message().set(e.reason());
                    }
                },
                Runnable::run);
    }

    /** The list is cut short, and for a column formatter, its column comes straight after the title. */
    private static Page draw(Design draft, Slot slot, Context context) {
        Design design = draft.showing(slot);
        List<Column> columns = design.list().columns().stream()
                .sorted(Comparator.comparing(
                        column -> column.name().equals(design.list().mainColumn())
                                ? 0
                                : column.name().equals(slot.column()) ? 1 : 2))
                .toList();
        ListView list =
                new ListView(design.list().withColumns(columns), design.view().withOrder(List.of()), context);
        return Page.live(
                new Sheet(list, design.readFormatters().drawnIn(design.views())).firstRows(30),
                Layout.showing(slot.kind()),
                design.site(false),
                PageState.INITIAL);
    }

    @Override
    public void close() {
        drawing.close();
    }
}
