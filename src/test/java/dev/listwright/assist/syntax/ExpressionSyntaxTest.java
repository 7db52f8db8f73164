package dev.listwright.assist.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import dev.listwright.Corpus;
import dev.listwright.Fixtures;
import dev.listwright.design.Design;
import dev.listwright.expression.Expression;
import dev.listwright.expression.Scope;
import dev.listwright.formatter.Element;
import dev.listwright.formatter.Formatter;
import dev.listwright.formatter.FormatterKind;
import dev.listwright.formatter.Formatters;
import dev.listwright.formatter.Property;
import dev.listwright.json.Json;
import dev.listwright.list.ListView;
import dev.listwright.list.Row;
import dev.listwright.render.Drawing;
import dev.listwright.render.Sheet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExpressionSyntaxTest {
    private static Formatter convert(Formatter formatter, ExpressionSyntax syntax) {
        return Formatter.read(formatter.slot(), syntax.convert(formatter));
    }

    @Test
    void touchesOnlyTheExpressions() {
        Formatter excel = Fixtures.formatter(
                "{ `elmType`:`div`, /* =1 */ `note`: `=1+1`, `txtContent`: `=if([$A] > 1, 'it\\\\'s', @me)`, `style`: {`color`: `=oops(`}}");
        Formatter objects = convert(excel, ExpressionSyntax.OPERATOR_OBJECTS);
        assertThat(objects.text())
                .isEqualTo(
                        Fixtures.json(
                                "{ `elmType`:`div`, /* =1 */ `note`: `=1+1`, `txtContent`: {`operator`: `?`, `operands`: "
                                        + "[{`operator`: `>`, `operands`: [`[$A]`, 1]}, `it's`, `@me`]}, `style`: {`color`: `=oops(`}}"));
        assertThat(ExpressionSyntax.EXCEL.convert(objects)).isEqualTo(excel.text());
    }

    @ParameterizedTest
    @ValueSource(strings = {"=0", "=''", "=false", "=@currentField", "='=1'", "="})
    void keepsTheMeaningOfBareValues(String formula) {
        Formatter formatter = Fixtures.formatter(
                "Due", "{`elmType`: `div`, `txtContent`: `" + formula + "`, `children`: [{`elmType`: `p`}]}");
        ListView view = Fixtures.view("{`fields`: [{`name`: `Due`, `type`: `date`}], `rows`: [{`Due`: `2026-03-20`}]}");
        assertThat(results(convert(formatter, ExpressionSyntax.OPERATOR_OBJECTS), view))
                .isEqualTo(results(formatter, view));
    }

    @Test
    void everyCorpusFormatterRendersTheSameInBothSyntaxes() throws Exception {
        for (Corpus.Sample sample : Corpus.samples()) {
            Formatter original = sample.formatter();
            Design design = Design.around(original.kind(), sample.text(), null, sample.name());
            original = original.in(design.formatters().keySet().iterator().next());
            ListView view = design.viewAt(Fixtures.CONTEXT.now());
            Formatter objects = convert(original, ExpressionSyntax.OPERATOR_OBJECTS);
            List<Object> expected = results(original, view);
            assertThat(results(objects, view)).as(sample.name()).isEqualTo(expected);
            assertThat(results(convert(objects, ExpressionSyntax.EXCEL), view))
                    .as(sample.name())
                    .isEqualTo(expected);
            if (original.kind() != FormatterKind.CONDITION) {
                assertThat(objects.properties())
                        .as(sample.name())
                        .noneMatch(property -> property.role() != Property.Role.LOOP
                                && property.source() instanceof Json.Str
                                && property.value() instanceof Expression.Call);
            }
        }
    }

    /** Every tree as drawn for every row, with its cards and the values of its actions. */
    private static List<Object> results(Formatter formatter, ListView view) {
        Sheet sheet = new Sheet(view, new Formatters(List.of(formatter)));
        List<Object> results = new ArrayList<>();
        for (Row row : sheet.rows()) {
            Scope scope = sheet.scope(formatter, row);
            formatter
                    .ownProperties()
                    .forEach(property ->
                            results.add(sheet.evaluate(property, scope).print(view.context())));
            formatter.roots().values().forEach(root -> draw(sheet, formatter, root, scope, results));
        }
        return results;
    }

    private static void draw(Sheet sheet, Formatter formatter, Element root, Scope scope, List<Object> results) {
        if (!(sheet.renderer().draw(formatter, root, scope) instanceof Drawing.Done done)) {
            results.add("failed");
            return;
        }
        done.roots().stream().flatMap(Fixtures::flatten).forEach(drawn -> {
            results.add(Arrays.asList(drawn.element().id(), drawn.text(), drawn.styles(), drawn.attributes()));
            drawn.element().properties().stream()
                    .filter(property -> property.role() == Property.Role.ACTION)
                    .forEach(input ->
                            results.add(sheet.evaluate(input, drawn.scope()).print(scope.context())));
            if (drawn.element().behaviour().card() != null) {
                draw(sheet, formatter, drawn.element().behaviour().card().content(), drawn.scope(), results);
            }
        });
    }
}
