package dev.listwright.lint;

import dev.listwright.expression.Expression;
import dev.listwright.expression.ExpressionReader;
import dev.listwright.expression.ValueKind;
import dev.listwright.formatter.Attributes;
import dev.listwright.formatter.Element;
import dev.listwright.formatter.ElementType;
import dev.listwright.formatter.Property;
import dev.listwright.formatter.Styles;
import dev.listwright.json.Json;
import dev.listwright.look.Colour;
import dev.listwright.text.Problem;
import dev.listwright.text.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The names and values of styles. */
record StyleCheck(LintRun review) implements Check {
    private static final List<String> NAMES =
            Styles.all().stream().map(Styles.Style::name).toList();
    private static final Pattern BARE_NUMBER =
            Pattern.compile("(?<!\\S)-?(?=[\\d.]*[1-9])(\\d++\\.?\\d*+|\\.\\d+)(?!\\S)");
    private static final Pattern RGB = Pattern.compile("rgb\\(\\s*(\\d{1,3})[\\s,]+(\\d{1,3})[\\s,]+(\\d{1,3})\\s*\\)");

    @Override
    public void element(Element element) {
        Json styles = element.source().get("style").orElse(null);
        if (styles == null) {
            return;
        }
        for (Json.Member member : styles.distinctMembers()) {
            String name = member.name();
            Optional<Styles.Style> style = Styles.named(name);
            if (style.isEmpty()) {
                Optional<String> meant = meantBy(member)
                        .filter(known -> styles.member(known).isEmpty() && wouldPass(known, member.value()));
                String advice = meant.map(known -> "Write " + Wording.quote(known) + ".")
                        .orElse(
                                Attributes.isAllowed(name)
                                        ? "It belongs inside \"attributes\"."
                                        : "Remove it, or get the effect another way.");
                review.report(Rule.UNKNOWN_STYLE.at(
                                member.keyRange(),
                                Wording.quote(name)
                                        + " is not among the styles that SharePoint is known to accept, so it is dropped. "
                                        + advice))
                        .fixedByAnyOf(() -> Stream.concat(
                                        meant.map(known -> review.rename(member, known)).stream(),
                                        Stream.of(review.remove(styles, name)))
                                .toList());
            } else if (name.equals("float")) {
                review.report(
                        Rule.OBSOLETE_STYLE.at(
                                member.keyRange(),
                                "float is deprecated, and no longer puts rows side by side. Use display: flex, or a gallery view."));
            } else if (style.get().obsolete()) {
                review.report(Rule.OBSOLETE_STYLE.at(
                                member.keyRange(),
                                "SharePoint accepts " + name + ", but browsers ignore it. Remove it."))
                        .fixedBy(() -> review.remove(styles, name));
            }
        }
    }

    /** A dropped style is never worked out, so giving it a real name may bring a failure to life. */
    private static boolean wouldPass(String name, Json value) {
        List<Problem> problems = new ArrayList<>();
        Expression read = new ExpressionReader(problems).read(value);
        return problems.stream().noneMatch(Problem::isError)
                && PossibleText.of(read).stream()
                        .allMatch(sketch -> Styles.refusal(name, sketch.text()).isEmpty());
    }

    private static Optional<String> meantBy(Json.Member member) {
        String name =
                member.name().strip().replaceAll("(?<=[a-z])(?=[A-Z])|_", "-").toLowerCase(Locale.ROOT);
        if (name.equals("background")) {
            return Optional.of("background-color");
        }
        return name.equals("overflow-wrap") ? Optional.of("word-wrap") : Wording.nearest(name, NAMES);
    }

    @Override
    public void value(LintedValue subject) {
        Property style = subject.property();
        if (style.role() != Property.Role.STYLE) {
            return;
        }
        FixBuilder rewriter = new FixBuilder(subject);
        boolean takesLength =
                Styles.named(style.name()).filter(Styles.Style::takesLength).isPresent();
        for (PossibleText sketch : PossibleText.of(style.value())) {
            Optional<String> refusal = Styles.refusal(style.name(), sketch.text());
            Expression piece = refusal.isEmpty()
                    ? sketch.pieces().get(0)
                    : sketch.blame(text -> Styles.refusal(style.name(), text).isPresent());
            String text = piece.literalText().orElse("");
            if (refusal.isPresent() && !review.hasErrorAround(piece.range())) {
                review.report(Rule.STYLE_VALUE.at(
                                piece.range(),
                                refusal.get() + " It then shows nothing for the whole formatter." + advice(text)))
                        .perhapsFixedBy(() -> Optional.of(mended(text))
                                .filter(clean -> !clean.equals(text)
                                        && Styles.refusal(style.name(), clean).isEmpty())
                                .map(clean -> rewriter.replaceText(piece, clean)));
            } else if (refusal.isEmpty() && takesLength && sketch.pieces().size() == 1) {
                checkUnit(rewriter, piece);
            }
        }
    }

    private static String advice(String text) {
        if (text.contains("url(")) {
            return " Use an img element.";
        }
        return text.contains("rgb(") || text.contains("hsl(")
                ? " Write the colour as #rrggbb."
                : text.contains("calc(") ? " Work the value out in a formula, or use flex and box-sizing." : "";
    }

    private static String mended(String text) {
        String hex = RGB.matcher(text)
                .replaceAll(
                        rgb -> new Colour(channel(rgb.group(1)), channel(rgb.group(2)), channel(rgb.group(3))).hex());
        return hex.replace("rgb(", "rgba(").replaceAll("\\s*!important|;\\s*$|['\"]", "");
    }

    private static int channel(String digits) {
        return Math.min(255, Integer.parseInt(digits));
    }

    private void checkUnit(FixBuilder rewriter, Expression value) {
        String text = value instanceof Expression.Literal
                ? value.literalText().orElseGet(() -> FixBuilder.formula(value))
                : "";
        boolean written = BARE_NUMBER.matcher(text).find();
        if (!written && !(text.isEmpty() && rewriter.subject().kindOf(value) == ValueKind.NUMBER)) {
            return;
        }
        // In SVG a bare number is a length in the drawing's own units.
        if (rewriter.subject()
                .element()
                .filter(element -> element.type() == ElementType.SVG || element.type() == ElementType.PATH)
                .isEmpty()) {
            review.report(Rule.MISSING_UNIT.at(
                            value.range(),
                            "SharePoint adds no unit, and browsers ignore a length without one. Add px or %."))
                    .fixedBy(() -> written
                            ? rewriter.replaceText(
                                    value, BARE_NUMBER.matcher(text).replaceAll("$0px"))
                            : rewriter.replace(value, FixBuilder.formula(value) + " + 'px'"));
        }
    }
}
