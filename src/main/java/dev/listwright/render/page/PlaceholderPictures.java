package dev.listwright.render.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.listwright.io.Resource;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** Draws the pictures that stand in for those on a real site, as data URIs. */
final class PlaceholderPictures {
    private static final List<String> AVATAR_COLOURS =
            List.of("#0078d4 #038387 #498205 #8764b8 #ca5010 #c239b3 #4f6bed #a4262c #005b70 #986f0b".split(" "));
    private static final List<List<String>> FILE_TYPES = new Resource("render/file-types.tsv").table();
    private static final String AVATAR = new Resource("render/avatar.svg").text();
    private static final String LANDSCAPE = new Resource("render/landscape.svg").text();
    private static final String DOCUMENT = new Resource("render/document.svg").text();
    private static final String FILE = new Resource("render/file.svg").text();

    private static final List<StandIn> STAND_INS = new Resource("render/stand-ins.tsv")
            .table().stream()
                    .map(row -> new StandIn(
                            Pattern.compile(row.get(0), Pattern.CASE_INSENSITIVE),
                            row.get(1),
                            Integer.parseInt(row.get(2)),
                            Integer.parseInt(row.get(3))))
                    .toList();

    private static final int TELLING_LENGTH = 200;

    private PlaceholderPictures() {}

    /** A drawing of the kind of thing that an address shows, with the size that such things usually have. */
    record StandIn(Pattern address, String drawing, int width, int height) {
        String draw(String name, int wide, int high) {
            return fill(
                    new Resource("render/stand-ins/" + drawing + ".svg").text(),
                    wide,
                    high,
                    hueOf(name),
                    (hueOf(name) + 140) % 360);
        }
    }

    /** A code, a chart, a map, a flag or a portrait, if the start of the address says so. */
    static Optional<StandIn> standInFor(String address) {
        String start = address.substring(0, Math.min(address.length(), TELLING_LENGTH));
        return STAND_INS.stream()
                .filter(standIn -> standIn.address().matcher(start).find())
                .findFirst();
    }

    private static int hueOf(String name) {
        return Math.floorMod(name.hashCode() * 47, 360);
    }

    static String dataUri(String svg) {
        return "data:image/svg+xml;base64," + Base64.getEncoder().encodeToString(svg.getBytes(UTF_8));
    }

    /** Initials on a colour of the person's own; a grey silhouette for nobody. */
    static String avatar(String name, int size) {
        List<String> words = Arrays.stream(name.split("[^\\p{L}\\p{N}]+"))
                .filter(word -> !word.isEmpty())
                .map(word -> Character.toString(word.codePointAt(0)))
                .toList();
        if (words.isEmpty()) {
            return fill(new Resource("render/nobody.svg").text(), size);
        }
        String initials = words.get(0) + (words.size() > 1 ? words.get(words.size() - 1) : "");
        return fill(
                AVATAR,
                size,
                AVATAR_COLOURS.get(Math.floorMod(name.hashCode(), AVATAR_COLOURS.size())),
                HtmlWriter.escape(initials.toUpperCase(Locale.ROOT)));
    }

    /** Hills in a hue that depends on the name, so that different pictures look different. */
    static String picture(String name, int width, int height) {
        return standInFor(name)
                .map(standIn -> standIn.draw(name, width, height))
                .orElseGet(() -> fill(LANDSCAPE, width, height, hueOf(name)));
    }

    /** A real picture at the size of a thumbnail. */
    static String scaled(String dataUri, int width, int height) {
        return fill(new Resource("render/scaled.svg").text(), width, height, dataUri);
    }

    /** The thumbnail of a file: a picture for images and videos, and otherwise a page. */
    static String thumbnail(String name, int width, int height) {
        List<String> type = fileType(extension(name));
        return type.get(2).equals("IMG")
                        || type.get(2).equals("MOV")
                        || extension(name).isEmpty()
                ? picture(name, width, height)
                : fill(DOCUMENT, width, height, type.get(1));
    }

    /** The icon for an extension; a folder for none. */
    static String fileIcon(String extension, int size) {
        List<String> type = fileType(extension);
        return extension.isEmpty() || extension.equals("folder")
                ? fill(new Resource("render/folder.svg").text(), size)
                : fill(FILE, size, type.get(1), type.get(2));
    }

    static String extension(String name) {
        int dot = name.lastIndexOf('.');
        return dot <= name.lastIndexOf('/') ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
    }

    private static List<String> fileType(String extension) {
        return FILE_TYPES.stream()
                .filter(row -> List.of(row.get(0).split(" ")).contains(extension))
                .findFirst()
                .orElse(FILE_TYPES.get(FILE_TYPES.size() - 1));
    }

    private static String fill(String template, Object... values) {
        String svg = template.strip();
        for (int index = 0; index < values.length; index++) {
            svg = svg.replace("{" + index + "}", values[index].toString());
        }
        return dataUri(svg);
    }
}
