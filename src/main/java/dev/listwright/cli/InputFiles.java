package dev.listwright.cli;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.listwright.design.Design;
import dev.listwright.design.DesignFile;
import dev.listwright.design.DesignFormat;
import dev.listwright.exchange.definition.DefinitionFile;
import dev.listwright.exchange.definition.ImportedDefinition;
import dev.listwright.formatter.FormatterKind;
import dev.listwright.formatter.Slot;
import dev.listwright.io.TextFile;
import dev.listwright.json.JsonDocument;
import dev.listwright.list.BuiltInField;
import dev.listwright.list.Column;
import dev.listwright.list.ListViews;
import dev.listwright.list.MockList;
import dev.listwright.text.InputException;
import dev.listwright.text.Wording;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The files that {@code render}, {@code lint} and {@code export} work on, and how each is put over a list. */
final class InputFiles {
    @Parameters(
            converter = Wildcards.Many.class,
            arity = "1..*",
            paramLabel = "FORMATTER",
            description =
                    "Formatter files (.json), designs (.listwright), or a list's template, site script or REST reply.")
    private List<Wildcards.Matches> names = List.of();

    @Option(
            names = "--list",
            paramLabel = "FILE",
            description = "The list to use: a list file, a design, CSV, TSV, a workbook, a template or a site script.")
    private @Nullable Path listFile;

    @Option(
            names = "--field",
            paramLabel = "NAME",
            description =
                    "The column behind @currentField. With a list it defaults to Title, else the first column. In a design, picks that column's formatter.")
    private @Nullable String field;

    @Option(
            names = "--kind",
            paramLabel = "KIND",
            description =
                    "column, list, gallery, board, calendar, form-header, form-body, form-footer or condition. By default it is told from the keys. In a design, picks that formatter.")
    private @Nullable String kindKey;

    @Option(names = "--view", paramLabel = "NAME", description = "One of the views of the design or the list.")
    private @Nullable String viewName;

    @Mixin
    private TableOptions table = new TableOptions();

    private @Nullable Design given;
    private @Nullable FormatterKind kind;

    boolean namesView() {
        return viewName != null;
    }

    boolean namesField() {
        return field != null;
    }

    Optional<Path> listFile() {
        return Optional.ofNullable(listFile);
    }

    List<Path> files() {
        return names.stream().flatMap(matches -> matches.files().stream()).toList();
    }

    /** Reads the options and the list, and says whether the command can go on. */
    boolean prepare(Console console) {
        if (kindKey != null) {
            kind = FormatterKind.withKey(
                            Map.of("row", "list", "tile", "gallery").getOrDefault(kindKey, kindKey))
                    .orElse(null);
            if (kind == null) {
                console.refuse("--kind: " + Wording.quote(kindKey) + " is not one of: "
                        + Arrays.stream(FormatterKind.values())
                                .map(FormatterKind::key)
                                .collect(joining(", ")) + ".");
            }
        }
        if (listFile != null) {
            try {
                given = readList(listFile, console);
                currentField(given.list());
            } catch (InputException e) {
                console.refuse(e.describe(listFile));
            }
        }
        return console.status() == Console.DONE;
    }

    private Design readList(Path file, Console console) throws InputException {
        return table.readDesign(file, console);
    }

    /** What a command does with one file. */
    interface Job<T> {
        T run(InputFile input) throws InputException;
    }

    /**
     * Does a job on a file. If the file cannot be used, gives the message that says why, so that the others can go on.
     *
     * @param infer whether to make up a list where none is given
     */
    <T> T attempt(Path file, boolean infer, Job<T> job, Function<String, T> refused) {
        try {
            return job.run(read(file, infer));
        } catch (InputException e) {
            return refused.apply(e.describe(file));
        } catch (OutOfMemoryError exhausted) {
            return refused.apply(InputException.outOfMemory().describe(file));
        }
    }

