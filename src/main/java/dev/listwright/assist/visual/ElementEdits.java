package dev.listwright.assist.visual;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.listwright.formatter.Element;
import dev.listwright.formatter.ElementType;
import dev.listwright.formatter.Formatter;
import dev.listwright.formatter.FormatterKind;
import dev.listwright.formatter.Slot;
import dev.listwright.json.Json;
import dev.listwright.json.JsonDocument;
import dev.listwright.json.JsonEdits;
import dev.listwright.json.JsonPrinter;
import dev.listwright.list.MockList;
import dev.listwright.text.InputException;
import dev.listwright.text.Range;
import dev.listwright.text.TextEdit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Changes to a formatter's tree of elements. Each touches only the text of the elements concerned and a separating comma.
 * A change that SharePoint would not honour is refused with the reason.
 */
public final class ElementEdits {
    private static final String CHILDREN = "children";
    /** These belong to the document, which in a column formatter is the same object as the root element. */
    private static final List<String> DOCUMENT_KEYS = List.of("$schema", "debugMode");

    private final Formatter formatter;
    private final String text;
    private final JsonEdits json;

    public ElementEdits(Formatter formatter) {
        this.formatter = formatter;
        text = formatter.text();
        json = new JsonEdits(text);
    }

    /**
     * The changed text.
     *
     * @param focus where, in it, the element starts that should now be selected
     */
    public record Result(String text, int focus) {}

    /** A gap between the children of an element. */
    public record Gap(Element parent, int index) {}

    /** The element in whose {@code children} this one is; none for a root or a card's content. */
    public Optional<Element> parentOf(Element element) {
        return formatter.ancestry(element).stream()
                .skip(1)
                .findFirst()
                .filter(parent -> positionIn(parent, element) >= 0);
    }

    private static int positionIn(Element parent, Element child) {
        return parent.children().stream().map(Element::id).toList().indexOf(child.id());
    }

    public Gap inside(Element element) {
        return new Gap(element, element.children().size());
    }

    /** The gap before or after an element. A root has none, so for a root it is the one inside. */
    public Gap beside(Element element, boolean after) {
        return parentOf(element)
                .map(parent -> new Gap(parent, positionIn(parent, element) + (after ? 1 : 0)))
                .orElseGet(() -> inside(element));
    }

    /** Where something new goes when this element is pointed at: inside a container, and after anything else. */
    public Gap near(Element element) {
        return whyChildless(element).isEmpty()
                        && (element.attribute("iconName").isEmpty()
                                || !element.children().isEmpty())
                ? inside(element)
                : beside(element, true);
    }

    private static Optional<String> whyChildless(Element element) {
        if (element.reference() != null) {
            return Optional.of("A column reference is replaced by that column's formatter, so it holds nothing.");
        }
        if (element.text() != null) {
            return Optional.of(
                    "SharePoint does not draw the children of an element that has text. Clear its text, or wrap it in a container.");
        }
        if (!(element.source() instanceof Json.Obj)
                || element.source()
                        .get(CHILDREN)
                        .filter(children -> !(children instanceof Json.Arr))
                        .isPresent()) {
            return Optional.of("This element is malformed. Mend it in the text first.");
        }
        boolean holdsNothing = element.type() == ElementType.IMG
                || element.type() == ElementType.PATH
                || element.type() == ElementType.FILEPREVIEW;
        return holdsNothing
                ? Optional.of("An element of the type " + element.type().key() + " cannot hold others.")
                : Optional.empty();
    }

    /** Refuses an element, given as JSON, that could not be drawn in a gap. */
    private void check(Gap gap, Json element) throws InputException {
        Optional<String> reason = whyChildless(gap.parent());
        if (reason.isPresent()) {
            throw new InputException(reason.get());
        }
        ElementType type =
                element.string("elmType").flatMap(ElementType::withKey).orElse(ElementType.DIV);
        boolean inDrawing = gap.parent().type() == ElementType.SVG;
        if (inDrawing ? type != ElementType.PATH && type != ElementType.SVG : type == ElementType.PATH) {
            throw new InputException(inDrawing ? "An svg can hold only paths." : "A path is drawn only inside an svg.");
        }
    }

    /** Inserts an element, given as its JSON text. */
    public Result insert(Gap gap, String element) throws InputException {
        Json parsed = JsonDocument.read(element).require();
        check(gap, parsed);
        return apply(insertion(gap, new JsonEdits(element).copy(parsed)), null);
    }

    private TextEdit insertion(Gap gap, Object data) {
        return gap.parent()
                .source()
                .get(CHILDREN)
                .map(list -> json.insert(list, gap.index(), data))
                .orElseGet(() -> json.set(gap.parent().source(), CHILDREN, List.of(data)));
    }

    /** Applies an insertion, and perhaps a removal elsewhere, both worked out on the same text. */
    private Result apply(TextEdit insertion, @Nullable TextEdit removal) {
        int focus = insertion.start() + Math.max(0, insertion.inserted().indexOf('{'));
        if (removal == null) {
            return new Result(insertion.applyTo(text), focus);
        }
        return removal.start() < insertion.start()
                ? new Result(
                        removal.applyTo(insertion.applyTo(text)), focus + removal.insertedEnd() - removal.removedEnd())
                : new Result(insertion.applyTo(removal.applyTo(text)), focus);
    }

