package dev.listwright.lint;

import dev.listwright.expression.Expression;
import dev.listwright.expression.Operator;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * One text that a value may come to, as far as its literals tell.
 *
 * @param text with {@link #UNKNOWN} for each part that depends on the row
 * @param pieces the parts that were joined to make it
 */
record PossibleText(String text, List<Expression> pieces) {
    static final String UNKNOWN = "\uFFFC";
    private static final Pattern SPACE = Pattern.compile("\\s+");
    private static final int MAX_DEPTH = 6;
    private static final int MAX_VARIANTS = 300;

    /** Every branch appears in one of these, but not every combination of branches. */
    static List<PossibleText> of(Expression value) {
        return value instanceof Expression.Call ? of(value, 0) : List.of(whole(value));
    }

    private static PossibleText whole(Expression value) {
        return new PossibleText(value.literalText().orElse(UNKNOWN), List.of(value));
    }

    private static List<PossibleText> of(Expression value, int depth) {
        List<PossibleText> sketches = new ArrayList<>();
        for (Expression outcome : value.outcomes()) {
            List<PossibleText> joined =
                    outcome.isCallOf(Operator.ADD) && depth < MAX_DEPTH ? joined(outcome.operands(), depth) : List.of();
            if (joined.isEmpty()) {
                sketches.add(whole(outcome));
            } else {
                sketches.addAll(joined);
            }
        }
        return sketches;
    }

    /** None if there is no text among the operands, since they may be added instead. */
    private static List<PossibleText> joined(List<Expression> operands, int depth) {
        List<List<PossibleText>> options =
                operands.stream().map(operand -> of(operand, depth + 1)).toList();
        if (options.stream().flatMap(List::stream).allMatch(option -> option.text.equals(UNKNOWN))) {
            return List.of();
        }
        List<PossibleText> usual = options.stream().map(option -> option.get(0)).toList();
        List<PossibleText> sketches = new ArrayList<>(List.of(join(usual)));
        for (int index = 0; index < options.size(); index++) {
            for (int other = 1; other < options.get(index).size() && sketches.size() < MAX_VARIANTS; other++) {
                List<PossibleText> varied = new ArrayList<>(usual);
                varied.set(index, options.get(index).get(other));
                sketches.add(join(varied));
            }
        }
        return sketches;
    }

    private static PossibleText join(List<PossibleText> sketches) {
        StringBuilder text = new StringBuilder();
        List<Expression> pieces = new ArrayList<>();
        for (PossibleText sketch : sketches) {
            text.append(sketch.text);
            pieces.addAll(sketch.pieces);
        }
        return new PossibleText(text.toString(), pieces);
    }

    boolean isCertain() {
        return !text.contains(UNKNOWN);
    }

    /** The first literal whose text passes the test, or else the first piece. */
    Expression blame(Predicate<String> guilty) {
        return pieces.stream()
                .filter(piece -> piece.literalText().filter(guilty).isPresent())
                .findFirst()
                .orElse(pieces.get(0));
    }

    /** The words that are fully known, as in a list of classes. */
    List<String> words() {
        List<String> words = new ArrayList<>();
        for (String word : SPACE.split(text)) {
            if (!word.isEmpty() && !word.contains(UNKNOWN)) {
                words.add(word);
            }
        }
        return words;
    }
}
