package dev.listwright.assist.refactor;

import dev.listwright.json.JsonDocument;
import dev.listwright.json.JsonLexer;
import dev.listwright.json.Lexeme;
import dev.listwright.lint.CurlyQuotes;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.text.StringEscapeUtils;

/**
 * Undoes what web pages, chats and word processors do to a formatter: code fences, curly quotes, HTML entities, comments,
 * trailing commas and odd spaces. Text that the formatter shows keeps its curly quotes and entities.
 */
public final class PasteRepair {
    private static final Pattern FENCE = Pattern.compile("\\A\\s*```\\w*\\s*|```\\s*\\z");

    private static final Pattern IN_FORMULA =
            Pattern.compile("'(?:[^'\\\\]++|\\\\++'?)*+'|&(?:amp;)*(?:lt|gt|amp|apos|nbsp|#39|#x27);|\u00a0");
    private static final Pattern ESCAPED_OPERATOR = Pattern.compile("\"(?:&(?:lt|gt);=?|&amp;&amp;)\"");

    private PasteRepair() {}

    public static String repair(String pasted) {
        String text = FENCE.matcher(pasted).replaceAll("");
        if (text.stripLeading().startsWith("=")) {
            return repairFormula(text);
        }
        if (JsonDocument.read(text).root() == null && text.indexOf('"') < 0) {
            text = StringEscapeUtils.unescapeHtml4(text);
        }
        text = CurlyQuotes.straightenJson(text);
        StringBuilder out = new StringBuilder();
        JsonLexer lexer = new JsonLexer(text, 0);
        int copied = 0;
        for (Lexeme lexeme = lexer.next(); lexeme.kind() != Lexeme.Kind.END; lexeme = lexer.next()) {
            String written = lexeme.range().cutFrom(text);
            // A comment takes the space before it along, and so leaves no empty line.
            if (lexeme.kind() != Lexeme.Kind.COMMENT) {
                out.append(text, copied, lexeme.range().start())
                        .append(
                                written.startsWith("\"=")
                                                || ESCAPED_OPERATOR
                                                        .matcher(written)
                                                        .matches()
                                        ? repairFormula(written)
                                        : written);
            }
            copied = lexeme.range().end();
        }
        JsonDocument repaired =
                JsonDocument.read(out.append(text, copied, text.length()).toString());
        return repaired.root() == null ? repaired.text() : repaired.strictText();
    }

    private static String repairFormula(String formula) {
        return IN_FORMULA
                .matcher(CurlyQuotes.straightenFormula(formula))
                .replaceAll(found -> Matcher.quoteReplacement(
                        found.group().startsWith("'")
                                ? found.group()
                                : StringEscapeUtils.unescapeHtml4(found.group()
                                                .replaceFirst("&(amp;)+(?=.)", "&")
                                                .replace("&apos;", "'"))
                                        .replace('\u00a0', ' ')));
    }
}
