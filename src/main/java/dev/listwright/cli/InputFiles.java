package dev.listwright.cli;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.listwright.design.Design;
import dev.listwright.design.DesignFile;
import dev.listwright.design.DesignFormat;
import dev.listwright.exchange.inbound.ImportedList;
import dev.listwright.formatter.Formatter;
import dev.listwright.formatter.FormatterKind;
import dev.listwright.formatter.Formatters;
import dev.listwright.formatter.Slot;
import dev.listwright.io.TextFile;
import dev.listwright.json.JsonDocument;
import dev.listwright.list.BuiltInField;
import dev.listwright.list.Column;
import dev.listwright.list.MockList;
import dev.listwright.render.Sheet;
import dev.listwright.text.EngineRule;
import dev.listwright.text.InputException;
import dev.listwright.text.Problem;
import dev.listwright.text.Wording;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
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
            arity = "1..*",
            paramLabel = "FORMATTER",
            description = "Formatter files (.json) or designs (.listwright).")
    private List<Path> files = List.of();

    @Option(
            names = "--list",
            paramLabel = "FILE",
            description = "The list to use: a list file, a design, CSV, TSV or a workbook.")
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

    @Mixin
    private TableOptions table = new TableOptions();

    private @Nullable Design given;
    private @Nullable FormatterKind kind;

    /**
     * A file that has been read.
     *
     * @param design the file's formatters over their list
     * @param slots the formatters asked for; the first is the one to draw
     * @param listed whether the list is the user's own, as opposed to absent or inferred
     * @param bare the file's text as JSON, if it is a formatter and not a design
     */
    record Input(
            Path file,
            TextFile source,
            Design design,
            List<Slot> slots,
            boolean listed,
            @Nullable JsonDocument bare) {
        boolean isDesign() {
            return bare == null;
        }

        /** The design as it is to be drawn now. A formatter's JSON is not read a second time. */
        Sheet sheet(Design shown) {
            if (bare == null) {
                return shown.sheetAt(Instant.now());
            }
            Formatters all = new Formatters(shown.formatters().entrySet().stream()
                    .map(entry -> slots.contains(entry.getKey())
                            ? Formatter.read(entry.getKey(), bare)
                            : Formatter.read(entry.getKey(), entry.getValue()))
                    .toList());
            return new Sheet(shown.viewAt(Instant.now()), all);
        }

        List<Formatter> askedIn(Sheet sheet) {
            return slots.stream()
                    .flatMap(slot -> sheet.formatters().in(slot).stream())
                    .toList();
        }

        /** Refuses a formatter that is not JSON, or is over a limit. */
        void requireReadable(Formatter formatter) throws InputException {
            Optional<Problem> obstacle = formatter.problems().stream()
                    .filter(problem -> problem.isError() && (formatter.isBroken() || problem.is(EngineRule.LIMIT)))
                    .findFirst();
            if (obstacle.isPresent()) {
                Problem problem = placed(formatter.slot(), obstacle.get());
                throw new InputException(source.text(), problem.range(), problem.message());
            }
        }

        /** A problem of one formatter, with its range in the file's own text. */
        Problem placed(Slot slot, Problem problem) throws InputException {
            return isDesign()
                    ? new Problem(
                            problem.severity(),
                            problem.rule(),
                            design.titleOf(slot) + ": " + problem.message(),
                            DesignFormat.locate(source.text(), design, slot, problem.range()))
                    : problem;
        }
    }

    boolean namesField() {
        return field != null;
    }

    Optional<Path> listFile() {
        return Optional.ofNullable(listFile);
    }

    List<Path> files() {
        return files;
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
        ImportedList list = table.read(file, console);
        return list.json() != null && list.json().contains("\"formatters\"")
                ? DesignFormat.read(list.json(), DesignFile.folderOf(file))
                        .withList(list.file().list())
                : Design.of(list.file());
    }

    /** What a command does with one file. */
    interface Job<T> {
        T run(Input input) throws InputException;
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

    private Input read(Path file, boolean infer) throws InputException {
        TextFile source = DesignFile.read(file);
        String text = source.text();
        if (DesignFormat.isDesign(file, text)) {
            return readDesign(file, source);
        }
        String fileName = String.valueOf(file.getFileName());
        JsonDocument json = JsonDocument.read(text);
        FormatterKind ownKind = kind != null ? kind : FormatterKind.detect(json, fileName);
        if (given == null && infer) {
            Design design = Design.around(ownKind, text, field, fileName);
            return new Input(
                    file, source, design, List.copyOf(design.formatters().keySet()), false, json);
        }
        Design base = given != null ? given : Design.empty();
        Slot slot = new Slot(
                ownKind, given == null ? requireNonNullElse(field, MockList.TITLE) : currentField(base.list()));
        Design design = ownKind == FormatterKind.COLUMN ? base.withFormatter(Slot.of(FormatterKind.LIST), null) : base;
        return new Input(file, source, design.withFormatter(slot, text), List.of(slot), given != null, json);
    }

    private Input readDesign(Path file, TextFile source) throws InputException {
        Design own = DesignFormat.read(source.text(), DesignFile.folderOf(file));
        Design design = given == null ? own : own.withList(given.list()).withView(given.view());
        String column = field == null ? null : currentField(design.list());
        List<Slot> slots = design.formatters().keySet().stream()
                .filter(slot -> (kind == null || slot.kind() == kind)
                        && (column == null || slot.column().equals(column)))
                .toList();
        if (slots.isEmpty() && (kind != null || column != null)) {
            throw new InputException("The design has no such formatter. It has: "
                    + design.formatters().keySet().stream().map(design::titleOf).collect(joining(", ")) + ".");
        }
        boolean whole = kind == null && column == null;
        return new Input(
                file,
                source,
                design,
                whole
                        ? Stream.concat(Stream.of(openingSlot(slots)), slots.stream())
                                .distinct()
                                .toList()
                        : slots,
                true,
                null);
    }

    /** A whole design is shown as its first formatter's layout; for column formatters, that is the list. */
    private static Slot openingSlot(List<Slot> slots) {
        return slots.stream()
                .findFirst()
                .filter(slot -> slot.kind() != FormatterKind.COLUMN)
                .orElse(Slot.of(FormatterKind.LIST));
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
