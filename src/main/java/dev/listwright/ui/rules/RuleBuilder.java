package dev.listwright.ui.rules;

import dev.listwright.assist.rules.Check;
import dev.listwright.assist.rules.Condition;
import dev.listwright.assist.rules.Effect;
import dev.listwright.assist.rules.RuleSet;
import dev.listwright.assist.rules.When;
import dev.listwright.assist.visual.ValueEdits;
import dev.listwright.formatter.Element;
import dev.listwright.formatter.Slot;
import dev.listwright.list.Column;
import dev.listwright.list.ColumnType;
import dev.listwright.list.ListView;
import dev.listwright.list.MockList;
import dev.listwright.text.InputException;
import dev.listwright.text.Wording;
import dev.listwright.ui.kit.Controls;
import dev.listwright.ui.kit.Dialogs;
import dev.listwright.ui.kit.Form;
import dev.listwright.ui.kit.Symbol;
import dev.listwright.ui.kit.UserAction;
import dev.listwright.ui.model.Workspace;
import dev.listwright.ui.visual.Gestures;
import dev.listwright.ui.visual.TrialView;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** Edits a property's rules, and those of the properties that go with it, beside a live preview. */
public final class RuleBuilder {
    /** Real chains have hundreds of rules, and controls for them all would take seconds to make. */
    private static final int RULES_AT_A_TIME = 25;

    private final Workspace workspace;
    private final ListView view;
    private final TrialView trial;
    private final VBox cards = Controls.styled(new VBox(), "rule-cards");
    private RuleSet rules;
    private int shown = RULES_AT_A_TIME;

    private RuleBuilder(Workspace workspace, RuleSet opened) {
        this.workspace = workspace;
        view = workspace.listView();
        trial = new TrialView(workspace);
        rules = opened.rules().isEmpty() ? opened.adding(firstRule(opened)) : opened;
    }

    public static void open(Workspace workspace, Dialogs dialogs, ValueEdits values, List<String> path)
            throws InputException {
        new RuleBuilder(workspace, RuleSet.open(values, path, workspace.listView())).show(dialogs);
    }

    private Slot slot() {
        return rules.formatter().slot();
    }

    private void show(Dialogs dialogs) {
        ScrollPane scroll = new ScrollPane(cards);
        scroll.setFitToWidth(true);
        MenuButton also = Controls.menuButton("Also set", Symbol.ADD, this::otherProperties);
        also.setDisable(rules.effects().get(0).elementId() < 0);
        VBox left = new VBox(
                6,
                scroll,
                Controls.row(
                        UserAction.of("Add a rule", this::addRule)
                                .with(Symbol.ADD)
                                .button(),
                        also,
                        Controls.spacer(),
                        Controls.label("The first rule that holds wins.", "muted")));
        VBox.setVgrow(scroll, Priority.ALWAYS);
        left.setPrefSize(620, 480);
        HBox.setHgrow(left, Priority.ALWAYS);
        rebuild(rules);
        dialogs.edit("Rules", new HBox(14, left, trial), "Apply", () -> {
            if (cards.lookupAll(".text-field").stream()
                    .anyMatch(field -> field.getPseudoClassStates().contains(ConditionRow.WRONG))) {
                throw new InputException("Mend the field that is marked in red first.");
            }
            workspace.editText("Edit rules", slot(), rules.write());
        });
    }

    private void addRule() {
        shown = rules.rules().size() + 1;
        rebuild(rules.adding(firstRule(rules)));
    }

    /** A new rule asks about the column that the last one did, or else the formatted one, and about a choice not yet used. */
    private When firstRule(RuleSet existing) {
        List<Condition.Simple> earlier = existing.rules().stream()
                .map(when -> when.conditions().get(0))
                .filter(Condition.Simple.class::isInstance)
                .map(Condition.Simple.class::cast)
                .toList();
        Column column = earlier.stream()
                .reduce((first, last) -> last)
                .map(Condition.Simple::column)
                .or(() -> view.column(existing.formatter().slot().column()))
                .or(() -> view.list().columns().stream()
                        .filter(own -> own.type() == ColumnType.CHOICE)
                        .findFirst())
                .or(() -> view.column(view.list().mainColumn()))
                .orElseThrow();
        List<String> unused = column.choices().stream()
                .filter(choice ->
                        earlier.stream().noneMatch(simple -> simple.values().contains(choice)))
                .toList();
        return new When(
                false, List.of(Condition.Simple.of(column, Check.of(column).get(0), unused)));
    }

    /** A further condition asks about a column that the rule does not ask about yet. */
    private Condition another(List<Condition> present) {
        Predicate<Column> isAsked = column -> present.stream()
                .anyMatch(condition -> condition instanceof Condition.Simple simple
                        && simple.column().equals(column));
        return view.list().columns().stream()
                .filter(column -> !isAsked.test(column) && !column.name().equals(MockList.TITLE))
                .findFirst()
                .<Condition>map(Condition.Simple::first)
                .orElse(present.get(0));
    }

