package dev.listwright.ui.code;

import dev.listwright.text.Range;
import java.util.Optional;
import javafx.scene.text.Text;
import org.fxmisc.richtext.CodeArea;

/** The columns of a text area that can be seen, with a margin on each side for scrolling. */
record VisibleColumns(int firstColumn, int lastColumn) {
    static final VisibleColumns EVERYTHING = new VisibleColumns(0, Integer.MAX_VALUE);
    /** Of an area that has not been laid out. */
    static final VisibleColumns AT_FIRST = new VisibleColumns(0, 120);

    private static final int MARGIN = 24;
    static final int TAB_WIDTH = 2;

    /** Nothing while the area shows no line to measure. */
    static Optional<VisibleColumns> of(CodeArea area) {
        if (area.isWrapText()) {
            return Optional.of(EVERYTHING);
        }
        if (!(area.lookup(".line-number") instanceof Text number)) {
            return Optional.empty();
        }
        double column = number.getLayoutBounds().getWidth() / number.getText().length();
        // In whole margins, so that a little scrolling changes nothing.
        int first = (int) (area.getEstimatedScrollX() / column / MARGIN) - 1;
        int last = (int) ((area.getEstimatedScrollX() + area.getWidth()) / column / MARGIN) + 2;
        return Optional.of(new VisibleColumns(first * MARGIN, last * MARGIN));
    }

    /** The part of a line that is in sight. A huge line counts as a whole: scrolling must not lay it out again. */
    Range partOf(String text, Range line) {
        return line.length() > CodeEditor.HUGE_LINE
                ? line
                : new Range(offsetOf(firstColumn, text, line), offsetOf(lastColumn, text, line));
    }

    private static int offsetOf(int wanted, String text, Range line) {
        int offset = line.start();
        for (int column = 0; column < wanted && offset < line.end(); offset++) {
            column += text.charAt(offset) == '\t' ? TAB_WIDTH - column % TAB_WIDTH : 1;
        }
        return offset;
    }
}
