package dev.listwright.ui.model;

import dev.listwright.assist.inference.ListInference;
import dev.listwright.formatter.Formatter;
import dev.listwright.formatter.FormatterKind;
import dev.listwright.formatter.Slot;
import dev.listwright.lint.Finding;
import dev.listwright.lint.Linter;
import dev.listwright.list.MockList;
import dev.listwright.text.Problem;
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
     * @param apparentKind what its keys say that it is
     * @param missingColumns the columns that it reads and the list lacks
     */
    public record Report(
            Formatter formatter, List<Finding> findings, FormatterKind apparentKind, List<String> missingColumns) {
        public List<Problem> problems() {
            return findings.stream().map(Finding::problem).toList();
        }
    }

    static Analysis of(Snapshot snapshot, Linter linter) {
        Map<Slot, Report> reports = new LinkedHashMap<>();
        for (Formatter formatter : snapshot.typed().all()) {
            reports.put(
                    formatter.slot(),
                    new Report(
                            formatter,
                            linter.check(formatter, snapshot.sheet()),
                            apparentKind(formatter),
                            ListInference.missingColumns(
                                    formatter, snapshot.sheet().view())));
        }
        return new Analysis(snapshot, reports);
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
