package dev.listwright.render.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The HTML of a page's body. That of a live page knows where its elements are, so that two can be compared. */
public final class Markup {
    private final CompressedBuffer start;
    private final String text;
    private final Node body;

    /** @param start what comes before the text; empty on a live page */
    Markup(CompressedBuffer start, String text, Node body) {
        this.start = start;
        this.text = text;
        this.body = body;
    }

    /** Where an element is in the text. One that holds text is compared as a whole, so its children are left out. */
    static final class Node {
        final String tag;
        final int start;
        final List<Node> children = new ArrayList<>();
        int tagEnd;
        int end;
        boolean holdsText;

        Node(String tag, int start) {
            this.tag = tag;
            this.start = start;
        }
    }

    /**
     * An element that differs.
     *
     * @param path its position among the elements of its parent, for each level below the body
     * @param whole false if only its attributes differ, in which case the HTML has no content
     */
    public record Change(List<Integer> path, boolean whole, String html) {}

    public String text() {
        return start.text() + text;
    }

    void writeTo(OutputStream out) throws IOException {
        start.writeTo(out);
        out.write(text.getBytes(UTF_8));
    }

    /** The fewest elements that must change to make an earlier page into this one. */
    public List<Change> changesFrom(Markup earlier) {
        List<Change> changes = new ArrayList<>();
        compareChildren(earlier, earlier.body, body, new ArrayList<>(), changes);
        return changes;
    }

    /** Every element of the body, for a document that is still empty. */
    public List<Change> everything() {
        return IntStream.range(0, body.children.size())
                .mapToObj(index -> whole(List.of(index), body.children.get(index)))
                .toList();
    }

    private void compareChildren(Markup earlier, Node before, Node after, List<Integer> path, List<Change> changes) {
        for (int index = 0; index < after.children.size(); index++) {
            path.add(index);
            compare(earlier, before.children.get(index), after.children.get(index), path, changes);
            path.remove(path.size() - 1);
        }
    }

    private void compare(Markup earlier, Node before, Node after, List<Integer> path, List<Change> changes) {
        if (before.holdsText
                || after.holdsText
                || !before.tag.equals(after.tag)
                || before.children.size() != after.children.size()) {
            if (differs(earlier, before.start, before.end, after.start, after.end)) {
                changes.add(whole(path, after));
            }
            return;
        }
        if (differs(earlier, before.start, before.tagEnd, after.start, after.tagEnd)) {
            changes.add(new Change(List.copyOf(path), false, text.substring(after.start, after.tagEnd)));
        }
        compareChildren(earlier, before, after, path, changes);
    }

    private Change whole(List<Integer> path, Node node) {
        return new Change(List.copyOf(path), true, text.substring(node.start, node.end));
    }

    private boolean differs(Markup earlier, int oldStart, int oldEnd, int start, int end) {
        return oldEnd - oldStart != end - start || !text.regionMatches(start, earlier.text, oldStart, end - start);
    }
}
