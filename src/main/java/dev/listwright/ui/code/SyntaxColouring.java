package dev.listwright.ui.code;

import dev.listwright.text.Range;
import dev.listwright.ui.kit.FrameTiming;
import dev.listwright.ui.kit.LatestOnlyWorker;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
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

    /** So many lines are restyled at a time, starting with those in sight. */
    private static final int LINES_AT_ONCE = 150;

    /** Each separate run of lines costs as much as this many more of them. */
    private static final int LINES_PER_RUN = 5;

    private final CodeArea area;
    private final EditorText text;
    /** Restyling a line lays it out again. At once, that would hold up the typed letter's way to the screen, and the preview. */
    private final LatestOnlyWorker worker = new LatestOnlyWorker("colouring", Duration.ofMillis(40));

    private final Map<String, List<Highlighter.Mark>> layers = new HashMap<>();
    private int version;
    private VisibleColumns sight = VisibleColumns.AT_FIRST;
    private CodeEditor.@Nullable Language language;

    /** New styles for a run of whole lines. */
    private record Patch(int start, int lines, StyleSpans<Collection<String>> spans) {}

    SyntaxColouring(CodeArea area, EditorText text) {
        this.area = area;
        this.text = text;
        area.plainTextChanges().subscribe(change -> {
            if (!text.isLoading()) {
                layers.replaceAll((layer, marks) -> marks.stream()
                        .flatMap(mark -> moved(mark, change, text.start()))
                        .toList());
            }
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
    private static Stream<Highlighter.Mark> moved(Highlighter.Mark mark, PlainTextChange change, int areaStart) {
        Range range = mark.range();
        if (range.end() < areaStart + change.getPosition()) {
            return Stream.of(mark);
        }
        return range.start() <= areaStart + change.getRemovalEnd()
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

    void clearMarks() {
        layers.clear();
    }

    /** For a text that is new as a whole, which would otherwise be seen without colours first. */
    void hurry() {
        if (text.whole().length() <= SHORT_TEXT) {
            version++;
            apply(patching(0).apply(highlighting().get()));
        }
    }

    private void refresh() {
        restyle(++version, highlighting());
    }

    /** The text is read once, however many rounds its lines take. */
    private void restyle(int requested, Supplier<Highlighter> highlighting) {
        double scrolled = area.getEstimatedScrollY() / Math.max(1, area.getTotalHeightEstimate());
        Function<Highlighter, List<Patch>> patching =
                patching((int) (scrolled * area.getParagraphs().size()) - LINES_AT_ONCE / 3);
        worker.request(
                () -> {
                    Highlighter highlighter = highlighting.get();
                    return Map.entry(highlighter, patching.apply(highlighter));
                },
                found -> {
                    if (requested == version && apply(found.getValue())) {
                        restyle(requested, found::getKey);
                    }
                });
    }

    /** Says whether more lines may be out of date. */
    private boolean apply(List<Patch> patches) {
        patches.forEach(patch -> area.setStyleSpans(patch.start(), patch.spans()));
        return isFull(patches);
    }

    private static boolean isFull(List<Patch> patches) {
        return patches.stream().mapToInt(patch -> patch.lines() + LINES_PER_RUN).sum() >= LINES_AT_ONCE;
    }

    /** Takes what it needs now, like the next, so that the work can be done on any thread. */
    private Supplier<Highlighter> highlighting() {
        List<List<Highlighter.Mark>> marks = List.copyOf(layers.values());
        String whole = text.whole();
        Range shown = new Range(text.start(), text.start() + area.getLength());
        return () -> new Highlighter(
                whole, shown, marks.stream().flatMap(List::stream).toList(), language);
    }

    private Function<Highlighter, List<Patch>> patching(int firstLine) {
        StyledDocument<Collection<String>, String, Collection<String>> document =
                area.getContent().snapshot();
        VisibleColumns seen = sight;
        int areaStart = text.start();
        return highlighter -> {
            List<Patch> patches = patches(document, highlighter, areaStart, seen, firstLine);
            return isFull(patches) || firstLine <= 0 ? patches : patches(document, highlighter, areaStart, seen, 0);
        };
    }

    private static List<Patch> patches(
            StyledDocument<Collection<String>, String, Collection<String>> document,
            Highlighter highlighter,
            int areaStart,
            VisibleColumns seen,
            int firstLine) {
        List<Patch> patches = new ArrayList<>();
        StyleSpansBuilder<Collection<String>> run = new StyleSpansBuilder<>();
        int runStart = 0;
        int runLines = 0;
        int start = 0;
        int index = 0;
        int room = LINES_AT_ONCE;
        for (Paragraph<Collection<String>, String, Collection<String>> line : document.getParagraphs()) {
            StyleSpans<Collection<String>> wanted = index++ < firstLine || line.length() == 0 || room <= 0
                    ? null
                    : highlighter.line(areaStart + start, areaStart + start + line.length(), seen);
            if (wanted != null && !wanted.equals(line.getStyleSpans())) {
                if (runLines++ == 0) {
                    run = new StyleSpansBuilder<>();
                    runStart = start;
                    room -= LINES_PER_RUN;
                } else {
                    run.add(List.of(), 1);
                }
                wanted.forEach(run::add);
                room--;
            } else if (runLines > 0) {
                patches.add(new Patch(runStart, runLines, run.create()));
                runLines = 0;
            }
            start += line.length() + 1;
        }
        if (runLines > 0) {
            patches.add(new Patch(runStart, runLines, run.create()));
        }
        return patches;
    }

    @Override
    public void close() {
        worker.close();
    }
}
