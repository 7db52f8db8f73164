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
import org.jspecify.annotations.Nullable;

/**
 * Checks formatters.
 *
 * @param theme the colours that contrast is judged in
 * @param disabledRules the names of the rules that are switched off
 */
public record Linter(Target target, Theme theme, Set<String> disabledRules) {
    public static final Linter DEFAULT = new Linter(Target.ONLINE, Theme.DEFAULT, Set.of());

    static final int ROWS_TRIED = 200;

    /** So many findings have their fixes made at once, which spares the thread that shows them. */
    private static final int FIXED_AHEAD = 12;

    /**
     * Every finding, in the order of the text.  Any number of threads may call this at once.
     *
     * @param sheet the list and the design's other formatters; without it, rules that need the columns stay silent
     */
    public List<Finding> check(Formatter formatter, @Nullable Sheet sheet) {
        List<Finding> findings = review(formatter, sheet);
        findings.stream().limit(FIXED_AHEAD).forEach(Finding::fixes);
        return findings;
    }

    /** What {@link #check} finds, without the work of making fixes. */
    public List<Problem> problems(Formatter formatter, @Nullable Sheet sheet) {
        return review(formatter, sheet).stream().map(Finding::problem).toList();
    }

    private List<Finding> review(Formatter formatter, @Nullable Sheet sheet) {
        LintRun review = new LintRun(formatter, sheet == null ? null : sheet.view());

        for (Problem problem : formatter.problems()) {
            review.report(problem).perhapsFixedBy(() -> new ReaderFixes(review).forProblem(problem));
        }
        if (!formatter.isBroken()) {
            review.run(checks(review));
        }
        if (sheet != null) {
            reportFailedRows(review, sheet);
        }
        return review.findings().stream()
                .filter(finding -> !disabledRules.contains(finding.problem().rule()))
                .toList();
    }

    private List<Check> checks(LintRun review) {
        List<Check> checks = new ArrayList<>(List.of(
                new KeyCheck(review),
                new StructureCheck(review),
                new PlainTextCheck(review),
                new ColumnCheck(review),
                new PropertyCheck(review),
                new FormCheck(review),
                new CommandCheck(review),
                new MoneyCheck(review),
                new TokenCheck(review),
                new LoopCheck(review),
                new EqualityCheck(review),
                new TypeCheck(review),
                new DateComparisonCheck(review),
                new DateCheck(review),
                new DateTextCheck(review),
                new StyleCheck(review),
                new AttributeCheck(review),
                new ClassCheck(review),
                new ActionCheck(review),
                new WriteCheck(review),
                new AccessibleNameCheck(review),
                new ContrastCheck(review, theme)));
        if (target == Target.SERVER_2019) {
            checks.add(new OnlineOnlyCheck(review));
        }
        return checks;
    }

    /** What the formatter uses that SharePoint 2019 lacks, in the order of the text. */
    public static List<Problem> onlineOnly(Formatter formatter) {
        LintRun review = new LintRun(formatter, null);
        if (!formatter.isBroken()) {
            review.run(List.of(new OnlineOnlyCheck(review)));
        }
        return review.findings().stream().map(Finding::problem).toList();
    }

    /** Adds the failures that come from the rows' data, once for each place. */
    private static void reportFailedRows(LintRun review, Sheet sheet) {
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
