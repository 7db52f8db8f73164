package dev.listwright.convert.css;

import dev.listwright.convert.source.SourceLine;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;

/** The CSS that presentational attributes stand for: those of old HTML, which e-mail and Word still use, and of SVG. */
final class PresentationalHints {
    private static final Set<String> SIZED =
            Set.of("img", "svg", "table", "td", "th", "tr", "col", "hr", "video", "iframe", "canvas");
    private static final Pattern SVG_PROPERTY = Pattern.compile(
            "fill(-.*)?|stroke(-.*)?|stop-.*|font-.*|opacity|color|display|visibility|text-anchor|dominant-baseline|letter-spacing");
    private static final List<String> FONT_SIZES =
            List.of("x-small", "small", "medium", "large", "x-large", "xx-large", "xxx-large");
    private static final Map<String, String> NUMBERINGS =
            Map.of("1", "decimal", "a", "lower-alpha", "A", "upper-alpha", "i", "lower-roman", "I", "upper-roman");

    private final Element element;
    private final List<CssRule.Declaration> declarations = new ArrayList<>();

    private PresentationalHints(Element element) {
        this.element = element;
    }

    static List<CssRule.Declaration> of(Element element) {
        PresentationalHints hints = new PresentationalHints(element);
        if (SIZED.contains(element.normalName())) {
            Stream.of("width", "height").forEach(name -> hints.add(name, length(element.attr(name))));
        }
        if (element.closest("svg") == null) {
            hints.addHtml();
        } else {
            element.attributes().asList().stream()
                    .filter(attribute ->
                            SVG_PROPERTY.matcher(attribute.getKey()).matches())
                    .forEach(attribute -> hints.add(
                            attribute.getKey(),
                            attribute.getKey().matches("font-size|letter-spacing")
                                    ? length(attribute.getValue())
                                    : attribute.getValue()));
        }
        return hints.declarations;
    }

    private void addHtml() {
        add("background-color", colour(element.attr("bgcolor")));
        add("vertical-align", element.attr("valign"));
        add("direction", element.attr("dir").replace("auto", ""));
        addAlignment(element.attr("align").toLowerCase(Locale.ROOT));
        switch (element.normalName()) {
            case "table" -> {
                add("border-spacing", length(element.attr("cellspacing")));
                add(
                        "border",
                        hasBorder(element)
                                ? (element.attr("border").isEmpty() ? "1px" : length(element.attr("border")))
                                        + " outset gray"
                                : "");
            }
            case "td", "th" ->
                Optional.ofNullable(element.closest("table")).ifPresent(table -> {
                    add("padding", length(table.attr("cellpadding")));
                    add("border", hasBorder(table) ? "1px inset gray" : "");
                });
            case "font" -> {
                add("color", colour(element.attr("color")));
                add("font-family", element.attr("face"));
                String size = element.attr("size");
                add(
                        "font-size",
                        size.matches("[+-]?\\d")
                                ? FONT_SIZES.get(Math.max(
                                        0, Math.min(6, Integer.parseInt(size) + (size.length() > 1 ? 2 : -1))))
                                : "");
            }
            case "ol" -> add("list-style-type", NUMBERINGS.getOrDefault(element.attr("type"), ""));
            case "body" -> add("color", colour(element.attr("text")));
            default -> {}
        }
    }

    /** Unlike text-align, the attribute and the center element also move the blocks within. */
    private void addAlignment(String own) {
        Element parent = element.parent();
        String outer = parent == null || parent.nameIs("table")
                ? ""
                : parent.nameIs("center") ? "center" : parent.attr("align").toLowerCase(Locale.ROOT);
        boolean isTable = element.nameIs("table");
        if (own.matches("left|right") && (isTable || element.nameIs("img"))) {
            add("float", own);
        } else if (!isTable && !element.nameIs("img")) {
            add("text-align", own);
        }
        String side = isTable && own.equals("center") ? own : isTable || element.nameIs("div") ? outer : "";
        add("margin-left", side.matches("center|right") ? "auto" : "");
        add("margin-right", side.equals("center") ? "auto" : "");
        add("text-align", isTable && !outer.isEmpty() ? "start" : "");
    }

    private void add(String name, String value) {
        if (!value.isBlank()) {
            declarations.add(new CssRule.Declaration(name, value, false, SourceLine.of(element)));
        }
    }

    private static boolean hasBorder(Element table) {
        return table.hasAttr("border") && !table.attr("border").equals("0");
    }

    private static String length(String value) {
        return value.matches("[\\d.]+|\\{\\{.*}}") ? value + "px" : value;
    }

    private static String colour(String value) {
        return value.matches("\\p{XDigit}{6}") ? "#" + value : value;
    }
}
