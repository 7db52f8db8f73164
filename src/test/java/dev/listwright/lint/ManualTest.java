package dev.listwright.lint;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ManualTest {
    @Test
    void everyRuleIsListedAsTheCatalogueHasIt() {
        assertThat(Manual.entries())
                .extracting(entry -> (entry.rule() + " " + entry.description()).toLowerCase(Locale.ROOT))
                .containsExactlyElementsOf(Arrays.stream(Rule.values())
                        .map(rule ->
                                (rule.key() + " " + rule.severity() + ": " + rule.summary()).toLowerCase(Locale.ROOT))
                        .toList());
    }

    @ParameterizedTest
    @MethodSource("dev.listwright.lint.Manual#entries")
    void theWrongExampleBreaksItsRuleAndItsFixGivesTheCleanRightOne(Manual.Entry entry) {
        List<Finding> findings = Manual.check(entry.wrong(), entry.setting());
        assertThat(Manual.rules(findings)).containsExactly(entry.rule());
        assertThat(findings.get(0).problem().severity())
                .isEqualTo(Rule.withKey(entry.rule()).orElseThrow().severity());
        assertThat(findings.get(0).fixes().stream()
                        .limit(1)
                        .map(fix -> fix.edit().applyTo(entry.wrong())))
                .containsExactlyElementsOf(entry.fixed() ? List.of(entry.right()) : List.of());
        assertThat(Manual.check(entry.right(), entry.setting())).isEmpty();
    }
}
