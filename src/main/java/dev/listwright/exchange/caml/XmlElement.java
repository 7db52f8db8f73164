package dev.listwright.exchange.caml;

import static java.util.Objects.requireNonNull;

import dev.listwright.text.Excerpt;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * An element of a document that {@link XmlReader} has read. Names are without prefix, and their case does not count:
 * templates are dated in their namespace, and written by hand.
 */
public final class XmlElement {
    private static final Pattern ATTRIBUTE =
            Pattern.compile("\\s++([^\\s=/>]++)\\s*+=\\s*+(?:\"([^\"]*+)\"|'([^']*+)')");
    private static final Pattern REFERENCE =
            Pattern.compile("&(?:#[xX](\\p{XDigit}{1,5})|#(\\d{1,6})|(lt|gt|amp|quot|apos));");
    private static final Map<String, String> ENTITIES =
            Map.of("lt", "<", "gt", ">", "amp", "&", "quot", "\"", "apos", "'");

    private final Excerpt source;
    private final int start;
    private final String name;
    private final Map<String, String> attributes;
    private final List<XmlElement> children = new ArrayList<>(0);
    private String text = "";

    /** @param start where the start tag's name ends in the source */
    XmlElement(Excerpt source, int start, String name, Map<String, String> attributes) {
        this.source = source;
        this.start = start;
        this.name = name;
        this.attributes = attributes;
    }

    void finish(String ownText, List<XmlElement> inner) {
        text = ownText;
        children.addAll(inner);
    }

    public String name() {
        return name;
    }

    public boolean is(String wanted) {
        return name.equalsIgnoreCase(wanted);
    }

    /** Empty if there is none. */
    public String attribute(String key) {
        return attributes.getOrDefault(key, "");
    }

    public boolean isOn(String key) {
        return attribute(key).strip().matches("(?i)true|1");
    }

    /** The text that is directly in it. */
    public String text() {
        return text;
    }

    public List<XmlElement> children() {
        return Collections.unmodifiableList(children);
    }

    public List<XmlElement> children(String wanted) {
        return children.stream().filter(child -> child.is(wanted)).toList();
    }

    public Optional<XmlElement> child(String wanted) {
        return children.stream().filter(child -> child.is(wanted)).findFirst();
    }

    /** The outermost elements of a name, at any depth. */
    public List<XmlElement> find(String wanted) {
        return children.stream()
                .flatMap(child -> child.is(wanted) ? Stream.of(child) : child.find(wanted).stream())
                .toList();
    }

    /** An attribute's value with its places in the file, and with its line breaks. */
    public Optional<Excerpt> attributeExcerpt(String key) {
        Matcher attribute = ATTRIBUTE.matcher(source.text());
        for (int at = start; attribute.region(at, source.text().length()).lookingAt(); at = attribute.end()) {
            if (attribute.group(1).equalsIgnoreCase(key)) {
                int value = attribute.start(2) >= 0 ? 2 : 3;
                return Optional.of(unescape(source.slice(attribute.start(value), attribute.end(value))));
            }
        }
        return Optional.empty();
    }

    /** The text before its first child, with its places in the file. */
    public Excerpt textExcerpt() {
        String all = source.text();
        Matcher attribute = ATTRIBUTE.matcher(all);
        int at = start;
        while (attribute.region(at, all.length()).lookingAt()) {
            at = attribute.end();
        }
        at = all.indexOf('>', at) + 1;
        Excerpt.Builder result = new Excerpt.Builder().add(source.slice(at, at));
        while (!text.isEmpty()) {
            int markup = all.indexOf('<', at);
            result.add(unescape(source.slice(at, markup)));
            if (all.startsWith(XmlReader.CDATA, markup)) {
                result.add(source.slice(markup + XmlReader.CDATA.length(), all.indexOf("]]>", markup)));
            }
            at = XmlReader.afterNonElement(all, markup);
            if (at == markup) {
                break;
            }
        }
        return result.build();
    }

    /** Replaces XML's character references, once. */
    public static Excerpt unescape(Excerpt escaped) {
        return escaped.replace(
                REFERENCE,
                reference -> reference.group(3) != null
                        ? requireNonNull(ENTITIES.get(reference.group(3)))
                        : Character.toString(
                                reference.group(1) != null
                                        ? Integer.parseInt(reference.group(1), 16)
                                        : Integer.parseInt(reference.group(2))));
    }
}
