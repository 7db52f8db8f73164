package dev.listwright.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.listwright.design.DesignFile;
import dev.listwright.design.DesignFormat;
import dev.listwright.exchange.outbound.ListCsv;
import dev.listwright.json.JsonPrinter;
import dev.listwright.list.Context;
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
        description =
                "Makes a list file or a design from CSV, a workbook, a PnP template, a site script or a REST reply.",
        sortOptions = false)
final class ImportCommand implements Callable<Integer> {
    enum Format {
        JSON,
        CSV,
        DESIGN
    }

    @ParentCommand
    private Listwright parent;

    @Parameters(converter = Wildcards.One.class, paramLabel = "DATA", description = "The file to read.")
    private Path data = Path.of("");

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "The file to write. Default: standard output.")
    private @Nullable Path output;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description =
                    "json (the default), a list file; design, with the views and all formatters; or csv, in which no cell can act as a formula.")
    private Format format = Format.JSON;

    @Mixin
    private TableOptions table = new TableOptions();

    @Override
    public Integer call() {
        Console console = parent.console();
        try {
            String text = switch (format) {
                case JSON -> JsonPrinter.print(table.read(data, console).file().toData());
                case CSV -> ListCsv.write(table.read(data, console).file().list(), Context.at(Instant.now()));
                case DESIGN ->
                    DesignFormat.write(
                            table.readDesign(data, console), DesignFile.folderOf(requireNonNullElse(output, data)));
            };
            console.deliver(text.getBytes(UTF_8), output);
            return console.status();
        } catch (InputException e) {
            return console.refuse(e.describe(data));
        }
    }
}
