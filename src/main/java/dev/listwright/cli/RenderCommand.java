package dev.listwright.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.listwright.design.Design;
import dev.listwright.design.SiteFolder;
import dev.listwright.formatter.Formatter;
import dev.listwright.formatter.FormatterKind;
import dev.listwright.formatter.Formatters;
import dev.listwright.formatter.Slot;
import dev.listwright.io.Content;
import dev.listwright.list.Row;
import dev.listwright.render.PlainText;
import dev.listwright.render.Sheet;
import dev.listwright.render.Trial;
import dev.listwright.render.page.Layout;
import dev.listwright.render.page.Page;
import dev.listwright.render.page.Site;
import dev.listwright.text.InputException;
import dev.listwright.ui.PageScreenshot;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

@Command(
        name = "render",
        description = "Draws formatters over a list. Without --list, a list is inferred.",
        sortOptions = false)
final class RenderCommand implements Callable<Integer> {

    enum Format {
        HTML,
        TEXT,
        PNG
    }

    @ParentCommand
    private Listwright parent;

    @Mixin
    private InputFiles inputs = new InputFiles();

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "html (the default), one self-contained page; text, one line a row; or png.")
    private Format format = Format.HTML;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "PATH",
            description = "The file to write; with several formatters, a folder. Default: standard output.")
    private @Nullable Path output;

    @Mixin
    private ViewerOptions viewer = new ViewerOptions();

    private final Set<String> namesTaken = new HashSet<>();

    @Override
    public Integer call() {
        Console console = parent.console();
        if (output == null && inputs.files().size() > 1 && format != Format.TEXT) {
            return console.refuse("render: With several formatters, name a folder for the results with -o.");
        }
        try {
            viewer.applyTo(Design.empty());
        } catch (InputException e) {
            return console.refuse(e.describe("render"));
        }
        if (format != Format.PNG
                && output != null
                && output.toString().toLowerCase(Locale.ROOT).endsWith(".png")) {
            console.err().println("render: note: " + output + " will not be a picture. Add --format png for one.");
        }
        if (inputs.prepare(console)) {
            inputs.files()
                    .forEach(file -> inputs.attempt(file, true, input -> render(input, console), console::refuse));
        }
        return console.status();
    }

    private int render(InputFile input, Console console) throws InputException {
        Design design = viewer.applyTo(
                input.isDesign()
                        ? input.design()
                        : withRoom(input.design(), input.slots().get(0)));
        Formatters all = input.formatters();
        Instant now = Instant.now();
        Sheet sheet = design.sheetAt(now, all);
        input.printNotes(console);
        List<Formatter> asked = input.readable(input.askedIn(all), console);
        if (!input.isDesign()) {
            printTolerated(input, asked.get(0), console);
        }

        if (format != Format.TEXT
                && Objects.equals(design.siteFolder(), input.design().siteFolder())) {
            SiteFolder.foreign(
                            design,
                            input.isDesign() ? input.file() : inputs.listFile().orElse(input.file()))
                    .ifPresent(folder -> console.err()
                            .println(input.file() + ": note: Pictures are read from " + folder
                                    + ", which is outside the design's own folder. --site-folder names another."));
        }
        Slot shown = input.slots().get(0);
        // A formatter of another view is tried over that view's rows, and not drawn.
        List<Sheet> sheets = asked.stream()
                .map(formatter -> inputs.showing(design, formatter.slot()))
                .map(own -> own.views().equals(design.views()) ? sheet : own.sheetAt(now, all))
                .toList();
        List<Trial> trials = IntStream.range(0, asked.size())
                .mapToObj(index -> new Trial(sheets.get(index), asked.get(index)))
                .toList();
        List<Trial> watching = IntStream.range(0, asked.size())
                .filter(index -> sheets.get(index).equals(sheet))
                .mapToObj(trials::get)
                .toList();
        Sheet watched =
                sheet.watchedBy((root, scope, drawing) -> watching.forEach(trial -> trial.drew(root, scope, drawing)));
        console.deliver(draw(watched, shown, design.site(false), console), target(input.file()));
        for (int index = 0; index < asked.size(); index++) {
            String prefix = input.isDesign() ? design.titleOf(asked.get(index).slot()) + ": " : "";
            for (Trial.Fault fault : trials.get(index).finish(sheets.get(index).rows())) {
                console.err()
                        .println(input.file() + ": " + fault.place() + ": " + prefix
                                + fault.failure().problem().message());
                console.raise(Console.FOUND_FAULT);
            }
        }
        return console.status();
    }

    /** A formatter's own column is wide enough to show it, unless the list gives it a width. */
    private static Design withRoom(Design design, Slot slot) {
        return slot.kind() == FormatterKind.COLUMN
                ? design.withView(design.view().withRoomFor(slot.column()))
                : design;
    }

    private static void printTolerated(InputFile input, Formatter formatter, Console console) {
        Console.print(
                console.err(),
                input.file(),
                formatter.text(),
                Stream.concat(input.source().encoding().warning().stream(), formatter.document().problems().stream())
                        .toList());
    }

    private Content draw(Sheet sheet, Slot shown, Site site, Console console) throws InputException {
        Layout layout = Layout.showing(shown.kind());
        return switch (format) {
            case HTML -> Page.finished(sheet, layout, site)::writeTo;
            case TEXT -> {
                Formatter formatter = sheet.formatters().in(shown).orElseGet(() -> Formatter.read(shown, "{}"));
                yield out -> {
                    Writer lines = new OutputStreamWriter(out, UTF_8);
                    for (Row row : sheet.rows()) {
                        lines.write(PlainText.ofRow(sheet, formatter, row) + "\n");
                    }
                    lines.flush();
                };
            }
            case PNG ->
                Content.of(PageScreenshot.headless(
                        Page.finished(sheet.firstRows(PageScreenshot.MAX_ROWS), layout, site)
                                .document(),
                        sheet.view().context().window().width(),
                        warning -> console.err().println("render: " + warning)));
        };
    }

    /** In a folder, results are named after their formatters, with a number where two share a name. */
    private @Nullable Path target(Path file) {
        if (output == null || (inputs.files().size() == 1 && !Files.isDirectory(output))) {
            return output;
        }
        String stem = String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
        String name = stem;
        for (int number = 2; !namesTaken.add(name.toLowerCase(Locale.ROOT)); number++) {
            name = stem + "-" + number;
        }
        return output.resolve(
                name + (format == Format.TEXT ? ".txt" : "." + format.name().toLowerCase(Locale.ROOT)));
    }
}
