package dev.listwright.text;

import java.util.Comparator;
import java.util.Map;
import java.util.TreeMap;

/** Many replacements in one text, made in a single pass. They may be given in any order, and must not overlap. */
public final class Splices {
    private final String text;
    private final Map<Range, String> changes = new TreeMap<>(Comparator.comparingInt(Range::start));

    public Splices(String text) {
        this.text = text;
    }

    public void put(Range range, String inserted) {
        changes.put(range, inserted);
    }

    public void put(TextEdit edit) {
        put(new Range(edit.start(), edit.removedEnd()), edit.inserted());
    }

    public String result() {
        StringBuilder out = new StringBuilder();
        int copied = 0;
        for (Map.Entry<Range, String> change : changes.entrySet()) {
            out.append(text, copied, change.getKey().start()).append(change.getValue());
            copied = change.getKey().end();
        }
        return out.append(text, copied, text.length()).toString();
    }
}
