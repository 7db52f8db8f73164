package dev.listwright.cli;

import dev.listwright.exchange.inbound.ImportOptions;
import dev.listwright.exchange.inbound.Imported;
import dev.listwright.exchange.inbound.ListImport;
import dev.listwright.exchange.inbound.Setting;
import dev.listwright.list.ColumnType;
import dev.listwright.list.ListFile;
import dev.listwright.text.InputException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import picocli.CommandLine.Option;

/** The options that settle what a CSV file or a workbook leaves open. */
final class TableOptions {
    private final Map<Setting, String> answers = new EnumMap<>(Setting.class);

    @Option(
            names = "--type",
            paramLabel = "COLUMN=TYPE",
            description = "A column's type, in place of the detected one, as in Zip=text.")
    private Map<String, ColumnType> types = new HashMap<>();

    @Option(names = "--sheet", paramLabel = "NAME", description = "The sheet of a workbook.")
    void sheet(String name) {
        answers.put(Setting.SHEET, name);
    }

    @Option(
            names = "--header-row",
            paramLabel = "N",
            description = "The row that holds the headings, or 0 if there are none.")
    void headerRow(String number) {
        answers.put(Setting.HEADER_ROW, number);
    }

    @Option(names = "--separator", paramLabel = "NAME", description = "comma, semicolon, tab or pipe.")
    void separator(String name) {
        answers.put(
                Setting.SEPARATOR,
                Map.of(",", "comma", ";", "semicolon", "|", "pipe").getOrDefault(name, name));
    }

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "The encoding of a file that is neither Unicode nor Windows-1252.")
    void encoding(String name) {
        answers.put(Setting.ENCODING, name);
    }

    @Option(names = "--dates", paramLabel = "ORDER", description = "day-first or month-first.")
    void dates(String order) {
        answers.put(Setting.DATES, order);
    }

    @Option(names = "--decimal", paramLabel = "MARK", description = "point or comma.")
    void decimal(String mark) {
        answers.put(Setting.DECIMAL, mark);
    }

    /** Reads a list, refusing an ambiguous one, and reports what was assumed. */
    Imported read(Path file, Console console) throws InputException {
        Imported imported = ListImport.read(file, new ImportOptions(answers, types));
        ListFile list = imported.settled();
        if (imported.json() != null) {
            Console.print(console.err(), file, imported.json(), list.warnings());
        } else {
            imported.notes().forEach(note -> console.err().println(file + ": note: " + note));
        }
        return imported;
    }
}
