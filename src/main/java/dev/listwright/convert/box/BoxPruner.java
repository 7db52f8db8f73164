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
    private static final String SIZES = "(min-|max-)?(width|height)";

    private final ConversionNotes notes;

    BoxPruner(ConversionNotes notes) {
        this.notes = notes;
    }

    void prune(Box box, boolean inFlex) {
        ComputedStyle style = box.style();
        Progress.report("Tidying styles");
        if (!box.isText()) {
            dropIdle(box, inFlex);
        }
        style.names().forEach(name -> dropIfRefused(box, name));
        box.children().forEach(child -> prune(child, box.isFlex()));
        box.replaceChildren(box.children().stream()
                .flatMap(child -> isWrapper(child, box) ? child.children().stream() : Stream.of(child))
                .toList());
        WhiteSpace.joinRuns(box);
    }

    private static void dropIdle(Box box, boolean inFlex) {
        ComputedStyle style = box.style();
        boolean inLine = !inFlex && box.isInline();
        if (!box.isFlex()) {
            style.reset("flex-(direction|wrap)|align-items|justify-content|row-gap"
                    + (style.has("column-count") || style.has("columns") ? "" : "|column-gap"));
        }
        if (style.is("justify-content", "flex-start")) {
            style.reset("justify-content");
        }
        if (box.isFlex() && box.items().size() < 2 && !box.isIcon()) {
            style.reset("(row|column)-gap");
        }
        if (box.isFlex() && !style.has("flex-wrap")) {
            style.reset("align-content|" + (box.isColumn() ? "column-gap" : "row-gap"));
        }
        style.reset(inFlex ? "float|clear" : "flex-(grow|shrink|basis)");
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
        ComputedStyle.SIDES.stream()
                .filter(side -> !style.hasBorder(side))
                .forEach(side -> style.reset("border-" + side + "-(width|style|color)"));
        if (!style.has("outline-style") || style.is("outline-width", "0")) {
            style.reset("outline-.*");
        }
        if (!style.has("text-decoration-line")) {
            style.reset("text-decoration-.*");
        }
        List<List<CssTerm>> shadows = CssTerm.split(style.terms("box-shadow"), ",");
        if (shadows.stream().anyMatch(BoxPruner::isInvisible)) {
            style.set(
                    "box-shadow",
                    shadows.stream()
                            .filter(shadow -> !isInvisible(shadow))
                            .map(CssTerm::join)
                            .collect(joining(", ")));
        }
        if (!box.isSizedAndPadded()) {
            style.reset("box-sizing");
        }
        if (!box.isPainted()
                && box.classes().isEmpty()
                && !box.isReplaced()
                && !style.has("overflow-x")
                && !style.has("outline-style")) {
            style.reset("border-.*-radius");
        }
    }

    private static boolean isInvisible(List<CssTerm> shadow) {
        return shadow.stream().anyMatch(term -> term.is("transparent"))
                || (shadow.size() > 1
                        && shadow.stream().noneMatch(term -> term.text().matches(".*(px|}})")));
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
        if (refusal.isPresent()) {
            if (!INERT.matcher(name).matches() && !NEUTRAL.contains(value)) {
                box.lost(notes, name, Wording.quote(name + ": " + value) + " was dropped. " + refusal.get());
            }
            style.copy(name, ComputedStyle.initial());
        }
    }

    private static boolean isWrapper(Box box, Box parent) {
        if (box.isText()
                || box.isReplaced()
                || box.tag().matches("a|button|path")
                || !box.attributes().isEmpty()
                || !box.classes().isEmpty()
                || box.style().names().stream()
                        .anyMatch(name -> !ComputedStyle.isInherited(name) && !name.equals("display"))) {
            return false;
        }
        boolean holdsBlocks = box.children().stream()
                .allMatch(child -> !child.display().startsWith("inline")
                        && !child.style().get("height").endsWith("%"));
        return switch (box.display()) {
            case "inline" ->
                !parent.isFlex()
                        && (inheritsAlike(box, parent) || box.children().isEmpty());
            case "block" ->
                parent.isFlex()
                        ? box.children().size() == 1
                                && holdsBlocks
                                && isFilling(box.children().get(0))
                        : holdsBlocks
                                ? !box.children().isEmpty()
                                        || parent.children().stream().noneMatch(Box::isInline)
                                : parent.children().size() == 1
                                        && !parent.display().equals("inline")
                                        && inheritsAlike(box, parent);
            case "table-row-group" -> true;
            default -> false;
        };
    }

    /** Whether it would look the same as a flex item as it does inside one. */
    private static boolean isFilling(Box box) {
        return box.isInFlow()
                && !box.isPainted()
                && box.display().equals("block")
                && !box.isReplaced()
                && box.style().names().stream().noneMatch(name -> name.matches(SIZES + "|margin-.*|overflow-.*"));
    }

    static boolean inheritsAlike(Box box, Box other) {
        return Stream.concat(box.style().names().stream(), other.style().names().stream())
                .filter(name ->
                        ComputedStyle.isInherited(name) && Styles.named(name).isPresent())
                .allMatch(name -> box.style().get(name).equals(other.style().get(name)));
    }
}
