package dev.listwright.ui.canvas;

import dev.listwright.assist.visual.ElementName;
import dev.listwright.assist.visual.Spacing;
import dev.listwright.expression.JsNumbers;
import dev.listwright.formatter.Element;
import dev.listwright.formatter.ElementType;
import dev.listwright.formatter.Formatter;
import dev.listwright.formatter.Slot;
import dev.listwright.list.MockList;
import dev.listwright.look.StyleClasses;
import dev.listwright.look.Theme;
import dev.listwright.render.Drawn;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.geometry.Insets;
import javafx.geometry.Rectangle2D;
import org.jspecify.annotations.Nullable;

/** One drawing of an element, as the page has laid it out. Lengths are in the page's pixels. */
final class ElementBox {
    private static final int MOST_GAPS = 30;

    private final String anchor;
    private final Drawn drawn;
    private final Formatter formatter;
    private final Element element;
    private final @Nullable ElementBox parent;
    private final Rectangle2D bounds;
    private final Rectangle2D text;
    private final UnaryOperator<String> stylesAt;
    private final List<ElementBox> children = new ArrayList<>();
    private final Map<String, String> styles = new HashMap<>();
    private boolean hasAllStyles;

    /**
     * @param element the drawn one, or the column reference that stands for it
     * @param measures a line of {@code measureRegion}, split into its fields
     * @param stylesAt reads the remaining styles at an anchor, which costs too much to do for every box
     */
    ElementBox(
            String anchor,
            Drawn drawn,
            Formatter formatter,
            Element element,
            @Nullable ElementBox parent,
            List<String> measures,
            UnaryOperator<String> stylesAt) {
        this.stylesAt = stylesAt;
        this.anchor = anchor;
        this.drawn = drawn;
        this.formatter = formatter;
        this.element = element;
        this.parent = parent;
        bounds = Rectangles.parse(measures.get(1));
        text = Rectangles.parse(measures.get(2));

        addStyles(measures.stream().skip(3));
        if (parent != null) {
            parent.children.add(this);
        }
    }

    private void addStyles(Stream<String> declarations) {
        declarations.map(style -> style.split(":", 2)).forEach(style -> styles.put(style[0], style[1]));
    }

    String anchor() {
        return anchor;
    }

    Drawn drawn() {
        return drawn;
    }

    Formatter formatter() {
        return formatter;
    }

    Slot slot() {
        return formatter.slot();
    }

    Element element() {
        return element;
    }

    String name(MockList list) {
        return ElementName.of(formatter, element, list);
    }

    boolean draws(Slot slot, int elementId) {
        return element.id() == elementId && slot().equals(slot);
    }

    Optional<ElementBox> parent() {
        return Optional.ofNullable(parent);
    }

    /** This and the boxes around it, the innermost first. */
    Stream<ElementBox> ancestry() {
        return Stream.concat(Stream.of(this), parent().stream().flatMap(ElementBox::ancestry));
    }

    /** The children that take up room, in the order of the text. */
    List<ElementBox> flow() {
        return children.stream()
                .filter(child -> child.isShown() && !child.isOutOfFlow())
                .toList();
    }

    Rectangle2D bounds() {
        return bounds;
    }

    /** The box of its words, if it has any, and otherwise its own. */
    Rectangle2D textBounds() {
        return holdsText() && text.getWidth() > 0 ? Rectangles.overlap(text, bounds) : bounds;
    }

    Rectangle2D paddingBounds() {
        return Rectangles.inset(bounds, sides("border-*-width"), 1);
    }

    Rectangle2D contentBounds() {
        return Rectangles.inset(paddingBounds(), sides("padding-*"), 1);
    }

    Rectangle2D marginBounds() {
        return Rectangles.inset(bounds, sides("margin-*"), -1);
    }

    private Insets sides(String style) {
        double[] sides = Spacing.SIDES.stream()
                .mapToDouble(side -> Math.max(0, pixels(style.replace("*", side))))
                .toArray();
        return new Insets(sides[0], sides[1], sides[2], sides[3]);
    }

