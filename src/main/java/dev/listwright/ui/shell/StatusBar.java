package dev.listwright.ui.shell;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import dev.listwright.design.Design;
import dev.listwright.formatter.Slot;
import dev.listwright.lint.Target;
import dev.listwright.text.Problem;
import dev.listwright.text.Severity;
import dev.listwright.text.Wording;
import dev.listwright.ui.kit.AppIcon;
import dev.listwright.ui.kit.Controls;
import dev.listwright.ui.kit.UserAction;
import dev.listwright.ui.model.Analysis;
import dev.listwright.ui.model.UserSettings;
import dev.listwright.ui.model.Workspace;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Side;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;

/** The strip at the foot of the window: the active formatter, the caret, its problems, a passing message and the target. */
final class StatusBar extends HBox {
    StatusBar(Workspace workspace, ObservableValue<String> caret, Node coverage, Runnable showProblems) {
        getStyleClass().add("status-bar");
        Label position = fixed(new Label());
        position.textProperty().bind(caret);
        Controls.shownWhile(position.textProperty().isNotEmpty(), position);
        Label formatter = fixed(new Label());
        formatter
                .textProperty()
                .bind(Bindings.createStringBinding(
                        () -> workspace
                                .activeSlot()
                                .map(slot -> describe(workspace.design(), slot))
                                .orElse(""),
                        workspace.activeSlotProperty(),
                        workspace.designProperty()));
        Button problems = UserAction.of("", showProblems).button();
        workspace
                .analysisProperty()
                .map(StatusBar::count)
                .orElse(Map.of())
                .subscribe(counts -> summarise(counts, problems));
        Label message = Controls.label("", "status-message");
        message.textProperty().bind(workspace.message());
        PauseTransition fade = new PauseTransition(javafx.util.Duration.seconds(10));
        fade.setOnFinished(event -> workspace.message().set(""));
        workspace.message().subscribe((was, is) -> fade.playFromStart());
        MenuButton target = Controls.styled(
                Controls.menuButton("", AppIcon.FINE, () -> targetItems(workspace.settings())), "no-arrow");
        target.setGraphic(null);
        target.setPopupSide(Side.TOP);
        target.setTooltip(new Tooltip("The SharePoint that problems are judged for"));
        target.textProperty().bind(workspace.settings().target().map(Target::label));
        getChildren().addAll(formatter, position, problems, coverage, message, Controls.spacer(), target);
    }

    static List<MenuItem> targetItems(UserSettings settings) {
        return Stream.of(Target.values())
                .map(own -> UserAction.of(own.label(), () -> settings.target().set(own))
                        .menuItem())
                .toList();
    }

    private static Label fixed(Label label) {
        label.setMinWidth(USE_PREF_SIZE);
        return label;
    }

    private static String describe(Design design, Slot slot) {
        return slot.kind().belongsToColumn()
                ? slot.kind().label() + " for " + Wording.shorten(design.titleOf(Slot.ofColumn(slot.column())), 40)
                : slot.kind().label();
    }

    private static Map<Severity, Long> count(Analysis analysis) {
        return analysis.reports().values().stream()
                .flatMap(report -> report.problems().stream())
                .collect(groupingBy(Problem::severity, TreeMap::new, Collectors.counting()));
    }

    private static void summarise(Map<Severity, Long> counts, Button button) {
        button.setText(
                counts.isEmpty()
                        ? "No problems"
                        : counts.entrySet().stream()
                                .map(count -> Wording.count(
                                        count.getValue(), count.getKey().label()))
                                .collect(joining(", ")));
        button.setGraphic(counts.keySet().stream()
                .findFirst()
                .map(AppIcon::of)
                .orElse(AppIcon.FINE)
                .node());
    }
}
