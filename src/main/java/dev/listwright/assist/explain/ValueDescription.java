package dev.listwright.assist.explain;

import static java.util.stream.Collectors.joining;

import dev.listwright.expression.Evaluator;
import dev.listwright.expression.Expression;
import dev.listwright.expression.Failure;
import dev.listwright.expression.Scope;
import dev.listwright.expression.Value;
import dev.listwright.list.Context;
import dev.listwright.text.Wording;
import java.util.TreeMap;

/**
 * What an expression gives, written for people, so that the text '3' and the number 3 look different.
 *
 * @param text the value, or why there is none
 */
public record ValueDescription(String text, State state) {
    static final ValueDescription SKIPPED = new ValueDescription("not worked out", State.SKIPPED);
    static final ValueDescription UNTAKEN = new ValueDescription("not taken", State.SKIPPED);
    private static final int MAX_LENGTH = 400;

    /** How working it out went. */
    public enum State {
        DONE,
        SKIPPED,
        FAILED
    }

    public static ValueDescription of(Expression expression, Scope scope) {
        try {
            String text =
                    Wording.shorten(show(Evaluator.LENIENT.evaluate(expression, scope), scope.context()), MAX_LENGTH);
            return expression instanceof Expression.Unparsed
                    ? new ValueDescription("The formula is malformed, so its own text is the value.", State.FAILED)
                    : new ValueDescription(text, State.DONE);
        } catch (Failure failure) {
            return new ValueDescription(failure.problem().message(), State.FAILED);
        }
    }

    private static String show(Value value, Context context) {
        if (value instanceof Value.Text text) {
            return text.value().isEmpty() ? "'' (blank)" : "'" + text.value() + "'";
        }
        if (value instanceof Value.Items items) {
            return items.members().stream().map(member -> show(member, context)).collect(joining(", ", "[", "]"));
        }
        if (value instanceof Value.Struct struct) {
            return new TreeMap<>(struct.properties())
                    .entrySet().stream()
                            .filter(property -> !property.getValue().equals(Value.empty()))
                            .map(property -> property.getKey() + ": " + show(property.getValue(), context))
                            .collect(joining(", ", "{", "}"));
        }
        return value instanceof Value.Null ? "null (blank)" : value.print(context);
    }
}
