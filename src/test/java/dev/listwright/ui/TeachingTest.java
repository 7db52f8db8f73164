package dev.listwright.ui;

import static org.assertj.core.api.Assertions.assertThat;

import dev.listwright.Fixtures;
import dev.listwright.design.Design;
import dev.listwright.design.DesignFormat;
import dev.listwright.design.Samples;
import dev.listwright.design.SettingsFile;
import dev.listwright.text.InputException;
import java.io.IOException;
import javafx.scene.input.KeyCode;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;

class TeachingTest extends WindowTest {
    private static final String ROOT = ".sp-field-customFormatter";

    private void recordTwoSteps() {
        open(
                "{`fields`: [{`name`: `Title`, `type`: `text`}], `rows`: [{`Title`: `Pens`}]}",
                Fixtures.formatter("{\n`elmType`: `div`,\n`txtContent`: `One`\n}"));
        clickOn("Lesson").clickOn(shown("Record a step")).write("Start").push(KeyCode.ENTER);
        caretAfter("One");
        write("More");
        clickOn("Record a step")
                .write("<b>Then</b>")
                .clickOn("#step-note")
                .write("Say more")
                .clickOn("#step-title");
    }

    @Test
    void aLessonIsRecordedSteppedThroughAndHandedOut() throws InputException, IOException {
        recordTwoSteps();

        clickOn("Back");
        eventually(() -> assertThat(previewed(ROOT)).containsExactly("One"));
        clickOn("Next");
        eventually(() -> assertThat(previewed(ROOT)).containsExactly("OneMore"));
        assertThat(labels(".lesson-bar")).contains("2 of 2", "Say more");
        assertThat(editor().spotlitText()).isEqualTo("\"txtContent\": \"OneMore\"");
        assertThat(DesignFormat.read(DesignFormat.write(workspace.design(), folder), folder))
                .isEqualTo(workspace.design());

        interact(() -> window.exports().saveHandout(folder.resolve("handout.html")));
        eventually(() -> assertThat(folder.resolve("handout.html")).exists());
        org.jsoup.nodes.Document handout = Jsoup.parse(folder.resolve("handout.html"));
        assertThat(handout.select("h2").eachText()).containsExactly("1. Start", "2. <b>Then</b>");
        assertThat(handout.select("mark").eachText()).containsExactly("\"txtContent\": \"OneMore\"");
        assertThat(handout.select("iframe").eachAttr("srcdoc"))
                .extracting(page -> Jsoup.parse(page).select(ROOT).text())
                .containsExactly("One", "OneMore");
    }

    @Test
    void theLinesThatAStepAddsStayTintedOnceThePreviewHasCaughtUp() {
        open(Samples.named("lessons/columns").design());

        clickOn("Next");
        settle();

        assertThat(editor().spotlitText().lines().map(String::strip))
                .hasSize(3)
                .startsWith("\"attributes\": {")
                .endsWith("},");
    }

    @Test
    void goingToAStepIsNothingToSaveButAnEditThereIs() {
        interact(() -> window.files().start(Samples.named("lessons/columns").design()));
        clickOn("Next");
        eventually(() -> assertThat(labels(".lesson-bar")).contains("2 of"));
        assertThat(stage.getTitle()).doesNotContain("•");

        caretAfter("{");
        write(" ");
        eventually(() -> assertThat(stage.getTitle()).contains("•"));
    }

    @Test
    void presentingStepsByKeyShowsThePlainListAndResets() {
        recordTwoSteps();
        Design before = workspace.design();

        push(KeyCode.F5);
        eventually(() -> assertThat(lookup(".outline").tryQuery()).isEmpty());
        assertThat(editor().area().getStyle()).contains("19px");
        assertThat(new SettingsFile(folder.resolve("settings")).get("editor.fontSize"))
                .isEmpty();
        push(KeyCode.PAGE_UP);
        eventually(() -> assertThat(previewed(".lw-cell")).containsExactly("One"));
        clickOn("Formatting");
        eventually(() -> assertThat(previewed(".lw-cell")).containsExactly("Pens"));
        clickOn("Reset");
        eventually(() -> assertThat(previewed(".lw-cell")).containsExactly("OneMore"));
        assertThat(workspace.design()).isEqualTo(before);

        push(KeyCode.F5);
        eventually(() -> assertThat(lookup(".outline").tryQuery()).isPresent());
        assertThat(editor().area().getStyle()).contains("13px");
    }

    @Test
    void helpFindsFunctionsAndShortcuts() {
        settle();

        clickOn("_Help").clickOn("Keyboard shortcuts");
        clickOn(shown("#help-search")).write("step");
        eventually(() -> assertThat(labels(".help-entries")).contains("Next and previous step"));
        clickOn("Close").clickOn("_Help").clickOn("Language reference");
        clickOn(shown("#help-search")).write("addDays");
        eventually(() -> assertThat(labels(".help-entries")).contains("addDays(date, days)", "that many days later"));
    }
}
