package dev.listwright.expression;

import static java.util.Objects.requireNonNullElse;

import dev.listwright.json.Json;
import dev.listwright.text.EngineRule;
import dev.listwright.text.Excerpt;
import dev.listwright.text.Problem;
import dev.listwright.text.Range;
import dev.listwright.text.Wording;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/** Reads a formatter's values, in either syntax. Mistakes are added to a list of problems, and reading goes on. */
public final class ExpressionReader {
    private static final EngineRule OBJECT_RULE = EngineRule.OPERATOR_OBJECT;

    private final List<Problem> problems;

    public ExpressionReader(List<Problem> problems) {
        this.problems = problems;
    }

    /** Any JSON value: a constant, a token, a formula or an operator object. */
    public Expression read(Json json) {
        try {
            return isTerm(json) ? term(json) : operatorObject(json);
        } catch (Failure failure) {
            return report(failure);
        }
    }

    private Expression report(Failure failure) {
        problems.add(failure.problem());
        return new Expression.Broken(
                failure.problem().message(), failure.problem().range());
    }

    /** A string: a formula if it starts with {@code =}, else a token or column if it is exactly one, else plain text. */
    public Expression read(Excerpt string) {
        return string.text().startsWith("=") && string.text().length() > 1
                ? formula(string, 1)
                : plain(string.text(), string.range());
    }

    /** A formula that starts at an index, as the source of a {@code forEach} does without any {@code =}. */
    public Expression formula(Excerpt source, int start) {
        try {
            return new FormulaParser(source).parse(start, problems);
        } catch (Failure failure) {
            Problem cause = failure.problem();
            if (cause.is(EngineRule.LIMIT)) {
                return report(failure);
            }
            FormulaRecovery recovery = new FormulaRecovery(source, start);
            for (Problem mistake : recovery.mistakesWith(cause)) {
                problems.add(Problem.error(
                        mistake.rule(),
                        mistake.range(),
                        mistake.message() + " SharePoint will use the formula's own text as the value."));
            }
            return new Expression.Unparsed(source.text(), source.range(), recovery.references());
        }
    }

    /** Text, unless it spells a token or a column: quotes do not protect those. */
    static Expression plain(String text, Range range) {
        return reference(text, range).orElseGet(() -> new Expression.Literal(Value.of(text), range));
    }

    /** The token, column or column name that the whole text spells. */
    public static Optional<Expression> reference(String text, Range range) {
        if (text.startsWith("@")) {
            return Token.parse(text, range).map(Expression.class::cast);
        }
        if (!(text.startsWith("[$") || text.startsWith("[!")) || !text.endsWith("]")) {
            return Optional.empty();
        }
        List<String> steps = List.of(text.substring(2, text.length() - 1).split("\\.", -1));
        List<String> path = List.copyOf(steps.subList(1, steps.size()));
        return Optional.of(
                text.charAt(1) == '$'
                        ? new Expression.Field(steps.get(0).intern(), path, range)
                        : new Expression.ColumnName(steps.get(0), path, range));
    }

    static Failure tooDeep(Range range) {
        return new Failure(EngineRule.LIMIT, range, "This expression is nested deeper than the limit of 2,500 levels.");
    }

    private static boolean isTerm(Json json) {
        return !(json instanceof Json.Obj || json instanceof Json.Arr);
    }

    private Expression term(Json json) {
        if (json instanceof Json.Str string) {
            return read(string.content());
        }
        if (json instanceof Json.Num number) {
            return new Expression.Literal(Value.of(number.value()), json.range());
        }
        if (json instanceof Json.Bool flag) {
            return new Expression.Literal(Value.of(flag.value()), json.range());
        }
        return new Expression.Literal(Value.nothing(), json.range());
    }

    /** An operator object whose operands are being read. */
    private record Open(Json source, Json name, Operator operator, List<Json> given, List<Expression> operands) {}

    /** Uses no recursion, so that any thread can read the deepest one. */
    private Expression operatorObject(Json json) {
        Deque<Open> open = new ArrayDeque<>(List.of(open(json)));
        Expression broken = null;
        while (true) {
            Open inner = open.element();
            if (inner.operands.size() < inner.given.size()) {
                Json operand = inner.given.get(inner.operands.size());
                if (isTerm(operand)) {
                    inner.operands.add(term(operand));
                } else {
                    Open next;
                    try {
                        next = open(operand);
                    } catch (Failure failure) {
                        // The whole value is lost, but the other operands may have mistakes of their own.
                        inner.operands.add(report(failure));
                        broken = requireNonNullElse(broken, inner.operands.get(inner.operands.size() - 1));
                        continue;
                    }
                    boolean addsLevel =
                            !next.operator.compares() || !next.given.stream().allMatch(ExpressionReader::isTerm);
                    if (addsLevel && open.size() >= Expression.MAX_DEPTH) {
                        throw tooDeep(operand.range());
                    }
                    open.push(next);
                }
                continue;
            }
            open.pop();
            Expression call = new Expression.Call(
                    inner.operator, List.copyOf(inner.operands), inner.source.range(), inner.name.range());
            if (open.isEmpty()) {
                return requireNonNullElse(broken, call);
            }
            open.element().operands.add(call);
        }
    }

    private Open open(Json json) {
        Json name = json.get("operator")
                .orElseThrow(() -> new Failure(
                        OBJECT_RULE,
                        json.range(),
                        json instanceof Json.Arr
                                ? "A list is not a value. Write text, a formula or an operator object."
                                : "This object has no \"operator\", so SharePoint shows nothing."));
        Operator operator = operator(name);
        List<Json> given = json.list("operands");
        if (given.size() < operator.arity() || (operator.arity() == 1 && given.size() > 1)) {
            throw new Failure(
                    OBJECT_RULE,
                    name.range(),
                    Wording.quote(operator.objectName()) + " takes " + Wording.count(operator.arity(), "operand")
                            + " and has " + given.size() + ", so SharePoint shows nothing.");
        }
        int used = operator.folds() ? given.size() : operator.arity();
        if (used < given.size()) {
            problems.add(Problem.warning(
                    EngineRule.IGNORED_OPERAND,
                    given.get(used).range(),
                    Wording.quote(operator.objectName()) + " uses its first " + used
                            + " operands and ignores the rest. Nest another operator object."));
        }
        return new Open(json, name, operator, given.subList(0, used), new ArrayList<>());
    }

    private static Operator operator(Json name) {
        String written = name.scalar().orElse("");
        return Operator.withObjectName(written)
                .orElseThrow(() -> new Failure(
                        OBJECT_RULE,
                        name.range(),
                        Wording.quote(written) + " is not an operator, so SharePoint shows nothing."
                                + Operator.named(written)
                                        .map(meant -> " Write " + Wording.quote(meant.objectName()) + ".")
                                        .orElseGet(() -> Wording.suggest(
                                                written,
                                                Arrays.stream(Operator.values())
                                                        .map(Operator::objectName)
                                                        .filter(known -> known.length() > 2)
                                                        .toList()))));
    }
}
