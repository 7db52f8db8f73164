package dev.listwright.ui.rules;

import dev.listwright.assist.rules.Condition;
import dev.listwright.assist.rules.ConditionType;
import dev.listwright.expression.Expression;
import dev.listwright.expression.ExpressionPrinter;
import dev.listwright.expression.Formulas;
import dev.listwright.list.Column;
import dev.listwright.list.ListView;
import dev.listwright.list.ValueShape;
import dev.listwright.text.InputException;
import dev.listwright.ui.kit.Controls;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;

/** One condition of a rule: a column, a check that fits its type, and the check's values; or else a formula. */
final class ConditionRow extends HBox {
    private static final PseudoClass WRONG = PseudoClass.getPseudoClass("danger");
    private static final String FORMULA = "";

    private final ListView view;
    private final String currentField;
    private final Consumer<Condition> changed;
    private Condition condition;

    ConditionRow(ListView view, String currentField, Condition condition, Consumer<Condition> changed) {
        this.view = view;
        this.currentField = currentField;
        this.changed = changed;
        this.condition = condition;
        getStyleClass().add("row");
        rebuild();
    }

    private void set(Condition edited) {
        condition = edited;
        changed.accept(edited);
    }

    private void rebuild() {
        String subject =
                condition instanceof Condition.Simple simple ? simple.column().name() : FORMULA;
        List<String> names = Stream.of(
                        view.list().columnNames().stream(),
                        Stream.of("Created", "Modified", "Author", "Editor", subject, FORMULA))
                .flatMap(Function.identity())
                .distinct()
                .toList();
        ComboBox<String> column = Controls.styled(
                Controls.choice(
                        "Column",
                        names,
                        name -> view.column(name).map(Column::displayName).orElse("A formula")),
                "rule-column");
        column.setValue(subject);
        column.valueProperty().subscribe((was, name) -> {
            set(view.column(name)
                    .<Condition>map(Condition.Simple::first)
                    .orElseGet(() -> new Condition.Formula(condition.expression(currentField))));
            rebuild();
        });
        getChildren().setAll(column);
        if (condition instanceof Condition.Simple simple) {
            addCheck(simple);
        } else {
            addFormula();
        }
    }

    private void addCheck(Condition.Simple simple) {
        ComboBox<ConditionType> check = Controls.styled(
                Controls.choice(
                        "Check",
                        ConditionType.of(simple.column()).stream()
                                .filter(own -> own.offered() || own.equals(simple.check()))
                                .toList(),
                        ConditionType::label),
                "rule-check");
        check.setValue(simple.check());
        check.valueProperty().subscribe((was, is) -> {
            set(Condition.Simple.of(simple.column(), is, ((Condition.Simple) condition).values()));
            rebuild();
        });
        getChildren().add(check);
        IntStream.range(0, simple.values().size())
                .forEach(index -> getChildren().add(valueField(simple, index)));
    }

    private Control valueField(Condition.Simple simple, int index) {
        List<String> suggestions = simple.check().takesNumbers()
                ? otherNumberColumns(simple.column())
                : Condition.Simple.suggestions(simple.column());
        ComboBox<String> offered = new ComboBox<>(FXCollections.observableArrayList(suggestions));
        offered.setEditable(true);
        offered.setValue(simple.values().get(index));
        TextField field = suggestions.isEmpty() ? new TextField() : offered.getEditor();
        field.setText(simple.values().get(index));
        field.textProperty().subscribe((was, typed) -> {
            flag(field, simple.check().takesNumbers() && !Condition.Simple.isNumber(typed));
            List<String> values = new ArrayList<>(((Condition.Simple) condition).values());
            values.set(index, typed);
            set(new Condition.Simple(simple.column(), simple.check(), values));
        });
        return growing(suggestions.isEmpty() ? field : offered, "Value");
    }

    private List<String> otherNumberColumns(Column checked) {
        return view.list().columns().stream()
                .filter(column -> column.type().shape() == ValueShape.NUMBER && !column.equals(checked))
                .map(column -> "[$" + column.name() + "]")
                .toList();
    }

    private void addFormula() {
        TextField field = Controls.styled(
                new TextField(ExpressionPrinter.formula(condition.expression(currentField))), "monospace");
        field.textProperty().subscribe((was, typed) -> {
            Expression formula = Formulas.read("=" + typed.replaceFirst("^=", ""));
            boolean unreadable = typed.isBlank() || formula instanceof Expression.Unparsed;
            flag(field, unreadable);
            if (!unreadable) {
                set(new Condition.Formula(formula));
            }
        });
        getChildren().add(growing(field, "Formula"));
    }

    /** A flagged field keeps the rules from being applied. */
    static void flag(TextField field, boolean wrong) {
        field.pseudoClassStateChanged(WRONG, wrong);
    }

    static void requireNoFlagIn(Node form) throws InputException {
        if (form.lookupAll(".text-field").stream()
                .anyMatch(field -> field.getPseudoClassStates().contains(WRONG))) {
            throw new InputException("Mend the field that is marked in red first.");
        }
    }

    private static Control growing(Control control, String name) {
        control.setAccessibleText(name);
        control.setPrefWidth(60);
        control.setMaxWidth(Double.MAX_VALUE);
        setHgrow(control, Priority.ALWAYS);
        return Controls.styled(control, "rule-value");
    }
}
