package dev.listwright.ui.preview;

import dev.listwright.list.Context;
import dev.listwright.render.page.Page;
import dev.listwright.text.EngineRule;
import dev.listwright.ui.canvas.DesignCanvas;
import dev.listwright.ui.kit.AppIcon;
import dev.listwright.ui.kit.Controls;
import dev.listwright.ui.kit.Dialogs;
import dev.listwright.ui.kit.LazyPane;
import dev.listwright.ui.model.DragAndDrop;
import dev.listwright.ui.model.Selection;
import dev.listwright.ui.model.Snapshot;
import dev.listwright.ui.model.VisualEdits;
import dev.listwright.ui.model.Workspace;
import dev.listwright.ui.page.PageView;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** The preview with its controls: mode, layout, theme, width and zoom. */
public final class PreviewPane extends BorderPane {
    private static final List<Integer> ZOOMS = List.of(50, 67, 75, 90, 100, 125, 150, 200);

    private final Workspace workspace;
    private final PreviewInteractions interactions;
    private final PageView view;
    private final StackPane stage;
    private final ObjectProperty<Device> device = new SimpleObjectProperty<>(Device.PANE);
    private final ObjectProperty<Integer> zoom = new SimpleObjectProperty<>(100);
    private final Label stale = Controls.label("", "stale");
    private @Nullable Snapshot shown;
    /** An element inside a card, to be shown as soon as the page has the card's opener. */
    private @Nullable Selection toReveal;

    private enum Device {
        PANE("As wide as the pane", 0),
        DESKTOP("Desktop, 1280 px", 1280),
        TEAMS("Teams tab, 980 px", 980),
        TABLET("Tablet, 768 px", 768),
        HALF("Web part in half a page, 586 px", 586),
        THIRD("Web part in a third of a page, 380 px", 380),
        PHONE("Phone, 375 px", 375);

        private final String label;
        private final int width;

        Device(String label, int width) {
            this.label = label;
            this.width = width;
        }
    }

    public PreviewPane(VisualEdits edits, DragAndDrop dragging) {
        workspace = edits.workspace();
        interactions = new PreviewInteractions(workspace);
        view = interactions.view();
        DesignCanvas canvas = new DesignCanvas(edits, dragging, view);
        view.getChildren().add(canvas);
        stage = Controls.styled(
                new StackPane(view, Controls.shownWhile(stale.textProperty().isNotEmpty(), stale)), "preview-stage");
        stage.setMinSize(0, 0);
        StackPane.setAlignment(stale, Pos.BOTTOM_CENTER);
        stale.setOnMouseClicked(event -> workspace
                .snapshot()
                .flatMap(snapshot -> snapshot.broken().stream().findFirst())
                .ifPresent(broken ->
                        workspace.reveal(broken.slot(), broken.problems().get(0).range())));

        setCenter(stage);
        setBottom(new VBox(interactions.notices(), LazyPane.shownWhile(designingProperty(), canvas::breadcrumb)));
        Stream.<ObservableValue<?>>of(stage.layoutBoundsProperty(), device, zoom)
                .forEach(value -> value.addListener((property, was, is) -> resize()));
        workspace.snapshotProperty().subscribe(snapshot -> workspace.snapshot().ifPresent(this::show));
        workspace.selectionProperty().subscribe(selection -> {
            toReveal = selection != null && selection.origin() != Selection.Origin.PREVIEW ? selection : null;
            highlight();
            revealCard();
        });
        designingProperty().subscribe(designing -> highlight());
    }

    /** Makes the bar for the top of the pane, which the first page need not wait for. */
    public Node controls(Dialogs dialogs) {

        return Controls.bar(modeSwitch(), Controls.spacer(), new ThemeMenu(workspace, dialogs).button(), sizeMenu());
    }

    public PageView view() {
        return view;
    }

    public BooleanProperty designingProperty() {
        return workspace.designingProperty();
    }

    /** @param steps positive to zoom in */
    public void zoomBy(int steps) {
        zoom.set(ZOOMS.get(Math.max(0, Math.min(ZOOMS.size() - 1, ZOOMS.indexOf(zoom.get()) + steps))));
    }

