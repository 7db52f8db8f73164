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
 * @param widths in pixels, or {@link #FIT}; a column that is not named has SharePoint's own width
 */
public record ViewSettings(
        Set<String> hidden,
        List<Sort> sort,
        List<String> groupBy,
        Map<String, Total> totals,
        boolean compact,
        boolean library,
        Map<String, Integer> widths) {
    /** The width of a column that is as wide as its content needs. */
    public static final int FIT = 0;

    public static final int NARROWEST = 30;
    public static final int WIDEST = 4000;

    public static final ViewSettings DEFAULT = new ViewSettings(Set.of(), List.of(), List.of(), Map.of(), false, false);

    public ViewSettings {
        hidden = Set.copyOf(hidden);
        sort = List.copyOf(sort);
        groupBy = List.copyOf(groupBy);
        totals = Map.copyOf(totals);
        widths = Map.copyOf(widths);
    }

    public ViewSettings(
            Set<String> hidden,
            List<Sort> sort,
            List<String> groupBy,
            Map<String, Total> totals,
            boolean compact,
            boolean library) {
        this(hidden, sort, groupBy, totals, compact, library, Map.of());
    }

    /** One key of the view's order. */
    public record Sort(String column, boolean descending) {}

    public ViewSettings withHidden(Set<String> changed) {
        return new ViewSettings(changed, sort, groupBy, totals, compact, library, widths);
    }

    public ViewSettings withSort(List<Sort> changed) {
        return new ViewSettings(hidden, changed, groupBy, totals, compact, library, widths);
    }

    public ViewSettings withGroupBy(List<String> changed) {
        return new ViewSettings(hidden, sort, changed, totals, compact, library, widths);
    }

    public ViewSettings withTotals(Map<String, Total> changed) {
        return new ViewSettings(hidden, sort, groupBy, changed, compact, library, widths);
    }

    public ViewSettings withCompact(boolean changed) {
        return new ViewSettings(hidden, sort, groupBy, totals, changed, library, widths);
    }

    public ViewSettings withLibrary(boolean changed) {
        return new ViewSettings(hidden, sort, groupBy, totals, compact, changed, widths);
    }

    public ViewSettings withWidths(Map<String, Integer> changed) {
        return new ViewSettings(hidden, sort, groupBy, totals, compact, library, changed);
    }

    /** Sets a column's width, or with null, gives it SharePoint's own again. */
    public ViewSettings withWidth(String column, @Nullable Integer width) {
        Map<String, Integer> changed = new HashMap<>(widths);
        changed.compute(column, (name, old) -> width);
        return withWidths(changed);
    }

    /** Follows a column to its new name, or forgets it when that is null. */
    public ViewSettings rename(String from, @Nullable String to) {
        Function<String, Stream<String>> follow = name -> Stream.ofNullable(name.equals(from) ? to : name);

        return new ViewSettings(
                hidden.stream().flatMap(follow).collect(toSet()),
                sort.stream()
                        .flatMap(key -> follow.apply(key.column()).map(name -> new Sort(name, key.descending())))
                        .toList(),
                groupBy.stream().flatMap(follow).toList(),
                renameKeys(totals, follow),
                compact,
                library,
                renameKeys(widths, follow));
    }

    private static <T> Map<String, T> renameKeys(Map<String, T> byColumn, Function<String, Stream<String>> follow) {
        Map<String, T> renamed = new HashMap<>();
        byColumn.forEach((name, value) -> follow.apply(name).forEach(kept -> renamed.put(kept, value)));
        return renamed;
    }
}
