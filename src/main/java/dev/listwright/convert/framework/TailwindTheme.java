package dev.listwright.convert.framework;

import static java.util.stream.Collectors.joining;

import dev.listwright.convert.source.ConversionNotes;
import dev.listwright.convert.source.ObjectLiteral;
import dev.listwright.convert.source.SourceLine;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;

/** Works a page's own theme into a table: {@code tailwind.config} for version 3, {@code @theme} for version 4. */
final class TailwindTheme {
    private static final Pattern CONFIG = Pattern.compile("tailwind\\.config\\s*=\\s*(?=\\{)");
    static final Pattern THEME = Pattern.compile("@theme[^{};]*+\\{((?:[^{}]++|\\{(?:[^{}]++|\\{[^{}]*+})*+})*+)}");
    private static final Pattern VARIABLE = Pattern.compile("--([\\w-]++)\\s*+:([^;{}]*+)");
    private static final Pattern NAMESPACE = Pattern.compile("(font-weight|[a-z]+)-(\\w+(?:-\\w+){0,9})");

    private final TailwindTable table;

    TailwindTheme(TailwindTable table) {
        this.table = table;
    }

    static boolean isConfig(Element script) {
        return CONFIG.matcher(script.data()).find();
    }

    void readConfig(Element script, ConversionNotes notes) {
        Matcher start = CONFIG.matcher(script.data());
        if (!start.find()) {
            return;
        }
        ObjectLiteral config = new ObjectLiteral(script.data().substring(start.end()));
        config.computed()
                .forEach(key -> notes.lost(
                        SourceLine.of(script),
                        "In tailwind.config, " + key + " is computed by script, so it was left out."));
        if (String.valueOf(config.members().get("darkMode")).matches(".*(class|selector).*")) {
            table.darkByClass();
        }
        Map<String, Object> theme = ObjectLiteral.membersOf(config.members().get("theme"));
        Stream.of(theme, ObjectLiteral.membersOf(theme.get("extend")))
                .forEach(part -> part.forEach((key, values) ->
                        ObjectLiteral.membersOf(values).forEach((name, value) -> add(key, name, value))));
    }

    private void add(String key, String name, Object value) {
        if (key.matches("colors|.*Color")) {
            addColour(name, value);
        } else if (key.equals("screens") && value instanceof String width) {
            table.addScreen(name, width);
        } else if (key.equals("keyframes")) {
            addToBase("@keyframes " + name + "{" + css(value) + "}");
        } else if (key.equals("container")) {
            String css = name.equals("center")
                    ? "margin-inline: auto;"
                    : name.equals("padding") && value instanceof String ? "padding-inline: " + value + ";" : "";
            table.get("class", "container")
                    .ifPresent(container -> table.set("class", "container", css + container.css()));
        } else if (key.equals("fontSize") && value instanceof List<?> parts && parts.size() > 1) {
            table.addThemeValue(
                    key,
                    name,
                    parts.get(0).toString(),
                    parts.get(1) instanceof String height ? "line-height: " + height + ";" : css(parts.get(1)));
        } else {
            String text = value instanceof List<?> parts
                    ? parts.stream()
                            .filter(String.class::isInstance)
                            .map(Object::toString)
                            .collect(joining(", "))
                    : value.toString();
            table.addThemeValue(key, name, text, "");
            if (key.equals("fontFamily") && name.equals("sans")) {
                addToBase("html{font-family: " + text + "}");
            }
        }
    }

    private void addColour(String name, Object value) {
        if (value instanceof String colour) {
            table.set("colour", name, colour.replace("<alpha-value>", "1"));
            // These two are also the colours of a border and of a ring that name none.
            if (name.equals("gray-200")) {
                addToBase("*,::before,::after{border-color: " + colour + "}");
            } else if (name.equals("blue-500")) {
                addToBase("*,::before,::after{--tw-ring-color: color-mix(in srgb, " + colour + " 50%, transparent)}");
            }
        }
        ObjectLiteral.membersOf(value)
                .forEach((shade, own) -> addColour(shade.equals("DEFAULT") ? name : name + "-" + shade, own));
    }

    private static String css(Object value) {
        return ObjectLiteral.membersOf(value).entrySet().stream()
                .map(member -> member.getValue() instanceof String text
                        ? member.getKey().replaceAll("[A-Z]", "-$0").toLowerCase(Locale.ROOT) + ": " + text + ";"
                        : member.getKey() + "{" + css(member.getValue()) + "}")
                .collect(joining());
    }

    void readCss(String css) {
        if (css.matches("(?s).*@(custom-)?variant\\s+dark\\s*\\(.*")) {
            table.darkByClass();
        }
        THEME.matcher(css).results().map(block -> block.group(1)).forEach(block -> {
            VARIABLE.matcher(block)
                    .results()
                    .forEach(variable ->
                            addVariable(variable.group(1), variable.group(2).strip()));
            if (block.contains("@keyframes")) {
                addToBase(block.substring(block.indexOf("@keyframes")));
            }
        });
    }

    private void addVariable(String variable, String value) {
        table.set("variable", "--" + variable, value);
        Matcher parts = NAMESPACE.matcher(variable);
        if (!parts.matches()) {
            return;
        }
        String name = parts.group(2);
        switch (parts.group(1)) {
            case "color" -> table.set("colour", name, "var(--" + variable + ")");
            case "breakpoint" -> table.addScreen(name, value);
            case "text" ->
                table.addThemeValue(
                        "text", name, value, "line-height: var(--tw-leading, var(--" + variable + "--line-height));");
            default -> table.addThemeValue(parts.group(1), name, value, "");
        }
    }

    private void addToBase(String css) {
        table.set(
                "base", "", table.get("base", "").map(TailwindTable.Entry::css).orElse("") + css);
    }
}
