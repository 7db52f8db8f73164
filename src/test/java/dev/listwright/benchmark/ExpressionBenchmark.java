package dev.listwright.benchmark;

import dev.listwright.expression.Evaluator;
import dev.listwright.expression.Expression;
import dev.listwright.expression.ExpressionReader;
import dev.listwright.expression.Failure;
import dev.listwright.expression.Scope;
import dev.listwright.expression.Vector;
import dev.listwright.text.InputException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** Evaluates every parsed expression of expressions.jsonl once. */
@State(org.openjdk.jmh.annotations.Scope.Thread)
public class ExpressionBenchmark {
    private final List<Parsed> vectors = new ArrayList<>();

    private record Parsed(Expression expression, Scope scope) {}

    @Setup
    public void parse() throws IOException, InputException {
        for (Vector vector : Vector.all()) {
            vectors.add(new Parsed(
                    new ExpressionReader(new ArrayList<>())
                            .read(vector.formatter()
                                    .settings()
                                    .member("txtContent")
                                    .orElseThrow()
                                    .value()),
                    vector.sheet().scope(vector.formatter(), vector.row())));
        }
    }

    @Benchmark
    public void evaluateAll(Blackhole results) {
        for (Parsed vector : vectors) {
            try {
                results.consume(Evaluator.LENIENT.evaluate(vector.expression(), vector.scope()));
            } catch (Failure expected) {
                results.consume(expected);
            }
        }
    }
}
