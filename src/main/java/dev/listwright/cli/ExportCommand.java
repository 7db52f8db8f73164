package dev.listwright.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.listwright.design.Design;
import dev.listwright.exchange.outbound.ExportFormat;
import dev.listwright.formatter.Formatter;
import dev.listwright.formatter.Formatters;
import dev.listwright.formatter.Slot;
import dev.listwright.list.MockList;
import dev.listwright.render.Sheet;
import dev.listwright.text.InputException;
import dev.listwright.text.Problem;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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
            description = "json; minified; ast, for SharePoint 2019; or a script: powershell or m365.")
    private ExportFormat format = ExportFormat.JSON;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "The file to write. Default: standard output.")
    private @Nullable Path output;

    @Override
    public Integer call() {
        Console console = parent.console();
        if (inputs.files().size() > 1) {
            return console.refuse("export: Name one formatter or design.");
        }
        return inputs.prepare(console)
                ? inputs.attempt(inputs.files().get(0), false, input -> export(input, console), console::refuse)
                : console.status();
    }

    private int export(InputFiles.Input input, Console console) throws InputException {
        Design design = input.design();
        Sheet sheet = input.sheet(design);
        List<Formatter> asked = input.askedIn(sheet);
        if (asked.size() > 1 && !format.isScript()) {
            throw new InputException("The design has " + asked.size()
                    + " formatters. Pick one with --field or --kind, or export a script.");
        }
        for (Formatter formatter : asked) {
            input.requireReadable(formatter);
            List<Problem> obstacles = new ArrayList<>();
            for (Problem problem : format.obstacles(formatter, input.listed() ? sheet : null)) {
                obstacles.add(input.placed(formatter.slot(), problem));
            }
            Console.print(console.err(), input.file(), input.source().text(), obstacles);
        }
        // A script that was told no column asks for one, since a guess would restyle the wrong column.
        boolean columnKnown = input.isDesign() || inputs.namesField();
        Formatters formatters = new Formatters(asked.stream()
                .map(formatter -> columnKnown ? formatter : formatter.in(new Slot(formatter.kind(), "")))
                .toList());
        String title = design.list().title();
        console.deliver(
                format.write(formatters, title.equals(MockList.DEFAULT_TITLE) ? "" : title)
                        .getBytes(UTF_8),
                output);
        return console.status();
    }
}
