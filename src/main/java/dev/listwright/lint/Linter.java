package dev.listwright.lint;

import dev.listwright.formatter.Formatter;
import dev.listwright.look.Theme;
import dev.listwright.render.Sheet;
import dev.listwright.render.Trial;
import dev.listwright.text.Problem;
import dev.listwright.text.Range;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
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
    private static final List<Function<Review, Check>> CHECKS = List.of(
            KeyCheck::new,
            StructureCheck::new,
            PlainTextCheck::new,
            ColumnCheck::new,
            TokenCheck::new,
            LoopCheck::new,
            TypeCheck::new,
            DateCheck::new,
            StyleCheck::new,
            AttributeCheck::new,
            ActionCheck::new,
            AccessibleNameCheck::new);

    /**
     * Every finding, in the order of the text.
     *
     * @param sheet the list and the design's other formatters; without it, rules that need the columns stay silent
     */
    public List<Finding> check(Formatter formatter, @Nullable Sheet sheet) {
        Review review = new Review(formatter, sheet == null ? null : sheet.view());
        ReaderFixes fixes = new ReaderFixes(review);
        formatter.problems().forEach(problem -> review.report(problem, fixes.forProblem(problem)));
        if (!formatter.isBroken()) {
            List<Check> checks = new ArrayList<>(
                    CHECKS.stream().map(check -> check.apply(review)).toList());
            checks.add(new ContrastCheck(review, theme));
            if (target == Target.SERVER_2019) {
                checks.add(new OnlineOnlyCheck(review));
            }
            review.run(checks);
        }
        if (sheet != null) {
            reportFailedRows(review, sheet);
        }
        return review.findings().stream()
                .filter(finding -> !disabledRules.contains(finding.problem().rule()))
                .toList();
    }

    /** What the formatter uses that SharePoint 2019 lacks, in the order of the text. */
    public static List<Problem> onlineOnly(Formatter formatter) {
        Review review = new Review(formatter, null);
        if (!formatter.isBroken()) {
            review.run(List.of(new OnlineOnlyCheck(review)));
        }
        return review.findings().stream().map(Finding::problem).toList();
    }

    /** Adds the failures that come from the rows' data, once for each place. */
    private static void reportFailedRows(Review review, Sheet sheet) {
        Set<Range> seen = new HashSet<>();
        for (Trial.Fault fault : Trial.run(
                sheet,
                review.formatter(),
                sheet.rows().stream().limit(ROWS_TRIED).toList())) {
            Problem cause = fault.failure().problem();
            if (fault.failure().formatter().equals(review.formatter())
                    && seen.add(cause.range())
                    && !review.hasErrorAround(cause.range())) {
                review.report(
                        Problem.error(cause.rule(), cause.range(), "In " + fault.place() + ", " + cause.message()));
            }
        }
    }
}
