package dev.listwright.assist.inference;

import dev.listwright.assist.inference.Clue.Kind;
import dev.listwright.expression.Evaluator;
import dev.listwright.expression.Expression;
import dev.listwright.expression.Expression.Call;
import dev.listwright.expression.Operator;
import dev.listwright.expression.Scope;
import dev.listwright.expression.Token;
import dev.listwright.expression.Value;
import dev.listwright.expression.ValueKind;
import dev.listwright.formatter.ActionType;
import dev.listwright.formatter.Element;
import dev.listwright.formatter.Property;
import dev.listwright.list.ListView;
import dev.listwright.list.MockList;
import dev.listwright.list.ViewSettings;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Hands what is expected of one value down its expression, and notes what arrives at each column. */
final class ClueTracer {
    static final double DAY = 86_400_000;
    /** Each constant that a sum is compared with sends a clue down all of it, so nested comparisons could multiply. */
    private static final int MAX_STEPS = 100_000;

    private static final Scope NO_ROW = Scope.ofRow(
            new ListView(new MockList("", List.of(), List.of()), ViewSettings.DEFAULT, Evidence.CONTEXT),
            Scope.Item.NONE);

    private final Site site;
    private final Evidence evidence;
    private final Deque<Step> pending = new ArrayDeque<>();
    private final List<Step> next = new ArrayList<>();
    private final Set<Expression> compared = Collections.newSetFromMap(new IdentityHashMap<>());

    private record Step(Expression expression, Clue clue) {}

