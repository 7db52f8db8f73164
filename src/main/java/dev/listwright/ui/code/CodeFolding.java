package dev.listwright.ui.code;

import dev.listwright.assist.completion.Brackets;
import org.fxmisc.richtext.CodeArea;

/** Hides and shows the lines between a bracket at the end of a line and its partner. The text stays as it is. */
record CodeFolding(CodeArea area) {
    boolean isFolded(int line) {
        return line + 1 < area.getParagraphs().size() && area.isFolded(line + 1) && !area.isFolded(line);
    }

    boolean opensBlock(int line) {
        String text = area.getText(line).stripTrailing();
        return text.endsWith("{") || text.endsWith("[");
    }

    void toggle(int line) {
        if (isFolded(line)) {
            unfold(line);
        } else {
            fold(line);
        }
    }

    /** Folds the innermost block around the caret that is still open. */
    void foldAtCaret() {
        int caretLine = area.getCurrentParagraph();
        int line = caretLine;
        while (line >= 0
                && !(opensBlock(line)
                        && !isFolded(line)
                        && !area.isFolded(line)
                        && closingLine(line) >= Math.max(caretLine, line + 2))) {
            line--;
        }
        if (line >= 0) {
            fold(line);
        }
    }

    void unfoldAtCaret() {
        reveal(area.getCurrentParagraph(), area.getCurrentParagraph() + 1);
    }

    void unfoldAll() {
        reveal(0, area.getParagraphs().size());
    }

    /** Opens every fold that hides one of these lines. */
    void reveal(int from, int to) {
        for (int line = from; line <= Math.min(to, area.getParagraphs().size() - 1); line++) {
            int header = line;
            while (header > 0 && area.isFolded(header)) {
                header--;
            }
            if (header < line) {
                unfold(header);
            }
        }
    }

    private void unfold(int header) {
        int anchor = area.getAnchor();
        int caret = area.getCaretPosition();
        area.unfoldParagraphs(header);
        area.selectRange(anchor, caret);
        area.recreateParagraphGraphic(header);
    }

    private void fold(int line) {
        int closing = closingLine(line);
        if (closing > line + 1) {
            reveal(line + 1, closing - 1);
            area.foldParagraphs(line, closing - 1);
            area.moveTo(line, area.getParagraphLength(line));
            area.recreateParagraphGraphic(line);
        }
    }

    private int closingLine(int line) {
        LineEdits lines = new LineEdits(area);
        int opener = lines.startOf(line) + area.getText(line).stripTrailing().length() - 1;
        return lines.lineAt(Brackets.partner(area.getText(), opener).orElse(opener));
    }
}
