package dev.listwright.expression;

import dev.listwright.text.EngineRule;
import dev.listwright.text.Problem;
import dev.listwright.text.Range;

/** A fatal error, for which SharePoint discards everything that the formatter produced for the row. */
public final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Problem problem;

    public Failure(Problem problem) {
        // Failures are results, raised for every row alike, so a stack trace would be costly and useless.
        super(problem.message(), null, false, false);
        this.problem = problem;
    }

    public Failure(String rule, Range range, String message) {
        this(Problem.error(rule, range, message));
    }

    public Failure(EngineRule rule, Range range, String message) {
        this(rule.key(), range, message);
    }

    public Problem problem() {
        return problem;
    }
}
