package dev.listwright.assist.inference;

import dev.listwright.expression.Evaluator;
import dev.listwright.expression.Expression;
import dev.listwright.expression.Operator;
import dev.listwright.expression.Scope;
import dev.listwright.formatter.Formatter;
import dev.listwright.formatter.Formatters;
import dev.listwright.formatter.Part;
import dev.listwright.list.Column;
import dev.listwright.list.ListView;
import dev.listwright.list.Row;
import dev.listwright.render.Sheet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Keeps track of the branches that rows have taken, and tells what another row would add. */
final class BranchTracker {
    /** A new branch outweighs any number of new outcomes of {@code &&} and {@code ||}, which only show the way. */
    static final int BRANCH = 1_000;

    private static final int HELD = 1;
    private static final int FAILED = 2;

    private final Set<Expression> conditions = Collections.newSetFromMap(new IdentityHashMap<>());
    private final IdentityHashMap<Expression, Integer> seen = new IdentityHashMap<>();
    private final List<Probe> probes = new ArrayList<>();
    private final Formatter formatter;
    private final ListView view;
    private final Sheet sheet;
    private long work;

    /**
     * A value that holds {@code if}s.
     *
     * @param columns those that its conditions read
     */
    record Probe(ExpressionPlace site, List<Expression> conditions, List<String> columns) {}

    BranchTracker(Formatter formatter, FormatterClues evidence, ListView view) {
        this.formatter = formatter;
        this.view = view;
        sheet = new Sheet(view, Formatters.NONE);
        for (ExpressionPlace site : evidence.sites()) {
            List<Expression> own = site.property().value().parts().stream()
                    .filter(part -> part.isCallOf(Operator.IF))
                    .map(choice -> choice.operands().get(0))
                    .toList();
            if (!own.isEmpty()) {
                conditions.addAll(own);
                probes.add(new Probe(
                        site,
                        own,
                        own.stream()
                                .flatMap(condition -> site.columnsIn(condition).stream())
                                .map(evidence::realName)
                                .distinct()
                                .toList()));
            }
        }
    }

    /** The values that still have an untaken branch. */
    List<Probe> open() {
        probes.removeIf(probe ->
                probe.conditions().stream().allMatch(condition -> seen.getOrDefault(condition, 0) == (HELD | FAILED)));
        return List.copyOf(probes);
    }

    /** How many decisions have been worked out: a measure of cost that is the same on every machine. */
    long work() {
        return work;
    }

    int gain(Probe probe, Scope.Item item) {
        return score(outcomes(probe, item));
    }

    /** Notes the branches that a row takes. */
    void take(Probe probe, Scope.Item item) {
        outcomes(probe, item).forEach((condition, outcome) -> seen.merge(condition, outcome, (a, b) -> a | b));
    }

    void takeAll(Scope.Item item) {
        open().forEach(probe -> take(probe, item));
    }

    /** Whether two rows go the same way at every {@code if} that they reach. */
    boolean takeTheSame(Row one, Row other, int index) {
        return probes.stream()
                .allMatch(probe -> path(probe, new Scope.Item(one, index, false))
                        .equals(path(probe, new Scope.Item(other, index, false))));
    }

    private List<Boolean> path(Probe probe, Scope.Item item) {
        List<Boolean> path = new ArrayList<>();
        Evaluator watching = new Evaluator(false, (condition, held) -> {
            if (conditions.contains(condition)) {
                path.add(held);
            }
        });
        probe.site()
                .passes(scope(probe.site().part(), item))
                .forEach(scope -> ExpressionPlace.valueOf(
                        watching, probe.site().property().value(), scope));
        return path;
    }

    private int score(Map<Expression, Integer> fresh) {
        return fresh.keySet().stream()
                .mapToInt(condition -> conditions.contains(condition) ? BRANCH : 1)
                .sum();
    }

    private Map<Expression, Integer> outcomes(Probe probe, Scope.Item item) {
        IdentityHashMap<Expression, Integer> fresh = new IdentityHashMap<>(4);
        Evaluator watching = new Evaluator(false, (condition, held) -> {
            work++;
            int outcome = held ? HELD : FAILED;
            if ((seen.getOrDefault(condition, 0) & outcome) == 0) {
                fresh.merge(condition, outcome, (a, b) -> a | b);
            }
        });
        for (Scope scope : probe.site().passes(scope(probe.site().part(), item))) {
            work++;
            ExpressionPlace.valueOf(watching, probe.site().property().value(), scope);
        }
        work++;
        return fresh;
    }

    private Scope scope(Part part, Scope.Item item) {
        Scope usual = sheet.scope(formatter, item.row());
        Scope.Place place = usual.place();
        if (!part.isPerRow() && !view.groupColumns().isEmpty()) {
            Column column = view.groupColumns().get(0);
            place = new Scope.InGroup(
                    new ListView.Group(column, item.row().get(column.name()), List.of(item.row())), List.of(), null);
        }
        return new Scope(view, item, usual.currentField(), place, null);
    }
}
