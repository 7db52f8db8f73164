package dev.listwright.benchmark;

import static java.util.stream.Collectors.joining;

import dev.listwright.Corpus;
import dev.listwright.assist.visual.ValueEdits;
import dev.listwright.design.Design;
import dev.listwright.formatter.Element;
import dev.listwright.formatter.Formatter;
import dev.listwright.text.InputException;
import dev.listwright.ui.kit.FrameTiming;
import dev.listwright.ui.shell.MainWindow;
import java.awt.AWTException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import javafx.util.Subscription;
import org.fxmisc.richtext.CodeArea;

/**
 * Times a few keys in every formatter of the corpus. The key is a digit of the root's margin, so that every row is drawn,
 * laid out and painted again. A time runs from the edit until the frame with the new page has been rendered.
 */
final class CorpusPreviewPart {
    private static final int TARGET_MILLIS = 100;
    private static final int KEYS = 3;
    private static final int KEYS_WHEN_SLOW = 9;
    private static final int WARM_UP_FORMATTERS = 20;
    private static final int NAMED = 5;
    private static final String MARGIN = "1.0625px";

    private final Bench bench = new Bench();
    private final Display display = new Display();
    private final MainWindow window = bench.open(Workload.usual());

    CorpusPreviewPart() throws AWTException, IOException {}

    static void run(Report report) throws AWTException, IOException, InputException {
        String what = "Key to preview, every corpus formatter over 30 rows, moving every row";
        if (!Workload.hasCorpus()) {
            report.skip(what, "The corpus is absent");
            return;
        }
        CorpusPreviewPart part = new CorpusPreviewPart();
        List<Corpus.Sample> samples = Corpus.samples();
        for (Corpus.Sample sample : samples.subList(0, WARM_UP_FORMATTERS)) {
            part.time(part.open(sample), KEYS);
        }
        Readings all = new Readings();
        List<Map.Entry<String, Double>> times = new ArrayList<>();
        for (Corpus.Sample sample : samples) {
            int offset = part.open(sample);
            double millis = part.time(offset, KEYS);
            // Three keys are enough to clear a formatter, but not to blame one.
            millis = millis < TARGET_MILLIS ? millis : part.time(offset, KEYS_WHEN_SLOW);
            all.add(millis);
            times.add(Map.entry(sample.file().getFileName().toString(), millis));
        }
        part.bench.closeWindows();
        long over =
                times.stream().filter(time -> time.getValue() > TARGET_MILLIS).count();
        report.add(
                what,
                Report.text(
                        "%d of %d over %d ms; median %.0f ms. Slowest: %s",
                        over,
                        times.size(),
                        TARGET_MILLIS,
                        all.median(),
                        times.stream()
                                .sorted(Map.Entry.<String, Double>comparingByValue()
                                        .reversed())
                                .limit(NAMED)
                                .map(time -> Report.text("%s %.0f ms", time.getKey(), time.getValue()))
                                .collect(joining(", "))),
                "None over " + TARGET_MILLIS + " ms",
                over == 0);
    }

    /** Gives the place to type at. A formatter that draws no rows gets its key at the end of its text. */
    int open(Corpus.Sample sample) throws InputException {
        Design design = Workload.around(sample);
        Formatter formatter = design.readFormatters().all().get(0);
        Element root = formatter.mainRoot().orElse(null);
        String text = root == null
                ? formatter.text()
                : ValueEdits.of(formatter, root)
                        .set(ValueEdits.style("margin-left"), MARGIN)
                        .text();
        int offset = root == null ? text.length() : text.indexOf(MARGIN);
        Bench.onUiThread(() -> window.workspace().open(design.withFormatter(formatter.slot(), text)));
        display.await(sample.name(), 5, () -> Bench.onUiThread(window::isSettled));
        Bench.onUiThread(() -> {
            area().moveTo(offset);
            area().showParagraphAtCenter(area().getCurrentParagraph());
        });
        awaitFrame();
        return offset;
    }

    /** The median. */
    double time(int offset, int keys) {
        Readings readings = new Readings();
        for (int key = 0; key < keys; key++) {
            CompletableFuture<Long> rendered = new CompletableFuture<>();
            long start = System.nanoTime();
            Subscription watching = Bench.onUiThread(() -> {
                pressKey(offset);
                Design typed = window.workspace().design();
                return window.workspace().snapshotProperty().subscribe((was, is) -> {
                    if (is != null && is.design().equals(typed)) {
                        FrameTiming.afterNext(() -> rendered.complete(System.nanoTime()));
                    }
                });
            });
            readings.add((rendered.orTimeout(1, TimeUnit.MINUTES).join() - start) / 1e6);
            Bench.onUiThread(watching::unsubscribe);
            awaitFrame();
        }
        return readings.median();
    }

    /** Types the character, or deletes it if it is there. */
    private void pressKey(int offset) {
        CodeArea area = area();
        String rest = area.getText(offset, Math.min(area.getLength(), offset + MARGIN.length()));
        if (rest.isEmpty() || rest.equals(MARGIN)) {
            area.insertText(offset, rest.isEmpty() ? " " : "1");
        } else {
            area.deleteText(offset, offset + 1);
        }
    }

    private CodeArea area() {
        return window.editor().activeEditor().orElseThrow().area();
    }

    private static void awaitFrame() {
        CompletableFuture<Boolean> rendered = new CompletableFuture<>();
        Bench.onUiThread(() -> FrameTiming.afterNext(() -> rendered.complete(true)));
        rendered.join();
    }
}
