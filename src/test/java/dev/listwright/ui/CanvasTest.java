package dev.listwright.ui;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.listwright.Fixtures;
import dev.listwright.design.Design;
import dev.listwright.formatter.Formatter;
import dev.listwright.formatter.FormatterKind;
import dev.listwright.formatter.Slot;
import java.util.Comparator;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Designing on the preview, with the mouse and the keyboard. */
class CanvasTest extends WindowTest {
    private static final String LIST = """
            {`fields`: [{`name`: `Title`, `type`: `text`}, {`name`: `N`, `type`: `number`}, {`name`: `Kind`, `type`: `choice`, `choices`: [`A`, `B`]}],
             `rows`: [{`Title`: `One`, `N`: 3, `Kind`: `A`}, {`Title`: `Two`, `N`: 9, `Kind`: `B`}]}""";
    private static final String CARD = """
            {`width`: 260, `height`: 150, `formatter`: {`elmType`: `div`, `attributes`: {`class`: `sp-card-container`}, `children`: [
              {`elmType`: `button`, `attributes`: {`class`: `sp-card-defaultClickButton`}, `customRowAction`: {`action`: `defaultClick`}},
              {`elmType`: `div`, `attributes`: {`class`: `sp-card-subContainer`}, `style`: {`padding`: `12px`, `gap`: `10px`}, `children`: [
                {`elmType`: `div`, `attributes`: {`class`: `title`}, `txtContent`: `[$Title]`},
                {`elmType`: `div`, `attributes`: {`class`: `bar`}, `style`: {`width`: `=[$N] * 20 + 'px'`, `height`: `30px`, `background-color`: `red`}},
                {`elmType`: `div`, `attributes`: {`class`: `late`}, `style`: {`display`: `=if([$N] > 5, 'flex', 'none')`}, `txtContent`: `Late`,
                 `customCardProps`: {`openOnEvent`: `hover`, `formatter`: {`elmType`: `div`, `attributes`: {`class`: `tip`}, `txtContent`: `Hurry up`}}}]}]}}""";

    @BeforeEach
    void openTheCard() {
        open(LIST, Formatter.read(Slot.of(FormatterKind.GALLERY), Fixtures.json(CARD)));
        interact(() -> workspace.designingProperty().set(true));
        settle();
    }

    private Point2D middleOf(String query) {
        settle();
        Node node = shown(query);
        return onUiThread(() -> node.localToScreen(
                node.getLayoutBounds().getCenterX(), node.getLayoutBounds().getCenterY()));
    }

    private void dragBy(Point2D from, double across, double down) {
        drag(from).moveBy(across / 2, down / 2).dropTo(from.add(across, down));
        settle();
    }

    private String path() {
        return onUiThread(() -> lookup(".breadcrumb .path .button").queryAllAs(Button.class).stream()
                .sorted(Comparator.comparingInt(
                        step -> step.getParent().getChildrenUnmodifiable().indexOf(step)))
                .map(Button::getText)
                .collect(joining(" > ")));
    }

    @Test
    void aClickSelectsThroughTheCardsButtonAndKeysWalkTheTree() {
        moveTo(inPreview(".title", 0));
        eventually(() -> assertThat(labels(".canvas")).contains("Title"));
        clickOn(inPreview(".title", 0));
        eventually(() -> assertThat(path()).isEqualTo("Tile > Card > Title"));
        push(KeyCode.DOWN).push(KeyCode.DELETE);
        eventually(() -> assertThat(previewed(".bar")).isEmpty());
        push(KeyCode.ESCAPE);
        eventually(() -> assertThat(path()).isEqualTo("Tile > Card"));
        assertThat(lookup(".padding-mark").queryAll()).hasSize(4);

        interact(() -> workspace.designingProperty().set(false));
        clickOn(inPreview(".title", 1), MouseButton.SECONDARY).clickOn(shown("Duplicate"));
        eventually(() -> assertThat(previewed(".title")).containsExactly("One", "One", "Two", "Two"));
    }

