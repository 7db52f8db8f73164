package dev.listwright.convert.source;

import dev.listwright.list.Column;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * A column in a mockup: {@code {{Status}}}, {@code {{Owner.title}}} or {@code {{Due Date}}}; or a token: {@code {{@me}}}.
 *
 * @param name the internal name, or the token
 * @param path the properties after it, each with its dot
 */
public record Placeholder(String name, String path) {
    public static final Pattern PATTERN =
            Pattern.compile("\\{\\{\\s*(@?[\\p{L}\\p{N}_][\\p{L}\\p{N}_ -]{0,80}?)((?:\\.\\w+){0,4})\\s*}}");

    public static Placeholder of(MatchResult match) {
        String name = match.group(1);
        return new Placeholder(name.matches("[@A-Za-z_]\\w*") ? name : Column.internalName(name), match.group(2));
    }

    public static boolean occursIn(String text) {
        return text.contains("{{") && PATTERN.matcher(text).find();
    }

    public boolean isToken() {
        return name.startsWith("@");
    }

    /** As a formatter writes it. */
    public String reference() {
        return isToken() ? name + path : "[$" + name + path + "]";
    }
}
