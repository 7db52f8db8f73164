package dev.listwright.render;

import dev.listwright.formatter.Formatter;
import dev.listwright.text.Problem;
import java.util.List;

/** What a formatter produced for one row. */
public sealed interface Drawing {
    /** The elements; none where a root refers to a column that has no formatter. */
    record Done(List<Drawn> roots) implements Drawing {}

    /**
     * A fatal error, for which SharePoint shows nothing at all.
     *
     * @param formatter the one whose text the problem is in, which may be one that was referred to
     * @param debugMode whether SharePoint shows "Failure: " and the reason instead
     */
    record Failed(Formatter formatter, Problem problem, boolean debugMode) implements Drawing {
        public String shownText() {
            return debugMode ? "Failure: " + problem.message() : "";
        }
    }
}
