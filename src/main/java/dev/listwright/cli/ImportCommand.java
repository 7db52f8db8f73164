package dev.listwright.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.listwright.exchange.outbound.ListCsv;
import dev.listwright.json.JsonPrinter;
import dev.listwright.list.Context;
import dev.listwright.list.ListFile;
import dev.listwright.text.InputException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(
        name = "import",
        description = "Makes a list file from CSV, TSV, an Excel workbook or SharePoint's CSV with schema.",
        sortOptions = false)
final class ImportCommand implements Callable<Integer> {
    enum Format {
        JSON,
        CSV
    }

    @ParentCommand
    private Listwright parent;

    @Parameters(paramLabel = "DATA", description = "The table, or a list file or design.")
    private Path data = Path.of("");

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "The file to write. Default: standard output.")
    private @Nullable Path output;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "json (the default), a list file; or csv, in which no cell can act as a formula.")
    private Format format = Format.JSON;

    @Mixin
    private TableOptions table = new TableOptions();

    @Override
    public Integer call() {
        Console console = parent.console();
        try {
            ListFile file = table.read(data, console).file();
            String text = format == Format.JSON
                    ? JsonPrinter.print(file.toData())
                    : ListCsv.write(file.list(), Context.at(Instant.now()));
            console.deliver(text.getBytes(UTF_8), output);
            return console.status();
        } catch (InputException e) {
            return console.refuse(e.describe(data));
        }
    }
}
