package dev.listwright.exchange.caml;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** An element to be written. Whatever is put into it stays text. */
public final class XmlTag {
    private final String name;
    private final Map<String, String> attributes = new LinkedHashMap<>();
    private final List<XmlTag> children = new ArrayList<>();
    private String content = "";

    public XmlTag(String name) {
        this.name = name;
    }

    /** An empty value leaves the attribute out. */
    public XmlTag with(String attribute, String value) {
        if (!value.isEmpty()) {
            attributes.put(attribute, value);
        }
        return this;
    }

    public XmlTag text(String text) {
        content = escape(text).replace("&quot;", "\"");
        return this;
    }

    /** For JSON, which is easier to read so. */
    public XmlTag verbatim(String text) {
        content = XmlReader.CDATA + text.replace("]]>", "]]]]>" + XmlReader.CDATA + ">") + "]]>";
        return this;
    }

    public XmlTag add(XmlTag child) {
        children.add(child);
        return this;
    }

    public XmlTag addAll(List<XmlTag> added) {
        children.addAll(added);
        return this;
    }

    /** Adds a child unless it has no content. */
    public XmlTag addFilled(XmlTag child) {
        return child.children.isEmpty() && child.content.isEmpty() ? this : add(child);
    }

    /** What is inside it, on one line. */
    public String inner() {
        return content + children.stream().map(XmlTag::toString).collect(joining());
    }

    /** On one line. */
    @Override
    public String toString() {
        return write(new StringBuilder(), "").toString();
    }

    /** An element a line. */
    public String indented() {
        return write(new StringBuilder(), "\n").append('\n').toString();
    }

    private StringBuilder write(StringBuilder out, String newline) {
        out.append('<').append(name);
        attributes.forEach((key, value) ->
                out.append(' ').append(key).append("=\"").append(escape(value)).append('"'));
        if (children.isEmpty() && content.isEmpty()) {
            return out.append(" />");
        }
        out.append('>').append(content);
        String inner = newline.isEmpty() ? "" : newline + "  ";
        children.forEach(child -> child.write(out.append(inner), inner));
        return out.append(children.isEmpty() ? "" : newline)
                .append("</")
                .append(name)
                .append('>');
    }

    /** In ASCII, which every shell reads alike. What XML cannot hold at all is left out. */
    private static String escape(String text) {
        StringBuilder out = new StringBuilder();
        text.codePoints()
                .filter(c -> c == '\t'
                        || c == '\n'
                        || (c >= ' ' && Character.getType(c) != Character.SURROGATE && (c & ~1) != 0xFFFE))
                .forEach(c -> out.append(
                        switch (c) {
                            case '<' -> "&lt;";
                            case '>' -> "&gt;";
                            case '&' -> "&amp;";
                            case '"' -> "&quot;";
                            default -> c < ' ' || c > '~' ? "&#" + c + ";" : Character.toString(c);
                        }));
        return out.toString();
    }
}
