package dev.listwright.ui.editor;

import static java.util.stream.Collectors.toUnmodifiableSet;

import dev.listwright.lint.Rule;
import dev.listwright.ui.kit.AppIcon;
import dev.listwright.ui.kit.Controls;
import dev.listwright.ui.kit.Dialogs;
import dev.listwright.ui.kit.UserAction;
import dev.listwright.ui.model.UserSettings;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.collections.FXCollections;
import javafx.collections.transformation.FilteredList;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** Switches lint rules on and off, for every design. */
final class LintRulesDialog {
    private final UserSettings settings;
    private final Map<Rule, BooleanProperty> enabled = new EnumMap<>(Rule.class);

    LintRulesDialog(UserSettings settings) {
        this.settings = settings;
        Stream.of(Rule.values())
                .forEach(rule -> enabled.put(
                        rule,
                        new SimpleBooleanProperty(
                                !settings.disabledRules().get().contains(rule.key()))));
    }

    void show(Dialogs dialogs) {
        FilteredList<Rule> rules = new FilteredList<>(FXCollections.observableArrayList(Rule.values()));
        TextField filter = new TextField();
        filter.setPromptText("Search the rules");
        filter.setAccessibleText("Search the rules");
        filter.textProperty()
                .subscribe(typed -> rules.setPredicate(rule -> (rule.key() + " " + rule.summary())
                        .toLowerCase(Locale.ROOT)
                        .contains(typed.strip().toLowerCase(Locale.ROOT))));
        ListView<Rule> list = new ListView<>(rules);
        list.setAccessibleText("Rules");
        list.setPlaceholder(Controls.label("No rule matches.", "muted"));
        list.setCellFactory(view -> new RuleCell());
        list.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.SPACE) {
                Optional.ofNullable(enabled.get(list.getSelectionModel().getSelectedItem()))
                        .ifPresent(own -> own.set(!own.get()));
            }
        });
        HBox.setHgrow(filter, Priority.ALWAYS);
        VBox.setVgrow(list, Priority.ALWAYS);
        Node top = Controls.row(
                filter,
                UserAction.of("Switch all on", () -> enabled.values().forEach(own -> own.set(true)))
                        .button());
        dialogs.edit(
                "Lint rules",
                Controls.styled(new VBox(top, list), "lint-rules", "wide"),
                "Save",
                () -> settings.disabledRules()
                        .set(enabled.entrySet().stream()
                                .filter(entry -> !entry.getValue().get())
                                .map(entry -> entry.getKey().key())
                                .collect(toUnmodifiableSet())));
    }

    private final class RuleCell extends ListCell<Rule> {
        RuleCell() {
            setPrefWidth(0);
        }

        @Override
        protected void updateItem(@Nullable Rule rule, boolean empty) {
            super.updateItem(rule, empty);
            setGraphic(empty || rule == null ? null : line(rule));
        }

        private Node line(Rule rule) {
            CheckBox box = new CheckBox(rule.key());
            box.setFocusTraversable(false);
            box.selectedProperty().bindBidirectional(enabled.get(rule));
            Label summary = Controls.label(rule.summary(), "muted");
            summary.setTooltip(new Tooltip(rule.summary()));
            return Controls.row(box, AppIcon.of(rule.severity()).node(), summary);
        }
    }
}
