package dev.listwright.ui.code;

import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.model.TwoDimensional;

/** Edits of the whole lines that the selection touches. Each is one change of the text. */
record LineEdits(CodeArea area) {
    void moveUp() {
        if (first() > 0) {
            String above = area.getText(first() - 1);
            rewrite(first() - 1, last(), block() + "\n" + above, -above.length() - 1);
        }
    }

    void moveDown() {
        if (last() < area.getParagraphs().size() - 1) {
            String below = area.getText(last() + 1);
            rewrite(first(), last() + 1, below + "\n" + block(), below.length() + 1);
        }
    }

    void duplicate() {
        rewrite(first(), last(), block() + "\n" + block(), block().length() + 1);
    }

    void delete() {
        int start = startOf(first());
        int end = endOf(last());
        area.deleteText(end == area.getLength() ? Math.max(0, start - 1) : start, Math.min(end + 1, area.getLength()));
    }

    void indent() {
        if (first() == last()) {
            area.replaceSelection(AutoPairing.INDENT);
        } else {
            shift(block().replaceAll("(?m)^(?=.)", AutoPairing.INDENT));
        }
    }

    void outdent() {
        shift(block().replaceAll("(?m)^( {1,2}|\t)", ""));
    }

    /** Home goes to the first visible character, and from there to the margin. */
    void home(boolean selecting) {
        int line = area.getCurrentParagraph();
        int indent = AutoPairing.indentOf(area.getText(line)).length();
        int target = startOf(line) + (area.getCaretColumn() == indent ? 0 : indent);
        area.selectRange(selecting ? area.getAnchor() : target, target);
        area.requestFollowCaret();
    }

    private void shift(String changed) {
        int start = startOf(first());
        int caret = Math.max(start, area.getCaretPosition() + changed.length() - block().length());
        boolean selected = area.getSelection().getLength() > 0;
        area.replaceText(start, endOf(last()), changed);
        area.selectRange(selected ? start : caret, selected ? start + changed.length() : caret);
    }

    private void rewrite(int from, int to, String text, int distance) {
        int anchor = area.getAnchor() + distance;
        int caret = area.getCaretPosition() + distance;
        new CodeFolding(area).reveal(from, to + 1);
        area.replaceText(startOf(from), endOf(to), text);
        area.selectRange(Math.min(anchor, area.getLength()), Math.min(caret, area.getLength()));
        area.requestFollowCaret();
    }

    int lineAt(int offset) {
        return area.offsetToPosition(offset, TwoDimensional.Bias.Forward).getMajor();
    }

    int startOf(int line) {
        return area.getAbsolutePosition(line, 0);
    }

    private int endOf(int line) {
        return startOf(line) + area.getParagraphLength(line);
    }

    private int first() {
        return lineAt(area.getSelection().getStart());
    }

    private int last() {
        return lineAt(
                Math.max(area.getSelection().getStart(), area.getSelection().getEnd() - 1));
    }

    private String block() {
        return area.getText(startOf(first()), endOf(last()));
    }
}
