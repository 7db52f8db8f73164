package dev.listwright.convert.framework;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toSet;

import dev.listwright.convert.source.ConversionNotes;
import dev.listwright.convert.source.Mockup;
import dev.listwright.convert.source.SourceLine;
import dev.listwright.look.StyleClasses;
import dev.listwright.text.InputException;
import dev.listwright.text.Wording;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jsoup.nodes.Comment;
import org.jsoup.nodes.DataNode;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** Puts the CSS of each framework that a page uses in the place of its link or script, as a {@code style} element. */
public final class Frameworks {
    /** The attribute of such an element. */
    public static final String BUNDLED = "data-lw-bundled";

    private static final Pattern IMPORT =
            Pattern.compile("(?i)@import\\s*+(?:url\\(\\s*+)?[\"']?+([^\"')\\s]*+)|@tailwind\\s+utilities");
    private static final Pattern FONTS =
            Pattern.compile("(?i)fonts\\.(googleapis|bunny|cdnfonts)\\.|typekit\\.net|rsms\\.me/inter|fontsource");
    private static final Pattern WITHOUT_LOOK = Pattern.compile(
            "(?i)font-?awesome|bootstrap-icons|material-?(design)?-?(icons|symbols)|lucide|feather|boxicons|remixicon|ionicons|tabler-icons|phosphor|unicons|line-awesome|fabric(-core)?(\\.min)?\\.css|/animate(\\.min)?\\.css|/aos(\\.min)?\\.css|bootstrap(\\.bundle)?(\\.min)?\\.js");

    private final Mockup mockup;
    private final Document document;
    private final ConversionNotes notes;
    private final Set<String> classes;
    private final StringBuilder ownCss = new StringBuilder();
    private final List<Use> uses = new ArrayList<>();

    /** A tag that brings a framework. */
    private record Use(Element tag, Framework framework) {}

    private Frameworks(Mockup mockup, Document document, ConversionNotes notes) {
        this.mockup = mockup;
        this.document = document;
        this.notes = notes;
        classes = document.stream()
                .flatMap(element -> element.classNames().stream())
                .collect(toCollection(LinkedHashSet::new));
    }

    /** The mockup's page, with its frameworks' CSS in it, and with its links leading to the saved copies of their sheets. */
    public static Document parse(Mockup mockup, ConversionNotes notes) throws InputException {
        Document document = mockup.parse();
        new Frameworks(mockup, document, notes).apply();
        return document;
    }

    /** Whether an address on the web needs no fetching: what it brings is bundled, or replaced in another way. */
    public static boolean isProvided(String address) {
        return Framework.at(address).isPresent()
                || WITHOUT_LOOK.matcher(address).find()
                || address.matches("(?i).*fonts\\.googleapis.*Material.*");
    }

    public static boolean isWebFont(String address) {
        return FONTS.matcher(address).find();
    }

    private void apply() {
        document.select("style, script[src], link[rel~=(?i)^stylesheet][href]").forEach(this::inspect);
        ownCss.append(mockup.sheet());
        findImports(mockup.sheet(), document.head().prependElement("style"));
        if (uses.isEmpty()) {
            guess();
        }
        Set<Boolean> applied = new HashSet<>();
        // A page that names a framework twice still gets one version of it: the script's, or else the last.
        uses.sort(Comparator.comparing(use -> use.tag().nameIs("script")));
        Collections.reverse(uses);
        for (Use use : uses) {
            if (applied.add(use.framework().isTailwind())) {
                use.tag()
                        .before(bundled(
                                use.framework().isTailwind()
                                        ? tailwind(use)
                                        : use.framework().resource().text()));
            }
        }
        document.select("script").stream()
                .filter(script -> isProvided(script.attr("src"))
                        || (applied.contains(true) && TailwindTheme.isConfig(script))
                        || script.data().matches("\\s*(lucide\\.createIcons|feather\\.replace)\\(\\);?\\s*"))
                .forEach(script -> script.replaceWith(new Comment("")));
        IconFont.css(document).ifPresent(css -> document.head().prependChild(bundled(css)));
    }

