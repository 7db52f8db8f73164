package dev.listwright.assist.inference;

import static java.util.Comparator.comparingInt;

import dev.listwright.assist.inference.Clue.Kind;
import dev.listwright.formatter.Element;
import dev.listwright.io.Resource;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What the words on either side of a shown value say about it: a unit, a sign, a label or an icon. */
final class WordingClues {
    private static final int NEAR = 40;
    private static final Pattern LABEL = Pattern.compile("(\\p{L}[\\p{L} ]*?) *: *$");
    private static final List<Phrase> PHRASES = new Resource("assist/wording.tsv")
            .table().stream().map(Phrase::fromRow).toList();

    private WordingClues() {}

    private record Phrase(String side, Pattern words, String topic) {
        static Phrase fromRow(List<String> row) {
            String pattern = switch (row.get(0)) {
                case "after" -> "(?iu)^\\s*(" + row.get(1) + ")(?![\\p{L}\\d/²:'])";
                case "before" -> "(?iu)(?<![\\p{L}\\d&])(" + row.get(1) + ")\\s*$";
                default -> "^(" + row.get(1) + ")(Solid|Fill|Filled)?$";
            };
            return new Phrase(row.get(0), Pattern.compile(pattern), row.get(2));
        }
    }

    private static Stream<String> topics(String side, String text) {
        return PHRASES.stream()
                .filter(phrase -> phrase.side().equals(side)
                        && phrase.words().matcher(text).find())
                .map(Phrase::topic);
    }

    /** For a value that is joined to text. */
    static List<Clue> of(String before, String column, String after) {
        String lead = before.substring(Math.max(0, before.length() - NEAR));
        String tail = after.substring(0, Math.min(after.length(), NEAR));
        // "Bed " + [$Bed] and [$Plays] + " plays" have said what it is, and lack only a number.
        String own = NameWords.of(column).replaceFirst(".* ", "");
        boolean isNamedBefore =
                lead.endsWith(" ") && (" " + NameWords.of(lead)).endsWith(" " + own) && !lead.contains(":");
        boolean isNamedAfter = tail.startsWith(" " + own) && own.matches(".*(s|ed)");
        Stream<String> topics = Stream.of(
                        topics("after", tail),
                        topics("before", lead),
                        Stream.of("Count").filter(any -> own.length() > 2 && isNamedAfter),
                        Stream.of("Rank").filter(any -> own.length() > 2 && isNamedBefore))
                .flatMap(found -> found);
        return Stream.concat(
                        topics.limit(1).map(topic -> Clue.of(Kind.WORDING, topic)),
                        LABEL.matcher(lead).results().map(label -> Clue.of(Kind.LABEL, label.group(1))))
                .toList();
    }

    /** For a value that is an element's whole text: what its own icon says, or the label or icon before it. */
    static List<Clue> beside(ExpressionPlace.Box box, String column) {
        List<Clue> clues = new ArrayList<>(ofIcon(box.element()));
        ExpressionPlace.Box own = box;
        while (own.outer() != null && own.outer().element().children().size() == 1) {
            own = own.outer();
        }
        List<Element> siblings =
                own.outer() == null ? List.of() : own.outer().element().children();
        int index = Collections.binarySearch(siblings, own.element(), comparingInt(Element::id));
        if (index < 1) {
            return clues;
        }
        Element previous = siblings.get(index - 1);
        while (previous.text() == null && previous.children().size() == 1) {
            previous = previous.children().get(0);
        }
        // Over more than one value, a word or an icon is more likely a heading.
        boolean isPair = siblings.size() == 2;
        Optional.ofNullable(previous.text())
                .flatMap(text -> text.value().literalText())
                .map(String::strip)
                .filter(text -> text.endsWith(":") || isPair || NameWords.isMeaningless(column))
                .filter(text -> text.matches("\\p{L}+([ -]\\p{L}+){0,3} *:?"))
                .ifPresent(text -> clues.add(Clue.of(Kind.LABEL, text.replaceFirst(" *:$", ""))));
        if (isPair && previous.text() == null) {
            clues.addAll(ofIcon(previous));
        }
        return clues;
    }

    private static List<Clue> ofIcon(Element element) {
        return element.attribute("iconName").flatMap(icon -> icon.value().literalText()).stream()
                .flatMap(icon -> topics("icon", icon))
                .map(topic -> Clue.of(Kind.ICON, topic))
                .toList();
    }
}
