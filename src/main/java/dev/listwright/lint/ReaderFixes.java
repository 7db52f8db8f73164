package dev.listwright.lint;

import static java.util.stream.Collectors.joining;

import dev.listwright.expression.Expression;
import dev.listwright.expression.ExpressionReader;
import dev.listwright.expression.FormulaLexer;
import dev.listwright.expression.FormulaLexer.Piece;
import dev.listwright.expression.Operator;
import dev.listwright.formatter.Element;
import dev.listwright.formatter.ElementType;
import dev.listwright.json.Json;
import dev.listwright.json.JsonStrings;
import dev.listwright.lint.Finding.Fix;
import dev.listwright.text.Excerpt;
import dev.listwright.text.Problem;
import dev.listwright.text.Range;
import dev.listwright.text.TextEdit;
import dev.listwright.text.Wording;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The fixes for what the readers of JSON, formulas and elements report. */
record ReaderFixes(LintRun review) {

    Optional<Fix> forProblem(Problem problem) {
        Range range = problem.range();
        String text = review.formatter().text();

        return Rule.withKey(problem.rule()).flatMap(rule -> switch (rule) {
            case JSON_SYNTAX, JSON_CURLY_QUOTES -> new JsonRepair(text).of(problem);
            case JSON_COMMENT -> replace("Remove the comment", new Range(spaceBefore(range), range.end()), "");
            case JSON_TRAILING_COMMA -> replace("Remove the comma", range, "");
            case JSON_ODD_SPACE -> replace("Change to spaces", range, " ".repeat(range.length()));
            case JSON_LINE_BREAK ->
                replace("Join the lines", range, range.cutFrom(text).replaceAll("[\\x00-\\x1f][\\x00-\\x20]*", " "));
            case FORMULA_SYNTAX -> repair(problem, FormulaRepair::ofSyntax);
            case UNKNOWN_FUNCTION -> repair(problem, FormulaRepair::ofUnknownFunction);
            case ARGUMENT_COUNT -> repair(problem, FormulaRepair::ofArgumentCount);
            case LOOSE_SYNTAX -> repair(problem, FormulaRepair::ofLooseSyntax);
            case UNCLOSED_BRACKET -> repair(problem, FormulaRepair::ofUnclosedBracket);
            case MIXED_LOGIC -> review.subjectAround(range).flatMap(subject -> bracket(subject, range));
            case OPERATOR_OBJECT -> operatorName(range);
            case IGNORED_OPERAND -> review.subjectAround(range).flatMap(subject -> nest(subject, range));
            case ELEMENT_TYPE ->
                review.formatter().elements().stream()
                        .filter(element -> problem.equals(element.fault()))
                        .findFirst()
                        .flatMap(this::elementType);
            case LOOP_ON_ROOT -> review.formatter().elementAt(range.start()).map(this::wrap);
            case LOOP_SYNTAX -> range.cutFrom(text).equals("=") ? replace("Remove the =", range, "") : Optional.empty();
            case LOOP_SPACE -> review.subjectAround(range).flatMap(this::closeUp);
            default -> Optional.empty();
        });
    }

    private Optional<Fix> replace(String label, Range range, String inserted) {
        return Optional.of(new Fix(
                label,
                new TextEdit(range.start(), range.cutFrom(review.formatter().text()), inserted)));
    }

    /** Where the space before a comment starts; the line break too, if the comment ends its line. */
    private int spaceBefore(Range comment) {
        String text = review.formatter().text();
        int start = comment.start();
        while (start > 0 && (text.charAt(start - 1) == ' ' || text.charAt(start - 1) == '\t')) {
            start--;
        }
        return start > 0 && text.charAt(start - 1) == '\n' && text.startsWith("\n", comment.end()) ? start - 1 : start;
    }

    private Optional<Fix> repair(Problem problem, Function<FormulaRepair, Optional<FormulaRepair.Proposal>> guess) {
        FixBuilder rewriter =
                review.subjectAround(problem.range()).map(FixBuilder::new).orElse(null);
        if (rewriter == null
                || !(rewriter.holderOf(problem.range()) instanceof Json.Str string)
                || !string.value().startsWith("=")) {
            return Optional.empty();
        }
        List<Piece> pieces = FormulaLexer.cut(string.value(), 1);
        return IntStream.range(0, pieces.size())
                .filter(index -> string.content()
                                .rangeOf(
                                        pieces.get(index).start(),
                                        pieces.get(index).end())
                                .start()
                        == problem.range().start())
                .boxed()
                .findFirst()
                .flatMap(index -> guess.apply(new FormulaRepair(string.value(), pieces, index)))
                .filter(proposal -> improves(string.value(), proposal.formula(), problem))
                .map(proposal -> new Fix(proposal.label(), rewriter.restring(string, proposal.formula())));
    }