    private Node modeSwitch() {
        ToggleButton interact = Controls.styled(new ToggleButton("Interact"), "left-pill");
        ToggleButton design = Controls.styled(new ToggleButton("Design"), "right-pill");
        interact.setTooltip(new Tooltip("Buttons, links and cards behave as in SharePoint"));
        design.setTooltip(new Tooltip("Select, drag, resize and type on the preview"));
        for (ToggleButton button : List.of(interact, design)) {
            button.setMinWidth(USE_PREF_SIZE);
            button.setOnAction(event -> {
                button.setSelected(true);
                designingProperty().set(button.equals(design));
            });
            designingProperty().subscribe(designing -> button.setSelected(designing == button.equals(design)));
        }
        return Controls.styled(new HBox(interact, design), "segments");
    }

    private MenuButton sizeMenu() {
        MenuButton button = Controls.styled(new MenuButton(), "tool");
        button.setId("size");
        button.setMinWidth(USE_PREF_SIZE);
        button.setTooltip(new Tooltip("Width and zoom"));
        button.setGraphic(AppIcon.DEVICE.node());
        button.textProperty()
                .bind(Bindings.createStringBinding(
                        () -> (device.get() == Device.PANE ? "" : device.get().width + " px, ")
                                + Math.round(view.web().getZoom() * 100) + "%",
                        device,
                        view.web().zoomProperty()));
        Stream.of(Device.values()).forEach(option -> button.getItems().add(radio(option.label, device, option)));
        button.getItems().add(new SeparatorMenuItem());
        ZOOMS.forEach(percent -> button.getItems().add(radio(percent + "%", zoom, percent)));
        return button;
    }

    private static <T> MenuItem radio(String label, ObjectProperty<T> property, T option) {
        RadioMenuItem item = new RadioMenuItem(label);
        property.subscribe(value -> item.setSelected(option.equals(value)));
        item.setOnAction(event -> {
            item.setSelected(true);
            property.set(option);
        });
        return item;
    }

    /** A device that is wider than the pane is scaled down to fit. */
    private void resize() {
        if (stage.getWidth() < 1) {
            return;
        }
        int deviceWidth = device.get().width;
        double factor =
                deviceWidth == 0 ? zoom.get() / 100.0 : Math.min(zoom.get() / 100.0, stage.getWidth() / deviceWidth);
        view.web().setZoom(factor);
        view.setMaxWidth(deviceWidth == 0 ? Double.MAX_VALUE : deviceWidth * factor);
        workspace.view(now -> now.withWindow(
                new Context.Viewport(deviceWidth == 0 ? (int) (stage.getWidth() / factor) : deviceWidth, (int)
                        (stage.getHeight() / factor))));
    }

    private void show(Snapshot snapshot) {
        view.show(
                snapshot.page(),
                shown == null || shown.viewing().layout() != snapshot.viewing().layout());
        shown = snapshot;
        stale.setText(snapshot.broken().stream()
                .findFirst()
                .map(broken -> "Out of date: the text of " + snapshot.design().titleOf(broken.slot())
                        + (broken.problems().get(0).is(EngineRule.LIMIT) ? " is over a limit" : " is not valid JSON"))
                .orElse(""));
        revealCard();
    }

    private void highlight() {
        view.highlight(
                workspace
                        .selection()
                        .flatMap(selection -> view.shown()
                                .map(page ->
                                        Page.mark(page.sheet().formatters(), selection.slot(), selection.elementId())))
                        .orElse(""),
                designingProperty().get());
    }

    /** Opens the cards around the selected element, one level for each page that is drawn. */
    private void revealCard() {
        Selection selection = toReveal;
        Page page = view.shown().orElse(null);
        if (selection == null || page == null) {
            return;
        }
        String open = workspace.viewing().page().callout();
        boolean visible = page.regions().values().stream()
                .flatMap(List::stream)
                .anyMatch(drawn -> drawn.formatter().slot().equals(selection.slot())
                        && drawn.element().id() == selection.elementId());
        Optional<String> opener = page.sheet()
                .formatters()
                .in(selection.slot())
                .filter(formatter ->
                        selection.elementId() < formatter.elements().size())
                .flatMap(formatter -> page.openerOf(
                        selection.slot(),
                        formatter.elements().get(selection.elementId()).range()));
        String wanted = opener.isEmpty() ? "" : visible ? open : opener.get();
        toReveal = wanted.equals(open) ? null : selection;
        workspace.view(now -> now.withPage(state -> state.withCallout(wanted)));
    }
}
