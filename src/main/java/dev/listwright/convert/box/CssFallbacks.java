package dev.listwright.convert.box;

import static java.util.stream.Collectors.joining;

import dev.listwright.convert.css.ComputedStyle;
import dev.listwright.convert.css.CssTerm;
import dev.listwright.convert.css.Lengths;
import dev.listwright.convert.source.ConversionNotes;
import dev.listwright.task.Progress;
import dev.listwright.text.Wording;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Goes down the tree, replacing each layout and paint that SharePoint lacks with one that it has. */
final class CssFallbacks {
    private static final double GLOW = 0.1;

    private final boolean gradientBands;
    private final ConversionNotes notes;

    /**
     * The width that a box has to fill.
     *
     * @param exact false where it depends on the list's width or on text, and is only a likely figure
     */
    record Room(double width, boolean exact) {}

    CssFallbacks(boolean gradientBands, ConversionNotes notes) {
        this.gradientBands = gradientBands;
        this.notes = notes;
    }

    void lower(Box box, Room room) {
        if (box.isText()) {
            return;
        }
        ComputedStyle style = box.style();
        Progress.report("Laying out");
        calculations(box, room);
        Room inside = new Room(
                SizeEstimate.contentWidth(box, room.width()),
                room.exact()
                        || style.pixels("width").isPresent()
                        || style.pixels("max-width").orElse(room.width()) < room.width());
        aspectRatio(box, inside);
        lineClamp(box);
        keepClippedSymbols(box);
        Rotations.lower(box, notes);
        scaledBar(box);
        transform(box);
        position(box);
        if (box.isFlex() || box.isGrid()) {
            box.children()
                    .sort(Comparator.comparingDouble(
                            child -> child.style().pixels("order").orElse(0)));
        }
        if (box.isGrid()) {
            GridToFlex.lower(box, inside, notes);
        }
        if (box.display().endsWith("table")) {
            TableSpans.lower(box, notes);
        }
        if (box.isFlex()) {
            SelfAlignment.lower(box, notes);
        }
        Backgrounds.lower(box, gradientBands, notes);
        ClipPaths.lower(box, inside.width(), notes);
        blurredShape(box);
        dropShadow(box);
        List<Box> unplaced = box.children().stream()
                .filter(child -> !child.style().has("position"))
                .toList();
        double perShare = SizeEstimate.widthPerShare(box, inside.width());
        box.children().forEach(child -> lower(child, roomOf(child, box, inside, perShare)));
        unplaced.stream()
                .filter(child -> child.style().has("position"))
                .findFirst()
                .ifPresent(layered -> Backgrounds.keepBehind(layered, box));
    }

    private static Room roomOf(Box child, Box parent, Room inside, double perShare) {
        ComputedStyle style = child.style();
        if (style.has("width") || (!parent.isFlex() && !parent.display().equals("table-row"))) {
            return new Room(inside.width(), inside.exact() && (style.has("width") || !child.isInline()));
        }
        if (parent.isColumn()) {
            return new Room(inside.width(), inside.exact() && !parent.style().has("align-items"));
        }
        if (style.has("flex-basis") && style.has("flex-grow") && perShare > 0) {
            return new Room(
                    style.length("flex-basis", inside.width()).orElse(0)
                            + style.pixels("flex-grow").orElse(0) * perShare,
                    false);
        }
        double gaps = parent.style().pixels("column-gap").orElse(0)
                * (parent.children().size() - 1);
        return style.has("flex-basis") && !style.has("flex-grow")
                ? inside
                : new Room((inside.width() - gaps) / parent.children().size(), false);
    }

    /** What is left of {@code calc()} and its kin depends on a percentage. */
    private void calculations(Box box, Room room) {
        ComputedStyle style = box.style();
        for (String name : style.names()) {
            CssTerm term = style.terms(name).get(0);
            Lengths.Sum sum = term instanceof CssTerm.Call && style.terms(name).size() == 1
                    ? Lengths.sum(term, room.width()).orElse(null)
                    : null;
            if (sum == null) {
                continue;
            }
            boolean horizontal = name.matches(".*width|flex-basis|left|right|(margin|padding).*");
            if (name.equals("width") && term.text().matches("min\\((100%, [\\d.]+px|[\\d.]+px, 100%)\\)")) {
                style.set("max-width", term.text().replaceAll("min|100%|[(), ]", ""))
                        .set(name, "100%");
            } else if (ComputedStyle.SIDES.contains(name) && box.isAbsolute()) {
                style.set(name, CssTerm.Amount.print(sum.percent()) + "%")
                        .setPixels("margin-" + name, sum.pixels() + style.margin(name));
            } else if (sum.percent() == 0 || (horizontal && room.exact())) {
                style.setPixels(name, sum.of(room.width()));
            } else if (name.equals("height")
                    && box.isAbsolute()
                    && sum.percent() == 100
                    && style.pixels("top").isPresent()) {
                style.setPixels("bottom", -sum.pixels() - style.pixels("top").orElse(0))
                        .reset(name);
            } else {
                String near = CssTerm.Amount.print(
                                horizontal
                                        ? Math.floor(sum.of(room.width()) / room.width() * 1000) / 10
                                        : sum.percent())
                        + "%";
                box.lost(
                        notes,
                        name,
                        "SharePoint refuses " + term.text() + ", which depends on the room there is, so " + name
                                + " is " + near + ".");
                style.set(name, near);
            }
        }
    }

