package dev.listwright.assist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.listwright.Extremes;
import dev.listwright.Fixtures;
import dev.listwright.assist.explain.EvaluationStep;
import dev.listwright.assist.explain.ScopeFinder;
import dev.listwright.assist.explain.ValueDescription;
import dev.listwright.assist.inference.InferredList;
import dev.listwright.assist.inference.ListInference;
import dev.listwright.assist.refactor.ColumnRename;
import dev.listwright.assist.refactor.FindQuery;
import dev.listwright.assist.rules.Condition;
import dev.listwright.assist.rules.RuleConditions;
import dev.listwright.assist.rules.RuleSet;
import dev.listwright.assist.syntax.ExpressionSyntax;
import dev.listwright.assist.visual.ValueEdits;
import dev.listwright.expression.ExpressionPrinter;
import dev.listwright.expression.Formulas;
import dev.listwright.formatter.Formatter;
import dev.listwright.formatter.Formatters;
import dev.listwright.formatter.Property;
import dev.listwright.lint.Finding;
import dev.listwright.lint.Linter;
import dev.listwright.lint.Target;
import dev.listwright.list.Column;
import dev.listwright.list.ColumnType;
import dev.listwright.list.ListView;
import dev.listwright.look.Theme;
import dev.listwright.render.Sheet;
import dev.listwright.task.DeepStack;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Every aid works on formatters just inside the limits. Work that grew much faster than the input would not end. */
class ExtremesTest {
    private static final int SIZE = 2_000;

    /** The usual size, which the UI thread has. */
    private static final long SMALL_STACK = 1024 * 1024;

    private static final Column TITLE = Column.of("Title", ColumnType.TEXT);

    private static <T> T onUiSizedStack(Callable<T> work) throws Exception {
        FutureTask<T> task = new FutureTask<>(work);
        new Thread(null, task, "small", SMALL_STACK).start();
        return task.get();
    }

    private static <T> T onWorker(Callable<T> work) throws Exception {
        FutureTask<T> task = new FutureTask<>(work);
        DeepStack.thread("worker", task).start();
        return task.get();
    }

    @ParameterizedTest
    @EnumSource
    void lintFindsNoLimitAndItsFixesFitTheText(Extremes extreme) throws Exception {
        Formatter formatter = extreme.formatter(SIZE);
        List<Finding> findings = onWorker(() -> new Linter(Target.SERVER_2019, Theme.DEFAULT, Set.of())
                .check(formatter, Fixtures.sheet(Extremes.LIST, formatter)));
        assertThat(findings).noneMatch(finding -> finding.problem().rule().equals("limit"));
        assertThat(onUiSizedStack(() -> findings.stream()
                        .limit(30)
                        .flatMap(finding -> finding.fixes().stream())
                        .toList()))
                .allMatch(fix -> formatter
                        .text()
                        .startsWith(fix.edit().removed(), fix.edit().start()));
    }

    @ParameterizedTest
    @EnumSource
    void aListIsInferredAndItsValuesAreExplained(Extremes extreme) throws Exception {
        Formatter formatter = extreme.formatter(SIZE / 4);
        InferredList inferred = onWorker(() -> ListInference.infer(formatter, "Title", ""));
        Sheet sheet = new Sheet(
                new ListView(inferred.list(), inferred.view(), Fixtures.CONTEXT), new Formatters(List.of(formatter)));
        assertThat(inferred.list().rows()).isNotEmpty();
        assertThat(onWorker(() -> ListInference.missingColumns(formatter, sheet.view())))
                .hasSize(extreme == Extremes.MANY_COLUMNS ? SIZE / 2 - 300 : 0);
        BranchCoverage coverage = onWorker(() -> BranchCoverage.of(formatter, sheet));
        assertThat(coverage.taken() > 0).isEqualTo(coverage.total() > 0);
        Property last = formatter.properties().get(formatter.properties().size() - 1);
        EvaluationStep step = onWorker(() -> EvaluationStep.of(
                last,
                new ScopeFinder(sheet, formatter, null)
                        .at(last.source().range().start())
                        .orElseThrow()));
        assertThat(step.result().state()).isEqualTo(ValueDescription.State.DONE);
    }

    @ParameterizedTest
    @EnumSource
    void refactoringsNeedNoDeepStack(Extremes extreme) throws Exception {
        Formatter formatter = onUiSizedStack(() -> extreme.formatter(SIZE));
        Formatter objects = onUiSizedStack(
                () -> Formatter.read(formatter.slot(), ExpressionSyntax.OPERATOR_OBJECTS.convert(formatter)));
        Formatter formulas =
                onUiSizedStack(() -> Formatter.read(formatter.slot(), ExpressionSyntax.EXCEL.convert(objects)));
        assertThat(onUiSizedStack(() -> values(formulas))).isEqualTo(values(formatter));
        assertThat(onUiSizedStack(() -> new ColumnRename(TITLE, TITLE.withName("Name")).applyTo(formatter)))
                .isEqualTo(formatter.text().replace("[$Title]", "[$Name]"));
    }

    private static List<String> values(Formatter formatter) {
        return formatter.properties().stream()
                .map(property -> ExpressionPrinter.value(property.value()))
                .toList();
    }

    @ParameterizedTest
    @EnumSource(names = {"DEEP_ELSE", "DEEP_CONDITIONS", "DEEP_LOGIC", "DEEP_OBJECT_CHAIN", "LONG_TEST", "MANY_TWINS"})
    void aRuleCanBeAddedToEveryValueThatSharesTheRules(Extremes extreme) throws Exception {
        Formatter formatter = extreme.formatter(SIZE);
        List<String> path = extreme == Extremes.MANY_TWINS ? ValueEdits.attribute("title") : ValueEdits.TEXT;
        String written = onUiSizedStack(() -> RuleSet.open(
                        ValueEdits.of(formatter, formatter.elements().get(0)), path, Fixtures.view(Extremes.LIST))
                .adding(new RuleConditions(false, List.of(new Condition.Formula(Formulas.read("@isSelected")))))
                .write());
        assertThat(values(Formatter.read(formatter.slot(), written)))
                .hasSameSizeAs(formatter.properties())
                .allMatch(value -> value.contains("if(@isSelected, "));
    }

    @Test
    void aSearchThatWouldNeverEndIsRefused() {
        assertThatThrownBy(() -> new FindQuery("(.*a){20}b", true, true).findIn("a".repeat(200)))
                .hasMessageContaining("takes too long");
        assertThatThrownBy(() -> new FindQuery("(a|bc)*", true, true).findIn("abc".repeat(500_000)))
                .hasMessageContaining("takes too long");
    }
}
