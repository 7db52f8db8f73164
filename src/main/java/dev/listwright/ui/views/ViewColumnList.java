package dev.listwright.ui.views;

import static java.util.stream.Collectors.toCollection;

import dev.listwright.design.Design;
import dev.listwright.list.Column;
import dev.listwright.list.Total;
import dev.listwright.list.ViewSettings;
import dev.listwright.ui.kit.AppIcon;
import dev.listwright.ui.kit.Controls;
import dev.listwright.ui.kit.UserAction;
import dev.listwright.ui.model.Workspace;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** The columns of the current view in their order, and then the others: each to be shown, moved or given a total. */
final class ViewColumnList extends VBox {
    private static final int ROW_HEIGHT = 30;
    private static final int MOST_ROWS = 12;

    private final Workspace workspace;
    private final ListView<Entry> list = Controls.styled(new ListView<>(), "column-settings");

    private record Entry(Column column, boolean isShown, Optional<Total> total) {}

    ViewColumnList(Workspace workspace, ObservableValue<Design> design) {
        this.workspace = workspace;
        list.setAccessibleText("Columns of the view");
        list.setFixedCellSize(ROW_HEIGHT);
        list.setCellFactory(any -> new EntryCell());
        design.map(this::entriesOf).subscribe(entries -> {
            list.getItems().setAll(entries);
            list.setPrefSize(390, Math.min(MOST_ROWS, entries.size()) * ROW_HEIGHT + 4);
        });
        getChildren().addAll(Controls.label("Columns in this view, and their totals", "form-label"), list);
    }

    private List<Entry> entriesOf(Design design) {
        Set<Column> shown = new LinkedHashSet<>(design.viewAt(workspace.now()).columns());
        return Stream.concat(shown.stream(), design.list().columns().stream())
                .distinct()
                .map(column -> new Entry(
                        column,
                        shown.contains(column),
                        Optional.ofNullable(design.view().totals().get(column.name()))))
                .toList();
    }

    private void edit(String label, UnaryOperator<ViewSettings> change) {
        workspace.edit(label, design -> design.withView(change.apply(design.view())));
    }

    private void move(int index, int step) {
        List<String> names =
                workspace.listView().columns().stream().map(Column::name).collect(toCollection(ArrayList::new));
        Collections.swap(names, index, index + step);
        edit("Move column", view -> view.withColumns(names, workspace.design().list()));
    }

    private final class EntryCell extends ListCell<Entry> {
        @Override
        protected void updateItem(@Nullable Entry entry, boolean empty) {
            super.updateItem(entry, empty);
            setPrefWidth(0);
            setGraphic(empty || entry == null ? null : line(entry, getIndex()));
        }

        private Node line(Entry entry, int index) {
            String name = entry.column.displayName();
            CheckBox included = new CheckBox(name);
            included.setMnemonicParsing(false);
            included.setSelected(entry.isShown);
            included.setOnAction(event -> edit(
                    entry.isShown ? "Hide column" : "Show column",
                    view -> view.withShown(entry.column.name(), !entry.isShown)));
            boolean isLast =
                    index + 1 >= list.getItems().size() || !list.getItems().get(index + 1).isShown;
            return Controls.row(
                    included,
                    Controls.spacer(),
                    total(entry),
                    UserAction.of("Move " + name + " up", () -> move(index, -1))
                            .with(AppIcon.UP)
                            .unless(new SimpleBooleanProperty(index == 0 || !entry.isShown))
                            .iconButton(),
                    UserAction.of("Move " + name + " down", () -> move(index, 1))
                            .with(AppIcon.DOWN)
                            .unless(new SimpleBooleanProperty(isLast))
                            .iconButton());
        }

        private Node total(Entry entry) {
            ComboBox<Optional<Total>> box = Controls.choice(
                    "Total of " + entry.column.displayName(),
                    Stream.concat(
                                    Stream.of(Optional.<Total>empty()),
                                    Stream.of(Total.values())
                                            .filter(total -> total.suits(entry.column.type()))
                                            .map(Optional::of))
                            .toList(),
                    own -> own.map(Total::label).orElse("No total"));
            box.setMinWidth(120);
            box.setPrefWidth(120);
            return Controls.mirror(
                    box,
                    new SimpleObjectProperty<>(entry.total),
                    picked -> edit("Change total", view -> {
                        Map<String, Total> changed = new HashMap<>(view.totals());
                        changed.compute(entry.column.name(), (key, old) -> picked.orElse(null));
                        return view.withTotals(changed);
                    }));
        }
    }
}
