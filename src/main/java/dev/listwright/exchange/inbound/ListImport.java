package dev.listwright.exchange.inbound;

import dev.listwright.exchange.ListDefinition;
import dev.listwright.exchange.definition.DefinitionFile;
import dev.listwright.exchange.definition.ImportedDefinition;
import dev.listwright.io.FileBytes;
import dev.listwright.io.TextFile;
import dev.listwright.json.Json;
import dev.listwright.json.JsonDocument;
import dev.listwright.list.Column;
import dev.listwright.list.ColumnType;
import dev.listwright.list.ListFile;
import dev.listwright.list.MockList;
import dev.listwright.text.InputException;
import dev.listwright.text.LineIndex;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Reads a list from a list file, a design, CSV, TSV, an Excel workbook, SharePoint's CSV with schema, or a {@link DefinitionFile}. The content
 * tells which it is.
 *
 * <pre>{@code
 * ImportedList imported = ListImport.read(file, ImportOptions.DETECT);
 * // A dialog shows imported.file() and imported.decisions(), and reads again with each answer.
 * ListFile list = imported.settled();
 * }</pre>
 */
public final class ListImport {
    static final int MAX_BYTES = ListFile.MAX_MEGABYTES * FileBytes.MEGABYTE;
    private static final Pattern JSON =
            Pattern.compile("\\s*(\\{\\s*[\"'}/]|\\{\\s*\\n|\\[\\s*\\{|/\\*|//[^\\n]*\\n\\s*[{/])");
    private static final Pattern MARKUP = Pattern.compile("(?i)\\s*<(\\?xml|!doctype|html|table)");

    private static final Pattern CODE_FENCE = Pattern.compile("(?m)^```\\w*$");

    private ListImport() {}

    public static ImportedList read(Path file, ImportOptions options) throws InputException {
        DefinitionFile.refusePackage(file);
        RowLimit.check(file);
        byte[] bytes = FileBytes.read(file, ListFile.MAX_MEGABYTES);
        ImportSession session = new ImportSession(options);
        if (Workbook.isOne(bytes)) {
            return session.result(
                    new TableReader(ListSchema.NONE, session).read(Workbook.read(file, session), false), null);
        }
        return read(CodePage.decode(bytes, session), session);
    }

    /** Reads text that is already decoded, such as the clipboard's. */
    public static ImportedList read(String text, ImportOptions options) throws InputException {
        return read(TextFile.normalize(text), new ImportSession(options));
    }

    private static ImportedList read(String pasted, ImportSession session) throws InputException {
        String text = pasted.startsWith("```") ? CODE_FENCE.matcher(pasted).replaceAll("") : pasted;
        Optional<DefinitionFile> described = isListFile(text) ? Optional.empty() : DefinitionFile.read(text);
        if (described.isPresent()) {
            return definition(described.get(), session);
        }
        if (isJson(text)) {
            return listFile(text, session);
        }
        if (MARKUP.matcher(text).lookingAt()) {
            throw new InputException(
                    "This is HTML, or XML that defines no list, column or view. If it holds a table, open it in Excel and save it as .xlsx or CSV.");
        }
        ListSchema schema = ListSchema.read(text);
        return session.result(
                new TableReader(schema, session).read(DelimitedText.read(text, schema.end(), session), true), null);
    }

    /** A list's cells may hold any of the words by which other files are known. */
    private static boolean isListFile(String text) {
        return DefinitionFile.mayBe(text)
                && text.contains("\"rows\"")
                && JsonDocument.read(text).root() instanceof Json.Obj root
                && root.get("rows").isPresent();
    }

    private static ImportedList definition(DefinitionFile file, ImportSession session) throws InputException {
        List<String> titles = file.titles();
        Optional<String> asked = session.answer(ImportSetting.LIST_NAME);
        ImportedDefinition read = file.list(asked.orElse(titles.get(0)));
        if (titles.size() > 1) {
            session.record(new SettingChoice(
                    ImportSetting.LIST_NAME,
                    read.definition().list().title(),
                    titles.stream()
                            .map(title -> new SettingChoice.Answer(title, title))
                            .toList(),
                    asked.isPresent() ? null : "This " + file.label() + " has " + titles.size() + " lists."));
        }
        ListDefinition definition = read.definition();
        return session.result(read.with(new ListDefinition(
                corrected(definition.list(), session), definition.views(), definition.formatters())));
    }

    private static MockList corrected(MockList read, ImportSession session) throws InputException {
        MockList list = read;
        for (Map.Entry<Column, ColumnType> change :
                TableReader.corrections(list.columns(), session).entrySet()) {
            list = list.replaceColumn(change.getKey(), change.getKey().withType(change.getValue()));
        }
        return list;
    }

    private static ImportedList listFile(String text, ImportSession session) throws InputException {
        ListFile file = ListFile.read(JsonDocument.read(text));
        if (!file.warnings().isEmpty()) {
            LineIndex lines = new LineIndex(text);
            file.warnings()
                    .forEach(warning -> session.note(
                            "Line " + lines.positionOf(warning.range().start()).line() + ": " + warning.message()));
        }
        return session.result(
                new ListFile(
                        corrected(file.list(), session), file.view(), file.formatters(), file.warnings(), file.views()),
                text);
    }

    static boolean isJson(String start) {
        return JSON.matcher(start).lookingAt();
    }
}
