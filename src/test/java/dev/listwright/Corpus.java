package dev.listwright;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.listwright.formatter.Formatter;
import dev.listwright.formatter.FormatterKind;
import dev.listwright.formatter.Slot;
import dev.listwright.io.TextFile;
import dev.listwright.text.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The real formatters beside the checkout. A test that asks for them is skipped, visibly, when they are absent. */
public final class Corpus {
    public static final Path FOLDER = Path.of(System.getProperty("listwright.corpus", "../shared/corpus"));

    private Corpus() {}

    /** One formatter, named by its path within the corpus. */
    public record Sample(String name, Path file, String text) {
        public Formatter formatter() {
            return Formatter.read(
                    new Slot(FormatterKind.detect(text, file.getFileName().toString()), "Title"), text);
        }

        @Override
        public String toString() {
            return name;
        }
    }

    public static List<Sample> samples() throws IOException, InputException {
        assumeTrue(Files.isDirectory(FOLDER), "The corpus is absent");
        List<Sample> samples = new ArrayList<>();
        List<String> lines = Files.readAllLines(FOLDER.resolve("index.tsv"));
        for (String line : lines.subList(1, lines.size())) {
            String name = line.substring(0, line.indexOf('\t'));
            samples.add(new Sample(
                    name,
                    FOLDER.resolve(name),
                    TextFile.read(FOLDER.resolve(name), Formatter.MAX_MEGABYTES).text()));
        }
        return samples;
    }
}
