package dev.listwright.ui;

import static org.assertj.core.api.Assertions.assertThat;

import dev.listwright.Fixtures;
import dev.listwright.design.Design;
import dev.listwright.design.StarterTemplates;
import dev.listwright.formatter.FormatterKind;
import dev.listwright.formatter.Slot;
import java.util.Comparator;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.TitledPane;
import javafx.scene.control.TreeCell;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.web.WebView;
import org.junit.jupiter.api.Test;

/** Building a formatter without typing JSON. */
class VisualDesignTest extends WindowTest {
    private static final String PILL = ".lw-cell .sp-field-customFormatter > div";

    private Node entry(int row) {
        settle();
        return onUiThread(() -> lookup(".outline .tree-cell")
                .match(node -> ((TreeCell<?>) node).getIndex() == row && node.isVisible())
                .query());
    }

    private Point2D at(Node node, double height) {
        return onUiThread(() -> node.localToScreen(80, node.getLayoutBounds().getHeight() * height));
    }

    private void dragTo(Node source, Point2D target) {
        drag(source).moveBy(10, 10).dropTo(target);
        settle();
    }

    private void openGroup(String title) {
        interact(() -> lookup(".titled-pane")
                .queryAllAs(TitledPane.class)
                .forEach(group -> group.setExpanded(group.getText().equals(title))));
    }

    private Node nth(String query, int index) {
        eventually(() -> assertThat(lookup(query).queryAll()).hasSizeGreaterThan(index));
        return onUiThread(() -> lookup(query).queryAll().stream()
                .sorted(Comparator.comparingDouble(
                        node -> node.localToScene(0, 0).getY()))
                .toList()
                .get(index));
    }

    @Test
    void aStatusPillIsBuiltWithTheMouseAndUndoneExactly() {
        open(StarterTemplates.fresh(FormatterKind.COLUMN));
        String start = text();

        clickOn(entry(1)).push(KeyCode.DELETE);
        settle();
        clickOn("Pieces");
        dragTo(shown("Pill"), inPreview(".lw-cell .sp-field-customFormatter", 0));
        clickOn("Properties");
        openGroup("Size and spacing");
        doubleClickOn(shown("#padding-left")).write("4").push(KeyCode.ENTER);
        openGroup("Content");
        clickOn(shown("#colour-rules")).clickOn(nth(".look-button", 0)).clickOn(shown("Red"));
        clickOn("Also set")
                .clickOn(onUiThread(() -> lookup(".context-menu .label")
                        .match(node -> "Icon".equals(((Label) node).getText()))
                        .<Node>query()));
        clickOn(nth(".result-iconName", 0)).write("Warning").clickOn("Apply");

        eventually(() -> assertThat(text())
                .contains(
                        "\"padding\": \"3px 10px 3px 4px\"",
                        "=if(@currentField == 'Open', 'sp-css-backgroundColor-BgCoral",
                        "\"iconName\": \"=if(@currentField == 'Open', 'Warning', "));
        eventually(() -> assertThat(previewed(PILL + ".sp-css-backgroundColor-BgCoral:has([href='#icon-Warning'])"))
                .containsExactly("Open"));
        assertThat(previewed(PILL + ".sp-css-backgroundColor-BgMintGreen")).containsExactly("Done");

        clickOn(entry(0));
        IntStream.range(0, 4).forEach(step -> push(KeyCode.SHORTCUT, KeyCode.Z));
        assertThat(editor().area().getText()).isEqualTo(start);
        assertThat(workspace.undoLabel()).isEmpty();
    }

    @Test
    void theOutlineReordersNestsRefusesAndPastesBetweenTabs() {
        String list = "{`fields`: [{`name`: `Title`, `type`: `text`}, {`name`: `N`, `type`: `number`}], `rows`: [{}]}";
        open(
                list,
                Fixtures.formatter(
                        "{`elmType`: `div`, `children`: [{`elmType`: `span`, `txtContent`: `a`}, {`elmType`: `span`, `txtContent`: `b`}, {`elmType`: `p`}]}"),
                Fixtures.formatter("N", "{`elmType`: `div`}"));

        dragTo(entry(2), at(entry(1), 0.1));
        assertThat(previewed(".lw-formatted")).startsWith("ba");
        dragTo(entry(1), at(entry(3), 0.5));
        assertThat(previewed(".lw-formatted .lw-p")).containsExactly("b");

        String before = text();
        dragTo(entry(2), at(entry(3), 0.5));
        assertThat(text()).isEqualTo(before);
        assertThat(labels(".status-bar")).contains("cannot go inside itself");

        clickOn(entry(1)).push(KeyCode.SHORTCUT, KeyCode.X);
        interact(() -> workspace.activate(Slot.ofColumn("N")));
        clickOn(entry(0)).push(KeyCode.SHORTCUT, KeyCode.V);
        eventually(() -> assertThat(previewed(".lw-formatted")).containsExactly("b", "a"));
    }

