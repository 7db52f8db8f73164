package dev.listwright.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.atomic.AtomicBoolean;
import javafx.scene.control.Label;
import javafx.scene.layout.Pane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.junit.jupiter.api.Test;

class SkippedLayoutsTest extends WindowTest {
    /** As a tab's header is: not managed, inside a pane that a later one asks to be laid out again. */
    @Test
    void aLabelUnderASkippedLayoutShowsItsNewText() {
        Label label = new Label("Problems (8)");
        StackPane header = new StackPane(label);
        header.setManaged(false);
        header.resize(200, 30);
        Pane earlier = new Pane(header);
        AtomicBoolean asks = new AtomicBoolean();
        Pane later = new Pane() {
            @Override
            protected void layoutChildren() {
                if (asks.getAndSet(false)) {
                    earlier.requestLayout();
                }
            }
        };
        interact(() -> stage.getScene().setRoot(new VBox(earlier, later)));
        eventually(() -> assertThat(VisibleText.of(label)).containsExactly("Problems (8)"));

        interact(() -> {
            asks.set(true);
            later.requestLayout();
        });
        eventually(() -> assertThat(asks).isFalse());
        interact(() -> label.setText("Problems"));

        eventually(() -> assertThat(VisibleText.of(label)).containsExactly("Problems"));
    }
}
