package dev.listwright.ui.data;

import dev.listwright.design.Design;
import dev.listwright.list.Column;
import dev.listwright.list.MockList;
import dev.listwright.list.Total;
import dev.listwright.list.ViewSettings;
import dev.listwright.ui.kit.Controls;
import dev.listwright.ui.kit.FormGrid;
import dev.listwright.ui.kit.NodeVisibility;
import dev.listwright.ui.model.Workspace;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;

/** The view's settings: which columns it includes, their totals, the order and grouping of rows, and the kind of list. */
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
        setContent(Controls.styled(new HBox(general(), order(), columns()), "settings"));
    }

    static void setShown(Workspace workspace, Column column, boolean shown) {
        Set<String> hidden = new HashSet<>(workspace.design().view().hidden());
        if (shown ? hidden.remove(column.name()) : hidden.add(column.name())) {
            workspace.edit(
                    shown ? "Show column" : "Hide column",
                    design -> design.withView(design.view().withHidden(hidden)));
        }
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
                .with("Name", title)
                .with(
                        "Kind",
                        setting(
                                "Kind",
                                List.of(false, true),
                                library -> library ? "Document library" : "List",
                                ViewSettings::library,
                                ViewSettings::withLibrary))
                .with(
                        "Rows",
                        setting(
                                "Rows",
                                List.of(false, true),
                                compact -> compact ? "Compact" : "Normal",
                                ViewSettings::compact,
                                ViewSettings::withCompact));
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

    private Node columns() {
        GridPane table = Controls.styled(new GridPane(), "column-settings");
        table.addRow(0, Controls.label("In the view", "form-label"), Controls.label("Total", "form-label"));
        for (Column column : workspace.design().list().columns()) {
            CheckBox included = new CheckBox(column.displayName());
            included.setMnemonicParsing(false);
            included.setMaxWidth(200);
            view().map(view -> !view.hidden().contains(column.name())).subscribe(included::setSelected);
            included.setOnAction(event -> setShown(workspace, column, included.isSelected()));
            List<Optional<Total>> totals = Stream.concat(
                            Stream.of(Optional.<Total>empty()),
                            Stream.of(Total.values())
                                    .filter(total -> total.suits(column.type()))
                                    .map(Optional::of))
                    .toList();
            ComboBox<Optional<Total>> total = setting(
                    "Total of " + column.displayName(),
                    totals,
                    own -> own.map(Total::label).orElse("None"),
                    view -> Optional.ofNullable(view.totals().get(column.name())),
                    (view, picked) -> {
                        Map<String, Total> changed = new HashMap<>(view.totals());
                        changed.compute(column.name(), (key, old) -> picked.orElse(null));
                        return view.withTotals(changed);
                    });
            total.setPrefWidth(140);
            table.addRow(table.getRowCount(), included, total);
        }
        return table;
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
