package dev.listwright.lint;

import dev.listwright.json.JsonDocument;
import dev.listwright.json.JsonStrings;
import dev.listwright.lint.Finding.Fix;
import dev.listwright.text.EngineRule;
import dev.listwright.text.Problem;
import dev.listwright.text.Range;
import dev.listwright.text.TextEdit;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.commons.text.StringEscapeUtils;

/** Mends text that is not JSON, by trying the usual slips and keeping a change that lets reading go further. */
record JsonRepair(String text) {
    Optional<Fix> of(Problem problem) {
        Range range = problem.range();
        String written = range.cutFrom(text);
        int previousEnd = text.substring(0, range.start()).stripTrailing().length();
        Map<String, Supplier<String>> attempts = new LinkedHashMap<>();
        if (problem.is(EngineRule.JSON_CURLY_QUOTES)) {
            attempts.put("Straighten the quotes", () -> CurlyQuotes.straightenJson(text));
        } else if (written.startsWith("&")) {
            attempts.put("Write the characters themselves", () -> StringEscapeUtils.unescapeHtml4(text));
        } else if (written.startsWith("```")) {
            attempts.put("Remove the code fence", () -> text.replaceAll("```\\w*\n?", ""));
        } else if (written.startsWith("\\")) {
            attempts.put("Double the backslash", () -> splice(range.start(), range.start(), "\\"));
        } else if (written.equals(",")) {
            attempts.put("Remove the comma", () -> splice(range.start(), range.end(), ""));
        } else if (written.matches("(?i)true|false|null")) {
            attempts.put(
                    "Write it in lower case",
                    () -> splice(range.start(), range.end(), written.toLowerCase(Locale.ROOT)));
        } else if (written.matches("'[^']*'|[\\w#$%.-]+")) {
            attempts.put(
                    "Put it in double quotes",
                    () -> splice(range.start(), range.end(), JsonStrings.quote(written.replace("'", ""))));
        }
        attempts.put("Add a comma", () -> splice(previousEnd, previousEnd, ","));
        attempts.put("Add a colon", () -> splice(range.end(), range.end(), ":"));
        return attempts.entrySet().stream()
                .map(attempt -> new Fix(
                        attempt.getKey(),
                        TextEdit.between(text, attempt.getValue().get())))
                .filter(fix -> helps(fix.edit(), range))
                .findFirst();
    }

    private boolean helps(TextEdit edit, Range stop) {
        JsonDocument changed = JsonDocument.read(edit.applyTo(text));
        int lineEnd = text.indexOf('\n', stop.end());
        return changed.root() != null
                || (lineEnd >= 0
                        && changed.problems().get(0).range().start()
                                > lineEnd
                                        + Math.max(
                                                0,
                                                edit.inserted().length()
                                                        - edit.removed().length())
                        && text.substring(lineEnd).strip().length() > 1);
    }

    private String splice(int from, int to, String inserted) {
        return text.substring(0, from) + inserted + text.substring(to);
    }
}