    /** A style as the page has worked it out. */
    String style(String name) {
        if (!hasAllStyles && !styles.containsKey(name)) {
            hasAllStyles = true;
            addStyles(stylesAt.apply(anchor).lines());
        }
        return styles.getOrDefault(name, "");
    }

    /** The same as a number; 0 for a word. A percentage is of the shorter side. */
    double pixels(String name) {
        double number = JsNumbers.parse(style(name).replaceFirst("(px|%)( .*)?$", ""));
        double scale = style(name).endsWith("%") ? Math.min(bounds.getWidth(), bounds.getHeight()) / 100 : 1;
        return Double.isFinite(number) ? number * scale : 0;
    }

    /** Whether its own styles or its classes set a style. */
    boolean declares(String name) {
        return drawn.styles().containsKey(name)
                || drawn.classes().stream()
                        .anyMatch(own ->
                                StyleClasses.declarations(own, Theme.DEFAULT).containsKey(name));
    }

    boolean isShown() {
        return bounds.getWidth() > 0 || bounds.getHeight() > 0;
    }

    boolean isOutOfFlow() {
        return style("position").matches("absolute|fixed");
    }

    boolean isFlex() {
        return style("display").contains("flex") && !isReference();
    }

    boolean isReference() {
        return element.reference() != null;
    }

    boolean holdsText() {
        return element.text() != null;
    }

    /** Whether it has a fill, a border or a shadow, so that the eye takes it for a thing. */
    boolean isPainted() {
        return !style("background-color").matches("rgba\\(.*, 0\\)|transparent")
                || !style("box-shadow").equals("none")
                || pixels("border-top-width") + pixels("border-left-width") > 0;
    }

    /** Such as the button that lies over a whole card to take its clicks. */
    boolean isInvisibleCover() {
        return isOutOfFlow()
                && !isPainted()
                && !holdsText()
                && children.isEmpty()
                && element.attribute("iconName").isEmpty()
                && element.attribute("src").isEmpty()
                && element.type() != ElementType.PATH;
    }

    /** Whether it is the root, or all that the root shows, as a card is within its tile. */
    boolean isSurface() {
        return parent == null
                || (parent.isSurface()
                        && !parent.isPainted()
                        && parent.flow().equals(List.of(this))
                        && (isPainted() || !flow().isEmpty())
                        && !isReference()
                        && element.loop() == null
                        && Rectangles.area(bounds) > 0.7 * Rectangles.area(parent.contentBounds()));
    }

    /** The direction in which its content runs. */
    Axis axis() {
        if (isFlex()) {
            return style("flex-direction").startsWith("row") ? Axis.HORIZONTAL : Axis.VERTICAL;
        }
        List<ElementBox> flow = flow();
        boolean isLine = flow.isEmpty() ? holdsText() : flow.stream().allMatch(ElementBox::isInline);
        return isLine ? Axis.HORIZONTAL : Axis.VERTICAL;
    }

    boolean isInline() {
        return style("display").startsWith("inline")
                || style("display").equals("table-cell")
                || drawn.styles().containsKey("float");
    }

    boolean isReversed() {
        return isFlex() && style("flex-direction").endsWith("reverse");
    }

    /** The strips between its children that its gap keeps free. */
    List<Rectangle2D> gaps() {
        List<ElementBox> flow = isFlex() ? flow() : List.of();
        Axis axis = axis();
        List<Rectangle2D> gaps = new ArrayList<>();
        for (int index = 1; index < Math.min(flow.size(), MOST_GAPS + 1); index++) {
            double start = axis.end(flow.get(isReversed() ? index : index - 1).marginBounds());
            gaps.add(axis.strip(start, gap(), contentBounds()));
        }
        return gaps;
    }

    double gap() {
        return pixels(axis() == Axis.HORIZONTAL ? "column-gap" : "row-gap");
    }
}