    private void inspect(Element tag) {
        if (tag.nameIs("style")) {
            ownCss.append(tag.data());
            findImports(tag.data(), tag);
            return;
        }
        String address = tag.attr(tag.nameIs("link") ? "href" : "src");
        Optional<String> saved = tag.nameIs("link") ? mockup.savedSheet(address) : Optional.empty();
        if (saved.isEmpty()) {
            addUse(address, tag);
            return;
        }
        if (!saved.get().equals(address)) {
            notes.changed(
                    SourceLine.of(tag), "The saved copy " + Wording.quote(saved.get()) + " was used for this link.");
            tag.attr("href", saved.get());
        }
        String css = mockup.text(saved.get(), ".css").orElse("");
        ownCss.append(css);
        findImports(css, tag);
    }

    private void findImports(String css, Element tag) {
        IMPORT.matcher(css)
                .results()
                .map(found -> requireNonNullElse(found.group(1), "tailwind.css"))
                .filter(address -> mockup.savedSheet(address).isEmpty())
                .forEach(address -> addUse(address, tag));
    }

    private void addUse(String address, Element tag) {
        Framework.at(address).ifPresent(named -> {
            boolean isUnsure =
                    !address.contains("//") && !address.equals("tailwindcss") && !Framework.hasVersion(address);
            Framework framework = !isUnsure
                    ? named
                    : FrameworkGuess.of(
                                    lookClasses(),
                                    "",
                                    Framework.GUESSED.stream()
                                            .filter(other -> other.isTailwind() == named.isTailwind())
                                            .toList())
                            .orElse(named);
            uses.add(new Use(tag, framework));
            if (address.contains("bootswatch")) {
                notes.lost(
                        SourceLine.of(tag),
                        "Bootswatch themes are not bundled, so the colours are Bootstrap's own. Save the sheet beside the mockup to keep them.");
            }
            notes.changed(
                    SourceLine.of(tag),
                    framework.label() + (isUnsure ? " was assumed for this address, and" : "")
                            + " was applied from Listwright's own copy.");
        });
    }

    private void guess() {
        FrameworkGuess.of(lookClasses(), ownCss.toString(), Framework.GUESSED).ifPresent(framework -> {
            uses.add(new Use(document.head().child(0), framework));
            notes.changed(
                    new SourceLine("", 1),
                    "The classes look like those of " + framework.label()
                            + ", so it was assumed. To choose another, add its link or script.");
        });
    }

    /** The classes that neither SharePoint nor an icon font accounts for. */
    private Set<String> lookClasses() {
        return classes.stream()
                .filter(name -> !IconFont.isIconClass(name)
                        && !name.startsWith("ms-Icon")
                        && !StyleClasses.names().contains(name))
                .collect(toSet());
    }

    private String tailwind(Use use) {
        TailwindSheet sheet = new TailwindSheet(use.framework());
        if (use.framework() == Framework.TAILWIND_3) {
            document.select("script").forEach(script -> sheet.theme().readConfig(script, notes));
        }
        List<Element> compiled = document.select("style").stream()
                .filter(style -> style.attr("type").equals("text/tailwindcss")
                        || style.data().matches("(?s).*@(apply|theme)\\s.*"))
                .toList();
        String own = compiled.stream().map(Element::data).collect(joining("\n"))
                + (mockup.sheet().matches("(?s).*@(apply|theme)\\s.*") ? mockup.sheet() : "");
        compiled.forEach(Element::empty);
        sheet.theme().readCss(own);
        Set<String> styled = FrameworkGuess.classesIn(ownCss.toString());
        for (Element element : uses.stream().allMatch(other -> other.framework().isTailwind())
                ? document.getAllElements()
                : List.<Element>of()) {
            element.classNames().stream()
                    .filter(name -> styled.add(name) && sheet.lacksColour(name))
                    .forEach(name -> notes.lost(
                            SourceLine.of(element),
                            use.framework().label() + " has no class " + name + ", so it does nothing."));
        }
        return sheet.css(classes, own);
    }

    private static Element bundled(String css) {
        return new Element("style").attr(BUNDLED, true).appendChild(new DataNode(css));
    }
}
