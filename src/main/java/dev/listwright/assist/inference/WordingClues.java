package dev.listwright.assist.inference;

import dev.listwright.assist.inference.Clue.Kind;
import dev.listwright.io.Resource;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What the words on either side of a shown value say about it: a unit, a sign or a label. */
final class WordingClues {
    private static final int NEAR = 40;
    private static final Pattern LABEL = Pattern.compile("(\\p{L}[\\p{L} ]*?) *: *$");
    private static final List<Phrase> PHRASES = new Resource("assist/wording.tsv")
            .table().stream().map(Phrase::fromRow).toList();

    private WordingClues() {}

    private record Phrase(boolean after, Pattern words, String topic) {
        static Phrase fromRow(List<String> row) {
            boolean after = row.get(0).equals("after");
            return new Phrase(
                    after,
                    Pattern.compile(
                            after
                                    ? "(?iu)^\\s*(" + row.get(1) + ")(?![\\p{L}\\d/²:'])"
                                    : "(?iu)(?<![\\p{L}\\d&])(" + row.get(1) + ")\\s*$"),
                    row.get(2));
        }
    }

    static List<Clue> of(String before, String after) {
        String lead = before.substring(Math.max(0, before.length() - NEAR));
        String tail = after.substring(0, Math.min(after.length(), NEAR));
        return Stream.concat(
                        PHRASES.stream()
                                .filter(phrase -> phrase.words()
                                        .matcher(phrase.after() ? tail : lead)
                                        .find())
                                .limit(1)
                                .map(phrase -> Clue.of(Kind.WORDING, phrase.topic())),
                        LABEL.matcher(lead).results().map(label -> Clue.of(Kind.LABEL, label.group(1))))
                .toList();
    }
}
