package dev.listwright.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.listwright.Fixtures;
import dev.listwright.design.Design;
import java.util.List;
import java.util.stream.IntStream;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.fxmisc.richtext.CodeArea;
import org.junit.jupiter.api.Test;

class EditorTest extends WindowTest {
    private static final String LIST =
            "{`fields`:[{`name`:`Title`,`type`:`text`},{`name`:`Score`,`type`:`number`}],`rows`:[{`Title`:`One`,`Score`:3},{`Title`:`Two`,`Score`:4}]}";
    private static final String CHOICE =
            "{`elmType`: `div`, `txtContent`: `=if([$Score] > 5, 'high', 'low ' + [$Score])`}";

    private void edit(String text, String caretAfter) {
        open(LIST, Fixtures.formatter("Title", text));
        caretAfter(Fixtures.json(caretAfter));
    }

    private void expect(String text) {
        eventually(() -> assertThat(text()).isEqualTo(Fixtures.json(text)));
    }

    /** Sent straight to the editor, since the robot would write to whichever window came last. */
    private void typeText(String text) {
        Fixtures.json(text).chars().forEach(c -> {
            if (c == '\n') {
                push(KeyCode.ENTER);
            } else {
                interact(() -> editor().area()
                        .fireEvent(new KeyEvent(
                                KeyEvent.KEY_TYPED,
                                Character.toString(c),
                                "",
                                KeyCode.UNDEFINED,
                                false,
                                false,
                                false,
                                false)));
            }
        });
    }

    @Test
    void jsonComesOutAsItIsTyped() {
        edit("", "");
        typeText("{\n`a`: [`=if([$B] == 'x(', 1`, `it's \\`[`],\n`debugMode`: true\n}");
        expect("{\n  `a`: [`=if([$B] == 'x(', 1`, `it's \\`[`],\n  `debugMode`: true\n}");
    }

    @Test
    void completionGoesOnFromAKeyToItsValue() {
        edit("{}", "{");
        typeText("`elm");
        eventually(() -> assertThat(labels(".suggestions")).contains("elmType", "The kind of element"));
        push(KeyCode.ENTER);
        eventually(() -> assertThat(labels(".suggestions")).contains("span"));
        push(KeyCode.DOWN).push(KeyCode.TAB);
        expect("{`elmType`: `span`}");
    }

    @Test
    void oneKeyFixesTheProblemAtTheCaret() {
        edit("{`elmType`: `div`, `txtContent`: `[$Scor]`}", "Sco");
        push(KeyCode.ALT, KeyCode.ENTER);
        expect("{`elmType`: `div`, `txtContent`: `[$Score]`}");
        interact(workspace::undo);
        push(KeyCode.SHORTCUT, KeyCode.PERIOD);
        expect("{`elmType`: `div`, `txtContent`: `[$Score]`}");
    }

    @Test
    void aClickInInspectModeExplainsThatRow() {
        edit(CHOICE, "");
        interact(() -> window.preview().designingProperty().set(true));
        clickOn(inPreview(".sp-field-customFormatter", 1));
        eventually(() -> assertThat(labels(".why-bar")).contains("Row 2: Two"));
        eventually(() -> assertThat(labels(".why-tree")).contains("[$Score] > 5", "false", "not taken", "'low 4'"));
    }

    @Test
    void aCrowdedLineHasItsColoursWhereverItIsScrolledTo() {
        edit("{`elmType`: `div`,\n\t\t`txtContent`: `=@me" + " + [$Score] + 'x'".repeat(400) + " + @now`}", "@me");
        push(KeyCode.ALT, KeyCode.Z);
        CodeArea area = editor().area();
        eventually(() -> assertThat(area.getStyleOfChar(text().indexOf("@me"))).contains("token"));
        caretAfter("@now");
        interact(area::requestFollowCaret);
        eventually(() -> assertThat(area.getStyleOfChar(text().indexOf("@now"))).contains("token"));
        assertThat(area.getStyleSpans(1).getSpanCount()).isLessThan(60);
        interact(() -> area.scrollXToPixel(0));
        eventually(() -> assertThat(area.getStyleOfChar(text().indexOf("@me"))).contains("token"));
    }

    @Test
    void oneClickAddsRowsForUntakenBranches() {
        edit(CHOICE, "");
        eventually(() -> assertThat(labels(".coverage")).contains("1 of 2 branches"));
        eventually(() -> assertThat(editor().area().getStyleOfChar(text().indexOf("high")))
                .contains("untaken"));
        clickOn(".coverage-action");
        eventually(() -> assertThat(labels(".coverage")).contains("2 of 2 branches"));
    }

    @Test
    void theExpressionEditorShowsEveryRowAndWritesOneLine() {
        edit(CHOICE, "=if");
        push(KeyCode.SHORTCUT, KeyCode.E);
        CodeArea formula = (CodeArea) shown(".expression-editor .code-area");
        interact(() -> formula.replaceText("=[$Score]\n  * 11"));
        cell("33");
        cell("44");
        clickOn("Apply");
        expect("{`elmType`: `div`, `txtContent`: `=[$Score] * 11`}");
    }

