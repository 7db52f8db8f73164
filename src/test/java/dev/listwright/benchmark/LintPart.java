package dev.listwright.benchmark;

import dev.listwright.Corpus;
import dev.listwright.text.InputException;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;

/** Times the lint command over the whole corpus, from outside. */
final class LintPart {
    private static final int RUNS = 9;

    private LintPart() {}

    static void run(Report report) throws IOException, InputException, InterruptedException {
        if (!Workload.hasCorpus()) {
            report.skip("`lint` of the corpus", "The corpus is absent");
            return;
        }
        List<String> files = Corpus.samples().stream()
                .map(sample -> sample.file().toString())
                .toList();
        Readings times = new Readings();
        for (int run = 0; run < RUNS; run++) {
            long start = System.nanoTime();
            int status = Launch.jar(
                            Stream.concat(Stream.of("lint"), files.stream()).toList())
                    .process()
                    .waitFor();
            times.add(Readings.millisSince(start));
            if (status > 1) {
                throw new IllegalStateException("lint ended with status " + status);
            }
        }
        report.add(
                "`lint` of " + files.size() + " corpus files, JVM start included",
                Report.text("%.1f s", times.median() / 1e3),
                "< 3 s",
                times.median() < 3e3);
    }
}