    public Result duplicate(Element element) throws InputException {
        if (parentOf(element).isEmpty()) {
            throw new InputException("There can be only one root. Wrap it in a container first.");
        }
        return apply(insertion(beside(element, true), json.copy(element.source())), null);
    }

    /** Deleting a card's content deletes the card, and deleting a view's row, header or footer deletes that key. */
    public Result delete(Element element) throws InputException {
        Element owner = formatter.ancestry(element).stream().skip(1).findFirst().orElse(null);
        if (owner != null) {
            int position = positionIn(owner, element);
            TextEdit removal = position < 0
                    ? json.remove(owner.source(), "customCardProps")
                    : json.removeAt(owner.source().get(CHILDREN).orElseThrow(), position);
            return new Result(
                    removal.applyTo(text),
                    (position > 0 ? owner.children().get(position - 1) : owner)
                            .range()
                            .start());
        }
        List<String> path = formatter.partOf(element).path();
        if (path.isEmpty()) {
            throw new InputException("The root is the whole formatter. Remove the formatter itself instead.");
        }
        return new Result(ValueEdits.ofSettings(formatter).set(path, null).text(), 0);
    }

    public Result move(Element element, Gap gap) throws InputException {
        Element parent = parentOf(element).orElseThrow(() -> new InputException("A root cannot be moved."));
        if (element.range().contains(gap.parent().range())) {
            throw new InputException("An element cannot go inside itself.");
        }
        if (positionIn(gap.parent(), element) < 0) {
            check(gap, element.source());
        }

        Json siblings = parent.source().get(CHILDREN).orElseThrow();
        int from = positionIn(parent, element);
        if (parent.id() != gap.parent().id()) {
            return apply(insertion(gap, json.copy(element.source())), json.removeAt(siblings, from));
        }
        int to = gap.index() > from ? gap.index() - 1 : gap.index();
        Range displaced = siblings.items().get(to).range();
        return new Result(
                json.move(siblings, from, to).applyTo(text),
                to > from ? displaced.end() - element.range().length() : displaced.start());
    }

    /** Puts a new div around the element. */
    public Result wrap(Element element) throws InputException {
        return wrap(element, Map.of());
    }

    Result wrap(Element element, Map<String, Object> style) throws InputException {
        if (element.type() == ElementType.PATH) {
            throw new InputException("A path must stay directly inside its svg.");
        }
        Map<String, Object> wrapper = documentKeys(element);
        wrapper.put("elmType", "div");
        if (!style.isEmpty()) {
            wrapper.put("style", style);
        }
        wrapper.put(CHILDREN, List.of(new JsonPrinter.Verbatim(copy(element))));
        return new Result(
                json.replace(element.source(), wrapper).applyTo(text),
                element.range().start());
    }

    /** Puts the element's children in its place. */
    public Result unwrap(Element element) throws InputException {
        List<Element> children = element.children();
        if (children.isEmpty()) {
            throw new InputException("This element has no children to put in its place.");
        }
        if (element.loop() != null || element.type() == ElementType.SVG) {
            throw new InputException("The children depend on this " + (element.loop() != null ? "loop." : "svg."));
        }
        if (parentOf(element).isEmpty()
                && (children.size() > 1 || children.get(0).loop() != null)) {
            throw new InputException(
                    children.size() > 1
                            ? "There can be only one root, and this has " + children.size() + " children."
                            : "SharePoint does not allow a loop on the root.");
        }
        String first = copy(children.get(0));
        List<Map.Entry<String, Object>> kept = List.copyOf(documentKeys(element).entrySet());
        for (int index = 0; index < kept.size() && children.get(0).source() instanceof Json.Obj; index++) {
            first = new JsonEdits(first)
                    .add(
                            JsonDocument.read(first).require(),
                            index,
                            kept.get(index).getKey(),
                            kept.get(index).getValue())
                    .applyTo(first);
        }
        String all = Stream.concat(Stream.of(first), children.stream().skip(1).map(this::copy))
                .collect(joining(",\n"));
        return new Result(
                json.replace(element.source(), new JsonPrinter.Verbatim(all)).applyTo(text),
                element.range().start());
    }

    private Map<String, Object> documentKeys(Element element) {
        Map<String, Object> keys = new LinkedHashMap<>();
        if (element.range().equals(formatter.settings().range())) {
            DOCUMENT_KEYS.forEach(key -> element.source().get(key).ifPresent(value -> keys.put(key, json.copy(value))));
        }
        return keys;
    }

    /** The element's JSON text, for use in another place. */
    public String copy(Element element) {
        String own = json.copy(element.source()).json();
        for (String key : documentKeys(element).keySet()) {
            own = new JsonEdits(own)
                    .remove(requireNonNull(JsonDocument.read(own).root()), key)
                    .applyTo(own);
        }
        return own;
    }

    /** The element in some copied text, which may also be a whole formatter. */
    public static String elementIn(String copied) throws InputException {
        Formatter source = Formatter.read(new Slot(FormatterKind.detect(copied, ""), MockList.TITLE), copied);
        Element root = source.mainRoot()
                .filter(element -> element.source().get("elmType").isPresent() || element.reference() != null)
                .orElseThrow(() -> new InputException("The clipboard does not hold an element."));
        return new ElementEdits(source).copy(root);
    }
}
