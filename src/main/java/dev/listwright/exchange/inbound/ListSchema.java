package dev.listwright.exchange.inbound;

import dev.listwright.exchange.caml.FieldXml;
import dev.listwright.exchange.caml.StoredField;
import dev.listwright.exchange.caml.XmlReader;
import dev.listwright.json.Json;
import dev.listwright.json.JsonDocument;
import dev.listwright.json.JsonLexer;
import dev.listwright.json.Lexeme;
import dev.listwright.list.Column;
import dev.listwright.text.Excerpt;
import dev.listwright.text.InputException;
import dev.listwright.text.Wording;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The field definitions at the top of SharePoint's "Export to CSV with schema".
 *
 * @param end where the table starts in the text
 */
record ListSchema(List<StoredField> fields, int end) {
    static final ListSchema NONE = new ListSchema(List.of(), 0);
    private static final Pattern START = Pattern.compile("(?i)\\s*(\"?)ListSchema\\s*=");

    static ListSchema read(String text) throws InputException {
        Matcher start = START.matcher(text);
        if (!start.lookingAt()) {
            return NONE;
        }
        int end = endOfObject(text, start.end());
        Json root = JsonDocument.read(text.substring(start.end(), end)).root();
        if (root == null || root.get("schemaXmlList").isEmpty()) {
            throw new InputException(
                    "The ListSchema on line 1 is damaged, as happens when a spreadsheet saves the file."
                            + " Export the list again, or delete that line.");
        }
        List<StoredField> fields = new ArrayList<>();
        for (Json xml : root.list("schemaXmlList")) {
            fields.add(field(xml.scalar().orElse(""))
                    .orElseThrow(() -> new InputException("Field " + (fields.size() + 1)
                            + " of the ListSchema is not a well-formed <Field> with a name and no DOCTYPE: "
                            + Wording.quote(xml.scalar().orElse(xml.kind())) + ".")));
        }
        return new ListSchema(StoredField.withoutLinks(fields), end);
    }

    private static int endOfObject(String text, int start) {
        JsonLexer lexer = new JsonLexer(text, start);
        int depth = 0;
        Lexeme lexeme;
        do {
            lexeme = lexer.nextSignificant();
            depth += lexeme.kind() == Lexeme.Kind.OPEN_OBJECT ? 1 : lexeme.kind() == Lexeme.Kind.CLOSE_OBJECT ? -1 : 0;
        } while (depth > 0 && lexeme.kind() != Lexeme.Kind.END);
        return lexeme.range().end();
    }

    private static Optional<StoredField> field(String xml) {
        try {
            return XmlReader.read(Excerpt.at(0, xml), xml).children().stream()
                    .findFirst()
                    .flatMap(FieldXml::read);
        } catch (InputException damaged) {
            return Optional.empty();
        }
    }

    /** The field behind each heading, or null. Headings are display names in some exports and internal names in others. */
    List<@Nullable StoredField> match(List<String> headings) {
        Comparator<Function<Column, String>> hits = Comparator.comparingLong(naming -> fields.stream()
                .filter(field -> headings.contains(naming.apply(field.column())))
                .count());
        List<StoredField> free = new ArrayList<>(fields);
        List<@Nullable StoredField> matched =
                new ArrayList<>(Collections.<@Nullable StoredField>nCopies(headings.size(), null));
        for (Function<Column, String> naming : Stream.<Function<Column, String>>of(Column::displayName, Column::name)
                .sorted(hits.reversed())
                .toList()) {
            for (int index = 0; index < headings.size(); index++) {
                String heading = StoredField.behind(headings.get(index));
                if (matched.get(index) == null) {
                    matched.set(
                            index,
                            free.stream()
                                    .filter(field ->
                                            naming.apply(field.column()).strip().equalsIgnoreCase(heading))
                                    .findFirst()
                                    .orElse(null));
                    free.remove(matched.get(index));
                }
            }
        }
        return matched;
    }
}
