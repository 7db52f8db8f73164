package dev.listwright.convert.source;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads the literal parts of a JavaScript object without running it. A value is a {@link String} (for numbers too), a
 * {@link List} or a {@link Map}; one that would have to be computed is left out.
 */
public final class ObjectLiteral {
    private static final int MAX_DEPTH = 20;
    private static final Pattern TOKEN = Pattern.compile(
            "(?s)//[^\\n]*+|/\\*.*?(?:\\*/|\\z)|(\"(?:[^\"\\\\]++|\\\\.)*+\"|'(?:[^'\\\\]++|\\\\.)*+'|`[^`]*+`|-?[\\w$.]++|\\S)");

    private final Matcher tokens;
    private final List<String> computed = new ArrayList<>();
    private final Map<String, Object> members;
    private String token = "";
    private int position;

    /** @param script starts with the object's opening brace */
    public ObjectLiteral(String script) {
        tokens = TOKEN.matcher(script);
        advance();
        members = token.equals("{") ? object(0) : Map.of();
    }

    public Map<String, Object> members() {
        return members;
    }

    /** The keys, at any depth, whose values were left out. */
    public List<String> computed() {
        return computed;
    }

    /** The members of a value; none unless it is an object. */
    public static Map<String, Object> membersOf(@Nullable Object value) {
        Map<String, Object> members = new LinkedHashMap<>();
        if (value instanceof Map<?, ?> map) {
            map.forEach((key, member) -> members.put(String.valueOf(key), member));
        }
        return members;
    }

    private Map<String, Object> object(int depth) {
        Map<String, Object> read = new LinkedHashMap<>();
        do {
            advance();
            if (endsValue()) {
                continue;
            }
            String key = unquoted(token);
            advance();
            if (token.equals(":")) {
                advance();
                value(depth).ifPresentOrElse(value -> read.put(key, value), () -> computed.add(key));
            } else {
                skipValue();
            }
        } while (token.equals(","));
        advance();
        return read;
    }

    private List<Object> array(int depth) {
        List<Object> read = new ArrayList<>();
        do {
            advance();
            if (!endsValue()) {
                value(depth).ifPresent(read::add);
            }
        } while (token.equals(","));
        advance();
        return read;
    }

    private Optional<Object> value(int depth) {
        Object value = null;
        if (depth < MAX_DEPTH && token.matches("[{\\[]")) {
            value = token.equals("{") ? object(depth + 1) : array(depth + 1);
        } else if (token.matches("(?s)[\"'].+|`(?!.*\\$\\{).+|-?[\\d.]+|true|false")) {
            value = unquoted(token);
            advance();
        }
        boolean isWhole = endsValue();
        skipValue();
        return Optional.ofNullable(isWhole ? value : null);
    }

    private void skipValue() {
        for (int open = 0; !token.isEmpty() && (open > 0 || !endsValue()); advance()) {
            open += token.matches("[{\\[(]") ? 1 : token.matches("[}\\])]") ? -1 : 0;
        }
    }

    private boolean endsValue() {
        return token.matches("[,}\\]]?");
    }

    private void advance() {
        token = "";
        while (token.isEmpty() && tokens.find(position)) {
            token = requireNonNullElse(tokens.group(1), "");
            position = tokens.end();
        }
    }

    private static String unquoted(String token) {
        return token.matches("(?s)[\"'`].+")
                ? token.substring(1, token.length() - 1).replaceAll("\\\\(['\"])", "$1")
                : token;
    }
}
