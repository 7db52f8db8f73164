package dev.listwright.ui;

import static org.assertj.core.api.Assertions.assertThat;

import dev.listwright.design.Design;
import dev.listwright.design.Samples;
import dev.listwright.design.StarterTemplates;
import dev.listwright.formatter.Slot;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class SampleGalleryTest extends WindowTest {
    private void search(String words) {
        clickOn("Samples");
        TextField search = (TextField) shown(".sample-filters .text-field");
        interact(() -> search.setText(words));
    }

    @Test
    void appliesASampleToTheOpenListAsOneStep() {
        Design before = StarterTemplates.welcome();
        open(before);
        search("donut");
        assertThat(labels(".sample-about")).contains("Donut chart", "SVG chart");
        clickOn("Apply to my list…");
        shown(".sample-match");
        assertThat(labels(".sample-match")).contains("Replaces 1 formatter of yours: Progress.");
        clickOn("Apply");
        eventually(() -> assertThat(lookup(".sample-gallery").tryQuery()).isEmpty());
        assertThat(workspace.activeSlot()).contains(Slot.ofColumn("Progress"));
        assertThat(text()).contains("viewBox");
        interact(workspace::undo);
        assertThat(workspace.design()).isEqualTo(before);
    }

    @Test
    void arrowKeysChooseAndScroll() {
        search("");
        clickOn(shown(".sample-card")).type(KeyCode.RIGHT, 12);
        assertThat(labels(".sample-about")).contains(Samples.all().get(12).title());
        assertThat(((ScrollPane) shown(".sample-shelf .scroll-pane")).getVvalue())
                .isPositive();
    }

    @Test
    void filtersAndOpensACopy() {
        search("no such sample");
        assertThat(shown("Open a copy").isDisabled()).isTrue();
        clickOn("Show all").clickOn("Lessons");
        assertThat(lookup(".sample-card").queryAll()).hasSize(4);
        clickOn("Lesson 3: row views").clickOn("Open a copy");
        eventually(() -> assertThat(workspace.design().list().title()).isEqualTo("Lesson 3: row views"));
        assertThat(window.files().path()).isEmpty();
    }
}
