package dev.listwright.lint;

import static java.util.stream.Collectors.joining;

import dev.listwright.expression.Operator;
import dev.listwright.formatter.Element;
import dev.listwright.formatter.ElementType;
import dev.listwright.formatter.Property;
import dev.listwright.look.Colour;
import dev.listwright.look.StyleClasses;
import dev.listwright.look.Theme;
import dev.listwright.text.Range;
import dev.listwright.text.Severity;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * Text that is hard to read. Only pairs of colours that the text of the formatter settles are judged: a colour that
 * comes from a column, or text laid over something else, is passed over.
 */
final class ContrastCheck implements Check {
    /** WCAG's least for large text. Its 4.5 for small text would flag SharePoint's own greys and status colours. */
    private static final double LEAST = 3;

    private static final double UNREADABLE = 1.5;

    private final Review review;
    private final Theme theme;
    private final Map<String, Map<String, String>> declarations = new HashMap<>();
    private final Map<Integer, Boolean> layered = new HashMap<>();
    private final Map<String, List<Option>> options = new HashMap<>();
    private final Set<List<Colour>> reported = new HashSet<>();

    /**
     * A colour that an element may set.
     *
     * @param css empty where that branch sets none
     * @param conditions what decides between the element's options, as text
     */
    private record Option(String css, Range range, String conditions) {}

    ContrastCheck(Review review, Theme theme) {
        this.review = review;
        this.theme = theme;
    }

    @Override
    public void element(Element element) {
        if (element.text() == null
                || element.text()
                        .value()
                        .literalText()
                        .filter(text -> text.codePoints().noneMatch(Character::isLetterOrDigit))
                        .isPresent()) {
            return;
        }
        List<Option> inks = List.of();
        List<Option> fills = List.of();
        for (Element outer : review.formatter().ancestry(element)) {
            // Links and buttons have colours of their own.
            boolean coloured = outer.type() == ElementType.A || outer.type() == ElementType.BUTTON;
            inks = inks.isEmpty() ? options(outer, "color") : inks;
            if (fills.isEmpty() && isLayered(outer)) {
                return;
            }
            fills = fills.isEmpty() ? options(outer, "background-color") : fills;
            if ((coloured && inks.isEmpty()) || (outer.type() == ElementType.BUTTON && fills.isEmpty())) {
                return;
            }
            if (isCardContent(outer)) {
                break;
            }
        }
        if (!inks.isEmpty() || !fills.isEmpty()) {
            judge(inks, fills);
        }
    }

    private void judge(List<Option> inks, List<Option> fills) {
        List<Option> ink =
                inks.isEmpty() ? List.of(new Option(theme.resolve("{neutralPrimary}"), Range.START, "")) : inks;
        List<Option> fill = fills.isEmpty() ? List.of(new Option(theme.resolve("{white}"), Range.START, "")) : fills;
        if (ink.size() > 1
                && fill.size() > 1
                && (ink.size() != fill.size()
                        || !ink.get(0).conditions().equals(fill.get(0).conditions()))) {
            return;
        }
        for (int index = 0; index < Math.max(ink.size(), fill.size()); index++) {
            Option text = ink.get(index % ink.size());
            Option ground = fill.get(index % fill.size());
            Paint paint = Paint.parse(text.css())
                    .filter(parsed -> parsed.opacity() > 0)
                    .orElse(null);
            Colour background = Paint.parse(ground.css())
                    .filter(parsed -> parsed.opacity() == 1)
                    .map(Paint::colour)
                    .orElse(null);
            Range range = inks.isEmpty() || fill.size() > ink.size() ? ground.range() : text.range();
            if (paint == null || background == null) {
                continue;
            }
            double ratio = paint.contrastOn(background);
            if (ratio < LEAST && reported.add(List.of(paint.colour(), background))) {
                review.report(Rule.LOW_CONTRAST.at(
                        ratio < UNREADABLE ? Severity.WARNING : Severity.HINT,
                        range,
                        String.format(
                                Locale.ROOT,
                                "Text in %s on %s has a contrast of %.1f to 1 in the %s theme, and is hard to read. Aim for 4.5, or at least 3 for large text.",
                                text.css(),
                                ground.css(),
                                Math.floor(ratio * 10) / 10,
                                theme.name())));
            }
        }
    }

    private boolean isCardContent(Element element) {
        return review.formatter().ancestry(element).stream()
                .skip(1)
                .limit(1)
                .anyMatch(parent -> parent.behaviour().card() != null
                        && parent.behaviour().card().content().id() == element.id());
    }

    /** Whether something other than its own fill may lie behind the element's content. */
    private boolean isLayered(Element element) {
        return layered.computeIfAbsent(
                element.id(),
                id -> element.children().stream().anyMatch(ContrastCheck::isPlaced)
                        || (isPlaced(element)
                                && options(element, "background-color").isEmpty()));
    }

    private static boolean isPlaced(Element element) {
        return element.style("position")
                        .filter(position -> !position.value().literalText().equals(Optional.of("relative")))
                        .isPresent()
                || element.styles().stream()
                        .anyMatch(style -> style.name().matches("margin.*|top|left")
                                && style.value()
                                        .literalText()
                                        .filter(text -> text.contains("-"))
                                        .isPresent());
    }

    /** None if the element never sets the property. */
    private List<Option> options(Element element, String name) {
        return options.computeIfAbsent(element.id() + name, key -> readOptions(element, name));
    }

    private List<Option> readOptions(Element element, String name) {
        Optional<Property> style = element.style(name)
                .filter(own -> !own.value()
                        .literalText()
                        .filter(text -> text.matches("|inherit|transparent"))
                        .isPresent());
        if (style.isPresent()) {
            return options(style.get(), Sketch::text);
        }
        List<Option> fromClasses = element.attribute("class")
                .map(own -> options(own, sketch -> declared(sketch, name)))
                .orElse(List.of());
        return fromClasses.stream().allMatch(option -> option.css().isEmpty()) ? List.of() : fromClasses;
    }

    private static List<Option> options(Property property, Function<Sketch, String> css) {
        String conditions = property.value().parts().stream()
                .filter(part -> part.isCallOf(Operator.IF))
                .map(choice -> Rewriter.formula(choice.operands().get(0)))
                .collect(joining(","));
        return Sketch.of(property.value()).stream()
                .map(sketch -> new Option(
                        css.apply(sketch),
                        sketch.pieces().size() == 1
                                ? sketch.pieces().get(0).range()
                                : property.value().range(),
                        conditions))
                .toList();
    }

    /** Of several classes, the style sheet's later one wins, and Fabric's outrank the rest. */
    private String declared(Sketch classes, String name) {
        if (!classes.isCertain()
                || classes.words()
                        .anyMatch(word -> StyleClasses.rulesOf(word).isEmpty()
                                && word.toLowerCase(Locale.ROOT).contains("color"))) {
            return Sketch.UNKNOWN;
        }
        Function<String, Map<String, String>> of =
                word -> declarations.computeIfAbsent(word, unseen -> StyleClasses.declarations(word, theme));
        return classes.words()
                .filter(word -> of.apply(word).containsKey(name))
                .max(Comparator.comparingInt(
                        word -> StyleClasses.rulesOf(word).get(0).order()))
                .map(word -> of.apply(word).get(name))
                .orElse("");
    }
}
