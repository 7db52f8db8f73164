package dev.listwright.ui.canvas;

import dev.listwright.ui.kit.AppIcon;
import java.util.Map;
import java.util.TreeMap;

/** Left, centre or right, by whichever styles bring that about where the element is. */
enum Alignment {
    LEFT("Left", AppIcon.ALIGN_LEFT, "left", "flex-start"),
    CENTRE("Centre", AppIcon.ALIGN_CENTRE, "center", "center"),
    RIGHT("Right", AppIcon.ALIGN_RIGHT, "right", "flex-end");

    private final String label;
    private final AppIcon icon;
    private final String ofText;
    private final String ofFlex;

    Alignment(String label, AppIcon icon, String ofText, String ofFlex) {
        this.label = label;
        this.icon = icon;
        this.ofText = ofText;
        this.ofFlex = ofFlex;
    }

    String label() {
        return label;
    }

    AppIcon icon() {
        return icon;
    }

    /** An element that has room inside it aligns its content, and any other is aligned within its parent. */
    Map<String, String> styles(ElementBox box) {
        ElementBox parent = box.parent().orElse(null);
        boolean fillsParent = parent == null
                || box.marginBounds().getWidth() >= parent.contentBounds().getWidth() - 1;
        boolean grows =
                box.drawn().styles().containsKey("flex") || box.drawn().styles().containsKey("flex-grow");
        if (parent == null
                || box.isSurface()
                || ((fillsParent || grows) && (box.holdsText() || !box.flow().isEmpty()))) {
            return box.isFlex()
                    ? Map.of(box.axis() == Axis.HORIZONTAL ? "justify-content" : "align-items", ofFlex)
                    : Map.of("text-align", ofText);
        }
        if (parent.isFlex() && parent.axis() == Axis.VERTICAL) {
            return Map.of("align-self", ofFlex);
        }
        Map<String, String> styles = new TreeMap<>(
                Map.of("margin-left", this == LEFT ? "" : "auto", "margin-right", this == CENTRE ? "auto" : ""));
        if (box.isInline() && this != LEFT) {
            styles.put("display", box.isFlex() ? "flex" : "block");
            styles.put("width", box.drawn().styles().getOrDefault("width", "fit-content"));
        }
        return styles;
    }
}
