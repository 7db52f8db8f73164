package dev.listwright.assist.inference;

import dev.listwright.assist.inference.Clue.Kind;
import dev.listwright.assist.inference.ExpressionPlace.Box;
import dev.listwright.expression.Expression;
import dev.listwright.formatter.Element;
import dev.listwright.formatter.ElementType;
import dev.listwright.formatter.Property;
import dev.listwright.look.StyleClasses;
import dev.listwright.look.Theme;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What the space that a value is drawn in says about it. */
final class SpaceClues {
    private static final Pattern PIXELS = Pattern.compile("\\s*(\\d{1,4}(\\.\\d+)?)(px|rem)\\s*");
    private static final Pattern SIZE_CLASS = Pattern.compile("ms-font(Size)?-[\\w-]+");
    private static final Set<String> ALONG_AN_AXIS = Set.of("width", "left", "margin-left");
    private static final Pattern A_YEAR = Pattern.compile("36[56]|31536000000|[/-]?12[/-]31[/-]?");
    private static final double USUAL_FONT_SIZE = 12;
    private static final double LARGE_FONT_SIZE = 22;
    private static final double LETTER_WIDTH = 0.56;
    private static final double CAPITAL_WIDTH = 0.7;
    private static final double ROOT_FONT_SIZE = 16;
    private static final double PAGE_WIDTH = 900;
    private static final int ROOMY = 12;
    private static final int LEVELS_SEARCHED = 3;
    private static final double WIDEST_WITH_LABEL = 260;
    private static final double NARROWEST_WITH_LABEL = 80;

    private SpaceClues() {}

    /** How many characters a line of the element holds, if that is few. Text that is meant to be cut short has no limit. */
    static Optional<Clue> room(Box box) {
        double fontSize = fontSize(box);
        double letterWidth =
                fontSize * (hasStyle(box.element(), "text-transform", "uppercase") ? CAPITAL_WIDTH : LETTER_WIDTH);
        boolean spills = (box.element().style("width").isEmpty()
                        && box.element().style("position").isPresent())
                || box.element().style("text-overflow").isPresent();
        return width(box, fontSize >= LARGE_FONT_SIZE ? LEVELS_SEARCHED : 2)
                .filter(width -> width >= letterWidth && !spills)
                .map(width -> Math.floor(width / letterWidth))
                .filter(letters -> letters < ROOMY)
                .map(letters -> Clue.of(Kind.ROOM, letters))
                .or(() -> Optional.of(Clue.of(Kind.LARGE)).filter(large -> fontSize >= LARGE_FONT_SIZE));
    }

    /** The nearest width that is stated. A share is taken to be of a whole page, which errs on the roomy side. */
    private static Optional<Double> width(Box box, int levels) {
        return Stream.iterate(box, Objects::nonNull, Box::outer)
                .limit(levels)
                .flatMap(level -> level.element().style("width").stream())
                .map(width -> width.value().literalText().orElse("").strip())
                .filter(width -> !width.equals("100%"))
                .findFirst()
                .flatMap(width -> width.matches("\\d{1,2}%")
                        ? Optional.of(PAGE_WIDTH * Integer.parseInt(width.replace("%", "")) / 100)
                        : pixels(width));
    }

    /** Whether a drawing has only proportions, and nothing around it has a size, so that it is as wide as its column. */
    static boolean scalesWithColumn(Element element) {
        return element.style("width").isEmpty()
                && element.style("height").isEmpty()
                && (element.type() == ElementType.SVG
                        ? element.attribute("viewBox").isPresent()
                        : element.children().stream().anyMatch(SpaceClues::scalesWithColumn));
    }

    /** Whether each row is drawn on top of the one before, so that only the last can be seen. */
    static boolean coversEarlierRows(Element root) {
        return hasStyle(root, "position", "absolute")
                && Stream.of("top", "left", "right", "bottom", "margin-top", "margin-left")
                        .flatMap(name -> root.style(name).stream())
                        .allMatch(offset -> offset.value() instanceof Expression.Literal);
    }

    private static boolean hasStyle(Element element, String name, String value) {
        return element.style(name)
                .flatMap(style -> style.value().literalText())
                .filter(value::equals)
                .isPresent();
    }

    /** The limits of a width in pixels: room for any text within the element, and no more than what is around it has. */
    static List<Clue> widthLimits(Box box, Clue usual) {
        boolean labelled = holdsText(box.element(), LEVELS_SEARCHED);
        double most = Optional.ofNullable(box.outer())
                .flatMap(outer -> pixels(outer.element(), "width"))
                .orElse(labelled ? WIDEST_WITH_LABEL : usual.figure());
        return labelled
                ? List.of(Clue.of(Kind.MAXIMUM, most), Clue.of(Kind.MINIMUM, Math.min(NARROWEST_WITH_LABEL, most / 3)))
                : List.of(Clue.of(Kind.MAXIMUM, most));
    }

    /** Whether it is a length or an offset that is worked out from the length of a year. */
    static boolean placesOnAYear(Property property) {
        return property.role() == Property.Role.STYLE
                && ALONG_AN_AXIS.contains(property.name())
                && property.value().parts().stream()
                        .anyMatch(part -> part instanceof Expression.Literal literal
                                && A_YEAR.matcher(literal.value().text(FormatterClues.CONTEXT))
                                        .matches());
    }

    private static boolean holdsText(Element element, int levels) {
        return element.text() != null
                || (levels > 0 && element.children().stream().anyMatch(child -> holdsText(child, levels - 1)));
    }

    private static double fontSize(Box box) {
        return Stream.iterate(box, Objects::nonNull, Box::outer)
                .limit(LEVELS_SEARCHED)
                .flatMap(level -> pixels(level.element(), "font-size").or(() -> sizeByClass(level.element())).stream())
                .filter(size -> size > 0)
                .findFirst()
                .orElse(USUAL_FONT_SIZE);
    }

    private static Optional<Double> sizeByClass(Element element) {
        return element.attribute("class").flatMap(classes -> classes.value().literalText()).stream()
                .flatMap(classes -> SIZE_CLASS.matcher(classes).results())
                .flatMap(name ->
                        pixels(StyleClasses.declarations(name.group(), Theme.DEFAULT)
                                        .getOrDefault("font-size", ""))
                                .stream())
                .findFirst();
    }

    private static Optional<Double> pixels(Element element, String style) {
        return element.style(style)
                .flatMap(property -> property.value().literalText())
                .flatMap(SpaceClues::pixels);
    }

    private static Optional<Double> pixels(String length) {
        Matcher matcher = PIXELS.matcher(length);
        return matcher.matches()
                ? Optional.of(
                        Double.parseDouble(matcher.group(1)) * (matcher.group(3).equals("rem") ? ROOT_FONT_SIZE : 1))
                : Optional.empty();
    }
}
