package dev.listwright.convert;

import dev.listwright.convert.box.Box;
import dev.listwright.convert.box.PlaceholderFormula;
import dev.listwright.convert.css.Cascade;
import dev.listwright.convert.css.ComputedStyle;
import dev.listwright.convert.css.FontStack;
import dev.listwright.convert.source.ConversionNotes;
import dev.listwright.formatter.ElementType;
import dev.listwright.formatter.FormatterKind;
import dev.listwright.formatter.Styles;
import dev.listwright.look.StyleClasses;
import dev.listwright.look.Theme;
import dev.listwright.task.Progress;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes boxes as a formatter's elements, each with only the styles that it would not have anyway. */
final class ElementJsonWriter {
    private static final String UNKNOWN = "from SharePoint";

    private final FormatterKind kind;
    private final Cascade cascade;
    private final PlaceholderFormula formula;
    private final @Nullable Theme snapTo;
    private final ConversionNotes notes;

    ElementJsonWriter(
            FormatterKind kind,
            Cascade cascade,
            PlaceholderFormula formula,
            @Nullable Theme snapTo,
            ConversionNotes notes) {
        this.kind = kind;
        this.cascade = cascade;
        this.formula = formula;
        this.snapTo = snapTo;
        this.notes = notes;
    }

    /** The size and colour of the text around the root vary from place to place in a list, so the root sets its own. */
    Map<String, Object> ofRoot(Box root) {
        ComputedStyle around = ComputedStyle.initial()
                .set("font-size", UNKNOWN)
                .set("font-family", FontStack.SHAREPOINT)
                .set("color", UNKNOWN);
        if (cascade.isForSharePoint()
                && Cascade.SHAREPOINT_PAGE.contains(root.style().get("color"))) {
            around.copy("color", root.style());
        }
        return of(root, around, null);
    }

    private Map<String, Object> of(Box box, ComputedStyle around, @Nullable Box parent) {
        Progress.report("Writing the formatter");
        boolean blockified = (parent != null && parent.isFlex()) || !box.isInFlow();
        ElementType type = typeOf(box);
        ComputedStyle style = box.style();
        ComputedStyle unstyled = unstyled(box, type, around, parent == null);
        Set<String> changed = new HashSet<>(style.names());
        changed.addAll(unstyled.names());
        changed.removeIf(name -> style.get(name).equals(unstyled.get(name)) || !shows(box, name));
        if (blockified
                && style.get("display").matches("inline|inline-block|block")
                && unstyled.get("display").matches("inline|inline-block|block")) {
            changed.remove("display");
        }
        // Readers, and lint, should not have to know that the root is a flex container.
        if (parent == null && box.children().size() > 1) {
            changed.add("display");
        }
        List<String> ownClasses = List.copyOf(box.classes());
        changed.stream().filter(ComputedStyle::isInherited).forEach(name -> unstyled.copy(name, style));
        if (snapTo != null) {
            ThemeColours.snap(box, changed, snapTo, notes);
        }
        Map<String, String> attributes = new LinkedHashMap<>(
                box.classes().isEmpty() ? Map.of() : Map.of("class", String.join(" ", box.classes())));
        attributes.putAll(box.attributes());
        ComputedStyle withClasses =
                box.classes().size() == ownClasses.size() ? unstyled : unstyled(box, type, around, parent == null);
        box.classes().retainAll(ownClasses);
        Map<String, Object> element = new LinkedHashMap<>(Map.of("elmType", type.key()));
        boolean holdsText = box.children().size() == 1
                && box.children().get(0).isText()
                && box.children().get(0).style().names().stream()
                        .allMatch(
                                name -> box.children().get(0).style().get(name).equals(style.get(name)));
        if (box.isText() || holdsText) {
            element.put("txtContent", formula.of((holdsText ? box.children().get(0) : box).text()));
        }
        Map<String, String> formulas = new LinkedHashMap<>(box.formulas());
        Optional.ofNullable(formulas.remove("txtContent")).ifPresent(text -> element.put("txtContent", text));
        put(element, "attributes", attributes, formulas);
        changed.removeIf(name -> box.styleFormulas().containsKey(name) && !name.startsWith("border-"));
        put(element, "style", StyleText.of(style, withClasses, changed), StyleText.withShorthands(box.styleFormulas()));
        Optional.ofNullable(box.action())
                .ifPresent(action -> element.put("customRowAction", Map.of("action", action.key())));
        if (!element.containsKey("txtContent") && !box.children().isEmpty()) {
            element.put(
                    "children",
                    box.children().stream()
                            .map(child -> of(child, unstyled, box))
                            .toList());
        }
        return element;
    }

