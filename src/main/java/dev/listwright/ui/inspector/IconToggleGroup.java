package dev.listwright.ui.inspector;

import dev.listwright.assist.visual.ValueEdits;
import dev.listwright.ui.kit.Controls;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Rectangle;
import org.jspecify.annotations.Nullable;

/** A row of buttons of which one stands for the present value. Pressing that one again clears the value. */
final class IconToggleGroup extends HBox {
    private final InspectorModel inspected;
    private final String style;
    private final BoundField.Writer writer;

    IconToggleGroup(InspectorModel inspected, String style, BoundField.Writer writer) {
        this.inspected = inspected;
        this.style = style;
        this.writer = writer;
        getStyleClass().add("picture-buttons");
    }

    IconToggleGroup with(String value, String label, Node picture) {
        ToggleButton button = new ToggleButton("", picture);
        button.setId(style + "-" + value);
        button.setTooltip(new Tooltip(label));
        button.setAccessibleText(label);
        button.setOnAction(event ->
                inspected.change(label, values -> writer.write(values, button.isSelected() ? value : "")));
        inspected.onShow(values ->
                button.setSelected(values.typed(ValueEdits.style(style)).equals(value)));
        getChildren().add(button);
        return this;
    }

    /** Three bars in a box, arranged as a flex container would arrange them. It turns with the element's direction. */
    IconToggleGroup withLayout(String value, String label, String justify, String align, @Nullable Boolean upright) {
        Pane bars = Controls.styled(new Pane(), "layout-picture");
        double[] starts = switch (justify) {
            case "center" -> new double[] {3.5, 7.5, 11.5};
            case "flex-end" -> new double[] {6, 10, 14};
            case "space-between" -> new double[] {1, 7.5, 14};
            default -> new double[] {1, 5, 9};
        };
        Consumer<Boolean> draw = stacked -> {
            bars.getChildren().clear();
            for (int bar = 0; bar < starts.length; bar++) {
                double length = align.equals("stretch") ? 16 : bar == 1 ? 11 : 6;
                double offset = align.equals("center") ? (18 - length) / 2 : align.equals("flex-end") ? 17 - length : 1;
                bars.getChildren()
                        .add(Controls.styled(
                                stacked
                                        ? new Rectangle(offset, starts[bar], length, 3)
                                        : new Rectangle(starts[bar], offset, 3, length),
                                "bar"));
            }
        };
        inspected
                .when(values -> upright != null
                        ? upright
                        : values.typed(ValueEdits.style("flex-direction")).startsWith("column"))
                .subscribe(draw);
        return with(value, label, bars);
    }
}
