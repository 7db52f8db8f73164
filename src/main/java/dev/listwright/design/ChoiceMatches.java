package dev.listwright.design;

import dev.listwright.assist.visual.StylePreset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;

/** Proposes which of one column's choices stands for each of another's: by wording, then by meaning, then by order. */
final class ChoiceMatches {
    private ChoiceMatches() {}

    /** By the wanted choice. One that nothing stands for is left out. */
    static Map<String, String> propose(List<String> wanted, List<String> own) {
        Map<String, String> matches = new HashMap<>();
        List<String> open = new ArrayList<>(wanted);
        List<String> free = new ArrayList<>(own);
        List<BiPredicate<String, String>> likenesses = List.of(
                String::equalsIgnoreCase,
                (one, other) -> !meaning(one).isEmpty() && meaning(one).equals(meaning(other)));
        for (BiPredicate<String, String> alike : likenesses) {
            for (String choice : List.copyOf(open)) {
                free.stream()
                        .filter(other -> alike.test(choice, other))
                        .findFirst()
                        .ifPresent(other -> {
                            matches.put(choice, other);
                            open.remove(choice);
                            free.remove(other);
                        });
            }
        }
        // Trouble, such as "Blocked", is no step on the way, so order pairs it only if nothing else is left over.
        if (open.size() != free.size()) {
            open.removeIf(ChoiceMatches::meansTrouble);
            free.removeIf(ChoiceMatches::meansTrouble);
        }
        int pairs = Math.min(open.size(), free.size());
        for (int pair = 0; pair < pairs; pair++) {
            matches.put(spread(open, pair, pairs), spread(free, pair, pairs));
        }
        return matches;
    }

    /** One of several that are picked evenly from first to last. */
    private static String spread(List<String> choices, int index, int count) {
        return choices.get(index * (choices.size() - 1) / Math.max(1, count - 1));
    }

    private static boolean meansTrouble(String choice) {
        return meaning(choice).equals("Red");
    }

    /** Choices that suggest the same colour mean much the same. */
    private static String meaning(String choice) {
        return StylePreset.meant(StylePreset.PILLS, choice)
                .map(StylePreset::name)
                .orElse("");
    }
}
