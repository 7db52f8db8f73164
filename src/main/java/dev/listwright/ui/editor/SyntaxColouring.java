package dev.listwright.ui.editor;

import dev.listwright.text.Range;
import dev.listwright.ui.kit.FrameTiming;
import dev.listwright.ui.model.LatestOnlyWorker;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.application.Platform;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.model.Paragraph;
import org.fxmisc.richtext.model.PlainTextChange;
import org.fxmisc.richtext.model.StyleSpans;
import org.fxmisc.richtext.model.StyleSpansBuilder;
import org.fxmisc.richtext.model.StyledDocument;
import org.jspecify.annotations.Nullable;

/** Keeps a text area coloured and squiggled. A worker finds the lines whose styles are out of date, and only those are restyled. */
final class SyntaxColouring implements AutoCloseable {
    /** Up to this length a text takes less time to colour than its lines take to be laid out a second time. */
    private static final int SHORT_TEXT = 20_000;

    private final CodeArea area;
    /** Restyling a line lays it out again. At once, that would hold up the typed letter's way to the screen, and the preview. */
    private final LatestOnlyWorker worker = new LatestOnlyWorker("colouring", Duration.ofMillis(40));

    private final Map<String, List<Highlighter.Mark>> layers = new HashMap<>();
    private int version;
    private VisibleColumns sight = VisibleColumns.AT_FIRST;
    private CodeEditor.@Nullable Language language;

    /** New styles for a run of whole lines. */
    private record Patch(int start, StyleSpans<Collection<String>> spans) {}

    SyntaxColouring(CodeArea area) {
        this.area = area;
        area.plainTextChanges().subscribe(change -> {
            layers.replaceAll((layer, marks) ->
                    marks.stream().flatMap(mark -> moved(mark, change)).toList());
            // A typed letter has its neighbour's colour meanwhile, and is not kept waiting.
            int edited = ++version;
            FrameTiming.afterNext(() -> {
                if (edited == version) {
                    refresh();
                }
            });
        });
        Stream.of(
                        area.estimatedScrollXProperty(),
                        area.widthProperty(),
                        area.wrapTextProperty(),
                        area.totalWidthEstimateProperty())
                .forEach(property -> property.addListener((changed, was, is) -> Platform.runLater(this::look)));
    }

    /** Not during a layout, when a line may not have its font yet. */
    private void look() {
        VisibleColumns.of(area).filter(now -> !now.equals(sight)).ifPresent(now -> {
            sight = now;
            refresh();
        });
    }

    /** Until lint has caught up, a mark follows its text, and goes if that is edited. */
    private static Stream<Highlighter.Mark> moved(Highlighter.Mark mark, PlainTextChange change) {
        Range range = mark.range();
        if (range.end() < change.getPosition()) {
            return Stream.of(mark);
        }
        return range.start() <= change.getRemovalEnd()
                ? Stream.empty()
                : Stream.of(new Highlighter.Mark(
                        new Range(range.start() + change.getNetLength(), range.end() + change.getNetLength()),
                        mark.style()));
    }

    void setLanguage(CodeEditor.Language changed) {
        language = changed;
    }

    /** Replaces the marks of one layer, such as the problems, and leaves the others. */
    void setMarks(String layer, List<Highlighter.Mark> changed) {
        if (!changed.equals(layers.getOrDefault(layer, List.of()))) {
            layers.put(layer, changed);
            refresh();
        }
    }

    /** For a text that is new as a whole, which would otherwise be seen without colours first. */
    void hurry() {
        if (area.getLength() <= SHORT_TEXT) {
            version++;
            apply(patches(area.getContent().snapshot(), marks(), sight));
        }
    }

    private List<Highlighter.Mark> marks() {
        return layers.values().stream().flatMap(List::stream).toList();
    }

    private void apply(List<Patch> patches) {
        patches.forEach(patch -> area.setStyleSpans(patch.start(), patch.spans()));
    }

    private void refresh() {
        int requested = ++version;
        StyledDocument<Collection<String>, String, Collection<String>> document =
                area.getContent().snapshot();
        List<Highlighter.Mark> marked = marks();
        VisibleColumns seen = sight;
        worker.request(() -> patches(document, marked, seen), patches -> {
            if (requested == version) {
                apply(patches);
            }
        });
    }

    private List<Patch> patches(
            StyledDocument<Collection<String>, String, Collection<String>> document,
            List<Highlighter.Mark> marks,
            VisibleColumns seen) {
        Highlighter highlighter = new Highlighter(document.getText(), marks, language);
        List<Patch> patches = new ArrayList<>();
        StyleSpansBuilder<Collection<String>> run = null;
        int runStart = 0;
        int start = 0;
        for (Paragraph<Collection<String>, String, Collection<String>> line : document.getParagraphs()) {
            StyleSpans<Collection<String>> wanted =
                    line.length() == 0 ? null : highlighter.line(start, start + line.length(), seen);
            if (wanted != null && !wanted.equals(line.getStyleSpans())) {
                if (run == null) {
                    run = new StyleSpansBuilder<>();
                    runStart = start;
                } else {
                    run.add(List.of(), 1);
                }
                wanted.forEach(run::add);
            } else if (run != null) {
                patches.add(new Patch(runStart, run.create()));
                run = null;
            }
            start += line.length() + 1;
        }
        if (run != null) {
            patches.add(new Patch(runStart, run.create()));
        }
        return patches;
    }

    @Override
    public void close() {
        worker.close();
    }
}
