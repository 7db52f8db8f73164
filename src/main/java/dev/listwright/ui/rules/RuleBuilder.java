package dev.listwright.ui.rules;

import dev.listwright.assist.rules.Condition;
import dev.listwright.assist.rules.NewRules;
import dev.listwright.assist.rules.RuleConditions;
import dev.listwright.assist.rules.RuleEffect;
import dev.listwright.assist.rules.RuleSet;
import dev.listwright.assist.visual.ValueEdits;
import dev.listwright.design.Design;
import dev.listwright.formatter.Slot;
import dev.listwright.list.ListView;
import dev.listwright.text.InputException;
import dev.listwright.text.Wording;
import dev.listwright.ui.kit.AppIcon;
import dev.listwright.ui.kit.Controls;
import dev.listwright.ui.kit.Dialogs;
import dev.listwright.ui.kit.FormGrid;
import dev.listwright.ui.kit.UserAction;
import dev.listwright.ui.model.VisualEdits;
import dev.listwright.ui.model.Workspace;
import dev.listwright.ui.page.DraftPreview;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** Edits a property's rules, and those of the properties that go with it, beside a live preview. */
public final class RuleBuilder {
    /** Real chains have hundreds of rules, and controls for them all would take seconds to make. */
    private static final int RULES_AT_A_TIME = 25;

    /** Any further properties follow the rules' conditions and order all the same. */
    private static final int EFFECTS_SHOWN = 12;

    private final Workspace workspace;
    private final Dialogs dialogs;
    private final ListView view;
    private final DraftPreview trial;
    private final VBox cards = Controls.styled(new VBox(), "rule-cards");
    private RuleSet rules;
    private int shown = RULES_AT_A_TIME;

    private RuleBuilder(Workspace workspace, Dialogs dialogs, RuleSet opened) {
        this.dialogs = dialogs;
        this.workspace = workspace;
        view = workspace.listView();
        trial = new DraftPreview(workspace);
        rules = opened.rules().isEmpty() ? opened.adding(new NewRules(view).after(opened)) : opened;
    }

    public static void open(Workspace workspace, Dialogs dialogs, ValueEdits values, List<String> path)
            throws InputException {
        new RuleBuilder(workspace, dialogs, RuleSet.open(values, path, workspace.listView())).show();
    }

    private Slot slot() {
        return rules.formatter().slot();
    }

    private void show() {
        ScrollPane scroll = new ScrollPane(cards);
        scroll.setFitToWidth(true);
        MenuButton also =
                Controls.menuButton("Also set", AppIcon.ADD, () -> effectMenu().items());
        also.setDisable(rules.effects().get(0).elementId() < 0);
        VBox left = new VBox(
                6,
                scroll,
                Controls.row(
                        UserAction.of("Add a rule", this::addRule)
                                .with(AppIcon.ADD)
                                .button(),
                        also,
                        Controls.spacer(),
                        Controls.label("The first rule that holds wins.", "muted")));
        VBox.setVgrow(scroll, Priority.ALWAYS);
        left.setPrefSize(620, 480);
        HBox.setHgrow(left, Priority.ALWAYS);
        rebuild(rules);
        dialogs.edit("Rules", new HBox(14, left, trial), "Apply", () -> {
            ConditionRow.requireNoFlagIn(cards);
            workspace.editText("Edit rules", slot(), rules.write());
        });
    }

    private void addRule() {
        shown = rules.rules().size() + 1;
        rebuild(rules.adding(new NewRules(view).after(rules)));
    }

    private void update(RuleSet changed) {
        rules = changed;
        Design design = workspace.design();
        Slot slot = slot();
        trial.show(() -> design.withFormatter(slot, changed.write()), slot);
    }

    private EffectMenu effectMenu() {
        return new EffectMenu(rules, grown -> new VisualEdits(workspace, dialogs).attempt(() -> rebuild(grown.run())));
    }

