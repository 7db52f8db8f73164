package dev.listwright.ui.shell;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Labeled;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;

/** A row of buttons. Where the window is too narrow for their labels, these go one by one, from the left. */
final class Toolbar extends HBox {

    private double fittedWidth;

    Toolbar(Node... children) {
        super(children);
        getStyleClass().add("toolbar");
        setMinWidth(0);
    }

    @Override
    protected void layoutChildren() {
        if (getWidth() != fittedWidth) {
            fittedWidth = getWidth();
            fitLabels();
        }
        super.layoutChildren();
    }

    private void fitLabels() {
        List<Labeled> buttons = getChildren().stream()
                .flatMap(node -> node instanceof Labeled button && button.getAccessibleText() == null
                        ? Stream.of(button)
                        : Stream.empty())
                .toList();
        buttons.forEach(button -> button.setContentDisplay(ContentDisplay.LEFT));
        for (Labeled button : buttons) {
            if (computePrefWidth(-1) > getWidth()) {
                button.setContentDisplay(ContentDisplay.GRAPHIC_ONLY);
                button.setTooltip(
                        Objects.requireNonNullElseGet(button.getTooltip(), () -> new Tooltip(button.getText())));
            }
        }
    }
}
