package dev.listwright.assist.inference;

import dev.listwright.assist.inference.Clue.Kind;
import dev.listwright.expression.Expression;
import dev.listwright.expression.Expression.Call;
import dev.listwright.expression.Operator;
import dev.listwright.formatter.Property;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/** Hands what is expected of one value down its expression, and notes what arrives at each column. */
final class ClueTracer {
    /** Each constant that a sum is compared with sends a clue down all of it, so nested comparisons could multiply. */
    private static final int MAX_STEPS = 100_000;

    private final ExpressionPlace site;
    private final FormatterClues evidence;
    private final ArithmeticClues arithmetic;
    private final TextClues texts;
    private final ComparisonClues comparisons;
    private final FunctionClues functions;
    private final Deque<Step> pending = new ArrayDeque<>();
    private final List<Step> next = new ArrayList<>();
    private final Set<Expression> compared = Collections.newSetFromMap(new IdentityHashMap<>());

    private record Step(Expression expression, Clue clue) {}

    ClueTracer(ExpressionPlace site, FormatterClues evidence) {
        this.site = site;
        this.evidence = evidence;
        arithmetic = new ArithmeticClues(site, this::expect);
        texts = new TextClues(site, evidence, this::expect);
        comparisons = new ComparisonClues(site, this::expect);
        functions = new FunctionClues(texts, this::expect);
    }

    void trace() {
        Property property = site.property();
        if (AssignmentClues.isAssignment(site)) {
            evidence.addAssigned(property.name());
            property.value()
                    .outcomes()
                    .forEach(outcome ->
                            AssignmentClues.of(outcome).forEach(clue -> evidence.add(property.name(), clue)));
        }
        ExpressionPlace.Box box = site.box();
        if (box != null && property.role() == Property.Role.TEXT) {
            noteRoom(box, property);
            texts.noteWording(property.value(), column -> WordingClues.beside(box, column));
        }
        if (SpaceClues.placesOnAYear(property)) {
            site.columnsIn(property.value()).forEach(column -> evidence.add(column, Clue.of(Kind.YEARLY)));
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

    private void noteRoom(ExpressionPlace.Box box, Property property) {
        SpaceClues.room(box)
                .ifPresent(room -> property.value().outcomes().stream()
                        .flatMap(outcome -> site.reference(outcome).stream())
                        .forEach(found -> evidence.add(found.column(), room.about(found.property()))));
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
        switch (call.operator()) {
            case IF -> visitChoice(call, clue);
            case AND, OR -> operands.forEach(operand -> expect(operand, clue));
            case EQUAL, NOT_EQUAL, LESS, GREATER, AT_MOST, AT_LEAST -> {
                if (compared.add(call)) {
                    comparisons.compare(call);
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
            case DIVIDE -> arithmetic.divide(operands.get(0), operands.get(1), clue);
            default -> functions.visit(call, clue);
        }
    }

    private void visitChoice(Call choice, Clue clue) {
        Expression condition = choice.operands().get(0);
        if (compared.add(choice)) {
            expect(condition, Clue.of(Kind.TRUTH));
            site.columnsIn(condition).forEach(column -> evidence.add(column, Clue.of(Kind.TESTED)));
        }
        expect(choice.operands().get(1), clue);
        expect(choice.operands().get(2), clue);
    }
}
