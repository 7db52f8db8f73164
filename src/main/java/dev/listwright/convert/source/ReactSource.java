package dev.listwright.convert.source;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Makes React's markup readable to an HTML parser. The code around the tags is blanked and the braces of attributes
 * become quotes, character for character, so that every place in the result is the same place in the source.
 */
final class ReactSource {
    /** Stands for a double quote within an attribute that was in braces. */
    static final char QUOTE = '\uFDD0';

    private static final Pattern SIGNS = Pattern.compile("\\sclassName=|\\sstyle=\\{\\{\\s*[\"']?[\\w-]+[\"']?\\s*:");
    private static final Pattern PAGE = Pattern.compile("(?i)<!doctype|<script[\\s>]");
    private static final Pattern VALUE =
            Pattern.compile("\\{\\s*(?:[\\w$]+(?:\\??\\.[\\w$]+)*|\"[^\"<]*\"|'[^'<]*')\\s*}");
    private static final int MAX_DEPTH = 250;

    private final String source;
    private final char[] out;
    private int position;

    private ReactSource(String source) {
        this.source = source;
        out = source.toCharArray();
    }

    static boolean isReact(String source) {
        return SIGNS.matcher(source).find() && !PAGE.matcher(source).find();
    }

    static String toHtml(String source) {
        ReactSource react = new ReactSource(source);
        while (react.position < source.length()) {
            react.code(0);
        }
        return new String(react.out);
    }

    /** Blanks code up to the brace that closes it, and keeps the elements in it. Of {@code a ? <b/> : <c/>}, only the first. */
    private void code(int depth) {
        boolean afterElement = false;
        boolean isAlternative = false;
        for (int open = 1; open > 0 && position < out.length; ) {
            char c = out[position];
            int start = position;
            if (startsElement() && depth < MAX_DEPTH && (afterElement || !followsOperand())) {
                element(depth + 1);
                blank(start, isAlternative ? position : start);
                afterElement = true;
                isAlternative = false;
            } else {
                open += c == '{' ? 1 : c == '}' ? -1 : 0;
                isAlternative = (afterElement && c == ':') || (isAlternative && c != ';');
                afterElement &= c == ')' || Character.isWhitespace(c);
                position = endOfToken(position);
                blank(start, position);
            }
        }
    }

    private boolean startsElement() {
        return out[position] == '<'
                && position + 1 < out.length
                && (Character.isLetter(out[position + 1]) || out[position + 1] == '>');
    }

    /** As in {@code useState<string>} or {@code a<b}. */
    private boolean followsOperand() {
        return position > 0
                && Character.isLetterOrDigit(source.charAt(position - 1))
                && !source.startsWith("return", position - "return".length());
    }

    private void element(int depth) {
        int start = position;
        if (!tag()) {
            return;
        }
        if (source.startsWith("<style", start)) {
            position = after("</style>", position);
            return;
        }
        while (position < out.length) {
            if (source.startsWith("</", position)) {
                tag();
                return;
            } else if (startsElement() && depth < MAX_DEPTH) {
                element(depth + 1);
            } else if (out[position] == '{') {
                expression(depth);
            } else {
                position++;
            }
        }
    }

    /** A plain name or string stays, for {@link ReactElements} to read, as does a placeholder. */
    private void expression(int depth) {
        Matcher kept = VALUE.matcher(source).region(position, out.length);
        if (kept.lookingAt() || kept.usePattern(Placeholder.PATTERN).lookingAt()) {
            position = kept.end();
        } else {
            out[position++] = ' ';
            code(depth);
        }
    }

    /** Moves past a tag, and tells whether content follows it. */
    private boolean tag() {
        int start = position;
        while (position < out.length && out[position] != '>') {
            if (out[position] == '{') {
                attributeInBraces();
            } else {
                position = out[position] == '"' || out[position] == '\''
                        ? after(String.valueOf(out[position]), position + 1)
                        : position + 1;
            }
        }
        position = Math.min(position + 1, out.length);
        String tag = source.substring(start, position);
        if (tag.matches("</?>")) {
            blank(start, position);
        }
        return !tag.endsWith("/>") && !tag.matches("(?s)<(img|br|hr|input|link|meta)\\b.*");
    }

    private void attributeInBraces() {
        int start = position;
        int open = 0;
        do {
            open += out[position] == '{' ? 1 : out[position] == '}' ? -1 : 0;
            position = endOfToken(position);
        } while (open > 0 && position < out.length);
        if (out[start - 1] != '=' || position - start < 2) {
            blank(start, position);
            return;
        }
        for (int index = start; index < position; index++) {
            out[index] = out[index] == '"' ? QUOTE : out[index];
        }
        out[start] = '"';
        out[position - 1] = '"';
    }

    /** A string or a comment is one token, and so is any other character. */
    private int endOfToken(int start) {
        char c = source.charAt(start);
        if (source.startsWith("/*", start)) {
            return after("*/", start + 2);
        }
        if (source.startsWith("//", start) || source.startsWith("```", start)) {
            return after("\n", start);
        }
        if (c != '"' && c != '\'' && c != '`') {
            return start + 1;
        }
        int end = start + 1;
        while (end < out.length && source.charAt(end) != c && (c == '`' || source.charAt(end) != '\n')) {
            end += source.charAt(end) == '\\' ? 2 : 1;
        }
        return Math.min(end + 1, out.length);
    }

    private int after(String text, int from) {
        int found = source.indexOf(text, from);
        return found < 0 ? out.length : found + text.length();
    }

    private void blank(int start, int end) {
        for (int index = start; index < end; index++) {
            out[index] = out[index] == '\n' ? '\n' : ' ';
        }
    }
}
