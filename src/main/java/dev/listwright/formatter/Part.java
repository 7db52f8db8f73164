package dev.listwright.formatter;

import dev.listwright.json.Json;
import java.util.List;
import java.util.Optional;

/** The element trees that one formatter can hold. */
public enum Part {
    /** The whole of a column formatter, or of a form's header or footer. */
    BODY("Formatter"),
    ROW("Row", "rowFormatter"),
    CARD("Card", "formatter"),
    LEGACY_CARD("Card (tileProps)", "tileProps", "formatter"),
    GROUP_HEADER("Group header", "groupProps", "headerFormatter"),
    GROUP_FOOTER("Group footer", "groupProps", "footerFormatter"),
    FOOTER("Footer", "footerFormatter");

    private final String label;
    private final List<String> path;

    Part(String label, String... path) {
        this.label = label;
        this.path = List.of(path);
    }

    public String label() {
        return label;
    }

    /** The keys that lead to it from the top of the document. */
    public List<String> path() {
        return path;
    }

    /** Whether it is drawn once for each row, as opposed to each group or total. */
    public boolean isPerRow() {
        return this == BODY || this == ROW || this == CARD || this == LEGACY_CARD;
    }

    public boolean occursIn(FormatterKind kind) {
        return switch (this) {
            case BODY -> kind.isElement();
            case ROW, GROUP_FOOTER, FOOTER -> kind == FormatterKind.LIST;
            case CARD -> kind == FormatterKind.GALLERY || kind == FormatterKind.BOARD;
            case LEGACY_CARD, GROUP_HEADER -> kind == FormatterKind.LIST || kind == FormatterKind.GALLERY;
        };
    }

    Optional<Json> find(Json root) {
        Optional<Json> found = Optional.of(root);
        for (String key : path) {
            found = found.flatMap(json -> json.get(key));
        }
        // An empty object formats nothing.
        return found.filter(json -> !(json instanceof Json.Obj)
                || json.members().stream().anyMatch(member -> !member.name().equals("$schema")));
    }
}
