package dev.listwright.convert.box;

import static java.util.stream.Collectors.joining;

import dev.listwright.convert.css.ComputedStyle;
import dev.listwright.convert.source.ConversionNotes;
import dev.listwright.convert.source.SourceLine;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** An element of the formatter in the making. Its style is complete: it holds what it inherits as well. */
public final class Box {
    private final String tag;
    private final ComputedStyle style;
    private final SourceLine origin;
    private final Map<String, String> attributes = new LinkedHashMap<>();
    private final List<String> classes = new ArrayList<>();
    private final List<Box> children = new ArrayList<>();
    private String role = "";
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

    void setText(String changed) {
        text = changed;
    }

    /** The mockup's class attribute, which hints at what the box is for. */
    String role() {
        return role;
    }

    void setRole(String changed) {
        role = changed;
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

    String allText() {
        return all().stream().map(Box::text).collect(joining());
    }

    String display() {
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

    boolean isAbsolute() {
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
    boolean isPainted() {
        return style.has("background-color")
                || style.has("background-image")
                || style.has("box-shadow")
                || ComputedStyle.SIDES.stream().anyMatch(style::hasBorder);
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
