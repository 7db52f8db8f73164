package dev.listwright.ui;

import static org.assertj.core.api.Assertions.assertThat;

import dev.listwright.Extremes;
import dev.listwright.Fixtures;
import dev.listwright.design.Design;
import dev.listwright.formatter.Slot;
import dev.listwright.list.CellValue;
import dev.listwright.list.Column;
import dev.listwright.list.ColumnType;
import dev.listwright.list.MockList;
import dev.listwright.list.Row;
import dev.listwright.ui.model.Selection;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javafx.scene.control.TableCell;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

/** The panes with a list of the largest size, and with formatters just inside the limits. */
class LargeInputTest extends WindowTest {
    private void openRows(int count) {
        Design design = Design.of(Fixtures.listFile(Extremes.LIST));
        open(design.withList(design.list()
                .withRows(IntStream.rangeClosed(1, count)
                        .mapToObj(id -> new Row(
                                id, Map.of("Title", CellValue.text("t" + id), "Status", CellValue.text("s" + id))))
                        .toList())));
    }

    private long cellsIn(String column) {
        return workspace.design().list().rows().stream()
                .filter(row -> !row.get(column).isBlank())
                .count();
    }

    private List<String> selectedCells() {
        return lookup(".table-cell").queryAll().stream()
                .map(node -> (TableCell<?, ?>) node)
                .filter(TableCell::isSelected)
                .map(TableCell::getText)
                .sorted()
                .toList();
    }

    @Test
    void aCellAColumnAndAllOfTheLargestListCanBeEdited() {
        openRows(MockList.MAX_ROWS);
        clickOn(cell("t1")).write("x").push(KeyCode.ENTER);
        eventually(() ->
                assertThat(workspace.design().list().rows().get(0).get("Title")).isEqualTo(CellValue.text("x")));
        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.END).push(KeyCode.DELETE);
        eventually(
                () -> assertThat(List.of(cellsIn("Title"), cellsIn("Status"))).containsExactly(1L, 100_000L));
        push(KeyCode.SHORTCUT, KeyCode.A).push(KeyCode.DELETE);
        eventually(() -> assertThat(cellsIn("Title") + cellsIn("Status")).isZero());
    }

    @Test
    void cellsAreSelectedAsInASpreadsheet() {
        openRows(4);
        clickOn(cell("t1")).press(KeyCode.SHIFT).clickOn(cell("s2")).release(KeyCode.SHIFT);
        eventually(() -> assertThat(selectedCells()).containsExactly("s1", "s2", "t1", "t2"));
        press(KeyCode.SHORTCUT).clickOn(cell("t2")).clickOn(cell("s4")).release(KeyCode.SHORTCUT);
        eventually(() -> assertThat(selectedCells()).containsExactly("s1", "s2", "s4", "t1"));
        clickOn(cell("t2"))
                .push(KeyCode.SHIFT, KeyCode.DOWN)
                .push(KeyCode.SHIFT, KeyCode.DOWN)
                .push(KeyCode.SHIFT, KeyCode.UP);
        eventually(() -> assertThat(selectedCells()).containsExactly("t2", "t3"));
        push(KeyCode.RIGHT).push(KeyCode.SHIFT, KeyCode.LEFT);
        eventually(() -> assertThat(selectedCells()).containsExactly("s3", "t3"));
        push(KeyCode.UP);
        eventually(() -> assertThat(selectedCells()).containsExactly("t2"));
    }

    @Test
    void thousandsOfProblemsAreCountedAndListedOnlyOnceInSight() {
        open(Extremes.LIST, Extremes.MANY_FAULTS.formatter(1_000));
        int count = workspace
                .analysis()
                .orElseThrow()
                .reports()
                .values()
                .iterator()
                .next()
                .findings()
                .size();
        assertThat(count).isEqualTo(4_000);
        assertThat(lookup(".problems").tryQuery()).isEmpty();
        clickOn(shown("Problems (" + count + ")"));
        eventually(() -> assertThat(labels(".problems")).contains("Title, line 1"));
        assertThat(lookup(".problems .list-cell").queryAll()).hasSizeLessThan(40);
    }

    @Test
    void hiddenPanesCatchUpWhenTheyAreShown() {
        open(Extremes.LIST, Fixtures.formatter("{`elmType`: `div`, `txtContent`: `old`}"));
        caretAfter("old");
        TextField field = (TextField) shown("#value-txtContent .text-field");
        clickOn("View settings").clickOn("List data").clickOn("Pieces");
        caretAfter("old");
        write("er");
        interact(() -> workspace.edit(
                "Add column", design -> design.withList(design.list().addColumn(Column.of("Extra", ColumnType.TEXT)))));
        settle();
        assertThat(field.getText()).isEqualTo("old");
        assertThat(lookup(".column-settings .check-box").queryAll()).hasSize(4);
        clickOn("Properties").clickOn("View settings");
        eventually(() -> assertThat(field.getText()).isEqualTo("older"));
        eventually(() ->
                assertThat(lookup(".column-settings .check-box").queryAll()).hasSize(5));
    }

    @Test
    void theDeepestValueCanBeInspectedExplainedAndGivenRules() {
        open(Extremes.LIST, Extremes.DEEP_OBJECT_CHAIN.formatter(0));
        String before = text();
        interact(() -> workspace.select(new Selection(Slot.ofColumn("Title"), 0, Selection.Origin.OUTLINE)));
        TextField field = (TextField) shown("#value-txtContent .text-field");
        assertThat(field.getText()).startsWith("=if([$Status] == 'a'").endsWith("…");
        assertThat(field.isEditable()).isFalse();
        clickOn("Why this value?");
        eventually(() -> assertThat(labels(".why-tree")).contains("'x'"));
        clickOn(shown("#value-txtContent .source")).clickOn(shown("Rules…"));
        clickOn(shown(".rule-card .result-txtContent"))
                .push(KeyCode.END)
                .write("z")
                .clickOn("Apply");
        eventually(() -> assertThat(text().replace(" ", "")).isEqualTo(before.replaceFirst("\"x\"", "\"xz\"")));
    }
}
