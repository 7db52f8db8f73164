package dev.listwright.convert;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import dev.listwright.convert.box.PlaceholderFormula;
import dev.listwright.convert.css.Cascade;
import dev.listwright.convert.css.MediaQuery;
import dev.listwright.convert.framework.FluentIcons;
import dev.listwright.convert.framework.Frameworks;
import dev.listwright.convert.framework.IconFont;
import dev.listwright.convert.source.ConversionNotes;
import dev.listwright.convert.source.Mockup;
import dev.listwright.convert.source.Placeholder;
import dev.listwright.expression.Evaluator;
import dev.listwright.expression.Formulas;
import dev.listwright.expression.Scope;
import dev.listwright.list.ListView;
import dev.listwright.look.Fonts;
import dev.listwright.look.Icons;
import dev.listwright.look.StyleClasses;
import dev.listwright.look.Theme;
import dev.listwright.render.page.Pictures;
import dev.listwright.render.page.Site;
import dev.listwright.task.Progress;
import dev.listwright.text.InputException;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Comment;
import org.jsoup.nodes.DataNode;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.DocumentType;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Entities;
import org.jsoup.nodes.TextNode;
import org.jspecify.annotations.Nullable;

/**
 * A mockup as a page to look at: self-contained, with nothing that runs or loads, and with a row's values in its
 * placeholders. An element's {@value #TEXTS} attribute has the source range of each of its own texts, as "start:end".
 */
public final class MockupPage {
    public static final String TEXTS = "data-lw-texts";
    /** The rest are left out: a WebView lays out its page on the UI thread, which must not wait long. */
    public static final int MAX_ELEMENTS = 500;

    /** The same for its text. */
    public static final int MAX_CHARACTERS = 20_000;

    private static final String ACTIVE =
            "script, noscript, iframe, frame, frameset, object, embed, applet, video, audio, source, base, meta, link, template, math, animate, set";
    private static final Pattern ADDRESS = Pattern.compile("(?i)url\\(\\s*+[\"']?+(?!data:|#)([^\"')]*+)[\"']?\\s*\\)");
    private static final Pattern IMPORT = Pattern.compile("(?i)@import\\s*+(?:url\\()?[\"']?+([^\"');]*+)[^;]*+;");
    private static final Pattern MEDIA = Pattern.compile("(?i)@media([^{};]*+)\\{");
    private static final Pattern SEGOE = Pattern.compile(
            "(?i)[\"']?Segoe ?UI(?! (?:Emoji|Symbol))[\\w -]*+[\"']?|system-ui|ui-sans-serif|-apple-system");
    /** The font that the converter takes for a page that names none, and the box of a Lucide icon. */
    private static final String DEFAULTS =
            "@layer defaults{html{font-family:'Segoe UI','Listwright Sans',sans-serif}[data-lucide],[data-feather]{display:inline-flex;width:24px;height:24px}}";

    private static final int MAX_IMPORT_DEPTH = 3;
    private static final int MAX_PICTURE_CHARACTERS = 30_000_000;

    private final Mockup mockup;
    private final ListView view;
    private final Pictures pictures;
    private final Set<String> sheetsRead = new HashSet<>();
    private @Nullable FluentIcons icons;
    private long pictureCharacters;
    private int characters;

    private MockupPage(Mockup mockup, ListView view, Site site) {
        this.mockup = mockup;
        this.view = view;
        pictures = new Pictures(site, view);
    }

    /** @param view its first row fills the placeholders */
    public static String of(Mockup mockup, ListView view, Site site) throws InputException {
        MockupPage page = new MockupPage(mockup, view, site);
        Document document = Frameworks.parse(mockup, new ConversionNotes());
        List<Element> beyond = document.body().stream().skip(MAX_ELEMENTS).toList();
        // Each takes with it what follows it, as removing them one by one would shift the rest each time.
        beyond.stream()
                .filter(element -> element.ownerDocument() != null && !element.is("style, link"))
                .forEach(MockupPage::removeFrom);
        for (Element link : document.select("link[rel~=(?i)^stylesheet]")) {
            link.before(new Element("style")
                    .attr("media", link.attr("media"))
                    .appendChild(new DataNode(page.sheetAt(link.attr("href"), 0))));
        }
        document.body().appendElement("style").appendChild(new DataNode(mockup.sheet()));
        // A comment in its place keeps the texts on either side apart.
        document.select(ACTIVE).forEach(active -> {
            if (active.parent() != null) {
                active.replaceWith(new Comment(""));
            }
        });
        document.getAllElements().forEach(page::prepare);
        document.head()
                .prependElement("style")
                .appendChild(
                        new DataNode(Fonts.css(Fonts.WEIGHTS) + DEFAULTS + sharePointStyles(document, site.theme())));
        document.head()
                .prependElement("meta")
                .attr("http-equiv", "Content-Security-Policy")
                .attr("content", site.contentSecurityPolicy());
        if (document.documentType() == null) {
            document.prependChild(new DocumentType("html", "", ""));
        }
        document.outputSettings()
                .prettyPrint(false)
                .charset(StandardCharsets.US_ASCII)
                .escapeMode(Entities.EscapeMode.xhtml);
        return document.outerHtml();
    }

    private static String sharePointStyles(Document document, Theme theme) {
        return !Cascade.isForSharePoint(document)
                ? ""
                : Cascade.SHAREPOINT_PAGE
                        + StyleClasses.css(
                                document.stream()
                                        .flatMap(element -> element.classNames().stream())
                                        .collect(toSet()),
                                theme);
    }

