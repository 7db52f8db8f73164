package dev.listwright.convert.css;

import dev.listwright.convert.framework.Frameworks;
import dev.listwright.convert.source.ConversionNotes;
import dev.listwright.convert.source.Mockup;
import dev.listwright.convert.source.SourceLine;
import dev.listwright.formatter.ElementType;
import dev.listwright.io.Resource;
import dev.listwright.look.StyleClasses;
import dev.listwright.look.Theme;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** The styles of a mockup's elements, from the browser's own sheet, attributes, SharePoint's classes and the author's CSS. */
public final class Cascade {
    /** Fabric and SharePoint, but not the margin utilities that Bootstrap and Tailwind also start with ms-. */
    private static final Pattern SHAREPOINT_CLASS =
            Pattern.compile("(?!ms-Icon|ms-(auto|px|n?\\d|sm-|md-|lg-|x+l-|\\[))(ms|sp)-.+");

    /** What a mockup that uses SharePoint's classes is taken to start from. */
    public static final String SHAREPOINT_PAGE =
            "body{font:14px 'Segoe UI','Listwright Sans',sans-serif;color:#323130}";

    private final CssSyntax grammar = new CssSyntax();
    private final SheetReader reader;
    private final StyleComputer computation;
    private final SelectorMatches browser;
    private final SelectorMatches author;
    private final List<CssRule> elementDefaults;
    private final boolean forSharePoint;
    private final double rem;

    public Cascade(Mockup mockup, Document document, ConversionNotes notes) {
        reader = new SheetReader(mockup, notes);
        for (Element source : document.select("style, link[rel~=(?i)^stylesheet][href]")) {
            if (MediaQuery.holds(source.attr("media"))) {
                if (source.nameIs("link")) {
                    reader.link(source.attr("href"), SourceLine.of(source));
                } else {
                    reader.read(
                            source.data() + source.wholeOwnText(),
                            source.hasAttr(Frameworks.BUNDLED) ? SourceLine.BUNDLED : SourceLine.of(source));
                }
            }
        }
        reader.read(mockup.sheet(), new SourceLine(Mockup.SHEET, 1));
        forSharePoint = isForSharePoint(document);
        computation = new StyleComputer(grammar, notes, document.documentType() == null);
        browser = new SelectorMatches(
                document,
                rules(new Resource("convert/browser.css").text() + (forSharePoint ? SHAREPOINT_PAGE : "")),
                grammar,
                new ConversionNotes());
        author = new SelectorMatches(document, reader.rules(), grammar, notes);
        elementDefaults = rules(new Resource("convert/sharepoint.css").text());
        rem = computation
                .compute(declarations(document.child(0), ""), ComputedStyle.initial(), Lengths.MEDIUM)
                .fontSize();
    }

    private static List<CssRule> rules(String css) {
        SheetReader sheet = new SheetReader(Mockup.of(""), new ConversionNotes());
        sheet.read(css, new SourceLine("", 1));
        return sheet.rules();
    }

    /** Whether a page uses SharePoint's classes, and so was drawn for SharePoint's font and colour. */
    public static boolean isForSharePoint(Document document) {
        return document.stream()
                .flatMap(element -> element.classNames().stream())
                .anyMatch(StyleClasses.names()::contains);
    }

    public boolean isForSharePoint() {
        return forSharePoint;
    }

    /** The classes that mean something in SharePoint, and so stay on the element. */
    public static List<String> keptClasses(Element element) {
        return element.classNames().stream()
                .filter(SHAREPOINT_CLASS.asMatchPredicate())
                .toList();
    }

    public ComputedStyle styleOf(Element element, ComputedStyle parent) {
        return computation.compute(declarations(element, ""), parent, element.nameIs("html") ? Lengths.MEDIUM : rem);
    }

    /** The style of "before", "after", "marker" or "placeholder", if any rule names it. */
    public Optional<ComputedStyle> styleOf(Element element, String pseudo, ComputedStyle parent) {
        List<CssRule.Declaration> declarations = declarations(element, pseudo);
        boolean generates = !pseudo.matches("before|after")
                || declarations.stream().anyMatch(declared -> declared.name().equals("content"));
        return declarations.isEmpty() || !generates
                ? Optional.empty()
                : Optional.of(computation.compute(declarations, parent, rem));
    }

    /** How an element of a formatter looks in SharePoint when it has no styles of its own. */
    public ComputedStyle unstyled(ElementType type, List<String> classes, ComputedStyle parent) {
        Stream<CssRule.Declaration> own = elementDefaults.stream()
                .filter(rule -> rule.selectors().equals(type.key()))
                .flatMap(rule -> rule.declarations().stream());
        return computation.compute(
                Stream.concat(own, ofClasses(classes, new SourceLine("", 1))).toList(),
                parent.inherit().set(StyleComputer.FONT_SCALE, "NaN"),
                Lengths.MEDIUM);
    }

    private List<CssRule.Declaration> declarations(Element element, String pseudo) {
        SourceLine origin = SourceLine.of(element);
        boolean itself = pseudo.isEmpty();
        List<CssRule.Declaration> declared = Stream.of(
                        browser.declarations(element, pseudo),
                        itself
                                ? Stream.concat(
                                        PresentationalHints.of(element).stream(),
                                        ofClasses(keptClasses(element), origin))
                                : Stream.<CssRule.Declaration>empty(),
                        author.declarations(element, pseudo),
                        itself && element.hasAttr("style")
                                ? reader.declarations(element.attr("style"), origin).stream()
                                : Stream.<CssRule.Declaration>empty())
                .flatMap(Function.identity())
                .sorted(Comparator.comparing(CssRule.Declaration::important))
                .toList();
        return reader.keyframes().atEnd(declared);
    }

    private Stream<CssRule.Declaration> ofClasses(List<String> classes, SourceLine origin) {
        return classes.stream()
                .flatMap(name -> StyleClasses.rulesOf(name).stream())
                .filter(StyleClasses.Rule::isResting)
                .sorted(Comparator.comparingInt(StyleClasses.Rule::order))
                .flatMap(rule -> reader.declarations(Theme.DEFAULT.resolve(rule.declarations()), origin).stream());
    }
}
