package dev.listwright.cli;

import dev.listwright.design.Design;
import dev.listwright.design.DesignFormat;
import dev.listwright.exchange.definition.ImportedDefinition;
import dev.listwright.formatter.Formatter;
import dev.listwright.formatter.Formatters;
import dev.listwright.formatter.Slot;
import dev.listwright.io.TextFile;
import dev.listwright.json.JsonDocument;
import dev.listwright.text.EngineRule;
import dev.listwright.text.InputException;
import dev.listwright.text.LineIndex;
import dev.listwright.text.Problem;
import dev.listwright.text.Range;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A file that a command has read.
 *
 * @param design the file's formatters over their list
 * @param slots the formatters asked for; the first is the one to draw, and may be a view that has none
 * @param listed whether the list is the user's own, as opposed to absent or inferred
 * @param bare the file's text as JSON, if it is a formatter and not a design
 * @param imported what was read, if it is a template, a site script or a reply
 */
record InputFile(
        Path file,
        TextFile source,
        Design design,
        List<Slot> slots,
        boolean listed,
        @Nullable JsonDocument bare,
        @Nullable ImportedDefinition imported) {
    private static final Pattern LINE = Pattern.compile("on line ([1-9]\\d{0,8})");

    boolean isDesign() {
        return bare == null;
    }

    /** Every formatter of the design. A plain file's JSON is not read a second time. */
    Formatters formatters() {
        return new Formatters(design.formatters().entrySet().stream()
                .map(entry -> bare != null && slots.contains(entry.getKey())
                        ? Formatter.read(entry.getKey(), bare)
                        : Formatter.read(entry.getKey(), entry.getValue()))
                .toList());
    }

    List<Formatter> askedIn(Formatters all) {
        return slots.stream().flatMap(slot -> all.in(slot).stream()).toList();
    }

    /**
     * Those that are JSON and within the limits. Any other is refused; but in a template it is only reported, so that the
     * rest can go on.
     */
    List<Formatter> readable(List<Formatter> asked, Console console) throws InputException {
        List<Formatter> readable = new ArrayList<>();
        for (Formatter formatter : asked) {
            Optional<Problem> obstacle = formatter.problems().stream()
                    .filter(problem -> problem.isError() && (formatter.isBroken() || problem.is(EngineRule.LIMIT)))
                    .findFirst();
            if (obstacle.isEmpty()) {
                readable.add(formatter);
                continue;
            }
            Problem problem = placed(formatter.slot(), obstacle.get());
            if (imported == null) {
                throw new InputException(source.text(), problem.range(), problem.message());
            }
            Console.print(console.err(), file, source.text(), List.of(problem));
            console.raise(Console.FOUND_FAULT);
        }
        return readable;
    }

    void printNotes(Console console) {
        if (imported != null) {
            imported.notes().forEach(note -> console.note(file, note));
        }
    }

    /** A problem of one formatter, with its range in the file's own text. */
    Problem placed(Slot slot, Problem problem) throws InputException {
        if (!isDesign()) {
            return problem;
        }
        Range place = locate(slot, problem.range());
        String message = problem.message();
        Matcher line = LINE.matcher(message);
        if (problem.is(EngineRule.JSON_SYNTAX) && line.find()) {
            // The message counts the formatter's lines, and the reader has the file's before them.
            int offset = design.textOf(slot)
                    .lines()
                    .limit(Integer.parseInt(line.group(1)) - 1L)
                    .mapToInt(own -> own.length() + 1)
                    .sum();
            message = line.replaceFirst("on line "
                    + new LineIndex(source.text())
                            .positionOf(locate(slot, new Range(offset, offset)).start())
                            .line());
        }
        return new Problem(problem.severity(), problem.rule(), design.titleOf(slot) + ": " + message, place);
    }

    private Range locate(Slot slot, Range range) throws InputException {
        return imported != null
                ? imported.locate(slot, range)
                : DesignFormat.locate(source.text(), design, slot, range);
    }
}