    /** An error must go, though another may come to light; and a formula that could be read must stay so. */
    private static boolean improves(String before, String after, Problem problem) {
        List<Problem> old = problemsOf(before);
        List<Problem> left = problemsOf(after);
        if (!problem.isError()) {
            return left.size() < old.size() && left.stream().noneMatch(Problem::isError);
        }
        Predicate<Problem> isAlike = other -> other.message().equals(problem.message());
        return left.stream().filter(isAlike).count()
                < old.stream().filter(isAlike).count();
    }

    private static List<Problem> problemsOf(String formula) {
        List<Problem> problems = new ArrayList<>();
        new ExpressionReader(problems).read(Excerpt.at(0, formula));
        return problems;
    }

    private static Optional<Fix> bracket(LintedValue subject, Range operator) {
        FixBuilder rewriter = new FixBuilder(subject);
        return subject.parts().stream()
                .filter(part -> part.isCallOf(Operator.OR) && part.range().contains(operator))
                .reduce((outer, inner) -> inner)
                .map(part -> new Fix(
                        "Put brackets around &&",
                        rewriter.replace(part, FixBuilder.formula(part)).edit()));
    }

    private Optional<Fix> operatorName(Range range) {
        String written = range.cutFrom(review.formatter().text()).replace("\"", "");
        List<String> names =
                Arrays.stream(Operator.values()).map(Operator::objectName).toList();
        return Operator.named(written)
                .map(Operator::objectName)
                .or(() -> written.length() > 2
                        ? Wording.nearest(
                                written,
                                names.stream().filter(name -> name.length() > 2).toList())
                        : Optional.empty())
                .filter(meant -> !meant.equals(written))
                .flatMap(meant -> replace("Change to " + meant, range, JsonStrings.quote(meant)));
    }

    private Optional<Fix> nest(LintedValue subject, Range surplus) {
        return subject.parts().stream()
                .filter(part -> part instanceof Expression.Call && part.range().contains(surplus))
                .reduce((outer, inner) -> inner)
                .filter(part -> part.isCallOf(Operator.SUBTRACT) || part.isCallOf(Operator.DIVIDE))
                .map(part -> {
                    Json object = new FixBuilder(subject).holderOf(part.range());
                    Object nested = object.list("operands").stream()
                            .<Object>map(review.edits()::copy)
                            .reduce((left, right) -> {
                                Map<String, Object> outer = new LinkedHashMap<>(Map.of(
                                        "operator", object.string("operator").orElseThrow()));
                                outer.put("operands", List.of(left, right));
                                return outer;
                            })
                            .orElseThrow();
                    return new Fix("Nest the operators", review.edits().replace(object, nested));
                });
    }

    private Optional<Fix> elementType(Element element) {
        Json source = element.source();
        if (!(source instanceof Json.Obj)) {
            return Optional.empty();
        }
        Optional<Json.Member> misspelled = source.members().stream()
                .filter(member -> Wording.nearest(member.name(), List.of("elmType", "elementType"))
                        .isPresent())
                .findFirst();
        if (source.member("elmType").isEmpty()) {
            return Optional.of(misspelled
                    .map(member -> review.rename(member, "elmType"))
                    .orElseGet(() -> new Fix("Make it a div", review.edits().add(source, 0, "elmType", "div"))));
        }
        String written = source.string("elmType").orElse("");
        String meant = written.matches("b|i|u|em|strong|small|label|text")
                ? "span"
                : written.equals("image")
                        ? "img"
                        : written.equals("link")
                                ? "a"
                                : Wording.nearest(
                                                written,
                                                Arrays.stream(ElementType.values())
                                                        .map(ElementType::key)
                                                        .filter(key -> key.length() > 1)
                                                        .toList())
                                        .orElse("div");
        return Optional.of(new Fix("Change to " + meant, review.edits().set(source, "elmType", meant)));
    }

    private Fix wrap(Element root) {
        Map<String, Object> outer = new LinkedHashMap<>(Map.of("elmType", "div"));
        outer.put("children", List.of(review.edits().copy(root.source())));
        return new Fix("Put it inside a div", review.edits().replace(root.source(), outer));
    }

    /** Spaces inside quotes mean something, so they are not simply removed. */
    private Optional<Fix> closeUp(LintedValue loop) {
        if (!(loop.property().source() instanceof Json.Str string)) {
            return Optional.empty();
        }
        String source = string.value().replaceFirst("^\\s*\\w+ +in +", "");
        String closed = FormulaLexer.cut(source, 0).stream().map(Piece::text).collect(joining());
        return closed.contains(" ") || problemsOf("=" + closed).stream().anyMatch(Problem::isError)
                ? Optional.empty()
                : Optional.of(new Fix(
                        "Remove the spaces",
                        new FixBuilder(loop)
                                .restring(
                                        string,
                                        string.value()
                                                        .substring(
                                                                0,
                                                                string.value().length() - source.length())
                                                + closed)));
    }
}
