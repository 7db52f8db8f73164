package dev.listwright.expression;

import static org.assertj.core.api.Assertions.assertThat;

import dev.listwright.Fixtures;
import dev.listwright.text.Excerpt;
import java.util.ArrayList;
import org.junit.jupiter.api.Test;

class QuotedFormulaTest {
    private static String shown(String formula) {
        Scope scope = Scope.ofRow(
                Fixtures.view("{`fields`: [{`name`: `Title`, `type`: `text`}], `rows`: []}"), Scope.Item.NONE);
        return Evaluator.LENIENT
                .evaluate(new ExpressionReader(new ArrayList<>()).read(Excerpt.at(0, formula)), scope)
                .print(scope.context());
    }

    @Test
    void aFormulaInQuotesIsWorkedOut() {
        assertThat(shown("='Year ' + '=getYear(@now)'")).isEqualTo("Year 2026");
    }

    @Test
    void otherTextThatStartsWithAnEqualsSignStaysText() {
        assertThat(shown("='a' + '=' + '=1' + '=x&y=2'")).isEqualTo("a==1=x&y=2");
    }
}
