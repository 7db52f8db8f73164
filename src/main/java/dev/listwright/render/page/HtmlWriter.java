package dev.listwright.render.page;

import dev.listwright.look.Emoji;
import dev.listwright.look.Icons;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;

/** Writes HTML. Text and attribute values are always escaped; tag and attribute names never come from users unchecked. */
final class HtmlWriter {
    private static final Set<String> EMPTY_TAGS = Set.of("img", "input", "br");
    private static final int SPOOLED_FROM = 8_000_000;

    private final CompressedBuffer spool = new CompressedBuffer();
    private final StringBuilder out = new StringBuilder();
    private final Markup.Node body = new Markup.Node("body", 0);
    private final Deque<Markup.Node> open = new ArrayDeque<>(List.of(body));
    private final boolean keepsPlaces;
    private final PageAssets assets;
    private boolean inTag;

    /** @param keepsPlaces whether to remember where each element is, which only a live page needs */
    HtmlWriter(PageAssets assets, boolean keepsPlaces) {
        this.keepsPlaces = keepsPlaces;
        this.assets = assets;
    }

    static String escape(String text) {
        StringBuilder escaped = new StringBuilder();
        escape(text, 0, text.length(), false, escaped);
        return escaped.toString();
    }

    private static void escape(String text, int from, int to, boolean breakLines, StringBuilder out) {
        int plain = from;
        while (plain < to && isPlain(text.charAt(plain))) {
            plain++;
        }
        if (plain - from == text.length()) {
            out.append(text);
            return;
        }
        for (int index = from; index < to; index++) {
            char c = text.charAt(index);
            switch (c) {
                case '&' -> out.append("&amp;");
                case '<' -> out.append("&lt;");
                case '>' -> out.append("&gt;");
                case '"' -> out.append("&quot;");
                case '\r' -> out.append(text.startsWith("\n", index + 1) ? "" : breakLines ? "<br>" : "&#10;");
                case '\n' -> out.append(breakLines ? "<br>" : "&#10;");
                default -> {
                    if (Character.isSurrogate(c)) {
                        // As a number, since the WebView mangles characters above U+FFFF that it is given directly.
                        int codePoint = text.codePointAt(index);
                        out.append("&#").append(codePoint).append(';');
                        index += Character.charCount(codePoint) - 1;
                    } else {
                        out.append(c == 0 ? '\uFFFD' : c);
                    }
                }
            }
        }
    }

    private static boolean isPlain(char c) {
        return c > '>' ? !Character.isSurrogate(c) : c >= ' ' && c != '&' && c != '<' && c != '>' && c != '"';
    }

    HtmlWriter open(String tag) {
        Markup.Node node = new Markup.Node(tag, endTag().length());
        if (keepsPlaces) {
            open.element().children.add(node);
        }
        open.push(node);
        out.append('<').append(tag);
        inTag = true;
        return this;
    }

    HtmlWriter open(String tag, String classes) {
        assets.useClasses(classes);
        return classes.isEmpty() ? open(tag) : open(tag).attribute("class", classes);
    }

    HtmlWriter div(String classes) {
        return open("div", classes);
    }

    HtmlWriter attribute(String name, String value) {
        escape(value, 0, value.length(), false, out.append(' ').append(name).append("=\""));
        out.append('"');
        return this;
    }

    HtmlWriter style(String declarations) {
        return declarations.isEmpty() ? this : attribute("style", declarations);
    }

    HtmlWriter close() {
        endTag();
        Markup.Node node = open.pop();
        if (!EMPTY_TAGS.contains(node.tag)) {
            out.append("</").append(node.tag).append('>');
        }
        node.end = out.length();
        if (!keepsPlaces && out.length() > SPOOLED_FROM) {
            spool.add(out.toString());
            out.setLength(0);
        }
        return this;
    }

    /** A whole element that holds only text. */
    HtmlWriter leaf(String classes, String text) {
        return div(classes).text(text).close();
    }

    boolean isInside(String tag) {
        for (Markup.Node outer : open) {
            if (outer.tag.equals(tag)) {
                return true;
            }
        }
        return false;
    }

    /** Text with its line breaks, and with pictures for its emoji. */
    HtmlWriter text(String text) {
        open.element().holdsText = true;
        endTag();
        int written = 0;
        int index = Emoji.mayOccurIn(text) ? 0 : text.length();
        while (index < text.length()) {
            Emoji.Match emoji = Emoji.at(text, index).orElse(null);
            if (emoji == null) {
                index++;
                continue;
            }
            // One span around it all, or in a flex container each emoji would be an item of its own.
            escape(text, written, index, true, out.append(written == 0 ? "<span>" : ""));
            escape(
                    text,
                    index,
                    emoji.end(),
                    false,
                    out.append("<span class=\"lw-emoji ")
                            .append(assets.useEmoji(emoji.key()))
                            .append("\">"));
            out.append("</span>");
            written = emoji.end();
            index = written;
        }
        escape(text, written, text.length(), true, out);
        out.append(written > 0 ? "</span>" : "");
        return this;
    }

    /** Text that has no markup within it, as in a {@code textarea}. */
    HtmlWriter plainText(String text) {
        open.element().holdsText = true;
        escape(text, 0, text.length(), false, endTag());
        return this;
    }

    /** The glyph of an icon, in the colour and size of the text around it; nothing for an unknown name. */
    HtmlWriter glyph(String name) {
        assets.glyph(name)
                .ifPresent(glyph -> open("svg", "lw-glyph")
                        .style(
                                glyph.width() == Icons.Glyph.HEIGHT
                                        ? ""
                                        : "width:" + (double) glyph.width() / Icons.Glyph.HEIGHT + "em")
                        .open("use")
                        .attribute("href", "#" + assets.useGlyph(glyph))
                        .close()
                        .close());
        return this;
    }

    HtmlWriter icon(String classes, String name) {
        return open("span", ("lw-icon " + classes).strip()).glyph(name).close();
    }

    /** Starts an image, whose large pictures are shared through the style sheet instead of being repeated in each row. */
    HtmlWriter image(String classes, String source) {
        boolean shared = source.length() > PageAssets.LARGEST_INLINE_PICTURE && source.startsWith("data:");
        open("img", shared ? classes + " " + assets.usePicture(source) : classes);
        return shared || source.isEmpty() ? this : attribute("src", source);
    }

    /** Ends the page with the outlines that its glyphs refer to. */
    Markup finish() {
        open("svg", "lw-defs");
        assets.glyphs()
                .forEach((id, glyph) -> open("symbol")
                        .attribute("id", id)
                        .attribute("viewBox", "0 0 " + glyph.width() + " " + Icons.Glyph.HEIGHT)
                        .open("path")
                        .attribute("d", glyph.path())
                        .close()
                        .close());
        return new Markup(spool, close().out.toString(), body);
    }

    private StringBuilder endTag() {
        if (inTag) {
            open.element().tagEnd = out.append('>').length();
        }
        inTag = false;
        return out;
    }
}
