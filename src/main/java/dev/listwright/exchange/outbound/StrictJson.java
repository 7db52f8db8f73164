package dev.listwright.exchange.outbound;

import dev.listwright.assist.syntax.ExpressionSyntax;
import dev.listwright.formatter.Formatter;
import dev.listwright.formatter.FormatterKind;
import dev.listwright.json.Json;
import dev.listwright.json.JsonDocument;
import dev.listwright.json.JsonLexer;
import dev.listwright.json.JsonStrings;
import dev.listwright.json.Lexeme;
import dev.listwright.text.InputException;
import dev.listwright.text.Range;
import dev.listwright.text.TextEdit;
import java.util.HexFormat;
import java.util.Optional;

/** A formatter's text as SharePoint takes it. A show/hide formula, which is not JSON, passes through as it is. */
final class StrictJson {
    private static final String SCHEMA = "$schema";

    private StrictJson() {}

    /** Without comments and trailing commas, and with the kind's {@code $schema}. Nothing else changes. */
    static String of(Formatter formatter) throws InputException {
        return of(formatter, formatter.kind().schema());
    }

    /** In operator objects, and for a column under the first schema, which is the one SharePoint 2019 has. */
    static String forServer2019(Formatter formatter) throws InputException {
        formatter.document().require();
        return of(
                Formatter.read(formatter.slot(), ExpressionSyntax.OPERATOR_OBJECTS.convert(formatter)),
                formatter
                        .kind()
                        .schema()
                        .map(schema ->
                                formatter.kind() == FormatterKind.COLUMN ? schema.replace("/v2/", "/v1/") : schema));
    }

    static String minified(Formatter formatter) throws InputException {
        String text = of(formatter);
        if (formatter.kind() == FormatterKind.CONDITION) {
            return text;
        }
        StringBuilder out = new StringBuilder();
        JsonLexer lexer = new JsonLexer(text, 0);
        for (Lexeme lexeme = lexer.next(); lexeme.kind() != Lexeme.Kind.END; lexeme = lexer.next()) {
            out.append(lexeme.range().cutFrom(text));
        }
        return out.append('\n').toString();
    }

    /**
     * For a script. SharePoint keeps a view's formatter inside XML, where a bare {@code <} or {@code &} breaks it, and
     * older shells misread anything beyond ASCII. In strict JSON such characters occur only inside strings.
     */
    static String escaped(Formatter formatter) throws InputException {
        StringBuilder out = new StringBuilder();
        of(formatter)
                .strip()
                .chars()
                .forEach(c -> out.append(
                        c > '~' || (formatter.kind().isView() && "<>&".indexOf(c) >= 0)
                                ? "\\u" + HexFormat.of().toHexDigits((char) c)
                                : Character.toString(c)));
        return out.toString();
    }

    private static String of(Formatter formatter, Optional<String> schema) throws InputException {
        Json root = formatter.document().require();
        if (formatter.kind() == FormatterKind.CONDITION) {
            return formatter.text().strip() + "\n";
        }
        if (!(root instanceof Json.Obj)) {
            throw new InputException(
                    formatter.text(), root.range(), "A formatter must be an object, not " + root.kind() + ".");
        }
        String text = formatter.document().strictText().strip() + "\n";
        return schema.isEmpty() ? text : withSchema(text, JsonStrings.quote(schema.get()));
    }

    private static String withSchema(String text, String schema) throws InputException {
        Json root = JsonDocument.read(text).require();
        Optional<Range> old = root.member(SCHEMA).map(member -> member.value().range());
        if (old.isPresent()) {
            return new TextEdit(old.get().start(), old.get().cutFrom(text), schema).applyTo(text);
        }
        String member = JsonStrings.quote(SCHEMA) + ": " + schema;
        return root.members().isEmpty()
                ? "{\n  " + member + "\n}\n"
                : new TextEdit(
                                1,
                                "",
                                text.substring(
                                                1,
                                                root.members().get(0).keyRange().start()) + member + ",")
                        .applyTo(text);
    }
}