    private static void aspectRatio(Box box, Room inside) {
        ComputedStyle style = box.style();
        double[] sides = style.terms("aspect-ratio").stream()
                .filter(CssTerm.Amount.class::isInstance)
                .mapToDouble(term -> ((CssTerm.Amount) term).value())
                .toArray();
        double ratio = sides.length == 0 ? 0 : sides[0] / (sides.length > 1 ? sides[1] : 1);
        if (ratio > 0 && style.has("height") && !style.has("width")) {
            style.pixels("height")
                    .ifPresent(
                            height -> style.setPixels("width", height * ratio).reset("aspect-ratio"));
        } else if (ratio > 0 && !style.has("height")) {
            style.setPixels(
                            "height",
                            (inside.width() + (style.has("box-sizing") ? style.inset("left", "right") : 0)) / ratio)
                    .reset(inside.exact() ? "aspect-ratio" : "");
        }
    }

    /** The clamp needs -webkit-box-orient, which SharePoint drops. */
    private void lineClamp(Box box) {
        ComputedStyle style = box.style();
        style.pixels("-webkit-line-clamp").ifPresent(lines -> {
            box.changed(
                    notes,
                    "-webkit-line-clamp",
                    "The text is cut after " + Wording.count((long) lines, "line")
                            + " by max-height, without an ellipsis.");
            style.setPixels(
                            "max-height",
                            lines * SizeEstimate.lineHeight(style)
                                    + (style.has("box-sizing") ? style.inset("top", "bottom") : 0))
                    .set("display", "block")
                    .reset("-webkit-line-clamp|-webkit-box-orient");
        });
    }

    /** A rating is a row of stars that its box cuts off, and SharePoint would break that row instead. */
    private static void keepClippedSymbols(Box box) {
        if (box.style().has("overflow-x")
                && box.style().has("width")
                && !box.style().has("word-break")
                && !box.style().has("word-wrap")
                && box.children().size() == 1
                && box.children().get(0).text().matches("\\p{So}{2,}")) {
            box.all().forEach(own -> own.style().set("white-space", "nowrap"));
        }
    }

    /** A bar that is to be animated is often given its length by {@code scaleX()}. */
    private static void scaledBar(Box box) {
        ComputedStyle style = box.style();
        if (style.get("transform-origin").matches("(left|0(%|px)?)( .*)?")
                && !box.hasContent()
                && style.get("width").matches("|auto|100%")
                && style.terms("transform").get(0) instanceof CssTerm.Call scale
                && scale.name().equals("scalex")
                && scale.arguments().size() == 1
                && scale.arguments().get(0) instanceof CssTerm.Amount share) {
            style.set(
                            "width",
                            CssTerm.Amount.print(share.value() * (share.unit().isEmpty() ? 100 : 1)) + "%")
                    .removeCalls("transform", "scalex");
        }
    }

    /** Keeps the moves, and drops the steps that do nothing, as utility classes leave many. */
    private void transform(Box box) {
        ComputedStyle style = box.style();
        List<CssTerm> steps = new ArrayList<>(
                style.has("translate") ? List.of(new CssTerm.Call("translate", style.terms("translate"))) : List.of());
        steps.addAll(style.terms("transform"));
        List<String> moves = new ArrayList<>();
        for (CssTerm step : steps) {
            if (step instanceof CssTerm.Word && step.text().startsWith("translate(")) {
                moves.add(step.text());
            } else if (step instanceof CssTerm.Call call) {
                List<String> values = call.arguments().stream()
                        .filter(term -> !term.is(","))
                        .map(CssTerm::text)
                        .toList();
                if (values.stream().allMatch(value -> value.matches(call.name().startsWith("scale") ? "1" : "0[a-z%]*"))
                        || call.name().equals("translatez")) {
                    continue;
                }
                if (call.name().startsWith("translate")) {
                    moves.add("translate("
                            + (call.name().endsWith("y")
                                    ? "0, " + values.get(0)
                                    : values.get(0) + ", " + (values.size() > 1 ? values.get(1) : "0"))
                            + ")");
                } else {
                    box.lost(
                            notes,
                            "transform",
                            "SharePoint accepts only translate(), so " + call.text() + " was dropped.");
                }
            }
        }
        style.reset("translate").set("transform", String.join(" ", moves));
    }

    /** A blurred shape is a glow. Drawn sharp, it would be a blot on what lies over it. */
    private static void blurredShape(Box box) {
        ComputedStyle style = box.style();
        if (box.isAbsolute() && !box.hasContent() && style.get("filter").matches(".*blur\\(\\d{2,}.*")) {
            style.set(
                    "opacity",
                    CssTerm.Amount.print(Math.min(GLOW, style.pixels("opacity").orElse(1))));
        }
    }

    /** The shadow of a filled box is that of its edges. */
    private static void dropShadow(Box box) {
        ComputedStyle style = box.style();
        if (style.has("background-color") && !style.has("box-shadow")) {
            String shadows = style.terms("filter").stream()
                    .filter(term ->
                            term instanceof CssTerm.Call call && call.name().equals("drop-shadow"))
                    .map(term -> term.text().replaceAll("^drop-shadow\\(|\\)$", ""))
                    .collect(joining(", "));
            if (!shadows.isEmpty()) {
                style.set("box-shadow", shadows).removeCalls("filter", "drop-shadow");
            }
        }
    }

    private void position(Box box) {
        ComputedStyle style = box.style();
        if (style.get("position").matches("fixed|sticky")) {
            box.changed(
                    notes,
                    "position",
                    "The element is not " + style.get("position") + ", so that it stays within its own row.");
            if (box.isAbsolute()) {
                style.set("position", "absolute");
            } else {
                style.set("position", "relative").reset("top|right|bottom|left");
            }
        }
    }
}
