package dev.listwright.assist.inference;

import dev.listwright.assist.inference.ExpressionPlace.Box;
import dev.listwright.formatter.Element;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells whether the text within an element is dark, so that a background from a column must be pale. */
final class TextColours {
    private static final Pattern COLOUR_CLASS = Pattern.compile("(ms-fontColor|sp-css-color)-\\w+(?![\\w-])");
    private static final Pattern DARK =
            Pattern.compile("(?i)black|#[0-6]\\w{2}|#([0-6]\\w){3}|.*-(black|neutral(Dark|Primary|Secondary))");

    private TextColours() {}

    static boolean isDarkWithin(Box box) {
        boolean inherited = Stream.iterate(box, Objects::nonNull, Box::outer)
                .flatMap(level -> isDark(level.element()).stream())
                .findFirst()
                .orElse(true);
        return firstText(box.element(), inherited).orElse(false);
    }

    private static Optional<Boolean> firstText(Element element, boolean inherited) {
        boolean dark = isDark(element).orElse(inherited);
        return element.text() != null
                ? Optional.of(dark)
                : element.children().stream()
                        .filter(child -> child.style("background-color").isEmpty())
                        .flatMap(child -> firstText(child, dark).stream())
                        .findFirst();
    }

    /** Nothing if the element sets no colour. One that is worked out counts as not dark. */
    private static Optional<Boolean> isDark(Element element) {
        return element.style("color")
                .map(colour -> colour.value().literalText().orElse(""))
                .or(() -> element.attribute("class")
                        .flatMap(classes -> classes.source().scalar())
                        .flatMap(classes -> COLOUR_CLASS
                                .matcher(classes)
                                .results()
                                .map(MatchResult::group)
                                .findFirst()))
                .map(colour -> DARK.matcher(colour.strip()).matches());
    }
}
