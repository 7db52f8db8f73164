package dev.listwright.expression;

import dev.listwright.expression.Expression.Call;
import dev.listwright.json.JsonPrinter;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Writes an expression back, in either syntax. */
public final class ExpressionPrinter {
    private ExpressionPrinter() {}

    /** As the string of a JSON value: plain text and references as they are, anything else after an {@code =}. */
    public static String value(Expression expression) {
        if (expression instanceof Expression.Unparsed unparsed) {
            return unparsed.source();
        }
        Optional<String> text = expression.literalText().filter(literal -> !literal.startsWith("="));
        return text.orElseGet(() -> (expression instanceof Call || expression instanceof Expression.Literal ? "=" : "")
                + formula(expression));
    }

    /** In Excel style, without the leading {@code =}, and with only the brackets that are needed. */
    public static String formula(Expression expression) {
        StringBuilder out = new StringBuilder();
        // Expressions and the text between them. The UI thread's stack is too small to recurse to the depth allowed.
        Deque<Object> pending = new ArrayDeque<>(List.of(expression));
        while (!pending.isEmpty()) {
            Object next = pending.pop();
            if (next instanceof Call call) {
                unfold(call, pending);
            } else if (next instanceof Expression term) {
                write(term, out);
            } else {
                out.append(next);
            }
        }
        return out.toString();
    }

    /** As an operator object: data for {@link JsonPrinter}. */
    public static @Nullable Object object(Expression expression) {
        List<Expression> parts = expression.parts();
        IdentityHashMap<Expression, @Nullable Object> printed = new IdentityHashMap<>();
        for (int index = parts.size() - 1; index >= 0; index--) {
            Expression part = parts.get(index);
            printed.put(part, part instanceof Call call ? operatorObject(call, printed) : operand(part));
        }
        return printed.get(expression);
    }

    private static Object operatorObject(Call call, IdentityHashMap<Expression, @Nullable Object> printed) {
        List<@Nullable Object> operands = new ArrayList<>();
        call.operands().forEach(operand -> operands.add(printed.get(operand)));
        Map<String, Object> object = new LinkedHashMap<>();
        object.put("operator", call.operator().objectName());
        object.put("operands", operands);
        return object;
    }

    private static @Nullable Object operand(Expression expression) {
        if (expression instanceof Expression.Literal literal && !(literal.value() instanceof Value.Text)) {
            Value value = literal.value();
            return value instanceof Value.Null
                    ? null
                    : new JsonPrinter.Verbatim(
                            value instanceof Value.Num
                                    ? JsNumbers.print(value.number())
                                    : String.valueOf(value.isTruthy()));
        }
        return value(expression);
    }

    private static void write(Expression expression, StringBuilder out) {
        if (expression instanceof Expression.Field field) {
            out.append("[$").append(dotted(field.name(), field.path())).append(']');
        } else if (expression instanceof Expression.ColumnName name) {
            out.append("[!").append(dotted(name.name(), name.path())).append(']');
        } else if (expression instanceof Expression.Special special) {
            out.append(dotted(special.token().written(), special.path()));
        } else if (expression instanceof Expression.Literal literal) {
            out.append(constant(literal.value()));
        } else {
            out.append(quote(expression instanceof Expression.Unparsed unparsed ? unparsed.source() : ""));
        }
    }

    /** Pushes the pieces of a call, from its end to its start. */
    private static void unfold(Call call, Deque<Object> pending) {
        Operator operator = call.operator();
        String separator = operator.isInfix() ? " " + operator.written() + " " : ", ";
        pending.push(operator.isInfix() ? "" : ")");
        for (int index = call.operands().size() - 1; index >= 0; index--) {
            Expression operand = call.operands().get(index);
            boolean bracketed = operator.isInfix()
                    && operand instanceof Call inner
                    && needsBrackets(inner.operator(), operator, index);
            pending.push(bracketed ? ")" : "");
            pending.push(operand);
            pending.push(bracketed ? "(" : "");
            pending.push(index == 0 ? "" : separator);
        }
        pending.push(operator.isInfix() ? "" : operator.written() + "(");
    }

    /** Where SharePoint's precedence is uncertain, brackets are written although they may be spare. */
    private static boolean needsBrackets(Operator inner, Operator outer, int position) {
        boolean uncertain = (inner == Operator.AND && outer == Operator.OR) || (inner.compares() && outer.compares());
        return inner.isInfix() && (uncertain || inner.precedence() < outer.precedence() + Math.min(position, 1));
    }

    private static String constant(Value value) {
        if (value instanceof Value.Text text) {
            return quote(text.value());
        }
        if (value instanceof Value.Num number && Double.isFinite(number.number())) {
            return new BigDecimal(JsNumbers.print(number.number())).toPlainString();
        }
        return value instanceof Value.Bool ? String.valueOf(value.isTruthy()) : "''";
    }

    /** Text as a string in a formula. */
    public static String quote(String text) {
        // A closing backslash would escape the quote, so it is followed by a space that is cut off again.
        return text.endsWith("\\")
                ? "substring(" + quote(text + " ") + ", 0, " + text.length() + ")"
                : "'" + text.replace("'", "\\'") + "'";
    }

    private static String dotted(String name, List<String> path) {
        return path.isEmpty() ? name : name + "." + String.join(".", path);
    }
}