    ClueTracer(Site site, Evidence evidence) {
        this.site = site;
        this.evidence = evidence;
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
        pending.push(new Step(property.value(), Purposes.of(property)));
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
            if (isToken(outcome, Token.ME)) {
                clue = Clue.of(Kind.PERSON);
            } else if (isDate(outcome)) {
                clue = Clue.of(Kind.DATE);
            } else if (outcome.isCallOf(Operator.APPEND_TO) || outcome.isCallOf(Operator.REMOVE_FROM)) {
                evidence.add(column, Clue.of(Kind.SEVERAL));
                clue = isToken(outcome.operands().get(1), Token.ME) ? Clue.of(Kind.PERSON) : Clue.NONE;
            } else if (outcome instanceof Expression.Literal literal) {
                clue = literal.value() instanceof Value.Bool
                        ? Clue.of(Kind.BOOLEAN)
                        : Clue.of(Kind.ASSIGNED, literal.value().text(Evidence.CONTEXT));
            } else if (outcome instanceof Call call
                    && (call.operator().signature().result() == ValueKind.NUMBER
                            || (call.operator() == Operator.ADD && !joinsText(call)))) {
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
                if (call.operator() == Operator.ADD && joinsText(call)) {
                    join(operands, clue);
                } else {
                    sum(call, clue);
                }
            }
            case MULTIPLY -> multiply(operands, clue);
            case DIVIDE -> divide(first, operands.get(1), clue);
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
            case INDEX_OF, LAST_INDEX_OF, STARTS_WITH, ENDS_WITH -> search(first, operands.get(1));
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
                noteField(first, operands.get(1), operands.get(2), clue);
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

    /** Text that is cut up to a mark, or from one, is a row of fields, as in "label|address". */
    private void noteField(Expression text, Expression start, Expression end, Clue clue) {
        String marks = markIn(start) + "\n" + markIn(end);
        String topic = clue.kind() == Kind.TOPIC
                ? clue.text()
                : clue.isDated()
                        ? "Day"
                        : clue.isNumeric()
                                ? "Digit"
                                : clue.kind() == Kind.SHOWN || clue.kind() == Kind.JOINED ? "Item" : "";
        if (marks.length() > 1 && !topic.isEmpty()) {
            site.reference(text)
                    .ifPresent(found -> evidence.add(found.column(), new Clue(Kind.FIELD, topic, 0, marks)));
        }
    }

    private String markIn(Expression position) {
        return position.parts().stream()
                .filter(part -> (part.isCallOf(Operator.INDEX_OF) || part.isCallOf(Operator.LAST_INDEX_OF))
                        && site.reference(part.operands().get(0)).isPresent())
                .flatMap(search -> search.operands().get(1).literalText().stream())
                .filter(sought -> sought.matches(" ?[|;,^~_()\\[\\]] ?"))
                .findFirst()
                .orElse("");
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
        if (isToken(other, Token.ME)) {
            expect(side, Clue.topic("Email"));
        } else if (isDate(other) && !(peers.isEmpty() && !other.isCallOf(Operator.NUMBER))) {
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
            boolean relative = other.parts().stream().anyMatch(part -> isToken(part, Token.NOW));
            List<Value> constants = constants(other);
            expect(side, Clue.NONE);
            constants.forEach(constant -> expect(
                    side, relative && !isDate(other) ? Clue.NONE : Purposes.ofCompared(constant, equality, relative)));
        }
    }

    /** The values of an expression that reads no column: one, or one for each pass of a loop. */
    private List<Value> constants(Expression expression) {
        boolean looped = expression.parts().stream()
                .anyMatch(part -> part instanceof Expression.Field || part.isCallOf(Operator.LOOP_INDEX));
        return (looped ? site.passes(NO_ROW) : List.of(NO_ROW))
                .stream()
                        .map(scope -> Site.valueOf(Evaluator.LENIENT, expression, scope))
                        .distinct()
                        .toList();
    }

    /** NaN unless the expression is made of literals alone. */
    private static double constant(Expression expression) {
        boolean literal = expression instanceof Expression.Literal
                || (expression.operands().stream()
                                .allMatch(operand -> operand.operands().size() < 4)
                        && expression.range().length() < 400
                        && expression.parts().stream()
                                .allMatch(part -> part instanceof Expression.Literal
                                        || (part instanceof Call && !part.isCallOf(Operator.LOOP_INDEX))));
        return literal ? Site.valueOf(Evaluator.LENIENT, expression, NO_ROW).number() : Double.NaN;
    }

    private void search(Expression text, Expression sought) {
        if (isToken(sought, Token.ME)) {
            expect(
                    text,
                    site.reference(text)
                                    .filter(found -> !found.property().isEmpty())
                                    .isPresent()
                            ? Clue.of(Kind.SEVERAL)
                            : Clue.topic("Email"));
            return;
        }
        expect(text, Clue.of(Kind.TEXT));
        expect(sought, Clue.NONE);
        // Searching for a mark that was just appended is how the length of text is measured.
        boolean measures = text.isCallOf(Operator.ADD)
                && text.operands().get(text.operands().size() - 1).literalText().equals(sought.literalText());
        if (!measures && site.columnsIn(sought).isEmpty()) {
            constants(sought).forEach(value -> expect(text, Purposes.ofSearched(value.text(Evidence.CONTEXT))));
        }
        text.literalText().stream()
                .flatMap(Pattern.compile("[,;|]")::splitAsStream)
                .filter(choice -> !choice.isBlank())
                .forEach(choice -> expect(sought, Clue.of(Kind.EQUALS, choice.strip())));
    }

    private void join(List<Expression> pieces, Clue whole) {
        for (int index = 0; index < pieces.size(); index++) {
            String before =
                    index == 0 ? "" : pieces.get(index - 1).literalText().orElse("");
            String after = index + 1 == pieces.size()
                    ? ""
                    : pieces.get(index + 1).literalText().orElse("");
            expect(pieces.get(index), Purposes.ofPiece(whole, index == 0, before, after));
        }
    }

    private void sum(Call call, Clue clue) {
        List<Expression> operands = call.operands();
        boolean dated = operands.stream().anyMatch(ClueTracer::isDate) || clue.isDated();
        double left = constant(operands.get(0));
        double right = constant(operands.get(operands.size() - 1));
        boolean adds = call.operator() == Operator.ADD;
        for (Expression operand : operands) {
            Clue expected = Clue.of(Kind.NUMBER);
            if (dated && !(adds && operand.isCallOf(Operator.MULTIPLY))) {
                expected = clue.isDated() ? clue : Clue.of(Kind.DATE);
            } else if (!adds && left > 0) {
                expected = Clue.of(Kind.MAXIMUM, left);
            } else if (clue.hasScale() && operands.size() == 2 && !Double.isNaN(right)) {
                expected = Clue.of(clue.kind(), clue.figure() + (adds ? -right : right));
            } else if (clue.kind() == Kind.PART) {
                expected = clue;
            } else if (adds && !clue.isNumeric() && Double.isNaN(right)) {
                expected = Clue.NONE;
            }
            expect(operand, expected);
        }
    }

    private void multiply(List<Expression> operands, Clue clue) {
        double[] known = operands.stream()
                .mapToDouble(ClueTracer::constant)
                .filter(factor -> !Double.isNaN(factor))
                .toArray();
        double factor = Arrays.stream(known).reduce(1, (a, b) -> a * b);
        Clue expected = Clue.of(Kind.NUMBER);
        if (clue.kind() == Kind.PART) {
            expected = clue;
        } else if (clue.hasScale() && known.length == operands.size() - 1 && factor != 0) {
            expected = Clue.of(clue.kind(), clue.figure() / factor);
        } else if (factor == 100 || factor == 360 || Math.abs(factor - 2 * Math.PI) < 0.01) {
            expected = Clue.of(Kind.MAXIMUM, 1);
        }
        for (Expression operand : operands) {
            expect(operand, expected);
            if (factor == 100 && clue.kind() != Kind.PART) {
                expect(operand, Clue.of(Kind.MAXIMUM, 1));
            }
        }
    }

    private void divide(Expression dividend, Expression divisor, Clue clue) {
        double by = constant(divisor);
        if (by >= 60_000 && by % 60_000 == 0) {
            expect(
                    dividend,
                    clue.kind() == Kind.THRESHOLD || clue.kind() == Kind.EXACTLY
                            ? Clue.of(Kind.DAYS_AWAY, clue.figure() * by / DAY)
                            : Clue.of(by < DAY ? Kind.TIME : Kind.DATE));
        } else if (!Double.isNaN(by)) {
            expect(
                    dividend,
                    clue.hasScale()
                            ? Clue.of(clue.kind(), clue.figure() * by)
                            : clue.isDated() || clue.kind() == Kind.PART ? clue : Clue.of(Kind.NUMBER));
        } else {
            expect(dividend, Clue.of(Kind.PART));
            expect(divisor, Clue.of(Kind.PART));
            Expression whole =
                    divisor.isCallOf(Operator.NUMBER) ? divisor.operands().get(0) : divisor;
            site.reference(whole)
                    .ifPresent(found -> site.columnsIn(dividend).stream()
                            .filter(part -> !part.equals(found.column()))
                            .forEach(part -> expect(whole, Clue.of(Kind.WHOLE, part))));
        }
    }

    private static boolean joinsText(Call sum) {
        return sum.operands().stream()
                .flatMap(operand -> operand.outcomes().stream())
                .anyMatch(outcome -> outcome.literalText().isPresent()
                        || isToken(outcome, Token.CURRENT_WEB)
                        || (outcome instanceof Call call
                                && call.operator().signature().result() == ValueKind.TEXT));
    }

    /** Whether it is a date, or the milliseconds of one, whatever the columns are. */
    private static boolean isDate(Expression expression) {
        Expression inner = expression;
        while (inner.isCallOf(Operator.NUMBER)
                || inner.isCallOf(Operator.ADD)
                || (inner.isCallOf(Operator.SUBTRACT)
                        && !Double.isNaN(constant(inner.operands().get(1))))) {
            inner = inner.operands().get(0);
        }
        return isToken(inner, Token.NOW)
                || (inner instanceof Call call && call.operator().signature().result() == ValueKind.DATE);
    }

    private static boolean isToken(Expression expression, Token token) {
        return expression instanceof Expression.Special special && special.token() == token;
    }
}
