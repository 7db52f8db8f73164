package dev.listwright.benchmark;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;

/** Runs the parts that are named, separated by commas, and prints their figures as a table. */
public final class Benchmarks {
    private Benchmarks() {}

    /** One group of measurements. */
    interface Part {
        void run(Report report) throws Exception;
    }

    public static void main(String[] args) throws Exception {
        Map<String, Part> parts = Map.of(
                "engine",
                EnginePart::run,
                "lint",
                LintPart::run,
                "render",
                RenderPart::run,
                "start",
                StartPart::run,
                "preview",
                PreviewPart::run,
                "drag",
                DragPart::run,
                "corpus",
                CorpusPreviewPart::run,
                "editor",
                EditorPart::run,
                "stalls",
                StallsPart::run,
                "memory",
                MemoryPart::run);
        List<String> asked = List.of(args[0].split(","));
        if (!parts.keySet().containsAll(asked)) {
            System.err.println("The parts are " + new TreeSet<>(parts.keySet()) + ", not " + asked + ".");
            System.exit(2);
        }
        // GTK is JavaFX's to start.
        System.setProperty("awt.robot.gtk", "false");
        Report report = new Report();
        try {
            for (String name : asked) {
                parts.get(name).run(report);
            }
        } catch (Exception failure) {
            failure.printStackTrace();
            System.exit(1);
        }
        Files.writeString(Path.of("target/benchmark.md"), report.table());
        System.exit(0);
    }
}
