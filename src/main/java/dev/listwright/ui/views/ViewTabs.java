package dev.listwright.ui.views;

import dev.listwright.design.Design;
import dev.listwright.design.ViewEdits;
import dev.listwright.formatter.Slot;
import dev.listwright.list.ListViews;
import dev.listwright.list.ViewType;
import dev.listwright.render.page.Layout;
import dev.listwright.text.Wording;
import dev.listwright.ui.kit.AppIcon;
import dev.listwright.ui.kit.Controls;
import dev.listwright.ui.kit.Dialogs;
import dev.listwright.ui.kit.FormGrid;
import dev.listwright.ui.kit.UserAction;
import dev.listwright.ui.model.PreviewOptions;
import dev.listwright.ui.model.Workspace;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;

/** A tab above the preview for each of the design's views, as in SharePoint, and one for its form. */
public final class ViewTabs extends HBox {
    private final Workspace workspace;
    private final Dialogs dialogs;
    private final Runnable showSettings;
    private final TabPane tabs = Controls.styled(new TabPane(), "view-tabs");
    private boolean mirroring;

    public ViewTabs(Workspace workspace, Dialogs dialogs, Runnable showSettings) {
        this.workspace = workspace;
        this.dialogs = dialogs;
        this.showSettings = showSettings;
        tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        tabs.setAccessibleText("Views");
        tabs.setMinWidth(0);
        // A tab pane animates tabs that come and go, and shows both sets meanwhile.
        tabs.setStyle("-fx-open-tab-animation: none; -fx-close-tab-animation: none;");
        setHgrow(tabs, Priority.ALWAYS);
        tabs.getSelectionModel().selectedIndexProperty().subscribe((was, is) -> picked(is.intValue()));
        ContextMenu menu = new ContextMenu();
        tabs.setOnContextMenuRequested(event -> {
            if (!workspace.viewing().layout().isForm()) {
                menu.getItems().setAll(viewItems());
                menu.show(getScene().getWindow(), event.getScreenX(), event.getScreenY());
            }
        });

        ObservableValue<Layout> layout = workspace.viewingProperty().map(PreviewOptions::layout);
        ComboBox<Layout> form = Controls.mirror(
                Controls.choice(
                        "Which form",
                        Stream.of(Layout.values()).filter(Layout::isForm).toList(),
                        Layout::label),
                layout.map(own -> own.isForm() ? own : Layout.DISPLAY_FORM),
                picked -> workspace.view(now -> now.withLayout(picked)));
        form.setId("form");
        form.setMinWidth(140);
        getStyleClass().add("view-bar");
        getChildren()
                .addAll(
                        tabs,
                        Controls.shownWhile(layout.map(Layout::isForm), form),
                        Controls.shownWhile(
                                layout.map(own -> !own.isForm()),
                                button("view-menu", "This view", AppIcon.MORE, this::viewItems)),
                        button("add-view", "Add a view", AppIcon.ADD, this::addItems));
        workspace.designProperty().map(Design::views).subscribe(views -> refresh());
        workspace.viewingProperty().subscribe(viewing -> refresh());
    }

    private static MenuButton button(String id, String name, AppIcon icon, Supplier<List<MenuItem>> items) {
        MenuButton button = Controls.styled(Controls.menuButton("", icon, items), "no-arrow");
        button.setId(id);
        button.setTooltip(new Tooltip(name));
        button.setAccessibleText(name);
        return button;
    }

    private void refresh() {
        ListViews views = workspace.design().views();
        List<Object> wanted = views.all().stream()
                .<Object>map(view -> List.of(view.name(), view.type()))
                .toList();
        mirroring = true;
        if (!wanted.equals(tabs.getUserData())) {
            tabs.setUserData(wanted);
            tabs.getTabs().clear();
            views.all().forEach(view -> tabs.getTabs().add(tab(view.name(), iconOf(view.type()))));
            tabs.getTabs().add(tab("Form", AppIcon.FORM));
        }
        tabs.getSelectionModel().select(workspace.viewing().layout().isForm() ? wanted.size() : views.currentIndex());
        mirroring = false;
    }

    private static Tab tab(String name, AppIcon icon) {
        Tab tab = new Tab(Wording.shorten(name, 30));
        tab.setGraphic(icon.node());
        return tab;
    }

    private static AppIcon iconOf(ViewType type) {
        return switch (type) {
            case LIST, COMPACT -> AppIcon.LIST;
            case GALLERY -> AppIcon.VIEW;
            case BOARD -> AppIcon.BOARD;
            case CALENDAR -> AppIcon.CALENDAR;
        };
    }

    private void picked(int index) {
        if (mirroring || index < 0) {
            return;
        }
        if (index < workspace.design().views().all().size()) {
            workspace.showView(index);
        } else {
            workspace.view(now -> now.withLayout(Layout.DISPLAY_FORM));
        }
    }

    private List<MenuItem> addItems() {
        return Stream.of(ViewType.values())
                .map(type -> UserAction.of(type.label(), () -> edit("Add view", edits -> edits.add(type)))
                        .menuItem())
                .toList();
    }

    private List<MenuItem> viewItems() {
        ListViews views = workspace.design().views();
        int index = views.currentIndex();
        Slot slot = Slot.ofView(views, index);
        return List.of(
                UserAction.of("Format this view", () -> workspace.startFormatter(slot))
                        .menuItem(),
                UserAction.of("Columns, sort and filter", showSettings).menuItem(),
                new SeparatorMenuItem(),
                UserAction.of("Rename…", () -> rename(index)).menuItem(),
                UserAction.of("Duplicate", () -> edit("Duplicate view", edits -> edits.duplicate(index)))
                        .menuItem(),
                item("Move left", index > 0, edits -> edits.move(index, index - 1)),
                item("Move right", index < views.all().size() - 1, edits -> edits.move(index, index + 1)),
                item("Delete view", views.all().size() > 1, edits -> edits.remove(index)));
    }

    private MenuItem item(String label, boolean isPossible, Function<ViewEdits, Design> change) {
        return UserAction.of(label, () -> edit(label, change))
                .unless(new SimpleBooleanProperty(!isPossible))
                .menuItem();
    }

    private void edit(String label, Function<ViewEdits, Design> change) {
        Design changed = change.apply(new ViewEdits(workspace.design()));
        workspace.edit(label, design -> changed);
        workspace.showView(changed.views().currentIndex());
    }

    private void rename(int index) {
        TextField name = new TextField(workspace.design().views().names().get(index));
        name.setId("view-name");
        dialogs.edit("Rename the view", new FormGrid().with("Name", name), "Rename", () -> {
            Design renamed = new ViewEdits(workspace.design()).rename(index, name.getText());
            edit("Rename view", edits -> renamed);
        });
    }
}
