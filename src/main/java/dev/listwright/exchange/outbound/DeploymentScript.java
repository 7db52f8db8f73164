package dev.listwright.exchange.outbound;

import static java.util.Objects.requireNonNull;

import dev.listwright.formatter.Formatter;
import dev.listwright.formatter.FormatterKind;
import dev.listwright.formatter.Formatters;
import dev.listwright.io.Resource;
import dev.listwright.io.TextFile;
import dev.listwright.text.InputException;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Writes a script that applies formatters to a real list. Its wording is a resource in sections, each headed by a line
 * {@code #: name}. What users wrote goes in only as a quoted literal or as JSON in a verbatim block.
 */
enum DeploymentScript {
    /** PowerShell takes curly single quotes for straight ones. */
    POWERSHELL("apply.ps1", "$Column", text -> "'" + text.replaceAll("['‘’‚‛]", "$0$0") + "'"),
    M365("apply.sh", "\"$column\"", text -> "'" + text.replace("'", "'\\''") + "'");

    private static final Pattern PLACEHOLDER = Pattern.compile("«(\\w+)»");

    private final Map<String, String> sections = new HashMap<>();
    private final String askedColumn;
    private final UnaryOperator<String> quote;

    DeploymentScript(String resource, String askedColumn, UnaryOperator<String> quote) {
        this.askedColumn = askedColumn;
        this.quote = quote;
        for (String section :
                TextFile.normalize(new Resource("exchange/" + resource).text()).split("(?m)^#: ")) {
            int end = section.indexOf('\n');
            if (end > 0) {
                sections.put(section.substring(0, end), section.substring(end + 1));
            }
        }
    }

    String write(Formatters formatters, String listTitle) throws InputException {
        Set<String> parameters = new LinkedHashSet<>();
        parameters.add(fill(listTitle.isEmpty() ? "ask-list" : "list", Map.of("title", quote.apply(listTitle))));
        StringBuilder steps = new StringBuilder();
        for (Formatter formatter : formatters.all()) {
            FormatterKind kind = formatter.kind();
            String column = formatter.slot().column();
            Map<String, String> values = Map.of(
                    "label",
                    kind.label(),
                    "column",
                    column.isEmpty() ? askedColumn : quote.apply(column),
                    "content",
                    kind == FormatterKind.CONDITION
                            ? quote.apply(formatter.text().strip())
                            : StrictJson.escaped(formatter),
                    "view",
                    (this == M365 ? kind.name() + "_VIEW" : kind.label().replace(" v", "V")),
                    "title",
                    quote.apply(
                            kind == FormatterKind.LIST
                                    ? "All Items"
                                    : kind.label().replace(" view", "")),
                    "part",
                    kind.key().replace("form-", "") + "JSONFormatter");
            String step = kind.belongsToColumn() ? kind.key() : kind.isView() ? "view" : "form";
            if (!kind.belongsToColumn() || column.isEmpty()) {
                parameters.add(fill(kind.belongsToColumn() ? "ask-column" : step + "-parameter", values));
            }
            steps.append('\n').append(fill(step, values));
        }
        return fill("start", Map.of("parameters", String.join("", parameters).stripTrailing())) + steps;
    }

    private String fill(String section, Map<String, String> values) {
        return PLACEHOLDER
                .matcher(requireNonNull(sections.get(section), section))
                .replaceAll(placeholder -> Matcher.quoteReplacement(requireNonNull(values.get(placeholder.group(1)))));
    }
}
