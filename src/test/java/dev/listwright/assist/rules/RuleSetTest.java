package dev.listwright.assist.rules;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.listwright.Corpus;
import dev.listwright.Fixtures;
import dev.listwright.assist.visual.ValueEdits;
import dev.listwright.design.Design;
import dev.listwright.expression.Evaluator;
import dev.listwright.expression.Expression;
import dev.listwright.expression.ExpressionPrinter;
import dev.listwright.expression.ExpressionReader;
import dev.listwright.expression.Formulas;
import dev.listwright.expression.Scope;
import dev.listwright.formatter.Element;
import dev.listwright.formatter.Formatter;
import dev.listwright.formatter.Property;
import dev.listwright.json.Json;
import dev.listwright.json.JsonDocument;
import dev.listwright.json.JsonPrinter;
import dev.listwright.lint.Finding;
import dev.listwright.lint.Linter;
import dev.listwright.list.Column;
import dev.listwright.render.Drawing;
import dev.listwright.render.Drawn;
import dev.listwright.render.PlainText;
import dev.listwright.render.Sheet;
import dev.listwright.text.InputException;
import dev.listwright.text.Severity;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RuleSetTest {
    private static final String LIST = """
            {`fields`: [{`name`: `Title`, `type`: `text`}, {`name`: `Status`, `type`: `choice`, `choices`: [`Blocked`]}, {`name`: `N`, `type`: `number`}, {`name`: `Due`, `type`: `datetime`},
              {`name`: `Who`, `type`: `person`}, {`name`: `Team`, `type`: `multiperson`}, {`name`: `Tags`, `type`: `multichoice`}, {`name`: `Ok`, `type`: `boolean`}],
             `rows`: [{`Title`: `it's one`, `Status`: `Blocked`, `N`: -2, `Due`: `today - 1 23:59`, `Who`: `me@contoso.com`, `Team`: [`time@contoso.com`], `Tags`: [`ab`], `Ok`: true},
              {`Title`: `two`, `N`: 5, `Due`: `today + 3 18:00`, `Who`: `Ana Reyes`, `Team`: [`Ana Reyes`, `me@contoso.com`], `Tags`: [`b`, `a`], `Ok`: false}, {}]}""";

    private final Sheet sheet = Fixtures.sheet(LIST);

    private RuleSet open(String formatter, List<String> path) throws InputException {
        Formatter read = Fixtures.formatter(formatter);
        return RuleSet.open(ValueEdits.of(read, read.elements().get(0)), path, sheet.view());
    }

    private Condition.Simple condition(String name, String label, String values) {
        Column column = sheet.view().column(name).orElseThrow();
        return new Condition.Simple(
                column,
                ConditionType.of(column).stream()
                        .filter(check -> check.label().equals(label))
                        .findFirst()
                        .orElseThrow(),
                values.isEmpty() ? List.of() : List.of(values.split(";")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            Title | contains                   | it's | ynn
            Title | starts with                | tw   | nyn
            Title | is blank                   | ~~   | nny
            N     | is less than               | 5    | ynn
            N     | is between                 | -5;5 | yyn
            N     | is blank                   | ~~   | nny
            N     | is at least                | [$N] | yyn
            Due   | is before today            | ~~   | ynn
            Due   | is within the next … days  | 3    | nyn
            Due   | is within the next … days  | 2    | nnn
            Due   | is within the last … days  | 1    | ynn
            Due   | is blank                   | ~~   | nny
            Who   | is me                      | ~~   | ynn
            Team  | includes me                | ~~   | nyn
            Tags  | includes                   | a    | nyn
            Ok    | is no                      | ~~   | nyn
            """)
    void aCheckIsRightForBlanksAndOpensAgainAsItself(String column, String label, String values, String expected)
            throws InputException {
        RuleConditions when = new RuleConditions(false, List.of(condition(column, label, values)));
        String text = open("{`elmType`: `div`, `txtContent`: `n`}", ValueEdits.TEXT)
                .adding(when)
                .withResult(0, 0, Formulas.text("y"))
                .write();
        Formatter formatter = Fixtures.formatter(text);

        assertThat(sheet.rows().stream()
                        .map(row -> PlainText.ofRow(sheet, formatter, row))
                        .collect(joining()))
                .isEqualTo(expected);
        assertThat(open(text, ValueEdits.TEXT).rules()).containsExactly(when);
        assertThat(Linter.DEFAULT.check(formatter, sheet))
                .extracting(Finding::problem)
                .allMatch(problem -> problem.severity() == Severity.HINT);
    }

    @Test
    void oneSetOfRulesDrivesSeveralProperties() throws InputException {
        RuleSet rules = open(
                        "{`elmType`: `div`, `attributes`: {`class`: `mine ms-bgColor-white`}, `children`: [{`elmType`: `span`}]}",
                        ValueEdits.CLASS)
                .adding(new RuleConditions(
                        false, List.of(condition("Status", "is", "Blocked"), condition("Due", "is before today", ""))));
        String text = rules.driving(
                        ValueEdits.of(
                                rules.formatter(), rules.formatter().elements().get(1)),
                        ValueEdits.ICON)
                .withResult(0, 0, Formulas.text("red"))
                .withResult(0, 1, Formulas.text("Warning"))
                .write();
        String when = "[$Status] == 'Blocked' && Number([$Due]) != 0 && [$Due] < Date(toDateString(@now))";

        assertThat(text)
                .contains("='mine ' + if(" + when + ", 'red', 'ms-bgColor-white')", "=if(" + when + ", 'Warning', '')");
        assertThat(open(text, ValueEdits.CLASS).effects())
                .extracting(RuleEffect::property)
                .containsExactly("class", "iconName");
        assertThat(open(text, ValueEdits.CLASS).removing(0).write())
                .isEqualTo(rules.formatter().text());
    }

    @Test
    void anOperatorObjectOpensAndWhatHasNoSimpleFormStaysAFormula() throws InputException {
        RuleSet rules = open(
                "{`elmType`: `div`, `txtContent`: {`operator`: `:`, `operands`: [{`operator`: `||`, `operands`: [`=[$N] == 2`, `=@rowIndex % 2`]}, `a`, `b`]}}",
                ValueEdits.TEXT);

        assertThat(rules.rules().get(0).any()).isTrue();
        assertThat(rules.rules().get(0).conditions())
                .hasExactlyElementsOfTypes(Condition.Simple.class, Condition.Formula.class);
        assertThat(rules.write()).isEqualTo(rules.formatter().text());
        assertThat(rules.withResult(0, 0, Formulas.text("c")).write()).contains("\"operator\": \"?\"");
    }

    @Test
    void everyChainInTheCorpusEvaluatesAsBefore() throws IOException, InputException {
        int chains = 0;
        int simple = 0;
        int conditions = 0;
        for (Corpus.Sample sample : Corpus.samples()) {
            Design design = Design.around(sample.formatter().kind(), sample.text(), null, "");
            Sheet own = new Sheet(design.viewAt(Fixtures.CONTEXT.now()), design.readFormatters());
            Formatter formatter = own.formatters().all().get(0);
            Map<Integer, List<Scope>> scopes = scopesByElement(own, formatter);
            for (Element element : formatter.elements()) {
                for (Property property : element.properties()) {
                    if (RuleSet.pathOf(property).isEmpty()
                            || IfChain.of(property.value()).conditions().isEmpty()) {
                        continue;
                    }
                    RuleSet rules =
                            RuleSet.open(ValueEdits.of(formatter, element), RuleSet.pathOf(property), own.view());
                    Expression built = rules.effects()
                            .get(0)
                            .expression(rules.rules().stream()
                                    .map(when ->
                                            when.expression(formatter.slot().column()))
                                    .toList());
                    Expression reread = property.source() instanceof Json.Obj
                            ? new ExpressionReader(new ArrayList<>())
                                    .read(JsonDocument.read(JsonPrinter.oneLine(ExpressionPrinter.object(built))
                                                    .json())
                                            .require())
                            : Formulas.read(ExpressionPrinter.value(built));
                    for (Scope scope : scopes.getOrDefault(
                            element.id(),
                            own.rows().stream()
                                    .map(row -> own.scope(formatter, row))
                                    .toList())) {
                        assertThat(Evaluator.LENIENT.evaluate(reread, scope))
                                .as(() -> sample + ": " + property.name())
                                .isEqualTo(Evaluator.LENIENT.evaluate(property.value(), scope));
                    }
                    chains++;
                    conditions += rules.rules().stream()
                            .mapToInt(when -> when.conditions().size())
                            .sum();
                    simple += (int) rules.rules().stream()
                            .flatMap(when -> when.conditions().stream())
                            .filter(Condition.Simple.class::isInstance)
                            .count();
                }
            }
        }
        assertThat(chains).isGreaterThan(1_000);
        assertThat(simple).isGreaterThan(conditions / 4);
    }

    /** The scopes in which each element is really drawn, with their loop variables and groups. */
    private static Map<Integer, List<Scope>> scopesByElement(Sheet sheet, Formatter formatter) {
        return formatter.roots().entrySet().stream()
                .flatMap(root -> (root.getKey().isPerRow()
                                ? sheet.rows().stream().map(row -> sheet.scope(formatter, row))
                                : sheet.scopesOf(root.getKey()).stream())
                        .map(scope -> sheet.renderer().draw(formatter, root.getValue(), scope)))
                .filter(Drawing.Done.class::isInstance)
                .flatMap(done -> ((Drawing.Done) done).roots().stream())
                .flatMap(Fixtures::flatten)
                .collect(groupingBy(
                        drawn -> drawn.element().id(), Collectors.mapping(Drawn::scope, Collectors.toList())));
    }
}
