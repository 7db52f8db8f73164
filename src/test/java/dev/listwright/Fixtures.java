package dev.listwright;

import static java.util.stream.Collectors.joining;

import dev.listwright.formatter.Formatter;
import dev.listwright.formatter.FormatterKind;
import dev.listwright.formatter.Formatters;
import dev.listwright.formatter.Slot;
import dev.listwright.json.JsonDocument;
import dev.listwright.list.Context;
import dev.listwright.list.ListFile;
import dev.listwright.list.ListView;
import dev.listwright.render.Drawn;
import dev.listwright.render.Sheet;
import dev.listwright.text.InputException;
import java.io.File;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;

/** Short ways to write the lists and formatters of tests. A backtick stands for a double quote. */
public final class Fixtures {
    public static final Context CONTEXT = Context.at(Instant.parse("2026-03-15T10:30:00Z"));

    private Fixtures() {}

    public static String json(String text) {
        return text.replace('`', '"');
    }

    /** Starts another JVM on the tests' class path. */
    public static List<String> javaCommand(Class<?> main, String option, String... arguments) {
        return Stream.concat(
                        Stream.of(
                                Path.of(System.getProperty("java.home"), "bin", "java")
                                        .toString(),
                                option,
                                "-cp",
                                // Whole paths, since the child's folder may be on another drive.
                                Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                                        .map(entry -> new File(entry).getAbsolutePath())
                                        .collect(joining(File.pathSeparator)),
                                main.getName()),
                        Stream.of(arguments))
                .toList();
    }

    public static ListFile listFile(String text) {
        try {
            return ListFile.read(JsonDocument.read(json(text)));
        } catch (InputException e) {
            throw new AssertionError(e.describe("list"), e);
        }
    }

    public static ListView view(String listFile) {
        ListFile file = listFile(listFile);
        return new ListView(file.list(), file.view(), CONTEXT);
    }

    /** A formatter of whatever kind its keys say; a column formatter is for Title. */
    public static Formatter formatter(String text) {
        return Formatter.read(new Slot(FormatterKind.detect(json(text), ""), "Title"), json(text));
    }

    public static Formatter formatter(String column, String text) {
        return Formatter.read(Slot.ofColumn(column), json(text));
    }

    /** An element and all within it, in the order of the page. */
    public static Stream<Drawn> flatten(Drawn drawn) {
        return Stream.concat(Stream.of(drawn), drawn.children().stream().flatMap(Fixtures::flatten));
    }

    public static Sheet sheet(String listFile, Formatter... formatters) {
        return new Sheet(view(listFile), new Formatters(List.of(formatters)));
    }
}
