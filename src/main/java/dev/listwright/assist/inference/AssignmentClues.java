package dev.listwright.assist.inference;

import dev.listwright.assist.inference.Clue.Kind;
import dev.listwright.expression.Expression;
import dev.listwright.expression.Expression.Call;
import dev.listwright.expression.Operator;
import dev.listwright.expression.Token;
import dev.listwright.expression.Value;
import dev.listwright.expression.ValueKind;
import dev.listwright.formatter.ActionType;
import dev.listwright.formatter.Element;
import dev.listwright.formatter.Property;
import java.util.List;

/** What the value that {@code setValue} writes says about its column. */
final class AssignmentClues {
    private AssignmentClues() {}

    static boolean isAssignment(ExpressionPlace site) {
        Element.Action action =
                site.element() == null ? null : site.element().behaviour().action();
        Property property = site.property();
        return action != null
                && action.type() == ActionType.SET_VALUE
                && property.role() == Property.Role.ACTION
                && !property.name().equals("actionParams")
                && !property.name().isEmpty();
    }

    /** @param outcome one of the things that the value may be */
    static List<Clue> of(Expression outcome) {
        if (outcome.isCallOf(Operator.APPEND_TO) || outcome.isCallOf(Operator.REMOVE_FROM)) {
            return List.of(
                    Clue.of(Kind.SEVERAL),
                    outcome.operands().get(1).isToken(Token.ME) ? Clue.of(Kind.PERSON) : Clue.NONE);
        }
        if (outcome instanceof Expression.Literal literal) {
            return List.of(
                    literal.value() instanceof Value.Bool
                            ? Clue.of(Kind.BOOLEAN)
                            : Clue.of(Kind.ASSIGNED, literal.value().text(FormatterClues.CONTEXT)));
        }
        return List.of(Clue.of(kindOf(outcome)));
    }

    private static Kind kindOf(Expression outcome) {
        if (outcome.isToken(Token.ME)) {
            return Kind.PERSON;
        }
        if (ExpressionFacts.isDate(outcome)) {
            return Kind.DATE;
        }
        boolean numeric = outcome instanceof Call call
                && (call.operator().signature().result() == ValueKind.NUMBER
                        || (call.operator() == Operator.ADD && !ExpressionFacts.joinsText(call)));
        return numeric ? Kind.NUMBER : Kind.READ;
    }
}
