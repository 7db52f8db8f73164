package dev.listwright.lint;

import dev.listwright.expression.Expression;
import dev.listwright.expression.ExpressionPrinter;
import dev.listwright.expression.ExpressionReader;
import dev.listwright.expression.Token;
import dev.listwright.formatter.Property;
import dev.listwright.lint.Finding.Fix;
import dev.listwright.text.EngineRule;
import dev.listwright.text.Excerpt;
import dev.listwright.text.Problem;
import dev.listwright.text.Range;
import dev.listwright.text.Wording;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Text that was meant to be worked out, and that SharePoint takes as it stands. */
record PlainTextCheck(LintRun review) implements Check {
    private static final Pattern REFERENCE =
            Pattern.compile("\\[\\$[\\w.]+]|(?<![\\w.])@(currentField(?:\\.\\w+)*+|currentWeb|me|now|rowIndex)\\b");
    private static final Pattern WORD = Pattern.compile("\\w*");
    private static final Pattern TOKEN = Pattern.compile("(@\\w+)((?:\\.\\w+)*+)");
    private static final Map<String, String> HABITS =
            Map.of("@today", "@now", "@currentuser", "@me", "@user", "@me", "@currentsite", "@currentWeb");

    /** Whether it is text such as {@code [$First] [$Last]}, which only starts and ends like one column. */
    static boolean isRunTogether(Expression part) {
        if (part instanceof Expression.Special special) {
            return special.path().stream().anyMatch(step -> !WORD.matcher(step).matches());
        }
        return part instanceof Expression.Field field
                && (field.name().contains("]") || String.join(".", field.path()).contains("]"));
    }

    @Override
    public void part(LintedValue subject, Expression part) {
        String text = isRunTogether(part)
                ? FixBuilder.formula(part)
                : part.literalText().orElse("");
        if ((text.indexOf('@') < 0 && text.indexOf('[') < 0 && text.indexOf('(') < 0 && text.indexOf('=') < 0)
                || subject.property().role() == Property.Role.COLUMN) {
            return;
        }
        FixBuilder rewriter = new FixBuilder(subject);
        Matcher token = TOKEN.matcher(text);
        Matcher reference = REFERENCE.matcher(text);
        boolean refers = reference.find();
        if (token.matches()) {
            checkToken(rewriter, part, token);
        } else if (!rewriter.isInFormula(part) && looksLikeFormula(text, refers)) {
            boolean spaced = text.stripLeading().startsWith("=");

            review.report(Rule.MISSING_EQUALS.at(
                            part.range(),
                            "SharePoint works out only text whose very first character is =, so it will not work this out. "
                                    + (spaced ? "Remove the space before the =." : "Put = in front.")))
                    .fixedBy(() -> new Fix(
                            spaced ? "Remove the space" : "Add =",
                            rewriter.inString(part.range(), spaced ? text.stripLeading() : "=" + text)))
                    .perhapsFixedBy(() -> !spaced && text.matches("[^'(+]*")
                            ? Optional.of(rewriter.replace(part, joined(text)))
                            : Optional.empty());
        } else if (refers) {
            review.report(Rule.EMBEDDED_TOKEN.at(
                            rewriter.find(part, reference.group()),
                            "SharePoint does not replace " + reference.group()
                                    + " inside other text. Join the pieces with + in a formula."))
                    .fixedBy(() -> rewriter.replace(part, joined(text)));
        }
    }

    private void checkToken(FixBuilder rewriter, Expression part, Matcher token) {
        List<String> names = Arrays.stream(Token.values()).map(Token::written).toList();
        boolean bare = rewriter.isInFormula(part)
                && review.formatter().text().charAt(part.range().start()) == '@';
        Optional<String> meant = Optional.ofNullable(HABITS.get(token.group(1).toLowerCase(Locale.ROOT)))
                .or(() -> Wording.nearest(token.group(1), names));
        Optional<String> mended = meant.map(name -> name + token.group(2))
                .filter(whole -> Token.parse(whole, Range.START).isPresent());
        if (bare
                || meant.filter(name -> name.length() > 4 || name.equalsIgnoreCase(token.group(1)))
                        .isPresent()) {
            String advice = mended.map(whole -> "Write " + whole + ".")
                    .orElseGet(() -> Arrays.stream(Token.values())
                            .filter(known -> meant.equals(Optional.of(known.written())))
                            .findFirst()
                            .map(known -> known.written() + ": " + known.help())
                            .orElse("The tokens are " + String.join(", ", names) + "."));
            review.report(Rule.UNKNOWN_TOKEN.at(
                            part.range(),
                            "SharePoint has no token " + token.group() + ", and takes it for text. " + advice))
                    .perhapsFixedBy(() -> mended.map(whole -> rewriter.replace(part, whole)));
        }
    }

    private static boolean looksLikeFormula(String text, boolean refers) {
        String source = text.strip();
        List<Problem> problems = new ArrayList<>();
        Expression parsed =
                new ExpressionReader(problems).formula(Excerpt.at(0, source), source.startsWith("=") ? 1 : 0);
        if (source.startsWith("=")) {
            return source.length() > 1 && !(parsed instanceof Expression.Unparsed);
        }
        return parsed instanceof Expression.Call call
                && (refers || !call.operator().isInfix())
                && problems.stream().noneMatch(problem -> problem.is(EngineRule.LOOSE_SYNTAX));
    }

    private static String joined(String text) {
        List<String> pieces = new ArrayList<>();
        Matcher reference = REFERENCE.matcher(text);
        int copied = 0;
        while (reference.find()) {
            // Between two references even an empty text is kept, so that numbers are joined and not added.
            if (reference.start() > 0) {
                pieces.add(ExpressionPrinter.quote(text.substring(copied, reference.start())));
            }
            pieces.add(reference.group());
            copied = reference.end();
        }
        if (copied < text.length()) {
            pieces.add(ExpressionPrinter.quote(text.substring(copied)));
        }
        return String.join(" + ", pieces);
    }
}