    private InputFile read(Path file, boolean infer) throws InputException {
        TextFile source = DesignFile.read(file);
        String text = source.text();
        Optional<DefinitionFile> described = DesignFile.definitionsIn(file, source);
        if (described.isPresent()) {
            ImportedDefinition imported = described.get().list(table.listName());
            return readDesign(file, source, Design.of(imported.definition()), imported);
        }
        if (DesignFormat.isDesign(file, text)) {
            return readDesign(file, source, DesignFormat.read(text, DesignFile.folderOf(file)), null);
        }
        if (viewName != null && given == null) {
            throw new InputException(
                    "--view: A formatter on its own has no views. Give a design or a template, or name one with --list.");
        }
        String fileName = String.valueOf(file.getFileName());
        JsonDocument json = JsonDocument.read(text);
        FormatterKind ownKind = kind != null ? kind : FormatterKind.detect(json, fileName);
        if (given == null && infer) {
            Design design = Design.around(ownKind, text, field, fileName);
            return new InputFile(
                    file, source, design, List.copyOf(design.formatters().keySet()), false, json, null);
        }
        Design base = given != null ? atView(given) : Design.empty();
        Slot slot = base.slotFor(
                ownKind, given == null ? requireNonNullElse(field, MockList.TITLE) : currentField(base.list()));
        if (viewName != null
                && ownKind.isView()
                && slot.viewIn(base.views()).orElse(-1) != base.views().currentIndex()) {
            throw new InputException("--view: This formats a " + ownKind.label().toLowerCase(Locale.ROOT) + ", which "
                    + Wording.quote(viewName) + " is not.");
        }
        // A row formatter would hide the column.
        Design design = ownKind == FormatterKind.COLUMN
                ? base.withFormatter(base.showing(slot).slotFor(FormatterKind.LIST, ""), null)
                : base;
        return new InputFile(
                file, source, design.withFormatter(slot, text).showing(slot), List.of(slot), given != null, json, null);
    }

    private InputFile readDesign(Path file, TextFile source, Design own, @Nullable ImportedDefinition imported)
            throws InputException {
        Design other = given;
        Design design = atView(
                other == null
                        ? own
                        : own.withList(other.list()).withViews(own.views().mapSettings(view -> other.view())));
        Slot ofView = Slot.ofView(design.views(), design.views().currentIndex());
        String column = field == null ? null : currentField(design.list());
        List<Slot> slots = design.formatters().keySet().stream()
                .filter(slot -> (kind == null || slot.kind() == kind)
                        && (column == null || slot.column().equals(column)))
                .filter(slot -> viewName == null
                        || slot.equals(ofView)
                        || (slot.kind() == FormatterKind.COLUMN
                                && !design.view().hidden().contains(slot.column())))
                .toList();
        if (kind == null && column == null) {
            Slot opening = viewName != null ? ofView : openingSlot(design, slots);
            slots = Stream.concat(Stream.of(opening), slots.stream()).distinct().toList();
        } else if (slots.isEmpty()) {
            throw new InputException("The design has no such formatter. It has: "
                    + design.formatters().keySet().stream().map(design::titleOf).collect(joining(", ")) + ".");
        }
        return new InputFile(
                file, source, viewName != null ? design : design.showing(slots.get(0)), slots, true, null, imported);
    }

    /** A whole design is shown where its first formatter can be seen. */
    private static Slot openingSlot(Design design, List<Slot> slots) {
        ListViews views =
                slots.isEmpty() ? design.views() : design.showing(slots.get(0)).views();
        return slots.stream()
                .findFirst()
                .filter(slot -> slot.kind() != FormatterKind.COLUMN)
                .orElse(Slot.ofView(views, views.currentIndex()));
    }

    private Design atView(Design design) throws InputException {
        String name = viewName;
        List<String> names = design.views().names();
        return name == null
                ? design
                : design.atView(design.views()
                        .indexOf(name)
                        .orElseThrow(() -> new InputException("--view: There is no view " + Wording.quote(name) + "."
                                + Wording.suggest(name, names) + " The views are: " + String.join(", ", names) + ".")));
    }

    /** The design at the view in which a formatter is judged: the one asked for, else one that shows it. */
    Design showing(Design design, Slot slot) {
        return viewName != null ? design : design.showing(slot);
    }

    private String currentField(MockList list) throws InputException {
        String name = field;
        if (name == null) {
            return list.mainColumn();
        }
        return list.column(name)
                .or(() -> list.columns().stream()
                        .filter(column -> column.displayName().equals(name))
                        .findFirst())
                .or(() -> BuiltInField.named(name).map(BuiltInField::column))
                .map(Column::name)
                .orElseThrow(() -> new InputException("--field: The list has no column " + Wording.quote(name) + "."
                        + Wording.suggest(name, list.columnNames()) + " Its columns are: "
                        + String.join(", ", list.columnNames()) + "."));
    }
}
