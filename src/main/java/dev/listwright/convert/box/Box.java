package dev.listwright.convert.box;

import static java.util.stream.Collectors.joining;

import dev.listwright.convert.css.ComputedStyle;
import dev.listwright.convert.source.ConversionNotes;
import dev.listwright.convert.source.SourceLine;
import dev.listwright.convert.svg.RingArc;
import dev.listwright.formatter.ActionType;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** An element of the formatter in the making. Its style is complete: it holds what it inherits as well. */
public final class Box {
    private final String tag;
    private final ComputedStyle style;
    private final SourceLine origin;
    private final Map<String, String> attributes = new LinkedHashMap<>();
    private final List<String> classes = new ArrayList<>();
    private final List<Box> children = new ArrayList<>();
    private final Map<String, String> styleFormulas = new LinkedHashMap<>();
    private final Map<String, String> formulas = new LinkedHashMap<>();
    private @Nullable Element element;
    private @Nullable ActionType action;
    private @Nullable RingArc arc;
    private String text = "";
    private int columnSpan = 1;
    private int rowSpan = 1;

    /** @param tag the mockup's name for it; empty for a run of text */
    Box(String tag, ComputedStyle style, SourceLine origin) {
        this.tag = tag;
        this.style = style;
        this.origin = origin;
    }

    /** A run of text, in which a line feed is a line break. */
    static Box text(String text, Box parent) {
        Box run = new Box("", parent.style.inherit(), parent.origin);
        run.text = text;
        return run;
    }

    /** A box that declares nothing but its display, to go inside this one. */
    Box inner(String display) {
        return new Box("div", style.inherit().set("display", display), origin);
    }

    public String tag() {
        return tag;
    }

    public ComputedStyle style() {
        return style;
    }

    public SourceLine origin() {
        return origin;
    }

    public Map<String, String> attributes() {
        return attributes;
    }

    public List<String> classes() {
        return classes;
    }

    public List<Box> children() {
        return children;
    }

    public String text() {
        return text;
    }

    public void setText(String changed) {
        text = changed;
    }

    /** The mockup's element; null for a run of text, and for a box that the conversion added. */
    public @Nullable Element element() {
        return element;
    }

    void setElement(Element changed) {
        element = changed;
    }

    /** The mockup's class attribute, which hints at what the box is for. */
    public String role() {
        return element == null ? "" : element.className();
    }

    /** Styles whose values are formulas. They take the place of those in {@link #style}. */
    public Map<String, String> styleFormulas() {
        return styleFormulas;
    }

    /** Formulas for attributes, and for {@code txtContent}. */
    public Map<String, String> formulas() {
        return formulas;
    }

    public @Nullable ActionType action() {
        return action;
    }

    public void setAction(ActionType changed) {
        action = changed;
    }

    /** The part of a ring or a pie that it draws, if it is such a path. */
    public Optional<RingArc> arc() {
        return Optional.ofNullable(arc);
    }

    void setArc(@Nullable RingArc changed) {
        arc = changed;
    }

    int columnSpan() {
        return columnSpan;
    }

    int rowSpan() {
        return rowSpan;
    }

    void setSpans(int columns, int rows) {
        columnSpan = columns;
        rowSpan = rows;
    }

    Box add(Box child) {
        children.add(child);
        return this;
    }

    /** Adds a filled shape to a drawing, and gives that shape. */
    Box addPath(String outline, String fill) {
        Box path = new Box("path", style.inherit().set("fill", fill).reset("stroke"), origin);
        path.attributes.put("d", outline);
        add(path);
        return path;
    }

    void replaceChildren(List<Box> changed) {
        List<Box> copy = List.copyOf(changed);
        children.clear();
        children.addAll(copy);
    }

    /** This and all within it, in the order of the page. */
    public List<Box> all() {
        List<Box> all = new ArrayList<>();
        collect(all);
        return all;
    }

    private void collect(List<Box> all) {
        all.add(this);
        children.forEach(child -> child.collect(all));
    }

    public String allText() {
        return all().stream().map(Box::text).collect(joining());
    }

    public String display() {
        return style.get("display");
    }

    public boolean isText() {
        return tag.isEmpty();
    }

    public boolean isReplaced() {
        return tag.equals("img") || tag.equals("svg");
    }

    public boolean isIcon() {
        return attributes.containsKey("iconName");
    }

    public boolean isFlex() {
        return display().endsWith("flex");
    }

    boolean isGrid() {
        return display().endsWith("grid");
    }

    boolean isColumn() {
        return style.get("flex-direction").startsWith("column");
    }

    public boolean isAbsolute() {
        return style.get("position").matches("absolute|fixed");
    }

    public boolean isInFlow() {
        return !isAbsolute() && !style.has("float");
    }

    /** Whether it sits within a line, unless its parent is a flex container. */
    public boolean isInline() {
        return display().startsWith("inline") && isInFlow();
    }

    /** The children that a flex or grid container lays out. */
    List<Box> items() {
        return children.stream().filter(child -> !child.isAbsolute()).toList();
    }

    /** Whether it paints a box of its own. */
    public boolean isPainted() {
        return style.has("background-color")
                || style.has("background-image")
                || style.has("box-shadow")
                || ComputedStyle.SIDES.stream().anyMatch(style::hasBorder);
    }

    /** Whether it shows any text, icon or picture. */
    public boolean hasContent() {
        return !text.isBlank() || isReplaced() || isIcon() || children.stream().anyMatch(Box::hasContent);
    }

    boolean fillsParent() {
        return style.get("width").matches("100(%|vw)") || (style.is("left", "0") && style.is("right", "0"));
    }

    /** Whether it is as high as the screen, as a page is. */
    boolean fillsScreen() {
        return tag.equals("body")
                || style.get("height").matches(".*(100|9\\d)[dsl]?vh.*")
                || style.get("min-height").matches(".*(100|9\\d)[dsl]?vh.*");
    }

    /** The boxes from this one down to the first that fits; none if no box within it does. */
    List<Box> pathTo(Predicate<Box> wanted) {
        List<Box> path = new ArrayList<>();
        if (wanted.test(this)) {
            path.add(this);
        }
        for (int index = 0; index < children.size() && path.isEmpty(); index++) {
            path.addAll(children.get(index).pathTo(wanted));
            if (!path.isEmpty()) {
                path.add(0, this);
            }
        }
        return path;
    }

    /** Whether box-sizing makes a difference to it. */
    public boolean isSizedAndPadded() {
        return style.names().stream()
                        .anyMatch(size -> size.matches("(min-|max-)?(width|height)|flex-basis")
                                && !style.get(size).matches("0%?|inherit"))
                && style.names().stream().anyMatch(inset -> inset.matches("padding-.*|border-.*-style"));
    }

    void changed(ConversionNotes notes, String property, String message) {
        notes.changed(style.origin(property, origin), message);
    }

    void lost(ConversionNotes notes, String property, String message) {
        notes.lost(style.origin(property, origin), message);
    }
}
