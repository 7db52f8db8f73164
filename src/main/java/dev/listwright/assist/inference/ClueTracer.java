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
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Hands what is expected of one value down its expression, and notes what arrives at each column. */
final class ClueTracer {
    /** Each constant that a sum is compared with sends a clue down all of it, so nested comparisons could multiply. */
    private static final int MAX_STEPS = 100_000;

    private final ExpressionPlace site;
    private final FormatterClues evidence;
    private final ArithmeticClues arithmetic;
    private final TextClues texts;
    private final Deque<Step> pending = new ArrayDeque<>();
    private final List<Step> next = new ArrayList<>();
    private final Set<Expression> compared = Collections.newSetFromMap(new IdentityHashMap<>());

    private record Step(Expression expression, Clue clue) {}

    ClueTracer(ExpressionPlace site, FormatterClues evidence) {
        this.site = site;
        this.evidence = evidence;
        arithmetic = new ArithmeticClues(site, this::expect);
        texts = new TextClues(site, evidence, this::expect);
    }

    void trace() {
        Property property = site.property();
        Element.Action action =
                site.element() == null ? null : site.element().behaviour().action();
        if (action != null
                && action.type() == ActionType.SET_VALUE
                && property.role() == Property.Role.ACTION
                && !property.name().equals("actionParams")
                && !property.name().isEmpty()) {
            traceAssignment(property.name(), property.value());
        }
        pending.push(new Step(property.value(), UsageClues.of(property)));
        for (int steps = 0; steps < MAX_STEPS && !pending.isEmpty(); steps++) {
            Step step = pending.pop();
            visit(step.expression(), step.clue());
            while (!next.isEmpty()) {
                pending.push(next.remove(next.size() - 1));
            }
        }
    }

    private void traceAssignment(String column, Expression value) {
        evidence.addAssigned(column);
        for (Expression outcome : value.outcomes()) {
            Clue clue = Clue.NONE;
            if (outcome.isToken(Token.ME)) {
                clue = Clue.of(Kind.PERSON);
            } else if (ExpressionFacts.isDate(outcome)) {
                clue = Clue.of(Kind.DATE);
            } else if (outcome.isCallOf(Operator.APPEND_TO) || outcome.isCallOf(Operator.REMOVE_FROM)) {
                evidence.add(column, Clue.of(Kind.SEVERAL));
                clue = outcome.operands().get(1).isToken(Token.ME) ? Clue.of(Kind.PERSON) : Clue.NONE;
            } else if (outcome instanceof Expression.Literal literal) {
                clue = literal.value() instanceof Value.Bool
                        ? Clue.of(Kind.BOOLEAN)
                        : Clue.of(Kind.ASSIGNED, literal.value().text(FormatterClues.CONTEXT));
            } else if (outcome instanceof Call call
                    && (call.operator().signature().result() == ValueKind.NUMBER
                            || (call.operator() == Operator.ADD && !ExpressionFacts.joinsText(call)))) {
                clue = Clue.of(Kind.NUMBER);
            }
            evidence.add(column, clue);
        }
    }

    private void expect(Expression expression, Clue clue) {
        next.add(new Step(expression, clue));
    }

    private void visit(Expression expression, Clue clue) {
        if (expression instanceof Call call) {
            visitCall(call, clue);
        } else if (expression instanceof Expression.Unparsed) {
            expression.operands().forEach(reference -> expect(reference, Clue.NONE));
        } else if (expression instanceof Expression.ColumnName name
                && !name.name().isEmpty()) {
            evidence.add(name.name(), Clue.NONE);
        } else {
            site.reference(expression).ifPresent(found -> evidence.add(found.column(), clue.about(found.property())));
        }
    }

