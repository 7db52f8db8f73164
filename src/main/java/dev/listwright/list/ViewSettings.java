package dev.listwright.list;

import static java.util.stream.Collectors.toSet;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a view shows of a list, and in which order. Columns are named by their internal names.
 *
 * @param hidden columns left out of the view, which formatters therefore cannot read
 * @param groupBy at most two columns, the outer one first
 * @param library whether the items are files
 */
public record ViewSettings(
        Set<String> hidden,
        List<Sort> sort,
        List<String> groupBy,
        Map<String, Total> totals,
        boolean compact,
        boolean library) {
    public static final ViewSettings DEFAULT = new ViewSettings(Set.of(), List.of(), List.of(), Map.of(), false, false);

    public ViewSettings {
        hidden = Set.copyOf(hidden);
        sort = List.copyOf(sort);
        groupBy = List.copyOf(groupBy);
        totals = Map.copyOf(totals);
    }

    /** One key of the view's order. */
    public record Sort(String column, boolean descending) {}

    public ViewSettings withHidden(Set<String> changed) {
        return new ViewSettings(changed, sort, groupBy, totals, compact, library);
    }

    public ViewSettings withSort(List<Sort> changed) {
        return new ViewSettings(hidden, changed, groupBy, totals, compact, library);
    }

    public ViewSettings withGroupBy(List<String> changed) {
        return new ViewSettings(hidden, sort, changed, totals, compact, library);
    }

    public ViewSettings withTotals(Map<String, Total> changed) {
        return new ViewSettings(hidden, sort, groupBy, changed, compact, library);
    }

    public ViewSettings withCompact(boolean changed) {
        return new ViewSettings(hidden, sort, groupBy, totals, changed, library);
    }

    public ViewSettings withLibrary(boolean changed) {
        return new ViewSettings(hidden, sort, groupBy, totals, compact, changed);
    }

    /** Follows a column to its new name, or forgets it when that is null. */
    public ViewSettings rename(String from, @Nullable String to) {
        Function<String, Stream<String>> follow = name -> Stream.ofNullable(name.equals(from) ? to : name);
        Map<String, Total> renamedTotals = new HashMap<>();
        totals.forEach((name, total) -> follow.apply(name).forEach(kept -> renamedTotals.put(kept, total)));
        return new ViewSettings(
                hidden.stream().flatMap(follow).collect(toSet()),
                sort.stream()
                        .flatMap(key -> follow.apply(key.column()).map(name -> new Sort(name, key.descending())))
                        .toList(),
                groupBy.stream().flatMap(follow).toList(),
                renamedTotals,
                compact,
                library);
    }
}
