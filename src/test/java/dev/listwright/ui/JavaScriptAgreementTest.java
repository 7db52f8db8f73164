package dev.listwright.ui;

import static org.assertj.core.api.Assertions.assertThat;

import dev.listwright.Fixtures;
import dev.listwright.expression.Evaluator;
import dev.listwright.expression.Formulas;
import dev.listwright.expression.Scope;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

/** The evaluator against a real JavaScript engine, the WebView's, on generated values. */
class JavaScriptAgreementTest extends WindowTest {
    private final Random random = new Random(1);

    private void assertAgree(List<String> formulas, List<String> scripts) {
        settle();
        Scope scope = Scope.ofRow(Fixtures.view("{`fields`: [], `rows`: []}"), Scope.Item.NONE);

        assertThat(formulas.stream()
                        .map(formula -> Evaluator.LENIENT
                                .evaluate(Formulas.read(formula), scope)
                                .text(scope.context()))
                        .toList())
                .isEqualTo(script("[" + String.join(",", scripts) + "].join('\\n')")
                        .toString()
                        .lines()
                        .toList());
    }

    @Test
    void numbersPrintAlike() {
        List<String> numbers = DoubleStream.concat(
                        random.longs(3_000).mapToDouble(Double::longBitsToDouble),
                        random.doubles(3_000)
                                .map(share -> Math.rint(share * 1e4) * Math.pow(10, random.nextInt(40) - 15)))
                .mapToObj(Double::toString)
                .toList();

        assertAgree(
                numbers.stream().map(number -> "=Number('" + number + "')").toList(),
                numbers.stream().map(number -> "String(" + number + ")").toList());
    }

    @Test
    void dateArithmeticAgrees() {
        List<String> formulas = new ArrayList<>();
        List<String> scripts = new ArrayList<>();
        random.longs(1_500, -4_000_000_000_000L, 8_000_000_000_000L).forEach(millis -> {
            int days = random.nextInt(2_000) - 1_000;
            String later = "addDays(Date('" + Instant.ofEpochMilli(millis) + "'), " + days + ")";
            formulas.add("=Number(" + later + ") + ' ' + getYear(" + later + ") + ' ' + getMonth(" + later
                    + ") + ' ' + getDate(" + later + ")");
            scripts.add("(d => [d.setUTCDate(d.getUTCDate() + " + days
                    + "), d.getUTCFullYear(), d.getUTCMonth(), d.getUTCDate()].join(' '))(new Date(" + millis + "))");
        });

        assertAgree(formulas, scripts);
    }
}
