package dev.listwright.ui.rules;

import static org.assertj.core.api.Assertions.assertThat;

import dev.listwright.Fixtures;
import dev.listwright.assist.rules.RuleEffect;
import dev.listwright.assist.rules.RuleSet;
import dev.listwright.assist.visual.StylePreset;
import dev.listwright.assist.visual.ValueEdits;
import dev.listwright.design.Sample;
import dev.listwright.design.Samples;
import dev.listwright.expression.Expression;
import dev.listwright.expression.ExpressionPrinter;
import dev.listwright.expression.Formulas;
import dev.listwright.formatter.Element;
import dev.listwright.formatter.Formatter;
import dev.listwright.list.ListView;
import dev.listwright.look.Theme;
import dev.listwright.text.InputException;
import dev.listwright.ui.values.LookButton;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javafx.scene.layout.Region;
import javafx.scene.text.Text;
import org.junit.jupiter.api.Test;
import org.testfx.framework.junit5.ApplicationTest;

/** How the rule builder shows and changes classes. */
class RuleColoursTest extends ApplicationTest {
    private static final RuleEffect CLASSES = new RuleEffect(0, ValueEdits.CLASS, List.of(), List.of(), List.of());

    private static LookButton button(Region editor) {
        return (LookButton) editor.lookup(".look-button");
    }

    private static String face(Region editor) {
        return ((Text) button(editor).getGraphic().lookup("Text")).getText();
    }

    @Test
    void everyColourOfTheShippedSamplesIsANamedSwatchWithNoClassName() throws InputException {
        List<Map.Entry<RuleEffect, Expression>> results = new ArrayList<>();
        for (Sample sample : Samples.all()) {
            ListView view = sample.design().viewAt(Fixtures.CONTEXT.now());
            for (Formatter formatter : sample.design().readFormatters().all()) {
                List<RuleSet> sets = new ArrayList<>();
                for (Element element : formatter.elements()) {
                    sets.add(RuleSet.open(ValueEdits.of(formatter, element), ValueEdits.CLASS, view));
                }
                if (formatter.kind().isView() && formatter.formula().isPresent()) {
                    sets.add(RuleSet.open(
                            ValueEdits.ofSettings(formatter),
                            RuleSet.pathOf(formatter.formula().get()),
                            view));
                }
                sets.stream()
                        .map(set -> set.effects().get(0))
                        .forEach(effect -> effect.results().forEach(result -> results.add(Map.entry(effect, result))));
            }
        }

        assertThat(results).hasSizeGreaterThan(300);
        interact(() -> assertThat(results).allSatisfy(result -> {
            Region editor = EffectControls.editor(result.getKey(), result.getValue(), Theme.DEFAULT, changed -> {});
            assertThat(face(editor))
                    .as(ExpressionPrinter.value(result.getValue()))
                    .doesNotContain("Other", "formula", "-");
            assertThat(editor.lookup(".text-field").isVisible()).isFalse();
        }));
    }

    @Test
    void aLookReplacesOnlyTheColoursAndUnknownClassesStayInSight() {
        interact(() -> {
            List<String> typed = new ArrayList<>();
            Region editor = EffectControls.editor(
                    CLASSES,
                    Formulas.text("mine sp-css-color-errorText ms-fontWeight-bold"),
                    Theme.DEFAULT,
                    changed -> typed.add(ExpressionPrinter.value(changed)));
            assertThat(face(editor)).isEqualTo("Other classes");
            assertThat(editor.lookup(".text-field").isVisible()).isTrue();

            button(editor).getItems().get(0).fire();
            assertThat(typed)
                    .containsExactly("mine ms-fontWeight-bold "
                            + StylePreset.family(StylePreset.PILLS).get(0).classes());
        });
    }
}
