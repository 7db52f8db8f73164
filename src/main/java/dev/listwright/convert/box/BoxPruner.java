package dev.listwright.convert.box;

import static java.util.stream.Collectors.joining;

import dev.listwright.convert.css.ComputedStyle;
import dev.listwright.convert.css.CssTerm;
import dev.listwright.convert.source.ConversionNotes;
import dev.listwright.convert.source.Placeholder;
import dev.listwright.formatter.Styles;
import dev.listwright.io.Resource;
import dev.listwright.task.Progress;
import dev.listwright.text.Wording;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Takes out the styles that have no effect where they stand or that SharePoint refuses, and the boxes that add nothing. */
final class BoxPruner {
    /** Properties that do not show at rest, or that have been worked into others by now. */
    private static final Pattern INERT = Pattern.compile(new Resource("convert/inert.txt")
            .table().stream().map(row -> row.get(0)).collect(joining("|")));

    private static final Set<String> NEUTRAL = Set.of(
            "0",
            "padding-box",
            "none",
            "normal",
            "auto",
            "stretch",
            "border-box",
            "50% 50%",
            "center",
            "center center",
            "horizontal-tb");
    private static final Pattern FRACTION = Pattern.compile("(?<![\\w.])(-?\\d+\\.\\d+)px");

    private final ConversionNotes notes;

    BoxPruner(ConversionNotes notes) {
        this.notes = notes;
    }

    void prune(Box box, boolean inFlex) {
        ComputedStyle style = box.style();
        Progress.report("Tidying styles");
        if (!box.isText()) {
            IdleStyles.drop(box, inFlex);
            roundPixels(style);
        }
        style.names().forEach(name -> dropIfRefused(box, name));
        box.children().forEach(child -> prune(child, box.isFlex()));
        box.replaceChildren(box.children().stream()
                .flatMap(child -> isWrapper(child, box) ? child.children().stream() : Stream.of(child))
                .toList());
        WhiteSpace.joinRuns(box);
    }

    /** Text keeps a tenth of a pixel, since its size decides where lines break. */
    private static void roundPixels(ComputedStyle style) {
        for (String name : style.names()) {
            if (style.get(name).contains(".") && !name.endsWith("-spacing")) {
                style.replace(
                        name,
                        FRACTION.matcher(style.get(name))
                                .replaceAll(length -> rounded(name, Double.parseDouble(length.group(1)))));
            }
        }
    }

    private static String rounded(String name, double pixels) {
        if (name.equals("font-size") || name.equals("line-height")) {
            return CssTerm.Amount.pixels(Math.round(pixels * 10) / 10.0);
        }
        // A browser rounds a line's width down, but never to nothing.
        return CssTerm.Amount.pixels(
                name.matches("(border-.*|outline)-width|height|width") && pixels < 2
                        ? 1
                        : name.startsWith("border-") && name.endsWith("-width")
                                ? Math.floor(pixels)
                                : Math.round(pixels));
    }

    private void dropIfRefused(Box box, String name) {
        ComputedStyle style = box.style();
        String value = style.get(name);
        if (name.matches("(outline|text-decoration)-(line|style|color|width)")
                && !Placeholder.occursIn(value)
                && Styles.refusal(name, value).isEmpty()) {
            return;
        }
        Optional<String> refusal =
                Styles.named(name).filter(known -> !known.obsolete()).isEmpty()
                        ? Optional.of("SharePoint has no " + name + " style.")
                        : Styles.refusal(
                                name, Placeholder.PATTERN.matcher(value).replaceAll("0"));
        if (name.equals("animation") || name.equals("animation-name")) {
            if (!NEUTRAL.contains(value)) {
                box.changed(notes, name, "A formatter has no animation, so this is shown at rest.");
            }
            style.copy(name, ComputedStyle.initial());
        } else if (refusal.isPresent()) {
            if (!INERT.matcher(name).matches() && !NEUTRAL.contains(value)) {
                box.lost(notes, name, Wording.quote(name + ": " + value) + " was dropped. " + refusal.get());
            }
            style.copy(name, ComputedStyle.initial());
        }
    }

    private static boolean isWrapper(Box box, Box parent) {
        if (!isPlain(box)) {
            return false;
        }
        return switch (box.display()) {
            case "inline" ->
                !parent.isFlex()
                        && (inheritsAlike(box, parent) || box.children().isEmpty());
            case "block" -> isNeedlessBlock(box, parent);
            case "table-row-group" -> true;
            default -> false;
        };
    }

    /** Whether it has nothing of its own but its display. */
    private static boolean isPlain(Box box) {
        return !box.isText()
                && !box.isReplaced()
                && !box.tag().matches("a|button|path")
                && box.action() == null
                && box.attributes().isEmpty()
                && box.classes().isEmpty()
                && box.formulas().isEmpty()
                && box.styleFormulas().isEmpty()
                && box.style().names().stream()
                        .allMatch(name -> ComputedStyle.isInherited(name) || name.equals("display"));
    }

    private static boolean isNeedlessBlock(Box box, Box parent) {
        List<Box> children = box.children();
        boolean holdsBlocks = children.stream()
                .allMatch(child -> !child.display().startsWith("inline")
                        && !child.style().get("height").endsWith("%"));
        if (parent.isFlex()) {
            return children.size() == 1 && holdsBlocks && isFilling(children.get(0));
        }
        if (holdsBlocks) {
            // An empty block still breaks the line that it stands in.
            return !children.isEmpty() || parent.children().stream().noneMatch(Box::isInline);
        }
        return parent.children().size() == 1 && !parent.display().equals("inline") && inheritsAlike(box, parent);
    }

    /** Whether it would look the same as a flex item as it does inside one. */
    private static boolean isFilling(Box box) {
        return box.isInFlow()
                && !box.isPainted()
                && box.display().equals("block")
                && !box.isReplaced()
                && box.style().names().stream()
                        .noneMatch(name -> name.matches(IdleStyles.SIZES + "|margin-.*|overflow-.*"));
    }

    static boolean inheritsAlike(Box box, Box other) {
        return Stream.concat(box.style().names().stream(), other.style().names().stream())
                .filter(name ->
                        ComputedStyle.isInherited(name) && Styles.named(name).isPresent())
                .allMatch(name -> box.style().get(name).equals(other.style().get(name)));
    }
}
