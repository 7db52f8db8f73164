package dev.listwright.list;

import static java.util.stream.Collectors.toSet;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a view shows of a list, and in which order. Columns are named by their internal names.
 *
 * @param hidden columns left out of the view, which formatters therefore cannot read
 * @param groupBy at most two columns, the outer one first; on a board, the first makes the buckets
 * @param library whether the items are files
 * @param widths in pixels, or {@link #FIT}; a column that is not named has SharePoint's own width
 * @param order the columns that come first, among which may be built-in fields; the others follow in the list's order
 */
public record ViewSettings(
        Set<String> hidden,
        List<Sort> sort,
        List<String> groupBy,
        Map<String, Total> totals,
        boolean compact,
        boolean library,
        Map<String, Integer> widths,
        List<String> order,
        ViewFilter.Group filter) {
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
        order = List.copyOf(order);
    }

    public ViewSettings(
            Set<String> hidden,
            List<Sort> sort,
            List<String> groupBy,
            Map<String, Total> totals,
            boolean compact,
            boolean library) {
        this(hidden, sort, groupBy, totals, compact, library, Map.of(), List.of(), ViewFilter.NONE);
    }

    /** One key of the view's order. */
    public record Sort(String column, boolean descending) {}

    public ViewSettings withHidden(Set<String> changed) {
        return new ViewSettings(changed, sort, groupBy, totals, compact, library, widths, order, filter);
    }

    public ViewSettings withSort(List<Sort> changed) {
        return new ViewSettings(hidden, changed, groupBy, totals, compact, library, widths, order, filter);
    }

    public ViewSettings withGroupBy(List<String> changed) {
        return new ViewSettings(hidden, sort, changed, totals, compact, library, widths, order, filter);
    }

    public ViewSettings withTotals(Map<String, Total> changed) {
        return new ViewSettings(hidden, sort, groupBy, changed, compact, library, widths, order, filter);
    }

    public ViewSettings withCompact(boolean changed) {
        return new ViewSettings(hidden, sort, groupBy, totals, changed, library, widths, order, filter);
    }

    public ViewSettings withLibrary(boolean changed) {
        return new ViewSettings(hidden, sort, groupBy, totals, compact, changed, widths, order, filter);
    }

    public ViewSettings withWidths(Map<String, Integer> changed) {
        return new ViewSettings(hidden, sort, groupBy, totals, compact, library, changed, order, filter);
    }

    public ViewSettings withOrder(List<String> changed) {
        return new ViewSettings(hidden, sort, groupBy, totals, compact, library, widths, changed, filter);
    }

    public ViewSettings withFilter(ViewFilter.Group changed) {
        return new ViewSettings(hidden, sort, groupBy, totals, compact, library, widths, order, changed);
    }

    /** Shows exactly these columns of a list and built-in fields, in this order. */
    public ViewSettings withColumns(List<String> shown, MockList list) {
        Set<String> wanted = new HashSet<>(shown);
        Map<Boolean, List<String>> byShown =
                list.columnNames().stream().collect(Collectors.partitioningBy(wanted::contains));
        return withHidden(Set.copyOf(byShown.getOrDefault(false, List.of())))
                .withOrder(shown.equals(byShown.get(true)) ? List.of() : shown);
    }

    public ViewSettings withShown(String column, boolean shown) {
        Set<String> changed = new HashSet<>(hidden);
        changed.add(column);
        changed.removeIf(name -> shown && name.equals(column));
        return withHidden(changed);
    }

    /** Sets a column's width, or with null, gives it SharePoint's own again. */
    public ViewSettings withWidth(String column, @Nullable Integer width) {
        Map<String, Integer> changed = new HashMap<>(widths);
        changed.compute(column, (name, old) -> width);
        return withWidths(changed);
    }

    /** Lets a column be as wide as its content, unless it has been given a width. */
    public ViewSettings withRoomFor(String column) {
        return withWidth(column, widths.getOrDefault(column, FIT));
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
                renameKeys(widths, follow),
                order.stream().flatMap(follow).toList(),
                filter.renamed(from, to));
    }

    private static <T> Map<String, T> renameKeys(Map<String, T> byColumn, Function<String, Stream<String>> follow) {
        Map<String, T> renamed = new HashMap<>();
        byColumn.forEach((name, value) -> follow.apply(name).forEach(kept -> renamed.put(kept, value)));
        return renamed;
    }
}
