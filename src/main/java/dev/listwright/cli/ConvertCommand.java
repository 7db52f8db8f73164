package dev.listwright.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.listwright.convert.Conversion;
import dev.listwright.convert.ConvertOptions;
import dev.listwright.convert.bind.BindChoices;
import dev.listwright.convert.bind.Binding;
import dev.listwright.convert.source.ConversionNote;
import dev.listwright.convert.source.Mockup;
import dev.listwright.convert.source.SourceLine;
import dev.listwright.formatter.FormatterKind;
import dev.listwright.io.TextFile;
import dev.listwright.json.JsonPrinter;
import dev.listwright.list.Column;
import dev.listwright.list.Context;
import dev.listwright.list.ListFile;
import dev.listwright.list.ListView;
import dev.listwright.list.MockList;
import dev.listwright.list.ViewSettings;
import dev.listwright.look.Theme;
import dev.listwright.text.InputException;
import dev.listwright.text.Wording;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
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

    @Parameters(
            converter = Wildcards.One.class,
            paramLabel = "MOCKUP",
            description = "A page, a fragment or a drawing.")
    private Path file = Path.of("");

    @Option(names = "--css", paramLabel = "FILE", description = "A style sheet to apply after the mockup's own.")
    private @Nullable Path css;

    @Option(names = "--kind", paramLabel = "KIND", description = "column (the default), row or tile.")
    private Kind kind = Kind.COLUMN;

    @Option(
            names = "--select",
            paramLabel = "CSS",
            description = "Convert only the first element that this selector matches.")
    private String selector = "";

    @Option(names = "--bind", description = "Bind texts, pictures and bars to columns, as proposed.")
    private boolean bind;

    @Option(
            names = "--bind-as",
            paramLabel = "TEXT=COLUMN",
            description = "Bind this text to this column. With no column, keep the text. May be repeated.")
    private List<String> bindAs = new ArrayList<>();

    @Option(
            names = "--list",
            paramLabel = "FILE",
            description = "The list whose columns to bind to: a list file, a design, CSV, TSV or a workbook.")
    private @Nullable Path listFile;

    @Option(names = "--gradient-bands", description = "Draw smooth gradients as bands, not as one flat colour.")
    private boolean gradientBands;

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
        Path reading = css;
        try {
            String sheet =
                    css == null ? "" : TextFile.read(css, Mockup.MAX_MEGABYTES).text();
            reading = listFile;
            ListFile list = listFile == null
                    ? new ListFile(MockList.EMPTY, ViewSettings.DEFAULT)
                    : new TableOptions().read(listFile, console).file();
            reading = file;
            Map<String, String> columns = chosenColumns();
            Conversion conversion =
                    Conversion.of(Mockup.read(file).unconfined().withSheet(sheet), options(list, columns));
            requireKnown(columns.keySet(), conversion);
            report(conversion, console);
            console.deliver(conversion.text().getBytes(UTF_8), output);
            if (listOutput != null) {
                console.deliver(
                        JsonPrinter.print(new ListFile(conversion.list(), list.view()).toData())
                                .getBytes(UTF_8),
                        listOutput);
            }
            return console.status();
        } catch (InputException e) {
            return console.refuse(e.describe(String.valueOf(reading)));
        }
    }

    private ConvertOptions options(ListFile list, Map<String, String> columns) {
        return ConvertOptions.of(kind.formatter)
                .withView(new ListView(list.list(), list.view(), Context.at(Instant.now())))
                .withTemplate(template)
                .withSnapTo(themeColours ? Theme.DEFAULT : null)
                .withSelector(selector)
                .withGradientBands(gradientBands)
                .withBindings(new BindChoices(bind, columns, ""));
    }

    private Map<String, String> chosenColumns() throws InputException {
        Map<String, String> columns = new LinkedHashMap<>();
        for (String pair : bindAs) {
            int equals = pair.lastIndexOf('=');
            if (equals < 0) {
                throw new InputException("--bind-as takes a text, = and a column, as in Done=Status, but got "
                        + Wording.quote(pair) + ".");
            }
            columns.put(pair.substring(0, equals).strip(), pair.substring(equals + 1));
        }
        return columns;
    }

    private static void requireKnown(Set<String> texts, Conversion conversion) throws InputException {
        List<String> known = conversion.bindings().stream().map(Binding::key).toList();
        for (String text : texts) {
            if (!known.contains(text)) {
                throw new InputException(
                        "--bind-as: " + Wording.quote(text) + " is not among the texts that can be bound: "
                                + (known.isEmpty()
                                        ? "there are none"
                                        : known.stream().map(Wording::quote).collect(joining(", ")))
                                + ".");
            }
        }
    }

    private void report(Conversion conversion, Console console) {
        PrintWriter err = console.err();
        conversion
                .missingSheetsWarning()
                .filter(warning -> css == null)
                .ifPresent(warning -> err.println(
                        file + ": WARNING: " + warning + " Save it beside the mockup, or give it with --css."));
        for (ConversionNote note : conversion.notes()) {
            err.println(fileOf(note.origin()) + ":" + note.origin().line() + ": "
                    + note.kind().label() + ": " + note.message());
        }
        for (Binding binding : conversion.bindings()) {
            Column column = binding.column();
            String start = file + ":" + binding.origin().line() + ": ";
            if (column != null) {
                err.println(start + "bound: " + Wording.quote(binding.key()) + " shows "
                        + (column.equals(binding.proposed()) ? "the new column " : "the column ")
                        + Binding.describe(column) + ".");
            } else if (bind) {
                err.println(start + "kept: " + Wording.quote(binding.key())
                        + " stays as it is. Use --bind-as to give it a column.");
            }
        }
        if (template && conversion.likeItems() == 0) {
            err.println(file + ": There are no like cards or rows to make a template of.");
        }
    }

    private String fileOf(SourceLine origin) {
        return origin.file().isEmpty()
                ? file.toString()
                : origin.file().equals(Mockup.SHEET) ? String.valueOf(css) : origin.file();
    }
}
