package dev.listwright.convert.box;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.listwright.convert.css.Cascade;
import dev.listwright.convert.css.ComputedStyle;
import dev.listwright.convert.css.CssTerm;
import dev.listwright.convert.source.ConversionLimit;
import dev.listwright.convert.source.ConversionNotes;
import dev.listwright.convert.source.Mockup;
import dev.listwright.convert.source.SourceLine;
import dev.listwright.formatter.Attributes;
import dev.listwright.task.Progress;
import dev.listwright.text.InputException;
import dev.listwright.text.Wording;
import java.net.URLDecoder;
import java.util.Base64;
import java.util.Optional;
import java.util.Set;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;

/** Makes the boxes of a page: one for each element that shows, and for each run of text. */
final class BoxBuilder {
    private static final Set<String> EMBEDDED = Set.of("iframe", "video", "audio", "canvas", "object", "embed", "math");
    private static final int MAX_SPAN = 100;
    /** What a box counts for beside its text and styles, in characters. */
    private static final int BOX = 200;

    private final Mockup mockup;
    private final Cascade cascade;
    private final ConversionNotes notes;
    private final IconBoxes icons;
    private final GeneratedContent generated = new GeneratedContent();
    private final ConversionLimit characters = new ConversionLimit(
            20_000_000, "20 million characters, once its styles, spans and drawings are written out");
    private int elementCount;
    private int visited;

    BoxBuilder(Mockup mockup, Cascade cascade, ConversionNotes notes) {
        this.mockup = mockup;
        this.cascade = cascade;
        this.notes = notes;
        icons = new IconBoxes(notes);
    }

    /** The body. A background on the html element is taken for the body's. */
    Box build(Document document) {
        for (Element element : document.getAllElements()) {
            elementCount++;
            if (element.nameIs("script")) {
                notes.lost(SourceLine.of(element), "A formatter runs no script.");
            }
            element.attributes().asList().stream()
                    .map(Attribute::getKey)
                    .filter(name -> name.matches("on[a-z]{3,}"))
                    .forEach(name -> notes.lost(
                            SourceLine.of(element),
                            "A formatter runs no script, so " + name + " was dropped. Use a customRowAction."));
        }
        ComputedStyle page = cascade.styleOf(document.child(0), ComputedStyle.initial());
        Box body = build(document.body(), page).orElseGet(() -> new Box("body", page, SourceLine.of(document)));
        if (!body.isPainted()) {
            body.style().copy("background-color", page).copy("background-image", page);
        }
        return body;
    }

    private Optional<Box> build(Element element, ComputedStyle parent) {
        Progress.report("Styling elements", visited++, elementCount);
        ComputedStyle style = cascade.styleOf(element, parent);
        SourceLine origin = SourceLine.of(element);
        if (EMBEDDED.contains(element.normalName())) {
            notes.lost(origin, "A formatter cannot hold <" + element.normalName() + ">.");
        }
        if (style.is("display", "none") || EMBEDDED.contains(element.normalName()) || isOnlyForScreenReaders(style)) {
            return Optional.empty();
        }
        generated.count(style);
        Optional<Element> drawing = element.nameIs("img") ? drawingAt(element.attr("src")) : Optional.empty();
        Box box = new Box(drawing.isPresent() ? "svg" : element.normalName(), style, origin);
        box.setElement(element);
        box.setSpans(span(element, "colspan"), span(element, "rowspan"));
        characters.spend(BOX * box.columnSpan() * box.rowSpan() + style.textLength());
        box.classes().addAll(Cascade.keptClasses(element));
        copyAttributes(element, box);
        if (drawing.isPresent()) {
            Cascade own =
                    new Cascade(Mockup.of(""), requireNonNull(drawing.get().ownerDocument()), notes);
            notes.changed(origin, "The drawing " + Wording.quote(element.attr("src")) + " became paths.");
            return SvgBoxes.build(drawing.get(), SvgBoxes.sized(box, drawing.get(), own), own, notes, characters);
        }
        if (element.nameIs("svg")) {
            return SvgBoxes.build(element, box, cascade, notes, characters);
        }
        if (!icons.fill(element, box, parent)
                && !FormControls.fill(element, box, cascade, notes)
                && !element.nameIs("img")) {
            addContent(element, box);
        }
        if (box.children().isEmpty() && !box.isReplaced()) {
            addBackgroundDrawing(box);
        }
        return Optional.of(box);
    }

