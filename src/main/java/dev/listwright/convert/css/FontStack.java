package dev.listwright.convert.css;

import dev.listwright.convert.source.Placeholder;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Shortens a list of fonts to those that a reader on Windows would get, written as SharePoint accepts them. */
public final class FontStack {
    /** What a stack of system fonts comes to, and so needs no style in a formatter. */
    public static final String SHAREPOINT = "Segoe UI, sans-serif";

    private static final Pattern SYSTEM = Pattern.compile("(?i)system-ui|ui-sans-serif|Segoe UI( Web.*)?");
    private static final Pattern ELSEWHERE = Pattern.compile(
            "(?i)-apple-system|BlinkMacSystemFont|ui-(serif|monospace|rounded)|SF ?(Pro|Mono).*|San Francisco|Menlo|Monaco|.*Emoji|Segoe UI Symbol|Listwright Sans");
    private static final Pattern GENERIC = Pattern.compile("(?i)sans-serif|serif|monospace|cursive|fantasy");
    private static final Pattern NAME = Pattern.compile("-?[\\p{L}_][\\p{L}\\d_-]*+(?: [\\p{L}_][\\p{L}\\d_-]*+)*+");

    private FontStack() {}

    /** SharePoint refuses quotes, so a name that cannot do without them is left out. */
    static String tidy(List<CssTerm> terms) {
        List<String> kept = new ArrayList<>();
        for (List<CssTerm> family : CssTerm.split(terms, ",")) {
            String name = CssTerm.join(family).replace("\"", "").strip();
            if (SYSTEM.matcher(name).matches()) {
                kept.add(SHAREPOINT);
                break;
            }
            if (GENERIC.matcher(name).matches()) {
                kept.add(name);
                break;
            }
            if (kept.size() < 2
                    && !kept.contains(name)
                    && !ELSEWHERE.matcher(name).matches()
                    && (NAME.matcher(name).matches() || Placeholder.occursIn(name))) {
                kept.add(name);
            }
        }
        return kept.isEmpty() ? SHAREPOINT : String.join(", ", kept);
    }
}
