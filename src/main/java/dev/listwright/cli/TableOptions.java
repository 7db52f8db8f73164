package dev.listwright.cli;

import dev.listwright.design.Design;
import dev.listwright.design.DesignFile;
import dev.listwright.design.DesignFormat;
import dev.listwright.exchange.inbound.ImportOptions;
import dev.listwright.exchange.inbound.ImportSetting;
import dev.listwright.exchange.inbound.ImportedList;
import dev.listwright.exchange.inbound.ListImport;
import dev.listwright.list.ColumnType;
import dev.listwright.list.ListFile;
import dev.listwright.text.InputException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that settle what a CSV file or a workbook leaves open. */
final class TableOptions {
    private final Map<ImportSetting, String> answers = new EnumMap<>(ImportSetting.class);

    @Option(
            names = "--type",
            paramLabel = "COLUMN=TYPE",
            description = "A column's type, in place of the detected one, as in Zip=text.")
    private Map<String, ColumnType> types = new HashMap<>();

    @Option(
            names = "--list-name",
            paramLabel = "TITLE",
            description = "The list to take from a template or a site script that has several.")
    void listName(String title) {
        answers.put(ImportSetting.LIST_NAME, title);
    }

    @Nullable
    String listName() {
        return answers.get(ImportSetting.LIST_NAME);
    }

    @Option(names = "--sheet", paramLabel = "NAME", description = "The sheet of a workbook.")
    void sheet(String name) {
        answers.put(ImportSetting.SHEET, name);
    }

    @Option(
            names = "--header-row",
            paramLabel = "N",
            description = "The row that holds the headings, or 0 if there are none.")
    void headerRow(String number) {
        answers.put(ImportSetting.HEADER_ROW, number);
    }

    @Option(names = "--separator", paramLabel = "NAME", description = "comma, semicolon, tab or pipe.")
    void separator(String name) {
        answers.put(
                ImportSetting.SEPARATOR,
                Map.of(",", "comma", ";", "semicolon", "|", "pipe").getOrDefault(name, name));
    }

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "The encoding of a file that is neither Unicode nor Windows-1252.")
    void encoding(String name) {
        answers.put(ImportSetting.ENCODING, name);
    }

    @Option(names = "--dates", paramLabel = "ORDER", description = "day-first or month-first.")
    void dates(String order) {
        answers.put(ImportSetting.DATES, order);
    }

    @Option(names = "--decimal", paramLabel = "MARK", description = "point or comma.")
    void decimal(String mark) {
        answers.put(ImportSetting.DECIMAL, mark);
    }

    /** Reads a list, refusing an ambiguous one, and reports what was assumed. */
    ImportedList read(Path file, Console console) throws InputException {
        ImportedList imported = ListImport.read(file, new ImportOptions(answers, types));
        ListFile list = imported.settled();
        if (imported.json() != null) {
            Console.print(console.err(), file, imported.json(), list.warnings());
        } else {
            imported.notes().forEach(note -> console.note(file, note));
        }
        return imported;
    }

    /** The same, with the views and formatters that the file has. */
    Design readDesign(Path file, Console console) throws InputException {
        ImportedList list = read(file, console);
        if (list.definition() != null) {
            return Design.of(list.definition().definition());
        }
        return list.json() != null && list.json().contains("\"formatters\"")
                ? DesignFormat.read(list.json(), DesignFile.folderOf(file))
                        .withList(list.file().list())
                : Design.of(list.file());
    }
}
