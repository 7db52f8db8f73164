package dev.listwright.ui.inspector;

import dev.listwright.assist.visual.Spacing;
import dev.listwright.ui.kit.Controls;
import java.util.List;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;

/** The margin around the padding around the content, with a field on each side. */
final class BoxDiagram extends StackPane {
    BoxDiagram(InspectorModel inspected) {
        getChildren()
                .add(box(inspected, "margin", box(inspected, "padding", Controls.styled(new Region(), "box-content"))));
    }

    private static Node box(InspectorModel inspected, String style, Node inside) {
        List<Node> sides = Spacing.SIDES.stream()
                .map(side -> field(inspected, style, side))
                .toList();
        BorderPane box = new BorderPane(inside, sides.get(0), sides.get(1), sides.get(2), sides.get(3));
        Label name = Controls.label(style, "box-name");
        name.setMouseTransparent(true);
        StackPane.setAlignment(name, Pos.TOP_LEFT);
        return Controls.styled(new StackPane(box, name), "box-" + style);
    }

    private static Node field(InspectorModel inspected, String style, String side) {
        BoundField field = new BoundField(
                inspected,
                style + " " + side,
                values -> new Spacing(values, style).get(side).replaceFirst("^(-?[\\d.]+)px$", "$1"),
                (values, typed) -> new Spacing(values, style).set(side, typed));
        field.setId(style + "-" + side);
        field.setPromptText("–");
        BorderPane.setAlignment(field, Pos.CENTER);
        return field;
    }
}
