package dev.listwright.lint;

import dev.listwright.expression.Operator;
import dev.listwright.formatter.Element;
import dev.listwright.formatter.ElementType;
import dev.listwright.formatter.Property;
import dev.listwright.look.Colour;
import dev.listwright.look.StyleClasses;
import dev.listwright.look.Theme;
import dev.listwright.text.Range;
import dev.listwright.text.Severity;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Text that is hard to read. Only pairs of colours that the text of the formatter settles are judged: a colour that
 * comes from a column, or text laid over something else, is passed over.
 */
final class ContrastCheck implements Check {
    /** WCAG's least for large text. Its 4.5 for small text would flag SharePoint's own greys and status colours. */
    private static final double LEAST = 3;

    private static final double UNREADABLE = 1.5;

    private static final Set<String> NO_COLOUR = Set.of("", "inherit", "transparent");

    private final LintRun review;
    private final Theme theme;
    private final Map<String, Map<String, String>> declarations = new HashMap<>();
    private final Map<Integer, Boolean> layered = new HashMap<>();
    private final Map<Integer, Optional<Colouring>> inks = new HashMap<>();
    private final Map<Integer, Optional<Colouring>> fills = new HashMap<>();
    private final Set<List<Integer>> judged = new HashSet<>();
    private final Set<List<Colour>> reported = new HashSet<>();

    /**
     * A colour that an element may set.
     *
     * @param css empty where that branch sets none
     */
    private record Option(String css, Range range) {}

    /** The style or class attribute that colours an element, with the colour of each of its branches. */
    private record Colouring(Property property, List<Option> options) {
        /** What decides between the options. */
        List<String> conditions() {
            return property.value().parts().stream()
                    .filter(part -> part.isCallOf(Operator.IF))
                    .map(choice -> FixBuilder.formula(choice.operands().get(0)))
                    .toList();
        }
    }

    ContrastCheck(LintRun review, Theme theme) {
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
        Colouring ink = null;
        Colouring fill = null;
        List<Element> ancestry = review.formatter().ancestry(element);
        for (int level = 0;
                level < ancestry.size() && (level == 0 || !opensCard(ancestry.get(level), ancestry.get(level - 1)));
                level++) {
            Element outer = ancestry.get(level);
            if (fill == null && isLayered(outer)) {
                return;
            }
            ink = ink == null ? inkOf(outer).orElse(null) : ink;
            fill = fill == null ? fillOf(outer).orElse(null) : fill;
            // Links and buttons have colours of their own.
            if ((outer.type() == ElementType.A && ink == null)
                    || (outer.type() == ElementType.BUTTON && (ink == null || fill == null))) {
                return;
            }
        }
        if ((ink != null || fill != null) && judged.add(List.of(placeOf(ink), placeOf(fill)))) {
            judge(ink, fill);
        }
    }

    private static int placeOf(@Nullable Colouring colouring) {
        return colouring == null ? -1 : colouring.property().keyRange().start();
    }

    private void judge(@Nullable Colouring ink, @Nullable Colouring fill) {
        List<Option> texts =
                ink == null ? List.of(new Option(theme.resolve("{neutralPrimary}"), Range.START)) : ink.options();
        List<Option> grounds =
                fill == null ? List.of(new Option(theme.resolve("{white}"), Range.START)) : fill.options();
        if (ink != null
                && fill != null
                && texts.size() > 1
                && grounds.size() > 1
                && (texts.size() != grounds.size() || !ink.conditions().equals(fill.conditions()))) {
            return;
        }
        for (int index = 0; index < Math.max(texts.size(), grounds.size()); index++) {
            Option text = texts.get(index % texts.size());
            Option ground = grounds.get(index % grounds.size());
            judge(
                    text.css(),
                    ground.css(),
                    ink == null || grounds.size() > texts.size() ? ground.range() : text.range());
        }
    }

    private void judge(String text, String ground, Range range) {
        Colour ink = Colour.parse(text).orElse(null);
        Colour background = Colour.parse(ground).orElse(null);
        if (ink == null || ink.alpha() == 0 || background == null || background.alpha() < 1) {
            return;
        }
        double ratio = ink.contrastOn(background);
        if (ratio < LEAST && reported.add(List.of(ink.withAlpha(1), background))) {
            review.report(Rule.LOW_CONTRAST.at(
                    ratio < UNREADABLE ? Severity.WARNING : Severity.HINT,
                    range,
                    "Text in " + text + " on " + ground + " has a contrast of " + Math.floor(ratio * 10) / 10
                            + " to 1 in the " + theme.name()
                            + " theme, and is hard to read. Aim for 4.5, or at least 3 for large text."));
        }
    }

    private static boolean opensCard(Element outer, Element inner) {
        Element.Card card = outer.behaviour().card();
        return card != null && card.content().id() == inner.id();
    }

    /** Whether something other than its own fill may lie behind the element's content. */
    private boolean isLayered(Element element) {
        return layered.computeIfAbsent(
                element.id(),
                id -> element.children().stream().anyMatch(ContrastCheck::isPlaced)
                        || (isPlaced(element) && fillOf(element).isEmpty()));
    }

    private static boolean isPlaced(Element element) {
        for (Property style : element.styles()) {
            String name = style.name();
            String value = style.value().literalText().orElse("");
            boolean shifts = name.startsWith("margin") || name.equals("top") || name.equals("left");
            if (name.equals("position") ? !value.equals("relative") : shifts && value.contains("-")) {
                return true;
            }
        }
        return false;
    }

    private Optional<Colouring> inkOf(Element element) {
        return inks.computeIfAbsent(element.id(), id -> colouring(element, "color"));
    }

    private Optional<Colouring> fillOf(Element element) {
        return fills.computeIfAbsent(element.id(), id -> colouring(element, "background-color"));
    }

    /** None if the element never sets the property. */
    private Optional<Colouring> colouring(Element element, String name) {
        return element.style(name)
                .filter(own ->
                        own.value().literalText().filter(NO_COLOUR::contains).isEmpty())
                .map(own -> colouring(own, PossibleText::text))
                .or(() -> element.attribute("class")
                        .map(own -> colouring(own, sketch -> declared(sketch, name)))
                        .filter(own -> own.options().stream()
                                .anyMatch(option -> !option.css().isEmpty())));
    }

    private Colouring colouring(Property property, Function<PossibleText, String> css) {
        List<Option> options = new ArrayList<>();
        for (PossibleText sketch : review.sketchesOf(property)) {
            options.add(new Option(
                    css.apply(sketch),
                    (sketch.pieces().size() == 1 ? sketch.pieces().get(0) : property.value()).range()));
        }
        return new Colouring(property, options);
    }

    /** Of several classes, the style sheet's later one wins, and Fabric's outrank the rest. */
    private String declared(PossibleText classes, String name) {
        if (!classes.isCertain()) {
            return PossibleText.UNKNOWN;
        }
        String declared = "";
        int latest = -1;
        for (String word : classes.words()) {
            List<StyleClasses.Rule> rules = StyleClasses.rulesOf(word);
            if (rules.isEmpty() && word.toLowerCase(Locale.ROOT).contains("color")) {
                return PossibleText.UNKNOWN;
            }
            String value = declarations
                    .computeIfAbsent(word, unseen -> StyleClasses.declarations(word, theme))
                    .get(name);
            if (value != null && rules.get(0).order() > latest) {
                declared = value;
                latest = rules.get(0).order();
            }
        }
        return declared;
    }
}