    private void put(
            Map<String, Object> element, String key, Map<String, String> values, Map<String, String> formulas) {
        Map<String, String> evaluated = new LinkedHashMap<>(values);
        evaluated.replaceAll((name, value) -> formula.of(value));
        evaluated.putAll(formulas);
        if (!evaluated.isEmpty()) {
            element.put(key, evaluated);
        }
    }

    private ComputedStyle unstyled(Box box, ElementType type, ComputedStyle around, boolean isRoot) {
        ComputedStyle unstyled = cascade.unstyled(type, box.classes(), around);
        if (type == ElementType.P) {
            unstyled.setPixels("margin-top", box.style().fontSize())
                    .setPixels("margin-bottom", box.style().fontSize());
        }
        if (isRoot) {
            ComputedStyle classes = cascade.unstyled(ElementType.SPAN, box.classes(), around);
            StyleClasses.declarations(StyleClasses.ROOT, Theme.DEFAULT)
                    .forEach((name, value) -> unstyled.set(name, classes.has(name) ? classes.get(name) : value));
            if (kind == FormatterKind.GALLERY) {
                // A tile's root fills the tile unless it says otherwise.
                unstyled.set("height", "100%").set("box-sizing", "border-box");
            }
        }
        return unstyled;
    }

    private static ElementType typeOf(Box box) {
        ComputedStyle style = box.style();
        return switch (box.tag()) {
            case "img", "svg", "path", "button" ->
                ElementType.withKey(box.tag()).orElseThrow();
            default ->
                box.attributes().containsKey("href")
                        ? ElementType.A
                        : box.tag().equals("p")
                                        && style.is("display", "block")
                                        && box.classes().isEmpty()
                                        && box.children().stream().allMatch(Box::isInline)
                                        && style.margin("top") == style.fontSize()
                                        && style.margin("bottom") == style.fontSize()
                                ? ElementType.P
                                : style.get("display").startsWith("inline") ? ElementType.SPAN : ElementType.DIV;
        };
    }

    /** Whether a property makes any difference to the box, or to one within that takes the value from it. */
    private static boolean shows(Box box, String name) {
        ComputedStyle style = box.style();
        if (!ComputedStyle.isInherited(name)) {
            return switch (name) {
                case "align-items" -> box.isFlex();
                case "box-sizing" -> box.isSizedAndPadded();
                default ->
                    !name.matches("border-(top|right|bottom|left)-color") || style.has(name.replace("color", "style"));
            };
        }
        return Styles.named(name).isPresent()
                && (uses(box, name)
                        || box.children().stream()
                                .anyMatch(child ->
                                        child.style().get(name).equals(style.get(name)) && shows(child, name)));
    }

    private static boolean uses(Box box, String name) {
        ComputedStyle style = box.style();
        boolean writes = box.isText() || box.isIcon() || style.is("display", "list-item");
        if (box.isIcon() && box.children().isEmpty() && name.matches("font-(family|style|weight)")) {
            return false;
        }
        return switch (name) {
            case "fill", "fill-opacity", "stroke" -> box.tag().equals("path");
            case "border-collapse", "border-spacing" ->
                style.get("display").endsWith("table")
                        && (name.equals("border-collapse") || !style.has("border-collapse"));
            case "caption-side", "empty-cells" -> style.get("display").startsWith("table-c");
            case "visibility", "cursor", "direction" -> true;
            case "color" -> writes || usesCurrentColour(box);
            // The font of a box sets the height of its lines, even of those that hold no text.
            case "font-family", "font-size", "line-height", "text-align", "white-space", "text-indent" ->
                (writes && !name.startsWith("text-"))
                        || (!box.isReplaced()
                                && (box.isFlex()
                                        ? box.children().size() == 1
                                                && box.children().get(0).isText()
                                        : box.children().stream().anyMatch(Box::isInline)))
                        || (box.isIcon() && name.equals("text-align") && (style.has("width") || !box.isInline()))
                        || (box.isText() && name.startsWith("text-"));
            default -> writes;
        };
    }

    private static boolean usesCurrentColour(Box box) {
        ComputedStyle style = box.style();
        return ComputedStyle.SIDES.stream()
                        .anyMatch(side -> style.hasBorder(side) && !style.has("border-" + side + "-color"))
                || style.has("text-decoration-line")
                || (style.has("box-shadow") && !style.get("box-shadow").matches(".*(#|rgba).*"))
                || style.names().stream()
                        .anyMatch(name -> style.get(name).contains("currentcolor")
                                && (!ComputedStyle.isInherited(name)
                                        || box.tag().equals("path")));
    }
}
