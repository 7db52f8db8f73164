package dev.listwright.ui.inspector;

import dev.listwright.assist.visual.ClassList;
import dev.listwright.assist.visual.ValueEdits;
import dev.listwright.formatter.Attributes;
import dev.listwright.formatter.Styles;
import dev.listwright.ui.kit.AppIcon;
import dev.listwright.ui.kit.FormGrid;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** The inspector's groups for how an element looks. */
record StyleGroups(InspectorModel inspected) {
    /** The styles that have controls of their own. */
    private static final Pattern PLACED = Pattern.compile(
            "display|flex-direction|justify-content|align-items|gap|flex-wrap|flex-grow|width|height|(margin|padding)(-top|-right|-bottom|-left)?|font-(size|weight|style)|text-(align|decoration)|color|white-space|background-color|border|border-(color|radius)|box-shadow|opacity");

    private ValueField attribute(String label, String name) {
        return new ValueField(inspected, label, ValueEdits.attribute(name));
    }

    Node layout() {
        IconToggleGroup justify = arranging("justify-content");
        IconToggleGroup align = arranging("align-items");
        Map.of("flex-start", "the start", "center", "the middle", "flex-end", "the end").entrySet().stream()
                .sorted(Comparator.comparing(
                        entry -> List.of("flex-start", "center", "flex-end").indexOf(entry.getKey())))
                .forEach(entry -> {
                    justify.withLayout(entry.getKey(), "Pack at " + entry.getValue(), entry.getKey(), "stretch", null);
                    align.withLayout(entry.getKey(), "Align at " + entry.getValue(), "center", entry.getKey(), null);
                });
        return new FormGrid()
                .with(
                        "Direction",
                        arranging("flex-direction")
                                .withLayout("row", "Side by side", "center", "stretch", false)
                                .withLayout("column", "One under another", "center", "stretch", true))
                .with("Spread", justify.withLayout("space-between", "Spread out", "space-between", "stretch", null))
                .with("Align", align.withLayout("stretch", "Stretch", "center", "stretch", null))
                .with(
                        "Gap",
                        new ValueField(
                                inspected,
                                "Gap",
                                ValueEdits.style("gap"),
                                (values, typed) -> values.arrange("gap", typed)))
                .with(
                        "Wrap",
                        new ValueField(
                                inspected,
                                "Wrap",
                                ValueEdits.style("flex-wrap"),
                                (values, typed) -> values.arrange("flex-wrap", typed)))
                .with("Grow", ValueField.ofStyle(inspected, "Grow", "flex-grow"))
                .with("Display", ValueField.ofStyle(inspected, "Display", "display"));
    }

    private IconToggleGroup arranging(String style) {
        return new IconToggleGroup(inspected, style, (values, typed) -> values.arrange(style, typed));
    }

    private IconToggleGroup switching(String style) {
        return new IconToggleGroup(inspected, style, (values, typed) -> values.type(ValueEdits.style(style), typed));
    }

    Node size() {
        return new VBox(
                6,
                new FormGrid()
                        .with("Width", ValueField.ofStyle(inspected, "Width", "width"))
                        .with("Height", ValueField.ofStyle(inspected, "Height", "height"))
                        .with("Padding", ValueField.ofStyle(inspected, "Padding", "padding"))
                        .with("Margin", ValueField.ofStyle(inspected, "Margin", "margin")),
                new BoxDiagram(inspected));
    }

    Node text() {
        return new FormGrid()
                .with("Colour", ValueField.ofColour(inspected, "Text colour", ClassList.Paint.TEXT))
                .with("Size", ValueField.ofStyle(inspected, "Text size", "font-size"))
                .with(
                        "Style",
                        new HBox(
                                2,
                                switching("font-weight").with("600", "Semibold", AppIcon.BOLD.node()),
                                switching("font-style").with("italic", "Italic", AppIcon.ITALIC.node()),
                                switching("text-decoration")
                                        .with("underline", "Underline", AppIcon.UNDERLINE.node())
                                        .with("line-through", "Strike through", AppIcon.STRIKE.node())))
                .with(
                        "Align",
                        switching("text-align")
                                .with("left", "Align left", AppIcon.ALIGN_LEFT.node())
                                .with("center", "Centre", AppIcon.ALIGN_CENTRE.node())
                                .with("right", "Align right", AppIcon.ALIGN_RIGHT.node()))
                .with("Weight", ValueField.ofStyle(inspected, "Weight", "font-weight"))
                .with("Wrapping", ValueField.ofStyle(inspected, "Wrapping", "white-space"));
    }

    Node fill() {
        return new FormGrid()
                .with("Fill", ValueField.ofColour(inspected, "Fill", ClassList.Paint.FILL))
                .with(
                        "Border",
                        new ValueField(
                                inspected,
                                "Border",
                                ValueEdits.style("border"),
                                (values, typed) -> values.type(
                                        ValueEdits.style("border"),
                                        typed.matches("[1-9]\\d*") ? typed + "px solid" : typed)))
                .with("Its colour", ValueField.ofColour(inspected, "Border colour", ClassList.Paint.BORDER))
                .with("Corners", ValueField.ofStyle(inspected, "Corners", "border-radius"))
                .with("Shadow", ValueField.ofStyle(inspected, "Shadow", "box-shadow"))
                .with("Opacity", ValueField.ofStyle(inspected, "Opacity", "opacity"));
    }

    Node attributes() {
        Set<String> placed = Set.of("class", "title", "iconName", "href", "target", "src", "alt", "viewBox", "d");
        return new VBox(
                new FormGrid()
                        .with("Classes", attribute("Classes", "class"))
                        .with("Tooltip", attribute("Tooltip", "title")),
                new ExtraKeyFields(
                        inspected,
                        List.of("attributes"),
                        "Attribute",
                        () -> Attributes.all().stream()
                                .map(Attributes.Attribute::name)
                                .filter(name -> !placed.contains(name))
                                .toList()));
    }

    Node otherStyles() {
        return new ExtraKeyFields(
                inspected,
                List.of("style"),
                "Style",
                () -> Styles.all().stream()
                        .filter(style -> !style.obsolete())
                        .map(Styles.Style::name)
                        .filter(PLACED.asMatchPredicate().negate())
                        .toList());
    }
}
