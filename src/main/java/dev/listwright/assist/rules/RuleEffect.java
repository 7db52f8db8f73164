package dev.listwright.assist.rules;

import static java.util.stream.Collectors.joining;

import dev.listwright.assist.visual.ValueEdits;
import dev.listwright.expression.Expression;
import dev.listwright.expression.Formulas;
import dev.listwright.expression.Operator;
import dev.listwright.formatter.Formatter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * One property that a set of rules drives.
 *
 * @param elementId whose property it is; negative for the formatter's own, such as {@code additionalRowClass}
 * @param results one for each rule, and then one for "otherwise"
 * @param before what is joined in front of the result, as fixed classes are; likewise {@code after}, as a unit is
 */
public record RuleEffect(
        int elementId, List<String> path, List<Expression> results, List<Expression> before, List<Expression> after) {
    public String property() {
        return path.get(path.size() - 1);
    }

    public boolean setsClasses() {
        return property().equals("class") || property().endsWith("Class");
    }

    RuleEffect withResults(Consumer<List<Expression>> change) {
        List<Expression> changed = new ArrayList<>(results);
        change.accept(changed);
        return new RuleEffect(elementId, path, List.copyOf(changed), before, after);
    }

    ValueEdits valuesIn(Formatter formatter) {
        return elementId < 0
                ? ValueEdits.ofSettings(formatter)
                : ValueEdits.of(formatter, formatter.elements().get(elementId));
    }

    Expression expression(List<Expression> conditions) {
        Expression chain = results.get(conditions.size());
        for (int rule = conditions.size() - 1; rule >= 0; rule--) {
            chain = Formulas.call(Operator.IF, List.of(conditions.get(rule), results.get(rule), chain));
        }
        List<Expression> parts =
                Stream.of(before, List.of(chain), after).flatMap(List::stream).toList();
        boolean isConstant = parts.size() > 1
                && parts.stream().allMatch(part -> part.literalText().isPresent());
        return isConstant
                ? Formulas.text(parts.stream()
                        .map(part -> part.literalText().orElseThrow())
                        .collect(joining())
                        .strip())
                : Formulas.join(Operator.ADD, parts);
    }
}
