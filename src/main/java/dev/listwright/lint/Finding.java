package dev.listwright.lint;

import dev.listwright.text.Problem;
import dev.listwright.text.TextEdit;
import java.util.List;

/** A problem, with the fixes on offer for it; the first is the one to apply with a single key. */
public record Finding(Problem problem, List<Fix> fixes) {
    /** A change to the formatter's text that removes the problem. */
    public record Fix(String label, TextEdit edit) {}
}
