package dev.listwright.convert.box;

import dev.listwright.convert.css.ComputedStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Removes the white space that a browser would not show, so that the formatter's texts hold only the spaces that count. */
final class WhiteSpace {
    private static final Pattern SPACES = Pattern.compile("[ \t\n\r\f]+");

    /** The last run on the line, if it ends in a space that a break would swallow. */
    private @Nullable Box trailing;

    private boolean afterSpace = true;

    private WhiteSpace() {}

    static String collapse(String text, ComputedStyle style) {
        return isKept(style)
                ? text
                : style.is("white-space", "pre-line")
                        ? text.replaceAll("[ \t]+", " ")
                        : SPACES.matcher(text).replaceAll(" ");
    }

    private static boolean isKept(ComputedStyle style) {
        return style.get("white-space").matches("pre|pre-wrap|break-spaces");
    }

    static void trim(Box container) {
        WhiteSpace line = new WhiteSpace();
        line.visit(container, container.isFlex() || container.isGrid());
        line.endLine();
        joinRuns(container);
    }

    private void visit(Box parent, boolean blockifies) {
        for (Box child : parent.children()) {
            if (child.isText()) {
                addText(child);
            } else if (!blockifies
                    && child.display().equals("inline")
                    && child.isInFlow()
                    && !child.isReplaced()
                    && !child.isIcon()) {
                visit(child, false);
            } else {
                trim(child);
                if (blockifies || (child.isInFlow() && !child.isInline())) {
                    endLine();
                } else if (child.isInFlow()) {
                    trailing = null;
                    afterSpace = false;
                }
            }
        }
    }

    private void addText(Box run) {
        boolean kept = isKept(run.style());
        String text = kept ? run.text() : run.text().replace(" \n", "\n").replace("\n ", "\n");
        text = !kept && afterSpace && text.startsWith(" ") ? text.substring(1) : text;
        if (text.startsWith("\n")) {
            endLine();
        }
        run.setText(text);
        if (!text.isEmpty()) {
            trailing = !kept && text.endsWith(" ") ? run : null;
            afterSpace = trailing != null || text.endsWith("\n");
        }
    }

    private void endLine() {
        if (trailing != null) {
            trailing.setText(trailing.text().substring(0, trailing.text().length() - 1));
        }
        trailing = null;
        afterSpace = true;
    }

    /** Drops empty runs and joins neighbours, here and in the inline elements within. */
    static void joinRuns(Box parent) {
        List<Box> kept = new ArrayList<>();
        StringBuilder pending = new StringBuilder();
        Runnable flush = () -> {
            if (!pending.isEmpty()) {
                kept.add(Box.text(pending.toString(), parent));
            }
            pending.setLength(0);
        };
        for (Box child : parent.children()) {
            if (child.isText() && BoxPruner.inheritsAlike(child, parent)) {
                pending.append(child.text());
            } else if (!child.isText() || !child.text().isEmpty()) {
                flush.run();
                kept.add(child);
                if (child.display().equals("inline")) {
                    joinRuns(child);
                }
            }
        }
        flush.run();
        parent.replaceChildren(kept);
    }
}
