package dev.listwright.convert.box;

import static java.util.stream.Collectors.toUnmodifiableMap;

import dev.listwright.convert.source.ConversionNotes;
import dev.listwright.io.Resource;
import dev.listwright.look.Icons;
import dev.listwright.text.Wording;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;

/** Turns Fabric's icon classes into {@code iconName}, and those of other icon fonts into the nearest Fluent icon. */
final class IconFonts {
    private static final String FABRIC = "ms-Icon--";
    private static final Pattern OTHER = Pattern.compile(
            "(?:fa|bi|mdi|glyphicon)-(?!solid|regular|light|brands|fw|lg|sm|xs|\\d?x|spin$)(.+?)(?:-fill|-o|-outline)?");
    private static final Map<String, String> NEAREST = new Resource("convert/icons.tsv")
            .table().stream()
                    .flatMap(row -> Arrays.stream(row.get(1).split(" ")).map(name -> Map.entry(name, row.get(0))))
                    .collect(toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));

    private IconFonts() {}

    /** Whether the element is nothing but an icon. */
    static boolean fill(Element element, Box box, ConversionNotes notes) {
        Optional<String> fabric = element.classNames().stream()
                .filter(name -> name.startsWith(FABRIC))
                .findFirst();
        Optional<String> other = element.className().matches(".*material-(icons|symbols).*")
                ? Optional.of(element.text())
                : element.classNames().stream()
                        .map(OTHER::matcher)
                        .filter(Matcher::matches)
                        .map(name -> name.group(1))
                        .findFirst()
                        .filter(name -> element.childNodeSize() == 0);
        if (fabric.isEmpty() && other.isEmpty()) {
            return false;
        }
        Optional<String> icon = fabric.map(name -> name.substring(FABRIC.length()))
                .or(() -> other.flatMap(name -> nearest(name, box, notes)));
        icon.ifPresent(name -> set(box, name));
        return fabric.isEmpty() || element.childNodeSize() == 0;
    }

    /** SharePoint's icon class brings the font. */
    static void set(Box box, String name) {
        box.attributes().put("iconName", name);
        box.style().reset("font-style|font-weight");
    }

    private static Optional<String> nearest(String name, Box box, ConversionNotes notes) {
        Optional<String> icon = Optional.ofNullable(NEAREST.get(name.replace('_', '-')))
                .or(() -> Icons.named(name.replaceAll("[-_]", "")).map(Icons.Glyph::name));
        icon.ifPresentOrElse(
                found -> notes.changed(
                        box.origin(), "The icon " + Wording.quote(name) + " became SharePoint's " + found + "."),
                () -> notes.lost(
                        box.origin(),
                        "SharePoint has no icon like " + Wording.quote(name) + ". Choose one with iconName."));
        return icon;
    }
}
