package dev.listwright.formatter;

import static java.util.stream.Collectors.toMap;

import dev.listwright.io.Resource;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The catalogue of attribute names, and SharePoint's rule for addresses. */
public final class Attributes {
    private static final Pattern ARIA = Pattern.compile("aria-[a-z]+");
    private static final Pattern TELEPHONE = Pattern.compile("tel:[0-9*+#.\\-/() ]*");
    private static final Pattern SCHEME = Pattern.compile("[a-z][a-z0-9+.-]*:");
    private static final Map<String, Attribute> BY_NAME = new Resource("formatter/attributes.tsv")
            .table().stream()
                    .collect(toMap(
                            row -> row.get(0),
                            row -> new Attribute(
                                    row.get(0),
                                    row.get(1).isEmpty()
                                            ? List.of()
                                            : List.of(row.get(1).split(" ")),
                                    row.get(2)),
                            (first, second) -> first,
                            LinkedHashMap::new));

    private Attributes() {}

    /** An attribute that SharePoint accepts, with its usual values. */
    public record Attribute(String name, List<String> keywords, String help) {}

    public static Collection<Attribute> all() {
        return Collections.unmodifiableCollection(BY_NAME.values());
    }

    public static Optional<Attribute> named(String name) {
        return Optional.ofNullable(BY_NAME.get(name));
    }

    public static boolean isAllowed(String name) {
        return BY_NAME.containsKey(name) || ARIA.matcher(name).matches();
    }

    public static boolean isAddress(String name) {
        return name.equals("href") || name.equals("src");
    }

    /** Why SharePoint would fail the whole formatter over this address, if it would. */
    public static Optional<String> refusal(String address) {
        String folded = address.strip().toLowerCase(Locale.ROOT);
        boolean relative = folded.indexOf(':') < 0 && folded.indexOf('\\') < 0;
        if (relative
                || folded.startsWith("https://")
                || folded.startsWith("http://")
                || folded.startsWith("mailto:")
                || TELEPHONE.matcher(folded).matches()) {
            return Optional.empty();
        }
        if (folded.startsWith("tel:")) {
            return Optional.of("SharePoint accepts only digits and * + # . - / ( ) after tel:.");
        }
        Matcher scheme = SCHEME.matcher(folded);
        String cause = scheme.lookingAt()
                ? "the scheme " + scheme.group()
                : folded.indexOf('\\') >= 0
                        ? "a backslash, as in a file share's path"
                        : "a colon in a relative address";
        return Optional.of("SharePoint refuses " + cause
                + "; only http://, https://, mailto:, tel: and relative addresses are accepted.");
    }
}
