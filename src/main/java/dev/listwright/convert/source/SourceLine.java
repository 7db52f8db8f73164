package dev.listwright.convert.source;

/**
 * A line of the mockup or of one of its style sheets.
 *
 * @param file the style sheet's name; empty for the mockup itself
 */
public record SourceLine(String file, int line) {
    /** Where the rules of a bundled framework come from. A note about one points at the element instead. */
    public static final SourceLine BUNDLED = new SourceLine("", 0);

    public static SourceLine of(org.jsoup.nodes.Node node) {
        return new SourceLine("", Math.max(1, node.sourceRange().start().lineNumber()));
    }
}
