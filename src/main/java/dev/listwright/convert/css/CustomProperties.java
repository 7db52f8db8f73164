package dev.listwright.convert.css;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The custom properties in force on an element. */
final class CustomProperties {
    static final CustomProperties NONE = new CustomProperties(Map.of(), Map.of());
    private static final Pattern USE = Pattern.compile("(?i)var\\(\\s*(--[^\\s,)]*)\\s*,?");
    /** Variables that each use the last twice would otherwise fill the memory. */
    private static final int MAX_LENGTH = 100_000;

    private static final int MAX_DEPTH = 100;

    private final Map<String, String> resolved;
    private final Map<String, String> pending;

    private CustomProperties(Map<String, String> resolved, Map<String, String> pending) {
        this.resolved = resolved;
        this.pending = pending;
    }

    /** These, as inherited by an element that declares more. */
    CustomProperties with(Map<String, String> declared) {
        if (declared.isEmpty()) {
            return this;
        }
        CustomProperties own = new CustomProperties(new HashMap<>(resolved), new HashMap<>(declared));
        own.pending.values().removeIf("inherit"::equals);
        own.resolved.keySet().removeAll(own.pending.keySet());
        declared.keySet().forEach(name -> own.valueOf(name, 0));
        return own.resolved.equals(resolved) ? this : own;
    }

    private Optional<String> valueOf(String name, int depth) {
        // Taken off first, so that a cycle finds nothing.
        String written = pending.isEmpty() ? null : pending.remove(name);
        if (written != null && !written.equals("initial")) {
            substitute(written, depth + 1).ifPresent(value -> resolved.put(name, value));
        }
        return Optional.ofNullable(resolved.get(name));
    }

    /** The value with each {@code var()} replaced; nothing if one is undefined and has no fallback. */
    Optional<String> substitute(String value) {
        return substitute(value, 0);
    }

    private Optional<String> substitute(String value, int depth) {
        StringBuilder out = new StringBuilder();
        Matcher use = USE.matcher(value);
        int copied = 0;
        while (copied < value.length() && use.find(copied)) {
            int end = closing(value, use.end());
            String fallback = use.group().endsWith(",") ? value.substring(use.end(), end) : null;
            Optional<String> found = depth > MAX_DEPTH
                    ? Optional.empty()
                    : valueOf(use.group(1), depth)
                            .or(() -> fallback == null ? Optional.empty() : substitute(fallback.strip(), depth + 1));
            if (found.isEmpty() || out.length() > MAX_LENGTH) {
                return Optional.empty();
            }
            out.append(value, copied, use.start())
                    .append(found.get())
                    .append(value.startsWith("var", end + 1) ? " " : "");
            copied = Math.min(end + 1, value.length());
        }
        return Optional.of(out.append(value, copied, value.length()).toString());
    }

    private static int closing(String value, int from) {
        int depth = 1;
        for (int index = from; index < value.length(); index++) {
            depth += value.charAt(index) == '(' ? 1 : value.charAt(index) == ')' ? -1 : 0;
            if (depth == 0) {
                return index;
            }
        }
        return value.length();
    }
}
