package dev.listwright.lint;

import dev.listwright.expression.Expression;
import dev.listwright.formatter.Attributes;
import dev.listwright.formatter.Element;
import dev.listwright.formatter.Keys;
import dev.listwright.formatter.Property;
import dev.listwright.formatter.Styles;
import dev.listwright.look.Icons;
import dev.listwright.look.StyleClasses;
import dev.listwright.text.Severity;
import dev.listwright.text.Wording;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The names of attributes, and the addresses, icons and classes that they hold. */
record AttributeCheck(Review review) implements Check {
    private static final Pattern HOST = Pattern.compile("(?i)(?:https?:)?//([a-z0-9.-]+)(?:[/?:].*)?", Pattern.DOTALL);
    private static final Pattern TRUSTED = Pattern.compile(
            "(?i)(.*\\.)?(sharepoint\\.(com|us|cn|de)|cdn\\.office\\.net|akamaihd\\.net|static2\\.sharepointonline\\.com)");

    @Override
    public void element(Element element) {
        element.source()
                .get("attributes")
                .ifPresent(attributes -> attributes.distinctMembers().stream()
                        .filter(member -> !Attributes.isAllowed(member.name()))
                        .forEach(member -> {
                            String name = member.name();
                            Optional<String> meant = (name.equals("className")
                                            ? Optional.of("class")
                                            : Attributes.isAllowed(name.toLowerCase(Locale.ROOT))
                                                    ? Optional.of(name.toLowerCase(Locale.ROOT))
                                                    : name.length() < 3
                                                            ? Optional.<String>empty()
                                                            : Wording.nearest(
                                                                    name,
                                                                    Attributes.all().stream()
                                                                            .map(Attributes.Attribute::name)
                                                                            .toList()))
                                    .filter(known -> attributes.member(known).isEmpty());
                            String advice = meant.map(known -> "Write " + Wording.quote(known) + ".")
                                    .orElse(
                                            Styles.named(name).isPresent()
                                                    ? "It belongs inside \"style\"."
                                                    : Keys.named(Keys.Place.ELEMENT, name)
                                                                    .isPresent()
                                                            ? "It belongs on the element itself."
                                                            : "Remove it.");
                            review.report(
                                    Rule.UNKNOWN_ATTRIBUTE.at(
                                            member.keyRange(),
                                            "SharePoint drops the attribute " + Wording.quote(name) + ". " + advice),
                                    Stream.concat(
                                                    meant.map(known -> review.rename(member, known)).stream(),
                                                    Stream.of(review.remove(attributes, name)))
                                            .toList());
                        }));
    }

    @Override
    public void value(Subject subject) {
        Property property = subject.property();
        Rewriter rewriter = new Rewriter(subject);
        String name = switch (property.role()) {
            case ATTRIBUTE, COMMAND -> property.name();
            case ROW_CLASS -> "class";
            default -> "";
        };
        switch (name) {
            case "href", "src" -> Sketch.of(property.value()).forEach(sketch -> checkAddress(rewriter, sketch));
            case "iconName" ->
                Sketch.of(property.value()).stream()
                        .filter(sketch -> sketch.isCertain() && sketch.pieces().size() == 1)
                        .forEach(sketch -> checkIcon(rewriter, sketch));
            case "class" ->
                Sketch.of(property.value())
                        .forEach(sketch -> sketch.words().forEach(word -> checkClass(rewriter, sketch, word)));
            default -> {}
        }
    }

    private void checkAddress(Rewriter rewriter, Sketch sketch) {
        String known = sketch.text().strip();
        // What follows an unknown start may be the end of a good address.
        if (known.matches("(?s)[a-zA-Z]*:?/?" + Sketch.UNKNOWN + ".*")
                && !known.matches("(?s)[a-zA-Z]{3,}(?<!http|https):.*")) {
            return;
        }
        Expression piece = sketch.blame(text -> text.contains(":") || text.contains("\\"));
        Optional<String> refusal = Attributes.refusal(known.replace(Sketch.UNKNOWN, "0"));
        Matcher host = HOST.matcher(known);
        if (refusal.isPresent() && !review.hasErrorAround(piece.range())) {
            review.report(
                    Rule.ADDRESS.at(piece.range(), refusal.get() + " It then shows nothing for the whole formatter."));
        } else if (rewriter.subject().property().name().equals("src")
                && host.matches()
                && !TRUSTED.matcher(host.group(1)).matches()) {
            review.report(
                    Rule.OUTSIDE_IMAGE.at(
                            rewriter.find(piece, host.group(1)),
                            "SharePoint blocks images from " + host.group(1)
                                    + " until the site allows that domain under HTML Field Security. Allow it, or keep the image on the site."));
        }
    }

    private void checkIcon(Rewriter rewriter, Sketch sketch) {
        String name = sketch.text().strip();
        Expression piece = sketch.pieces().get(0);
        if (!name.isEmpty() && Icons.named(name).isEmpty() && !review.hasErrorAround(piece.range())) {
            Optional<String> meant = Wording.nearest(
                    name, Icons.all().stream().map(Icons.Glyph::name).toList());
            review.report(
                    Rule.UNKNOWN_ICON.at(
                            meant.isPresent() ? Severity.WARNING : Severity.HINT,
                            piece.range(),
                            "The catalogue has no icon called " + Wording.quote(name)
                                    + ". Unless SharePoint has added it since, nothing is drawn."
                                    + meant.map(known -> " Did you mean " + Wording.quote(known) + "?")
                                            .orElse("")),
                    meant.map(known -> rewriter.replaceText(piece, known)));
        }
    }

    /** Pages have many classes of their own, so only names that claim to be of SharePoint's families are judged. */
    private void checkClass(Rewriter rewriter, Sketch sketch, String name) {
        if (StyleClasses.names().contains(name)
                || !name.matches("(?i)(ms-(font|bg|border)|sp-(css|field|card|row)).*\\w")) {
            return;
        }
        Expression piece = sketch.blame(text -> text.contains(name));
        Optional<String> meant = Wording.nearest(name, StyleClasses.names());
        review.report(
                Rule.UNKNOWN_CLASS.at(
                        meant.filter(name::equalsIgnoreCase).isPresent() ? Severity.WARNING : Severity.HINT,
                        rewriter.find(piece, name),
                        "The catalogue has no class called " + Wording.quote(name) + ", so it probably has no effect."
                                + meant.map(known -> " Did you mean " + Wording.quote(known) + "?")
                                        .orElse("")),
                meant.flatMap(known -> piece.literalText()
                        .filter(text -> text.contains(name))
                        .map(text -> new Finding.Fix(
                                "Change to " + known,
                                rewriter.replaceText(
                                                piece,
                                                text.replaceAll("(?<!\\S)" + Pattern.quote(name) + "(?!\\S)", known))
                                        .edit()))));
    }
}