    private void visitCall(Call call, Clue clue) {
        List<Expression> operands = call.operands();
        Expression first = operands.get(0);
        switch (call.operator()) {
            case IF -> {
                if (compared.add(call)) {
                    expect(first, Clue.of(Kind.TRUTH));
                    site.columnsIn(first).forEach(column -> evidence.add(column, Clue.of(Kind.TESTED)));
                }
                expect(operands.get(1), clue);
                expect(operands.get(2), clue);
            }
            case AND, OR -> operands.forEach(operand -> expect(operand, clue));
            case EQUAL, NOT_EQUAL, LESS, GREATER, AT_MOST, AT_LEAST -> {
                if (compared.add(call)) {
                    compare(call, first, operands.get(1));
                    compare(call, operands.get(1), first);
                }
            }
            case ADD, SUBTRACT -> {
                if (call.operator() == Operator.ADD && ExpressionFacts.joinsText(call)) {
                    texts.join(operands, clue);
                } else {
                    arithmetic.sum(call, clue);
                }
            }
            case MULTIPLY -> arithmetic.multiply(operands, clue);
            case DIVIDE -> arithmetic.divide(first, operands.get(1), clue);
            case NUMBER, FLOOR, CEILING, ABS ->
                expect(first, clue.isNumeric() || clue.isDated() ? clue : Clue.of(Kind.NUMBER));
            case TO_STRING -> expect(first, beforePrinting(clue));
            case DATE -> expect(first, clue.isDated() ? clue : Clue.of(Kind.DATE));
            case TO_LOCALE_TIME_STRING -> expect(first, Clue.of(Kind.TIME));
            case TO_LOWER_CASE, TO_UPPER_CASE -> {
                expect(first, Clue.of(Kind.TEXT));
                expect(first, clue);
            }
            case LENGTH ->
                expect(
                        first,
                        clue.kind() == Kind.TRUTH
                                        || (clue.hasScale() && clue.kind() != Kind.MAXIMUM && clue.figure() <= 1)
                                ? Clue.NONE
                                : Clue.of(Kind.COUNTED));
            case JOIN, APPEND_TO, REMOVE_FROM -> {
                expect(first, Clue.of(Kind.SEVERAL));
                expect(operands.get(1), Clue.NONE);
                if (call.operator() == Operator.JOIN && clue.kind() == Kind.CONTAINS) {
                    expect(first, clue);
                }
            }
            case INDEX_OF, LAST_INDEX_OF, STARTS_WITH, ENDS_WITH -> texts.search(first, operands.get(1));
            case SPLIT -> {
                expect(
                        first,
                        Clue.of(Kind.SEPARATOR, operands.get(1).literalText().orElse("")));
                expect(operands.get(1), Clue.NONE);
            }
            case GET_USER_IMAGE -> {
                expect(first, Clue.topic("Email"));
                expect(operands.get(1), Clue.NONE);
            }
            case SUBSTRING -> {
                texts.noteField(first, operands.get(1), operands.get(2), clue);
                followSignature(call, clue);
            }
            default -> followSignature(call, clue);
        }
    }

    private void followSignature(Call call, Clue clue) {
        Operator operator = call.operator();
        for (int index = 0; index < call.operands().size(); index++) {
            Clue expected = switch (operator.signature().parameters().get(index).kind()) {
                case NUMBER -> countedIn(call);
                case DATE -> clue.isDated() ? clue : Clue.of(operator == Operator.ADD_MINUTES ? Kind.TIME : Kind.DATE);
                case OBJECT -> Clue.of(Kind.IMAGE);
                case TEXT -> Clue.of(Kind.TEXT);
                default -> Clue.NONE;
            };
            expect(call.operands().get(index), expected);
        }
        boolean keepsText =
                operator == Operator.REPLACE || operator == Operator.REPLACE_ALL || operator == Operator.SUBSTRING;
        if (keepsText && (clue.kind() == Kind.EQUALS || clue.kind() == Kind.CONTAINS)) {
            expect(call.operands().get(0), Clue.of(Kind.CONTAINS, clue.text()));
        } else if (keepsText && clue.kind() == Kind.TOPIC) {
            expect(call.operands().get(0), clue);
        }
    }

    /** A number that cuts or pads a literal, as in a row of stars, has that literal for its scale. */
    private static Clue countedIn(Call call) {
        Optional<String> literal = call.operands().get(0).literalText();
        if (literal.isPresent() && call.operator() == Operator.SUBSTRING) {
            return Clue.of(Kind.MAXIMUM, literal.get().length());
        }
        return literal.isPresent() && (call.operator() == Operator.PAD_START || call.operator() == Operator.PAD_END)
                ? Clue.of(
                        Kind.MAXIMUM,
                        10.0 * call.operands().get(2).literalText().orElse(" ").length())
                : Clue.of(Kind.NUMBER);
    }

    private static Clue beforePrinting(Clue clue) {
        if (clue.kind() != Kind.EQUALS) {
            return clue.kind() == Kind.TEXT || clue.kind() == Kind.TRUTH ? Clue.NONE : clue;
        }
        double number = Value.of(clue.text()).number();
        return clue.text().matches("true|false")
                ? Clue.of(Kind.BOOLEAN)
                : Double.isNaN(number) ? clue : Clue.of(Kind.EXACTLY, number);
    }

    private void compare(Call comparison, Expression side, Expression other) {
        boolean equality = comparison.operator() == Operator.EQUAL || comparison.operator() == Operator.NOT_EQUAL;
        Set<String> peers = site.columnsIn(other);
        if (other.isToken(Token.ME)) {
            expect(side, Clue.topic("Email"));
        } else if (ExpressionFacts.isDate(other) && !(peers.isEmpty() && !other.isCallOf(Operator.NUMBER))) {
            expect(side, Clue.of(Kind.DATE));
        } else if (!peers.isEmpty()) {
            boolean numeric = !equality
                    || (other instanceof Call call
                            && call.operator().signature().result() == ValueKind.NUMBER);
            expect(side, numeric ? Clue.of(Kind.NUMBER) : Clue.NONE);
            site.reference(other)
                    .filter(peer -> peer.property().isEmpty())
                    .ifPresent(peer -> expect(side, Clue.of(Kind.PEER, peer.column())));
        } else {
            boolean relative = other.parts().stream().anyMatch(part -> part.isToken(Token.NOW));
            List<Value> constants = ExpressionFacts.constants(site, other);
            expect(side, Clue.NONE);
            constants.forEach(constant -> expect(
                    side,
                    relative && !ExpressionFacts.isDate(other)
                            ? Clue.NONE
                            : UsageClues.ofCompared(constant, equality, relative)));
        }
    }
}
