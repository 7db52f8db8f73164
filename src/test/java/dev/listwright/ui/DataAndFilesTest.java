package dev.listwright.ui;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.listwright.Fixtures;
import dev.listwright.design.DesignFile;
import dev.listwright.design.StarterTemplates;
import dev.listwright.formatter.FormatterKind;
import dev.listwright.json.JsonDocument;
import dev.listwright.list.ListView;
import dev.listwright.text.InputException;
import dev.listwright.ui.kit.Controls;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

/** The grid as a spreadsheet, and getting work in and out. */
class DataAndFilesTest extends WindowTest {
    private static final String LIST =
            "{`fields`: [{`name`: `Title`, `type`: `text`}, {`name`: `Stage`, `type`: `choice`, `choices`: [`New`, `Sent`]}], `rows`: [{`Title`: `Pens`, `Stage`: `New`}, {`Title`: `Ink`}]}";
    private static final String FORMATTER = "{`elmType`: `div`, `txtContent`: `=@currentField + [$Stage]`}";

    private List<String> rows() {
        ListView view = workspace.listView();
        return view.rows().stream()
                .map(row -> view.list().columns().stream()
                        .map(column -> view.display(row, column))
                        .collect(joining("|")))
                .toList();
    }

    @Test
    void pastesABlockFromASpreadsheetAndRearrangesRows() {
        open(LIST);
        interact(() -> Controls.copyToClipboard("\"Two\nlines\"\tSent\t5\r\nGlue\t\t6\r\n"));

        clickOn(cell("Ink")).push(KeyCode.SHORTCUT, KeyCode.V);
        eventually(() -> assertThat(rows()).containsExactly("Pens|New|", "Two\nlines|Sent|5", "Glue||6"));

        clickOn(cell("Pens"))
                .push(KeyCode.SHORTCUT, KeyCode.D)
                .push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.DOWN)
                .push(KeyCode.TAB)
                .push(KeyCode.DELETE);
        eventually(() -> assertThat(rows()).containsExactly("Pens|New|", "Two\nlines|Sent|5", "Pens||", "Glue||6"));
    }

    @Test
    void picksAChoiceAndAddsAColumn() {
        open(LIST);

        clickOn(cell("Ink")).push(KeyCode.RIGHT).push(KeyCode.ALT, KeyCode.DOWN).clickOn(shown("Sent"));
        eventually(() -> assertThat(rows()).endsWith("Ink|Sent"));

        clickOn(from(lookup(".drawer-tools")).lookup("Column").<Node>query())
                .clickOn(shown("#display-name"))
                .write("Due Date")
                .clickOn("Add");
        eventually(() -> assertThat(workspace.design().list().columnNames()).endsWith("Due_x0020_Date"));
    }

    @Test
    void theContextReachesThePreviewAndABadValueIsExplained() {
        open(LIST, Fixtures.formatter("{`elmType`: `div`, `txtContent`: `=getYear(@now)`}"));

        clickOn("Context").clickOn(shown("#now")).write("soon").push(KeyCode.ENTER);
        eventually(() -> assertThat(labels(".drawer")).contains("\"soon\" is not a date"));
        push(KeyCode.SHORTCUT, KeyCode.A).write("2031-01-02").push(KeyCode.ENTER);

        eventually(() -> assertThat(previewed(".sp-field-customFormatter")).containsOnly("2031"));
    }

    @Test
    void importAsksWhereAFileIsAmbiguous() throws IOException {
        open(LIST);
        Path csv = Files.writeString(folder.resolve("orders.csv"), "Title;Due\nPens;03/04/2026\n");

        interact(() -> window.files().open(csv));
        clickOn(shown("Import"));
        eventually(() -> assertThat(labels(".dialog-pane")).contains("Choose under Dates first"));
        Node question = shown("#dates");
        interact(() -> ((ComboBox<?>) question)
                .getSelectionModel()
                .select(((ComboBox<?>) question)
                        .getItems().stream()
                                .map(Object::toString)
                                .map(answer -> answer.contains("=day"))
                                .toList()
                                .indexOf(true)));
        eventually(() -> assertThat(lookup("#dates").<Node>query()).isNotSameAs(question));
        clickOn("Import");

        eventually(() -> assertThat(rows()).containsExactly("Pens|4/3/2026"));
    }

    @Test
    void copyForSharePointGivesStrictJsonAndNamesTheColumns() {
        open(LIST, Fixtures.formatter(FORMATTER.replace("}", ",} // mine")));

        clickOn("Copy for SharePoint");

        eventually(() -> assertThat(labels(".dialog-pane")).contains("Title, Stage", "Format this column"));
        JsonDocument copied = JsonDocument.read(onUiThread(Controls::clipboardText));
        assertThat(copied.problems()).isEmpty();
        assertThat(copied.root().string("$schema")).isEqualTo(FormatterKind.COLUMN.schema());
    }

    @Test
    void exportsThePreviewAndTheList() {
        open(LIST, Fixtures.formatter(FORMATTER));

        interact(() -> {
            window.exports().savePage(folder.resolve("a.html"));
            window.exports().saveCsv(folder.resolve("a.csv"));
            window.exports().savePicture(folder.resolve("a.png"));
        });

        eventually(() -> assertThat(folder.resolve("a.html")).content(UTF_8).contains(">PensNew<"));
        eventually(() -> assertThat(folder.resolve("a.csv")).content(UTF_8).contains("Pens,New"));
        eventually(() -> assertThat(folder.resolve("a.png"))
                .content(StandardCharsets.ISO_8859_1)
                .contains("PNG", "IEND"));
    }

    @Test
    void aFileIsSavedReloadedAndGuardedOnClosing() throws IOException {
        Path file = Files.writeString(folder.resolve("a.json"), Fixtures.json(FORMATTER));
        interact(() -> window.files().open(file));
        eventually(() -> assertThat(text()).isEqualTo(Fixtures.json(FORMATTER)));

        caretAfter("[$Stage]");
        write("+1").push(KeyCode.SHORTCUT, KeyCode.S);
        eventually(() -> assertThat(file).content().contains("[$Stage]+1"));

        Files.writeString(file, Files.readString(file).replace("+1", "+20"));
        eventually(() -> assertThat(text()).contains("+20"));

        caretAfter("+20");
        write("0");
        Files.writeString(file, Files.readString(file).replace("+20", "+3333"));
        clickOn(shown("Keep mine"));
        assertThat(text()).contains("+200");

        interact(() -> workspace.edit(
                "Edit list", design -> design.withList(design.list().withTitle("Mine"))));
        push(KeyCode.SHORTCUT, KeyCode.Q);
        eventually(() -> assertThat(labels(".dialog-pane")).contains("holds only a formatter"));
        clickOn("Cancel");
        assertThat(stage.isShowing()).isTrue();
    }

    @Test
    void aDamagedFileIsPointedOutAndTheWatchGoesOn() throws IOException, InputException {
        Path file = DesignFile.saveDesign(StarterTemplates.welcome(), folder.resolve("a.listwright"))
                .path();
        String sound = Files.readString(file);
        interact(() -> window.files().open(file));
        eventually(() -> assertThat(window.files().path()).contains(file));

        Files.writeString(file, "<<<<<<< HEAD\n" + sound);
        eventually(() -> assertThat(labels(".notice")).contains("cannot be read now", "a.listwright:1:1"));
        assertThat(stage.getTitle()).contains("•");

        Files.writeString(file, sound.replace("Project tasks", "Merged"));
        eventually(() -> assertThat(workspace.design().list().title()).isEqualTo("Merged"));
        assertThat(labels(".notice")).doesNotContain("cannot be read");
    }
}