    private void rebuild(RuleSet changed) {
        update(changed);
        int count = rules.rules().size();
        cards.getChildren()
                .setAll(IntStream.range(0, Math.min(count, shown))
                        .mapToObj(this::card)
                        .toList());
        if (count > shown) {
            cards.getChildren()
                    .add(UserAction.of("Show more of the other " + Wording.count(count - shown, "rule"), () -> {
                                shown += RULES_AT_A_TIME;
                                rebuild(rules);
                            })
                            .button());
        }
        cards.getChildren()
                .add(Controls.styled(new VBox(Controls.label("Otherwise", "pane-title"), results(count)), "rule-card"));
    }

    private Node card(int rule) {
        RuleConditions when = rules.rules().get(rule);
        ComboBox<Boolean> join = Controls.shownWhile(
                new SimpleBooleanProperty(when.conditions().size() > 1),
                Controls.choice(
                        "How many must hold", List.of(false, true), any -> any ? "any of these" : "all of these"));
        join.setValue(when.any());
        join.valueProperty()
                .subscribe((was, any) -> update(rules.with(
                        rule, new RuleConditions(any, rules.rules().get(rule).conditions()))));
        VBox card = Controls.styled(
                new VBox(Controls.row(
                        Controls.label("When", "pane-title"),
                        join,
                        Controls.spacer(),
                        UserAction.of(
                                        "Condition",
                                        () -> rebuild(
                                                withConditions(rule, all -> all.add(new NewRules(view).another(all)))))
                                .with(AppIcon.ADD)
                                .button(),
                        UserAction.of("Move up", () -> rebuild(rules.swapping(rule, rule - 1)))
                                .with(AppIcon.UP)
                                .unless(new SimpleBooleanProperty(rule == 0))
                                .iconButton(),
                        UserAction.of("Move down", () -> rebuild(rules.swapping(rule, rule + 1)))
                                .with(AppIcon.DOWN)
                                .unless(new SimpleBooleanProperty(
                                        rule == rules.rules().size() - 1))
                                .iconButton(),
                        UserAction.of("Delete the rule", () -> rebuild(rules.removing(rule)))
                                .with(AppIcon.DELETE)
                                .iconButton())),
                "rule-card");
        IntStream.range(0, when.conditions().size()).forEach(index -> {
            ConditionRow row = new ConditionRow(
                    view,
                    slot().formattedColumn(),
                    when.conditions().get(index),
                    edited -> update(withConditions(rule, all -> all.set(index, edited))));
            HBox.setHgrow(row, Priority.ALWAYS);
            card.getChildren()
                    .add(
                            when.conditions().size() == 1
                                    ? row
                                    : Controls.row(
                                            row,
                                            UserAction.of(
                                                            "Remove the condition",
                                                            () -> rebuild(
                                                                    withConditions(rule, all -> all.remove(index))))
                                                    .with(AppIcon.CLOSE)
                                                    .iconButton()));
        });
        card.getChildren().add(results(rule));
        return card;
    }

    private RuleSet withConditions(int rule, Consumer<List<Condition>> change) {
        RuleConditions when = rules.rules().get(rule);
        List<Condition> conditions = new ArrayList<>(when.conditions());
        change.accept(conditions);
        return rules.with(rule, new RuleConditions(when.any(), List.copyOf(conditions)));
    }

    private Node results(int rule) {
        FormGrid form = new FormGrid();
        int hidden = Math.max(0, rules.effects().size() - EFFECTS_SHOWN);
        IntStream.range(0, rules.effects().size() - hidden).forEach(index -> {
            RuleEffect effect = rules.effects().get(index);
            form.with(
                    effectMenu().label(effect.elementId(), effect.path()),
                    EffectControls.editor(
                            effect,
                            effect.results().get(rule),
                            workspace.design().theme(),
                            result -> update(rules.withResult(rule, index, result))));
        });
        return hidden == 0
                ? form
                : form.with(
                        "",
                        Controls.label(
                                "And " + Wording.count(hidden, "more value") + ", to be changed in the text.",
                                "muted"));
    }
}
