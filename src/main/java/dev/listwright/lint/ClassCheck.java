package dev.listwright.lint;

import dev.listwright.expression.Expression;
import dev.listwright.formatter.Element;
import dev.listwright.formatter.FormatterKind;
import dev.listwright.formatter.Property;
import dev.listwright.lint.Finding.Fix;
import dev.listwright.look.StyleClasses;
import dev.listwright.text.Range;
import dev.listwright.text.Severity;
import dev.listwright.text.Wording;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Class names that SharePoint does not have, and classes that do nothing where they stand. */
final class ClassCheck implements Check {
    private static final Pattern SHAREPOINT_CLASS =
            Pattern.compile("(?i)(ms-(font|bg|border)|sp-(css|field|card|row)).*\\w");
    private static final Pattern PUNCTUATED = Pattern.compile("(?i)[,;]|[,;]?(ms|sp)-.*[,;].*|[,;](ms|sp)-.*");
    private static final String HOVER_CHILD = "sp-card-showOnHoverChild";
    private static final String HOVER_PARENT = "sp-card-showOnHoverParent";
    private static final String CARD_ONLY = "sp-card-formatterRef";

    private final LintRun review;
    private final Map<String, Optional<String>> nearestClasses = new HashMap<>();

    ClassCheck(LintRun review) {
        this.review = review;
    }

    @Override
    public void element(Element element) {
        Set<String> classes = review.classesOf(element);
        if (classes.contains(HOVER_CHILD)) {
            checkHover(element);
        }
        FormatterKind kind = review.formatter().kind();
        if (classes.contains(CARD_ONLY)
                && (kind == FormatterKind.COLUMN || kind == FormatterKind.LIST)
                && review.formatter()
                        .card()
                        .filter(card -> card.range().contains(element.range()))
                        .isEmpty()
                && around(element).size()
                        == review.formatter().ancestry(element).size() - 1) {
            review.report(
                            Rule.CARD_CLASS_IN_LIST.at(
                                    classRange(element),
                                    CARD_ONLY
                                            + " is reported to hide its element in a list's row; it shows only inside a card. Remove the class."))
                    .perhapsFixedBy(() -> element.attribute("class")
                            .flatMap(own -> own.value().literalText())
                            .map(own -> new Fix(
                                    "Remove " + CARD_ONLY,
                                    review.edits()
                                            .set(
                                                    element.source(),
                                                    List.of("attributes", "class"),
                                                    own.replace(CARD_ONLY, "")
                                                            .replaceAll(" +", " ")
                                                            .strip()))));
        }
    }

    private void checkHover(Element element) {
        List<Element> around = around(element);
        if (around.stream().anyMatch(this::isHoverParent)) {
            return;
        }
        boolean beyondCard =
                review.formatter().ancestry(element).stream().skip(1).anyMatch(this::isHoverParent);
        review.report(Rule.HOVER_WITHOUT_PARENT.at(
                        classRange(element),
                        beyondCard
                                ? "This element is reported to stay invisible, since " + HOVER_PARENT
                                        + " does not reach into a card. Add that class to an element within the card."
                                : "This element stays invisible, since no element around it has the class "
                                        + HOVER_PARENT + ". Add that class to one."))
                .perhapsFixedBy(() -> around.stream().findFirst().flatMap(this::addHoverParent));
    }

    private boolean isHoverParent(Element element) {
        return review.classesOf(element).contains(HOVER_PARENT);
    }

    /** The elements that one is drawn within, from the nearest. A card is drawn apart from its opener. */
    private List<Element> around(Element element) {
        return review.formatter().ancestry(element).stream()
                .skip(1)
                .takeWhile(outer -> outer.behaviour().card() == null
                        || !outer.behaviour().card().content().range().contains(element.range()))
                .toList();
    }

    private static Range classRange(Element element) {
        return element.attribute("class").orElseThrow().value().range();
    }

    private Optional<Fix> addHoverParent(Element parent) {
        return parent.attribute("class")
                .map(own -> own.value().literalText())
                .orElse(Optional.of(""))
                .map(own -> new Fix(
                        "Add " + HOVER_PARENT + " to the parent",
                        review.edits()
                                .set(
                                        parent.source(),
                                        List.of("attributes", "class"),
                                        (own + " " + HOVER_PARENT).strip())));
    }

    @Override
    public void value(LintedValue subject) {
        Property property = subject.property();
        if (property.role() == Property.Role.ROW_CLASS
                || (property.role() == Property.Role.ATTRIBUTE
                        && property.name().equals("class"))) {
            FixBuilder rewriter = new FixBuilder(subject);
            for (PossibleText sketch : review.sketchesOf(property)) {
                for (String word : sketch.words()) {
                    if ((word.indexOf(',') >= 0 || word.indexOf(';') >= 0)
                            && PUNCTUATED.matcher(word).matches()) {
                        reportPunctuation(rewriter, sketch, word);
                    } else if (word.startsWith(".") && StyleClasses.names().contains(word.substring(1))) {
                        review.report(Rule.UNKNOWN_CLASS.at(
                                rewriter.find(sketch.blame(text -> text.contains(word)), word),
                                "A class is named without the dot that a style sheet gives it. Take out the dot."));
                    } else {
                        checkClass(rewriter, sketch, word);
                    }
                }
            }
        }
    }

    private void reportPunctuation(FixBuilder rewriter, PossibleText sketch, String word) {
        Expression piece = sketch.blame(text -> text.contains(word));
        review.report(Rule.UNKNOWN_CLASS.at(
                        rewriter.find(piece, word),
                        "Only spaces part class names, so " + Wording.quote(word)
                                + " is a name that has no effect. Take out the "
                                + (word.contains(",") ? "comma." : "semicolon.")))
                .perhapsFixedBy(() -> piece.literalText()
                        .filter(text -> text.contains(word))
                        .map(text -> new Fix(
                                "Part the names with spaces",
                                rewriter.replaceText(
                                                piece,
                                                text.replaceAll(
                                                                "\\s*[,;]$",
                                                                rewriter.subject()
                                                                                .consumerOf(piece)
                                                                                .isPresent()
                                                                        ? " "
                                                                        : "")
                                                        .replaceAll("\\s*[,;]\\s*", " "))
                                        .edit())));
    }

    /** Pages have many classes of their own, so only names that claim to be of SharePoint's families are judged. */
    private void checkClass(FixBuilder rewriter, PossibleText sketch, String name) {
        if (StyleClasses.names().contains(name)
                || !SHAREPOINT_CLASS.matcher(name).matches()) {
            return;
        }
        Expression piece = sketch.blame(text -> text.contains(name));
        Optional<String> meant =
                nearestClasses.computeIfAbsent(name, unseen -> Wording.nearest(name, StyleClasses.names()));
        review.report(Rule.UNKNOWN_CLASS.at(
                        meant.filter(name::equalsIgnoreCase).isPresent() ? Severity.WARNING : Severity.HINT,
                        rewriter.find(piece, name),
                        "The catalogue has no class called " + Wording.quote(name) + ", so it probably has no effect."
                                + meant.map(known -> " Did you mean " + Wording.quote(known) + "?")
                                        .orElse("")))
                .perhapsFixedBy(() -> meant.flatMap(known -> piece.literalText()
                        .filter(text -> text.contains(name))
                        .map(text -> new Finding.Fix(
                                "Change to " + known,
                                rewriter.replaceText(
                                                piece,
                                                text.replaceAll("(?<!\\S)" + Pattern.quote(name) + "(?!\\S)", known))
                                        .edit()))));
    }
}
