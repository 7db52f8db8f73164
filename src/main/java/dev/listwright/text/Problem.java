package dev.listwright.text;

/**
 * Something wrong at a place in a text.
 *
 * @param rule a stable name that scripts may match
 * @param message says what will happen and what to write instead
 */
public record Problem(Severity severity, String rule, String message, Range range) {
    public static Problem error(String rule, Range range, String message) {
        return new Problem(Severity.ERROR, rule, message, range);
    }

    public static Problem warning(String rule, Range range, String message) {
        return new Problem(Severity.WARNING, rule, message, range);
    }

    public static Problem hint(String rule, Range range, String message) {
        return new Problem(Severity.HINT, rule, message, range);
    }

    public static Problem error(EngineRule rule, Range range, String message) {
        return error(rule.key(), range, message);
    }

    public static Problem warning(EngineRule rule, Range range, String message) {
        return warning(rule.key(), range, message);
    }

    public static Problem hint(EngineRule rule, Range range, String message) {
        return hint(rule.key(), range, message);
    }

    public boolean is(EngineRule wanted) {
        return rule.equals(wanted.key());
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }
}
