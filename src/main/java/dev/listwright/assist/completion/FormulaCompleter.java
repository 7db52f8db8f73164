package dev.listwright.assist.completion;

import dev.listwright.assist.completion.Suggestion.Kind;
import dev.listwright.expression.ExpressionPrinter;
import dev.listwright.expression.FormulaLexer;
import dev.listwright.expression.FormulaLexer.Piece;
import dev.listwright.expression.Operator;
import dev.listwright.text.Range;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Completes inside a formula.
 *
 * @param results the texts that the formula's key usually holds
 * @param isWordList whether such a text is several words, as classes are
 */
record FormulaCompleter(ReferenceSuggestions references, Supplier<List<Suggestion>> results, boolean isWordList) {
    private static final Pattern REFERENCE_REST = Pattern.compile("[\\w.]*]?");

    /** @param formula where it is in the text, without any {@code =} */
    SuggestionList offer(String text, Range formula, int caret) {
        List<Piece> pieces = FormulaLexer.cut(text.substring(0, caret), formula.start());
        Range here = new Range(caret, caret);
        Piece last = pieces.isEmpty() ? null : pieces.get(pieces.size() - 1);
        if (last == null || last.end() < caret) {
            return operands(here, pieces, text);
        }
        List<Piece> before = pieces.subList(0, pieces.size() - 1);
        return switch (last.kind()) {
            case UNCLOSED_FIELD, TOKEN -> reference(text, new Range(last.start(), formula.end()), caret);
            case NAME -> operands(new Range(last.start(), wordEnd(text, caret, formula.end(), "")), before, text);
            case UNCLOSED_STRING -> quoted(text, new Range(last.start() + 1, formula.end()), caret, before);
            case OPEN, COMMA, OPERATOR -> operands(here, pieces, text);
            default -> SuggestionList.NONE;
        };
    }

    /** @param from starts at the reference, and reaches as far as it may */
    SuggestionList reference(String text, Range from, int caret) {
        Matcher rest = REFERENCE_REST.matcher(text).region(caret, from.end());
        Range word = new Range(from.start(), rest.lookingAt() ? rest.end() : caret);
        return SuggestionList.of(word, references.startingWith(text.substring(from.start(), caret)));
    }

    private SuggestionList operands(Range word, List<Piece> before, String text) {
        boolean hasBracket = text.startsWith("(", word.end());
        Stream<Suggestion> functions = Operator.functions().stream()
                .map(function -> Suggestion.of(
                                Kind.FUNCTION,
                                function.written(),
                                function.signature()
                                        .usage()
                                        .substring(function.written().length()),
                                function.help())
                        .writing(function.written() + (hasBracket ? "" : "("), hasBracket ? "" : ")"));
        Stream<Suggestion> compared = expected(before).orElse(List.of()).stream()
                .map(choice -> choice.writing(ExpressionPrinter.quote(choice.label()), ""));
        return SuggestionList.of(
                word,
                Stream.of(
                                compared,
                                functions,
                                references.all().stream(),
                                KeySuggestions.keywords(List.of("true", "false"), "A yes/no value.").stream())
                        .flatMap(Function.identity())
                        .toList());
    }

    private SuggestionList quoted(String text, Range rest, int caret, List<Piece> before) {
        Optional<List<Suggestion>> expected = expected(before);
        if (expected.isEmpty() && isWordList) {
            return SuggestionList.of(wordAround(text, rest, caret), results.get());
        }
        int quote = text.indexOf('\'', caret);
        // A later quote closes this string only if what lies between could be the rest of a value.
        boolean isClosed = quote >= 0
                && quote < rest.end()
                && text.substring(caret, quote).chars().noneMatch(c -> ",()".indexOf(c) >= 0);
        Range word = new Range(rest.start(), isClosed ? quote : caret);
        return new SuggestionList(
                word,
                new Range(rest.start() - 1, word.end() + (isClosed ? 1 : 0)),
                expected.orElseGet(results).stream()
                        .map(value -> value.writing(ExpressionPrinter.quote(value.label()), ""))
                        .toList(),
                true);
    }

    /** The texts that fit after these pieces, where the text is compared or looked for rather than given as a result. */
    private Optional<List<Suggestion>> expected(List<Piece> before) {
        IntFunction<String> back = steps ->
                steps > before.size() ? "" : before.get(before.size() - steps).text();
        if (back.apply(2).equals("loopIndex")) {
            return Optional.of(
                    KeySuggestions.keywords(List.copyOf(references.loops().keySet()), "A loop variable."));
        }
        boolean compares = Set.of("==", "!=").contains(back.apply(1))
                || (back.apply(1).equals(",")
                        && Set.of("indexOf", "appendTo", "removeFrom", "startsWith", "endsWith")
                                .contains(back.apply(4)));
        return compares
                ? Optional.of(references
                        .columnOf(back.apply(2))
                        .map(KeySuggestions::choices)
                        .orElse(List.of()))
                : Optional.empty();
    }

    /** The name, perhaps with hyphens, that a caret touches. */
    static Range wordAround(String text, Range limits, int caret) {
        int start = caret;
        while (start > limits.start() && isInWord(text.charAt(start - 1), "-")) {
            start--;
        }
        return new Range(start, wordEnd(text, caret, limits.end(), "-"));
    }

    private static int wordEnd(String text, int from, int limit, String signs) {
        int end = from;
        while (end < limit && isInWord(text.charAt(end), signs)) {
            end++;
        }
        return end;
    }

    private static boolean isInWord(char c, String signs) {
        return Character.isLetterOrDigit(c) || c == '_' || signs.indexOf(c) >= 0;
    }
}
