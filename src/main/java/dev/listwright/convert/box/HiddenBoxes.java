package dev.listwright.convert.box;

import dev.listwright.convert.css.ComputedStyle;
import dev.listwright.convert.source.ConversionNotes;
import java.util.regex.Pattern;

/** Deals with what a page at rest does not show: overlays go, and content that a script would fade in is shown. */
final class HiddenBoxes {
    private static final Pattern COLLAPSED = Pattern.compile(".*scale[xy]?\\((0|0, .*|.*, 0)\\).*");

    private final boolean hasScript;
    private final ConversionNotes notes;

    HiddenBoxes(boolean hasScript, ConversionNotes notes) {
        this.hasScript = hasScript;
        this.notes = notes;
    }

    void settle(Box parent) {
        parent.children().removeIf(this::isIdleOverlay);
        for (Box box : parent.children()) {
            ComputedStyle style = box.style();
            if (style.is("opacity", "0") && box.hasContent() && hasScript) {
                box.changed(
                        notes, "opacity", "This is invisible until a script reveals it, so it is shown as revealed.");
                style.reset("opacity|transform|translate");
            } else if (style.is("opacity", "0") && box.hasContent()) {
                box.lost(notes, "opacity", "This is invisible on the page at rest, and so it is in the formatter.");
            }
            if (!box.isReplaced()) {
                settle(box);
            }
        }
    }

    private boolean isIdleOverlay(Box box) {
        if (!box.isAbsolute()) {
            return false;
        }
        ComputedStyle style = box.style();
        boolean isHidden = style.is("opacity", "0")
                || box.all().stream().allMatch(inner -> inner.style().is("visibility", "hidden"))
                || COLLAPSED.matcher(style.get("transform")).matches()
                || style.get("scale").matches("0%?( .*)?")
                || (style.is("backface-visibility", "hidden")
                        && style.get("transform").matches(".*rotate[xy]\\(-?180deg.*"));
        if (isHidden && box.hasContent()) {
            notes.changed(box.origin(), "This overlay does not show on the page at rest, so it is left out.");
        }
        return isHidden
                || (!box.hasContent()
                        && box.all().stream()
                                .noneMatch(inner -> inner.isPainted()
                                        || !inner.classes().isEmpty()
                                        || inner.attributes().containsKey("href")));
    }
}
