package dev.listwright.lint;

import static java.util.Objects.requireNonNullElse;

import dev.listwright.expression.Expression;
import dev.listwright.expression.ExpressionPrinter;
import dev.listwright.expression.Formulas;
import dev.listwright.expression.Operator;
import dev.listwright.expression.Token;
import dev.listwright.formatter.ActionType;
import dev.listwright.formatter.Element;
import dev.listwright.formatter.ElementType;
import dev.listwright.formatter.Formatter;
import dev.listwright.formatter.FormatterKind;
import dev.listwright.json.Json;
import dev.listwright.lint.Finding.Fix;
import dev.listwright.text.Range;
import dev.listwright.text.Severity;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** What SharePoint 2019 lacks. Beyond what Microsoft documents, it is taken to match the builds of early 2018. */
record OnlineOnlyCheck(LintRun review) implements Check {
    private static final Set<Operator> FUNCTIONS = Set.of(
            Operator.IF,
            Operator.COS,
            Operator.SIN,
            Operator.TO_STRING,
            Operator.NUMBER,
            Operator.DATE,
            Operator.TO_LOCALE_STRING,
            Operator.TO_LOCALE_DATE_STRING,
            Operator.TO_LOCALE_TIME_STRING);
    /** An operator object is indented once more at each level, so its text grows with the square of its depth. */
    private static final int MAX_CONVERTED_DEPTH = 300;

    private static final Set<Token> TOKENS = Set.of(Token.CURRENT_FIELD, Token.ME, Token.NOW);
    private static final List<String> KEYS =
            List.of("forEach", "customCardProps", "columnFormatterReference", "inlineEditField", "defaultHoverField");
    private static final Pattern STYLES =
            Pattern.compile("justify-content|text-overflow|flex-basis|--inline-editor-.*");

    @Override
    public void document() {
        Formatter formatter = review.formatter();
        if (formatter.kind() != FormatterKind.COLUMN) {
            int start = formatter.settings().range().start();
            review.report(Rule.ONLINE_ONLY.at(
                    new Range(start, Math.min(start + 1, formatter.text().length())),
                    "SharePoint 2019 formats only columns, and this is a "
                            + formatter.kind().label().toLowerCase(Locale.ROOT) + "."));
        }
    }

    @Override
    public void element(Element element) {
        if (element.type() == ElementType.P || element.type() == ElementType.FILEPREVIEW) {
            review.report(Rule.ONLINE_ONLY.at(
                            StructureCheck.typeRange(element),
                            lacks("the element type " + element.type().key()) + ", and then shows nothing. Use "
                                    + (element.type() == ElementType.P ? "div." : "img.")))
                    .perhapsFixedBy(() -> element.source()
                            .get("elmType")
                            .filter(type -> element.type() == ElementType.P)
                            .map(type -> new Fix("Change to div", review.edits().replace(type, "div"))));
        }
        KEYS.stream()
                .flatMap(key -> element.source().member(key).stream())
                .forEach(member -> ignored(member.keyRange(), member.name()));
        element.styles().stream()
                .filter(style -> STYLES.matcher(style.name()).matches())
                .forEach(style -> ignored(style.keyRange(), "the style " + style.name()));
        element.attribute("viewBox").ifPresent(attribute -> ignored(attribute.keyRange(), "viewBox"));
        element.attribute("href").stream()
                .flatMap(href -> PossibleText.of(href.value()).stream())
                .filter(sketch -> sketch.text().startsWith("tel:"))
                .forEach(sketch -> review.report(Rule.ONLINE_ONLY.at(
                        sketch.pieces().get(0).range(), lacks("tel: links") + ", and then shows nothing.")));
        Element.Action action = element.behaviour().action();
        if (action != null && action.type() != null) {
            Range name = action.source().get("action").orElseThrow().range();
            if (action.type() != ActionType.DEFAULT_CLICK && action.type() != ActionType.EXECUTE_FLOW) {
                ignored(name, "the action " + action.type().key());
            } else if (element.type() != ElementType.BUTTON) {
                ignored(name, "actions on anything but a button");
            }
            action.source()
                    .get("actionParams")
                    .filter(params -> params.scalar().orElse("").matches("(?s).*(headerText|runFlowButtonText).*"))
                    .ifPresent(params -> ignored(params.range(), "headerText and runFlowButtonText"));
        }
    }

    @Override
    public void value(LintedValue subject) {
        Deque<Json> pending = new ArrayDeque<>(
                review.formatter().kind() == FormatterKind.CONDITION
                        ? List.of()
                        : List.of(subject.property().source()));
        while (!pending.isEmpty()) {
            Json json = pending.pop();
            pending.addAll(json.list("operands"));
            if (json instanceof Json.Str string
                    && string.value().startsWith("=")
                    && string.value().length() > 1) {
                review.report(
                                Rule.ONLINE_ONLY.at(
                                        string.content().rangeOf(0, 1),
                                        "SharePoint 2019 does not work out formulas that start with =. It shows their text, and in a style it fails. Write an operator object."))
                        .perhapsFixedBy(() -> convert(string));
            }
        }
    }

    @Override
    public void part(LintedValue subject, Expression part) {
        if (part instanceof Expression.Call call
                && (call.operator() == Operator.REMAINDER
                        || (!call.operator().isInfix() && !FUNCTIONS.contains(call.operator())))) {
            review.report(Rule.ONLINE_ONLY.at(
                    call.nameRange(),
                    lacks(call.operator().written() + (call.operator().isInfix() ? "" : "()"))
                            + ", and then shows nothing."));
        } else if (part instanceof Expression.Special special && !TOKENS.contains(special.token())) {
            ignored(part.range(), special.token().written());
        } else if (part instanceof Expression.ColumnName) {
            ignored(part.range(), "display names of columns");
        } else if (LintedValue.isColumn(part) && FixBuilder.formula(part).contains(".displayValue")) {
            ignored(part.range(), ".displayValue");
        }
    }

    private Optional<Fix> convert(Json.Str string) {
        Expression formula = Formulas.read(string.value());
        if (formula instanceof Expression.Unparsed
                || formula instanceof Expression.Broken
                || depthOf(formula) > MAX_CONVERTED_DEPTH) {
            return Optional.empty();
        }
        return Optional.of(new Fix(
                "Convert to an operator object",
                review.edits().replace(string, requireNonNullElse(ExpressionPrinter.object(formula), ""))));
    }

    private static int depthOf(Expression formula) {
        int depth = 0;
        for (List<Expression> level = formula.operands(); !level.isEmpty(); depth++) {
            level = level.stream().flatMap(part -> part.operands().stream()).toList();
        }
        return depth;
    }

    private void ignored(Range range, String what) {
        review.report(Rule.ONLINE_ONLY.at(Severity.WARNING, range, lacks(what) + ", so this will not work there."));
    }

    private static String lacks(String what) {
        return "SharePoint 2019 probably lacks " + what;
    }
}
