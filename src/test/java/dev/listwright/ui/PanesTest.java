package dev.listwright.ui;

import static org.assertj.core.api.Assertions.assertThat;

import dev.listwright.Fixtures;
import dev.listwright.ui.kit.Controls;
import java.util.Collections;
import javafx.css.PseudoClass;
import javafx.scene.control.TreeView;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

/** What is done in one pane shows in the others. */
class PanesTest extends WindowTest {
    private static final String LIST =
            "{`fields`: [{`name`: `Title`, `type`: `text`}, {`name`: `Qty`, `type`: `number`}], `rows`: [{`Title`: `Pens`, `Qty`: 12}, {`Title`: `Ink`, `Qty`: 30}]}";
    private static final String FIRST = "{`elmType`: `span`, `attributes`: {`class`: `first`}, `txtContent`: `Have`}";
    private static final String SECOND =
            "{`elmType`: `span`, `attributes`: {`class`: `second`}, `txtContent`: `=@currentField`}";
    private static final String FORMATTER = "{`elmType`: `div`, `children`: [\n" + FIRST + ",\n" + SECOND + "\n]}";

    private void openQuantities() {
        open(LIST, Fixtures.formatter("Qty", FORMATTER));
    }

    private int outlineRow() {
        return lookup(".outline").queryAs(TreeView.class).getSelectionModel().getSelectedIndex();
    }

    @Test
    void theFirstStartShowsTheExampleWithoutProblems() {
        settle();

        assertThat(previewed(".lw-row"))
                .hasSize(7)
                .first()
                .asString()
                .contains("Draft launch plan", "Done", "100%", "3/6/2026", "Ana Reyes");
        assertThat(workspace.analysis().orElseThrow().reports().values())
                .allMatch(report -> report.findings().isEmpty());
        clickOn("Gallery view");
        eventually(() -> assertThat(previewed(".lw-tile")).hasSize(7));
    }

    @Test
    void typingReachesThePreviewAndTheOutlineAndIsUndone() {
        openQuantities();
        caretAfter("=@currentField");

        write("*2");
        eventually(() -> assertThat(previewed(".second")).containsExactly("24", "60"));
        eventually(() -> assertThat(labels(".outline")).contains("=@currentField*2"));
        eventually(() -> assertThat(editor().area().getStyleOfChar(text().indexOf("@current")))
                .contains("token"));

        push(KeyCode.SHORTCUT, KeyCode.Z);
        eventually(() -> assertThat(previewed(".second")).containsExactly("12", "30"));
        assertThat(editor().area().getText()).isEqualTo(Fixtures.json(FORMATTER));
    }

    @Test
    void brokenTextKeepsTheLastPreviewAndIsPointedOut() {
        openQuantities();
        caretAfter("\"div\"");

        write("x");
        settle();

        assertThat(previewed(".second")).containsExactly("12", "30");
        assertThat(labels(".preview-stage")).contains("Out of date");
        eventually(() -> assertThat(editor().area().getStyleOfChar(text().indexOf("\"x,")))
                .contains("squiggle-error"));
        clickOn("Problems (1)");
        eventually(() -> assertThat(labels(".problems")).contains("Qty, line 1", "json-syntax"));
    }

    @Test
    void editingACellReachesThePreview() {
        openQuantities();

        clickOn(cell("12")).write("7.5").push(KeyCode.ENTER).write("many").push(KeyCode.ENTER);

        eventually(() -> assertThat(previewed(".second")).containsExactly("7.5", "many"));
        assertThat(cell("many").getPseudoClassStates()).contains(PseudoClass.getPseudoClass("misfit"));
    }

    @Test
    void selectionIsSharedByOutlineEditorAndPreview() {
        openQuantities();

        clickOn(shown("span Have"));
        eventually(() -> assertThat(editor().spotlitText()).isEqualTo(Fixtures.json(FIRST)));
        assertThat(script("document.querySelector('.first').dataset.e"))
                .isEqualTo(script("document.documentElement.dataset.selected"));

        clickOn(inPreview(".second", 1));
        eventually(() -> assertThat(editor().spotlitText()).isEqualTo(Fixtures.json(SECOND)));
        assertThat(outlineRow()).isEqualTo(2);

        caretAfter("Have");
        eventually(() -> assertThat(outlineRow()).isEqualTo(1));
        assertThat(script("document.querySelector('.first').dataset.e"))
                .isEqualTo(script("document.documentElement.dataset.selected"));
    }

    @Test
    void aFailedRowSaysWhyAndLinksToTheText() {
        open(
                LIST,
                Fixtures.formatter(
                        "Qty", "{`elmType`: `div`, `style`: {`width`: `=if(@currentField > 20, 'calc(1px)', '')`}}"));

        assertThat(previewed(".lw-failure")).singleElement().asString().contains("calc()");
        clickOn(inPreview(".lw-failure .lw-link", 0));
        eventually(() -> assertThat(editor().spotlitText()).startsWith("\"=if(@currentField > 20"));
    }

    @Test
    void aLongListScrollsToItsEndAndKeepsItsPlaceThroughAnEdit() {
        open(
                "{`fields`: [{`name`: `Title`, `type`: `text`}], `rows`: ["
                        + String.join(",", Collections.nCopies(3_000, "{}")) + "]}",
                Fixtures.formatter("{`elmType`: `div`, `txtContent`: `='row' + [$ID]`}"));

        script("scrollTo(0, document.body.scrollHeight)");
        eventually(() -> assertThat(previewed(".sp-field-customFormatter"))
                .hasSizeLessThan(100)
                .endsWith("row3000"));
        Object top = script("scrollY");
        caretAfter("'row");
        write("s");

        eventually(() -> assertThat(previewed(".sp-field-customFormatter")).endsWith("rows3000"));
        assertThat(script("scrollY")).isEqualTo(top);
    }

    @Test
    void aPastedFormatterGetsItsOwnListInANewDesignAndOneClickAddsColumnsElsewhere() {
        settle();
        interact(
                () -> Controls.copyToClipboard(
                        Fixtures.json(
                                "{`width`: 200, `height`: 90, `formatter`: {`elmType`: `div`, `txtContent`: `=if([$Mood] == 'Sunny', 'yes', 'no')`}}")));
        caretAfter("{");
        push(KeyCode.SHORTCUT, KeyCode.A).push(KeyCode.SHORTCUT, KeyCode.V);
        eventually(() -> assertThat(previewed(".lw-tile")).contains("yes", "no"));

        caretAfter("[$Mood");
        write("y");
        clickOn(shown("Add the column"));

        eventually(() -> assertThat(workspace.design().list().columnNames()).contains("Mood", "Moody"));
        eventually(() -> assertThat(previewed(".lw-tile")).contains("yes", "no"));
    }
}
