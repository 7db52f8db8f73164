package dev.listwright.exchange.caml;

import dev.listwright.task.Progress;
import dev.listwright.text.Excerpt;
import dev.listwright.text.InputException;
import dev.listwright.text.Wording;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Reads XML, or a run of elements cut from it, without DTDs or external entities. */
public final class XmlReader {
    static final String CDATA = "<![CDATA[";

    private static final int MAX_DEPTH = 200;
    private static final String TOP = "<top>";
    private static final Pattern DECLARATION = Pattern.compile("\\s*<\\?xml[^>]*>");

    private final Excerpt source;
    private final String text;
    private final XMLStreamReader parser;
    /** The parser does not say exactly where it is, so the start tags are counted off in step with it. */
    private int position;

    private XmlReader(Excerpt source, XMLStreamReader parser) {
        this.source = source;
        this.parser = parser;
        text = source.text();
    }

    /**
     * An element that holds the text's own.
     *
     * @param document the text that the source's places refer to, for messages
     */
    public static XmlElement read(Excerpt source, String document) throws InputException {
        Matcher declaration = DECLARATION.matcher(source.text());
        Excerpt body = source.slice(
                declaration.lookingAt() ? declaration.end() : 0, source.text().length());
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        try {
            XMLStreamReader parser = factory.createXMLStreamReader(new StringReader(TOP + body.text() + "</top>"));
            parser.next();
            XmlElement top = new XmlElement(body, 0, "top", Map.of());
            new XmlReader(body, parser).fill(top, 0);
            while (parser.hasNext()) {
                parser.next();
            }
            return top;
        } catch (XMLStreamException e) {
            throw refusal(body, document, e);
        }
    }

    private static InputException refusal(Excerpt body, String document, XMLStreamException cause) {
        String text = body.text();
        int doctype = text.indexOf("<!DOCTYPE");
        if (doctype >= 0) {
            return new InputException(
                    document, body.rangeOf(doctype, doctype), "XML with a DOCTYPE is not read. Remove that.");
        }
        Location place = cause.getLocation();
        int line = place == null ? 1 : Math.max(1, place.getLineNumber());
        int before =
                text.lines().limit(line - 1L).mapToInt(own -> own.length() + 1).sum();
        int offset = Math.max(
                0,
                Math.min(
                        text.length(),
                        before + (place == null ? 0 : place.getColumnNumber() - 1) - (line == 1 ? TOP.length() : 0)));
        String reason = offset == text.length()
                ? "It ends before all its elements are closed."
                : String.valueOf(cause.getMessage())
                        .replaceFirst("(?s).*Message: ", "")
                        .replace("\"top\"", "at the top");
        return new InputException(
                document, body.rangeOf(offset, offset), "This XML is not well formed. " + Wording.shorten(reason, 200));
    }

    private void fill(XmlElement element, int depth) throws XMLStreamException {
        if (depth > MAX_DEPTH) {
            throw new XMLStreamException(
                    "It is nested deeper than the limit of " + MAX_DEPTH + " levels.", parser.getLocation());
        }
        StringBuilder own = new StringBuilder();
        List<XmlElement> children = new ArrayList<>();
        for (int event = parser.next(); event != XMLStreamConstants.END_ELEMENT; event = parser.next()) {
            if (event == XMLStreamConstants.START_ELEMENT) {
                Progress.report("Reading XML", position, text.length());
                XmlElement child = started();
                fill(child, depth + 1);
                children.add(child);
            } else if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                own.append(parser.getText());
            }
        }
        element.finish(children.isEmpty() || !own.toString().isBlank() ? own.toString() : "", children);
    }

    private XmlElement started() {
        int tag = text.indexOf('<', position);
        while (text.startsWith("</", tag) || afterNonElement(text, tag) > tag) {
            tag = text.indexOf('<', Math.max(tag + 1, afterNonElement(text, tag)));
        }
        position = tag;
        while (!Character.isWhitespace(text.charAt(position)) && "/>".indexOf(text.charAt(position)) < 0) {
            position++;
        }
        Map<String, String> attributes =
                parser.getAttributeCount() == 0 ? Map.of() : new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (int index = 0; index < parser.getAttributeCount(); index++) {
            attributes.put(withoutPrefix(parser.getAttributeLocalName(index)), parser.getAttributeValue(index));
        }
        return new XmlElement(source, position, withoutPrefix(parser.getLocalName()), attributes);
    }

    /** Where a comment, an instruction or a CDATA section that starts here ends; for a tag, the same place. */
    static int afterNonElement(String text, int start) {
        String end = text.startsWith(CDATA, start)
                ? "]]>"
                : text.startsWith("<!--", start) ? "-->" : text.startsWith("<?", start) ? "?>" : "";
        return end.isEmpty() ? start : text.indexOf(end, start + 2) + end.length();
    }

    private static String withoutPrefix(String name) {
        return name.substring(name.indexOf(':') + 1);
    }
}
