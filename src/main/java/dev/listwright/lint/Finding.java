package dev.listwright.lint;

import dev.listwright.text.Problem;
import dev.listwright.text.TextEdit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A problem, with the fixes on offer for it. A fix costs more than finding the problem, so it is made when first wanted. */
public final class Finding {
    private final Problem problem;
    private final List<Supplier<List<Fix>>> offers = new ArrayList<>(0);
    private @Nullable List<Fix> fixes;

    /** A change to the formatter's text that removes the problem. */
    public record Fix(String label, TextEdit edit) {}

    Finding(Problem problem) {
        this.problem = problem;
    }

    public Problem problem() {
        return problem;
    }
    /** The first is the one to apply with a single key. */
    public List<Fix> fixes() {
        if (fixes == null) {
            fixes = offers.stream().flatMap(offer -> offer.get().stream()).toList();
            offers.clear();
        }
        return fixes;
    }

    Finding fixedBy(Supplier<Fix> fix) {
        return fixedByAnyOf(() -> List.of(fix.get()));
    }

    Finding perhapsFixedBy(Supplier<Optional<Fix>> fix) {
        return fixedByAnyOf(() -> fix.get().stream().toList());
    }

    Finding fixedByAnyOf(Supplier<List<Fix>> offer) {
        offers.add(offer);
        return this;
    }

    @Override
    public String toString() {
        return problem.toString();
    }
}
