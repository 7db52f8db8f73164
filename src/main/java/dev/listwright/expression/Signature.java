package dev.listwright.expression;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * What an operator takes and gives, declared as it is shown to users: {@code addDays(date: date, days: number): date}.
 */
public record Signature(String name, List<Parameter> parameters, ValueKind result) {
    /** One operand. */
    public record Parameter(String name, ValueKind kind) {}

    static Signature parse(String declared) {
        int open = declared.indexOf('(');
        int close = declared.lastIndexOf(')');
        List<Parameter> parameters = new ArrayList<>();
        for (String parameter : declared.substring(open + 1, close).split(", ", -1)) {
            int colon = parameter.indexOf(':');
            parameters.add(new Parameter(
                    colon < 0 ? parameter : parameter.substring(0, colon),
                    kind(colon < 0 ? "" : parameter.substring(colon))));
        }
        return new Signature(declared.substring(0, open), List.copyOf(parameters), kind(declared.substring(close + 1)));
    }

    private static ValueKind kind(String annotation) {
        return annotation.isEmpty()
                ? ValueKind.ANY
                : ValueKind.valueOf(annotation.substring(2).toUpperCase(Locale.ROOT));
    }

    /** As in {@code addDays(date, days)}. */
    public String usage() {
        return parameters.stream().map(Parameter::name).collect(joining(", ", name + "(", ")"));
    }
}
