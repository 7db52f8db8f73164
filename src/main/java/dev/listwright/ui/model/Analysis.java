package dev.listwright.ui.model;

import dev.listwright.assist.inference.ListInference;
import dev.listwright.formatter.Formatter;
import dev.listwright.formatter.FormatterKind;
import dev.listwright.formatter.Slot;
import dev.listwright.lint.Finding;
import dev.listwright.lint.Linter;
import dev.listwright.list.MockList;
import dev.listwright.render.Sheet;
import dev.listwright.text.Problem;
import dev.listwright.text.Severity;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What lint and the other checks say about a snapshot. It takes longer than the preview, so it follows a moment later. */
public record Analysis(Snapshot snapshot, Map<Slot, Report> reports) {
    /**
     * The verdict on one formatter.
     *
     * @param worstByElement the worst error or warning in each element, by its id
     * @param apparentKind what its keys say that it is
     * @param missingColumns the columns that it reads and the list lacks
     */
    public record Report(
            Formatter formatter,
            List<Finding> findings,
            List<Problem> problems,
            Map<Integer, Problem> worstByElement,
            FormatterKind apparentKind,
            List<String> missingColumns) {}

    static Analysis of(Snapshot snapshot, Linter linter) {
        Map<Slot, Report> reports = new LinkedHashMap<>();
        for (Formatter formatter : snapshot.typed().all()) {
            Sheet sheet = snapshot.sheetShowing(formatter.slot());
            List<Finding> findings = linter.check(formatter, sheet);
            List<Problem> problems = findings.stream().map(Finding::problem).toList();
            reports.put(
                    formatter.slot(),
                    new Report(
                            formatter,
                            findings,
                            problems,
                            worstByElement(formatter, problems),
                            apparentKind(formatter),
                            ListInference.missingColumns(
                                    formatter, snapshot.sheet().view())));
        }
        return new Analysis(snapshot, reports);
    }

    private static Map<Integer, Problem> worstByElement(Formatter formatter, List<Problem> problems) {
        Map<Integer, Problem> worst = new HashMap<>();
        problems.stream()
                .filter(problem -> problem.severity() != Severity.HINT)
                .sorted(Comparator.comparing(Problem::severity))
                .forEach(problem -> formatter
                        .elementAt(problem.range().start())
                        .ifPresent(element -> worst.putIfAbsent(element.id(), problem)));
        return worst;
    }

    /** Kinds that share their keys cannot be told apart, so only a formatter that draws nothing where it is counts as misplaced. */
    private static FormatterKind apparentKind(Formatter formatter) {
        FormatterKind own = formatter.kind();
        if (formatter.isBroken()) {
            return own;
        }
        FormatterKind detected = own == FormatterKind.CONDITION
                ? FormatterKind.detect(formatter.text(), "")
                : FormatterKind.detect(formatter.document(), "");
        boolean worksHere = own.isElement()
                ? detected.isElement()
                : formatter.mainRoot().isPresent()
                        || formatter
                                .in(new Slot(detected, MockList.TITLE))
                                .mainRoot()
                                .filter(root -> root.fault() == null)
                                .isEmpty();
        return worksHere ? own : detected;
    }

    public Optional<Report> of(@Nullable Slot slot) {
        return Optional.ofNullable(reports.get(slot));
    }
}
