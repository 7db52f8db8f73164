package dev.listwright.assist.syntax;

import dev.listwright.expression.Expression;
import dev.listwright.expression.ExpressionPrinter;
import dev.listwright.expression.ExpressionReader;
import dev.listwright.expression.Formulas;
import dev.listwright.expression.Operator;
import dev.listwright.expression.Token;
import dev.listwright.expression.Value;
import dev.listwright.formatter.Formatter;
import dev.listwright.formatter.Property;
import dev.listwright.json.Json;
import dev.listwright.json.JsonEdits;
import dev.listwright.json.JsonPrinter;
import dev.listwright.json.JsonStrings;
import dev.listwright.text.Splices;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The two ways to write an expression. Converting touches only the expressions, and leaves alone any that is malformed
 * or has no exact counterpart. {@code forEach} and show/hide formulas have just the one syntax.
 *
 * <pre>{@code
 * String forServer2019 = Syntax.OPERATOR_OBJECTS.convert(formatter);
 * }</pre>
 */
public enum ExpressionSyntax {
    /** {@code "=if(a, b, c)"}. */
    EXCEL,
    /** {@code {"operator": "?", "operands": [a, b, c]}}, also called the AST syntax. */
    OPERATOR_OBJECTS;

    private static final Set<Property.Role> SINGLE_SYNTAX =
            Set.of(Property.Role.LOOP, Property.Role.COLUMN, Property.Role.CONDITION);

    /** The formatter's text with every expression in this syntax. */
    public String convert(Formatter formatter) {
        return convert(formatter, formatter.properties());
    }

    /** The formatter's text with just these values in this syntax. */
    public String convert(Formatter formatter, List<Property> properties) {
        String text = formatter.text();
        JsonEdits edits = new JsonEdits(text);
        boolean isOneLine = text.strip().indexOf('\n') < 0;
        Splices rewritten = new Splices(text);
        for (Property property : properties) {
            Deque<Json> pending =
                    new ArrayDeque<>(SINGLE_SYNTAX.contains(property.role()) ? List.of() : List.of(property.source()));
            while (!pending.isEmpty()) {
                Json json = pending.pop();
                pending.addAll(
                        json instanceof Json.Obj && this == OPERATOR_OBJECTS ? json.list("operands") : json.items());
                boolean isWholeText = property.role() == Property.Role.TEXT
                        && json.range().equals(property.source().range());
                (this == EXCEL ? asFormula(json) : asObject(json, isWholeText))
                        .map(value -> isOneLine || !value.startsWith("{")
                                ? value
                                : JsonPrinter.reformat(value)
                                        .strip()
                                        .replace(
                                                "\n",
                                                "\n"
                                                        + edits.indentAt(
                                                                json.range().start())))
                        .ifPresent(value -> rewritten.put(json.range(), value));
            }
        }
        return rewritten.result();
    }

    private static Optional<String> asObject(Json json, boolean isWholeText) {
        if (!(json instanceof Json.Str string) || !string.value().startsWith("=")) {
            return Optional.empty();
        }
        Expression expression = read(json);
        if (isMalformed(expression) || string.value().length() == 1) {
            return Optional.empty();
        }
        if (isWholeText && differsWhenBare(expression)) {
            Expression always = new Expression.Literal(Value.of(true), json.range());
            expression = new Expression.Call(
                    Operator.IF, List.of(always, expression, expression), json.range(), json.range());
        }
        return Optional.ofNullable(ExpressionPrinter.object(expression))
                .map(data -> JsonPrinter.oneLine(data).json());
    }

    /** A bare "", 0 or false counts as no text at all, and a bare {@code @currentField} prints a date in another way. */
    private static boolean differsWhenBare(Expression expression) {
        return expression instanceof Expression.Literal literal
                ? !literal.value().isTruthy()
                : ExpressionPrinter.value(expression).equals(Token.CURRENT_FIELD.written());
    }

    private static Optional<String> asFormula(Json json) {
        if (!(json instanceof Json.Obj)) {
            return Optional.empty();
        }
        Expression expression = read(json);
        if (expression.parts().stream()
                .anyMatch(part -> isMalformed(part)
                        || (part instanceof Expression.Literal literal && literal.value() instanceof Value.Null))) {
            return Optional.empty();
        }
        String formula = ExpressionPrinter.value(expression);
        return isMalformed(Formulas.read(formula)) ? Optional.empty() : Optional.of(JsonStrings.quote(formula));
    }

    private static Expression read(Json json) {
        return new ExpressionReader(new ArrayList<>()).read(json);
    }

    private static boolean isMalformed(Expression expression) {
        return expression instanceof Expression.Unparsed || expression instanceof Expression.Broken;
    }
}
