package dev.listwright.json;

import dev.listwright.json.Lexeme.Kind;
import dev.listwright.text.EngineRule;
import dev.listwright.text.Problem;
import dev.listwright.text.Range;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** What people paste and we accept, but SharePoint does not. */
final class NonStandardJson {
    private NonStandardJson() {}

    /** A warning, and what strict JSON has in its range. */
    record Lapse(Problem problem, String replacement) {
        boolean isInsideString() {
            return !replacement.isBlank();
        }
    }

    /** Every lapse, in the order of the text. */
    static List<Lapse> find(String text) {
        List<Lapse> lapses = new ArrayList<>();
        JsonLexer lexer = new JsonLexer(text, 0);
        Kind previous = Kind.COMMA;
        for (Lexeme lexeme = lexer.next(); lexeme.kind() != Kind.END; lexeme = lexer.next()) {
            Range range = lexeme.range();
            switch (lexeme.kind()) {
                case COMMENT ->
                    lapses.add(new Lapse(
                            Problem.warning(
                                    EngineRule.JSON_COMMENT,
                                    range,
                                    "SharePoint does not accept comments. Remove it, or keep the note under a key such as \"comment\"."),
                            ""));
                case ODD_SPACE ->
                    lapses.add(new Lapse(
                            Problem.warning(
                                    EngineRule.JSON_ODD_SPACE,
                                    range,
                                    String.format(
                                            Locale.ROOT,
                                            "SharePoint does not accept this invisible character (U+%04X), which often comes from a web page. Use ordinary spaces.",
                                            (int) text.charAt(range.start()))),
                            " ".repeat(range.length())));
                case STRING -> findControlCharacters(text, range, lapses);
                case COMMA -> {
                    boolean followsValue = previous != Kind.COMMA
                            && previous != Kind.COLON
                            && previous != Kind.OPEN_LIST
                            && previous != Kind.OPEN_OBJECT;
                    if (followsValue
                            && new JsonLexer(text, range.end())
                                    .nextSignificant()
                                    .closes()) {
                        lapses.add(new Lapse(
                                Problem.warning(
                                        EngineRule.JSON_TRAILING_COMMA,
                                        range,
                                        "SharePoint does not accept a comma after the last item. Remove it."),
                                ""));
                    }
                }
                default -> {}
            }
            previous = lexeme.isTrivia() ? previous : lexeme.kind();
        }
        return lapses;
    }

    private static void findControlCharacters(String text, Range string, List<Lapse> lapses) {
        int first = string.start();
        while (first < string.end() && text.charAt(first) >= ' ') {
            first++;
        }
        if (first == string.end()) {
            return;
        }
        Range rest = new Range(first, string.end() - 1);
        String what = text.charAt(first) == '\n' ? "a line break" : "a tab or control character";
        Problem problem = Problem.warning(
                EngineRule.JSON_LINE_BREAK,
                rest,
                "SharePoint does not accept " + what + " inside a string. Remove it, or write it as "
                        + JsonStrings.escapeControls(text.substring(first, first + 1)) + ".");
        lapses.add(new Lapse(problem, JsonStrings.escapeControls(rest.cutFrom(text))));
    }

    static String remove(String text) {
        StringBuilder strict = new StringBuilder();
        int copied = 0;
        for (Lapse lapse : find(text)) {
            strict.append(text, copied, lapse.problem().range().start()).append(lapse.replacement());
            copied = lapse.problem().range().end();
        }
        return strict.append(text, copied, text.length()).toString();
    }
}
