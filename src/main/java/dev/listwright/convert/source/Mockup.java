package dev.listwright.convert.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.listwright.formatter.Element;
import dev.listwright.io.Encoding;
import dev.listwright.io.FileBytes;
import dev.listwright.io.Folders;
import dev.listwright.io.TextFile;
import dev.listwright.text.InputException;
import dev.listwright.text.Range;
import java.net.URLDecoder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.parser.Parser;
import org.jsoup.parser.Tag;
import org.jsoup.select.NodeFilter;
import org.jspecify.annotations.Nullable;

/**
 * An HTML page or fragment, or an SVG drawing.
 *
 * @param sheet a separate style sheet, applied after the mockup's own; may be empty
 * @param folder where its linked style sheets and drawings are looked for
 * @param confined whether they must be within that folder, as for what a preview shows unasked
 */
public record Mockup(String html, String sheet, @Nullable Path folder, boolean confined) {
    public static final int MAX_MEGABYTES = 5;
    /** The {@link SourceLine#file} of the separate sheet. */
    public static final String SHEET = "CSS";
    /** The page's own html and body do not count towards the limit. */
    private static final int MAX_DEPTH = Element.MAX_DEPTH + 2;

    /** With a few styles each, this many fill a formatter's 5 MB. */
    private static final int MAX_ELEMENTS = 20_000;

    private static final int MAX_TAGS = 100_000;
    private static final Pattern OPENING_TAG = Pattern.compile("<[A-Za-z]");
    private static final Pattern ANY_TAG = Pattern.compile("<[A-Za-z/!?]");
    private static final Pattern CHARSET = Pattern.compile(
            "(?i)<(?:meta|\\?xml)[^<>]{0,200}(?:charset|encoding)=[\"']?(?!utf|iso-8859-1\\b|us-ascii|unicode)([a-z][\\w-]*)");
    private static final Pattern DOCTYPE = Pattern.compile("(?i)<!doctype");
    /** What a chat assistant puts around its code. */
    private static final Pattern FENCE = Pattern.compile("\\A\\s{0,9}+```\\w*+(?=\\s)|```(?=\\s*+\\z)");

    private static final Pattern NOT_LOCAL = Pattern.compile("(?s)[/\\\\].*|.*:.*");

    public Mockup(String html, String sheet, @Nullable Path folder) {
        this(html, sheet, folder, true);
    }

    public static Mockup of(String html) {
        return new Mockup(html, "", null);
    }

    public static Mockup read(Path file) throws InputException {
        return new Mockup(
                decode(FileBytes.read(file, MAX_MEGABYTES)),
                "",
                file.toAbsolutePath().getParent());
    }

    /** Word and mail programs save pages in the machine's code page, and name it in the page. */
    private static String decode(byte[] bytes) throws InputException {
        Matcher declared = CHARSET.matcher(new String(bytes, StandardCharsets.ISO_8859_1));
        boolean isCodePage =
                Encoding.detect(bytes).isCodePage() && declared.find() && Charset.isSupported(declared.group(1));
        return TextFile.decode(
                        isCodePage ? new String(bytes, Charset.forName(declared.group(1))).getBytes(UTF_8) : bytes)
                .text();
    }

    public Mockup withHtml(String changed) {
        return new Mockup(changed, sheet, folder, confined);
    }

    public Mockup withSheet(String changed) {
        return new Mockup(html, changed, folder, confined);
    }

    /** The same, free to link to a sheet such as {@code ../css/site.css}. */
    public Mockup unconfined() {
        return new Mockup(html, sheet, folder, false);
    }

