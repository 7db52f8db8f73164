package dev.listwright.assist.inference;

import static org.assertj.core.api.Assertions.assertThat;

import dev.listwright.Corpus;
import dev.listwright.Fixtures;
import dev.listwright.formatter.Formatter;
import dev.listwright.formatter.Formatters;
import dev.listwright.formatter.Slot;
import dev.listwright.lint.Finding;
import dev.listwright.lint.Linter;
import dev.listwright.list.ListView;
import dev.listwright.render.Sheet;
import dev.listwright.render.Trial;
import dev.listwright.text.InputException;
import dev.listwright.text.Problem;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class CorpusInferenceTest {
    /** The samples that have a fault of their own, with the rule that finds it. */
    private static final Map<String, String> FAULTY = Map.of(
            // Its src formula ends in a + with nothing after it.
            "column-samples/generic-rowactions/embed.json", "formula-syntax");

    @Test
    void realFormattersRenderOnTheirInferredListsWithNoFailedRowAndNoError() throws IOException, InputException {
        Map<String, String> faults = new TreeMap<>();
        for (Corpus.Sample sample : Corpus.samples()) {
            InferredList inferred = ListInference.infer(
                    sample.formatter(), null, sample.file().getFileName().toString());
            Formatter formatter =
                    sample.formatter().in(new Slot(sample.formatter().kind(), inferred.currentField()));
            Sheet sheet = new Sheet(
                    new ListView(inferred.list(), inferred.view(), Fixtures.CONTEXT),
                    new Formatters(List.of(formatter)));

            assertThat(sheet.rows()).as(sample.name()).hasSizeGreaterThanOrEqualTo(8);
            Trial.run(sheet, formatter, sheet.rows())
                    .forEach(fault ->
                            faults.put(sample.name(), fault.failure().problem().rule()));
            Linter.DEFAULT.check(formatter, sheet).stream()
                    .map(Finding::problem)
                    .filter(Problem::isError)
                    .forEach(problem -> faults.put(sample.name(), problem.rule()));
        }
        assertThat(faults).isEqualTo(FAULTY);
    }
}
