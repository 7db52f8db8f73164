package dev.listwright.expression;

import java.util.ArrayList;
import java.util.List;

/** Finds one text in others. Java's own search can take minutes over a long one, so that goes by Knuth, Morris and Pratt. */
final class SubstringSearch {
    private static final int SHORT = 64;

    private final String sought;
    /** For each length of a partial match, how much of it still matches when the next character does not. */
    private final int[] fallbacks;

    SubstringSearch(String sought) {
        this.sought = sought;
        fallbacks = new int[isShort() ? 0 : sought.length() + 1];
        for (int length = 2; length < fallbacks.length; length++) {
            fallbacks[length] = advance(fallbacks[length - 1], sought.charAt(length - 1));
        }
    }

    int first(String text, int from) {
        return isShort() ? text.indexOf(sought, from) : scan(text, from, false);
    }

    int last(String text) {
        return isShort() ? text.lastIndexOf(sought) : scan(text, 0, true);
    }

    /** What lies before, between and after the matches. The sought text must not be empty. */
    List<String> split(String text) {
        List<String> pieces = new ArrayList<>();
        int from = 0;
        for (int at = first(text, 0); at >= 0; at = first(text, from)) {
            pieces.add(text.substring(from, at));
            from = at + sought.length();
        }
        pieces.add(text.substring(from));
        return pieces;
    }

    private boolean isShort() {
        return sought.length() <= SHORT;
    }

    private int scan(String text, int from, boolean toTheEnd) {
        int found = -1;
        int matched = 0;
        for (int index = from; index < text.length() && (toTheEnd || found < 0); index++) {
            matched = advance(matched, text.charAt(index));
            if (matched == sought.length()) {
                found = index + 1 - matched;
                matched = fallbacks[matched];
            }
        }
        return found;
    }

    private int advance(int matched, char next) {
        int length = matched;
        while (length > 0 && sought.charAt(length) != next) {
            length = fallbacks[length];
        }
        return sought.charAt(length) == next ? length + 1 : 0;
    }
}