    /** Bootstrap draws its ticks, switches and close buttons as the backgrounds of empty boxes. */
    private void addBackgroundDrawing(Box box) {
        ComputedStyle style = box.style();
        if (style.terms("background-image").size() == 1
                && style.terms("background-image").get(0) instanceof CssTerm.Call call
                && !call.arguments().isEmpty()
                && call.arguments().get(0) instanceof CssTerm.Quoted address
                && style.has("height")) {
            drawingAt(address.value())
                    .flatMap(drawing -> {
                        Cascade own = new Cascade(Mockup.of(""), requireNonNull(drawing.ownerDocument()), notes);
                        Box inner = new Box(
                                "svg",
                                style.inherit()
                                        .set("display", "block")
                                        .set("width", "100%")
                                        .set("height", "100%"),
                                box.origin());
                        String position = style.get("background-position");
                        inner.attributes()
                                .put(
                                        "preserveAspectRatio",
                                        (position.matches("(right|100%).*")
                                                        ? "xMax"
                                                        : position.matches("(left|0).*") ? "xMin" : "xMid")
                                                + "YMid");
                        return SvgBoxes.build(drawing, SvgBoxes.sized(inner, drawing, own), own, notes, characters);
                    })
                    .ifPresent(inner -> box.add(inner).style().reset("background-image"));
        }
    }

    private void addContent(Element element, Box box) {
        pseudo(element, "before", box);
        for (Node node : element.childNodes()) {
            if (node instanceof TextNode text) {
                box.add(Box.text(WhiteSpace.collapse(text.getWholeText(), box.style()), box));
            } else if (node instanceof Element child) {
                build(child, box.style()).ifPresent(inner -> {
                    if (child.nameIs("br")) {
                        box.add(Box.text("\n", box));
                    } else if (inner.style().is("display", "contents")) {
                        box.children().addAll(inner.children());
                    } else {
                        box.add(inner);
                    }
                });
            }
        }
        pseudo(element, "after", box);
        if (box.display().equals("list-item")) {
            generated.addMarker(element, box, cascade.styleOf(element, "marker", box.style()));
        }
    }

    private void pseudo(Element element, String name, Box box) {
        cascade.styleOf(element, name, box.style())
                .flatMap(style -> generated.content(element, style, notes))
                .ifPresent(content -> {
                    characters.spend(BOX
                            + content.style().textLength()
                            + content.allText().length());
                    if (content.allText().isEmpty() && content.style().has("background-image")) {
                        content.children().clear();
                        addBackgroundDrawing(content);
                    }
                    box.add(content);
                });
    }

    private void copyAttributes(Element element, Box box) {
        for (Attribute attribute : element.attributes()) {
            String name = attribute.getKey();
            boolean fits = switch (name) {
                case "src", "alt" -> box.tag().equals("img");
                case "href", "target", "rel" -> box.tag().equals("a");
                default -> name.matches("title|role|aria-[a-z]+|data-interception|draggable");
            };
            String value = Attributes.isAddress(name) ? attribute.getValue().strip() : attribute.getValue();
            Optional<String> refusal = Attributes.isAddress(name) ? Attributes.refusal(value) : Optional.empty();
            if (fits && refusal.isPresent()) {
                notes.lost(box.origin(), "The " + name + " " + Wording.quote(value) + " was dropped. " + refusal.get());
            } else if (fits && (!value.isEmpty() || name.equals("alt"))) {
                box.attributes().put(name, value);
            }
        }
        String source = box.attributes().getOrDefault("src", "/");
        if (!source.matches("(?is)https?:.*|/.*|\\{\\{.*")) {
            notes.changed(
                    box.origin(),
                    "Upload the picture " + Wording.quote(source) + " to the site, and use its address there.");
        }
        element.classNames().stream()
                .filter(name -> name.contains("{{") && !name.startsWith("ms-") && !name.startsWith("sp-"))
                .forEach(name -> notes.lost(
                        box.origin(),
                        "The class " + name
                                + " was dropped, as a formatter brings no style sheet. Put the column in a style."));
    }

    /** The drawing in a local SVG file or a data address, neither of which SharePoint could load. */
    private Optional<Element> drawingAt(String address) {
        try {
            int comma = address.indexOf(',');
            Optional<String> text = !address.startsWith("data:image/svg+xml") || comma < 0
                    ? mockup.text(address, ".svg")
                    : Optional.of(
                            address.substring(0, comma).endsWith("base64")
                                    ? new String(Base64.getMimeDecoder().decode(address.substring(comma + 1)), UTF_8)
                                    : URLDecoder.decode(
                                            address.substring(comma + 1)
                                                    .replace("+", "%2B")
                                                    .replaceAll("%(?!\\p{XDigit}{2})", "%25"),
                                            UTF_8));
            characters.spend(text.map(String::length).orElse(0));
            return text.isEmpty()
                    ? Optional.empty()
                    : Optional.ofNullable(Mockup.of(text.get()).parse().selectFirst("svg"));
        } catch (InputException | IllegalArgumentException unreadable) {
            return Optional.empty();
        }
    }

    private static boolean isOnlyForScreenReaders(ComputedStyle style) {
        return style.is("position", "absolute")
                && style.is("width", "1px")
                && style.is("height", "1px")
                && style.is("overflow-x", "hidden");
    }

    private static int span(Element cell, String name) {
        return cell.attr(name).matches("[1-9]\\d{0,3}") ? Math.min(MAX_SPAN, Integer.parseInt(cell.attr(name))) : 1;
    }
}
