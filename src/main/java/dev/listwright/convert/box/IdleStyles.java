package dev.listwright.convert.box;

import static java.util.stream.Collectors.joining;

import dev.listwright.convert.css.ComputedStyle;
import dev.listwright.convert.css.CssTerm;
import java.util.List;

/** Takes out the styles that have no effect where they stand. */
public final class IdleStyles {
    static final String SIZES = "(min-|max-)?(width|height)";

    private IdleStyles() {}

    static void drop(Box box, boolean inFlex) {
        dropFlexLayout(box);
        dropPlacing(box, inFlex);
        dropLines(box.style());
        box.style().replace("box-shadow", visibleShadows(box.style()));
        if (!box.isSizedAndPadded()) {
            box.style().reset("box-sizing");
        }
        if (!showsCorners(box)) {
            box.style().reset("border-.*-radius");
        }
    }

    private static void dropFlexLayout(Box box) {
        ComputedStyle style = box.style();
        if (style.is("justify-content", "flex-start")) {
            style.reset("justify-content");
        }
        if (!box.isFlex()) {
            boolean hasColumns = style.has("column-count") || style.has("columns");
            style.reset(
                    "flex-(direction|wrap)|align-items|justify-content|row-gap" + (hasColumns ? "" : "|column-gap"));
            return;
        }
        if (box.items().size() < 2 && !box.isIcon()) {
            style.reset("(row|column)-gap");
        }
        if (!style.has("flex-wrap")) {
            style.reset("align-content|" + (box.isColumn() ? "column-gap" : "row-gap"));
        }
    }

    private static void dropPlacing(Box box, boolean inFlex) {
        ComputedStyle style = box.style().reset(inFlex ? "float|clear" : "flex-(grow|shrink|basis)");
        boolean inLine = !inFlex && box.isInline();
        if (!style.has("position")) {
            style.reset("top|right|bottom|left" + (inFlex ? "" : "|z-index"));
        }
        if (!inLine && !box.display().equals("table-cell")) {
            style.reset("vertical-align");
        }
        if (inLine && box.display().equals("inline") && !box.isReplaced() && !box.isIcon()) {
            style.reset(SIZES + "|margin-(top|bottom)");
        }
        if (box.display().matches("table-(cell|row|.*group)")) {
            style.reset("margin-.*");
        }
    }

    private static void dropLines(ComputedStyle style) {
        ComputedStyle.SIDES.stream()
                .filter(side -> !style.hasBorder(side))
                .forEach(side -> style.reset("border-" + side + "-(width|style|color)"));
        if (!style.has("outline-style") || style.is("outline-width", "0")) {
            style.reset("outline-.*");
        }
        if (!style.has("text-decoration-line")) {
            style.reset("text-decoration-.*");
        }
    }

    /** Utility classes leave many that are clear, or of no size. */
    public static String visibleShadows(ComputedStyle style) {
        String shadows = CssTerm.split(style.terms("box-shadow"), ",").stream()
                .filter(shadow -> !isInvisible(shadow))
                .map(CssTerm::join)
                .collect(joining(", "));
        return shadows.isEmpty() ? "none" : shadows;
    }

    private static boolean isInvisible(List<CssTerm> shadow) {
        return shadow.stream().anyMatch(term -> term.is("transparent"))
                || (shadow.size() > 1
                        && shadow.stream().noneMatch(term -> term.text().matches(".*(px|}})")));
    }

    private static boolean showsCorners(Box box) {
        return box.isPainted()
                || box.isReplaced()
                || !box.classes().isEmpty()
                || !box.styleFormulas().isEmpty()
                || box.style().has("overflow-x")
                || box.style().has("outline-style");
    }
}
