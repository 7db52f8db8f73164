package dev.listwright.lint;

import dev.listwright.formatter.Formatter;
import dev.listwright.look.Theme;
import dev.listwright.render.Sheet;
import dev.listwright.render.Trial;
import dev.listwright.text.Problem;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Checks formatters.
 *
 * @param theme the colours that contrast is judged in
 * @param disabledRules the names of the rules that are switched off
 */
public record Linter(Target target, Theme theme, Set<String> disabledRules) {
    public static final Linter DEFAULT = new Linter(Target.ONLINE, Theme.DEFAULT, Set.of());
    private static final int ROWS_TRIED = 200;

    /**
     * Every finding, in the order of the text.
     *
     * @param sheet the list and the design's other formatters; without it, rules that need the columns stay silent
     */
    public List<Finding> check(Formatter formatter, @Nullable Sheet sheet) {
        List<Problem> problems = new ArrayList<>(formatter.problems());
        if (sheet != null) {
            for (Trial.Fault fault : Trial.run(
                    sheet, formatter, sheet.rows().stream().limit(ROWS_TRIED).toList())) {
                Problem cause = fault.failure().problem();
                if (fault.failure().formatter().equals(formatter)
                        && problems.stream()
                                .noneMatch(known ->
                                        known.isError() && cause.range().contains(known.range()))) {
                    problems.add(
                            Problem.error(cause.rule(), cause.range(), "In " + fault.place() + ", " + cause.message()));
                }
            }
        }
        return problems.stream()
                .filter(problem -> !disabledRules.contains(problem.rule()))
                .sorted(Comparator.comparingInt(problem -> problem.range().start()))
                .map(problem -> new Finding(problem, List.of()))
                .toList();
    }
}
