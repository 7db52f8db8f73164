package dev.listwright.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.listwright.design.Design;
import dev.listwright.design.DesignExport;
import dev.listwright.exchange.outbound.Deployment;
import dev.listwright.exchange.outbound.ExportFormat;
import dev.listwright.formatter.Formatter;
import dev.listwright.formatter.Slot;
import dev.listwright.text.InputException;
import dev.listwright.text.Problem;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

@Command(
        name = "export",
        description = "Writes a formatter, or a design's formatters, ready for SharePoint.",
        sortOptions = false)
final class ExportCommand implements Callable<Integer> {
    @ParentCommand
    private Listwright parent;

    @Mixin
    private InputFiles inputs = new InputFiles();

    @Option(
            names = "--as",
            required = true,
            paramLabel = "FORM",
            description =
                    "json; minified; ast, for SharePoint 2019; a script: browser, powershell or m365; or the whole list: site-script or pnp-template.")
    private ExportFormat format = ExportFormat.JSON;

    @Option(names = "--rows", description = "Puts the mock rows into a pnp-template.")
    private boolean withRows;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "The file to write. Default: standard output.")
    private @Nullable Path output;

    @Override
    public Integer call() {
        Console console = parent.console();
        if (withRows && format != ExportFormat.PNP_TEMPLATE) {
            return console.refuse(
                    "--rows: Only a pnp-template takes this. The powershell and m365 scripts add rows when they are asked to.");
        }
        if (inputs.files().size() > 1) {
            return console.refuse("export: Name one formatter or design.");
        }
        return inputs.prepare(console)
                ? inputs.attempt(
                        inputs.files().get(0), format.describesList(), input -> export(input, console), console::refuse)
                : console.status();
    }

    private int export(InputFile input, Console console) throws InputException {
        Design design = input.design();
        List<Formatter> asked = input.askedIn(input.formatters()).stream()
                .filter(formatter -> format.isScript()
                        || !inputs.namesView()
                        || formatter.slot().equals(input.slots().get(0)))
                .toList();
        if (asked.size() > 1 && !format.isScript()) {
            throw new InputException("The design has " + asked.size()
                    + " formatters. Pick one with --field, --view or --kind, or export a script.");
        }
        input.printNotes(console);
        // A script that was told no column asks for one, since a guess would restyle the wrong column.
        boolean columnKnown = input.isDesign() || inputs.namesField() || format.describesList();
        Deployment deployment = design.deploymentOf(input.readable(asked, console), Instant.now())
                .withRows(withRows);
        DesignExport export = DesignExport.of(
                format,
                design,
                inputs.namesView() ? deployment.withOnlyCurrentView() : deployment,
                input.listed(),
                columnKnown);
        for (Map.Entry<Slot, List<Problem>> found : export.obstacles().entrySet()) {
            List<Problem> obstacles = new ArrayList<>();
            for (Problem problem : found.getValue()) {
                obstacles.add(input.placed(found.getKey(), problem));
            }
            Console.print(console.err(), input.file(), input.source().text(), obstacles);
        }
        export.omissions().forEach(omission -> console.note(input.file(), omission));
        console.deliver(export.text().getBytes(UTF_8), output);
        return console.status();
    }
}
