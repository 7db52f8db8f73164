package dev.listwright.design;

import dev.listwright.formatter.Slot;
import dev.listwright.text.Range;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * What a design has to say to those who learn from it.
 *
 * @param about a short explanation of the design
 * @param tags the techniques that it shows
 * @param steps its lesson, if it is one
 */
public record TeachingNotes(String about, List<String> tags, List<Step> steps) {
    public static final TeachingNotes NONE = new TeachingNotes("", List.of(), List.of());

    public TeachingNotes {
        tags = List.copyOf(tags);
        steps = List.copyOf(steps);
    }

    /** One step of a lesson: a state of all the design's formatters, and what to say about it. */
    public record Step(String title, String note, Map<Slot, String> formatters) {
        public Step {
            formatters = Collections.unmodifiableMap(new LinkedHashMap<>(formatters));
        }

        /** The formatter that the step is about: the last that differs from the state before, else its last. */
        public Optional<Slot> subject(Map<Slot, String> before) {
            return formatters.keySet().stream()
                    .filter(slot -> !Objects.equals(formatters.get(slot), before.get(slot)))
                    .reduce((first, last) -> last)
                    .or(() -> formatters.keySet().stream().reduce((first, last) -> last));
        }

        /** The whole lines of a formatter that differ from the state before; an empty range if none do. */
        public Range changeIn(Slot slot, Map<Slot, String> before) {
            String text = formatters.getOrDefault(slot, "");
            List<String> lines = List.of(text.split("\n", -1));
            List<String> old = List.of(before.getOrDefault(slot, text).split("\n", -1));
            int shared = Math.min(lines.size(), old.size());
            int head = (int) IntStream.range(0, shared)
                    .takeWhile(line -> lines.get(line).equals(old.get(line)))
                    .count();
            int tail = (int) IntStream.rangeClosed(1, shared - head)
                    .takeWhile(line -> lines.get(lines.size() - line).equals(old.get(old.size() - line)))
                    .count();
            int start = lines.equals(old)
                    ? 0
                    : Math.min(
                            text.length(),
                            lines.stream()
                                    .limit(head)
                                    .mapToInt(line -> line.length() + 1)
                                    .sum());
            return new Range(
                    start,
                    start
                            + String.join("\n", lines.subList(head, lines.size() - tail))
                                    .length());
        }
    }

    /** The state that a step is compared with. */
    public Map<Slot, String> stateBefore(int step) {
        return step == 0 ? Map.of() : steps.get(step - 1).formatters();
    }

    public TeachingNotes withSteps(Consumer<List<Step>> change) {
        List<Step> changed = new ArrayList<>(steps);
        change.accept(changed);
        return new TeachingNotes(about, tags, changed);
    }
}
