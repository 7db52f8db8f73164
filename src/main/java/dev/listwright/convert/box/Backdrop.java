package dev.listwright.convert.box;

import dev.listwright.convert.css.ComputedStyle;
import dev.listwright.convert.source.ConversionNotes;
import dev.listwright.look.Colour;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Keeps what lay behind a part of a page, where the part cannot do without it on a list's white. */
final class Backdrop {
    /** WCAG's least contrast for large text. */
    private static final double READABLE = 3;

    private static final double PADDING = 16;
    /** Stands for a picture or shapes behind light text. */
    private static final Colour DARK = Colour.ofHex("#323130");

    private Backdrop() {}

    /** The part, or a box around it. */
    static Box keep(Box part, List<Box> around, ConversionNotes notes) {
        Colour behind = Colour.WHITE;
        Box painter = null;
        for (Box outer : around) {
            Colour own = Backgrounds.flatColour(outer.style());
            behind = own.over(behind);
            painter = own.alpha() > 0 || hasPicture(outer) ? outer : painter;
        }
        if (painter == null
                || Backgrounds.flatColour(part.style()).alpha() == 1
                || part.style().get("background-image").contains("url(")) {
            return leftOut(part, painter, behind, notes);
        }
        if (hasPicture(painter) && helps(part, Colour.WHITE, DARK) && !helps(part, Colour.WHITE, behind)) {
            behind = DARK;
        }
        if (Backgrounds.flatColour(part.style()).alpha() > 0
                && !part.styleFormulas().containsKey("background-color")) {
            part.style()
                    .set(
                            "background-color",
                            part.style()
                                    .colour("background-color")
                                    .orElse(Colour.TRANSPARENT)
                                    .over(behind)
                                    .css());
            painter.changed(
                    notes,
                    "background-color",
                    "The page's background shows through, so it is worked into the colour in front of it.");
            return part;
        }
        if (!behind.isDark()
                && !helps(part, Colour.WHITE, behind)
                && (behind.equals(Colour.WHITE) || !hasEdgelessCard(part))) {
            return leftOut(part, painter, behind, notes);
        }
        painter.changed(
                notes,
                "background-color",
                "The content needs the page's background, so it is kept as " + behind.css() + ".");
        return framed(part, behind);
    }

    private static Box leftOut(Box part, @Nullable Box painter, Colour behind, ConversionNotes notes) {
        if (painter != null && !behind.equals(Colour.WHITE)) {
            painter.changed(notes, "background-color", "The page's own background is left out.");
        }
        return part;
    }

    private static Box framed(Box part, Colour behind) {
        Box frame = RootBox.frame(part, side -> part.style().inset(side) > 0 && !part.isPainted() ? 0 : PADDING);
        frame.style().set("background-color", behind.css());
        return frame;
    }

    /** A white card with neither a border nor a shadow is seen only against the page. */
    private static boolean hasEdgelessCard(Box box) {
        ComputedStyle style = box.style();
        Colour fill = Backgrounds.flatColour(style);
        return fill.alpha() < 1
                ? box.children().stream().anyMatch(Backdrop::hasEdgelessCard)
                : fill.equals(Colour.WHITE)
                        && style.has("border-top-left-radius")
                        && ComputedStyle.SIDES.stream().noneMatch(style::hasBorder)
                        && IdleStyles.visibleShadows(style).equals("none")
                        && !style.get("filter").contains("drop-shadow");
    }

    private static boolean hasPicture(Box box) {
        return box.style().get("background-image").contains("url(")
                || box.children().stream()
                        .anyMatch(child -> child.isAbsolute() && child.allText().isBlank() && child.fillsParent());
    }

    /** Whether a text or an icon within is unreadable on the one colour, and clearly better on the other. */
    private static boolean helps(Box box, Colour without, Colour with) {
        Colour own = Backgrounds.flatColour(box.style());
        if (own.alpha() == 1) {
            return false;
        }
        Colour ink = box.style().colour("color").orElse(Colour.BLACK);
        double before = ink.contrastOn(own.over(without));
        return ((box.isIcon() || !box.text().isBlank())
                        && before < READABLE
                        && ink.contrastOn(own.over(with)) > before * 1.3)
                || box.children().stream().anyMatch(child -> helps(child, own.over(without), own.over(with)));
    }
}
