package dev.listwright.ui.rules;

import dev.listwright.assist.rules.Condition;
import dev.listwright.assist.rules.ConditionType;
import dev.listwright.assist.rules.NewRules;
import dev.listwright.assist.rules.RuleConditions;
import dev.listwright.assist.rules.RuleSet;
import dev.listwright.assist.visual.ElementName;
import dev.listwright.assist.visual.ValueEdits;
import dev.listwright.design.Design;
import dev.listwright.expression.Expression;
import dev.listwright.expression.ExpressionPrinter;
import dev.listwright.expression.Formulas;
import dev.listwright.expression.Operator;
import dev.listwright.formatter.Slot;
import dev.listwright.list.BuiltInField;
import dev.listwright.list.ListView;
import dev.listwright.text.InputException;
import dev.listwright.ui.kit.AppIcon;
import dev.listwright.ui.kit.Controls;
import dev.listwright.ui.kit.UserAction;
import dev.listwright.ui.model.VisualEdits;
import dev.listwright.ui.model.Workspace;
import dev.listwright.ui.page.DraftPreview;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** Asks under which conditions an element is shown, and writes them into its {@code display}. */
public final class OnlyWhenDialog {
    private static final List<String> DISPLAY = ValueEdits.style("display");

    private final ValueEdits values;
    private final Design design;
    private final ListView view;
    private final DraftPreview preview;
    private final VBox rows = new VBox(6);
    private final ComboBox<Boolean> any = Controls.choice(
            "How many must hold", List.of(false, true), one -> one ? "any of these holds" : "all of these hold");
    private final List<Condition> conditions;
    /** What {@code display} is in the rows that show the element. */
    private final Expression whenShown;

    private OnlyWhenDialog(Workspace workspace, ValueEdits values) throws InputException {
        this.values = values;
        design = workspace.design();
        view = workspace.listView();
        RuleSet rules = RuleSet.open(values, DISPLAY, view);
        Optional<Expression> present = values.expression(DISPLAY).filter(display -> !isNone(display));
        Optional<Expression> ruled = present.filter(display ->
                display.isCallOf(Operator.IF) && isNone(display.operands().get(2)));
        RuleConditions when = ruled.isPresent()
                ? rules.rules().get(0)
                : whenNotBlank().orElseGet(() -> new NewRules(view).after(rules));
        whenShown = ruled.map(display -> display.operands().get(1))
                .or(() -> present)
                .orElse(Formulas.text(""));
        conditions = new ArrayList<>(when.conditions());
        preview = new DraftPreview(workspace);
        any.setValue(when.any());
        any.valueProperty().subscribe((was, is) -> update());
    }

    /** The commonest wish is to hide an element where the column that it shows is blank. */
    private Optional<RuleConditions> whenNotBlank() {
        return RuleSet.within(values.formatter(), values.element().orElseThrow()).stream()
                .flatMap(element -> Stream.ofNullable(element.text()))
                .flatMap(text -> text.value().parts().stream())
                .flatMap(part ->
                        part instanceof Expression.Field field ? view.column(field.name()).stream() : Stream.empty())
                .flatMap(column -> ConditionType.of(column).stream()
                        .filter(check -> check.label().equals("is not blank"))
                        .map(check ->
                                new RuleConditions(false, List.of(Condition.Simple.of(column, check, List.of())))))
                .findFirst();
    }

    private static boolean isNone(Expression display) {
        return display.literalText().filter("none"::equals).isPresent();
    }

    public static void open(VisualEdits edits, ValueEdits values) throws InputException {
        new OnlyWhenDialog(edits.workspace(), values).show(edits);
    }

    private void show(VisualEdits edits) {
        VBox left = new VBox(
                10,
                rows,
                UserAction.of("Add a condition", this::add).with(AppIcon.ADD).button());
        left.setPrefSize(520, 320);
        preview.setPrefHeight(320);
        rebuild();
        edits.dialogs().edit("Only when", new HBox(14, left, preview), "Apply", () -> {
            ConditionRow.requireNoFlagIn(rows);
            edits.workspace().editText("Show only when", values.formatter().slot(), write(display()));
        });
    }

    private void add() {
        conditions.add(
                conditions.isEmpty()
                        ? Condition.Simple.first(
                                view.column(view.list().mainColumn()).orElse(BuiltInField.TITLE.column()))
                        : new NewRules(view).another(conditions));
        rebuild();
    }

    private void rebuild() {
        String name = ElementName.of(values.formatter(), values.element().orElseThrow(), design.list());
        HBox heading = Controls.row(Controls.label(
                conditions.isEmpty() ? name + " is always shown." : "Show " + name + " only when", "pane-title"));
        if (conditions.size() > 1) {
            heading.getChildren().add(any);
        }
        rows.getChildren().setAll(heading);
        IntStream.range(0, conditions.size()).forEach(index -> {
            ConditionRow row = new ConditionRow(
                    view, values.formatter().slot().formattedColumn(), conditions.get(index), edited -> {
                        conditions.set(index, edited);
                        update();
                    });
            HBox.setHgrow(row, Priority.ALWAYS);
            rows.getChildren()
                    .add(Controls.row(
                            row,
                            UserAction.of("Remove the condition", () -> {
                                        conditions.remove(index);
                                        rebuild();
                                    })
                                    .with(AppIcon.CLOSE)
                                    .iconButton()));
        });
        update();
    }

    private void update() {
        Slot slot = values.formatter().slot();
        Expression display = display();
        preview.show(() -> design.withFormatter(slot, write(display)), slot);
    }

    private Expression display() {
        Expression when = conditions.isEmpty()
                ? null
                : new RuleConditions(any.getValue(), List.copyOf(conditions))
                        .expression(values.formatter().slot().formattedColumn());
        return when == null ? whenShown : Formulas.call(Operator.IF, List.of(when, whenShown, Formulas.text("none")));
    }

    private String write(Expression display) throws InputException {
        return values.type(DISPLAY, ExpressionPrinter.value(display)).text();
    }
}