    /** Reads it as a browser would, however malformed. Each node knows its place in the source. */
    public Document parse() throws InputException {
        if (html.length() + sheet.length() > MAX_MEGABYTES * FileBytes.MEGABYTE) {
            throw new InputException("The mockup is over the limit of " + MAX_MEGABYTES + " MB.");
        }
        if (OPENING_TAG.matcher(html).results().count() > MAX_ELEMENTS) {
            throw tooManyElements();
        }
        if (ANY_TAG.matcher(html).results().count() > MAX_TAGS) {
            throw new InputException("The mockup is over the limit of 100,000 tags and comments.");
        }
        boolean isReact = ReactSource.isReact(html);
        Parser parser = Parser.htmlParser().setTrackPosition(true);
        if (!DOCTYPE.matcher(html).find()) {
            // A browser takes <div /> for an opening tag, which nobody who pastes a fragment means.
            parser.tagSet().onNewTag(tag -> tag.set(Tag.SelfClose));
        }
        String unfenced =
                FENCE.matcher(html).replaceAll(fence -> " ".repeat(fence.group().length()));
        Document document = Jsoup.parse(isReact ? ReactSource.toHtml(unfenced) : unfenced, parser);
        // The parser adds a few elements to any page, and to a malformed one it may add many.
        if (document.stream().count() > MAX_ELEMENTS * 2) {
            throw tooManyElements();
        }
        List<org.jsoup.nodes.Node> tooDeep = new ArrayList<>();
        document.filter(
                (node, depth) -> depth > MAX_DEPTH && node instanceof org.jsoup.nodes.Element && tooDeep.add(node)
                        ? NodeFilter.FilterResult.STOP
                        : NodeFilter.FilterResult.CONTINUE);
        if (!tooDeep.isEmpty()) {
            int offset = Math.max(0, tooDeep.get(0).sourceRange().startPos());
            throw new InputException(
                    html, new Range(offset, offset), "Elements are nested deeper than the limit of 200 levels.");
        }
        if (isReact) {
            ReactElements.toHtml(document, html);
        }
        return document;
    }

    private static InputException tooManyElements() {
        return new InputException("The mockup is over the limit of 20,000 elements.");
    }

    /** A file with this ending that the mockup names. */
    public Path file(String address, String extension) throws InputException {
        if (address.contains("//")) {
            throw new InputException(
                    "It is on the web, and nothing is fetched. Save a copy beside the mockup, under the same name.");
        }
        InputException absent = new InputException("It was not found beside the mockup.");
        try {
            String name = URLDecoder.decode(
                    address.strip().replaceFirst("(?s)[?#].*", "").replace("+", "%2B"), UTF_8);
            if (folder == null
                    || NOT_LOCAL.matcher(name).matches()
                    || !name.toLowerCase(Locale.ROOT).endsWith(extension)) {
                throw absent;
            }
            Path file = folder.resolve(name).normalize();
            if (confined && !Folders.holds(folder, file)) {
                throw new InputException(
                        "It is outside the mockup's folder. Copy it there, or give it as the separate sheet.");
            }
            if (!Files.isRegularFile(file)) {
                throw absent;
            }
            return file;
        } catch (IllegalArgumentException notAName) {
            throw absent;
        }
    }

    /**
     * The address at which a linked style sheet can be read: its own, or else that of a copy under the same name beside
     * the mockup, in a css folder, or in the folder that a browser saves with a page.
     */
    public Optional<String> savedSheet(String address) {
        String name = address.strip().replaceFirst("(?s)[?#].*", "").replaceFirst("(?s).*[/\\\\]", "");
        Stream<String> copies = Stream.concat(Stream.of("", "css/"), savedFolders().stream())
                .flatMap(place -> Stream.of(name, name.replace(".min.", "."), name + ".css")
                        .map(place::concat));
        return Stream.concat(Stream.of(address), copies).filter(this::hasSheet).findFirst();
    }

    private boolean hasSheet(String address) {
        try {
            return Files.isRegularFile(file(address, ".css"));
        } catch (InputException absent) {
            return false;
        }
    }

    private List<String> savedFolders() {
        String[] names = folder == null ? null : folder.toFile().list((parent, name) -> name.endsWith("_files"));
        return names == null
                ? List.of()
                : Arrays.stream(names).sorted().map(name -> name + "/").toList();
    }

    /** The text of such a file, unless it cannot be read. */
    public Optional<String> text(String address, String extension) {
        try {
            return Optional.of(
                    TextFile.read(file(address, extension), MAX_MEGABYTES).text());
        } catch (InputException unreadable) {
            return Optional.empty();
        }
    }
}
