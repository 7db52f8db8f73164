package dev.listwright;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses SOURCE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.listwright");
    /** From the bottom up. A package may use only those before it. */
    private static final List<String> LAYERS = List.of(
            "text",
            "task",
            "io",
            "json",
            "list",
            "look",
            "expression",
            "formatter",
            "render",
            "lint",
            "assist",
            "convert",
            "exchange",
            "design",
            "ui",
            "cli");

    @Test
    void arrowsPointDown() {
        for (int layer = 0; layer < LAYERS.size() - 1; layer++) {
            noClasses()
                    .that()
                    .resideInAPackage(packageOf(LAYERS.get(layer)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packagesFrom(layer + 1))
                    .allowEmptyShould(true)
                    .check(SOURCE);
        }
    }

    @Test
    void everyClassIsInALayer() {
        noClasses().should().resideOutsideOfPackages(packagesFrom(0)).check(SOURCE);
    }

    @Test
    void onlyTheWindowUsesJavaFx() {
        noClasses()
                .that()
                .resideOutsideOfPackage(packageOf("ui"))
                .should()
                .dependOnClassesThat()
                .resideInAPackage("javafx..")
                .check(SOURCE);
    }

    @Test
    void staticFieldsAreFinal() {
        fields().that().areStatic().should().beFinal().check(SOURCE);
    }

    private static String[] packagesFrom(int layer) {
        return LAYERS.stream().skip(layer).map(ArchitectureTest::packageOf).toArray(String[]::new);
    }

    private static String packageOf(String layer) {
        return "dev.listwright." + layer + "..";
    }
}
