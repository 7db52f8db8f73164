package dev.listwright.assist.inference;

import dev.listwright.assist.inference.BranchTracker.Probe;
import dev.listwright.expression.Scope;
import dev.listwright.formatter.Formatter;
import dev.listwright.list.CellValue;
import dev.listwright.list.ListView;
import dev.listwright.list.Row;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Builds rows that take a formatter's branches. Rows start from typical values; then the cells that are not needed for
 * a branch are changed to reach others, and last come rows of their own for what is left.
 */
final class RowSearch {
    private static final long MAX_WORK = 250_000;
    private static final int RANDOM_TRIES = 60;
    private static final int MAX_MISSES = 2;

    private final UnfitValues unfit;
    private final BranchTracker branches;
    private final List<CandidateValues> supplies;
    private final Map<String, CandidateValues> byName = new HashMap<>();
    private final IdentityHashMap<Probe, Integer> misses = new IdentityHashMap<>();
    private final DateOrder chronology;
    private final Random random = new Random(1);

    /** @param supplies for the columns that may be filled */
    RowSearch(Formatter formatter, FormatterClues evidence, ListView view, List<CandidateValues> supplies) {

        this.supplies = supplies;
        supplies.forEach(supply -> byName.put(supply.column().name(), supply));
        branches = new BranchTracker(formatter, evidence, view);
        unfit = new UnfitValues(formatter, evidence, view, byName);
        chronology = new DateOrder(supplies, view.context());
    }

    /** Counts the branches of a row that is already there. */
    void note(Row row, int index) {
        branches.takeAll(new Scope.Item(row, index, false));
    }

    /** A row in the making. Its settled columns are those through which it takes a branch that no other row does. */
    private static final class Draft {
        private final int index;

        private final Set<String> settled = new HashSet<>();
        private Row row;
        private boolean gained;

        Draft(Row typical, int index) {

            this.index = index;
            row = typical;
        }
    }

    /**
     * Fills the first rows of a list.
     *
     * @param others rows that will follow them, whose branches need not be looked for
     */
    List<Row> fill(List<Row> starts, List<Row> others) {
        List<Draft> drafts = IntStream.range(0, starts.size())
                .mapToObj(index -> new Draft(withTypical(starts.get(index), index), index))
                .toList();
        drafts.forEach(draft -> branches.open().forEach(probe -> settle(draft, probe, draft.row)));
        others.forEach(row -> note(row, starts.size()));
        // From the bottom up, so that the rows seen first stay the most natural.
        for (int index = drafts.size() - 1; index >= 0; index--) {
            improve(drafts.get(index), false);
        }
        return drafts.stream().map(draft -> draft.row).toList();
    }

    /** New rows from an ID and a position on, for as long as they reach new branches. */
    List<Row> extraRows(int firstId, int firstIndex, int most) {
        List<Row> rows = new ArrayList<>();
        misses.clear();
        int idle = 0;
        for (int turn = firstIndex; rows.size() < most && idle < MAX_MISSES; turn++) {
            Draft draft =
                    new Draft(withTypical(new Row(firstId + rows.size(), Map.of()), turn), firstIndex + rows.size());
            improve(draft, true);
            if (draft.gained) {
                rows.add(draft.row);
            }
            idle = draft.gained ? 0 : idle + 1;
        }
        return rows;
    }

    private void improve(Draft draft, boolean extreme) {
        for (Probe probe : branches.open()) {
            if (branches.work() > MAX_WORK) {
                break;
            }
            List<CandidateValues> free = probe.columns().stream()
                    .filter(name -> !draft.settled.contains(name))
                    .map(byName::get)
                    .filter(Objects::nonNull)
                    .toList();
            boolean unhindered = probe.columns().stream().noneMatch(draft.settled::contains);
            Row found = free.isEmpty() || misses.getOrDefault(probe, 0) >= MAX_MISSES
                    ? draft.row
                    : new Climb(probe, draft, free).run(extreme);
            if (!settle(draft, probe, found) && unhindered) {
                misses.merge(probe, 1, Integer::sum);
            }
        }
        draft.row = unfit.replaceIn(chronology.repair(draft.row, draft.settled), draft.index);
    }

    /** Keeps the row for the draft if it takes a new branch of the value. */
    private boolean settle(Draft draft, Probe probe, Row row) {
        Scope.Item item = new Scope.Item(row, draft.index, false);
        if (branches.gain(probe, item) < BranchTracker.BRANCH) {
            return false;
        }
        branches.take(probe, item);
        draft.row = row;
        draft.gained = true;
        draft.settled.addAll(probe.columns());
        return true;
    }

    Row withTypical(Row start, int turn) {
        Map<String, CellValue> cells = new HashMap<>(start.cells());
        cells.putAll(CandidateValues.row(supplies, turn));
        return new Row(start.id(), cells);
    }

    /** A search for a new branch of one value: a column at a time, then by chance. */
    private final class Climb {
        private final Probe probe;
        private final int index;
        private final List<CandidateValues> free;
        private final Set<String> bound;
        private Row best;
        private int bestGain;

        Climb(Probe probe, Draft draft, List<CandidateValues> free) {
            this.probe = probe;
            this.free = free;
            index = draft.index;
            bound = new HashSet<>(draft.settled);
            bound.addAll(probe.columns());
            best = draft.row;
            bestGain = branches.gain(probe, new Scope.Item(best, index, false));
        }

        Row run(boolean extreme) {
            Row start = best;
            for (int round = 0; round < Math.min(2, free.size()); round++) {
                for (CandidateValues supply : free) {
                    String name = supply.column().name();
                    supply.candidates().forEach(value -> consider(() -> best.with(name, value)));
                    free.stream()
                            .filter(peer ->
                                    peer.column().type() == supply.column().type())
                            .forEach(peer -> consider(
                                    () -> best.with(name, best.get(peer.column().name()))));
                }
            }
            for (int attempt = 0; attempt < RANDOM_TRIES && free.size() > 1; attempt++) {
                consider(() -> shaken(start));
            }
            for (CandidateValues supply : extreme ? free : List.<CandidateValues>of()) {
                Stream.concat(
                                supply.extremes().stream(),
                                Stream.of(CellValue.blank()).filter(blank -> !supply.names()))
                        .forEach(value ->
                                consider(() -> best.with(supply.column().name(), value)));
            }
            return best;
        }

        private Row shaken(Row start) {
            Row row = start;
            for (CandidateValues supply : free) {
                if (random.nextInt(free.size()) < 3) {
                    row = row.with(
                            supply.column().name(),
                            supply.candidates()
                                    .get(random.nextInt(supply.candidates().size())));
                }
            }
            return row;
        }

        private void consider(Supplier<Row> proposal) {
            if (bestGain >= BranchTracker.BRANCH || branches.work() > MAX_WORK) {
                return;
            }
            Row row = proposal.get();
            int gain = chronology.holds(row, bound) ? branches.gain(probe, new Scope.Item(row, index, false)) : 0;
            if (gain > bestGain) {
                best = row;
                bestGain = gain;
            }
        }
    }
}
