package dev.listwright.assist.visual;

import dev.listwright.assist.visual.Template.Question;
import dev.listwright.list.Column;
import dev.listwright.list.MockList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Proposes a different column of a list for each of a template's questions: by its name if it can, otherwise by its type. */
final class ColumnProposals {
    private final MockList list;
    private final Map<String, Column> proposed = new HashMap<>();

    private ColumnProposals(MockList list) {
        this.list = list;
    }

    /**
     * By the question's key. A question for which the list has nothing is left out.
     *
     * @param preferred the column for the first question, if it fits
     */
    static Map<String, Column> of(Template template, MockList list, String preferred) {
        List<Question> questions = template.questions().stream()
                .filter(question -> question.asks() == Template.Asks.COLUMN)
                .toList();
        ColumnProposals proposals = new ColumnProposals(list);
        questions.stream()
                .limit(1)
                .forEach(first ->
                        proposals.propose(first, column -> column.name().equals(preferred)));
        // "Sales target" is a goal before it is a figure of sales.
        for (Question question : questions.stream()
                .sorted(Comparator.comparing(own -> !own.byName()))
                .toList()) {
            for (String name : question.names()) {
                Pattern word = Pattern.compile("\\b" + name + "\\b");
                proposals.propose(
                        question, column -> word.matcher(words(column)).find());
            }
        }
        for (Question question : questions) {
            // A question that has names lists its types from the likeliest.
            if (!question.byName() && !question.names().isEmpty()) {
                question.types()
                        .forEach(type -> proposals.propose(
                                question,
                                column -> column.type() == type
                                        && !column.numbers().percent()));
            }
            proposals.propose(question, column -> !question.byName() || !question.optional());
        }
        for (Question needed : questions) {
            questions.stream()
                    .filter(other -> other.optional() && !needed.optional())
                    .forEach(other -> proposals.handOver(other, needed));
        }
        return proposals.proposed;
    }

    /** Doing without an extra is better than adding a column to the list. */
    private void handOver(Question extra, Question needed) {
        Column column = proposed.get(extra.key());
        if (column != null && needed.accepts(column) && proposed.putIfAbsent(needed.key(), column) == null) {
            proposed.remove(extra.key());
        }
    }

    /** Rich text is passed over, since a formatter would show its tags. */
    private void propose(Question question, Predicate<Column> suits) {
        list.columns().stream()
                .filter(column -> question.accepts(column) && !proposed.containsValue(column) && suits.test(column))
                .filter(column -> !column.richText() || question.names().isEmpty())
                .findFirst()
                .ifPresent(column -> proposed.putIfAbsent(question.key(), column));
    }

    private static String words(Column column) {
        return (column.name() + " " + column.displayName() + (column.numbers().percent() ? " percent" : ""))
                .replaceAll("(?<=\\p{Ll})(?=\\p{Lu})|_", " ")
                .toLowerCase(Locale.ROOT);
    }
}
