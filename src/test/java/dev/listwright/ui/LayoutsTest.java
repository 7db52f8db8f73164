package dev.listwright.ui;

import static org.assertj.core.api.Assertions.assertThat;

import dev.listwright.Fixtures;
import dev.listwright.design.SettingsFile;
import dev.listwright.formatter.Slot;
import dev.listwright.text.InputException;
import dev.listwright.ui.kit.Dialogs;
import dev.listwright.ui.kit.NodeVisibility;
import dev.listwright.ui.model.Selection;
import dev.listwright.ui.shell.OpenWindows;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.geometry.Bounds;
import javafx.scene.AccessibleAttribute;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Region;
import javafx.stage.Screen;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;

/** The layouts, the preview's own window, the command palette and the keyboard's way between the panes. */
class LayoutsTest extends WindowTest {

    private boolean isShown(String selector) {
        Node node = stage.getScene().lookup(selector);
        return node != null && NodeVisibility.of(node).getValue();
    }

    private void run(String command) {
        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.P);
        TextField search = (TextField) shown(".command-palette .text-field");
        interact(() -> search.setText(command));
        push(KeyCode.ENTER);
    }

    private void restart(Map<String, String> changed) throws InputException {
        interact(stage::hide);
        SettingsFile settings = new SettingsFile(folder.resolve("settings"));
        settings.put(changed);
        stage = onUiThread(Stage::new);
        window = onUiThread(() -> new OpenWindows(settings, Clock.systemUTC()).start(stage, null));
        workspace = window.workspace();
        settle();
    }

    @Test
    void theDesignLayoutWorksWithoutTheJsonUntilAPlaceInItIsAskedFor() {
        push(KeyCode.SHORTCUT, KeyCode.DIGIT1);
        eventually(() -> {
            assertThat(List.of(".outline", ".palette", ".inspector")).allMatch(this::isShown);
            assertThat(List.of(".code-area", ".grid")).noneMatch(this::isShown);
            assertThat(window.preview().getWidth() * window.preview().getHeight())
                    .isGreaterThan(1500 * 900 / 2.0);
            assertThat(workspace.designingProperty().get()).isTrue();
        });

        clickOn("#formatter-picker").clickOn(shown(".radio-menu-item"));
        run("go to formatter progress");
        eventually(() -> assertThat(workspace.activeSlot()).contains(Slot.ofColumn("Progress")));
        interact(
                () -> workspace.editText("Break", Slot.ofColumn("Progress"), text().replaceFirst("elmType", "elmTyp")));
        settle();
        assertThat(onUiThread(() -> isShown(".code-area"))).isFalse();

        clickOn((Node) lookup(".drawer .tab").nth(1).query()).clickOn(shown(".problems .list-cell .label"));
        eventually(() ->
                assertThat(editor().area().isFocused() && isShown(".code-area")).isTrue());
        assertThat(workspace.designingProperty().get()).isFalse();
    }

    @Test
    void theArrangementIsRememberedAndThePreviewComesBackFromAScreenThatHasGone() throws InputException {
        clickOn("#code-layout");
        run("panes outline");
        run("preview own window");
        eventually(() -> assertThat(window.preview().getScene().getWindow()).isNotSameAs(stage));

        restart(Map.of());
        eventually(() -> {
            assertThat(isShown(".outline") && !isShown(".inspector")).isTrue();
            assertThat(window.preview().getScene().getWindow()).isNotSameAs(stage);
        });

        restart(Map.of("preview.window.x", "5000"));
        eventually(() -> assertThat(window.preview().getScene().getWindow()).isSameAs(stage));
    }

    @Test
    void thePreviewsOwnWindowTakesDropsKeysAndTheDarkStyle() {
        String before = text();
        push(KeyCode.SHORTCUT, KeyCode.DIGIT1);
        run("preview own window");
        run("dark window");
        eventually(() -> assertThat(window.preview().getScene().getRoot().getPseudoClassStates())
                .contains(PseudoClass.getPseudoClass("dark")));
        assertThat(window.preview().getScene().getWindow()).isNotSameAs(stage);
        settle();

        drag((Node) from(lookup(".palette")).lookup("Icon").query()).dropTo(inPreview(".sp-field-customFormatter", 0));
        eventually(() -> assertThat(text()).isNotEqualTo(before));
        clickOn(inPreview(".sp-field-customFormatter", 0)).push(KeyCode.SHORTCUT, KeyCode.Z);
        eventually(() -> assertThat(text()).isEqualTo(before));
        push(KeyCode.SHORTCUT, KeyCode.DIGIT3);
        eventually(() -> assertThat(isShown(".code-area")).isTrue());
    }

    @Test
    void thePaletteFindsCommandsOfLazyMenusAndOfTheSelectionAndF6VisitsEveryPane() {
        open(
                "{`fields`: [{`name`: `Title`, `type`: `text`}], `rows`: [{`Title`: `Pens`}]}",
                Fixtures.formatter("{`elmType`: `div`, `children`: [{`elmType`: `span`}]}"));
        caretAfter("span");
        eventually(() ->
                assertThat(workspace.selection().map(Selection::elementId)).contains(1));
        run("element duplicate");
        eventually(() -> assertThat(text().split("span")).hasSize(3));
        run("add view board");
        eventually(() -> assertThat(workspace.design().views().all()).hasSize(2));

        caretAfter("{");
        for (String pane : List.of(
                ".web-view",
                ".drawer",
                ".grid",
                ".status-bar",
                ".toolbar",
                ".outline",
                "#sidebar",
                ".inspector",
                ".code-area")) {
            push(KeyCode.F6);
            eventually(() -> assertThat(
                            Stream.iterate(stage.getScene().getFocusOwner(), Objects::nonNull, Node::getParent))
                    .as(pane)
                    .contains(stage.getScene().lookup(pane)));
        }
        Node cell = cell("Pens");
        assertThat(onUiThread(() -> cell.queryAccessibleAttribute(AccessibleAttribute.TEXT)))
                .isEqualTo("Title, row 1: Pens");
    }

    @Test
    void theSettingsOfAnOlderVersionGiveTheSplitLayoutWithItsDividers() throws InputException {
        restart(Map.of("divider.preview", "0.7", "divider.outline", "wide", "editor.wrap", "false", "layout", "tiles"));
        eventually(() -> {
            assertThat(window.editor().getWidth() / window.preview().getWidth()).isBetween(2.2, 2.5);
            assertThat(isShown(".outline") && isShown(".grid")).isTrue();
            assertThat(editor().area().isWrapText()).isFalse();
        });
    }

    @Test
    void aDialogThatWantsMoreThanTheScreenKeepsItsButtonsOnIt() {
        Region content = new Region();
        content.setPrefSize(5_000, 5_000);
        interact(() -> new Dialogs(stage)
                .create("Large", content, Dialogs.cancel("Enough"))
                .show());
        Node button = shown("Enough");
        eventually(() -> {
            Bounds place = button.localToScene(button.getLayoutBounds());
            assertThat(Screen.getPrimary().getVisualBounds().contains(place.getMaxX(), place.getMaxY()))
                    .isTrue();
        });
    }
}
