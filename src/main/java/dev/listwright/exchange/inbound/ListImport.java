package dev.listwright.exchange.inbound;

import dev.listwright.io.FileBytes;
import dev.listwright.io.TextFile;
import dev.listwright.json.JsonDocument;
import dev.listwright.list.Column;
import dev.listwright.list.ColumnType;
import dev.listwright.list.ListFile;
import dev.listwright.list.MockList;
import dev.listwright.text.InputException;
import dev.listwright.text.LineIndex;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Reads a list from a list file, a design, CSV, TSV, an Excel workbook or SharePoint's CSV with schema. The content
 * tells which it is.
 *
 * <pre>{@code
 * Imported imported = ListImport.read(file, ImportOptions.DETECT);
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
        RowLimit.check(file);
        byte[] bytes = FileBytes.read(file, ListFile.MAX_MEGABYTES);
        ImportSession inquiry = new ImportSession(options);
        if (Workbook.isOne(bytes)) {
            return inquiry.result(
                    new TableReader(ListSchema.NONE, inquiry).read(Workbook.read(file, inquiry), false), null);
        }
        return read(CodePage.decode(bytes, inquiry), inquiry);
    }

    /** Reads text that is already decoded, such as the clipboard's. */
    public static ImportedList read(String text, ImportOptions options) throws InputException {
        return read(TextFile.normalize(text), new ImportSession(options));
    }

    private static ImportedList read(String pasted, ImportSession inquiry) throws InputException {
        String text = pasted.startsWith("```") ? CODE_FENCE.matcher(pasted).replaceAll("") : pasted;
        if (isJson(text)) {
            return listFile(text, inquiry);
        }
        if (MARKUP.matcher(text).lookingAt()) {
            throw new InputException("This is HTML or XML. Open it in Excel and save it as .xlsx or CSV.");
        }
        ListSchema schema = ListSchema.read(text);
        return inquiry.result(
                new TableReader(schema, inquiry).read(DelimitedText.read(text, schema.end(), inquiry), true), null);
    }

    private static ImportedList listFile(String text, ImportSession inquiry) throws InputException {
        ListFile file = ListFile.read(JsonDocument.read(text));
        if (!file.warnings().isEmpty()) {
            LineIndex lines = new LineIndex(text);
            file.warnings()
                    .forEach(warning -> inquiry.note(
                            "Line " + lines.positionOf(warning.range().start()).line() + ": " + warning.message()));
        }
        MockList list = file.list();
        for (Map.Entry<Column, ColumnType> change :
                TableReader.corrections(list.columns(), inquiry).entrySet()) {
            list = list.replaceColumn(change.getKey(), change.getKey().withType(change.getValue()));
        }
        return inquiry.result(new ListFile(list, file.view(), file.formatters(), file.warnings(), file.views()), text);
    }

    static boolean isJson(String start) {
        return JSON.matcher(start).lookingAt();
    }
}
