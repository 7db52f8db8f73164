package dev.listwright.render;

import dev.listwright.expression.Scope;
import dev.listwright.formatter.Element;
import dev.listwright.formatter.Formatter;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An element as drawn for one row, with every expression worked out. It keeps its source and its scope, so that a click
 * on it can be traced back to the text and acted on.
 *
 * @param text null where the element has children instead
 */
public record Drawn(
        Formatter formatter,
        Element element,
        Scope scope,
        Map<String, String> attributes,
        Map<String, String> styles,
        @Nullable String text,
        List<Drawn> children) {
    public String attribute(String name) {
        return attributes.getOrDefault(name, "");
    }

    public List<String> classes() {
        return attribute("class").isBlank()
                ? List.of()
                : List.of(attribute("class").strip().split("\\s+"));
    }

    /** Whether its own styles keep it out of sight in this row, or until the pointer is on its card. */
    public boolean isHidden() {
        return "none".equals(styles.get("display"))
                || "hidden".equals(styles.get("visibility"))
                || "0".equals(styles.get("opacity"))
                || attribute("class").contains("sp-card-showOnHover");
    }

    /** Whether this or anything within it opens a card. */
    public boolean holdsCard() {
        return element.behaviour().card() != null || children.stream().anyMatch(Drawn::holdsCard);
    }
}
