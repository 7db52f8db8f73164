package dev.listwright.render.page;

import dev.listwright.render.Outcome;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the viewer has done to a live page.
 *
 * @param collapsed the keys of the groups that are folded
 * @param chunks the stretches of a long list that are near enough to be drawn
 * @param callout the anchor of the innermost open card, or empty
 * @param month how many months the calendar has been turned
 */
public record PageState(
        Set<String> collapsed,
        Set<Integer> chunks,
        String callout,
        int month,
        @Nullable Outcome outcome) {
    public static final PageState INITIAL = new PageState(Set.of(), Set.of(0), "", 0, null);

    public PageState toggling(String group) {
        Set<String> changed = new HashSet<>(collapsed);
        if (!changed.remove(group)) {
            changed.add(group);
        }
        return new PageState(Set.copyOf(changed), chunks, callout, month, outcome);
    }

    public PageState withChunks(Set<Integer> changed) {
        return new PageState(collapsed, changed, callout, month, outcome);
    }

    public PageState withCallout(String changed) {
        return new PageState(collapsed, chunks, changed, month, outcome);
    }

    public PageState withMonth(int changed) {
        return new PageState(collapsed, chunks, callout, changed, outcome);
    }

    public PageState withOutcome(@Nullable Outcome changed) {
        return new PageState(collapsed, chunks, callout, month, changed);
    }
}
