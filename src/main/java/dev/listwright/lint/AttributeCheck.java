package dev.listwright.lint;

import dev.listwright.expression.Expression;
import dev.listwright.formatter.Attributes;
import dev.listwright.formatter.Element;
import dev.listwright.formatter.Keys;
import dev.listwright.formatter.Property;
import dev.listwright.formatter.Styles;
import dev.listwright.json.Json;
import dev.listwright.look.Icons;
import dev.listwright.text.Severity;
import dev.listwright.text.Wording;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The names of attributes, and the addresses and icons that they hold. */
final class AttributeCheck implements Check {
    private static final Pattern HOST = Pattern.compile("(?i)(?:https?:)?//([a-z0-9.-]+)(?:[/?:].*)?", Pattern.DOTALL);
    private static final Pattern TRUSTED = Pattern.compile(
            "(?i)(.*\\.)?(sharepoint\\.(com|us|cn|de)|cdn\\.office\\.net|akamaihd\\.net|static2\\.sharepointonline\\.com)");

    private static final Pattern UNKNOWN_START = Pattern.compile("(?s)[a-zA-Z]*+:?/?" + PossibleText.UNKNOWN + ".*");
    private static final Pattern ODD_SCHEME = Pattern.compile("(?s)[a-zA-Z]{3,}+(?<!http|https):.*");

    private final LintRun review;
    private final Map<String, Optional<String>> nearestIcons = new HashMap<>();

    /** Listed only once an icon is not found. */
    private static final class IconNames {
        static final List<String> ALL =
                Icons.all().stream().map(Icons.Glyph::name).toList();
    }

    AttributeCheck(LintRun review) {
        this.review = review;
    }

    @Override
    public void element(Element element) {
        Json attributes = element.source().get("attributes").orElse(null);
        if (attributes == null) {
            return;
        }
        for (Json.Member member : attributes.distinctMembers()) {
            if (!Attributes.isAllowed(member.name())) {
                reportUnknown(attributes, member);
            }
        }
    }

    private void reportUnknown(Json attributes, Json.Member member) {
        String name = member.name();
        Optional<String> meant =
                meantBy(name).filter(known -> attributes.member(known).isEmpty());
        String advice = meant.map(known -> "Write " + Wording.quote(known) + ".")
                .orElse(
                        Styles.named(name).isPresent()
                                ? "It belongs inside \"style\"."
                                : Keys.named(Keys.Place.ELEMENT, name).isPresent()
                                        ? "It belongs on the element itself."
                                        : "Remove it.");
        review.report(Rule.UNKNOWN_ATTRIBUTE.at(
                        member.keyRange(), "SharePoint drops the attribute " + Wording.quote(name) + ". " + advice))
                .perhapsFixedBy(() -> meant.map(known -> review.rename(member, known)))
                .fixedBy(() -> review.remove(attributes, name));
    }

    private static Optional<String> meantBy(String name) {
        String lower = name.equals("className") ? "class" : name.toLowerCase(Locale.ROOT);
        if (Attributes.isAllowed(lower)) {
            return Optional.of(lower);
        }
        return name.length() < 3
                ? Optional.empty()
                : Wording.nearest(
                        name,
                        Attributes.all().stream()
                                .map(Attributes.Attribute::name)
                                .toList());
    }

    @Override
    public void value(LintedValue subject) {
        Property property = subject.property();
        FixBuilder rewriter = new FixBuilder(subject);
        String name = property.role() == Property.Role.ATTRIBUTE || property.role() == Property.Role.COMMAND
                ? property.name()
                : "";
        switch (name) {
            case "href", "src" -> review.sketchesOf(property).forEach(sketch -> checkAddress(rewriter, sketch));
            case "iconName" -> review.sketchesOf(property).forEach(sketch -> checkIcon(rewriter, sketch));

            default -> {}
        }
    }

    private void checkAddress(FixBuilder rewriter, PossibleText sketch) {
        String known = sketch.text().strip();
        // What follows an unknown start may be the end of a good address.
        if (UNKNOWN_START.matcher(known).matches() && !ODD_SCHEME.matcher(known).matches()) {
            return;
        }
        Expression piece = sketch.blame(text -> text.contains(":") || text.contains("\\"));
        Optional<String> refusal = Attributes.refusal(known.replace(PossibleText.UNKNOWN, "0"));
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

    private void checkIcon(FixBuilder rewriter, PossibleText sketch) {
        String name = sketch.text().strip();
        Expression piece = sketch.pieces().get(0);
        if (sketch.isCertain()
                && sketch.pieces().size() == 1
                && !name.isEmpty()
                && Icons.named(name).isEmpty()
                && !review.hasErrorAround(piece.range())) {
            Optional<String> meant = nearestIcons.computeIfAbsent(name, unseen -> Wording.nearest(name, IconNames.ALL));
            review.report(Rule.UNKNOWN_ICON.at(
                            meant.isPresent() ? Severity.WARNING : Severity.HINT,
                            piece.range(),
                            "The catalogue has no icon called " + Wording.quote(name)
                                    + ". Unless SharePoint has added it since, nothing is drawn."
                                    + meant.map(known -> " Did you mean " + Wording.quote(known) + "?")
                                            .orElse("")))
                    .perhapsFixedBy(() -> meant.map(known -> rewriter.replaceText(piece, known)));
        }
    }
}
