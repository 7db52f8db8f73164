package dev.listwright.convert.framework;

import dev.listwright.io.Resource;
import java.util.Collections;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/**
 * An icon of another set than SharePoint's, as an element names it.
 *
 * @param name the set's own name for it, with hyphens
 * @param filled whether it is drawn solid
 */
public record IconFont(String name, boolean isAwesome, boolean filled) {
    private static final Pattern SET =
            Pattern.compile("fa[srlbdt]?|bi|mdi|bx|ti|ph|uil|la[srb]?|glyphicon|material-(icons|symbols).*");
    private static final Pattern NAMED = Pattern.compile("(fa|bi|mdi|glyphicon|bx[sl]?|ri|ti|ph|uil|la|lucide)-(.+)");
    private static final Pattern MODIFIER = Pattern.compile(
            "solid|regular|light|thin|duotone|sharp|classic|brands|fw|lg|sm|md|\\d?x[sl]?|\\d+(x|px)|spin|pulse|beat|fade|bounce|shake|ul|li|border|inverse|stack(-\\dx)?|(rotate|flip|pull)-(\\d+|horizontal|vertical)|pull-.*|bold|fill");
    private static final String BY_ATTRIBUTE =
            "i[data-lucide], span[data-lucide], i[data-feather], span[data-feather], ion-icon[name]";

    /** Nothing if the element is no icon, or has content of its own. */
    public static Optional<IconFont> of(Element element) {
        if (element.childrenSize() > 0 || element.attributesSize() == 0 || element.is("svg, img")) {
            return Optional.empty();
        }
        Set<String> classes = element.classNames();
        if (classes.stream().anyMatch(name -> name.matches("material-(icons|symbols).*"))) {
            return Optional.of(
                            new IconFont(element.text().replace('_', '-'), false, classes.contains("material-icons")))
                    .filter(icon -> !icon.name().isEmpty());
        }
        if (element.is(BY_ATTRIBUTE)) {
            return Optional.of(new IconFont(
                    Stream.of("data-lucide", "data-feather", "name")
                            .map(element::attr)
                            .filter(name -> !name.isEmpty())
                            .findFirst()
                            .orElse(""),
                    false,
                    element.className().matches(".*\\bfill-(?!none).*")));
        }
        boolean namesSet = classes.stream().anyMatch(SET.asMatchPredicate());
        return classes.stream()
                .map(NAMED::matcher)
                .filter(name ->
                        name.matches() && !MODIFIER.matcher(name.group(2)).matches())
                .filter(name -> name.group(1).matches("fa|bi|mdi|glyphicon") || namesSet || element.nameIs("i"))
                .findFirst()
                .map(name -> new IconFont(
                        name.group(2), name.group(1).equals("fa"), isFilled(name.group(1), name.group(2), classes)));
    }

    private static boolean isFilled(String set, String name, Set<String> classes) {
        return set.equals("fa")
                ? !name.endsWith("-o") && Collections.disjoint(classes, Set.of("far", "fal", "fa-regular", "fa-light"))
                : set.equals("bxs") || name.contains("-fill");
    }

    static boolean isIconClass(String name) {
        return SET.matcher(name).matches() || name.matches("(fa|bi|mdi|glyphicon|bx[sl]?|ri|lucide)-.+");
    }

    /** The sizes and the alignment that the sets' own sheets give, if the page has any such icon. */
    static Optional<String> css(Document document) {
        return document.stream().anyMatch(element -> of(element).isPresent())
                ? Optional.of(new Resource("convert/icon-fonts.css").text())
                : Optional.empty();
    }
}
