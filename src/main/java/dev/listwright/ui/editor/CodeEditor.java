package dev.listwright.ui.editor;

import static java.util.stream.Collectors.joining;

import dev.listwright.text.Problem;
import dev.listwright.text.Range;
import dev.listwright.text.TextEdit;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.StackPane;
import org.fxmisc.flowless.VirtualizedScrollPane;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.LineNumberFactory;
import org.fxmisc.richtext.SelectionImpl;
import org.fxmisc.richtext.event.MouseOverTextEvent;
import org.fxmisc.richtext.model.TwoDimensional;
import org.fxmisc.richtext.util.UndoUtils;

/** A text area for formatter JSON, with colours, line numbers and squiggles. It keeps no undo history of its own. */
public final class CodeEditor extends StackPane implements AutoCloseable {
    private static final int LINES_OF_CONTEXT = 3;

    private final CodeArea area = new CodeArea();
    private final Colouring colouring = new Colouring(area);
    private final SelectionImpl<Collection<String>, String, Collection<String>> spotlight =
            new SelectionImpl<>("spotlight", area, path -> path.getStyleClass().add("spotlight"));
    private final Tooltip tip = new Tooltip();
    private List<Problem> problems = List.of();
    private boolean mirroring;

    /** @param typed is given the whole text after each edit that the user makes */
    public CodeEditor(String name, Consumer<String> typed) {
        area.setAccessibleText(name);
        area.setUndoManager(UndoUtils.noOpUndoManager());
        area.setParagraphGraphicFactory(LineNumberFactory.get(area, digits -> "%" + Math.max(3, digits) + "s"));
        area.addSelection(spotlight);
        area.multiPlainChanges().subscribe(changes -> {
            if (!mirroring) {
                clearSpotlight();
                typed.accept(area.getText());
            }
        });
        area.setOnMousePressed(event -> clearSpotlight());
        explainProblemsOnHover();
        getChildren().add(new VirtualizedScrollPane<>(area));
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

    /** Whether the text or the caret is being moved by the program, not the user. */
    public boolean isMirroring() {
        return mirroring;
    }

    /** Makes the area hold this text, by the smallest edit, so that the caret and the scroll position stay. */
    public void mirror(String text) {
        if (area.getText().equals(text)) {
            return;
        }
        TextEdit edit = TextEdit.between(area.getText(), text);
        boolean whole = edit.removed().length() > area.getLength() / 2 || area.getLength() == 0;
        int caret = area.getCaretPosition();
        quietly(() -> {
            clearSpotlight();
            area.replaceText(edit.start(), edit.removedEnd(), edit.inserted());
            area.moveTo(
                    whole
                            ? 0
                            : caret <= edit.start()
                                    ? caret
                                    : Math.max(edit.insertedEnd(), caret + edit.insertedEnd() - edit.removedEnd()));
        });
        if (whole) {
            area.scrollToPixel(0, 0);
        }
    }

    /** The problems must be those of the text as it now is. */
    public void setProblems(List<Problem> changed) {
        problems = changed;
        colouring.setMarks(changed.stream().map(Highlighter.Mark::of).toList());
    }

    /** Scrolls to a range and tints it, with the caret at the given offset. */
    public void spotlight(Range range, int caret) {
        int length = area.getLength();
        quietly(() -> area.moveTo(Math.min(caret, length)));
        spotlight.selectRange(Math.min(range.start(), length), Math.min(range.end(), length));
        int line = area.offsetToPosition(Math.min(range.start(), length), TwoDimensional.Bias.Forward)
                .getMajor();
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

    private void explainProblemsOnHover() {
        tip.setWrapText(true);
        tip.setMaxWidth(480);
        area.setMouseOverTextDelay(Duration.ofMillis(350));
        area.addEventHandler(MouseOverTextEvent.MOUSE_OVER_TEXT_BEGIN, event -> {
            tip.setText(problems.stream()
                    .filter(problem -> problem.range().touches(event.getCharacterIndex()))
                    .map(Problem::message)
                    .collect(joining("\n\n")));
            if (!tip.getText().isEmpty()) {
                tip.show(
                        area,
                        event.getScreenPosition().getX(),
                        event.getScreenPosition().getY() + 16);
            }
        });
        area.addEventHandler(MouseOverTextEvent.MOUSE_OVER_TEXT_END, event -> tip.hide());
        area.addEventFilter(KeyEvent.KEY_PRESSED, event -> tip.hide());
    }

    @Override
    public void close() {
        colouring.close();
        area.dispose();
    }
}
