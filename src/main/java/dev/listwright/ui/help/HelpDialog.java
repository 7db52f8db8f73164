package dev.listwright.ui.help;

import static java.util.stream.Collectors.joining;

import dev.listwright.expression.Operator;
import dev.listwright.expression.Token;
import dev.listwright.formatter.ActionType;
import dev.listwright.formatter.Attributes;
import dev.listwright.formatter.ElementType;
import dev.listwright.formatter.Keys;
import dev.listwright.formatter.Styles;
import dev.listwright.io.Resource;
import dev.listwright.lint.Rule;
import dev.listwright.list.ColumnType;
import dev.listwright.ui.kit.Controls;
import dev.listwright.ui.kit.Dialogs;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.ListCell;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.stage.Modality;
import org.jspecify.annotations.Nullable;

/** A searchable table of names and what they do. */
public final class HelpDialog {
    private static final String EVERYTHING = "Everything";

    private HelpDialog() {}

    private record Entry(String section, String name, String help) {}

    public static void showReference(Dialogs dialogs) {
        show(
                dialogs,
                "Language reference",
                Stream.of(
                                Operator.functions().stream()
                                        .map(function -> new Entry(
                                                "Functions",
                                                function.signature().usage(),
                                                function.help())),
                                Stream.of(Operator.values())
                                        .filter(Operator::isInfix)
                                        .map(operator -> new Entry(
                                                "Operators", "a " + operator.written() + " b", operator.help())),
                                Stream.of(Token.values())
                                        .map(token -> new Entry("Tokens", token.written(), token.help())),
                                Stream.of(ColumnType.values())
                                        .map(type -> new Entry(
                                                "Column types",
                                                type.label(),
                                                "Properties: ."
                                                        + String.join(
                                                                ", .",
                                                                type.shape().properties()))),
                                Stream.of(ElementType.values())
                                        .map(type -> new Entry("Elements", type.key(), type.help())),
                                Stream.of(Keys.Place.values())
                                        .flatMap(place -> Keys.at(place).stream())
                                        .map(key -> new Entry("Keys", key.name(), key.help()))
                                        .distinct(),
                                Attributes.all().stream()
                                        .map(attribute -> new Entry("Attributes", attribute.name(), attribute.help())),
                                Styles.all().stream().map(style -> new Entry("Styles", style.name(), style.help())),
                                Stream.of(ActionType.values())
                                        .map(action -> new Entry("Actions", action.key(), action.help())),
                                Stream.of(Rule.values())
                                        .map(rule -> new Entry("Lint rules", rule.key(), rule.summary())))
                        .flatMap(Function.identity())
                        .toList());
    }

    /** Those of the menus are read from the menus, so that they cannot fall out of step. */
    public static void showShortcuts(Dialogs dialogs, MenuBar menus) {
        Stream<Entry> ofMenus = menus.getMenus().stream()
                .flatMap(menu -> items(menu)
                        .filter(item -> item.getAccelerator() != null)
                        .map(item -> new Entry(
                                menu.getText().replace("_", "") + " menu",
                                item.getAccelerator().getDisplayText(),
                                item.getText().replaceFirst("…|: .*", ""))));
        Stream<Entry> ofPanes = new Resource("ui/shortcuts.tsv")
                .table().stream()
                        .map(row -> new Entry(
                                row.get(0),
                                Stream.of(row.get(1).split(", "))
                                        .map(keys ->
                                                KeyCombination.valueOf(keys).getDisplayText())
                                        .collect(joining(", ")),
                                row.get(2)));
        show(dialogs, "Keyboard shortcuts", Stream.concat(ofMenus, ofPanes).toList());
    }

    private static Stream<MenuItem> items(MenuItem item) {
        return item instanceof Menu menu ? menu.getItems().stream().flatMap(HelpDialog::items) : Stream.of(item);
    }

    private static void show(Dialogs dialogs, String title, List<Entry> entries) {
        TextField search = new TextField();
        search.setPromptText("Search");
        search.setId("help-search");
        HBox.setHgrow(search, Priority.ALWAYS);
        ComboBox<String> section = Controls.choice(
                "Section",
                Stream.concat(Stream.of(EVERYTHING), entries.stream().map(Entry::section))
                        .distinct()
                        .toList(),
                Function.identity());
        section.setValue(EVERYTHING);
        javafx.scene.control.ListView<Entry> list =
                Controls.styled(new javafx.scene.control.ListView<>(), "help-entries");
        list.setCellFactory(view -> new EntryCell());
        list.setPlaceholder(Controls.label("Nothing matches.", "muted"));
        Runnable filter = () -> {
            String sought = search.getText().strip().toLowerCase(Locale.ROOT);
            list.getItems()
                    .setAll(entries.stream()
                            .filter(entry -> section.getValue().equals(EVERYTHING)
                                    || section.getValue().equals(entry.section()))
                            .filter(entry -> (entry.name() + " " + entry.help())
                                    .toLowerCase(Locale.ROOT)
                                    .contains(sought))
                            .sorted(Comparator.comparing(entry ->
                                    !entry.name().toLowerCase(Locale.ROOT).contains(sought)))
                            .toList());
        };
        search.textProperty().subscribe(text -> filter.run());
        section.valueProperty().subscribe(filter);
        VBox body = new VBox(8, Controls.row(search, section), list);
        body.setPrefSize(820, 480);
        VBox.setVgrow(list, Priority.ALWAYS);
        Dialog<ButtonType> dialog = dialogs.create(title, body, Dialogs.cancel("Close"));
        dialog.initModality(Modality.NONE);
        dialog.setResizable(true);
        dialog.show();
        search.requestFocus();
    }

    private static final class EntryCell extends ListCell<Entry> {
        EntryCell() {
            // With no width of its own, the cell takes the list's, and the help wraps.
            setPrefWidth(0);
        }

        @Override
        protected void updateItem(@Nullable Entry entry, boolean empty) {
            super.updateItem(entry, empty);
            HBox line = empty || entry == null
                    ? null
                    : Controls.row(
                            Controls.paragraph(entry.name(), "help-name"),
                            Controls.paragraph(entry.help()),
                            Controls.spacer(),
                            Controls.label(entry.section(), "muted", "help-section"));
            if (line != null) {
                line.prefWidthProperty().bind(getListView().widthProperty().subtract(40));
            }
            setGraphic(line);
        }
    }
}
