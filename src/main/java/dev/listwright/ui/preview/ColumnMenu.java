package dev.listwright.ui.preview;

import dev.listwright.assist.inference.ColumnRefill;
import dev.listwright.design.Design;
import dev.listwright.list.BuiltInField;
import dev.listwright.list.Column;
import dev.listwright.list.ColumnType;
import dev.listwright.list.MockList;
import dev.listwright.list.ViewSettings;
import dev.listwright.ui.kit.UserAction;
import dev.listwright.ui.model.Workspace;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Menu;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.jspecify.annotations.Nullable;

/** The menu of a column's heading: another type or kind of value for a column that was guessed wrong, and its width. */
final class ColumnMenu {
    private final Workspace workspace;
    private final ColumnWidths widths;
    private @Nullable ContextMenu open;

    ColumnMenu(Workspace workspace, ColumnWidths widths) {
        this.workspace = workspace;
        this.widths = widths;
    }

    void show(Column column, Node owner, Bounds heading) {
        Integer width = workspace.design().view().widths().get(column.name());
        CheckMenuItem fit = new CheckMenuItem("As wide as its content");
        fit.setSelected(Objects.equals(width, ViewSettings.FIT));
        fit.setOnAction(event -> widths.set(column.name(), fit.isSelected() ? ViewSettings.FIT : null));
        int usual = workspace.design().look().widthOf(column);
        open = new ContextMenu(
                types(column),
                kinds(column),
                new SeparatorMenuItem(),
                fit,
                UserAction.of("SharePoint's own width, " + usual + " px", () -> widths.set(column.name(), null))
                        .unless(new SimpleBooleanProperty(width == null))
                        .menuItem());
        open.setId("column-menu");
        open.show(owner.getScene().getWindow(), heading.getMinX(), heading.getMaxY());
    }

    void hide() {
        if (open != null) {
            open.hide();
        }
    }

    private Menu types(Column column) {
        Menu menu = new Menu("Fill again as type");
        menu.setDisable(BuiltInField.named(column.name()).isPresent());
        for (ColumnType type : ColumnType.values()) {
            RadioMenuItem item = new RadioMenuItem(type.label());
            item.setSelected(type == column.type());
            item.setOnAction(event -> refill(
                    column, design -> ColumnRefill.asType(design.list(), column, type, design.readFormatters())));
            menu.getItems().add(item);
        }
        return menu;
    }

    private Menu kinds(Column column) {
        Menu menu = new Menu("Fill again with");
        Map<String, Menu> groups = new TreeMap<>();
        for (ColumnRefill.Kind kind : ColumnRefill.kindsFor(column)) {
            groups.computeIfAbsent(kind.group(), name -> new Menu(name))
                    .getItems()
                    .add(UserAction.of(
                                    kind.label(),
                                    () -> refill(column, design -> ColumnRefill.asKind(design.list(), column, kind)))
                            .menuItem());
        }
        menu.getItems().addAll(groups.values());
        menu.setDisable(groups.isEmpty());
        return menu;
    }

    private void refill(Column column, Function<Design, MockList> filled) {
        workspace.edit("Fill " + column.displayName() + " again", design -> design.withList(filled.apply(design)));
    }
}
