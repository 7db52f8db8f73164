package dev.listwright.lint;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.listwright.text.EngineRule;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class RuleTest {
    private static final Path SOURCE = Path.of("src/main/java/dev/listwright");

    @Test
    void everyRuleOfTheEngineIsInTheCatalogue() {
        assertThat(EngineRule.values())
                .allSatisfy(rule -> assertThat(Rule.withKey(rule.key())).isPresent());
    }

    @Test
    void theCatalogueNamesTheClassesThatReportEachRule() throws IOException {
        List<String> reporters = List.of();
        for (String line : Files.readAllLines(SOURCE.resolve("lint/Rule.java"))) {
            if (line.startsWith("    // ")) {
                reporters = List.of(line.substring("    // ".length()).split(", "));
            } else if (line.matches(" {4}[A-Z_]+\\(.*")) {
                assertThat(reporters).isNotEmpty();
                for (String name : reporters) {
                    assertThat(SOURCE.resolve((name.contains(".") ? name.replace('.', '/') : "lint/" + name) + ".java"))
                            .content(UTF_8)
                            .as(name)
                            .contains("Rule."
                                    + line.substring(0, line.indexOf('(')).strip());
                }
            }
        }
    }
}
