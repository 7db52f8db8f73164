package dev.listwright.ui.code;

import static java.util.stream.Collectors.toCollection;

import dev.listwright.text.LineIndex;
import dev.listwright.text.Range;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import javafx.scene.input.MouseEvent;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.model.TwoDimensional;

/**
 * Pairs brackets and quotes, and indents new lines. A closer that it has added is typed over, so that JSON typed in full
 * gains no extra character. It looks only at the caret's line.
 */
final class AutoPairing {
    static final String INDENT = "  ";
    private static final String OPENERS = "{[(\"'";
    private static final String CLOSERS = "}])\"'";
    private static final int MAX_LINE = 20_000;

    private final CodeArea area;
    /** The offsets of the closers that were added and have not been typed yet. */
    private NavigableSet<Integer> added = new TreeSet<>();

    private enum Within {
        JSON,
        TEXT,
        FORMULA,
        FORMULA_TEXT
    }

    AutoPairing(CodeArea area) {
        this.area = area;
        area.plainTextChanges()
                .subscribe(change -> added = added.stream()
                        .filter(offset -> offset < change.getPosition() || offset >= change.getRemovalEnd())
                        .map(offset -> offset < change.getPosition() ? offset : offset + change.getNetLength())
                        .collect(toCollection(TreeSet::new)));
        area.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> added.clear());
    }

    /** Puts text in place of a range, with the caret between its head and its tail. The tail's closers can be typed over. */
    void insert(Range range, String head, String tail) {
        area.replaceText(range.start(), range.end(), head + tail);
        int caret = range.start() + head.length();
        IntStream.range(0, tail.length())
                .filter(index -> !Character.isWhitespace(tail.charAt(index)))
                .forEach(index -> added.add(caret + index));
        area.moveTo(caret);
        area.requestFollowCaret();
    }

    /** Whether it has dealt with the character; if not, the area inserts it. */
    boolean type(char c) {
        if ((OPENERS + CLOSERS + ",").indexOf(c) < 0
                || area.getParagraphLength(area.getCurrentParagraph()) > MAX_LINE) {
            return false;
        }
        Range selected = selection();
        String before = lineBefore(selected.start());
        if (before.replace("\\\\", "").endsWith("\\")) {
            return false;
        }
        Within within = within(before);
        String closers = switch (within) {
            case JSON -> "}],";
            case TEXT -> "\"";
            case FORMULA -> ")]\"";
            case FORMULA_TEXT -> "'\"";
        };
        if (closers.indexOf(c) >= 0) {
            return selected.length() == 0 && (typeOver(c, within) || outdent(c, before));
        }
        String openers = switch (within) {
            case JSON -> "{[\"";
            case FORMULA -> "(['";
            default -> "";
        };
        if (openers.indexOf(c) < 0
                || " \n,:}])\"".indexOf(charAt(selected.end())) < 0
                || (within == Within.JSON && charAt(selected.end()) == '"')) {
            return false;
        }
        insert(selected, String.valueOf(c), String.valueOf(CLOSERS.charAt(OPENERS.indexOf(c))));
        return true;
    }

    /** The end of a string drops the closers that were added within it and never typed. */
    private boolean typeOver(char c, Within within) {
        int caret = area.getCaretPosition();
        int next = caret;
        while (next < area.getLength()
                && charAt(next) != c
                && (c == '"'
                        ? added.contains(next)
                        : within == Within.JSON && c != ',' && Character.isWhitespace(charAt(next)))) {
            next++;
        }
        if (charAt(next) != c || !added.remove(next)) {
            return false;
        }
        String before = lineBefore(caret);
        if (c == '"') {
            area.deleteText(caret, next);
            area.moveTo(caret + 1);
        } else if (before.isBlank() && area.getText(caret, next).contains("\n")) {
            int lineEnd = Math.max(0, caret - before.length() - 1);
            area.deleteText(lineEnd, caret);
            area.moveTo(next - (caret - lineEnd) + 1);
        } else {
            area.moveTo(next + 1);
        }
        area.requestFollowCaret();
        return true;
    }

    private boolean outdent(char c, String before) {
        int line = area.getCurrentParagraph();
        if ((c != '}' && c != ']')
                || !before.isBlank()
                || line == 0
                || !before.endsWith(INDENT)
                || before.length() < indentOf(area.getText(line - 1)).length()) {
            return false;
        }
        insert(new Range(area.getCaretPosition() - INDENT.length(), area.getCaretPosition()), String.valueOf(c), "");
        return true;
    }

    void newLine() {
        Range selected = selection();
        String before = lineBefore(selected.start());
        String indent = "\n" + indentOf(before);
        String written = before.stripTrailing();
        int opener = written.isEmpty() ? -1 : "{[(".indexOf(written.charAt(written.length() - 1));
        boolean isPair = opener >= 0 && charAt(selected.end()) == CLOSERS.charAt(opener);
        insert(selected, opener < 0 ? indent : indent + (indent.endsWith("\t") ? "\t" : INDENT), isPair ? indent : "");
    }

    /** Whether it has removed an opener together with the closer that it added. */
    boolean deletePair() {
        int caret = area.getCaretPosition();
        int opener = caret == 0 ? -1 : OPENERS.indexOf(charAt(caret - 1));
        boolean isPair = selection().length() == 0
                && opener >= 0
                && added.contains(caret)
                && charAt(caret) == CLOSERS.charAt(opener);
        if (isPair) {
            area.deleteText(caret - 1, caret + 1);
        }
        return isPair;
    }

    static String indentOf(String line) {
        return LineIndex.indentAt(line, line.length());
    }

    private Within within(String before) {
        boolean isBare = area.getText(0).stripLeading().startsWith("=");
        Within within = isBare ? Within.FORMULA : Within.JSON;
        boolean escaped = false;
        for (int index = 0; index < before.length(); index++) {
            char c = before.charAt(index);
            if (c == '"' && !escaped && !isBare) {
                within = within != Within.JSON
                        ? Within.JSON
                        : before.startsWith("=", index + 1) ? Within.FORMULA : Within.TEXT;
            } else if (c == '\''
                    && (within == Within.FORMULA || within == Within.FORMULA_TEXT)
                    && !before.startsWith("\\", index - 1)) {
                within = within == Within.FORMULA ? Within.FORMULA_TEXT : Within.FORMULA;
            }
            escaped = c == '\\' && !escaped;
        }
        return within;
    }

    private Range selection() {
        return new Range(area.getSelection().getStart(), area.getSelection().getEnd());
    }

    private String lineBefore(int offset) {
        return area.getText(
                offset
                        - area.offsetToPosition(offset, TwoDimensional.Bias.Forward)
                                .getMinor(),
                offset);
    }

    private char charAt(int offset) {
        return offset < area.getLength() ? area.getText(offset, offset + 1).charAt(0) : '\n';
    }
}
