package dev.listwright.exchange.outbound;

import dev.listwright.assist.syntax.ExpressionSyntax;
import dev.listwright.formatter.Formatter;
import dev.listwright.formatter.FormatterKind;
import dev.listwright.formatter.Part;
import dev.listwright.formatter.StorageKeys;
import dev.listwright.json.Json;
import dev.listwright.json.JsonDocument;
import dev.listwright.json.JsonEdits;
import dev.listwright.json.JsonLexer;
import dev.listwright.json.JsonPrinter;
import dev.listwright.json.JsonStrings;
import dev.listwright.json.Lexeme;
import dev.listwright.lint.TileProps;
import dev.listwright.text.InputException;
import dev.listwright.text.Range;
import dev.listwright.text.TextEdit;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;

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
        return formatter.kind() == FormatterKind.CONDITION ? of(formatter) : minified(of(formatter)) + "\n";
    }

    static String minified(String text) {
        StringBuilder out = new StringBuilder();
        JsonLexer lexer = new JsonLexer(text, 0);
        for (Lexeme lexeme = lexer.next(); lexeme.kind() != Lexeme.Kind.END; lexeme = lexer.next()) {
            out.append(lexeme.range().cutFrom(text));
        }
        return out.toString();
    }

    /**
     * As a view or a column stores it, or as it goes into a form's layout. SharePoint keeps a view's formatter inside XML,
     * where a bare {@code <} or {@code &} breaks it. In strict JSON such characters occur only inside strings.
     */
    static String stored(Formatter formatter) throws InputException {
        FormatterKind kind = formatter.kind();
        Object data = new JsonPrinter.Verbatim(of(formatter).strip());
        List<String> keys = StorageKeys.of(kind);
        if (kind == FormatterKind.GALLERY && formatter.root(Part.LEGACY_CARD).isPresent()) {
            String unwrapped = TileProps.unwrap(of(formatter));
            data = new JsonPrinter.Verbatim(
                    of(Formatter.read(formatter.slot(), unwrapped)).strip());
        }
        for (int level = keys.size() - 1; level >= 0 && kind.isView(); level--) {
            data = Map.of(keys.get(level), data);
        }
        return escape(JsonPrinter.print(data).strip(), c -> kind.isView() && "<>&".indexOf(c) >= 0);
    }

    /** Writes some characters as escapes, and all beyond ASCII, which older shells misread. */
    static String escape(String text, IntPredicate also) {
        StringBuilder out = new StringBuilder();
        text.chars()
                .forEach(c -> out.append(
                        c > '~' || also.test(c)
                                ? "\\u" + HexFormat.of().toHexDigits((char) c)
                                : Character.toString(c)));
        return out.toString();
    }

    /** A formatter that was opened in its stored form is taken out of that. */
    private static String bare(Formatter formatter) throws InputException {
        String strict = formatter.document().strictText();
        List<Json> layers =
                StorageKeys.layers(formatter.kind(), JsonDocument.read(strict).require());
        if (layers.size() == 1 || formatter.kind() == FormatterKind.GALLERY) {
            return strict;
        }
        Map<String, Object> members = new LinkedHashMap<>();
        JsonEdits source = new JsonEdits(strict);
        layers.stream()
                .skip(formatter.kind() == FormatterKind.CALENDAR ? 0 : 1)
                .flatMap(layer -> layer.members().stream())
                .filter(member -> !StorageKeys.of(formatter.kind()).contains(member.name()))
                .forEach(member -> members.put(member.name(), source.copy(member.value())));
        return JsonPrinter.print(members);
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
        String text = bare(formatter).strip() + "\n";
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
