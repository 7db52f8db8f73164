package dev.listwright.ui;

import static org.assertj.core.api.Assertions.assertThat;

import dev.listwright.Extremes;
import dev.listwright.Fixtures;
import dev.listwright.design.Design;
import dev.listwright.list.CellValue;
import dev.listwright.list.Column;
import dev.listwright.list.ColumnType;
import dev.listwright.list.MockList;
import dev.listwright.text.LineIndex;
import dev.listwright.text.Position;
import dev.listwright.ui.kit.Controls;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javafx.scene.control.Button;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A text that is too long for the text area is shown in parts, and still edited, searched and copied as one. */
class LongTextTest extends WindowTest {
    private static final String MARKER = "{`elmType`: `p`, `txtContent`: `=IF(1, 'needle', 2)`}";

    private String openLong(String lineEnd) {
        String filler = ("{`elmType`: `div`, `style`: {`display`: `none`}, `txtContent`: `" + "x".repeat(300) + "`},"
                        + lineEnd)
                .repeat(1_000);
        open(Extremes.LIST, Fixtures.formatter("{`elmType`: `div`, `children`: [" + lineEnd + filler + MARKER + "]}"));
        return text();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "\n"})
    void whatIsFoundInAnotherPartCanBeEditedFixedAndUndone(String lineEnd) {
        String before = openLong(lineEnd);
        assertThat(onUiThread(() -> editor().area().getText())).doesNotContain("needle");
        assertThat(labels(".formatter-tabs")).contains("shown in parts");

        caretAfter("{");
        push(KeyCode.SHORTCUT, KeyCode.F).write("needle");
        eventually(() -> assertThat(editor().area().getSelectedText()).isEqualTo("needle"));
        push(KeyCode.ESCAPE).write("pin");
        eventually(
                () -> assertThat(text().equals(before.replace("needle", "pin"))).isTrue());
        Position end = new LineIndex(text()).positionOf(text().indexOf("pin") + 3);
        assertThat(labels(".status-bar")).contains("Ln " + end.line() + ", Col " + end.column());

        settle();
        clickOn(shown("Problems (1)")).clickOn(shown("Change to if"));
        eventually(() -> assertThat(editor().area().getText()).contains("=if(1, 'pin'"));
        interact(() -> {
            while (workspace.undoLabel().isPresent()) {
                workspace.undo();
            }
        });
        assertThat(editor().text().equals(before)).isTrue();
    }

    @Test
    void thePartsTogetherAreTheTextAndSelectingAllCopiesIt() {
        String whole = openLong("\n");
        List<String> parts =
                new ArrayList<>(List.of(onUiThread(() -> editor().area().getText())));
        Button next = (Button) shown("Next part");
        while (!next.isDisabled()) {
            interact(next::fire);
            parts.add(onUiThread(() -> editor().area().getText()));
        }
        assertThat(parts).hasSizeGreaterThan(2);
        assertThat(String.join("\n", parts).equals(whole)).isTrue();

        interact(() -> editor().area().requestFocus());
        push(KeyCode.SHORTCUT, KeyCode.A).push(KeyCode.SHORTCUT, KeyCode.C);
        eventually(() -> assertThat(Controls.clipboardText().equals(whole)).isTrue());
    }

    @Test
    void aListOfManyColumnsIsEditedPageByPage() {
        Design design = Design.of(Fixtures.listFile(Extremes.LIST));
        MockList list = design.list();
        for (int index = 5; index <= 50; index++) {
            list = list.addColumn(Column.of("Extra" + index, ColumnType.TEXT));
        }
        open(design.withList(list).withCells(1, Map.of("Extra42", CellValue.text("far"))));

        clickOn(shown("Columns 1 to 40")).clickOn(shown("Columns 41 to 50"));
        clickOn(cell("far")).push(KeyCode.TAB).write("new").push(KeyCode.ENTER);

        eventually(() -> assertThat(workspace.design().list().rows().get(0).get("Extra43"))
                .isEqualTo(CellValue.text("new")));
    }
}
