package dev.listwright.ui.code;

import dev.listwright.assist.completion.Completer;
import dev.listwright.formatter.Formatter;
import dev.listwright.io.FileBytes;
import dev.listwright.look.Theme;
import dev.listwright.text.Position;
import dev.listwright.text.Problem;
import dev.listwright.text.Range;
import dev.listwright.text.TextEdit;
import dev.listwright.ui.kit.Controls;
import dev.listwright.ui.kit.Dialogs;
import dev.listwright.ui.kit.FrameTiming;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.BorderPane;
import org.fxmisc.flowless.VirtualizedScrollPane;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.SelectionImpl;
import org.fxmisc.richtext.model.TwoDimensional;
import org.fxmisc.richtext.util.UndoUtils;

/** A text area for formatter JSON, with colours, line numbers and squiggles. It keeps no undo history of its own. */
public final class CodeEditor extends BorderPane implements AutoCloseable {
    /** Wrapping a line longer than this takes seconds. */
    static final int HUGE_LINE = 20_000;

    private static final int LINES_OF_CONTEXT = 3;

    private final CodeArea area = new CodeArea() {
        @Override
        public void paste() {
            pasteOverSelection(Controls.clipboardText());
        }

        @Override
        public void copy() {
            if (text.isInParts() && isAllSelected()) {
                Controls.copyToClipboard(text.whole());
            } else {
                super.copy();
            }
        }

        @Override
        public void cut() {
            if (text.isInParts() && isAllSelected()) {
                copy();
                replaceInText(new Range(0, text.whole().length()), "");
            } else {
                super.cut();
            }
        }
    };
    private final EditorText text = new EditorText(area);
    private final Consumer<String> typed;
    private final SyntaxColouring colouring = new SyntaxColouring(area, text);
    private final SelectionImpl<Collection<String>, String, Collection<String>> spotlight =
            new SelectionImpl<>("spotlight", area, path -> path.getStyleClass().add("spotlight"));
    private final AutoPairing typing = new AutoPairing(area);
    private final EditorKeys keyboard = new EditorKeys(area, typing);
    private final Gutter gutter = new Gutter(area, text);
    private final List<Runnable> disposals = new ArrayList<>(List.of(colouring::close, new BracketMatch(area)::close));
    private final BooleanProperty hasHugeLine = new SimpleBooleanProperty();
    private List<Range> untaken = List.of();
    private Supplier<Optional<Completer>> completer = Optional::empty;
    private IntFunction<Supplier<Optional<HoverHelp.Reading>>> readings = offset -> Optional::empty;
    private List<Problem> problems = List.of();
    private boolean mirroring;

    /** @param typed is given the whole text after each edit that the user makes */
    public CodeEditor(String name, Consumer<String> typed) {
        this.typed = typed;
        area.setAccessibleText(name);
        area.setUndoManager(UndoUtils.noOpUndoManager());

        area.addSelection(spotlight);
        HangingIndent.install(area);
        area.multiPlainChanges().subscribe(changes -> {
            if (!text.isLoading()) {
                problems = List.of();
                untaken = List.of();
            }
            if (hasHugeLine.get()
                    || changes.stream().anyMatch(change -> change.getInserted().length() > 1)) {
                hasHugeLine.set(hasHugeLine(area.getText()));
            }
            if (!mirroring) {
                clearSpotlight();
                typed.accept(text.whole());
            }
        });
        area.setOnMousePressed(event -> clearSpotlight());
        disposals.add(new HoverHelp(area, this::factsAt)::close);
        setCenter(new VirtualizedScrollPane<>(area));
        // A hidden editor is not scrolled, so it catches up when it is back.
        sceneProperty()
                .subscribe((was, is) -> FrameTiming.afterNext(() -> {
                    if (is != null && is.equals(getScene()) && spotlight.getLength() > 0) {
                        scrollTo(spotlight.getStartPosition());
                    }
                }));
    }

