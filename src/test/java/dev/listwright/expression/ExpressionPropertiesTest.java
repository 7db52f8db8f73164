package dev.listwright.expression;

import static org.assertj.core.api.Assertions.assertThat;

import dev.listwright.Damage;
import dev.listwright.Fixtures;
import dev.listwright.design.StarterTemplates;
import dev.listwright.formatter.Formatter;
import dev.listwright.formatter.Formatters;
import dev.listwright.formatter.Slot;
import dev.listwright.json.JsonDocument;
import dev.listwright.json.JsonPrinter;
import dev.listwright.lint.Linter;
import dev.listwright.list.CellDate;
import dev.listwright.list.CellInput;
import dev.listwright.list.CellValue;
import dev.listwright.list.Column;
import dev.listwright.list.ColumnType;
import dev.listwright.list.DisplayText;
import dev.listwright.list.Regional;
import dev.listwright.render.Sheet;
import dev.listwright.render.page.Layout;
import dev.listwright.render.page.Page;
import dev.listwright.render.page.PageState;
import dev.listwright.render.page.Site;
import dev.listwright.text.InputException;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class ExpressionPropertiesTest {
    private static final Sheet SHEET = Fixtures.sheet("""
            {`fields`: [{`name`: `Title`, `type`: `text`}, {`name`: `N`, `type`: `number`}, {`name`: `Due`, `type`: `date`}, {`name`: `Tags`, `type`: `multichoice`}, {`name`: `Team`, `type`: `multiperson`}],
             `rows`: [{`Title`: `it's`, `N`: -2.5, `Due`: `2026-03-20`, `Tags`: [`a`, `1`], `Team`: [`Ana Reyes`]}, {}]}""");

    @Provide
    Arbitrary<Expression> expressions() {
        return expressions(4);
    }

    private static Arbitrary<Expression> expressions(int depth) {
        Arbitrary<Expression> leaves = Arbitraries.oneOf(
                Arbitraries.of(
                                "[$Title]",
                                "[$N]",
                                "[$Due]",
                                "[$Tags]",
                                "[$Team.email]",
                                "@now",
                                "@me",
                                "=true",
                                "=0",
                                "=-3",
                                "=0.5",
                                "=12",
                                "3/4/2026")
                        .map(Formulas::read),
                Arbitraries.strings().withChars("a1 '\\\",()-").ofMaxLength(4).map(Formulas::text));
        return depth == 0
                ? leaves
                : Arbitraries.oneOf(
                        leaves,
                        Arbitraries.of(Operator.values())
                                .flatMap(operator -> expressions(depth - 1)
                                        .list()
                                        .ofSize(operator.arity())
                                        .map(operands -> Formulas.call(operator, operands))),
                        Arbitraries.of(Operator.values())
                                .filter(Operator::isInfix)
                                .flatMap(operator -> expressions(depth - 1)
                                        .list()
                                        .ofSize(2)
                                        .map(operands -> Formulas.call(operator, operands))));
    }

    private static List<String> results(Expression expression) {
        return SHEET.rows().stream()
                .map(row -> {
                    try {
                        Value value =
                                Evaluator.LENIENT.evaluate(expression, Scope.ofRow(SHEET.view(), SHEET.item(row)));
                        return value.kind() + " " + value.text(Fixtures.CONTEXT);
                    } catch (Failure failure) {
                        return failure.problem().rule();
                    }
                })
                .toList();
    }

    @Property(tries = 2_000, seed = "1")
    void printingThenParsingKeepsTheValueInBothSyntaxes(@ForAll("expressions") Expression expression)
            throws InputException {
        Expression fromObject = new ExpressionReader(new ArrayList<>())
                .read(JsonDocument.read(JsonPrinter.print(ExpressionPrinter.object(expression)))
                        .require());

        assertThat(results(Formulas.read(ExpressionPrinter.value(expression))))
                .as(ExpressionPrinter.value(expression))
                .isEqualTo(results(expression));
        assertThat(results(fromObject)).isEqualTo(results(expression));
    }

    @Property(tries = 1_500, seed = "2")
    void aDamagedFormatterIsReadLintedAndDrawnWithoutAnException(@ForAll long seed) {
        Random random = new Random(seed);
        List<Map.Entry<Slot, String>> originals =
                List.copyOf(StarterTemplates.welcome().formatters().entrySet());
        Map.Entry<Slot, String> original = originals.get(random.nextInt(originals.size()));
        String text = Damage.to(original.getValue(), "\"'\\(),[]{}$@=.:/-0 \n“", random);
        Formatter formatter = Formatter.read(original.getKey(), text);

        assertThat(Linter.DEFAULT.check(formatter, SHEET))
                .allMatch(finding -> finding.problem().range().end() <= text.length());
        assertThat(Page.live(
                                new Sheet(SHEET.view(), new Formatters(List.of(formatter))),
                                Layout.showing(formatter.kind()),
                                Site.DEFAULT,
                                PageState.INITIAL)
                        .body())
                .contains("data-row");
    }

    @Property(tries = 3_000, seed = "3")
    void aDamagedDateIsADateOrIsRefused(@ForAll long seed) {
        Random random = new Random(seed);
        String text = Damage.to(
                List.of(
                                "2026-07-04T14:05:09.120+02:00",
                                "Sat Jul 04 2026 14:05:09 GMT+0000 (UTC)",
                                "7/4/2026, 2:05:09 PM",
                                "today - 12 14:30",
                                "now + 999999 days")
                        .get(random.nextInt(5)),
                "0123456789:/-+. TZ(",
                random);
        CellValue cell =
                new CellInput(SHEET.view().list(), Regional.US).parse(Column.of("Due", ColumnType.DATETIME), text);

        assertThat(new Value.Moment(JsDateParser.parse(text, ZoneOffset.UTC)).print(Fixtures.CONTEXT))
                .matches("Invalid Date|\\d+/\\d+/.*M");
        assertThat(DisplayText.of(Column.of("Due", ColumnType.DATETIME), cell, Fixtures.CONTEXT))
                .matches(shown -> cell instanceof CellDate
                        ? shown.endsWith("M")
                        : shown.strip().equals(text.strip()));
    }
}
