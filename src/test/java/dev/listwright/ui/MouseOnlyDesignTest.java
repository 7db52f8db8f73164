package dev.listwright.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.listwright.design.Design;
import dev.listwright.design.Samples;
import dev.listwright.list.ViewSettings;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.stage.PopupWindow;
import javafx.stage.Window;
import org.junit.jupiter.api.Test;

/** Builds a shipped sample from a blank view of its list, with the JSON hidden and no key pressed. */
class MouseOnlyDesignTest extends WindowTest {
    private static final String CARD = ".sp-card-subContainer";
    /** For each text, icon and bar of the first card: its distances from the card's sides, and its middle's from the top. */
    private static final String PLACES = """
            (card => [...card.querySelectorAll('[data-e]')].filter(e => !e.querySelector('[data-e]')).map(e => {
              const range = document.createRange();
              range.selectNodeContents(e);
              const box = (e.textContent ? range : e.querySelector('svg') || e).getBoundingClientRect(), whole = card.getBoundingClientRect();
              return [box.left - whole.left, whole.right - box.right, (box.top + box.bottom) / 2 - whole.top].join(' ');
            }).join('\\n'))(document.querySelector('.sp-card-subContainer'))""";

    private void drop(String piece, Point2D at) {
        drag(onUiThread(() -> lookup(".chip").lookup(piece).<Node>query()))
                .moveBy(10, 10)
                .dropTo(at);
        settle();
    }

    private void choose(String control, String option) {
        settle();
        clickOn(shown(control));
        eventually(() -> assertThat(options(option)).as(option).isNotEmpty());
        clickOn(onUiThread(() -> options(option).get(0)));
        settle();
    }

    /** The entries of whichever menu or list is open. */
    private List<Node> options(String text) {
        return Window.getWindows().stream()
                .filter(PopupWindow.class::isInstance)
                .flatMap(popup -> from(popup.getScene().getRoot()).lookup(text).queryAll().stream())
                .filter(Node::isVisible)
                .toList();
    }

    private List<double[]> places() {
        return script(PLACES)
                .toString()
                .lines()
                .map(line -> Stream.of(line.split(" "))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
    }

    @Test
    void theKeyFiguresAreBuiltOnAPlainCardIn23GesturesAndUndoneExactly() {
        Design sample = Samples.named("kpi-tiles").design();
        interact(() -> {
            stage.setWidth(1366);
            stage.setHeight(768);
        });
        open(sample);
        push(KeyCode.SHORTCUT, KeyCode.DIGIT1);
        settle();
        List<String> texts = previewed(CARD);
        List<double[]> places = places();
        Design blank = Design.of(sample.list(), ViewSettings.DEFAULT);
        open(blank);

        clickOn(shown("Gallery cards")).doubleClickOn(shown("Plain"));
        eventually(() -> assertThat(previewed(CARD)).hasSize(6));
        settle();
        drop("Icon badge", inPreview(CARD + " > *", 0).add(80, 0));
        choose("#toolbar-column", "Icon");
        choose("#toolbar-align", "Right");
        for (String piece : List.of("Big figure", "Goal bar", "Goal")) {
            drop(piece, inPreview(CARD, 0).add(0, 66));
        }
        choose("#toolbar-column", "Put \"Goal\" in front");
        clickOn(inPreview(CARD + " .lw-icon", 0)).clickOn(shown("#colour-rules"));
        choose(".rule-column", "Actual");
        choose(".rule-check", "is at least");
        choose(".rule-value .arrow-button", "[$Goal]");
        choose(".look-button", "Green");
        clickOn("Apply");
        settle();

        assertThat(text())
                .contains("\"iconName\": \"[$Icon]\"", "\"='Goal ' + [$Goal.displayValue]\"", "[$Actual] >= [$Goal]");
        assertThat(previewed(CARD)).isEqualTo(texts);
        assertThat(previewed(CARD + ":has(.sp-css-backgroundColor-BgMintGreen)"))
                .containsExactly(texts.get(0), texts.get(2));
        List<double[]> built = places();
        assertThat(built).hasSameSizeAs(places);
        IntStream.range(0, places.size()).forEach(index -> {
            int nearerSide = places.get(index)[0] <= places.get(index)[1] ? 0 : 1;
            assertThat(built.get(index)[nearerSide])
                    .as("side of part %d", index)
                    .isCloseTo(places.get(index)[nearerSide], within(2.0));
            assertThat(built.get(index)[2]).as("height of part %d", index).isCloseTo(places.get(index)[2], within(8.0));
        });

        IntStream.range(0, 9).forEach(step -> interact(workspace::undo));
        assertThat(workspace.design()).isEqualTo(blank);
        assertThat(workspace.undoLabel()).isEmpty();
    }
}
