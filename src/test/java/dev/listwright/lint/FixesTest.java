package dev.listwright.lint;

import static org.assertj.core.api.Assertions.assertThat;

import dev.listwright.Corpus;
import dev.listwright.Fixtures;
import dev.listwright.formatter.Formatter;
import dev.listwright.io.Resource;
import dev.listwright.text.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class FixesTest {
    static Stream<List<String>> cases() throws IOException {
        return Files.readAllLines(Path.of("src/test/resources/fixes.tsv")).stream()
                .filter(line -> !line.startsWith("#"))
                .map(line -> List.of(line.split("\t")));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void aFixRemovesItsProblemAndChangesNothingElse(List<String> row) {
        String wrong = Manual.formatter(row.get(1));
        List<String> fixed = Manual.check(wrong, "").stream()
                .filter(finding -> finding.problem().rule().equals(row.get(0)))
                .limit(1)
                .flatMap(finding -> finding.fixes().stream())
                .map(fix -> fix.edit().applyTo(wrong))
                .toList();
        assertThat(fixed)
                .containsExactlyElementsOf(
                        row.stream().skip(2).map(Manual::formatter).toList());
        fixed.forEach(text -> assertThat(Manual.check(text, "")).isEmpty());
    }

    @Test
    void everyRewriteOfAForeignFunctionIsAFormula() {
        for (List<String> row : new Resource("lint/rewrites.tsv").table()) {
            String wrong = Manual.formatter("=" + row.get(0).toUpperCase(Locale.ROOT) + "("
                    + String.join(", ", Collections.nCopies(Integer.parseInt(row.get(1)), "1 + 1")) + ")");
            assertThat(Fixtures.formatter(Manual.check(wrong, "")
                                    .get(0)
                                    .fixes()
                                    .get(0)
                                    .edit()
                                    .applyTo(wrong))
                            .problems())
                    .as(wrong)
                    .isEmpty();
        }
    }

    private static String fixed(String wrong) {
        return Manual.check(wrong, "").get(0).fixes().get(0).edit().applyTo(wrong);
    }

    @Test
    void straighteningLeavesTheQuotesThatAreShown() {
        assertThat(fixed("{“elmType”: \"div\", \"txtContent\": \"Say “hi”\"}"))
                .isEqualTo("{\"elmType\": \"div\", \"txtContent\": \"Say “hi”\"}");
        assertThat(fixed("=if([$Title] == ‘Won’t’, 'a “b”', '')")).isEqualTo("=if([$Title] == 'Won’t', 'a “b”', '')");
    }

    @Test
    void unwrappingACardKeepsTheSizeThatItHad() {
        assertThat(fixed(Fixtures.json("{`width`: 1, `tileProps`: {`width`: 200, `formatter`: {`elmType`: `div`}}}")))
                .isEqualTo(Fixtures.json("{`width`: 200, `formatter`: {`elmType`: `div`}}"));
    }

    @Test
    void aShowHideFormulaIsFixedWithoutJsonEscapes() {
        String wrong = "=if([$Title] == 'O'Neil', true, false)";
        assertThat(fixed(wrong)).isEqualTo("=if([$Title] == 'O\\'Neil', true, false)");
    }

    @Test
    void fixesWorkOnRealFormatters() throws IOException, InputException {
        for (Corpus.Sample sample : Corpus.samples()) {
            Formatter formatter = sample.formatter();
            List<Finding> findings = Linter.DEFAULT.check(formatter, null);
            Set<String> tried = new HashSet<>();
            findings.stream()
                    .filter(finding -> !finding.fixes().isEmpty()
                            && tried.add(finding.problem().rule()))
                    .forEach(finding -> {
                        List<Finding> after = Linter.DEFAULT.check(
                                Formatter.read(
                                        formatter.slot(),
                                        finding.fixes().get(0).edit().applyTo(sample.text())),
                                null);
                        String rule = finding.problem().rule();
                        assertThat(Collections.frequency(Manual.rules(after), rule))
                                .as(sample + " " + rule)
                                .isLessThan(Collections.frequency(Manual.rules(findings), rule));
                        assertThat(errors(after)).as(sample + " " + rule).isLessThanOrEqualTo(errors(findings));
                    });
        }
    }

    private static long errors(List<Finding> findings) {
        return findings.stream().filter(finding -> finding.problem().isError()).count();
    }
}
