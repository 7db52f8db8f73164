package dev.listwright.assist.inference;

import dev.listwright.assist.inference.Clue.Kind;
import dev.listwright.expression.Expression;
import dev.listwright.expression.Operator;
import dev.listwright.expression.Token;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.regex.Pattern;

/** What searching, joining and cutting text say about its parts. */
record TextClues(ExpressionPlace site, FormatterClues evidence, BiConsumer<Expression, Clue> next) {
    void search(Expression text, Expression sought) {
        if (sought.isToken(Token.ME)) {
            next.accept(
                    text,
                    site.reference(text)
                                    .filter(found -> !found.property().isEmpty())
                                    .isPresent()
                            ? Clue.of(Kind.SEVERAL)
                            : Clue.topic("Email"));
            return;
        }
        next.accept(text, Clue.of(Kind.TEXT));
        next.accept(sought, Clue.NONE);
        // Searching for a mark that was just appended is how the length of text is measured.
        boolean measures = text.isCallOf(Operator.ADD)
                && text.operands().get(text.operands().size() - 1).literalText().equals(sought.literalText());
        if (!measures && site.columnsIn(sought).isEmpty()) {
            ExpressionFacts.constants(site, sought)
                    .forEach(value -> next.accept(text, UsageClues.ofSearched(value.text(FormatterClues.CONTEXT))));
        }
        text.literalText().stream()
                .flatMap(Pattern.compile("[,;|]")::splitAsStream)
                .filter(choice -> !choice.isBlank())
                .forEach(choice -> next.accept(sought, Clue.of(Kind.EQUALS, choice.strip())));
    }

    void join(List<Expression> pieces, Clue whole) {
        for (int index = 0; index < pieces.size(); index++) {
            String before =
                    index == 0 ? "" : pieces.get(index - 1).literalText().orElse("");
            String after = index + 1 == pieces.size()
                    ? ""
                    : pieces.get(index + 1).literalText().orElse("");
            Expression piece = pieces.get(index);
            Clue usual = UsageClues.ofPiece(whole, index == 0, before, after);
            ExpressionPlace.Box box = site.box();
            if (box != null && whole.equals(Clue.of(Kind.STYLE, "width")) && after.startsWith("px")) {
                SpaceClues.widthLimits(box, usual).forEach(limit -> next.accept(piece, limit));
            } else {
                next.accept(piece, usual);
            }
            if ((whole.kind() == Kind.SHOWN || whole.kind() == Kind.JOINED) && !(before + after).isEmpty()) {
                noteWording(piece, column -> WordingClues.of(before, column, after));
            }
        }
    }

    /** @param wording gives the clues for a column that the piece shows */
    void noteWording(Expression piece, Function<String, List<Clue>> wording) {
        for (Expression outcome : piece.outcomes()) {
            site.reference(ExpressionFacts.unwrapped(outcome))
                    .filter(found ->
                            found.property().isEmpty() || found.property().equals("displayValue"))
                    .ifPresent(
                            found -> wording.apply(found.column()).forEach(clue -> evidence.add(found.column(), clue)));
        }
    }

    /** Text that is cut up to a mark, or from one, is a row of fields, as in "label|address". */
    void noteField(Expression text, Expression start, Expression end, Clue clue) {
        String marks = markIn(start) + "\n" + markIn(end);
        String topic = clue.kind() == Kind.TOPIC
                ? clue.text()
                : clue.isDated()
                        ? "Day"
                        : clue.isNumeric()
                                ? "Digit"
                                : clue.kind() == Kind.SHOWN || clue.kind() == Kind.JOINED ? "Item" : "";
        if (marks.length() > 1 && !topic.isEmpty()) {
            site.reference(text)
                    .ifPresent(found -> evidence.add(found.column(), new Clue(Kind.FIELD, topic, 0, marks)));
        }
    }

    private String markIn(Expression position) {
        return position.parts().stream()
                .filter(part -> (part.isCallOf(Operator.INDEX_OF) || part.isCallOf(Operator.LAST_INDEX_OF))
                        && site.reference(part.operands().get(0)).isPresent())
                .flatMap(search -> search.operands().get(1).literalText().stream())
                .filter(sought -> sought.matches(" ?[|;:,^~_()\\[\\]] ?| - "))
                .findFirst()
                .orElse("");
    }
}
