package dev.listwright.ui.views;

import dev.listwright.design.Design;
import dev.listwright.design.ViewEdits;
import dev.listwright.formatter.Slot;
import dev.listwright.list.Column;
import dev.listwright.list.ListViews;
import dev.listwright.list.MockList;
import dev.listwright.list.ViewSettings;
import dev.listwright.list.ViewType;
import dev.listwright.ui.kit.Controls;
import dev.listwright.ui.kit.FormGrid;
import dev.listwright.ui.kit.NodeVisibility;
import dev.listwright.ui.model.Workspace;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** The current view's settings: its type and columns, and the filter, order and grouping of its rows. */
public final class ViewPane extends ScrollPane {
    private static final String NONE = "";

    private final Workspace workspace;
    /** The design, as the present controls know it. New controls get a new one, so that the old ones hear no more. */
    private ObjectProperty<Design> shown;

    public ViewPane(Workspace workspace) {
        this.workspace = workspace;
        setFitToWidth(true);
        shown = new SimpleObjectProperty<>(workspace.design());
        workspace.designProperty().when(NodeVisibility.of(this)).subscribe(this::show);
    }

    private void show(Design design) {
        if (getContent() != null
                && shown.get().list().columns().equals(design.list().columns())) {
            shown.set(design);
            return;
        }
        shown = new SimpleObjectProperty<>(design);
        setContent(Controls.styled(
                new FlowPane(
                        new VBox(12, new HBox(28, general(), order()), new FilterEditor(workspace, shown)),
                        new ViewColumnList(workspace, shown)),
                "settings"));
    }

    private Node general() {
        TextField title = new TextField();
        shown.map(design -> design.list().title()).subscribe(title::setText);
        Controls.onCommit(
                title,
                () -> workspace.edit(
                        "Rename list",
                        design -> design.withList(design.list()
                                .withTitle(
                                        title.getText().isBlank()
                                                ? MockList.DEFAULT_TITLE
                                                : title.getText().strip()))));
        return new FormGrid()
                .with("List name", title)
                .with(
                        "Kind",
                        setting(
                                "Kind",
                                List.of(false, true),
                                library -> library ? "Document library" : "List",
                                ViewSettings::library,
                                ViewSettings::withLibrary))
                .with("This view", type());
    }

    /** A formatter is written for one layout, so a view that has one keeps that layout. */
    private Region type() {
        ComboBox<ViewType> box = Controls.choice("Type of view", List.of(ViewType.values()), ViewType::label);
        return Controls.mirror(box, shown.map(design -> design.views().current().type()), picked -> {
            ListViews views = workspace.design().views();
            ViewType own = views.current().type();
            if (picked.layout() != own.layout()
                    && workspace.design().formatters().containsKey(Slot.ofView(views, views.currentIndex()))) {
                workspace.say("This view's formatter is for a " + own.layout().key()
                        + ". Add another view with + above the preview.");
                Platform.runLater(() -> box.setValue(own));
            } else {
                workspace.edit("Change view", design -> new ViewEdits(design).retype(views.currentIndex(), picked));
            }
        });
    }

    private Node order() {
        Function<ViewSettings, Optional<ViewSettings.Sort>> sort =
                view -> view.sort().stream().findFirst();
        ComboBox<Boolean> direction = setting(
                "Direction",
                List.of(false, true),
                descending -> descending ? "Descending" : "Ascending",
                view -> sort.apply(view).filter(ViewSettings.Sort::descending).isPresent(),
                (view, descending) -> view.withSort(
                        sort.apply(view).map(key -> new ViewSettings.Sort(key.column(), descending)).stream()
                                .toList()));
        direction.disableProperty().bind(view().map(view -> view.sort().isEmpty()));
        ComboBox<String> inner = grouping("Then by", 1);
        inner.disableProperty().bind(view().map(view -> view.groupBy().isEmpty()));
        return new FormGrid()
                .with(
                        "Sort by",
                        columnSetting(
                                "Sort by",
                                view -> sort.apply(view)
                                        .map(ViewSettings.Sort::column)
                                        .orElse(NONE),
                                (view, name) -> view.withSort(
                                        name.equals(NONE)
                                                ? List.of()
                                                : List.of(new ViewSettings.Sort(name, direction.getValue())))))
                .with("Direction", direction)
                .with("Group by", grouping("Group by", 0))
                .with("Then by", inner);
    }

    private ComboBox<String> grouping(String name, int level) {
        return columnSetting(
                name,
                view -> level < view.groupBy().size() ? view.groupBy().get(level) : NONE,
                (view, column) -> view.withGroupBy(Stream.of(
                                view.groupBy().stream().limit(level),
                                Stream.of(column),
                                view.groupBy().stream().skip(level + 1L))
                        .flatMap(Function.identity())
                        .takeWhile(own -> !own.equals(NONE))
                        .distinct()
                        .toList()));
    }

    private ComboBox<String> columnSetting(
            String name, Function<ViewSettings, String> read, BiFunction<ViewSettings, String, ViewSettings> write) {
        MockList list = workspace.design().list();
        ComboBox<String> box = setting(
                name,
                Stream.concat(Stream.of(NONE), list.columnNames().stream()).toList(),
                own -> list.column(own).map(Column::displayName).orElse(own.equals(NONE) ? "None" : own),
                read,
                write);
        box.setPrefWidth(170);
        return box;
    }

    private <T> ComboBox<T> setting(
            String name,
            List<T> options,
            Function<T, String> label,
            Function<ViewSettings, T> read,
            BiFunction<ViewSettings, T, ViewSettings> write) {
        return Controls.mirror(
                Controls.choice(name, options, label),
                view().map(read),
                picked -> workspace.edit("Change view", design -> design.withView(write.apply(design.view(), picked))));
    }

    private ObservableValue<ViewSettings> view() {
        return shown.map(Design::view);
    }
}
