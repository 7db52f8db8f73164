package dev.listwright.assist.explain;

import static org.assertj.core.api.Assertions.assertThat;

import dev.listwright.Fixtures;
import dev.listwright.expression.Scope;
import dev.listwright.expression.Value;
import dev.listwright.formatter.Formatter;
import dev.listwright.render.Sheet;
import java.util.List;
import org.junit.jupiter.api.Test;

class EvaluationStepTest {
    private static final String LIST =
            "{`fields`:[{`name`:`Title`,`type`:`text`},{`name`:`Score`,`type`:`number`}],`rows`:[{`Title`:`a,b`,`Score`:3},{`Title`:`c,d`,`Score`:9}]}";

    private static EvaluationStep explain(String element) {
        Formatter formatter = Fixtures.formatter(element);
        return EvaluationStep.of(
                formatter.properties().get(0),
                new ScopeFinder(Fixtures.sheet(LIST, formatter), formatter, null)
                        .at(1)
                        .orElseThrow());
    }

    private static List<String> lines(EvaluationStep step) {
        return step.parts().stream()
                .map(part -> (part.role() + " " + part.source() + ": "
                                + part.result().text() + (part.taken() ? " *" : ""))
                        .strip())
                .toList();
    }

    @Test
    void aChainOfIfsIsOneLevelWithItsTakenBranchMarked() {
        EvaluationStep step =
                explain("{`elmType`:`div`,`txtContent`:`=if([$Score] > 5, 'high', if([$Score] > 1, 'mid', 'low'))`}");
        assertThat(lines(step))
                .containsExactly(
                        "if [$Score] > 5: false",
                        "then 'high': not taken",
                        "else if [$Score] > 1: true",
                        "then 'mid': 'mid' *",
                        "else 'low': not taken");
        assertThat(lines(step.parts().get(0))).containsExactly("[$Score]: 3");
    }

    @Test
    void whatLogicSkipsIsNotWorkedOut() {
        assertThat(lines(explain("{`elmType`:`div`,`txtContent`:`=[$Title] || [$Score]`}")))
                .containsExactly("[$Title]: 'a,b'", "[$Score]: not worked out");
    }

    @Test
    void aValueThatSharePointRefusesSaysSo() {
        ValueDescription result = explain("{`elmType`:`div`,`style`:{`width`:`='calc(' + [$Score]`}}")
                .result();
        assertThat(result.state()).isEqualTo(ValueDescription.State.FAILED);
        assertThat(result.text()).contains("calc()");
    }

    @Test
    void thePickedRowAndPassOfALoopAreKept() {
        Formatter formatter = Fixtures.formatter(
                "{`elmType`:`div`,`children`:[{`elmType`:`p`,`forEach`:`x in split([$Title],',')`,`txtContent`:`=[$x] + 1`}]}");
        Sheet sheet = Fixtures.sheet(LIST, formatter);
        int offset = formatter.text().indexOf("[$x]");
        Scope picked = sheet.scope(formatter, sheet.rows().get(1)).looping("x", Value.of("stale"), 1);
        Scope scope = new ScopeFinder(sheet, formatter, picked).at(offset).orElseThrow();
        assertThat(ValueDescription.of(EvaluationStep.partAt(formatter, offset).orElseThrow(), scope)
                        .text())
                .isEqualTo("'d'");
        assertThat(ScopeFinder.describe(scope)).isEqualTo("Row 2: c,d, x no. 2");
    }
}
