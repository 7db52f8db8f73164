package dev.listwright.expression;

import static java.util.stream.Collectors.toUnmodifiableMap;

import dev.listwright.expression.FormulaLexer.Piece;
import dev.listwright.io.Resource;
import dev.listwright.text.EngineRule;
import dev.listwright.text.Range;
import dev.listwright.text.Wording;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Says what the author of an unreadable piece of a formula probably meant. */
final class FormulaMistakes {
    static final EngineRule SYNTAX = EngineRule.FORMULA_SYNTAX;
    static final EngineRule ARGUMENT_COUNT = EngineRule.ARGUMENT_COUNT;
    private static final Map<String, String> HABITS = new Resource("expression/habits.tsv")
            .table().stream().collect(toUnmodifiableMap(row -> row.get(0), row -> row.get(1)));

    private FormulaMistakes() {}

    static Failure unmatchedClose(Range range) {
        return new Failure(SYNTAX, range, "This ) has no ( to match it.");
    }

    static String miscount(Operator function, int given) {
        return function.signature().usage() + " takes " + Wording.count(function.arity(), "value")
                + ", and here it has " + Math.max(0, given) + ".";
    }

    static Failure explain(Piece piece, @Nullable Piece next, Range range) {
        String text = piece.text();
        boolean called = next != null && next.kind() == FormulaLexer.Kind.OPEN;
        if (piece.kind() == FormulaLexer.Kind.NAME && called) {
            return new Failure(
                    EngineRule.UNKNOWN_FUNCTION,
                    range,
                    "There is no function " + Wording.quote(text) + "." + instead(text));
        }
        return new Failure(
                SYNTAX,
                range,
                switch (piece.kind()) {
                    case NAME -> bareWord(text);
                    case UNCLOSED_STRING -> "This text has no closing '. An apostrophe inside text is written \\\\'.";
                    case UNCLOSED_FIELD -> "This column reference has no closing ].";
                    case FIELD -> "A column is written [$" + text.substring(1) + ", with a $.";
                    case OPERATOR -> misplacedOperator(text, next);
                    default -> strayCharacter(text, next);
                });
    }

    private static String instead(String name) {
        List<String> functions =
                Operator.functions().stream().map(Operator::written).toList();
        String habit = HABITS.get(name.toLowerCase(Locale.ROOT));
        return functions.stream()
                .filter(name::equalsIgnoreCase)
                .findFirst()
                .map(known -> " Names are case-sensitive: write " + known + ".")
                .orElseGet(() -> habit != null ? " Write " + habit + "." : Wording.suggest(name, functions));
    }

    private static String bareWord(String word) {
        if (word.equalsIgnoreCase("true") || word.equalsIgnoreCase("false")) {
            return "Write " + word.toLowerCase(Locale.ROOT) + " in lower case.";
        }
        if (word.equalsIgnoreCase("null")) {
            return "There is no null. Compare with '', or for a date, write Number(date) == 0.";
        }
        if (word.equalsIgnoreCase("and") || word.equalsIgnoreCase("or")) {
            return "Write " + (word.length() == 3 ? "&&" : "||") + " instead of " + word + ".";
        }
        return Wording.quote(word) + " means nothing here. Text goes in single quotes, and a column is written [$"
                + word.replace("$", "") + "].";
    }

    private static String misplacedOperator(String operator, @Nullable Piece next) {
        if (operator.equals("<") && next != null && next.text().equals(">")) {
            return "Write != instead of <>.";
        }
        return operator.equals("-")
                ? "Only a number can have a sign. Write 0 - value."
                : operator + " needs a value on each side.";
    }

    private static String strayCharacter(String character, @Nullable Piece next) {
        return switch (character) {
            case "." -> "A property goes inside the brackets, as in [$Owner.title].";
            case "=" ->
                next != null && next.text().matches("[<>]")
                        ? "Write " + next.text() + "= instead of =" + next.text() + "."
                        : next != null && next.kind() == FormulaLexer.Kind.NAME
                                ? "Only the formula as a whole starts with =. To compare, write ==."
                                : "To compare, write == instead of =.";
            case "&" ->
                next != null && Set.of("lt", "gt", "amp", "quot").contains(next.text())
                        ? "&" + next.text() + "; is HTML, left by copying from a web page. Write the character itself."
                        : "Write + to join text, or && for \"and\".";
            case "|" -> "Write || for \"or\".";
            case "!" -> "There is no ! operator. Compare with == false, or swap the branches.";
            case "?", ":" -> "Write if(condition, then, otherwise) instead of ? and :.";
            case "‘", "’", "“", "”" -> "This is a curly quote, as blogs and word processors make. Write a straight '.";
            case "\"" -> "Text in a formula goes in single quotes.";
            case ";" -> "Separate values with a comma, in every locale.";
            case "^" -> "Write pow(base, exponent) instead of ^.";
            default -> Wording.quote(character) + " means nothing in a formula.";
        };
    }
}
