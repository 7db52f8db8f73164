package dev.listwright.render.page;

import java.util.Set;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.select.NodeVisitor;

/** Writes the value of a rich text column. Its emphasis, paragraphs and lists are kept, and none of its attributes. */
final class RichText implements NodeVisitor {
    private static final Set<String> KEPT = Set.of("b", "strong", "i", "em", "u", "s", "sub", "sup", "br");
    private static final int DEEPEST = 50;

    private final HtmlWriter html;

    private RichText(HtmlWriter html) {
        this.html = html;
    }

    static void write(String markup, PageWriter page) {
        page.assets.useItalic();
        page.assets.useWeight("bold");
        page.html.div("lw-note").text("");
        Jsoup.parseBodyFragment(markup).body().traverse(new RichText(page.html));
        page.html.close();
    }

    @Override
    public void head(Node node, int depth) {
        if (node instanceof TextNode text) {
            html.text(text.text());
        } else if (node instanceof Element element && depth < DEEPEST) {
            String name = element.normalName();
            String tag = KEPT.contains(name) ? name : element.isBlock() ? "div" : "span";
            html.open(tag, name.equals("li") ? "lw-bullet" : name.equals("a") ? "lw-link" : "");
        }
    }

    @Override
    public void tail(Node node, int depth) {
        if (node instanceof Element && depth < DEEPEST) {
            html.close();
        }
    }
}