    @Test
    void theInspectorPicksThemeColoursAndIconsAndEditsTheFormattersOwnSettings() {
        open(StarterTemplates.fresh(FormatterKind.GALLERY));

        clickOn(entry(1));
        clickOn(shown("#value-iconName .symbol-icon"))
                .clickOn(shown(".icon-browser .text-field"))
                .write("rocket")
                .push(KeyCode.ENTER);
        openGroup("Fill and border");
        clickOn(shown("#value-background-color .colour")).clickOn(shown("#ms-bgColor-themeLight"));
        clickOn("#formatter-settings")
                .doubleClickOn(shown("#setting-width"))
                .write("200")
                .push(KeyCode.ENTER);

        eventually(() -> assertThat(text())
                .contains(
                        "\"width\": 200,",
                        "sp-css-borderColor-neutralLight ms-bgColor-themeLight\"",
                        "\"iconName\": \"Rocket\"")
                .doesNotContain("ms-bgColor-white"));
        eventually(() -> assertThat(
                        previewed("[style^='--tracks:minmax(min(200px'] .ms-bgColor-themeLight [href='#icon-Rocket']"))
                .hasSize(4));
    }

    @Test
    void aLayoutIsChosenFromPicturesOfTheListsOwnRowsInOneStep() {
        open(StarterTemplates.fresh(FormatterKind.COLUMN));
        Design before = workspace.design();

        interact(() -> workspace.startFormatter(Slot.of(FormatterKind.GALLERY)));
        clickOn(shown("#layout-Person"));
        WebView pictures = (WebView) shown(".layout-pictures > WebView");
        eventually(() -> assertThat(pictures.getEngine()
                        .executeScript("document.getElementById('picture3')?.shadowRoot.lastChild.textContent ?? ''")
                        .toString())
                .contains("Ana Reyes", "Write the brief"));
        clickOn("Use this layout");

        eventually(() -> assertThat(previewed(".lw-tile a[title^='Write to']")).contains("Book the venue"));
        assertThat(workspace.designingProperty().get()).isTrue();
        interact(workspace::undo);
        assertThat(workspace.design().isSameAs(before)).isTrue();
    }

    @Test
    void aWizardMakesADataBarForAColumnThatItAdds() {
        open(StarterTemplates.fresh(FormatterKind.COLUMN));
        Design before = workspace.design();

        clickOn("Wizards").clickOn(shown("Data bar"));
        eventually(() -> assertThat(labels(".dialog-pane")).contains("Adds to the list: Progress"));
        clickOn("Apply");

        eventually(() -> assertThat(previewed(".lw-cell .ms-bgColor-themePrimary[style*='%']"))
                .hasSize(4));
        interact(workspace::undo);
        assertThat(workspace.design()).isEqualTo(before);
    }

    @Test
    void anElementIsSavedAsAPieceThatAsksForItsColumnsOnAnotherList() {
        open(StarterTemplates.welcome());
        clickOn(entry(1));
        Node outline = entry(1);
        interact(() -> outline.fireEvent(
                new ContextMenuEvent(ContextMenuEvent.CONTEXT_MENU_REQUESTED, 0, 0, 200, 200, false, null)));
        clickOn(shown("Save as a piece…"));
        TextField name = (TextField) shown(".dialog-pane .text-field");
        interact(() -> name.setText("My pill"));
        push(KeyCode.ENTER);
        eventually(() -> assertThat(folder.resolve("settings/pieces/My pill.listwright-piece"))
                .exists());

        open(
                "{`fields`: [{`name`: `Phase`, `type`: `choice`, `choices`: [`Idea`, `Live`, `Shelved`]}], `rows`: [{`Phase`: `Live`}, {`Phase`: `Shelved`}]}",
                Fixtures.formatter("{`rowFormatter`: {`elmType`: `div`}}"));
        clickOn("Pieces").clickOn(shown("My pill"));
        ComboBox<?> done = (ComboBox<?>) shown("#choice-for-Done");
        interact(() -> done.getSelectionModel().select(1));
        clickOn(onUiThread(() -> lookup(".dialog-pane .button").queryAllAs(Button.class).stream()
                .filter(Button::isDefaultButton)
                .findFirst()
                .orElseThrow()));

        eventually(() ->
                assertThat(previewed(".sp-css-backgroundColor-BgMintGreen")).containsExactly("Live"));
        assertThat(workspace.undoLabel()).contains("Insert My pill");
    }
}
