package dev.listwright.exchange.outbound;

import static java.util.Objects.requireNonNull;

import dev.listwright.io.Resource;
import dev.listwright.io.TextFile;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The wording of a script: a resource in sections, each headed by a line {@code #: name}, with «placeholders». */
final class ScriptTemplate {
    private static final Pattern PLACEHOLDER = Pattern.compile("«(\\w+)»");

    private final Map<String, String> sections = new HashMap<>();

    ScriptTemplate(String resource) {
        for (String section : read(resource).split("(?m)^#: ")) {
            int end = section.indexOf('\n');
            if (end > 0) {
                sections.put(section.substring(0, end), section.substring(end + 1));
            }
        }
    }

    static String read(String resource) {
        return TextFile.normalize(new Resource("exchange/" + resource).text());
    }

    /** Empty for a section that this script does not need. */
    String section(String name, Map<String, String> values) {
        return fill(sections.getOrDefault(name, ""), values);
    }

    static String fill(String text, Map<String, String> values) {
        return PLACEHOLDER
                .matcher(text)
                .replaceAll(placeholder -> Matcher.quoteReplacement(requireNonNull(values.get(placeholder.group(1)))));
    }
}
