package dev.listwright.convert.box;

import dev.listwright.convert.css.ComputedStyle;
import dev.listwright.convert.framework.FluentIcons;
import dev.listwright.convert.framework.IconFont;
import dev.listwright.convert.source.ConversionNotes;
import dev.listwright.text.Wording;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** Turns Fabric's icon classes into {@code iconName}, and the icons of other sets into the nearest Fluent icon. */
final class IconBoxes {
    private static final String FABRIC = "ms-Icon--";
    private static final double DRAWN_SIZE = 24;

    private final ConversionNotes notes;
    private @Nullable FluentIcons icons;

    IconBoxes(ConversionNotes notes) {
        this.notes = notes;
    }

    /** Whether the element is nothing but an icon. */
    boolean fill(Element element, Box box, ComputedStyle parent) {
        Optional<String> fabric = element.classNames().stream()
                .filter(name -> name.startsWith(FABRIC))
                .findFirst();
        if (fabric.isPresent()) {
            set(box, fabric.get().substring(FABRIC.length()));
            return element.childNodeSize() == 0;
        }
        IconFont icon = IconFont.of(element).orElse(null);
        if (icon == null) {
            return false;
        }
        icons = icons == null ? new FluentIcons() : icons;
        boolean isAlone = !element.hasText() || element.className().contains("material-");
        if (element.is("[data-lucide], [data-feather]")) {
            sizeAsDrawing(element, box);
        }
        List<String> logo = icons.logo(icon);
        if (logo.isEmpty()) {
            set(box, nameFor(icon, icons.nearest(icon), box));
            boolean isInLine = box.isInline() && !parent.get("display").matches(".*(flex|grid)");
            lower(box, icon.isAwesome() ? isInLine : !box.style().is("line-height", "1"));
            if (isInLine && isAlone && box.display().equals("inline")) {
                // The icon font has no descent, so any leading would make the line taller.
                box.style().set("line-height", "1");
            }
        } else {
            draw(logo, box);
            notes.changed(
                    box.origin(), "SharePoint has no logo like " + Wording.quote(icon.name()) + ", so it is drawn.");
        }
        keepWidth(box, icons.width(icon));
        return isAlone;
    }

    /** SharePoint's icon class brings the font. */
    static void set(Box box, String name) {
        box.attributes().put("iconName", name);
        box.style().reset("font-style|font-weight");
    }

    private String nameFor(IconFont icon, Optional<String> nearest, Box box) {
        nearest.ifPresentOrElse(
                found -> notes.changed(
                        box.origin(), "The icon " + Wording.quote(icon.name()) + " became SharePoint's " + found + "."),
                () -> notes.lost(
                        box.origin(),
                        "SharePoint has no icon like " + Wording.quote(icon.name())
                                + ", so a ring holds its place. Choose one with iconName."));
        return nearest.orElse(FluentIcons.PLACEHOLDER);
    }

    /** Lucide's script puts a drawing in the element's place, which its width sizes and its font does not. */
    private static void sizeAsDrawing(Element element, Box box) {
        ComputedStyle style = box.style();
        double size = style.pixels("width")
                .orElse(style.pixels("height")
                        .orElse(Stream.of("size", "width")
                                .map(element::attr)
                                .filter(given -> given.matches("\\d{1,3}"))
                                .mapToDouble(Double::parseDouble)
                                .findFirst()
                                .orElse(DRAWN_SIZE)));
        style.setPixels("font-size", size).set("line-height", "1").reset("width|height");
        if (box.display().equals("inline")) {
            // Tailwind makes every drawing a block.
            boolean isBlock = style.is("box-sizing", "border-box")
                    && style.has("border-top-style")
                    && !element.hasClass("inline");
            style.set("display", isBlock ? "block" : "inline-block").set("vertical-align", "middle");
        }
        if (box.display().equals("block")) {
            style.setPixels("width", size);
        }
    }

    /** A Fluent icon stands on the baseline, where those of Font Awesome and Bootstrap reach an eighth below it. */
    private static void lower(Box box, boolean isOnBaseline) {
        ComputedStyle style = box.style();
        if (isOnBaseline && box.display().startsWith("inline") && !style.has("position") && !box.isPainted()) {
            style.set("position", "relative").setPixels("top", Math.min(2, Math.rint(style.fontSize() / 8)));
        }
    }

    private static void draw(List<String> outlines, Box box) {
        Box drawing = new Box("svg", box.style().inherit(), box.origin());
        double size = box.style().fontSize();
        drawing.style()
                .set("fill", "currentcolor")
                .setPixels("width", size)
                .setPixels("height", size)
                .setPixels("vertical-align", -Math.rint(size / 8));
        drawing.attributes().put("viewBox", "0 0 16 16");
        outlines.forEach(outline -> drawing.addPath(outline, "currentcolor"));
        box.add(drawing);
    }

    /** Font Awesome's icons differ in width, and what follows one should stay where it was. */
    private static void keepWidth(Box box, double width) {
        ComputedStyle style = box.style();
        int spare = (int) Math.round((width - 1) * style.fontSize());
        if (spare != 0
                && !style.has("width")
                && !box.isPainted()
                && !style.is("margin-left", "auto")
                && !style.is("margin-right", "auto")) {
            style.setPixels("margin-left", style.margin("left") + Math.floorDiv(spare, 2))
                    .setPixels("margin-right", style.margin("right") + spare - Math.floorDiv(spare, 2));
        }
    }
}
