package dev.listwright;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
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

    private static final List<String> PANES = List.of(
            "convert",
            "data",
            "editor",
            "exchange",
            "explain",
            "help",
            "inspector",
            "lesson",
            "outline",
            "pieces",
            "preview",
            "problems",
            "samples",
            "views");
    private static final List<String> SHARED =
            List.of("kit", "model", "code", "page", "values", "formula", "rules", "canvas", "shell");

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

    /** Panes meet only in the model. What several need is a control, in a package that knows no pane. */
    @Test
    void onlyTheShellKnowsThePanes() {
        for (String pane : PANES) {
            noClasses()
                    .that()
                    .resideOutsideOfPackages(packageOf("ui." + pane), packageOf("ui.shell"))
                    .should()
                    .dependOnClassesThat()
                    .resideInAPackage(packageOf("ui." + pane))
                    .check(SOURCE);
        }
        classes()
                .that()
                .resideInAPackage("dev.listwright.ui.*..")
                .should()
                .resideInAnyPackage(Stream.concat(PANES.stream(), SHARED.stream())
                        .map(name -> packageOf("ui." + name))
                        .toArray(String[]::new))
                .check(SOURCE);
    }

    @Test
    void noPackagesOfTheWindowNeedEachOther() {
        slices().matching("dev.listwright.ui.(*)..").should().beFreeOfCycles().check(SOURCE);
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
