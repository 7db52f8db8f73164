package dev.listwright.render.page;

import dev.listwright.list.Column;
import dev.listwright.text.Wording;
import java.util.List;
import java.util.Optional;

/**
 * How much a live page may hold. The WebView lays a page out on the UI thread, so a page that is too large is cut short, and
 * says so. A finished page has no such limit.
 */
final class LiveLimit {
    static final int COLUMNS = 50;

    private static final int PER_DRAWING = 1_200;
    private static final int PER_PAGE = 6_000;
    /** What each further drawing gets once the page is full, so that its row does not look empty. */
    private static final int AT_LEAST = 20;
    /** A text counts as one more element for each so many characters. */
    private static final int CHARACTERS_PER_ELEMENT = 25;

    private final boolean applies;
    private int leftOnPage = PER_PAGE;
    private int leftInDrawing;
    private boolean hasCut;

    LiveLimit(boolean applies) {
        this.applies = applies;
    }

    void startDrawing() {
        leftInDrawing = hasCut ? AT_LEAST : Math.max(AT_LEAST, Math.min(PER_DRAWING, leftOnPage));
    }

    boolean admitsElement() {
        return take(1) == 1;
    }

    /** As much of a text as there is room for. */
    String admit(String text) {
        int wanted = text.length() / CHARACTERS_PER_ELEMENT;
        int taken = take(wanted);
        return taken == wanted ? text : Wording.shorten(text, (taken + 1) * CHARACTERS_PER_ELEMENT);
    }

    private int take(int wanted) {
        int taken = applies ? Math.min(wanted, leftInDrawing) : wanted;
        leftInDrawing -= taken;
        leftOnPage -= taken;
        hasCut |= taken < wanted;
        return taken;
    }

    List<Column> admit(List<Column> columns) {
        return applies && columns.size() > COLUMNS ? columns.subList(0, COLUMNS) : columns;
    }

    /** What has been left out, if anything has. */
    Optional<String> notice(int columns) {
        if (!applies || (!hasCut && columns <= COLUMNS)) {
            return Optional.empty();
        }
        return Optional.of((hasCut
                        ? "This is too large to show whole as you edit."
                        : "Only the first " + COLUMNS + " columns are shown as you edit.")
                + " Export > Preview as a web page has all of it.");
    }
}
