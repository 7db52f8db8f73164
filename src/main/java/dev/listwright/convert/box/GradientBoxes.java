package dev.listwright.convert.box;

import dev.listwright.convert.css.CssTerm;
import dev.listwright.convert.svg.RingArc;
import java.util.Collections;
import java.util.List;

/** Draws the flat steps of a gradient: a linear one as boxes side by side, a conic one as wedges, a radial one as discs. */
final class GradientBoxes {
    /** Reaches the corners of a drawing that is 100 wide and high. */
    private static final double RADIUS = 75;

    private GradientBoxes() {}

    /** Fills a box that has no children yet. */
    static void fill(Box frame, Gradient gradient) {
        frame.style().set("overflow-x", "hidden").set("overflow-y", "hidden");
        if (gradient.form() == Gradient.Form.LINEAR) {
            addBars(frame, gradient);
        } else {
            frame.add(drawing(frame, gradient));
        }
    }

    private static void addBars(Box frame, Gradient gradient) {
        frame.style()
                .set("display", frame.isInline() ? "inline-flex" : "flex")
                .set(
                        "flex-direction",
                        (gradient.isAcross() ? "row" : "column") + (gradient.isReversed() ? "-reverse" : ""))
                .reset("align-items|justify-content|flex-wrap|(row|column)-gap");
        List<Gradient.Run> steps = gradient.steps();
        for (Gradient.Run step : steps) {
            Box bar = frame.inner("block");
            bar.style().set("background-color", step.from().css());
            if (frame.children().size() == steps.size() - 1) {
                bar.style().set("flex-grow", "1");
            } else {
                bar.style()
                        .set(
                                gradient.isAcross() ? "width" : "height",
                                step.placeholder().isEmpty() || step.start() > 0
                                        ? CssTerm.Amount.print(step.end() - step.start()) + "%"
                                        : step.placeholder());
            }
            frame.add(bar);
        }
    }

    /** Each step is drawn from the start, over the longer ones, so that changing the first alone leaves no gap. */
    private static Box drawing(Box frame, Gradient gradient) {
        Box drawing = new Box("svg", frame.style().inherit(), frame.origin());
        drawing.style().set("display", "block").set("width", "100%").set("height", "100%");
        drawing.attributes().put("viewBox", "0 0 100 100");
        drawing.attributes().put("preserveAspectRatio", "xMidYMid slice");
        List<Gradient.Run> steps = gradient.steps();
        boolean isClear = steps.stream().anyMatch(step -> step.from().alpha() < 1);
        for (Gradient.Run step : steps) {
            double start = isClear ? step.start() : 0;
            String outline = gradient.form() == Gradient.Form.CONIC
                    ? wedge(gradient.angle() + start * 3.6, gradient.angle() + step.end() * 3.6)
                    : disc(step.end() == 100 ? RADIUS : step.end() / 2, 1) + (start > 0 ? disc(start / 2, 0) : "");
            Box path = drawing.addPath(outline, step.from().css());
            if (gradient.form() == Gradient.Form.CONIC
                    && steps.size() == 2
                    && drawing.children().size() == 1) {
                path.setArc(new RingArc(50, 50, 0, RADIUS, Math.toRadians(gradient.angle()), step.end()));
            }
        }
        Collections.reverse(drawing.children());
        return drawing;
    }

    /** In two halves, since one arc cannot make a full turn. */
    private static String wedge(double from, double to) {
        String arc = "A75 75 0 0 1 ";
        return "M50 50L" + point(from) + arc + point((from + to) / 2) + arc + point(to) + "Z";
    }

    private static String point(double degrees) {
        return CssTerm.Amount.print(50 + RADIUS * Math.sin(Math.toRadians(degrees))) + " "
                + CssTerm.Amount.print(50 - RADIUS * Math.cos(Math.toRadians(degrees)));
    }

    private static String disc(double radius, int sweep) {
        String arc = "A" + CssTerm.Amount.print(radius) + " " + CssTerm.Amount.print(radius) + " 0 0 " + sweep + " 50 ";
        String top = CssTerm.Amount.print(50 - radius);
        return "M50 " + top + arc + CssTerm.Amount.print(50 + radius) + arc + top + "Z";
    }
}