    @Test
    void eachHandleMakesOneEditAndLeavesAFormulaAlone() {
        String start = text();
        clickOn(inPreview(".bar", 1));
        dragBy(middleOf("#handle-height"), 0, 14);
        dragBy(middleOf("#handle-radius"), 6, 6);
        assertThat(text())
                .isEqualTo(start.replace("\"30px\"", "\"44px\"")
                        .replace("\"red\"", "\"red\", \"border-radius\": \"6px\""));

        push(KeyCode.ESCAPE);
        dragBy(middleOf("#handle-gap"), 0, -6);
        dragBy(middleOf("#handle-padding-left"), 20, 0);
        dragBy(middleOf("#handle-tile"), -30, 40);
        assertThat(text())
                .contains(
                        Fixtures.json("`padding`: `12px 12px 12px 32px`, `gap`: `4px`"),
                        Fixtures.json("`width`: 230, `height`: 190"));
        IntStream.range(0, 5).forEach(step -> push(KeyCode.SHORTCUT, KeyCode.Z));
        assertThat(text()).isEqualTo(start);

        settle();
        clickOn(inPreview(".bar", 1));
        moveTo(middleOf("#handle-width"));
        eventually(() -> assertThat(labels(".canvas")).contains("Width is set by a formula"));
        dragBy(middleOf("#handle-width"), 30, 0);
        shown(".rule-card");
        assertThat(text()).isEqualTo(start);
    }

    @Test
    void aDragMovesAndEscapeCancelsIt() {
        String start = text();
        drag(inPreview(".bar", 0)).moveBy(0, -10).moveTo(inPreview(".title", 0).add(0, -7));
        shown("#drop-indicator");
        push(KeyCode.ESCAPE).release(MouseButton.PRIMARY);
        assertThat(text()).isEqualTo(start);
        assertThat(lookup("#drop-indicator").tryQuery()).isEmpty();

        drag(inPreview(".bar", 1)).moveBy(0, -10).dropTo(inPreview(".title", 1).add(0, -7));
        eventually(() -> assertThat(previewed(".bar + .title")).containsExactly("One", "Two"));
    }

    @Test
    void textIsTypedInPlaceWithColumnsAndShownOnlyWhen() {
        doubleClickOn(inPreview(".title", 0));
        eventually(() -> assertThat(shown("#in-place-text").isFocused()).isTrue());
        push(KeyCode.END).write(" is [ki").push(KeyCode.ENTER).push(KeyCode.ENTER);
        eventually(() -> assertThat(previewed(".title")).containsExactly("One is A", "Two is B"));
        assertThat(text()).contains("\"=[$Title] + ' is ' + [$Kind]\"");

        clickOn(middleOf("#toolbar-bold")).clickOn(middleOf("#toolbar-only-when"));
        shown("is not blank");
        interact(() -> lookup(".rule-column").<String>queryComboBox().setValue("Kind"));
        clickOn("Apply");
        eventually(() -> assertThat(previewed(".title")).containsExactly("One is A"));
        assertThat(text())
                .contains(Fixtures.json("{`font-weight`: `600`, `display`: `=if([$Kind] == 'A', '', 'none')`}"));
    }

    @Test
    void aHiddenElementAndItsCardAreReachedInTheRowThatHidesThem() {
        clickOn(inPreview(".title", 0)).clickOn(middleOf("#hidden-elements"));
        clickOn(onUiThread(() -> lookup(".context-menu .label")
                .match(node -> ((Label) node).getText().contains("Late"))
                .<Node>query()));
        eventually(() -> assertThat(previewed(".late:not([style*=none])")).containsExactly("Late", "Late"));
        clickOn(middleOf("#toolbar-design-its-card"));
        doubleClickOn(inPreview(".tip", 0));
        eventually(() -> assertThat(shown("#in-place-text").isFocused()).isTrue());
        write("Of [Title]").push(KeyCode.ENTER);
        eventually(() -> assertThat(previewed(".tip")).containsExactly("Of One"));

        interact(() -> workspace.select(null));
        eventually(() -> assertThat(previewed(".late:not([style*=none])")).containsExactly("Late"));
    }

    @Test
    void aGroupHeaderIsAddedWithItsGroupsInOneStep() {
        Design start = workspace.design();
        clickOn(middleOf("#design-part")).clickOn(shown("Group header"));
        eventually(() -> assertThat(previewed(".lw-group-formatted")).containsExactly("A (1)", "B (1)"));
        eventually(
                () -> assertThat(shown("#toolbar-fill").getParent().isVisible()).isTrue());
        interact(workspace::undo);
        assertThat(workspace.design()).isEqualTo(start);
    }
}
