package dev.listwright.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.listwright.convert.Conversion;
import dev.listwright.convert.ConvertOptions;
import dev.listwright.convert.source.Mockup;
import dev.listwright.convert.source.SourceLine;
import dev.listwright.formatter.FormatterKind;
import dev.listwright.io.TextFile;
import dev.listwright.json.JsonPrinter;
import dev.listwright.list.ListFile;
import dev.listwright.list.ViewSettings;
import dev.listwright.look.Theme;
import dev.listwright.text.InputException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(
        name = "convert",
        description = "Turns an HTML or SVG mockup into a formatter. What could not be kept goes to standard error.",
        sortOptions = false)
final class ConvertCommand implements Callable<Integer> {
    enum Kind {
        COLUMN(FormatterKind.COLUMN),
        ROW(FormatterKind.LIST),
        TILE(FormatterKind.GALLERY);

        private final FormatterKind formatter;

        Kind(FormatterKind formatter) {
            this.formatter = formatter;
        }
    }

    @ParentCommand
    private Listwright parent;

    @Parameters(paramLabel = "MOCKUP", description = "A page, a fragment or a drawing.")
    private Path file = Path.of("");

    @Option(names = "--css", paramLabel = "FILE", description = "A style sheet to apply after the mockup's own.")
    private @Nullable Path css;

    @Option(names = "--kind", paramLabel = "KIND", description = "column (the default), row or tile.")
    private Kind kind = Kind.COLUMN;

    @Option(names = "--template", description = "Make one template of several like cards or rows.")
    private boolean template;

    @Option(
            names = "--theme-colours",
            description = "Use theme classes for the colours that are near the default theme's.")
    private boolean themeColours;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "The file to write. Default: standard output.")
    private @Nullable Path output;

    @Option(
            names = "--list-output",
            paramLabel = "FILE",
            description = "Also write a list file with the columns and rows that the formatter needs.")
    private @Nullable Path listOutput;

    @Override
    public Integer call() {
        Console console = parent.console();
        String sheet;
        try {
            sheet = css == null ? "" : TextFile.read(css, Mockup.MAX_MEGABYTES).text();
        } catch (InputException e) {
            return console.refuse(e.describe(String.valueOf(css)));
        }
        try {
            Conversion conversion = Conversion.of(
                    Mockup.read(file).unconfined().withSheet(sheet),
                    ConvertOptions.of(kind.formatter)
                            .withTemplate(template)
                            .withSnapTo(themeColours ? Theme.DEFAULT : null));
            conversion
                    .notes()
                    .forEach(note -> console.err()
                            .println(fileOf(note.origin()) + ":" + note.origin().line() + ": "
                                    + note.kind().label() + ": " + note.message()));
            if (template && conversion.likeItems() == 0) {
                console.err().println(file + ": There are no like cards or rows to make a template of.");
            }
            console.deliver(conversion.text().getBytes(UTF_8), output);
            if (listOutput != null) {
                console.deliver(
                        JsonPrinter.print(new ListFile(conversion.list(), ViewSettings.DEFAULT).toData())
                                .getBytes(UTF_8),
                        listOutput);
            }
            return console.status();
        } catch (InputException e) {
            return console.refuse(e.describe(file));
        }
    }

    private String fileOf(SourceLine origin) {
        return origin.file().isEmpty()
                ? file.toString()
                : origin.file().equals(Mockup.SHEET) ? String.valueOf(css) : origin.file();
    }
}
