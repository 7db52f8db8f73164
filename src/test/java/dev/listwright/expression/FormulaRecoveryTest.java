package dev.listwright.expression;

import static org.assertj.core.api.Assertions.assertThat;

import dev.listwright.Extremes;
import dev.listwright.Fixtures;
import dev.listwright.formatter.Formatter;
import dev.listwright.json.JsonDocument;
import dev.listwright.json.JsonStrings;
import dev.listwright.lint.Linter;
import dev.listwright.text.Problem;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormulaRecoveryTest {
    /** The text that each error points at. */
    private static List<String> marked(String json) {
        List<Problem> problems = new ArrayList<>();
        new ExpressionReader(problems).read(JsonDocument.read(json).root());
        return problems.stream()
                .filter(Problem::isError)
                .map(problem -> problem.range().cutFrom(json))
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "   ", quoteCharacter = '`', textBlock = """
            =if([$A] = 1, left([$B], 2), '')   = left
            =IF([A] <> 1 AND [$B] = 2; 'x'; TRUE)   IF [A] < AND = ; ; TRUE
            =if([$A] = 1, substring([$B], 2), '')   = substring
            =if([$A] = 1, 'x')   if =
            =if([$A] == In progress, len([$B]), -[$C])   In len -
            =if([$A] == ‘In progress’, “yes”, Left([$B], 1))   ‘ “ Left
            =if([$A] &lt;= 1 &amp;&amp; [$B] => 2, 1, 0)   & & =
            =[$A] == 1 ? upper([$B]) : 'x'   ? upper
            =if([$A] = 1, 'x', 'y'))   = )
            =if([$A = 1, 'x', y)   [$A = y
            """)
    void mistakesThatCanBeToldApartAreAllReported(String formula, String expected) {
        assertThat(marked(JsonStrings.quote(formula))).containsExactly(expected.split(" "));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "=if([$A] == 'Bob's task', 'It is done', 'Not yet')",
                "=if([$A] == 'Done, 'Good work', 'Keep at it')",
                "=if([$A] == Done', 'Good work', 'Keep at it')",
                "=if([$A] == ‘Bob’s task', 1, 0)",
                "=if([$A] === 1, 1, 0)",
                "=[$Owner].title + '!'",
                "=if([$A] == 1, toString(1)), 0)",
                "=if([$A] = 1 'a', 'b')",
                "=if([$A] == 1, 'a', if([$A] = 2, 'b', 'c')"
            })
    void oneSlipIsReportedOnce(String formula) {
        assertThat(marked(JsonStrings.quote(formula))).hasSize(1);
    }

    @Test
    void eachBrokenOperandOfAnOperatorObjectIsReported() {
        assertThat(marked(Fixtures.json(
                        "{`operator`: `+`, `operands`: [{`operator`: `left`}, {`operator`: `==`, `operands`: [1]}]}")))
                .containsExactly("\"left\"", "\"==\"");
    }

    @Test
    void aMisspeltColumnIsFoundInAFormulaThatCannotBeParsed() {
        Formatter formatter = Fixtures.formatter("{`elmType`: `div`, `txtContent`: `=if([$Titel] = 1, 1, 0)`}");

        assertThat(Linter.DEFAULT.problems(formatter, Fixtures.sheet(Extremes.LIST, formatter)))
                .extracting(Problem::rule)
                .containsExactly("unknown-column", "formula-syntax");
    }

    @Test
    void aComparisonWrittenBackwardsIsToldItsOrder() {
        List<Problem> problems = new ArrayList<>();
        new ExpressionReader(problems).read(JsonDocument.read("\"=[$A] =< 3\"").root());

        assertThat(problems)
                .singleElement()
                .extracting(Problem::message)
                .asString()
                .startsWith("Write <= instead of =<.");
    }
}
