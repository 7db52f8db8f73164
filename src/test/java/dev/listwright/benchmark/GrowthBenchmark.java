package dev.listwright.benchmark;

import dev.listwright.Fixtures;
import dev.listwright.design.Design;
import dev.listwright.lint.Linter;
import dev.listwright.lint.Target;
import dev.listwright.render.Sheet;
import dev.listwright.render.page.Layout;
import dev.listwright.render.page.Page;
import dev.listwright.render.page.Site;
import java.util.List;
import java.util.Set;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Reads, lints and draws a whole design: the usual one, and ten times its formatter or its rows. */
@State(org.openjdk.jmh.annotations.Scope.Thread)
public class GrowthBenchmark {
    @Param
    public Size size;

    private Design design;

    /** Multiples of the usual design. */
    public enum Size {
        USUAL(1, 1),
        LONG_FORMATTER(10, 1),
        LONG_LIST(1, 10);
        private final int cards;
        private final int rows;

        Size(int cards, int rows) {
            this.cards = cards;
            this.rows = rows;
        }
    }

    @Setup
    public void build() {
        design = Workload.tasks(Workload.USUAL_CARDS * size.cards, Workload.USUAL_ROWS * size.rows);
    }

    @Benchmark
    public List<Object> readLintAndDraw() {
        Sheet sheet = design.sheetAt(Fixtures.CONTEXT.now());
        return List.of(
                new Linter(Target.ONLINE, design.theme(), Set.of())
                        .check(sheet.formatters().all().get(0), sheet),
                Page.finished(sheet, Layout.LIST, Site.DEFAULT).body());
    }
}
