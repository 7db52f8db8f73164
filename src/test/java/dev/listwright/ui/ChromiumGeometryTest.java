package dev.listwright.ui;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.listwright.Fixtures;
import dev.listwright.Programs;
import dev.listwright.design.Design;
import dev.listwright.design.Sample;
import dev.listwright.design.Samples;
import dev.listwright.design.TeachingNotes;
import dev.listwright.render.page.Layout;
import dev.listwright.render.page.Page;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** SharePoint's users see Chromium, so an exported page must be laid out there as it is in the WebView. */
class ChromiumGeometryTest {
    private static final int WIDTH = 1280;
    private static final int HEIGHT = 800;
    private static final double TOLERANCE = 2;

    @Test
    void everyShippedSampleHasTheSameGeometry(@TempDir Path folder) throws Exception {
        Map<String, String> pages = new TreeMap<>();
        for (Sample sample : Samples.all()) {
            Design design = sample.design();
            design = design.teaching().steps().stream()
                    .reduce((earlier, later) -> later)
                    .map(TeachingNotes.Step::formatters)
                    .map(design::withFormatters)
                    .orElse(design);
            Layout layout = Layout.showing(
                    design.formatters().keySet().iterator().next().kind());
            pages.put(
                    sample.name(),
                    Page.finished(design.sheetAt(Fixtures.CONTEXT.now()), layout, design.site(false))
                            .document());
        }
        Map<String, String> differences = differences(pages, folder);
        assertThat(differences).isEmpty();
    }

    /** For each page that differs too much, its worst box. */
    static Map<String, String> differences(Map<String, String> pages, Path folder) throws Exception {
        Iterator<String> theirs = inChromium(pages.values(), folder).iterator();
        Map<String, String> differences = new TreeMap<>();
        try (MeasuredPage webView = new MeasuredPage(WIDTH, HEIGHT)) {
            for (Map.Entry<String, String> page : pages.entrySet()) {
                List<String> ours = webView.load(page.getValue())
                        .run("allBoxes(document)")
                        .lines()
                        .toList();
                List<String> others = theirs.next().lines().toList();
                assertThat(others).as(page.getKey()).hasSameSizeAs(ours).hasSizeGreaterThan(5);
                int worst = IntStream.range(0, ours.size())
                        .boxed()
                        .max(Comparator.comparingDouble(index -> distance(ours.get(index), others.get(index))))
                        .orElseThrow();
                if (distance(ours.get(worst), others.get(worst)) > TOLERANCE) {
                    differences.put(page.getKey(), ours.get(worst) + " against " + others.get(worst));
                }
            }
        }
        return differences;
    }

    private static double distance(String one, String other) {
        List<Double> first = MeasuredPage.Box.parse(one).sides();
        List<Double> second = MeasuredPage.Box.parse(other).sides();
        return IntStream.range(0, first.size())
                .mapToDouble(side -> Math.abs(first.get(side) - second.get(side)))
                .max()
                .orElseThrow();
    }

    /** One Chromium lays out all the pages, each in a frame, and prints their boxes. */
    private static List<String> inChromium(Collection<String> pages, Path folder) throws Exception {

        Path host = Files.writeString(
                folder.resolve("host.html"),
                "<!DOCTYPE html><meta charset=utf-8>"
                        + pages.stream()
                                .map(page -> "<iframe style='display:block;border:0' width=" + WIDTH + " height="
                                        + HEIGHT + " srcdoc=\"" + Page.escape(MeasuredPage.withoutScrollBars(page))
                                        + "\"></iframe>")
                                .collect(joining())
                        + "<script>" + MeasuredPage.SCRIPT + MeasuredPage.resource("frames.js") + "</script>");
        // As on Windows, letters are not fitted to whole pixels.
        List<String> command = Programs.chromium(
                folder.resolve("profile"),
                "--font-render-hinting=none",
                "--virtual-time-budget=20000",
                "--dump-dom",
                host.toUri().toString());
        Path dump = folder.resolve("dump.html");
        Process process = new ProcessBuilder(command)
                .redirectOutput(dump.toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            assertThat(process.waitFor(3, TimeUnit.MINUTES)).isTrue();
        } finally {
            process.destroy();
        }
        return Jsoup.parse(dump).select("pre").stream()
                .map(boxes -> boxes.wholeText())
                .toList();
    }
}
