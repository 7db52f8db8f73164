package dev.listwright.render.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.listwright.formatter.Element;
import dev.listwright.formatter.Formatters;
import dev.listwright.formatter.Slot;
import dev.listwright.io.Resource;
import dev.listwright.look.Fonts;
import dev.listwright.render.Drawn;
import dev.listwright.render.Sheet;
import dev.listwright.text.Range;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A list as HTML. A finished page is for saving; a live one also marks where each element came from.
 *
 * <p>On a live page each drawing is a region with a key, and each of its elements has an <em>anchor</em>: the key, a
 * {@code #} and the element's position in the region. An open card is a region whose key is its opener's anchor.
 */
public final class Page {
    private static final String END = "</body></html>\n";
    private static final String BASE_CSS = new Resource("render/page.css").text();

    private final Sheet sheet;
    private final Site site;
    private final Markup markup;
    private final String css;
    private final PageAssets assets;
    private final Map<String, List<Drawn>> regions;

    Page(Sheet sheet, Site site, Markup markup, PageAssets assets, Map<String, List<Drawn>> regions) {
        this.sheet = sheet;
        this.site = site;
        this.markup = markup;
        this.regions = regions;
        css = assets.css(site.theme());
        this.assets = assets;
    }

    /** Every row, and nothing that only a designer would want. A failed row is empty, as in SharePoint. */
    public static Page finished(Sheet sheet, Layout layout, Site site) {
        return new PageWriter(sheet, layout, new Pictures(site, sheet.view()), PageState.INITIAL, false).write();
    }

    public static Page live(Sheet sheet, Layout layout, Site site, PageState state) {
        return live(sheet, layout, new Pictures(site, sheet.view()), state);
    }

    /** The same, with the pictures that earlier pages of this list have found. */
    public static Page live(Sheet sheet, Layout layout, Pictures pictures, PageState state) {
        return new PageWriter(sheet, layout, pictures, state, true).write();
    }

    public Sheet sheet() {
        return sheet;
    }

    public Site site() {
        return site;
    }

    public Markup markup() {
        return markup;
    }

    public String body() {
        return markup.text();
    }

    /** The rules for the classes, emoji and pictures that the body uses. */
    public String css() {
        return css;
    }

    /** The drawn elements of each region, in the order of the page; none on a finished page. */
    public Map<String, List<Drawn>> regions() {
        return regions;
    }

    /** One self-contained HTML document. */
    public String document() {
        return head() + body() + END;
    }

    /** Writes the {@link #document} without ever holding it whole. */
    public void writeTo(OutputStream out) throws IOException {
        out.write(head().getBytes(UTF_8));
        markup.writeTo(out);
        out.write(END.getBytes(UTF_8));
    }

    private String head() {
        return head(sheet.view().list().title(), site, assets.fonts(), css);
    }

    /** An empty document with every font, for a live page to be patched into. */
    public static String shell(Site site, String moreCss) {
        return head("Preview", site, Fonts.css(Fonts.WEIGHTS) + moreCss, "") + END;
    }

    private static String head(String title, Site site, String fixedCss, String css) {
        return "<!DOCTYPE html>\n<html><head><meta charset=\"utf-8\">\n<meta http-equiv=\"Content-Security-Policy\" content=\""
                + site.contentSecurityPolicy() + "\">\n<title>" + HtmlWriter.escape(title) + "</title>\n<style>"
                + BASE_CSS + site.look().css()
                + fixedCss + "</style>\n<style id=\"used\">" + css + "</style></head>\n<body>";
    }

    /** Text as it must be written in HTML, or in a quoted attribute, to stay text. */
    public static String escape(String text) {
        return HtmlWriter.escape(text);
    }

    public Optional<Drawn> drawnAt(String anchor) {
        int hash = anchor.lastIndexOf('#');
        List<Drawn> region = regions.getOrDefault(anchor.substring(0, Math.max(0, hash)), List.of());
        int position = anchor.substring(hash + 1).matches("\\d{1,9}")
                ? Integer.parseInt(anchor.substring(hash + 1))
                : region.size();
        return position < region.size() ? Optional.of(region.get(position)) : Optional.empty();
    }

    /** How the page marks every drawing of an element, as the value of {@code data-e}. */
    public static String mark(Formatters formatters, Slot slot, int elementId) {
        return formatters.in(slot).map(formatters.all()::indexOf).orElse(-1) + "." + elementId;
    }

    /** The anchor of the first element on the page that opens a card around the given place in a formatter's text. */
    public Optional<String> openerOf(Slot slot, Range range) {
        String deepest = null;
        for (Map.Entry<String, List<Drawn>> region : regions.entrySet()) {
            for (int position = 0; position < region.getValue().size(); position++) {
                Drawn drawn = region.getValue().get(position);
                Element.Card card = drawn.element().behaviour().card();
                boolean opens = card != null
                        && drawn.formatter().slot().equals(slot)
                        && card.content().range().contains(range);
                if (opens && (deepest == null || region.getKey().contains("#"))) {
                    deepest = region.getKey() + "#" + position;
                }
            }
        }
        return Optional.ofNullable(deepest);
    }
}
