package dev.listwright.exchange.outbound;

import static java.util.stream.Collectors.joining;

import dev.listwright.formatter.FormatterKind;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** How a script's language writes values. What users wrote goes in only through these, or as JSON in a verbatim block. */
enum Shell {
    POWERSHELL("apply.ps1") {
        /** In ASCII: Windows PowerShell misreads anything else, and takes curly quotes for straight ones. */
        @Override
        String quote(String text) {
            String plain = "'" + text.replace("'", "''") + "'";
            return text.matches("[ -~]*")
                    ? plain
                    : "([regex]::Unescape(" + StrictJson.escape(plain.replace("\\", "\\\\"), c -> c < ' ') + "))";
        }

        @Override
        String variable(String name) {
            return "$" + name;
        }

        @Override
        String names(List<String> names) {
            return names.stream().map(this::quote).collect(joining(", ", "@(", ")"));
        }

        @Override
        String properties(Map<String, String> properties) {
            return values(properties);
        }

        @Override
        String values(Map<String, ?> values) {
            return values.entrySet().stream()
                    .map(entry -> quote(entry.getKey()) + " = " + literal(entry.getValue()))
                    .collect(joining("; ", "@{ ", " }"));
        }

        private String literal(Object value) {
            if (value instanceof List<?> choices) {
                return names(choices.stream().map(String::valueOf).toList());
            }
            String text = Deployment.textOf(value);
            return value instanceof Boolean
                    ? "$" + text
                    : (value instanceof LocalDateTime ? "[datetime] " : value instanceof BigDecimal ? "[double] " : "")
                            + quote(text);
        }

        @Override
        String viewParameter(FormatterKind kind) {
            return kind.label().replace(" v", "V");
        }

        @Override
        String firstView(boolean isFirst) {
            return isFirst ? " -First" : "";
        }
    },

    BASH("apply.sh") {
        /** A column of one of these names would be taken for the option. */
        private static final Set<String> OPTIONS = Set.of(
                "webUrl",
                "listId",
                "listTitle",
                "listUrl",
                "contentType",
                "folder",
                "output",
                "query",
                "debug",
                "verbose",
                "help");

        @Override
        String quote(String text) {
            return "'" + text.replace("'", "'\\''") + "'";
        }

        @Override
        String variable(String name) {
            return "\"$" + (name.equals("Column") ? "column" : name) + "\"";
        }

        @Override
        String names(List<String> names) {
            return quote(String.join(",", names));
        }

        @Override
        String properties(Map<String, String> properties) {
            return properties.entrySet().stream()
                    .map(entry -> "--" + entry.getKey() + " " + quote(entry.getValue()))
                    .collect(joining(" "));
        }

        @Override
        String values(Map<String, ?> values) {
            return values.entrySet().stream()
                    .filter(entry -> entry.getKey().length() > 1 && !OPTIONS.contains(entry.getKey()))
                    .map(entry -> quote(entry.getKey()) + " " + quote(Deployment.textOf(entry.getValue())))
                    .collect(joining(" "));
        }

        @Override
        String viewParameter(FormatterKind kind) {
            return kind.name() + "_VIEW";
        }

        @Override
        String firstView(boolean isFirst) {
            return isFirst ? "--default" : "''";
        }
    };

    private final String resource;

    Shell(String resource) {
        this.resource = resource;
    }

    ScriptTemplate template() {
        return new ScriptTemplate(resource);
    }

    abstract String quote(String text);

    abstract String variable(String name);

    abstract String names(List<String> names);

    /** Of a view. */
    abstract String properties(Map<String, String> properties);

    /** Of a row. */
    abstract String values(Map<String, ?> values);

    /** The parameter that names the first view of a layout. */
    abstract String viewParameter(FormatterKind kind);

    abstract String firstView(boolean isFirst);
}
