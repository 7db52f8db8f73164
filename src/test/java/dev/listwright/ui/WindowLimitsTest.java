package dev.listwright.ui;

import static org.assertj.core.api.Assertions.assertThat;

import dev.listwright.Oversized;
import dev.listwright.design.StarterTemplates;
import dev.listwright.ui.kit.Controls;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import javafx.scene.input.KeyCode;
import org.fxmisc.richtext.CodeArea;
import org.junit.jupiter.api.Test;

/** The limits through the window's doors. A dropped file goes the way of an opened one. */
class WindowLimitsTest extends WindowTest {
    private void openFile(String name, String text) throws IOException {
        openFile(Files.writeString(folder.resolve(name), text));
    }

    private void tryToOpen(String name, String text) throws IOException {
        Path file = Files.writeString(folder.resolve(name), text);
        interact(() -> window.files().open(file));
    }

    private void assertRefusedAndNothingLost(String limit) {
        eventually(() -> assertThat(labels(".dialog-pane")).contains("limit of " + limit));
        clickOn("Close");
        assertThat(workspace.design()).isEqualTo(StarterTemplates.welcome());
    }

    private void assertProblem(String limit) {
        eventually(() -> assertThat(workspace.analysis().stream()
                        .flatMap(analysis -> analysis.reports().values().stream())
                        .flatMap(report -> report.problems().stream()))
                .anyMatch(problem -> problem.message().contains("limit of " + limit)));
        settle();
    }

    @Test
    void aFileOrAClipboardOverALimitLeavesTheDesignAsItWas() throws IOException {
        String large = Oversized.formatterOfBytes(5 * Oversized.MEGABYTE + 1);
        tryToOpen("large.json", large);
        assertRefusedAndNothingLost("5 MB");
        tryToOpen("long.csv", Oversized.table(100_001));
        assertRefusedAndNothingLost("100,000 rows");
        tryToOpen("long.listwright", Oversized.design(100_001, "{}"));
        assertRefusedAndNothingLost("100,000 rows");

        interact(() -> Controls.copyToClipboard(large));
        clickOn("New").clickOn("From the formatter on the clipboard");
        assertRefusedAndNothingLost("5 MB");
        caretAfter("{");
        push(KeyCode.SHORTCUT, KeyCode.V);
        assertRefusedAndNothingLost("5 MB");
    }

    @Test
    void theDeepestFormattersAreDrawnAndDeeperOnesKeepTheirText() throws IOException {
        Map<IntFunction<String>, Integer> limits =
                Map.of(Oversized::nestedElements, 200, Oversized::nestedCalls, 2_500, Oversized::nestedObjects, 2_500);
        for (Map.Entry<IntFunction<String>, Integer> limit : limits.entrySet()) {
            String deepest = limit.getKey().apply(limit.getValue());
            openFile("deepest.listwright", Oversized.design(1, deepest));
            eventually(() -> assertThat(text().strip().equals(deepest)).isTrue());
            settle();
            assertThat(previewed(".sp-field-customFormatter")).containsExactly("ok");

            String deeper = limit.getKey().apply(limit.getValue() + 1);
            openFile("deeper.json", deeper);
            assertProblem(String.format(Locale.ROOT, "%,d levels", limit.getValue()));
            assertThat(text().equals(deeper)).isTrue();
        }
    }

    @Test
    void aRowOverALimitSaysSoInThePreview() throws IOException {
        openFile("value.listwright", Oversized.design(1, Oversized.showing("=padStart('', 1000001, 'x')")));
        eventually(() -> assertThat(previewed(".lw-failure"))
                .singleElement()
                .asString()
                .contains("limit of 1 million characters"));
        openFile("loops.listwright", Oversized.design(1, Oversized.looping(400, Oversized.loop(400, ""))));
        eventually(() ->
                assertThat(previewed(".lw-failure")).singleElement().asString().contains("limit of 100,000 elements"));
    }

    @Test
    void aMockupOverALimitCannotBeAdded() {
        clickOn("From HTML");
        CodeArea source = (CodeArea) shown("#html-source");
        interact(() -> source.replaceText("<div>\n".repeat(201) + "ok"));

        eventually(() -> assertThat(labels("#conversion-notes")).contains("limit of 200 levels"));
        assertThat(lookup("Add to design").queryButton().isDisabled()).isTrue();
    }
}
