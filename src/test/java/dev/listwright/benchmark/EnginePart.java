package dev.listwright.benchmark;

import static java.util.stream.Collectors.toMap;

import dev.listwright.expression.Vector;
import dev.listwright.text.InputException;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/** Runs the JMH benchmarks. */
final class EnginePart {
    /** Ten times the input, and a tenth more for noise. */
    private static final double MOST_GROWTH = 11;

    private EnginePart() {}

    static void run(Report report) throws RunnerException, IOException, InputException {
        double perSecond =
                Vector.all().size() / seconds(measure(ExpressionBenchmark.class).get(0));
        report.add(
                "Expressions evaluated on one core",
                Report.text("%.1f million a second", perSecond / 1e6),
                "≥ 2 million",
                perSecond >= 2e6);
        Map<GrowthBenchmark.Size, RunResult> bySize = measure(GrowthBenchmark.class).stream()
                .collect(toMap(
                        result ->
                                GrowthBenchmark.Size.valueOf(result.getParams().getParam("size")),
                        result -> result));
        RunResult usual = bySize.get(GrowthBenchmark.Size.USUAL);
        reportGrowth(
                report,
                "Read, lint and draw 10 × the formatter",
                usual,
                bySize.get(GrowthBenchmark.Size.LONG_FORMATTER));
        reportGrowth(report, "Read, lint and draw 10 × the rows", usual, bySize.get(GrowthBenchmark.Size.LONG_LIST));
    }

    private static void reportGrowth(Report report, String what, RunResult usual, RunResult large) {
        double time = seconds(large) / seconds(usual);
        double memory = bytes(large) / bytes(usual);
        report.add(
                what,
                Report.text(
                        "%.1f × the time (%.1f ms), %.1f × the allocation (%.1f MB)",
                        time, seconds(usual) * 1e3, memory, bytes(usual) / 1e6),
                "≤ 10 ×, within 10%",
                Math.max(time, memory) <= MOST_GROWTH);
    }

    private static double seconds(RunResult result) {
        return result.getPrimaryResult().getStatistics().getPercentile(50);
    }

    private static double bytes(RunResult result) {
        return result.getSecondaryResults().get("gc.alloc.rate.norm").getScore();
    }

    private static List<RunResult> measure(Class<?> benchmark) throws RunnerException {
        return List.copyOf(new Runner(new OptionsBuilder()
                        .include(benchmark.getName())
                        .mode(Mode.AverageTime)
                        .timeUnit(TimeUnit.SECONDS)
                        .forks(1)
                        .warmupIterations(8)
                        .warmupTime(TimeValue.seconds(2))
                        .measurementIterations(7)
                        .measurementTime(TimeValue.seconds(2))
                        .addProfiler(GCProfiler.class)
                        .shouldFailOnError(true)
                        .output("target/" + benchmark.getSimpleName() + ".log")
                        .build())
                .run());
    }
}
