package dev.listwright.json;

import dev.listwright.json.Lexeme.Kind;
import dev.listwright.text.EngineRule;
import dev.listwright.text.LineIndex;
import dev.listwright.text.Problem;
import dev.listwright.text.Range;
import dev.listwright.text.Wording;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the mistake that stopped the reader, and explains it to someone who is no programmer. */
final class SyntaxErrorExplainer {
    private static final String CURLY_QUOTES = "“”„‟‘’«»″";

    private final String text;
    private final @Nullable Range opening;

    /** @param opening the innermost bracket that is still open */
    SyntaxErrorExplainer(String text, @Nullable Range opening) {
        this.text = text;
        this.opening = opening;
    }

    /**
     * @param accepted the last token that the reader took
     * @param next what may follow it, as far as the reader looks ahead
     */
    Problem explain(Range accepted, List<ExpectedToken> next) {
        JsonLexer lexer = new JsonLexer(text, accepted.end());
        Range previous = accepted;
        for (ExpectedToken expected : next) {
            Lexeme found = lexer.nextSignificant();
            if (!expected.accepts(found.kind())) {
                Range before = previous;
                return runawayString(before)
                        .or(() -> foreignText(found, before))
                        .orElseGet(() -> misplaced(expected, found, before));
            }
            Optional<Problem> badEscape = found.kind() == Kind.STRING ? badEscape(found.range()) : Optional.empty();
            if (badEscape.isPresent()) {
                return badEscape.get();
            }
            previous = found.range();
        }
        return error(previous, "This is too long to be read as a key or a value.");
    }

    private boolean isString(Range range) {
        return range.length() > 1 && text.charAt(range.start()) == '"';
    }

    /** Strings may span lines here, so a missing quote only shows at the next quote in the text. */
    private Optional<Problem> runawayString(Range previous) {
        String string = isString(previous) ? previous.cutFrom(text) : "";
        String lastLine = string.substring(string.lastIndexOf('\n') + 1);
        boolean endsAtNextKey = string.contains("\n")
                && lastLine.replaceAll("[\\s{}\\[\\],]", "").equals("\"");
        return endsAtNextKey ? Optional.of(unclosedString(previous)) : Optional.empty();
    }

    private Problem unclosedString(Range string) {
        String line = string.cutFrom(text).lines().findFirst().orElse("");
        return curlyQuoteIn(new Range(string.start(), string.start() + line.length()))
                .orElseGet(() -> error(
                        new Range(string.start(), string.start() + line.length()),
                        "This text is never closed. Add a \" at its end."));
    }

    private Optional<Problem> curlyQuoteIn(Range range) {
        return IntStream.range(range.start(), range.end())
                .filter(offset -> CURLY_QUOTES.indexOf(text.charAt(offset)) >= 0)
                .mapToObj(
                        offset -> Problem.error(
                                EngineRule.JSON_CURLY_QUOTES,
                                new Range(offset, offset + 1),
                                text.charAt(offset)
                                        + " is a curly quote, as blogs and word processors write them. JSON needs the straight quote \"."))
                .findFirst();
    }

    /** Things that are wrong wherever they stand. */
    private Optional<Problem> foreignText(Lexeme found, Range previous) {
        Range range = found.range();
        boolean touchesString = isString(previous) && previous.end() == range.start();
        if (touchesString && found.kind() == Kind.JUNK) {
            return curlyQuoteIn(previous)
                    .or(
                            () -> Optional.of(
                                    error(
                                            new Range(previous.end() - 1, previous.end()),
                                            "This \" ends the text too early, or an earlier one is missing. Inside text write \\\", and in expressions use 'single quotes'.")));
        }
        return switch (found.kind()) {
            case UNCLOSED_STRING -> Optional.of(unclosedString(range));
            case UNCLOSED_COMMENT ->
                Optional.of(
                        error(new Range(range.start(), range.start() + 2), "This comment is never closed with */."));
            case JUNK ->
                curlyQuoteIn(range).or(() -> knownJunk(range.cutFrom(text)).map(message -> error(range, message)));
            default -> Optional.empty();
        };
    }

    private static Optional<String> knownJunk(String word) {
        if (word.startsWith("'")) {
            return Optional.of("JSON needs double quotes (\") here, not single quotes.");
        }
        if (word.startsWith("&")) {
            return Optional.of(Wording.quote(word)
                    + " is HTML for a character, copied from a web page. Write the character itself.");
        }
        if (word.startsWith("```")) {
            return Optional.of("These backticks are a Markdown code fence, not part of the JSON. Remove them.");
        }
        if (word.startsWith("<")) {
            return Optional.of(
                    "This looks like HTML or XML, not JSON. If it was saved from a web page, save the raw file instead.");
        }
        if (word.matches("(?i)true|false|null")) {
            return Optional.of("Write " + word.toLowerCase(Locale.ROOT) + " in lower case.");
        }
        return Optional.empty();
    }

    private Problem misplaced(ExpectedToken expected, Lexeme found, Range previous) {
        Range range = found.range();
        String shown = found.kind() == Kind.STRING
                ? Wording.shorten(range.cutFrom(text), 40)
                : Wording.quote(range.cutFrom(text));
        if (found.kind() == Kind.END) {
            return opening == null
                    ? error(Range.START, "There is no JSON here.")
                    : error(previous, "The text ends here, but " + describe(opening));
        }
        if (found.closes() && opening != null && closer(opening) != text.charAt(range.start())) {
            return error(range, "Found " + range.cutFrom(text) + ", but " + describe(opening));
        }
        return switch (expected) {
            case END ->
                error(
                        range,
                        shown
                                + " comes after the end of the JSON. Remove it, or look for a closing bracket that came too early.");
            case COLON ->
                error(
                        previous,
                        "A colon is missing after the key " + Wording.shorten(previous.cutFrom(text), 40) + ".");
            case COMMA ->
                error(
                        range,
                        ExpectedToken.VALUE.accepts(found.kind())
                                ? "A comma is missing before " + shown + "."
                                : "Expected a comma or a closing bracket here, not " + shown + ".");
            case KEY ->
                error(
                        range,
                        switch (found.kind()) {
                            case COMMA -> "There is a comma too many.";
                            case JUNK, NUMBER, KEYWORD -> "A key needs double quotes: write " + shown + ".";
                            default ->
                                "Expected a key in double quotes here, not " + shown + ". A } may be missing above.";
                        });
            case VALUE ->
                error(
                        range,
                        found.kind() == Kind.JUNK
                                ? "Text needs double quotes: write " + shown + "."
                                : "A value is missing before " + shown + ".");
        };
    }

    private char closer(Range bracket) {
        return text.charAt(bracket.start()) == '{' ? '}' : ']';
    }

    private String describe(Range bracket) {
        return "the " + bracket.cutFrom(text) + " on line "
                + new LineIndex(text).positionOf(bracket.start()).line() + " is still open. Close it with "
                + closer(bracket) + ".";
    }

    private Optional<Problem> badEscape(Range string) {
        int backslash = text.indexOf('\\', string.start());
        while (backslash >= 0 && backslash < string.end()) {
            int length = JsonStrings.escapeLength(text, backslash);
            if (length == 0) {
                Range range = new Range(backslash, backslash + 2);
                return Optional.of(error(
                        range, "JSON has no escape " + range.cutFrom(text).strip() + ". Write a backslash as \\\\."));
            }
            backslash = text.indexOf('\\', backslash + length);
        }
        return Optional.empty();
    }

    private static Problem error(Range range, String message) {
        return Problem.error(EngineRule.JSON_SYNTAX, range, message);
    }
}
