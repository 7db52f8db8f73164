package dev.listwright.assist.inference;

import dev.listwright.assist.inference.Branches.Probe;
import dev.listwright.expression.Scope;
import dev.listwright.formatter.Formatter;
import dev.listwright.formatter.Formatters;
import dev.listwright.list.CellValue;
import dev.listwright.list.ListView;
import dev.listwright.list.MockList;
import dev.listwright.list.Row;
import dev.listwright.render.Sheet;
import dev.listwright.render.Trial;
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

/**
 * Builds rows one at a time. Each starts from typical values, and changes only the cells that it must to reach branches
 * that earlier rows did not.
 */
final class RowSearch {
    private static final long MAX_WORK = 150_000;
    private static final int RANDOM_TRIES = 60;
    private static final int MAX_MISSES = 2;

    private final Formatter formatter;
    private final ListView view;
    private final Branches branches;
    private final List<Supply> supplies;
    private final Map<String, Supply> byName = new HashMap<>();
    private final IdentityHashMap<Probe, Integer> misses = new IdentityHashMap<>();
    private final Chronology chronology;
    private final Random random = new Random(1);

    /** @param supplies for the columns that may be filled */
    RowSearch(Formatter formatter, Evidence evidence, ListView view, List<Supply> supplies) {
        this.formatter = formatter;
        this.view = view;
        this.supplies = supplies;
        supplies.forEach(supply -> byName.put(supply.column().name(), supply));
        branches = new Branches(formatter, evidence, view);
        chronology = new Chronology(supplies, view.context());
    }

    /** Counts the branches of a row that is already there. */
    void note(Row row, int index) {
        branches.takeAll(new Scope.Item(row, index, false));
    }

    /** New rows from an ID on: the least number asked for, then more for as long as they reach new branches. */
    List<Row> newRows(int firstId, int firstIndex, int least, int most) {
        List<Row> rows = new ArrayList<>();
        int idle = 0;
        for (int turn = 0; rows.size() < most && (turn < least || idle < MAX_MISSES); turn++) {
            Filled filled = fill(new Row(firstId + rows.size(), Map.of()), firstIndex + rows.size(), firstIndex + turn);
            if (filled.gained() || turn < least) {
                rows.add(filled.row());
            }
            idle = filled.gained() || turn < least ? 0 : idle + 1;
        }
        return rows;
    }

    /** A row, and whether it takes a branch that none before it did. */
    record Filled(Row row, boolean gained) {}

    Filled fill(Row start, int index, int turn) {
        Row typical = withTypical(start, turn);
        Row row = typical;
        Set<String> settled = new HashSet<>();
        boolean gained = false;
        for (Probe probe : branches.open()) {
            if (branches.work() > MAX_WORK) {
                break;
            }
            List<Supply> free = probe.columns().stream()
                    .filter(name -> !settled.contains(name))
                    .map(byName::get)
                    .filter(Objects::nonNull)
                    .toList();
            boolean unhindered = probe.columns().stream().noneMatch(settled::contains);
            Row found = free.isEmpty() || misses.getOrDefault(probe, 0) >= MAX_MISSES
                    ? row
                    : new Climb(probe, index, free, settled, row).run();
            if (branches.gain(probe, new Scope.Item(found, index, false)) >= Branches.BRANCH) {
                gained |= branches.take(probe, new Scope.Item(found, index, false));
                row = found;
                settled.addAll(probe.columns());
            } else if (unhindered) {
                misses.merge(probe, 1, Integer::sum);
            }
        }
        row = chronology.repair(row, settled);
        return row.equals(typical) || !fails(row) ? new Filled(row, gained) : new Filled(typical, false);
    }

    Row withTypical(Row start, int turn) {
        Map<String, CellValue> cells = new HashMap<>(start.cells());
        cells.putAll(Supply.row(supplies, turn));
        return new Row(start.id(), cells);
    }

    boolean fails(Row row) {
        ListView alone = new ListView(view.list().withRows(List.of(row)), view.settings(), view.context());
        return !Trial.run(new Sheet(alone, Formatters.NONE), formatter, List.of(row))
                .isEmpty();
    }

    /** A search for a new branch of one value: a column at a time, then by chance. */
    private final class Climb {
        private final Probe probe;
        private final int index;
        private final List<Supply> free;
        private final Set<String> bound;
        private Row best;
        private int bestGain;

        Climb(Probe probe, int index, List<Supply> free, Set<String> settled, Row start) {
            this.probe = probe;
            this.index = index;
            this.free = free;
            bound = new HashSet<>(settled);
            bound.addAll(probe.columns());
            best = start;
            bestGain = branches.gain(probe, new Scope.Item(start, index, false));
        }

        Row run() {
            Row start = best;
            for (int round = 0; round < Math.min(2, free.size()); round++) {
                for (Supply supply : free) {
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
            free.stream()
                    .map(supply -> supply.column().name())
                    .filter(name -> !name.equals(MockList.TITLE) && !name.equals(Site.FILE_NAME))
                    .forEach(name -> consider(() -> best.with(name, CellValue.blank())));
            return best;
        }

        private Row shaken(Row start) {
            Row row = start;
            for (Supply supply : free) {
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
            if (bestGain >= Branches.BRANCH || branches.work() > MAX_WORK) {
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
