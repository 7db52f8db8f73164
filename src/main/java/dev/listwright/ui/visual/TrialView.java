package dev.listwright.ui.visual;

import dev.listwright.design.Design;
import dev.listwright.formatter.Slot;
import dev.listwright.list.Column;
import dev.listwright.list.Context;
import dev.listwright.list.ListView;
import dev.listwright.render.Sheet;
import dev.listwright.render.page.Layout;
import dev.listwright.render.page.Page;
import dev.listwright.render.page.PageState;
import dev.listwright.render.page.Site;
import dev.listwright.ui.model.LatestWins;
import dev.listwright.ui.model.Workspace;
import dev.listwright.ui.preview.PageView;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import javafx.scene.Scene;
import javafx.scene.layout.StackPane;
import javafx.stage.Window;

/** Shows a design that has not been accepted yet, beside the controls that make it. */
public final class TrialView extends StackPane implements AutoCloseable {
    private final Workspace workspace;
    private final PageView view = new PageView(new PageView.Listener() {});
    private final LatestWins drawing = new LatestWins("trial", Duration.ZERO);

    public TrialView(Workspace workspace) {
        this.workspace = workspace;
        getStyleClass().add("trial-view");
        getChildren().add(view);
        setPrefSize(440, 400);
        setMinWidth(280);
        sceneProperty()
                .flatMap(Scene::windowProperty)
                .flatMap(Window::showingProperty)
                .subscribe((was, showing) -> {
                    if (Boolean.TRUE.equals(was) && !Boolean.TRUE.equals(showing)) {
                        close();
                    }
                });
    }

    /** The list is cut short, and for a column formatter, its column comes straight after the title. */
    public void show(Design design, Slot slot) {
        List<Column> columns = design.list().columns().stream()
                .sorted(Comparator.comparing(
                        column -> column.name().equals(design.list().mainColumn())
                                ? 0
                                : column.name().equals(slot.column()) ? 1 : 2))
                .toList();
        ListView list = new ListView(
                design.list().withColumns(columns),
                design.view(),
                workspace.listView().context().withWindow(new Context.Viewport((int) getPrefWidth(), (int)
                        getPrefHeight())));
        drawing.request(
                () -> Page.live(
                        new Sheet(list, design.readFormatters()).firstRows(30),
                        Layout.showing(slot.kind()),
                        new Site(design.theme(), design.siteFolder(), false),
                        PageState.INITIAL),
                page -> view.show(page, false));
    }

    @Override
    public void close() {
        drawing.close();
    }
}
