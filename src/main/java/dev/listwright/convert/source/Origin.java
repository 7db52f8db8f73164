package dev.listwright.convert.source;

/**
 * A line of the mockup or of one of its style sheets.
 *
 * @param file the style sheet's name; empty for the mockup itself
 */
public record Origin(String file, int line) {
    public static Origin of(org.jsoup.nodes.Node node) {
        return new Origin("", Math.max(1, node.sourceRange().start().lineNumber()));
    }
}
