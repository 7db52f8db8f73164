package dev.listwright.ui.rules;

import dev.listwright.assist.rules.RuleEffect;
import dev.listwright.assist.visual.ClassList;
import dev.listwright.assist.visual.ClassNames;
import dev.listwright.assist.visual.StylePreset;
import dev.listwright.assist.visual.ValueEdits;
import dev.listwright.expression.Expression;
import dev.listwright.expression.ExpressionPrinter;
import dev.listwright.expression.Formulas;
import dev.listwright.formatter.Styles;
import dev.listwright.look.Theme;
import dev.listwright.ui.kit.Controls;
import dev.listwright.ui.kit.UserAction;
import dev.listwright.ui.values.LookButton;
import dev.listwright.ui.values.Pickers;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;

/** How the properties that rules drive are named and edited. */
final class EffectControls {
    /** The properties offered first, by the names that people know them by. */
    static final List<Map.Entry<String, List<String>>> USUAL = List.of(
            Map.entry("Colours", ValueEdits.CLASS),
            Map.entry("Icon", ValueEdits.ICON),
            Map.entry("Text", ValueEdits.TEXT),
            Map.entry("Display", ValueEdits.style("display")),
            Map.entry("Weight", ValueEdits.style("font-weight")),
            Map.entry("Tooltip", ValueEdits.attribute("title")));

    private EffectControls() {}

    static String name(List<String> path) {
        return USUAL.stream()
                .filter(usual -> usual.getValue().equals(path))
                .findFirst()
                .map(Map.Entry::getKey)
                .orElse(path.get(0).endsWith("Class") ? "Colours" : path.get(path.size() - 1));
    }

    static Region editor(RuleEffect effect, Expression result, Theme theme, Consumer<Expression> changed) {
        TextField field =
                Controls.styled(new TextField(ExpressionPrinter.value(result)), "result-" + effect.property());
        field.setAccessibleText(name(effect.path()));
        field.setPromptText(effect.property().equals("display") ? "Shown as usual; none hides it" : "None");
        field.textProperty().subscribe((was, typed) -> {
            Expression value = Formulas.read(typed);
            boolean refused = effect.path().get(0).equals("style")
                    && value.literalText()
                            .flatMap(text -> Styles.refusal(effect.property(), text))
                            .isPresent();
            ConditionRow.flag(field, refused || value instanceof Expression.Unparsed);
            changed.accept(value);
        });
        HBox.setHgrow(field, Priority.ALWAYS);
        HBox row = Controls.row(field);
        if (effect.setsClasses()) {
            row.getChildren().add(0, looks(effect, field, theme));
        } else {
            Pickers.forProperty(effect.path(), field::setText).ifPresent(row.getChildren()::add);
        }
        return row;
    }

    /** The field of class names is shown only where the swatch cannot say what they do, or on request. */
    private static LookButton looks(RuleEffect effect, TextField field, Theme theme) {
        LookButton button = new LookButton(
                StylePreset.family(effect.elementId() < 0 ? "rows" : StylePreset.PILLS),
                field.getText(),
                theme,
                look -> replace(field, ClassNames::setsColour, look.classes()));
        field.textProperty().subscribe((was, is) -> button.showClasses(is));
        field.managedProperty().bind(field.visibleProperty());
        field.setVisible(ClassNames.describe(field.getText()).isEmpty());
        button.getItems().add(new SeparatorMenuItem());
        for (ClassList.Paint paint : ClassList.Paint.values()) {
            String label = switch (paint) {
                case FILL -> "Another fill…";
                case TEXT -> "Another text colour…";
                case BORDER -> "Another border colour…";
            };
            button.getItems()
                    .add(amongSwatches(
                            label,
                            () -> Pickers.showClassColours(
                                    button, paint, theme, name -> replace(field, paint::covers, name))));
        }
        button.getItems().add(amongSwatches("Type class names", () -> {
            field.setVisible(true);
            field.requestFocus();
        }));
        return button;
    }

    /** A menu indents its texts past its widest graphic, so beside the swatches a label must be a graphic too. */
    private static MenuItem amongSwatches(String label, Runnable work) {
        MenuItem item = UserAction.of("", work).menuItem();
        item.setGraphic(Controls.label(label));
        return item;
    }

    /** Other classes, such as one for bold, stay. A formula does not. */
    private static void replace(TextField field, Predicate<String> replaced, String classes) {
        List<String> present =
                ClassNames.split(Formulas.read(field.getText()).literalText().orElse(""));
        field.setText(String.join(
                " ", new ClassList(present, null).replacing(replaced, classes).fixed()));
    }
}