    private void prepare(Element element) {
        Progress.report("Drawing the mockup");
        if (element.nameIs("style")) {
            String css = MediaQuery.holds(element.attr("media")) ? css(element.data() + element.wholeOwnText()) : "";
            element.removeAttr("media")
                    .empty()
                    .appendChild(new DataNode(css.replace("<!--", "").replace("<", "\\3c ")));
            return;
        }
        IconFont.of(element).ifPresent(icon -> draw(icon, element));
        List<TextNode> texts = element.textNodes();
        if (texts.stream().anyMatch(text -> !text.isBlank())) {
            element.attr(
                    TEXTS,
                    texts.stream()
                            .map(text -> text.isBlank() || Placeholder.occursIn(text.getWholeText())
                                    ? "-"
                                    : text.sourceRange().startPos() + ":"
                                            + text.sourceRange().endPos())
                            .collect(joining(" ")));
        }
        texts.forEach(text -> text.text(cut(filled(text.getWholeText()))));
        for (org.jsoup.nodes.Attribute attribute : element.attributes().asList()) {
            String name = attribute.getKey().toLowerCase(Locale.ROOT);
            String value = filled(attribute.getValue());
            if (name.matches("on.*|srcset|background|ping|(form)?action")
                    || (name.endsWith("href") && !value.startsWith("#") && !element.nameIs("a"))) {
                element.removeAttr(attribute.getKey());
            } else {
                element.attr(
                        attribute.getKey(),
                        name.equals("style")
                                ? css(value)
                                : name.equals("src") && !value.startsWith("data:")
                                        ? picture(value)
                                        : name.endsWith("href") && element.nameIs("a") ? "#" : value);
            }
        }
        // The page is shown where no window may be opened, so such a link leads nowhere.
        if (element.is("a, area")) {
            element.attr("target", "_blank");
        }
        element.classNames().stream()
                .filter(name -> name.startsWith("ms-Icon--"))
                .flatMap(name -> Icons.named(name.substring("ms-Icon--".length())).stream())
                .forEach(glyph -> element.prepend(glyph.svg()
                        .replace("<svg ", "<svg style='height:1em;fill:currentColor;vertical-align:-.1em' ")));
    }

    /** The set's own font is not here, so the icon is shown as it will be converted. */
    private void draw(IconFont icon, Element element) {
        icons = icons == null ? new FluentIcons() : icons;
        List<String> logo = icons.logo(icon);
        String drawing = logo.isEmpty()
                ? Icons.named(icons.nearest(icon).orElse(FluentIcons.PLACEHOLDER))
                        .orElseThrow()
                        .svg()
                : logo.stream()
                        .map(outline -> "<path d='" + outline + "'/>")
                        .collect(joining("", "<svg viewBox='0 0 16 16'>", "</svg>"));
        String size = element.is("[data-lucide], [data-feather]") ? "width:100%;height:100%" : "width:1em;height:1em";
        if (element.className().contains("material-")) {
            element.empty();
        }
        if (element.attr("size").matches("\\d{1,3}")) {
            element.attr(
                    "style",
                    "width:" + element.attr("size") + "px;height:" + element.attr("size") + "px;"
                            + element.attr("style"));
        }
        element.prepend(drawing.replace(
                "<svg ", "<svg style='" + size + ";display:inline-block;fill:currentColor;vertical-align:-.125em' "));
    }

    private String cut(String text) {
        int kept = Math.min(text.length(), Math.max(0, MAX_CHARACTERS - characters));
        characters += text.isBlank() ? 0 : kept;
        return text.substring(0, kept);
    }

    private static void removeFrom(Element first) {
        Element parent = requireNonNull(first.parent());
        for (int index = parent.childNodeSize() - 1, start = first.siblingIndex(); index >= start; index--) {
            parent.childNode(index).remove();
        }
    }

    private String sheetAt(String address, int depth) {
        String folder = address.substring(0, address.lastIndexOf('/') + 1);
        return depth > MAX_IMPORT_DEPTH || !sheetsRead.add(address)
                ? ""
                : replace(
                        IMPORT,
                        mockup.text(mockup.savedSheet(address).orElse(address), ".css")
                                .orElse(""),
                        imported -> sheetAt(folder + imported.group(1), depth + 1));
    }

    /** Media rules are settled as the converter settles them, whatever the size of the pane. */
    private String css(String text) {
        // Segoe UI gets the stand-in that it has in the preview.
        String whole = SEGOE.matcher(filled(replace(IMPORT, text, imported -> sheetAt(imported.group(1), 1))))
                .replaceAll("'Segoe UI','Listwright Sans'");
        return replace(
                ADDRESS,
                replace(MEDIA, whole, media -> MediaQuery.holds(media.group(1)) ? "@media all{" : "@media not all{"),
                address -> "url(\"" + picture(address.group(1)) + "\")");
    }

    /** A picture is written out wherever it is used, so after very many the rest stay blank. */
    private String picture(String address) {
        String source = pictures.resolve(address);
        pictureCharacters += source.length();
        return pictureCharacters > MAX_PICTURE_CHARACTERS ? "" : source;
    }

    private String filled(String text) {
        if (!text.contains("{{") || view.list().rows().isEmpty()) {
            return text;
        }
        Scope scope = Scope.ofRow(view, new Scope.Item(view.list().rows().get(0), 0, false));
        return replace(
                Placeholder.PATTERN,
                text,
                placeholder -> Evaluator.LENIENT
                        .evaluate(Formulas.read(new PlaceholderFormula(view.list()).of(placeholder.group())), scope)
                        .print(view.context()));
    }

    private static String replace(Pattern pattern, String text, Function<MatchResult, String> replacement) {
        return pattern.matcher(text).replaceAll(match -> Matcher.quoteReplacement(replacement.apply(match)));
    }
}
