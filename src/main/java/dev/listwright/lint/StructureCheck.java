package dev.listwright.lint;

import dev.listwright.formatter.Element;
import dev.listwright.formatter.ElementType;
import dev.listwright.formatter.Formatter;
import dev.listwright.formatter.FormatterKind;
import dev.listwright.formatter.Part;
import dev.listwright.formatter.Property;
import dev.listwright.json.Json;
import dev.listwright.json.JsonEdits;
import dev.listwright.lint.Finding.Fix;
import dev.listwright.look.StyleClasses;
import dev.listwright.look.Theme;
import dev.listwright.text.Range;
import dev.listwright.text.TextEdit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Keys and elements that cancel one another, or do not lay out as they seem to. */
final class StructureCheck implements Check {

    private final LintRun review;

    StructureCheck(LintRun review) {
        this.review = review;
    }

    @Override
    public void document() {
        Formatter formatter = review.formatter();
        Json top = formatter.settings();
        if (formatter.root(Part.ROW).isPresent() && formatter.formula().isPresent()) {
            top.member("additionalRowClass")
                    .ifPresent(member -> review.report(
                                    Rule.IGNORED_ROW_CLASS.at(
                                            member.keyRange(),
                                            "SharePoint ignores additionalRowClass beside a rowFormatter. Put the class on the row's root element."))
                            .fixedBy(() -> review.remove(top, member.name())));
        }
        top.member("tileProps")
                .filter(member -> formatter.kind().isView())
                .ifPresent(member -> review.report(Rule.TILE_PROPS.at(
                                member.keyRange(),
                                "tileProps is no longer needed, and is reported to have stopped working, though that is uncertain. "
                                        + (formatter.kind() == FormatterKind.GALLERY
                                                ? "Put its keys at the top."
                                                : "Make its keys a gallery formatter of their own.")))
                        .perhapsFixedBy(() -> unwrap(top, member)));
        Stream.concat(Stream.of(top), formatter.roots().values().stream().map(Element::source))
                .filter(owner -> owner.flag("debugMode"))
                .forEach(owner -> review.report(
                                Rule.DEBUG_MODE.at(
                                        owner.member("debugMode").orElseThrow().keyRange(),
                                        "With debugMode on, SharePoint shows failures to everyone, and a missing column or an untouched form field becomes one. Remove it before you publish."))
                        .fixedBy(() -> review.remove(owner, "debugMode")));
        formatter.roots().values().forEach(this::checkLayout);
    }

    private Optional<Fix> unwrap(Json top, Json.Member wrapper) {
        if (review.formatter().kind() != FormatterKind.GALLERY
                || top.member("formatter").isPresent()
                || wrapper.value().members().isEmpty()) {
            return Optional.empty();
        }
        String text = review.formatter().text();
        return Optional.of(new Fix("Unwrap tileProps", TextEdit.between(text, TileProps.unwrap(text))));
    }

    private void checkLayout(Element root) {
        boolean arranged = Stream.of(
                                "display",
                                "flex-direction",
                                "flex-flow",
                                "flex-wrap",
                                "justify-content",
                                "align-items",
                                "gap")
                        .anyMatch(name -> root.style(name).isPresent())
                || review.classesOf(root).stream()
                        .anyMatch(name ->
                                StyleClasses.declarations(name, Theme.DEFAULT).containsKey("display"));
        // Blocks that are shown by turns, or placed by hand, were not meant to stack.
        long blocks = root.children().stream()
                .filter(child -> (child.type() == ElementType.DIV || child.type() == ElementType.P)
                        && child.attribute("iconName").isEmpty()
                        && Stream.of("display", "position", "float", "width")
                                .noneMatch(name -> child.style(name).isPresent()))
                .count();
        if (!arranged && root.text() == null && blocks > 1) {
            review.report(
                            Rule.ROOT_LAYOUT.at(
                                    typeRange(root),
                                    "SharePoint makes the root a flex row, so its children sit side by side. To stack them, set display to block; to keep the row, set it to flex."))
                    .fixedByAnyOf(() -> Stream.of("block", "flex")
                            .map(display -> new Fix(
                                    "Set display to " + display,
                                    review.edits().set(root.source(), List.of("style", "display"), display)))
                            .toList());
        }
    }

    @Override
    public void element(Element element) {
        if (element.text() != null && !element.children().isEmpty()) {
            Property text = element.text();
            review.report(
                            Rule.TEXT_WITH_CHILDREN.at(
                                    element.text().keyRange(),
                                    "SharePoint draws no children while txtContent is set. Put the text in a child of its own."))
                    .fixedBy(() -> moveIntoChild(element, text))
                    .fixedBy(() -> review.remove(element.source(), "children"));
        }
    }

    private Fix moveIntoChild(Element element, Property text) {
        JsonEdits edits = review.edits();
        Map<String, Object> span = new LinkedHashMap<>(Map.of("elmType", "span"));
        span.put("txtContent", edits.copy(text.source()));
        return new Fix(
                "Move the text into a child",
                EditMerger.both(
                        edits.text(),
                        edits.remove(element.source(), "txtContent"),
                        edits.insert(element.source().get("children").orElseThrow(), 0, span)));
    }

    static Range typeRange(Element element) {
        return element.source().get("elmType").map(Json::range).orElse(element.range());
    }
}