    @Test
    void linesMoveAndFoldsLeaveTheTextAlone() {
        edit("[\n  1,\n  2,\n  3\n]", "1");
        push(KeyCode.ALT, KeyCode.DOWN).push(KeyCode.SHORTCUT, KeyCode.D);
        expect("[\n  2,\n  1,\n  1,\n  3\n]");
        clickOn(".fold-marker > .unfolded");
        eventually(() -> assertThat(editor().area().isFolded(2)).isTrue());
        interact(workspace::undo);
        expect("[\n  2,\n  1,\n  3\n]");
        eventually(() -> assertThat(editor().area().isFolded(2)).isFalse());
    }

    @Test
    void aShortcutWithAltReachesItsMenu() {
        edit("{`elmType`:`div`}", "{");
        push(KeyCode.SHIFT, KeyCode.ALT, KeyCode.F);
        expect("{\n  `elmType`: `div`\n}\n");
    }

    @Test
    void aRightClickOffersTheRefactoringsAtThatPlace() {
        edit("{`elmType`: `div`, `txtContent`: `=1 + 2`}", "=1");
        interact(() -> {
            Bounds caret = editor().area().getCaretBounds().orElseThrow();
            editor().area()
                    .fireEvent(new ContextMenuEvent(
                            ContextMenuEvent.CONTEXT_MENU_REQUESTED,
                            0,
                            0,
                            caret.getCenterX(),
                            caret.getCenterY(),
                            false,
                            null));
        });
        clickOn("Switch this expression between Excel and AST syntax");
        expect("{`elmType`: `div`, `txtContent`: {`operator`: `+`, `operands`: [1, 2]}}");
    }

    @Test
    void replacingAllIsOneUndoStep() {
        edit(CHOICE, "");
        push(KeyCode.SHORTCUT, KeyCode.H)
                .write("score")
                .clickOn(lookup(".find-bar .text-field").nth(1).<Node>query());
        eventually(() -> assertThat(labels(".find-bar")).contains("1 of 2"));
        clickOn("Replace all");
        expect(CHOICE.replace("Score", ""));
        interact(workspace::undo);
        expect(CHOICE);
    }

    @Test
    void renamingAColumnIsOneUndoStep() {
        edit(CHOICE, "[$Sc");
        Design before = onUiThread(workspace::design);
        push(KeyCode.SHORTCUT, KeyCode.R);
        TextField name = (TextField) shown(".dialog-body .text-field");
        interact(() -> name.setText("Points"));
        clickOn("Rename");
        expect(CHOICE.replace("Score", "Points"));
        interact(workspace::undo);
        assertThat(onUiThread(workspace::design)).isEqualTo(before);
    }

    @Test
    void wrappedRowsHangUnderTheirIndentAtAnyWidth() {
        String formula = "`txtContent`: `=@me" + " + [$Score] + 'abc'".repeat(14) + "`";
        edit(
                "{`elmType`: `div`,\n      " + formula + ",\n\t\t\t" + formula.replace("txtContent", "forEach") + "}",
                "{");
        for (KeyCode layout : List.of(KeyCode.DIGIT2, KeyCode.DIGIT3, KeyCode.DIGIT2)) {
            push(KeyCode.SHORTCUT, layout);
            eventually(() -> {
                assertHangs(text().indexOf("\"txtContent"), text().indexOf(",\n\t"));
                assertHangs(text().indexOf("\"forEach"), text().length() - 1);
            });
        }
        int last = text().lastIndexOf("Score");
        Bounds letter = onUiThread(() -> letterAt(last));
        clickOn(letter.getMinX() + 2, letter.getCenterY());
        eventually(() -> assertThat(editor().caret()).isEqualTo(last));
    }

    private void assertHangs(int start, int end) {
        List<Bounds> letters =
                IntStream.range(start, end).mapToObj(this::letterAt).toList();
        assertThat(letters.get(0).getMinX())
                .as("six columns of indent")
                .isCloseTo(letterAt(6).getMinX(), within(1.0));
        assertThat(IntStream.range(1, letters.size())
                        .filter(index -> letters.get(index).getMinY()
                                > letters.get(index - 1).getMinY() + 5)
                        .mapToObj(letters::get))
                .isNotEmpty()
                .allSatisfy(first ->
                        assertThat(first.getMinX()).isCloseTo(letters.get(2).getMinX(), within(1.0)));
        double right =
                editor().area().localToScreen(editor().area().getWidth(), 0).getX();
        assertThat(letters).allSatisfy(letter -> assertThat(letter.getMinX()).isLessThan(right));
    }

    private Bounds letterAt(int offset) {
        return editor().area().getCharacterBoundsOnScreen(offset, offset + 1).orElseThrow();
    }

    @Test
    void aCrowdedWrappedLineKeepsTheColoursOfItsColumns() {
        edit("{`elmType`: `div`,\n`txtContent`: `=@me" + " + floor([$Score] * 2)".repeat(60) + "`}", "@me");
        CodeArea area = editor().area();
        eventually(() ->
                assertThat(area.getStyleOfChar(text().lastIndexOf("Score"))).contains("field"));
        assertThat(area.getStyleSpans(1).getSpanCount()).isLessThan(130);
    }
}