    /** From now on the area may hold only a part of a very long text, so use {@link #text} and not the area's. */
    public void showLongTextsInParts() {
        text.allowParts();
        setTop(PartBar.whenNeeded(text, forward -> quietly(() -> text.turn(forward))));
        area.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.isShortcutDown() && (event.getCode() == KeyCode.HOME || event.getCode() == KeyCode.END)) {
                quietly(() -> text.reach(
                        event.getCode() == KeyCode.HOME ? 0 : text.whole().length()));
            }
        });
    }

    public String text() {
        return text.whole();
    }

    /** Counted in the whole text, like every offset here. */
    public int caret() {
        return text.caret();
    }

    Range selection() {
        return text.selection();
    }

    public boolean isAllSelected() {
        return area.getSelectedText().strip().equals(area.getText().strip());
    }

    public Position caretPosition() {
        TwoDimensional.Position position =
                area.offsetToPosition(Math.min(area.getCaretPosition(), area.getLength()), TwoDimensional.Bias.Forward);
        TextPart part = text.part();
        return new Position(
                part.firstLine() + position.getMajor() + 1,
                (position.getMajor() == 0 ? part.firstColumn() : 0) + position.getMinor() + 1);
    }

    public void pasteOverSelection(String pasted) {
        if (!pasted.isEmpty() && hasRoomFor(pasted)) {
            replaceInText(isAllSelected() && text.isInParts() ? new Range(0, text().length()) : selection(), pasted);
        }
    }

    private void replaceInText(Range range, String inserted) {
        TextEdit edit = new TextEdit(range.start(), range.cutFrom(text()), inserted);
        String result = edit.applyTo(text());
        if (text.takes(edit, result)) {
            area.replaceText(text.inArea(range.start()), text.inArea(range.end()), inserted);
        } else {
            mirror(result);
            typed.accept(result);
        }
        area.requestFollowCaret();
    }

    /** Finds the colours of a text that is not JSON: key, string, number, comment, punctuation, field or function. */
    public interface Language {
        void colour(String text, BiConsumer<Range, String> paint);
    }

    /** Call before the editor has any text. */
    public void setLanguage(Language language) {
        colouring.setLanguage(language);
    }

    public CodeArea area() {
        return area;
    }

    /**
     * Turns on completion, and help and values under the pointer.
     *
     * @param values is asked on the UI thread, and what it gives is run on a worker
     */
    public void assist(Supplier<Completer> language, IntFunction<Supplier<Optional<HoverHelp.Reading>>> values) {
        CompletionPopup completion = new CompletionPopup(area, text, typing, language);
        keyboard.completeWith(completion);
        disposals.add(completion::close);
        completer = () -> Optional.of(language.get());
        readings = values;
    }

    public void follow(EditorOptions options) {
        disposals.add(
                options.fontSize().subscribe(size -> area.setStyle("-fx-font-size: " + size + "px;"))::unsubscribe);
        area.wrapTextProperty().bind(options.wrap().and(hasHugeLine.not()));
        area.addEventFilter(ScrollEvent.SCROLL, event -> {
            if (event.isShortcutDown()) {
                event.consume();
                options.growBy((int) Math.signum(event.getDeltaY()));
            }
        });
    }

    /** Whether a text may be pasted over the selection. If not, the user is told why. */
    public boolean hasRoomFor(String pasted) {
        boolean fits = (isAllSelected() ? 0L : text().length() - selection().length()) + pasted.length()
                <= Formatter.MAX_MEGABYTES * FileBytes.MEGABYTE;
        if (!fits) {
            new Dialogs(getScene().getWindow())
                    .tell(
                            "Nothing was pasted",
                            "The text would be over the limit of " + Formatter.MAX_MEGABYTES + " MB.");
        }
        return fits;
    }

    public EditorKeys keyboard() {
        return keyboard;
    }

    /** The theme in which the swatches of classes are shown. */
    public void setTheme(Theme theme) {
        gutter.setTheme(theme);
    }

    /** Dims branches of the text as it now is. */
    public void setUntaken(List<Range> branches) {
        untaken = branches;
        mark("untaken", branches);
    }

    void mark(String style, List<Range> ranges) {
        colouring.setMarks(
                style,
                ranges.stream().map(range -> new Highlighter.Mark(range, style)).toList());
    }

    /** Selects a range, and unfolds and scrolls to show it. */
    public void select(Range range) {
        spotlight(range, range.start());
        clearSpotlight();
        area.selectRange(text.inArea(range.start()), text.inArea(range.end()));
        area.requestFollowCaret();
    }

    private static boolean hasHugeLine(String text) {
        return text.length() > HUGE_LINE && text.lines().anyMatch(line -> line.length() > HUGE_LINE);
    }

    private void unfold(int start, int end) {
        LineEdits lines = new LineEdits(area);
        new CodeFolding(area).reveal(lines.lineAt(start), lines.lineAt(end));
    }

    /** Whether the text or the caret is being moved by the program, not the user. */
    public boolean isMirroring() {
        return mirroring;
    }

    /** Makes the area hold this text, by the smallest edit, so that the caret and the scroll position stay. */
    public void mirror(String wanted) {
        if (text().equals(wanted)) {
            return;
        }
        TextEdit edit = TextEdit.between(text(), wanted);
        boolean whole = edit.removed().length() > text().length() / 2 || text().isEmpty();
        int caret = caret();
        quietly(() -> {
            clearSpotlight();
            if (text.takes(edit, wanted)) {
                int start = text.inArea(edit.start());
                int end = text.inArea(edit.removedEnd());
                unfold(start, end);
                area.replaceText(start, end, edit.inserted());
            } else {
                problems = List.of();
                untaken = List.of();
                colouring.clearMarks();
                text.load(wanted, whole ? 0 : edit.start());
            }
            int moved = Math.max(edit.insertedEnd(), caret + edit.insertedEnd() - edit.removedEnd());
            area.moveTo(text.inArea(whole ? 0 : caret <= edit.start() ? caret : moved));
        });
        if (whole) {
            colouring.hurry();
            area.scrollToPixel(0, 0);
        }
    }

    /** The problems must be those of the text as it now is. */
    public void setProblems(List<Problem> changed) {
        if (!changed.equals(problems) || changed.isEmpty()) {
            problems = changed;
            colouring.setMarks(
                    "problems", changed.stream().map(Highlighter.Mark::of).toList());
        }
    }

    /** Scrolls to a range and tints it, with the caret at the given offset. */
    public void spotlight(Range range, int caret) {
        quietly(() -> {
            text.reach(range.start());
            unfold(text.inArea(caret), text.inArea(caret));
            area.moveTo(text.inArea(caret));
        });
        spotlight.selectRange(text.inArea(range.start()), text.inArea(range.end()));
        if (getScene() != null) {
            scrollTo(text.inArea(range.start()));
        }
    }

    private void scrollTo(int inArea) {
        int line = new LineEdits(area).lineAt(inArea);
        int lastLine = Math.min(line + LINES_OF_CONTEXT, area.getParagraphs().size() - 1);
        area.layout();
        if (area.getVisibleParagraphs().isEmpty()
                || area.allParToVisibleParIndex(line).isEmpty()
                || area.allParToVisibleParIndex(lastLine).isEmpty()) {
            area.showParagraphAtTop(Math.max(0, line - LINES_OF_CONTEXT));
            area.layout();
        }
        area.requestFollowCaret();
    }

    /** What is tinted; empty if nothing is. */
    public String spotlitText() {
        return spotlight.getSelectedText();
    }

    public void clearSpotlight() {
        spotlight.selectRange(0, 0);
    }

    private void quietly(Runnable change) {
        boolean was = mirroring;
        mirroring = true;
        try {
            change.run();
        } finally {
            mirroring = was;
        }
    }

    private Supplier<HoverHelp.Facts> factsAt(int inArea) {
        int offset = text.start() + inArea;
        String whole = text();
        List<Problem> here = problems.stream()
                .filter(problem -> problem.range().touches(offset))
                .toList();
        boolean isUntaken = untaken.stream().anyMatch(branch -> branch.touches(offset));
        Optional<Completer> language = completer.get();
        Supplier<Optional<HoverHelp.Reading>> reading = readings.apply(offset);
        return () -> new HoverHelp.Facts(
                here, language.flatMap(own -> own.explain(whole, offset)), reading.get(), isUntaken);
    }

    @Override
    public void close() {
        disposals.forEach(Runnable::run);
        area.dispose();
    }
}
