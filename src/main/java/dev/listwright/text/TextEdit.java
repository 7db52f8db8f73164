package dev.listwright.text;

/** One replacement in a text. It keeps what it removes, so that it can be undone. */
public record TextEdit(int start, String removed, String inserted) {
    /** Long texts are compared in blocks first, which the JVM does many characters at a time. */
    private static final int BLOCK = 4096;

    /** The smallest single edit that turns one text into the other. */
    public static TextEdit between(String before, String after) {
        int shared = Math.min(before.length(), after.length());
        int head = 0;
        while (head + BLOCK <= shared && isSame(before, head, after, head)) {
            head += BLOCK;
        }
        while (head < shared && before.charAt(head) == after.charAt(head)) {
            head++;
        }
        int tail = 0;
        while (tail + BLOCK <= shared - head
                && isSame(before, before.length() - tail - BLOCK, after, after.length() - tail - BLOCK)) {
            tail += BLOCK;
        }
        while (tail < shared - head
                && before.charAt(before.length() - 1 - tail) == after.charAt(after.length() - 1 - tail)) {
            tail++;
        }
        return new TextEdit(
                head, before.substring(head, before.length() - tail), after.substring(head, after.length() - tail));
    }

    private static boolean isSame(String one, int start, String other, int otherStart) {
        return one.substring(start, start + BLOCK).equals(other.substring(otherStart, otherStart + BLOCK));
    }

    public String applyTo(String text) {
        return text.substring(0, start) + inserted + text.substring(removedEnd());
    }

    public TextEdit inverse() {
        return new TextEdit(start, inserted, removed);
    }

    /** Where the removed text ended, before the edit. */
    public int removedEnd() {
        return start + removed.length();
    }

    /** Where the inserted text ends, after the edit. */
    public int insertedEnd() {
        return start + inserted.length();
    }
}
