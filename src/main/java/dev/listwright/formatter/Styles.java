package dev.listwright.formatter;

import static java.util.stream.Collectors.toMap;

import dev.listwright.io.Resource;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The catalogue of style names, and SharePoint's rule for their values. */
public final class Styles {
    private static final String FORBIDDEN = "(:&;!'\"<>\\";
    private static final Pattern FUNCTION = Pattern.compile("[\\w-]+$");
    private static final Map<String, Style> BY_NAME = new Resource("formatter/styles.tsv")
            .table().stream()
                    .map(Styles::fromRow)
                    .collect(toMap(Style::name, style -> style, (first, second) -> first, LinkedHashMap::new));

    private Styles() {}

    /**
     * A style that SharePoint accepts.
     *
     * @param keywords its usual values, other than colours and lengths
     */
    public record Style(
            String name,
            boolean takesColour,
            boolean takesLength,
            boolean obsolete,
            List<String> keywords,
            String help) {}

    private static Style fromRow(List<String> row) {
        List<String> values = new ArrayList<>(List.of(row.get(1).split(" ")));
        values.remove("");
        return new Style(
                row.get(0),
                values.remove("colour"),
                values.remove("length"),
                values.remove("obsolete"),
                List.copyOf(values),
                row.get(2));
    }

    public static Collection<Style> all() {
        return Collections.unmodifiableCollection(BY_NAME.values());
    }

    public static Optional<Style> named(String name) {
        return Optional.ofNullable(BY_NAME.get(name));
    }

    /** Why SharePoint would fail the whole formatter over this value, if it would. */
    public static Optional<String> refusal(String name, String value) {
        for (int index = 0; index < value.length(); index++) {
            char c = value.charAt(index);
            boolean allowedCall = c == '('
                    && (value.startsWith("rgba", index - 4)
                            || (name.equals("transform") && value.startsWith("translate", index - 9)));
            if (FORBIDDEN.indexOf(c) >= 0 && !allowedCall) {
                return Optional.of(explain(value, index));
            }
        }
        return Optional.empty();
    }

    private static String explain(String value, int index) {
        Matcher function = FUNCTION.matcher(value.substring(Math.max(0, index - 40), index));
        if (value.charAt(index) == '(' && !value.startsWith("=") && function.find()) {
            return "SharePoint refuses " + function.group()
                    + "() in a style; only rgba() and, in transform, translate() are accepted.";
        }
        return "SharePoint refuses "
                + (value.startsWith("!important", index) ? "!important" : "the character " + value.charAt(index))
                + " in a style.";
    }
}
