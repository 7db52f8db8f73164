package dev.listwright.render.page;

import dev.listwright.list.CellInput;
import dev.listwright.list.CellValue;
import dev.listwright.list.ListView;
import dev.listwright.render.Outcome;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the viewer has done to a live page.
 *
 * @param collapsed the keys of the groups that are folded
 * @param chunks the stretches of a long list that are near enough to be drawn
 * @param callout the anchor of the innermost open card, or empty
 * @param month how many months the calendar has been turned
 * @param fields what has been typed into the form and not saved, by column
 */
public record PageState(
        Set<String> collapsed,
        Set<Integer> chunks,
        String callout,
        int month,
        @Nullable Outcome outcome,
        Map<String, String> fields,
        Revealed revealed) {
    public static final PageState INITIAL = new PageState(Set.of(), Set.of(0), "", 0, null);

    public PageState(Set<String> collapsed, Set<Integer> chunks, String callout, int month, @Nullable Outcome outcome) {
        this(collapsed, chunks, callout, month, outcome, Map.of(), Revealed.NONE);
    }

    /**
     * Hidden elements that are drawn all the same, so that they can be designed.
     *
     * @param region the key of the one region in which they are
     * @param marks see {@link Page#mark}
     */
    public record Revealed(String region, Set<String> marks) {
        public static final Revealed NONE = new Revealed("", Set.of());
    }

    public PageState withRevealed(Revealed changed) {
        return new PageState(collapsed, chunks, callout, month, outcome, fields, changed);
    }

    public PageState toggling(String group) {
        Set<String> changed = new HashSet<>(collapsed);
        if (!changed.remove(group)) {
            changed.add(group);
        }
        return new PageState(Set.copyOf(changed), chunks, callout, month, outcome, fields, revealed);
    }

    public PageState withChunks(Set<Integer> changed) {
        return new PageState(collapsed, changed, callout, month, outcome, fields, revealed);
    }

    public PageState withCallout(String changed) {
        return new PageState(collapsed, chunks, changed, month, outcome, fields, revealed);
    }

    public PageState withMonth(int changed) {
        return new PageState(collapsed, chunks, callout, changed, outcome, fields, revealed);
    }

    public PageState withOutcome(@Nullable Outcome changed) {
        return new PageState(collapsed, chunks, callout, month, changed, fields, revealed);
    }

    public PageState withField(String column, String text) {
        Map<String, String> changed = new HashMap<>(fields);
        changed.put(column, text);
        return new PageState(collapsed, chunks, callout, month, outcome, Map.copyOf(changed), revealed);
    }

    public PageState withoutFields() {
        return new PageState(collapsed, chunks, callout, month, outcome, Map.of(), revealed);
    }

    /** The cells that the form's fields stand for. */
    public Map<String, CellValue> typedCells(ListView view) {
        CellInput input = new CellInput(view.list(), view.context().regional());
        Map<String, CellValue> cells = new HashMap<>();
        fields.forEach((name, text) ->
                view.list().column(name).ifPresent(column -> cells.put(name, input.parse(column, text))));
        return cells;
    }
}
