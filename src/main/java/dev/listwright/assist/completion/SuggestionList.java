package dev.listwright.assist.completion;

import static java.util.stream.Collectors.groupingBy;

import dev.listwright.text.Range;
import dev.listwright.text.TextEdit;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The suggestions for one place.
 *
 * @param word what has been written of a label
 * @param replaced what a suggestion takes the place of: the word, and perhaps its quotes
 * @param eager whether to show it unasked. It is false wherever valid JSON may go on with a line break.
 */
public record SuggestionList(Range word, Range replaced, List<Suggestion> suggestions, boolean eager) {
    static final SuggestionList NONE = new SuggestionList(Range.START, Range.START, List.of(), false);
    private static final Pattern SIGNS = Pattern.compile("^[\\[$!@]+|]$");
    private static final int NO_MATCH = 4;

    static SuggestionList of(Range word, List<Suggestion> suggestions) {
        return new SuggestionList(word, word, suggestions, true);
    }

    /** The edit that accepting a suggestion makes. */
    public TextEdit edit(String text, Suggestion accepted) {
        return new TextEdit(replaced.start(), replaced.cutFrom(text), accepted.head() + accepted.tail());
    }

    /** Just what matches the typed text, best first. */
    SuggestionList matching(String typed) {
        String wanted = bare(typed);
        Map<Integer, List<Suggestion>> ranked = suggestions.stream()
                .collect(groupingBy(suggestion -> rank(suggestion, wanted), TreeMap::new, Collectors.toList()));
        ranked.remove(NO_MATCH);
        return new SuggestionList(
                word, replaced, ranked.values().stream().flatMap(List::stream).toList(), eager);
    }

    private static int rank(Suggestion suggestion, String wanted) {
        String label = bare(suggestion.label());
        if (label.startsWith(wanted)) {
            return label.equals(wanted) ? 0 : 1;
        }
        if (label.contains(wanted)) {
            return 2;
        }
        return suggestion.kind() == Suggestion.Kind.COLUMN
                        && bare(suggestion.detail()).startsWith(wanted)
                ? 3
                : NO_MATCH;
    }

    private static String bare(String label) {
        return SIGNS.matcher(label).replaceAll("").toLowerCase(Locale.ROOT);
    }
}
