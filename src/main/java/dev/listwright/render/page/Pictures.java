package dev.listwright.render.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.listwright.io.Folders;
import dev.listwright.list.CellValue;
import dev.listwright.list.ListView;
import dev.listwright.list.People;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds a picture for each address without the network: a file of the site's folder, or a stand-in. */
public final class Pictures {
    private static final Map<String, String> MEDIA_TYPES = Map.of(
            "png", "png", "jpg", "jpeg", "jpeg", "jpeg", "gif", "gif", "webp", "webp", "bmp", "bmp", "svg", "svg+xml");
    private static final long MAX_FILE_BYTES = 10L * 1024 * 1024;
    private static final Pattern PHOTO =
            Pattern.compile("(?i)userphoto\\.aspx|delveapi\\.ashx|personaphoto|profileimage");
    private static final Pattern ACCOUNT =
            Pattern.compile("(?i)[?&](?:accountname|username|userid|email)=(?:[^&]*\\|)?([^&]*)");
    private static final Pattern PHOTO_SIZE = Pattern.compile("(?i)[?&]size=([sml])");
    private static final Pattern PREVIEW = Pattern.compile("(?i)getpreview\\.ashx.*[?&]path=([^&]*)");
    private static final Pattern FILE_ICON = Pattern.compile(
            "(?i)item-types(?:-fluent)?/(\\d{2})[^/]*/(\\w*)\\.|/_layouts/15/images/(?:lg_)?ic(\\w{2,4})\\.");
    private static final Pattern SIZE = Pattern.compile(
            "(?i)(?<![a-z0-9.])([1-9]\\d{1,3})(?:x|/|(?<=size=\\d{2,4}),|&h(?:eight)?=)([1-9]\\d{1,3})(?![\\w/-])");
    private static final int DEFAULT_WIDTH = 400;

    private final Site site;
    private final ListView view;
    private final Map<String, String> found = new HashMap<>();
    private @Nullable Function<String, CellValue.Entity> people;

    public Pictures(Site site, ListView view) {
        this.site = site;
        this.view = view;
    }

    public Site site() {
        return site;
    }

    /** What to put in {@code src}. */
    public String resolve(String address) {
        return address.isBlank() ? "" : found.computeIfAbsent(address.strip(), this::find);
    }

    String avatar(CellValue.Entity person) {
        return found.computeIfAbsent(
                "person " + person.text("title"), key -> PlaceholderPictures.avatar(person.text("title"), 48));
    }

    private String find(String address) {
        if (PHOTO.matcher(address).find()) {
            return photo(decode(address));
        }
        Matcher icon = FILE_ICON.matcher(address);
        if (icon.find()) {
            return icon.group(1) != null
                    ? PlaceholderPictures.fileIcon(icon.group(2), Integer.parseInt(icon.group(1)))
                    : PlaceholderPictures.fileIcon(icon.group(3).toLowerCase(Locale.ROOT), 16);
        }
        Matcher size = SIZE.matcher(address);
        boolean sized = size.find();
        Optional<PlaceholderPictures.StandIn> standIn = PlaceholderPictures.standInFor(address);
        int width = sized
                ? Integer.parseInt(size.group(1))
                : standIn.map(PlaceholderPictures.StandIn::width).orElse(DEFAULT_WIDTH);
        int height = sized
                ? Integer.parseInt(size.group(2))
                : standIn.map(PlaceholderPictures.StandIn::height).orElse(width * 3 / 4);
        Matcher preview = PREVIEW.matcher(address);
        if (preview.find()) {
            String path = decode(preview.group(1));
            // A thumbnail keeps its proportions within the size asked for.
            int fitted = Math.min(width, height * 4 / 3);
            return siteFile(path)
                    .map(file -> PlaceholderPictures.scaled(file, fitted, fitted * 3 / 4))
                    .orElseGet(() -> PlaceholderPictures.thumbnail(path, fitted, fitted * 3 / 4));
        }
        boolean remote =
                address.matches("(?is)https?://.*") && pathInSite(address).isEmpty();
        return remote && site.remoteImages()
                ? address
                : siteFile(decode(address.replaceFirst("(?s)[?#].*", "").replace("+", "%2B")))
                        .orElseGet(() -> PlaceholderPictures.picture(address, width, height));
    }

    private String photo(String address) {
        Matcher account = ACCOUNT.matcher(address);
        Matcher size = PHOTO_SIZE.matcher(address);
        int pixels = Map.of("m", 72, "l", 300)
                .getOrDefault(size.find() ? size.group(1).toLowerCase(Locale.ROOT) : "s", 48);
        if (!account.find() || account.group(1).isBlank()) {
            return PlaceholderPictures.avatar("", pixels);
        }
        if (people == null) {
            people = People.directory(view.list());
        }
        return PlaceholderPictures.avatar(people.apply(account.group(1)).text("title"), pixels);
    }

    /** The part of an address after the site's own, if it is on the site. */
    private Optional<String> pathInSite(String address) {
        return Stream.of(view.context().web() + "/", view.context().webPath() + "/")
                .filter(start -> address.regionMatches(true, 0, start, 0, start.length()))
                .findFirst()
                .map(start -> address.substring(start.length()))
                .or(() ->
                        Optional.of(address).filter(relative -> !relative.startsWith("/") && !relative.contains(":")));
    }

    private Optional<String> siteFile(String address) {
        String mediaType = MEDIA_TYPES.get(PlaceholderPictures.extension(address));
        Optional<String> path = pathInSite(address);
        if (site.folder() == null || mediaType == null || path.isEmpty()) {
            return Optional.empty();
        }
        try {
            Path folder = site.folder().toRealPath();
            Path file = folder.resolve(path.get().replaceFirst("^/+", "")).normalize();
            if (!Folders.holds(folder, file) || !Files.isRegularFile(file) || Files.size(file) > MAX_FILE_BYTES) {
                return Optional.empty();
            }
            return Optional.of("data:image/" + mediaType + ";base64,"
                    + Base64.getEncoder().encodeToString(Files.readAllBytes(file)));
        } catch (IOException | InvalidPathException absent) {
            return Optional.empty();
        }
    }

    private static String decode(String text) {
        try {
            return URLDecoder.decode(text, UTF_8);
        } catch (IllegalArgumentException strayPercent) {
            return text;
        }
    }
}
