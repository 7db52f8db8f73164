package dev.listwright.benchmark;

import dev.listwright.design.DesignFile;
import dev.listwright.text.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Runs the render command over a long list in a small heap. */
final class RenderPart {
    private RenderPart() {}

    static void run(Report report) throws IOException, InputException, InterruptedException {
        Path folder = Launch.newFolder();
        Path design = DesignFile.saveDesign(
                        Workload.tasks(Workload.USUAL_CARDS, 50_000), folder.resolve("tasks.listwright"))
                .path();
        Path page = folder.resolve("tasks.html");
        long start = System.nanoTime();
        int status = Launch.jarInHeap(512, List.of("render", design.toString(), "-o", page.toString()))
                .process()
                .waitFor();
        report.add(
                "`render` of 41 elements over 50,000 rows",
                status == 0
                        ? Report.text(
                                "%.0f s, for %.0f MB of HTML",
                                Readings.millisSince(start) / 1e3, Files.size(page) / 1e6)
                        : "Status " + status,
                "Fits in a 512 MB heap",
                status == 0);
        Files.deleteIfExists(page);
    }
}
