package dev.listwright.benchmark;

import dev.listwright.Corpus;
import dev.listwright.text.InputException;
import dev.listwright.ui.code.CodeEditor;
import dev.listwright.ui.shell.MainWindow;
import java.awt.AWTException;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import org.fxmisc.flowless.VirtualizedScrollPane;
import org.fxmisc.richtext.CodeArea;

/** Times a key until its letter shows in the editor, on the longest line of the corpus files that are hardest to edit. */
final class EditorPart {
    /** Its longest line has 276 pieces of formula to colour, and a screenful of it over a thousand. */
    private static final String MOST_COLOURFUL = "feedback-sentiment-board.json";

    private final Bench bench = new Bench();

    private EditorPart() throws AWTException {}

    static void run(Report report) throws AWTException, IOException, InputException {
        if (!Workload.hasCorpus()) {
            report.skip("Key to letter", "The corpus is absent");
            return;
        }
        EditorPart part = new EditorPart();
        List<Corpus.Sample> bySize = sorted(String::length);
        int last = bySize.size() - 1;
        part.compare(report, "the median file", bySize.get(last / 2));
        part.compare(report, "the largest file", bySize.get(last));
        part.compare(
                report,
                "the file with the longest line",
                sorted(text -> longestLine(text).length()).get(last));
        part.compare(report, "the most colourful file", Workload.sample(MOST_COLOURFUL));
    }

    private static List<Corpus.Sample> sorted(ToIntFunction<String> measure) throws IOException, InputException {
        return Corpus.samples().stream()
                .sorted(Comparator.comparingInt(sample -> measure.applyAsInt(sample.text())))
                .toList();
    }

    private static String longestLine(String text) {
        return text.lines().max(Comparator.comparingInt(String::length)).orElseThrow();
    }

    private void compare(Report report, String role, Corpus.Sample sample) throws IOException {
        String line = longestLine(sample.text());
        // Inside a text, so that the JSON and the formula stay whole, and each key is drawn and linted.
        int within = line.contains("'") ? line.indexOf('\'') : line.lastIndexOf('"', line.lastIndexOf('"') - 1);
        int offset = sample.text().indexOf(line) + within + 1;
        MainWindow window = bench.open(Workload.around(sample));
        CodeEditor editor =
                Bench.onUiThread(() -> window.editor().activeEditor().orElseThrow());
        Readings own = type(editor.area(), offset);
        CodeArea bare = Bench.onUiThread(() -> new CodeArea(sample.text()));
        bench.openBare(Bench.onUiThread(() -> new VirtualizedScrollPane<>(bare)), editor);
        Readings floor = type(bare, offset);
        report.compare(
                Report.text(
                        "Key to letter in %s (%s, line of %,d), p95",
                        role, sample.file().getFileName(), line.length()),
                own.percentile(95),
                "a bare CodeArea",
                floor.percentile(95),
                1.5);
    }

    private Readings type(CodeArea area, int offset) {
        // First a little further on, so that some of what the letter pushes along is in sight.
        bench.placeCaret(area, offset + 12);
        bench.placeCaret(area, offset);
        Readings readings = bench.type(() -> {
                    Bounds caret = area.getCaretBounds().orElseThrow();
                    return new BoundingBox(caret.getMaxX() + 16, caret.getMinY(), 60, caret.getHeight() - 4);
                })
                .orElseThrow();
        bench.closeWindows();
        return readings;
    }
}