    private void update(RuleSet changed) {
        rules = changed;
        new Gestures(workspace)
                .attempt(() -> trial.show(workspace.design().withFormatter(slot(), rules.write()), slot()));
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
        When when = rules.rules().get(rule);
        ComboBox<Boolean> join = Controls.shownWhile(
                new SimpleBooleanProperty(when.conditions().size() > 1),
                Controls.choice(
                        "How many must hold", List.of(false, true), any -> any ? "any of these" : "all of these"));
        join.setValue(when.any());
        join.valueProperty()
                .subscribe((was, any) -> update(
                        rules.with(rule, new When(any, rules.rules().get(rule).conditions()))));
        VBox card = Controls.styled(
                new VBox(Controls.row(
                        Controls.label("When", "pane-title"),
                        join,
                        Controls.spacer(),
                        UserAction.of("Condition", () -> rebuild(withConditions(rule, all -> all.add(another(all)))))
                                .with(Symbol.ADD)
                                .button(),
                        UserAction.of("Move up", () -> rebuild(rules.swapping(rule, rule - 1)))
                                .with(Symbol.UP)
                                .unless(new SimpleBooleanProperty(rule == 0))
                                .iconButton(),
                        UserAction.of("Move down", () -> rebuild(rules.swapping(rule, rule + 1)))
                                .with(Symbol.DOWN)
                                .unless(new SimpleBooleanProperty(
                                        rule == rules.rules().size() - 1))
                                .iconButton(),
                        UserAction.of("Delete the rule", () -> rebuild(rules.removing(rule)))
                                .with(Symbol.DELETE)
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
                                                    .with(Symbol.CLOSE)
                                                    .iconButton()));
        });
        card.getChildren().add(results(rule));
        return card;
    }

    private RuleSet withConditions(int rule, Consumer<List<Condition>> change) {
        When when = rules.rules().get(rule);
        List<Condition> conditions = new ArrayList<>(when.conditions());
        change.accept(conditions);
        return rules.with(rule, new When(when.any(), List.copyOf(conditions)));
    }

    private Node results(int rule) {
        Form form = new Form();
        IntStream.range(0, rules.effects().size()).forEach(index -> {
            Effect effect = rules.effects().get(index);
            form.with(
                    label(effect.elementId(), effect.path()),
                    EffectControls.editor(
                            effect,
                            effect.results().get(rule),
                            workspace.design().theme(),
                            result -> update(rules.withResult(rule, index, result))));
        });
        return form;
    }

    private String label(int elementId, List<String> path) {
        boolean isOnlyOne = rules.effects().stream()
                        .filter(effect -> effect.path().equals(path))
                        .count()
                == 1;
        return EffectControls.name(path)
                + (isOnlyOne || elementId == rules.effects().get(0).elementId()
                        ? ""
                        : " of " + describe(rules.formatter().elements().get(elementId)));
    }

    private static String describe(Element element) {
        return element.type().key()
                + Optional.ofNullable(element.text())
                        .or(() -> element.attribute("iconName"))
                        .flatMap(property -> property.source().scalar())
                        .filter(text -> !text.startsWith("="))
                        .map(text -> " " + Wording.shorten(text, 14))
                        .orElse("");
    }

    /** The properties of the element itself, then a submenu for each element inside it. */
    private List<MenuItem> otherProperties() {
        List<Element> elements = RuleSet.within(
                rules.formatter(),
                rules.formatter().elements().get(rules.effects().get(0).elementId()));
        List<MenuItem> items = new ArrayList<>(propertiesOf(elements.get(0)));
        elements.stream()
                .skip(1)
                .filter(inner -> inner.reference() == null)
                .limit(12)
                .forEach(inner -> items.add(new Menu(
                        "Of " + describe(inner), null, propertiesOf(inner).toArray(MenuItem[]::new))));
        return items;
    }

    private List<MenuItem> propertiesOf(Element element) {
        return Stream.concat(
                        EffectControls.USUAL.stream().map(Map.Entry::getValue),
                        element.properties().stream().map(RuleSet::pathOf))
                .distinct()
                .filter(path -> !path.isEmpty() && (element.children().isEmpty() || !path.equals(ValueEdits.TEXT)))
                .filter(path -> rules.effects().stream()
                        .noneMatch(effect -> effect.elementId() == element.id()
                                && effect.path().equals(path)))
                .map(path -> UserAction.of(
                                EffectControls.name(path),
                                () -> new Gestures(workspace)
                                        .attempt(() -> rebuild(
                                                path.equals(ValueEdits.ICON)
                                                        ? rules.drivingIconOf(element)
                                                        : rules.driving(
                                                                ValueEdits.of(rules.formatter(), element), path))))
                        .menuItem())
                .toList();
    }
}
