package dev.listwright.list;

import static java.util.stream.Collectors.joining;

import java.text.Normalizer;

/**
 * A value as it was typed or found in a table, trimmed.
 *
 * @param exact whether it was written from a workbook's number, and so has a decimal point and no grouping
 */
public record CellText(String text, boolean exact) {
    public static final CellText BLANK = new CellText("", false);

    public static CellText of(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isSpace(text.charAt(start))) {
            start++;
        }
        while (start < end && isSpace(text.charAt(end - 1))) {
            end--;
        }
        return start == end
                ? BLANK
                : new CellText(Normalizer.normalize(text.substring(start, end), Normalizer.Form.NFC), false);
    }

    private static boolean isSpace(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\u200B' || c == '\uFEFF';
    }

    /** With plain digits, signs and spaces in place of full-width and typographic ones. */
    public String plain() {
        return text.chars().allMatch(c -> c < 128)
                ? text
                : text.chars()
                        .map(c -> c >= '！' && c <= '～'
                                ? c - '！' + '!'
                                : Character.isSpaceChar(c) ? ' ' : c == '−' ? '-' : c == '’' ? '\'' : c)
                        .mapToObj(Character::toString)
                        .collect(joining());
    }

    public boolean isBlank() {
        return text.isEmpty();
    }
}
