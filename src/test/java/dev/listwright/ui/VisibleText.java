package dev.listwright.ui;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Cell;
import javafx.scene.control.CheckBox;
import javafx.scene.control.TextInputControl;
import javafx.scene.control.ToggleButton;
import javafx.scene.text.Text;
import javafx.scene.web.WebView;
import org.fxmisc.richtext.CodeArea;
import org.kordamp.ikonli.javafx.FontIcon;

/** All that can be read in a part of a window, in the order of the scene graph. Call on the UI thread. */
final class VisibleText {
    private VisibleText() {}

    static List<String> of(Node root) {
        List<String> lines = new ArrayList<>();
        collect(root, lines);
        return lines;
    }

    private static void collect(Node node, List<String> lines) {
        // A passing remark is no part of what the design looks like.
        if (!node.isVisible() || node.getStyleClass().contains("status-message")) {
            return;
        }
        if (node instanceof CodeArea area) {
            lines.add(area.getText());
            area.getStyleSpans(0, area.getLength())
                    .forEach(span -> lines.add(span.getLength() + " " + span.getStyle()));
        } else if (node instanceof WebView web) {
            lines.add(String.valueOf(web.getEngine().executeScript("document.body.innerText")));
        } else if (node instanceof TextInputControl field) {
            lines.add(field.getText());
        } else if (node instanceof FontIcon icon) {
            lines.add(icon.getIconLiteral());
        } else if (node instanceof Text text) {
            lines.add(text.getText());
        } else if (node.getStyleClass().contains("tree-disclosure-node")) {
            lines.add("disclosure arrow");
        } else if (node instanceof Parent parent) {
            if (node instanceof ToggleButton toggle && toggle.isSelected()
                    || node instanceof CheckBox box && box.isSelected()) {
                lines.add("on");
            }
            // Cells are reused, so their order among the children means nothing.
            parent.getChildrenUnmodifiable().stream()
                    .sorted(Comparator.comparingDouble(child -> parent instanceof Cell<?>
                            ? child.getLayoutX()
                            : child instanceof Cell<?> ? child.getLayoutY() * 1e4 + child.getLayoutX() : 0))
                    .forEach(child -> collect(child, lines));
        }
        lines.removeIf(line -> line == null || line.isEmpty());
    }
}
